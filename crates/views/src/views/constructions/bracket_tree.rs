//! A parse tree above its string of brackets, for the Chomsky–Schützenberger theorem. Under the
//! string, an arc joins each bracket to its partner.
//!
//! The steps first unfold the nodes, each into the two pairs of brackets of its rule. Then they
//! check the string bracket by bracket, and last erase it: each bracket becomes a letter or
//! nothing.

use crate::frame::drawing::{Drawing, Home, Point, Rect, Shape};
use crate::frame::interaction::Interaction;
use crate::inputs::action::Action;
use crate::pictures::shapes::{arc, label, line, text_width};
use cflab_core::closure::{BracketStep, BracketTrace, Nest, Nesting};
use cflab_core::text::{Text, Tone};
use cflab_core::tree::{NodeId, Tree};

/// In pixels.
const LEVEL_HEIGHT: f32 = 50.0;
const NODE_HEIGHT: f32 = 32.0;
const NARROWEST_NODE: f32 = 34.0;
const NODE_PADDING: f32 = 10.0;
const NARROWEST_BRACKET: f32 = 24.0;
/// Each bracket gets this much less room than its estimated width.
const BRACKET_OVERLAP: f32 = 3.0;
const BRACKET_HEIGHT: f32 = NODE_HEIGHT + 6.0;
/// From the centre of a bracket to the end of its arc.
const ARC_OFFSET: Point = Point(0.0, NODE_HEIGHT / 2.0 + 6.0);
/// An arc is this much deeper than the deepest that it encloses.
const ARC_STEP: f32 = 13.0;

struct Sketch<'a> {
    trace: &'a BracketTrace,
    tree: &'a Tree,
    step: BracketStep,
    bracket_width: f32,
    /// How far the string is below the root.
    string_y: f32,
    drawing: Drawing,
}

/// For the steps that unfold, check and erase, and for the result.
pub fn draw(trace: &BracketTrace, tree: &Tree, step: BracketStep) -> Drawing {
    let widths = trace.string().iter().map(|bracket| text_width(&bracket.show()));
    let bracket_width = widths.fold(NARROWEST_BRACKET, f32::max) - BRACKET_OVERLAP;

    let parents = tree.parents();
    let depth = |node: NodeId| {
        let ancestors = std::iter::successors(parents[node], |&ancestor| parents[ancestor]);
        ancestors.count()
    };
    let deepest = (0..tree.nodes().len()).map(depth).max().unwrap_or(0);
    let string_y = deepest as f32 * LEVEL_HEIGHT + LEVEL_HEIGHT;

    let names: Vec<String> = trace.string().iter().map(|bracket| bracket.name()).collect();
    let description = format!("The tree above its bracket string, {}.", names.join(" "));
    let drawing = Drawing { description, ..Drawing::default() };
    let mut sketch = Sketch { trace, tree, step, bracket_width, string_y, drawing };
    for node in tree.preorder() {
        sketch.draw_node(node, parents[node], depth(node) as f32 * LEVEL_HEIGHT);
    }
    sketch.draw_string();
    sketch.drawing
}

/// Where things stand.
impl Sketch<'_> {
    fn bracket_x(&self, position: usize) -> f32 {
        (position as f32 + 0.5) * self.bracket_width
    }

    fn bracket_centre(&self, position: usize) -> Point {
        Point(self.bracket_x(position), self.string_y)
    }

    /// The positions of the two pairs of brackets that the node's rule gives.
    fn brackets_of(&self, node: NodeId) -> impl Iterator<Item = usize> {
        (0..self.trace.string().len()).filter(move |&position| self.trace.owner(position) == node)
    }

    /// An inner node stands between its two pairs.
    fn inner_node_x(&self, node: NodeId) -> f32 {
        let end_of_first_pair = self.brackets_of(node).nth(1);
        end_of_first_pair.map_or(0.0, |end| self.bracket_x(end) + self.bracket_width / 2.0)
    }

    /// A terminal stands over the bracket that will become it, which is its parent's first.
    fn leaf_x(&self, parent: NodeId) -> f32 {
        self.brackets_of(parent).next().map_or(0.0, |first| self.bracket_x(first))
    }
}

/// How far the step has come.
impl Sketch<'_> {
    fn is_unfolded(&self, node: NodeId) -> bool {
        match self.step {
            BracketStep::Unfold(place) => self.trace.derivation()[..=place].contains(&node),
            _ => true,
        }
    }

    fn is_erasing(&self) -> bool {
        matches!(self.step, BracketStep::Erase(_) | BracketStep::Result)
    }

    /// The position of the bracket that is checked, or that becomes a letter.
    fn current_position(&self) -> Option<usize> {
        match self.step {
            BracketStep::Check(position) => Some(position),
            BracketStep::Erase(letter) => self.trace.keeper(letter),
            _ => None,
        }
    }

    fn current_node(&self) -> Option<NodeId> {
        match self.step {
            BracketStep::Unfold(place) => Some(self.trace.derivation()[place]),
            _ => self.current_position().map(|position| self.trace.owner(position)),
        }
    }

    /// The position of the bracket that the one at `position` closes, if it is a closing one.
    fn opening_partner(&self, position: usize) -> Option<usize> {
        match Nesting::of(&self.trace.string()[..=position]).last {
            Some(Nest::Closes(partner)) => Some(partner),
            _ => None,
        }
    }

    fn closes(&self, closing: usize, opening: usize) -> bool {
        let string = self.trace.string();
        // Only partners can match, and that is cheaper to test than the nesting.
        string[opening].partner() == string[closing]
            && self.opening_partner(closing) == Some(opening)
    }
}

/// What a bracket shows at this step.
struct BracketLook {
    text: Text,
    tone: Tone,
    is_current: bool,
}

/// The drawing itself.
impl Sketch<'_> {
    /// Draws a node, and the branch from its parent.
    fn draw_node(&mut self, id: NodeId, parent: Option<NodeId>, y: f32) {
        let node = &self.tree.nodes()[id];
        let x = match parent {
            Some(parent) if node.children.is_empty() => self.leaf_x(parent),
            _ => self.inner_node_x(id),
        };
        let centre = Point(x, y);
        let tone = if self.current_node() == Some(id) {
            Tone::Accent
        } else if parent.is_some_and(|parent| !self.is_unfolded(parent)) {
            Tone::Soft
        } else {
            Tone::Plain
        };

        if let Some(parent) = parent {
            let parent_centre = Point(self.inner_node_x(parent), y - LEVEL_HEIGHT);
            let half_node = Point(0.0, NODE_HEIGHT / 2.0);
            let branch = line(&[parent_centre + half_node, centre - half_node]);
            let branch_tone = if tone == Tone::Soft { Tone::Soft } else { Tone::Plain };
            self.drawing.add(format!("branch {id}"), branch_tone, vec![branch]);
        }
        let name =
            node.symbol.map_or_else(Text::epsilon, |symbol| self.trace.grammar().show(symbol));
        let size = Point(NARROWEST_NODE.max(text_width(&name) + NODE_PADDING), NODE_HEIGHT);
        let outline = Shape::Box("node".into(), Rect::around(centre, size));
        self.drawing.add(id, tone, vec![outline, label(name, centre)]);
    }

    /// Draws the brackets and arcs of the unfolded nodes, and keeps room for all the others.
    fn draw_string(&mut self) {
        let trace = self.trace;
        let current = self.current_position();
        let first_check_step =
            trace.steps().iter().position(|&step| step == BracketStep::Check(0)).unwrap_or(0);
        // At the position of each closing bracket, the depth of its arc.
        let mut arc_depths = vec![0.0_f32; trace.string().len()];
        for (position, bracket) in trace.string().iter().enumerate() {
            let is_shown = self.is_unfolded(trace.owner(position));
            let look = self.look_of(position, current);
            let arc_tone = if look.tone == Tone::Yes { Tone::Soft } else { look.tone };
            self.drawing.reserve(&[label(bracket.show(), self.bracket_centre(position))]);
            if is_shown {
                self.draw_bracket(position, look, Action::step(first_check_step + position));
            }

            let Some(partner) = self.opening_partner(position) else { continue };
            let deepest_inside = arc_depths[partner..position].iter().copied().fold(0.0, f32::max);
            arc_depths[position] = deepest_inside + ARC_STEP;
            let from = self.bracket_centre(partner) + ARC_OFFSET;
            let to = self.bracket_centre(position) + ARC_OFFSET;
            let shapes = vec![arc("branch", from, to, arc_depths[position])];
            if is_shown {
                self.drawing.add(format!("arc {position}"), arc_tone, shapes);
            } else {
                self.drawing.reserve(&shapes);
            }
        }
    }

    /// A new bracket flies in from its node, which is its `home`. The letter or dot that replaces
    /// it appears in place.
    fn draw_bracket(&mut self, position: usize, look: BracketLook, on_click: Action) {
        let owner = self.trace.owner(position);
        let home = if self.is_erasing() { None } else { Some(Home::Group(owner.to_string())) };
        let centre = self.bracket_centre(position);
        let size = Point(self.bracket_width, BRACKET_HEIGHT);
        let key = format!("bracket {position} {}", look.text);
        let tag = Shape::Box("tag".into(), Rect::around(centre, size));
        let group = self.drawing.add(key, look.tone, vec![tag, label(look.text, centre)]);
        group.home = home;
        group.interaction = Interaction::click(on_click);
        group.is_current = look.is_current;
    }

    /// While erasing, a bracket up to the `current` position shows its image under the
    /// homomorphism: a letter, or a dot for ε. Any other shows itself.
    fn look_of(&self, position: usize, current: Option<usize>) -> BracketLook {
        let bracket = self.trace.string()[position];
        let is_current = current == Some(position);
        let is_erased = self.is_erasing() && current.is_none_or(|current| position <= current);
        if !is_erased {
            let tone = self.bracket_tone(position);
            return BracketLook { text: bracket.show(), tone, is_current };
        }
        match self.trace.brackets().image(bracket) {
            Some(terminal) => {
                let text = self.trace.grammar().show(terminal);
                BracketLook { text, tone: Tone::Yes, is_current }
            }
            None => BracketLook { text: Text::math("·"), tone: Tone::Soft, is_current },
        }
    }

    /// The colour of a bracket that is not erased. During the check, those still to come are faint,
    /// and the partner that the checked one closes is lit too.
    fn bracket_tone(&self, position: usize) -> Tone {
        let owner = self.trace.owner(position);
        match self.step {
            BracketStep::Unfold(_) if self.current_node() == Some(owner) => Tone::Accent,
            BracketStep::Check(checked) if position == checked => Tone::Accent,
            BracketStep::Check(checked) if position > checked => Tone::Soft,
            BracketStep::Check(checked) if self.closes(checked, position) => Tone::Left,
            _ => Tone::Plain,
        }
    }
}
