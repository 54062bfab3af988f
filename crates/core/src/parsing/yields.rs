//! The shortest words of symbols, and the shortest that begin with a given terminal.

use super::{Analysis, Column, Item};
use crate::grammar::Symbol;
use crate::tree::{NodeId, Tree};

/// No example is given that takes a larger tree.
const MOST_NODES: usize = 1_500;

pub(super) struct Yields<'a> {
    analysis: &'a Analysis,
    first: Column,
    /// For each variable, the length of its shortest word, and the rule for that.
    shortest: Vec<Option<(u64, usize)>>,
    /// The same among the words that begin with `first`, and the place in the body that gives
    /// that.
    leading: Vec<Option<(u64, Item)>>,
}

impl<'a> Yields<'a> {
    /// A rule is taken only where it is strictly better, so the choices lead round no cycle.
    pub fn new(analysis: &'a Analysis, first: Column) -> Yields<'a> {
        let (grammar, count) = (analysis.grammar(), analysis.grammar().variable_count());
        let mut yields =
            Yields { analysis, first, shortest: vec![None; count], leading: vec![None; count] };
        for is_leading in [false, true] {
            let mut has_changed = true;
            while std::mem::take(&mut has_changed) {
                for (rule, head) in grammar.rules.iter().map(|own| own.head.index()).enumerate() {
                    let whole = Item { rule, dot: 0 };
                    if is_leading {
                        has_changed |=
                            improve(yields.leading_rest(whole), &mut yields.leading[head]);
                    } else {
                        has_changed |= improve(
                            yields.rest(whole).map(|length| (length, rule)),
                            &mut yields.shortest[head],
                        );
                    }
                }
            }
        }
        yields
    }

    /// `None` if it derives no word.
    pub fn of(&self, symbol: Symbol) -> Option<u64> {
        symbol.variable().map_or(Some(1), |variable| Some(self.shortest[variable.index()]?.0))
    }

    /// Of the part after the dot.
    pub fn rest(&self, item: Item) -> Option<u64> {
        let rest = &self.analysis.rule(item.rule).body[item.dot..];
        rest.iter().try_fold(0_u64, |sum, &symbol| Some(sum.saturating_add(self.of(symbol)?)))
    }

    /// The same among the words that begin with the terminal, with the dot moved up to the symbol
    /// that gives it.
    pub fn leading_rest(&self, mut item: Item) -> Option<(u64, Item)> {
        let mut best = None;
        while let Some(symbol) = self.analysis.next(item) {
            let own = match symbol {
                Symbol::Terminal(terminal) => (terminal.index() == self.first).then_some(1),
                Symbol::Variable(variable) => {
                    self.leading[variable.index()].map(|(length, _)| length)
                }
            };
            improve(
                own.and_then(|own| Some((own.saturating_add(self.rest(item.advanced())?), item))),
                &mut best,
            );
            if self.of(symbol) != Some(0) {
                break;
            }
            item = item.advanced();
        }
        best
    }

    /// Gives every variable among the leaves a shortest word, and those in `leading` one that
    /// begins with the terminal.
    pub fn complete(&self, mut tree: Tree, mut leading: Vec<NodeId>) -> Option<Tree> {
        let mut node = 0;
        while let Some(own) = tree.nodes.get(node) {
            if let Some(variable) = own.variable().filter(|_| own.children.is_empty()) {
                let mut rule = self.shortest[variable.index()]?.1;
                if leading.contains(&node) {
                    let item = self.leading[variable.index()]?.1;
                    leading.push(tree.nodes.len() + item.dot);
                    rule = item.rule;
                }
                tree.expand(node, rule, self.analysis.rule(rule));
            }
            node = (tree.nodes.len() <= MOST_NODES).then_some(node + 1)?;
        }
        Some(tree.in_preorder())
    }
}

/// Returns whether `found` is shorter than what was known.
fn improve<Choice>(found: Option<(u64, Choice)>, known: &mut Option<(u64, Choice)>) -> bool {
    let is_better = found
        .as_ref()
        .is_some_and(|(length, _)| known.as_ref().is_none_or(|(best, _)| length < best));
    if is_better {
        *known = found;
    }
    is_better
}
