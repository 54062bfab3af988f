//! The leftmost derivations of two trees, which begin as one and then part.

use crate::frame::drawing::{Drawing, Point};
use crate::pictures::shapes::{caption, line, text_width};
use cflab_core::grammar::Grammar;
use cflab_core::text::{Text, Tone};
use cflab_core::tree::{NodeId, Order, Tree};
use std::ops::Range;

/// In pixels. A phone can still show a row of this width.
const WIDTH: f32 = 690.0;
/// How far a branch is indented, and how far below the row before it.
const FORK: Point = Point(36.0, 32.0);
/// No more forms than this could fit.
const MOST_FORMS: usize = 12;

struct Derivation<'a> {
    grammar: &'a Grammar,
    tree: &'a Tree,
    order: Vec<NodeId>,
}

impl Derivation<'_> {
    /// The number of the step that replaces this node.
    fn step_of(&self, node: NodeId) -> usize {
        self.order.iter().position(|&own| own == node).map_or(0, |place| place + 1)
    }

    /// The form after a step. The `marked` step shows what it puts in, and the form before it what
    /// that replaces.
    fn form(&self, step: usize, marked: usize, tone: Tone) -> Text {
        let frontier = self.tree.frontier(&self.order[..step]);
        let node = self.order.get(marked.saturating_sub(1)).copied().unwrap_or(Tree::ROOT);
        let tone_at = |at: usize| match frontier[at] {
            own if step + 1 == marked && own == node => Tone::Accent,
            own if step == marked && self.tree.nodes()[node].children.contains(&own) => tone,
            _ => Tone::Plain,
        };
        let form = self.grammar.show_form_toned(&self.tree.symbols(&frontier), tone_at);
        let arrow = Text::math(if step == 0 { "" } else { "⇒ " }).toned(if step == marked {
            tone
        } else {
            Tone::Plain
        });
        Text::formula("{}{}", vec![arrow, form])
    }

    /// The forms after these steps, with the first, the last and the marked one kept, and dots for
    /// what has no room.
    fn row(&self, steps: Range<usize>, marked: usize, tone: Tone, room: f32) -> Text {
        let spelled = |shown: &[usize]| {
            let mut forms = Vec::new();
            for (place, &step) in shown.iter().enumerate() {
                forms.extend((place > 0 && shown[place - 1] + 1 < step).then(|| Text::math("⇒ ⋯")));
                forms.push(self.form(step, marked, tone));
            }
            Text::join(forms, Text::math(" "))
        };
        let is_needed =
            |step: usize| step == steps.start || step + 1 == steps.end || step == marked;
        let mut shown: Vec<usize> = steps
            .clone()
            .filter(|&step| is_needed(step) || step.abs_diff(marked) < MOST_FORMS)
            .collect();
        while text_width(&spelled(&shown)) > room
            && let Some(farthest) = shown
                .iter()
                .copied()
                .filter(|&step| !is_needed(step))
                .max_by_key(|step| step.abs_diff(marked))
        {
            shown.retain(|&step| step != farthest);
        }
        spelled(&shown)
    }
}

/// The trees part at the pair of nodes `first`. The steps at the pair `marked` are lit.
pub fn draw(
    grammar: &Grammar,
    trees: [&Tree; 2],
    first: (NodeId, NodeId),
    marked: (NodeId, NodeId),
) -> Drawing {
    let [left, right] =
        trees.map(|tree| Derivation { grammar, tree, order: tree.derivation(Order::Leftmost) });
    // Two trees can take the same rule and differ in how far it reaches, so the forms may agree for
    // a while longer.
    let rules = |own: &Derivation, step: usize| {
        own.order.get(step).map(|&node| own.tree.nodes()[node].rule)
    };
    let shared = (0..left.order.len())
        .find(|&step| rules(&left, step) != rules(&right, step))
        .unwrap_or(left.order.len());
    let marks = if marked == first {
        [shared + 1; 2]
    } else {
        [left.step_of(marked.0), right.step_of(marked.1)]
    };

    let trunk = left.row(0..shared + 1, marks[0], Tone::Plain, WIDTH);
    let mut drawing = Drawing {
        description: format!("Both leftmost derivations begin with {trunk}."),
        ..Drawing::default()
    };
    drawing.add("trunk", Tone::Plain, vec![caption(trunk, Point(0.0, 0.0))]);
    for ((own, mark), (tone, row)) in
        [left, right].iter().zip(marks).zip([(Tone::Left, 1.0), (Tone::Right, 2.0)])
    {
        let start = Point(FORK.0, FORK.1 * row);
        let branch = own.row(shared + 1..own.order.len() + 1, mark, tone, WIDTH - start.0);
        let stem = 20.0 - 7.0 * row;
        let elbow =
            line(&[Point(stem, FORK.1 / 2.0), Point(stem, start.1), start - Point(6.0, 0.0)]);
        drawing.description += &format!(" One goes on {branch}.");
        drawing.add(format!("fork {row}"), tone, vec![elbow]);
        drawing.add(format!("branch {row}"), Tone::Plain, vec![caption(branch, start)]);
    }
    drawing.bounds = drawing.bounds.widened_to(WIDTH * 1.04);
    drawing
}
