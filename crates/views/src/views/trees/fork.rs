//! The leftmost derivations of two trees, which begin as one and then part.

use crate::frame::drawing::{Drawing, Point};
use crate::pictures::shapes::{caption, line, text_width};
use cflab_core::grammar::Grammar;
use cflab_core::text::{Text, Tone};
use cflab_core::tree::{NodeId, Order, Tree};
use std::ops::Range;

/// In pixels. A phone can still show a row of this width.
const WIDTH: f32 = 690.0;
/// The widths of texts are estimates, so the picture gets a little more.
const RESERVED_WIDTH: f32 = WIDTH * 1.04;
/// How far a branch is indented, and how far it is below the row before it.
const INDENT: f32 = 36.0;
const ROW_HEIGHT: f32 = 32.0;
/// The line down to a branch lies further left with each row, so that the two lines do not meet.
const STEM_X: f32 = 20.0;
const STEM_SPACING: f32 = 7.0;
/// Between the end of that line and the forms.
const STEM_GAP: f32 = 6.0;
/// Forms this many steps or more from the lit one could never fit, so they are not measured.
const TOO_DISTANT: usize = 12;

/// Draws a trunk with the forms that both derivations share, and under it a branch for each tree.
///
/// `first` and `marked` are places where the trees differ, each as a node of the left tree and one
/// of the right. `first` is the earliest, and the steps that replace the `marked` nodes are lit.
pub fn draw(
    grammar: &Grammar,
    left_tree: &Tree,
    right_tree: &Tree,
    first: (NodeId, NodeId),
    marked: (NodeId, NodeId),
) -> Drawing {
    let left = Derivation::new(grammar, left_tree);
    let right = Derivation::new(grammar, right_tree);
    let parting_step = left.shared_steps(&right) + 1;
    // At the first difference the trees may take the same rule, and differ only in how far its
    // symbols reach. So what is lit for it is the step at which the forms do part.
    let step_to_light = |derivation: &Derivation, node: NodeId| {
        if marked == first { parting_step } else { derivation.step_of(node) }
    };
    let (left_node, right_node) = marked;
    let left_mark = Mark { step: step_to_light(&left, left_node), tone: Tone::Left };
    let right_mark = Mark { step: step_to_light(&right, right_node), tone: Tone::Right };

    let trunk = left.row(0..parting_step, Mark { tone: Tone::Plain, ..left_mark }, WIDTH);
    let description = format!("Both leftmost derivations begin with {trunk}.");
    let mut drawing = Drawing { description, ..Drawing::default() };
    drawing.add("trunk", Tone::Plain, vec![caption(trunk, Point(0.0, 0.0))]);
    draw_branch(&mut drawing, 1, &left, parting_step, left_mark);
    draw_branch(&mut drawing, 2, &right, parting_step, right_mark);
    drawing.bounds = drawing.bounds.widened_to(RESERVED_WIDTH);
    drawing
}

/// Draws the forms from `first_step` on, `row` rows under the trunk, and a bent line from the trunk
/// to them.
fn draw_branch(
    drawing: &mut Drawing,
    row: u8,
    derivation: &Derivation,
    first_step: usize,
    mark: Mark,
) {
    let y = ROW_HEIGHT * f32::from(row);
    let stem_x = STEM_X - STEM_SPACING * f32::from(row);
    let elbow =
        line(&[Point(stem_x, ROW_HEIGHT / 2.0), Point(stem_x, y), Point(INDENT - STEM_GAP, y)]);
    let forms = derivation.row(first_step..derivation.order.len() + 1, mark, WIDTH - INDENT);
    drawing.description += &format!(" One goes on {forms}.");
    drawing.add(format!("fork {row}"), mark.tone, vec![elbow]);
    drawing.add(format!("branch {row}"), Tone::Plain, vec![caption(forms, Point(INDENT, y))]);
}

/// The step of a derivation that is lit, and its tone.
#[derive(Clone, Copy)]
struct Mark {
    step: usize,
    tone: Tone,
}

/// The leftmost derivation of a tree. Its steps count from 1.
struct Derivation<'a> {
    grammar: &'a Grammar,
    tree: &'a Tree,
    /// The nodes in the order in which they are replaced.
    order: Vec<NodeId>,
}

impl<'a> Derivation<'a> {
    fn new(grammar: &'a Grammar, tree: &'a Tree) -> Derivation<'a> {
        Derivation { grammar, tree, order: tree.derivation(Order::Leftmost) }
    }

    fn rules(&self) -> impl Iterator<Item = Option<usize>> {
        self.order.iter().map(|&node| self.tree.nodes()[node].rule)
    }

    /// For how many steps from the start both take the same rules.
    fn shared_steps(&self, rival: &Derivation) -> usize {
        self.rules().zip(rival.rules()).take_while(|(rule, rival_rule)| rule == rival_rule).count()
    }

    /// The number of the step that replaces this node.
    fn step_of(&self, node: NodeId) -> usize {
        self.order.iter().position(|&replaced| replaced == node).map_or(0, |place| place + 1)
    }

    /// The sentential form after a step, with its arrow. After the marked step the new symbols are
    /// lit, and just before it the variable that they replace.
    fn form(&self, step: usize, mark: Mark) -> Text {
        let frontier = self.tree.frontier(&self.order[..step]);
        let replaced = self.order.get(mark.step.saturating_sub(1)).copied().unwrap_or(Tree::ROOT);
        let put_in = &self.tree.nodes()[replaced].children;
        let symbol_tone = |index: usize| {
            let node = frontier[index];
            if step + 1 == mark.step && node == replaced {
                Tone::Accent
            } else if step == mark.step && put_in.contains(&node) {
                mark.tone
            } else {
                Tone::Plain
            }
        };
        let form = self.grammar.show_form_toned(&self.tree.symbols(&frontier), symbol_tone);
        let arrow = Text::math(if step == 0 { "" } else { "⇒ " });
        let arrow_tone = if step == mark.step { mark.tone } else { Tone::Plain };
        Text::formula("{}{}", vec![arrow.toned(arrow_tone), form])
    }

    /// The forms after these steps, with dots wherever steps are skipped.
    fn forms(&self, steps: &[usize], mark: Mark) -> Text {
        let mut forms = Vec::new();
        for (place, &step) in steps.iter().enumerate() {
            if place > 0 && steps[place - 1] + 1 < step {
                forms.push(Text::math("⇒ ⋯"));
            }
            forms.push(self.form(step, mark));
        }
        Text::join(forms, Text::math(" "))
    }

    /// As many of the forms after these steps as fit in `width`. The first, the last and the marked
    /// one always stay, and of the others those farthest from the mark go first.
    fn row(&self, steps: Range<usize>, mark: Mark, width: f32) -> Text {
        let must_stay =
            |step: usize| step == steps.start || step + 1 == steps.end || step == mark.step;
        let distance = |step: usize| step.abs_diff(mark.step);
        let mut shown: Vec<usize> =
            steps.clone().filter(|&step| must_stay(step) || distance(step) < TOO_DISTANT).collect();
        while text_width(&self.forms(&shown, mark)) > width {
            let optional = shown.iter().copied().filter(|&step| !must_stay(step));
            let Some(farthest) = optional.max_by_key(|&step| distance(step)) else { break };
            shown.retain(|&step| step != farthest);
        }
        self.forms(&shown, mark)
    }
}
