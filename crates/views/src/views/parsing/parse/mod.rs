//! A parser between two moves: its stack and input, its tree, and its derivation.

mod scene;
mod strip;

pub use scene::ParseScene;

use crate::frame::drawing::{Drawing, Home};
use crate::frame::{Card, Frame, Line, Pane, Picture, Presence};
use crate::pictures::tree::parse_tree;
use cflab_core::parsing::Action;
use cflab_core::text::{Text, Tone};
use cflab_core::tree::{NodeId, Tree};

const MOST_FORMS: usize = 10;

impl ParseScene<'_> {
    /// The tree beside `table`, and the strip under both. Of a large tree, the part around
    /// `chosen_node` is drawn, if the user has chosen one.
    pub fn frame(&self, table: Pane, chosen_node: Option<NodeId>) -> Frame {
        let tree = Pane::new(Picture::Drawing(self.draw_tree(chosen_node)));
        Frame {
            panes: vec![table, tree],
            strip: Some(Picture::Drawing(strip::draw(self))),
            ..Frame::default()
        }
    }

    /// Whether the shown move makes this node.
    fn is_new(&self, node: NodeId) -> bool {
        self.shows_move && self.parse.birth(node) == Some(self.moves_made)
    }

    fn is_built(&self, node: NodeId) -> bool {
        match self.parse.birth(node) {
            Some(birth) => birth < self.moves_made || self.is_new(node),
            // The root. LL begins with it, while for LR it only holds the trees together.
            None => self.is_top_down(),
        }
    }

    fn draw_tree(&self, chosen_node: Option<NodeId>) -> Drawing {
        let tree = self.parse.tree();
        let top_of_stack = self.moment.stack.last().map(|stacked| stacked.node);
        let newest = (0..tree.nodes().len()).rfind(|&node| self.is_new(node));
        let focus = chosen_node.or(newest).or(top_of_stack).unwrap_or(Tree::ROOT);
        let mut drawing = parse_tree(self.grammar(), tree, focus, |id, node| {
            node.presence = if self.is_built(id) { Presence::Here } else { Presence::Coming };
            // The strip shows the word, so the leaves are not repeated in a row under the tree.
            node.is_in_word = false;
            node.is_current = id == focus;
            if self.is_new(id) {
                node.tone = Tone::Yes;
            } else if self.is_top_down() && Some(id) == top_of_stack {
                node.tone = Tone::Left;
            }
            // From the bottom up, a node grows out of its first child.
            if !self.is_top_down() {
                let first_child = tree.nodes()[id].children.first();
                node.home = first_child.map(|child| Home::Group(child.to_string()));
            }
        });
        if !self.is_top_down() {
            let roots = self.moment.stack.iter().map(|stacked| self.grammar().show(stacked.symbol));
            drawing.description =
                format!("A tree for each symbol on the stack: {}.", Text::list(roots, "and"));
            // This is a forest, which the tree packages of the export formats cannot draw.
            drawing.figure = None;
        }
        drawing
    }

    /// The latest sentential forms, up to the one that the next move gives.
    pub fn derivation(&self) -> Card {
        // For each form, how many moves lead to it. Only applying a rule gives a new one.
        let mut move_counts = vec![0];
        for (place, action) in self.parse.moves()[..=self.moves_made].iter().enumerate() {
            if matches!(action, Action::Predict(_) | Action::Reduce(_)) {
                move_counts.push(place + 1);
            }
        }
        let mut lines = Vec::new();
        for &move_count in &move_counts[move_counts.len().saturating_sub(MOST_FORMS)..] {
            let is_latest = move_counts.last() == Some(&move_count);
            lines.push(Line::from(self.show_form_after(move_count)).current_if(is_latest));
        }
        let title = if self.is_top_down() {
            "Leftmost derivation"
        } else {
            "Rightmost derivation, in reverse"
        };
        Card { is_sequence: true, ..Card::new(title, lines) }
    }

    /// The sentential form after this many moves, with the arrow that leads to it.
    fn show_form_after(&self, move_count: usize) -> Text {
        let template = if move_count == 0 {
            "{}"
        } else if self.is_top_down() {
            "⇒ {}"
        } else {
            "⇐ {}"
        };
        let moment = self.parse.moment(self.table, move_count);
        Text::formula(template, vec![self.parse.form(self.table, &moment)])
    }
}
