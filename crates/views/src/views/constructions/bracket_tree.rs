//! A tree above its string of brackets. Under the string, an arc joins each bracket to its partner.

use crate::frame::drawing::{Drawing, Home, Point, Rect, Shape};
use crate::frame::interaction::Interaction;
use crate::inputs::action::Action;
use crate::pictures::shapes::{arc, label, line, text_width};
use cflab_core::closure::{BracketStep, BracketTrace, Nest, Nesting};
use cflab_core::text::{Text, Tone};
use cflab_core::tree::{NodeId, Tree};

const LEVEL: f32 = 50.0;
const NODE: Point = Point(34.0, 32.0);
/// An arc is deeper than the deepest under it by this much.
const ARC_STEP: f32 = 13.0;

struct Sketch<'a> {
    trace: &'a BracketTrace,
    tree: &'a Tree,
    step: BracketStep,
    /// The width of a bracket.
    pitch: f32,
    /// The height of the string. The root is at 0.
    floor: f32,
    drawing: Drawing,
}

/// For the steps that unfold, check and erase, and for the result.
pub fn draw(trace: &BracketTrace, tree: &Tree, step: BracketStep) -> Drawing {
    let pitch =
        trace.string().iter().map(|bracket| text_width(&bracket.show())).fold(24.0, f32::max) - 3.0;
    let parents = tree.parents();
    let depth =
        |node: NodeId| std::iter::successors(parents[node], |&above| parents[above]).count();
    let floor = (0..tree.nodes().len()).map(depth).max().unwrap_or(0) as f32 * LEVEL + LEVEL;
    let string: Vec<String> = trace.string().iter().map(|bracket| bracket.name()).collect();
    let description = format!("The tree above its bracket string, {}.", string.join(" "));
    let mut sketch = Sketch {
        trace,
        tree,
        step,
        pitch,
        floor,
        drawing: Drawing { description, ..Drawing::default() },
    };
    for node in tree.preorder() {
        sketch.node(node, parents[node], depth(node) as f32 * LEVEL);
    }
    sketch.string();
    sketch.drawing
}

impl Sketch<'_> {
    fn x(&self, position: usize) -> f32 {
        (position as f32 + 0.5) * self.pitch
    }

    /// Where the four brackets of a node stand.
    fn positions(&self, node: NodeId) -> Vec<usize> {
        (0..self.trace.string().len()).filter(|&at| self.trace.owner(at) == node).collect()
    }

    /// Between its two pairs.
    fn node_x(&self, node: NodeId) -> f32 {
        self.positions(node).get(1).map_or(0.0, |&close| self.x(close) + self.pitch / 2.0)
    }

    fn is_unfolded(&self, node: NodeId) -> bool {
        match self.step {
            BracketStep::Unfold(place) => self.trace.derivation()[..=place].contains(&node),
            _ => true,
        }
    }

    /// The position of the bracket that this step is at.
    fn position(&self) -> Option<usize> {
        match self.step {
            BracketStep::Check(position) => Some(position),
            BracketStep::Erase(letter) => self.trace.keeper(letter),
            _ => None,
        }
    }

    fn current_node(&self) -> Option<NodeId> {
        match self.step {
            BracketStep::Unfold(place) => Some(self.trace.derivation()[place]),
            _ => self.position().map(|position| self.trace.owner(position)),
        }
    }

    fn node(&mut self, node: NodeId, parent: Option<NodeId>, y: f32) {
        let own = &self.tree.nodes()[node];
        // A terminal stands over the bracket that will become it.
        let x = match parent.filter(|_| own.children.is_empty()) {
            Some(parent) => self.positions(parent).first().map_or(0.0, |&first| self.x(first)),
            None => self.node_x(node),
        };
        let (centre, half) = (Point(x, y), Point(0.0, NODE.1 / 2.0));
        let name =
            own.symbol.map_or_else(Text::epsilon, |symbol| self.trace.grammar().show(symbol));
        let size = Point(NODE.0.max(text_width(&name) + 10.0), NODE.1);
        let tone = match parent {
            _ if self.current_node() == Some(node) => Tone::Accent,
            Some(parent) if !self.is_unfolded(parent) => Tone::Soft,
            _ => Tone::Plain,
        };
        if let Some(parent) = parent {
            let branch = line(&[Point(self.node_x(parent), y - LEVEL) + half, centre - half]);
            self.drawing.add(
                format!("branch {node}"),
                if tone == Tone::Soft { tone } else { Tone::Plain },
                vec![branch],
            );
        }
        self.drawing.add(
            node,
            tone,
            vec![Shape::Box("node".into(), Rect::around(centre, size)), label(name, centre)],
        );
    }

    fn string(&mut self) {
        let (trace, position) = (self.trace, self.position());
        let string = trace.string();
        let first_check =
            trace.steps().iter().position(|&own| own == BracketStep::Check(0)).unwrap_or(0);
        let is_erasing = matches!(self.step, BracketStep::Erase(_) | BracketStep::Result);
        let mut depths = vec![0.0_f32; string.len()];
        for (at, &bracket) in string.iter().enumerate() {
            let owner = trace.owner(at);
            let partner = match Nesting::of(&string[..=at]).last {
                Some(Nest::Closes(partner)) => Some(partner),
                _ => None,
            };
            let is_reached = position.is_none_or(|position| at <= position);
            let tone = match self.step {
                BracketStep::Unfold(_) if self.current_node() == Some(owner) => Tone::Accent,
                BracketStep::Check(position) if at == position => Tone::Accent,
                BracketStep::Check(position)
                    if at < position
                        && bracket.partner() == string[position]
                        && self.is_open_at(at, position) =>
                {
                    Tone::Left
                }
                BracketStep::Check(_) if !is_reached => Tone::Soft,
                _ => Tone::Plain,
            };
            let centre = Point(self.x(at), self.floor);
            let (shown, tone) = match trace.brackets().image(bracket) {
                Some(terminal) if is_erasing && is_reached => {
                    (trace.grammar().show(terminal), Tone::Yes)
                }
                None if is_erasing && is_reached => (Text::math("·"), Tone::Soft),
                _ => (bracket.show(), tone),
            };
            let tag =
                Shape::Box("tag".into(), Rect::around(centre, Point(self.pitch, NODE.1 + 6.0)));
            let mut shapes = vec![tag, label(shown.clone(), centre)];
            self.drawing.reserve(&[label(bracket.show(), centre)]);
            if self.is_unfolded(owner) {
                let group = self.drawing.add(
                    format!("bracket {at} {shown}"),
                    tone,
                    std::mem::take(&mut shapes),
                );
                group.home = (!is_erasing).then(|| Home::Group(owner.to_string()));
                group.interaction = Interaction::click(Action::step(first_check + at));
                group.is_current = position == Some(at);
            }
            let Some(partner) = partner else { continue };
            depths[at] = depths[partner..at].iter().copied().fold(0.0, f32::max) + ARC_STEP;
            let below = Point(0.0, NODE.1 / 2.0 + 6.0);
            let shape = arc(
                "branch",
                Point(self.x(partner), self.floor) + below,
                centre + below,
                depths[at],
            );
            self.drawing.reserve(std::slice::from_ref(&shape));
            if self.is_unfolded(owner) {
                self.drawing.add(
                    format!("arc {at}"),
                    if tone == Tone::Yes { Tone::Soft } else { tone },
                    vec![shape],
                );
            }
        }
    }

    /// Whether the bracket at `position` closes the one at `at`.
    fn is_open_at(&self, at: usize, position: usize) -> bool {
        Nesting::of(&self.trace.string()[..=position]).last == Some(Nest::Closes(at))
    }
}
