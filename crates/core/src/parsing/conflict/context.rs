//! The shortest tree in which a parser comes to an item with a given symbol next.
//!
//! It is looked for backwards, cheapest first, from the item up to the start rule. A step either
//! moves the dot back over a symbol, or goes from the beginning of a rule out to an item that has
//! the rule's head after its dot.

use super::yields::Yields;
use crate::grammar::Symbol;
use crate::ids::{Id, IdVec};
use crate::parsing::{Analysis, Automaton, Column, Item};
use crate::tree::{NodeId, Tree};
use rustc_hash::{FxHashMap, FxHashSet};
use std::cmp::Reverse;
use std::collections::BinaryHeap;

const MOST_VISITS: usize = 200_000;

/// The stacks that the parser may have. The search pops them, and a *place* says how far it has
/// come.
pub(super) enum Stacks<'a> {
    /// Just the one with these states. A place is a height in it.
    Only { automaton: &'a Automaton, states: &'a [usize] },
    /// Any stack of an LR parser. A place is a state.
    Any { automaton: &'a Automaton, predecessors: &'a [Vec<usize>] },
    /// Any stack of an LL parser. The place is always 0.
    TopDown,
}

impl Stacks<'_> {
    /// The places that can be left when one symbol is popped.
    fn below(&self, place: usize) -> Vec<usize> {
        match self {
            Stacks::Only { .. } => Vec::from_iter(place.checked_sub(1)),
            Stacks::Any { predecessors, .. } => predecessors[place].clone(),
            Stacks::TopDown => vec![0],
        }
    }

    /// The items that the parser can be in at a place.
    fn items(&self, place: usize, analysis: &Analysis) -> Vec<Item> {
        let items_of_state = |automaton: &Automaton, state: usize| {
            automaton.items(state).into_iter().map(|(item, _lookaheads)| item).collect()
        };
        match self {
            Stacks::Only { automaton, states } => items_of_state(automaton, states[place]),
            Stacks::Any { automaton, .. } => items_of_state(automaton, place),
            Stacks::TopDown => {
                let mut items = Vec::new();
                for (number, rule) in analysis.augmented().rules.iter().enumerate() {
                    items.extend((0..rule.body.len()).map(|dot| Item { rule: number, dot }));
                }
                items
            }
        }
    }
}

/// A point of the search.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) struct Visit {
    /// Where in the [`Stacks`] it is.
    pub place: usize,
    pub item: Item,
    /// The symbol that is to be next at the conflict has not been found yet, so it must come from
    /// what follows the item's rule.
    pub needs_next: bool,
}

/// A place in the trail of the [`Frontier`].
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct VisitId(usize);

impl Id for VisitId {
    fn from_index(index: usize) -> VisitId {
        VisitId(index)
    }

    fn index(self) -> usize {
        self.0
    }
}

/// How many symbols of the word come before the conflict, and how many after it. The first counts
/// more.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
struct Cost {
    before: u64,
    after: u64,
}

impl Cost {
    fn plus_before(self, length: u64) -> Cost {
        Cost { before: self.before.saturating_add(length), ..self }
    }

    fn plus_after(self, length: u64) -> Cost {
        Cost { after: self.after.saturating_add(length), ..self }
    }
}

/// A visit, and the one from which the search came to it. Following those links leads back to the
/// conflict.
#[derive(Clone, Copy)]
struct TrailEntry {
    visit: Visit,
    reached_from: Option<VisitId>,
}

/// The visits that were found, and those of them that are still to be made.
struct Frontier {
    trail: IdVec<VisitId, TrailEntry>,
    queue: BinaryHeap<Reverse<(Cost, VisitId)>>,
}

impl Frontier {
    fn new() -> Frontier {
        Frontier { trail: IdVec::new(), queue: BinaryHeap::new() }
    }

    /// Records a visit, and queues it at this cost. `None` means that no word leads that way: the
    /// visit is then not queued, but still counts towards the limit.
    fn add(&mut self, visit: Visit, reached_from: Option<VisitId>, cost: Option<Cost>) {
        let id = self.trail.push(TrailEntry { visit, reached_from });
        if let Some(cost) = cost {
            self.queue.push(Reverse((cost, id)));
        }
    }

    /// `None` if nothing is left, or the search has grown too large.
    fn pop_cheapest(&mut self) -> Option<(Cost, VisitId)> {
        if self.trail.len() >= MOST_VISITS {
            return None;
        }
        let Reverse(cheapest) = self.queue.pop()?;
        Some(cheapest)
    }
}

/// A search for trees in which the symbol `next` is next, on one of the `stacks`.
pub(super) struct Search<'a> {
    pub analysis: &'a Analysis,
    pub yields: &'a Yields<'a>,
    pub stacks: Stacks<'a>,
    pub next: Column,
}

impl Search<'_> {
    /// The cheapest tree that passes through one of the `starts`.
    pub fn tree(&self, starts: &[Visit]) -> Option<Tree> {
        let mut frontier = Frontier::new();
        for &start in starts {
            let rest_length = self.yields.rest_length(start.item);
            frontier.add(start, None, rest_length.map(|length| Cost::default().plus_after(length)));
        }
        let mut made = FxHashSet::default();
        let mut items_by_place = FxHashMap::default();
        while let Some((cost, id)) = frontier.pop_cheapest() {
            let visit = frontier.trail[id].visit;
            // No step lowers the cost, so the first time that a visit is made is the cheapest.
            if !made.insert(visit) {
                continue;
            }
            if visit.item.dot > 0 {
                self.step_back(&mut frontier, id, cost);
            } else if visit.item.rule != self.analysis.start_rule() {
                let items: &Vec<Item> = items_by_place
                    .entry(visit.place)
                    .or_insert_with(|| self.stacks.items(visit.place, self.analysis));
                self.step_out(&mut frontier, id, cost, items);
            } else if !visit.needs_next || self.next == self.analysis.end() {
                // Only the end marker follows the start rule.
                return self.build_tree(&frontier, id);
            }
        }
        None
    }

    /// Moves the dot back over one symbol, whose word then comes before the conflict.
    fn step_back(&self, frontier: &mut Frontier, from: VisitId, cost: Cost) {
        let visit = frontier.trail[from].visit;
        let item = Item { dot: visit.item.dot - 1, ..visit.item };
        let symbol = self.analysis.rule(item.rule).body[item.dot];
        let new_cost = self.yields.length(symbol).map(|length| cost.plus_before(length));
        for place in self.stacks.below(visit.place) {
            frontier.add(Visit { place, item, ..visit }, Some(from), new_cost);
        }
    }

    /// Goes out to each of the `items` that has the rule's head after its dot. The word of the rest
    /// of that item then comes after the conflict.
    fn step_out(&self, frontier: &mut Frontier, from: VisitId, cost: Cost, items: &[Item]) {
        let visit = frontier.trail[from].visit;
        let head = Symbol::from(self.analysis.rule(visit.item.rule).head);
        for &caller in items {
            if self.analysis.next(caller) != Some(head) {
                continue;
            }
            let outer = Visit { item: caller, ..visit };
            let rest = caller.advanced();
            let rest_length = self.yields.rest_length(rest);
            if !visit.needs_next {
                frontier.add(outer, Some(from), rest_length.map(|length| cost.plus_after(length)));
                continue;
            }
            // There are two ways on. If the rest vanishes, the next symbol is still needed.
            let cost_if_vanishing = if rest_length == Some(0) { Some(cost) } else { None };
            frontier.add(outer, Some(from), cost_if_vanishing);
            // If the rest begins with the next symbol, that is needed no longer.
            let cost_if_leading =
                self.yields.leading_rest(rest).map(|word| cost.plus_after(word.length));
            frontier.add(Visit { needs_next: false, ..outer }, Some(from), cost_if_leading);
        }
    }

    /// Follows the trail down from the start rule, and expands a node wherever it enters a rule.
    fn build_tree(&self, frontier: &Frontier, at_start_rule: VisitId) -> Option<Tree> {
        let mut tree = Tree::new(self.analysis.grammar().start);
        // The nodes whose words must begin with the next symbol.
        let mut leading_nodes = Vec::new();
        // The node of the rule that the walk is in. `None` for the new start rule, which the tree
        // lacks.
        let mut node: Option<NodeId> = None;
        let mut entry = frontier.trail[at_start_rule];
        while let Some(inner_id) = entry.reached_from {
            let outer = entry.visit;
            entry = frontier.trail[inner_id];
            let inner = entry.visit;
            let enters_rule = inner.item.dot == 0;
            if !enters_rule {
                continue;
            }
            let child_at = |dot: usize| match node {
                Some(node) => tree.nodes[node].children[dot],
                None => Tree::ROOT,
            };
            let rest_gives_next = inner.needs_next && !outer.needs_next;
            if rest_gives_next {
                let leading = self.yields.leading_rest(outer.item.advanced())?;
                leading_nodes.push(child_at(leading.item.dot));
            }
            let child = child_at(outer.item.dot);
            tree.expand(child, inner.item.rule, self.analysis.rule(inner.item.rule));
            node = Some(child);
        }
        // The walk has come to the item of the conflict. If the part after its dot can begin with
        // the next symbol, it is made to.
        if let Some(node) = node
            && let Some(leading) = self.yields.leading_rest(entry.visit.item)
        {
            leading_nodes.push(tree.nodes[node].children[leading.item.dot]);
        }
        self.yields.complete(tree, leading_nodes)
    }
}
