//! The shortest tree in which a parser comes to an item with a given symbol next. It is looked for
//! backwards, from the item up to the start rule.

use super::yields::Yields;
use super::{Analysis, Automaton, Column, Item};
use crate::grammar::Symbol;
use crate::tree::{NodeId, Tree};
use rustc_hash::FxHashMap;
use std::cmp::Reverse;
use std::collections::BinaryHeap;

const MOST_VISITS: usize = 200_000;

/// The stacks that the parser may have. A place is a height of one stack, a state, or for LL always
/// 0.
pub(super) enum Stacks<'a> {
    /// Just this one, by its states.
    Only(&'a Automaton, &'a [usize]),
    /// Any, with the predecessors of each state.
    Any(&'a Automaton, &'a [Vec<usize>]),
    TopDown,
}

impl Stacks<'_> {
    fn below(&self, place: usize) -> Vec<usize> {
        match self {
            Stacks::Only(..) => Vec::from_iter(place.checked_sub(1)),
            Stacks::Any(_, predecessors) => predecessors[place].clone(),
            Stacks::TopDown => vec![0],
        }
    }

    fn items(&self, place: usize, analysis: &Analysis) -> Vec<Item> {
        let of_state = |automaton: &Automaton, state: usize| {
            automaton.items(state).into_iter().map(|own| own.0).collect()
        };
        match self {
            Stacks::Only(automaton, states) => of_state(automaton, states[place]),
            Stacks::Any(automaton, _) => of_state(automaton, place),
            Stacks::TopDown => {
                let rules = analysis.augmented().rules.iter().enumerate();
                rules
                    .flat_map(|(rule, own)| (0..own.body.len()).map(move |dot| Item { rule, dot }))
                    .collect()
            }
        }
    }
}

/// A place, an item there, and whether the next symbol must still come from what follows that
/// item's rule.
type Visit = (usize, Item, bool);

pub(super) struct Search<'a> {
    pub analysis: &'a Analysis,
    pub yields: &'a Yields<'a>,
    pub stacks: Stacks<'a>,
    pub next: Column,
}

impl Search<'_> {
    /// From the best of these visits. The part before the dots counts first, and then the part
    /// after them.
    pub fn tree(&self, starts: &[Visit]) -> Option<Tree> {
        let (analysis, yields) = (self.analysis, self.yields);
        // Each visit with the one that it was reached from, by place in this list.
        let mut trail: Vec<(Visit, Option<usize>)> =
            starts.iter().map(|&start| (start, None)).collect();
        let first_cost = |at: usize| Some(Reverse(((0_u64, yields.rest(starts[at].1)?), at)));
        let mut heap: BinaryHeap<_> = (0..starts.len()).filter_map(first_cost).collect();
        let (mut seen, mut items) = (FxHashMap::default(), FxHashMap::default());
        while let Some(Reverse(((before, after), at))) =
            heap.pop().filter(|_| trail.len() < MOST_VISITS)
        {
            let (place, item, is_wanting) = trail[at].0;
            if seen.insert(trail[at].0, ()).is_some() {
                continue;
            }
            let mut visit = |next: Visit, cost: Option<(u64, u64)>| {
                heap.extend(cost.map(|(left, right)| {
                    Reverse((
                        (before.saturating_add(left), after.saturating_add(right)),
                        trail.len(),
                    ))
                }));
                trail.push((next, Some(at)));
            };
            if let Some(dot) = item.dot.checked_sub(1) {
                let length =
                    yields.of(analysis.rule(item.rule).body[dot]).map(|length| (length, 0));
                self.stacks
                    .below(place)
                    .into_iter()
                    .for_each(|below| visit((below, Item { dot, ..item }, is_wanting), length));
            } else if item.rule != analysis.start_rule() {
                let head = Some(Symbol::from(analysis.rule(item.rule).head));
                let own: &Vec<Item> =
                    items.entry(place).or_insert_with(|| self.stacks.items(place, analysis));
                for &caller in own.iter().filter(|&&caller| analysis.next(caller) == head) {
                    let rest =
                        yields.rest(caller.advanced()).filter(|&length| !is_wanting || length == 0);
                    visit((place, caller, is_wanting), rest.map(|length| (0, length)));
                    if is_wanting {
                        visit(
                            (place, caller, false),
                            yields.leading_rest(caller.advanced()).map(|(length, _)| (0, length)),
                        );
                    }
                }
            } else if !is_wanting || self.next == analysis.end() {
                return self.build(&trail, at);
            }
        }
        None
    }

    /// Down the trail from the start rule.
    fn build(&self, trail: &[(Visit, Option<usize>)], mut at: usize) -> Option<Tree> {
        let analysis = self.analysis;
        let (mut tree, mut leading) = (Tree::new(analysis.grammar().start), Vec::new());
        // `None` while it is still in the new start rule, which the tree lacks.
        let mut node: Option<NodeId> = None;
        while let ((_, item, is_wanting), Some(later)) = trail[at] {
            let (_, inner, was_wanting) = trail[later].0;
            if inner.dot == 0 {
                let child =
                    |dot: usize| node.map_or(Tree::ROOT, |node| tree.nodes[node].children[dot]);
                if was_wanting && !is_wanting {
                    leading.push(child(self.yields.leading_rest(item.advanced())?.1.dot));
                }
                node = Some(child(item.dot));
                tree.expand(node?, inner.rule, analysis.rule(inner.rule));
            }
            at = later;
        }
        // Where the item's own rest can give the symbol, it does.
        if let (Some(node), Some((_, item))) = (node, self.yields.leading_rest(trail[at].0.1)) {
            leading.push(tree.nodes[node].children[item.dot]);
        }
        self.yields.complete(tree, leading)
    }
}
