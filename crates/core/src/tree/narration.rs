//! Sentences about trees and their derivations.

use super::{NodeId, Order, Tree};
use crate::grammar::Grammar;
use crate::say;
use crate::text::{Text, Tone};

impl Tree {
    /// The rule applied at an inner node, typeset. It is read off the tree, so any grammar with
    /// these symbols will do.
    pub fn show_rule(&self, grammar: &Grammar, node: NodeId) -> Text {
        let sides = [&[node][..], &self.nodes[node].children]
            .map(|nodes| grammar.show_form(&self.symbols(nodes)));
        Text::formula("{} → {}", sides.into())
    }

    /// The sentence for the step of a derivation that applies the last rule of `applied`.
    pub fn derivation_sentence(
        &self,
        grammar: &Grammar,
        order: Option<Order>,
        applied: &[NodeId],
    ) -> Text {
        let Some(&node) = applied.last() else {
            let which = if self.nodes[Tree::ROOT].variable() == Some(grammar.start()) {
                "start "
            } else {
                ""
            };
            let root = grammar.show_form(&self.symbols(&[Tree::ROOT]));
            return say!("The derivation begins with the {}variable {}.", which, root);
        };
        // In the tree of a sentential form, variables further out may stay as they are.
        let mut variables = self.frontier(&applied[..applied.len() - 1]);
        variables.retain(|&own| self.nodes[own].variable().is_some());
        let which = match order {
            Some(Order::Leftmost) if variables.first() == Some(&node) => "leftmost variable",
            Some(Order::Rightmost) if variables.last() == Some(&node) => "rightmost variable",
            _ => "variable",
        };
        let frontier = self.frontier(applied);
        let is_new = |at: usize| self.nodes[node].children.contains(&frontier[at]);
        let symbols = self.symbols(&frontier);
        let form = grammar
            .show_form_toned(&symbols, |at| if is_new(at) { Tone::Yes } else { Tone::Plain });
        let variable = grammar.show_form(&self.symbols(&[node])).toned(Tone::Accent);
        let result =
            if symbols.iter().all(|symbol| symbol.is_terminal()) { "the word " } else { "" };
        say!(
            "The {} {} is replaced by the rule {}, which gives {}{}.",
            which,
            variable,
            self.show_rule(grammar, node),
            result,
            form
        )
    }

    /// How two trees of one word part ways at a pair of nodes from [`Tree::differences`].
    pub fn difference_sentence(
        &self,
        other: &Tree,
        grammar: &Grammar,
        (own, theirs): (NodeId, NodeId),
    ) -> Text {
        let word = self.yielded();
        let choice = |tree: &Tree, node: NodeId, tone: Tone| {
            let spans = tree.spans();
            let parts = tree.nodes[node]
                .children
                .iter()
                .map(|&child| grammar.show_form(&word[spans[child].clone()]));
            say!("{} on {}", tree.show_rule(grammar, node).toned(tone), Text::join(parts, " · "))
        };
        let (first, second) = (choice(self, own, Tone::Left), choice(other, theirs, Tone::Right));
        let is_word = self.nodes[Tree::ROOT].variable() == Some(grammar.start())
            && word.iter().all(|own| own.is_terminal());
        say!(
            "One tree uses {}, the other {}.{}",
            first,
            second,
            if is_word { " So the grammar is ambiguous." } else { "" }
        )
    }
}
