//! A derivation in which the user chooses each variable and each rule.

use super::{NodeId, Order, Parser, Tree};
use crate::grammar::Grammar;
use crate::limit::Limit;
use crate::say;
use crate::text::{Text, Tone};
use crate::word::Word;

/// To replace the variable at a leaf by the body of a rule.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[doc(hidden)]
pub struct Replacement {
    /// The leaf.
    pub node: NodeId,
    /// The rule, by its number.
    pub rule: usize,
}

/// How a sentential form stands to the word that is to be derived.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[doc(hidden)]
pub enum Prospect {
    /// It is that word.
    Reached,
    /// It is another word.
    OtherWord,
    /// It holds variables, and derives that word.
    Reachable,
    /// It holds variables, and does not.
    Unreachable,
}

impl Prospect {
    /// The answer to “Can it still be reached?”.
    pub fn sentence(self) -> Text {
        match self {
            Prospect::Reached => say!("Reached").toned(Tone::Yes),
            Prospect::OtherWord => say!("This is another word").toned(Tone::No),
            Prospect::Reachable => {
                say!("{}, it can still be reached.", say!("Yes").toned(Tone::Yes))
            }
            Prospect::Unreachable => {
                say!("{}: no derivation from this form gives it.", say!("No").toned(Tone::No))
            }
        }
    }
}

/// A derivation from the start variable, in any order, and the tree that it has grown so far.
#[derive(Clone, Debug)]
#[doc(hidden)]
pub struct HandDerivation {
    tree: Tree,
    replacements: Vec<Replacement>,
}

impl HandDerivation {
    /// Makes the replacements in turn, up to the first that is not legal.
    pub fn new(
        grammar: &Grammar,
        replacements: impl IntoIterator<Item = Replacement>,
    ) -> HandDerivation {
        let mut derivation =
            HandDerivation { tree: Tree::new(grammar.start()), replacements: Vec::new() };
        for replacement in replacements {
            if !derivation.allows(grammar, replacement) {
                break;
            }
            let Replacement { node, rule } = replacement;
            derivation.tree.expand(node, rule, &grammar.rules()[rule]);
            derivation.replacements.push(replacement);
        }
        derivation
    }

    /// The derivation in this order that builds `tree`, a whole tree from the start variable.
    #[doc(hidden)]
    pub fn of_tree(grammar: &Grammar, tree: &Tree, order: Order) -> HandDerivation {
        let mut derivation = HandDerivation::new(grammar, []);
        for rule in tree.derivation(order).into_iter().filter_map(|node| tree.nodes()[node].rule) {
            let open = derivation.open_nodes();
            let next = if order == Order::Leftmost { open.first() } else { open.last() };
            let Some(&node) = next else { break };
            derivation.tree.expand(node, rule, &grammar.rules()[rule]);
            derivation.replacements.push(Replacement { node, rule });
        }
        derivation
    }

    /// Whether the node is a leaf that holds the rule's head.
    fn allows(&self, grammar: &Grammar, replacement: Replacement) -> bool {
        let Some(node) = self.tree.nodes().get(replacement.node) else { return false };
        let Some(rule) = grammar.rules().get(replacement.rule) else { return false };
        node.children.is_empty() && node.variable() == Some(rule.head)
    }

    /// The tree so far.
    pub fn tree(&self) -> &Tree {
        &self.tree
    }

    /// The replacements that were made.
    pub fn replacements(&self) -> &[Replacement] {
        &self.replacements
    }

    /// The nodes that were replaced, in that order.
    pub fn replaced(&self) -> Vec<NodeId> {
        self.replacements.iter().map(|replacement| replacement.node).collect()
    }

    /// The nodes of the sentential form, from left to right.
    pub fn form(&self) -> Vec<NodeId> {
        self.tree.frontier(&self.replaced())
    }

    /// The nodes of the sentential form that are variables.
    pub fn open_nodes(&self) -> Vec<NodeId> {
        let mut nodes = self.form();
        nodes.retain(|&node| self.tree.nodes()[node].variable().is_some());
        nodes
    }

    /// The legal replacements at a node. A variable without any leaves the derivation stuck.
    pub fn options(&self, grammar: &Grammar, node: NodeId) -> Vec<Replacement> {
        let all = (0..grammar.rules().len()).map(|rule| Replacement { node, rule });
        all.filter(|&replacement| self.allows(grammar, replacement)).collect()
    }

    /// Whether `target` is reached or can still be. `parser` is that of the derivation's grammar.
    pub fn prospect(&self, parser: &Parser, target: &Word) -> Result<Prospect, Limit> {
        let form = self.tree.symbols(&self.form());
        let derives_target = parser.form_derives(&form, target)?;
        let is_finished = self.open_nodes().is_empty();
        Ok(match (is_finished, derives_target) {
            (true, true) => Prospect::Reached,
            (true, false) => Prospect::OtherWord,
            (false, true) => Prospect::Reachable,
            (false, false) => Prospect::Unreachable,
        })
    }
}
