//! A parse tree that grows from its root, and the derivation that it stands for.

use super::drawing::Node;
use super::parse::parse_tree;
use crate::frame::drawing::Drawing;
use crate::frame::interaction::{Interaction, Target};
use crate::frame::{Card, Line, Presence};
use crate::inputs::action::Action;
use crate::inputs::settings::Setting;
use crate::pictures::window;
use cflab_core::grammar::Grammar;
use cflab_core::text::{Text, Tone};
use cflab_core::tree::{NodeId, Tree};
use std::collections::HashMap;

const MOST_FORMS: usize = 40;
/// A form of more symbols than this wraps over several lines. Such forms are hard to tell apart, so
/// only the last few are shown.
const LONGEST_SHORT_FORM: usize = 24;
const MOST_LONG_FORMS: usize = 2;

/// A derivation under way. Each turn, counted from 1, replaces one variable.
pub struct Growth<'a> {
    pub grammar: &'a Grammar,
    pub tree: &'a Tree,
    /// The nodes in the order of their replacement.
    pub order: &'a [NodeId],
    /// How many turns are done.
    pub done: usize,
    /// The step of the trace at which none is done.
    pub first_step: u64,
}

impl Growth<'_> {
    /// The tree so far. Nodes that are still to come get the presence `ahead`: `Coming` hides them,
    /// and `Gone` draws them faintly. Clicking a node goes to the step that replaces it. Of a large
    /// tree, the part around `top` or else the current node is drawn. `dress` can change each
    /// node's look.
    pub fn draw(
        &self,
        ahead: Presence,
        top: Option<NodeId>,
        dress: impl Fn(NodeId, &mut Node),
    ) -> Drawing {
        let turns: HashMap<NodeId, usize> = self.order.iter().copied().zip(1..).collect();
        let parents = self.tree.parents();
        let current = self.order[..self.done].last().copied();
        let focus = top.or(current).unwrap_or(Tree::ROOT);
        parse_tree(self.grammar, self.tree, focus, |id, node| {
            // A node appears in the turn that replaces its parent. The root is always there.
            node.presence = match parents[id].map(|parent| turns[&parent]) {
                Some(turn) if turn > self.done => ahead,
                Some(turn) if turn == self.done => Presence::Arriving,
                _ => Presence::Here,
            };
            node.is_current = Some(id) == current;
            node.tone = if node.is_current {
                Tone::Accent
            } else if node.presence == Presence::Arriving {
                Tone::Yes
            } else {
                Tone::Plain
            };
            if let Some(&turn) = turns.get(&id) {
                let action = self.go_to(turn).with(Setting::Top(None));
                node.interaction = Interaction::click(action).pointing(Target::Node(id));
            }
            dress(id, node);
        })
    }

    /// The sentential forms so far, a line each.
    pub fn card(&self, title: &str) -> Card {
        let is_long = self.tree.frontier(&self.order[..self.done]).len() > LONGEST_SHORT_FORM;
        let most_forms = if is_long { MOST_LONG_FORMS } else { MOST_FORMS };
        let lines = window(self.done + 1, self.done, most_forms).map(|turn| self.form_after(turn));
        Card { is_sequence: true, ..Card::new(title, lines) }
    }

    /// The line with the sentential form after this turn. In the form before the current one, the
    /// variable that was just replaced has the accent colour.
    fn form_after(&self, turn: usize) -> Line {
        let frontier = self.tree.frontier(&self.order[..turn]);
        let replaced = if turn + 1 == self.done { self.order.get(turn) } else { None };
        let tone = |position: usize| {
            if replaced == Some(&frontier[position]) { Tone::Accent } else { Tone::Plain }
        };
        let form = self.grammar.show_form_toned(&self.tree.symbols(&frontier), tone);
        let template = if turn == 0 { "{}" } else { "⇒ {}" };
        let line = Line::clickable(Text::formula(template, vec![form]), self.go_to(turn));
        line.current_if(turn == self.done)
    }

    fn go_to(&self, turn: usize) -> Action {
        Action::seek(self.first_step + turn as u64)
    }
}
