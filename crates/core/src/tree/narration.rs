//! Sentences about trees and their derivations.

use super::{NodeId, Order, Tree};
use crate::grammar::{Grammar, Symbol};
use crate::say;
use crate::text::{Text, Tone};

impl Tree {
    /// The rule applied at an inner node, typeset. It is read off the tree, so any grammar with
    /// these symbols will do.
    #[doc(hidden)]
    pub fn show_rule(&self, grammar: &Grammar, node: NodeId) -> Text {
        let head = self.show_nodes(grammar, &[node]);
        let body = self.show_nodes(grammar, &self.nodes[node].children);
        Text::formula("{} → {}", vec![head, body])
    }

    fn show_nodes(&self, grammar: &Grammar, nodes: &[NodeId]) -> Text {
        grammar.show_form(&self.symbols(nodes))
    }

    fn is_from_start(&self, grammar: &Grammar) -> bool {
        self.nodes[Tree::ROOT].variable() == Some(grammar.start())
    }

    /// The sentence for the step of a derivation that applies the last rule of `applied`.
    pub fn derivation_sentence(
        &self,
        grammar: &Grammar,
        order: Option<Order>,
        applied: &[NodeId],
    ) -> Text {
        let Some((&node, applied_before)) = applied.split_last() else {
            let start = if self.is_from_start(grammar) { "start " } else { "" };
            let root = self.show_nodes(grammar, &[Tree::ROOT]);
            return say!("The derivation begins with the {}variable {}.", start, root);
        };
        // The tree of a sentential form leaves some variables as they are. So even in a leftmost
        // derivation, the replaced variable need not be the leftmost.
        let mut variables = self.frontier(applied_before);
        variables.retain(|&leaf| self.nodes[leaf].variable().is_some());
        let which_variable = match order {
            Some(Order::Leftmost) if variables.first() == Some(&node) => "leftmost variable",
            Some(Order::Rightmost) if variables.last() == Some(&node) => "rightmost variable",
            _ => "variable",
        };

        let frontier = self.frontier(applied);
        let form = self.symbols(&frontier);
        let tone_at = |position: usize| {
            let is_new = self.nodes[node].children.contains(&frontier[position]);
            if is_new { Tone::Yes } else { Tone::Plain }
        };
        let the_word =
            if form.iter().all(|symbol| symbol.is_terminal()) { "the word " } else { "" };
        say!(
            "The {} {} is replaced by the rule {}, which gives {}{}.",
            which_variable,
            self.show_nodes(grammar, &[node]).toned(Tone::Accent),
            self.show_rule(grammar, node),
            the_word,
            grammar.show_form_toned(&form, tone_at)
        )
    }

    /// How two trees of one word part ways at a pair of nodes from [`Tree::differences`].
    pub fn difference_sentence(
        &self,
        other: &Tree,
        grammar: &Grammar,
        (ours, theirs): (NodeId, NodeId),
    ) -> Text {
        let leaves = self.yielded();
        let our_choice = self.show_choice(grammar, ours, &leaves, Tone::Left);
        let their_choice = other.show_choice(grammar, theirs, &leaves, Tone::Right);
        let is_word_of_language =
            self.is_from_start(grammar) && leaves.iter().all(|symbol| symbol.is_terminal());
        let consequence = if is_word_of_language { " So the grammar is ambiguous." } else { "" };
        say!("One tree uses {}, the other {}.{}", our_choice, their_choice, consequence)
    }

    /// `E → E+E on a · + · a+a`: the rule at a node, and the leaves under each of its children.
    fn show_choice(&self, grammar: &Grammar, node: NodeId, leaves: &[Symbol], tone: Tone) -> Text {
        let spans = self.spans();
        let leaves_under = |&child: &NodeId| grammar.show_form(&leaves[spans[child].clone()]);
        let split = Text::join(self.nodes[node].children.iter().map(leaves_under), " · ");
        say!("{} on {}", self.show_rule(grammar, node).toned(tone), split)
    }
}
