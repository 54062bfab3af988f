//! The automaton of items, for every LR method.

use super::{Analysis, Columns, Item, Method};
use crate::grammar::Symbol;
use crate::limit::{Limit, PARSER_STATES, PARSER_STEPS};
use rustc_hash::FxHashMap;
use std::collections::VecDeque;

#[derive(Clone, Debug)]
struct State {
    /// Sorted, each with its lookaheads.
    kernel: Vec<(Item, Columns)>,
    transitions: Vec<(Symbol, usize)>,
    /// The state from which it was first reached.
    parent: Option<usize>,
}

/// The states are numbered in the order in which they are found, breadth first.
#[derive(Clone, Debug)]
pub struct Automaton {
    analysis: Analysis,
    looks_ahead: bool,
    states: Vec<State>,
}

impl Automaton {
    /// LR(1) tells states apart by their lookaheads. LALR(1) unites those instead, and passes on
    /// what a state gains.
    pub(super) fn new(analysis: &Analysis, method: Method) -> Result<Automaton, Limit> {
        let looks_ahead = matches!(method, Method::Lalr1 | Method::Lr1);
        let end = if looks_ahead { Columns::of([analysis.end()]) } else { Columns::default() };
        let kernel = vec![(Item { rule: analysis.start_rule(), dot: 0 }, end)];
        let start = State { kernel, transitions: Vec::new(), parent: None };
        let mut automaton =
            Automaton { analysis: analysis.clone(), looks_ahead, states: vec![start] };
        let mut numbers: FxHashMap<Vec<(Item, Columns)>, usize> = FxHashMap::default();
        let (mut queue, mut is_queued, mut work) = (VecDeque::from([0]), vec![true], 0);
        while let Some(state) = queue.pop_front() {
            is_queued[state] = false;
            let items = automaton.items(state);
            work += items.len() + analysis.grammar().variable_count() / 32;
            PARSER_STEPS.check(work)?;
            let mut transitions = Vec::new();
            for (symbol, kernel) in automaton.successors(items) {
                let own = |(item, ahead): &(Item, Columns)| {
                    (*item, if method == Method::Lr1 { ahead.clone() } else { Columns::default() })
                };
                let target = *numbers
                    .entry(kernel.iter().map(own).collect())
                    .or_insert(automaton.states.len());
                let mut has_grown = target == automaton.states.len();
                if has_grown {
                    PARSER_STATES.check(target + 1)?;
                    automaton.states.push(State {
                        kernel,
                        transitions: Vec::new(),
                        parent: Some(state),
                    });
                    is_queued.push(false);
                } else {
                    for ((_, known), (_, ahead)) in
                        automaton.states[target].kernel.iter_mut().zip(&kernel)
                    {
                        has_grown |= known.unite(ahead);
                    }
                }
                if has_grown && !std::mem::replace(&mut is_queued[target], true) {
                    queue.push_back(target);
                }
                transitions.push((symbol, target));
            }
            automaton.states[state].transitions = transitions;
        }
        Ok(automaton)
    }

    /// The kernel that each symbol leads to, in the order in which the symbols come after a dot.
    fn successors(&self, items: Vec<(Item, Columns)>) -> Vec<(Symbol, Vec<(Item, Columns)>)> {
        let mut successors: Vec<(Symbol, Vec<(Item, Columns)>)> = Vec::new();
        let mut places = FxHashMap::default();
        for (item, ahead) in items {
            let Some(symbol) = self.analysis.next(item) else { continue };
            let place = *places.entry(self.analysis.column(symbol)).or_insert(successors.len());
            if place == successors.len() {
                successors.push((symbol, Vec::new()));
            }
            let kernel = &mut successors[place].1;
            kernel.insert(
                kernel.partition_point(|(own, _)| *own < item.advanced()),
                (item.advanced(), ahead),
            );
        }
        successors
    }

    /// The kernel and then its closure, each item with its lookaheads. Those are empty for LR(0)
    /// and SLR(1).
    pub fn items(&self, state: usize) -> Vec<(Item, Columns)> {
        let (analysis, mut items) = (&self.analysis, self.states[state].kernel.clone());
        // Where the items of each variable begin. They all have the same lookaheads.
        let mut firsts = vec![usize::MAX; analysis.grammar().variable_count()];
        let mut pending: VecDeque<usize> = (0..items.len()).collect();
        while let Some(at) = pending.pop_front() {
            let Some(Symbol::Variable(variable)) = analysis.next(items[at].0) else { continue };
            let (rules, (beginnings, can_vanish)) =
                (analysis.rules_of(variable), analysis.rest(items[at].0.advanced()));
            let mut ahead = if self.looks_ahead { beginnings.clone() } else { Columns::default() };
            if *can_vanish {
                ahead.unite(&items[at].1);
            }
            // An item that nothing can follow is no LR(1) item.
            if self.looks_ahead && ahead.is_empty() {
                continue;
            }
            let is_new = firsts[variable.index()] == usize::MAX;
            if is_new {
                firsts[variable.index()] = items.len();
                items.extend(rules.iter().map(|&rule| (Item { rule, dot: 0 }, Columns::default())));
            }
            let first = firsts[variable.index()];
            for (own, (_, known)) in items.iter_mut().enumerate().skip(first).take(rules.len()) {
                if known.unite(&ahead) || is_new {
                    pending.push_back(own);
                }
            }
        }
        items
    }

    /// How many of a state's items are its kernel.
    pub fn kernel_size(&self, state: usize) -> usize {
        self.states[state].kernel.len()
    }

    /// The number of states.
    pub fn state_count(&self) -> usize {
        self.states.len()
    }

    /// Each symbol that stands after a dot, with the state that it leads to.
    pub fn transitions(&self, state: usize) -> &[(Symbol, usize)] {
        &self.states[state].transitions
    }

    /// The state that a symbol leads to.
    pub fn goto(&self, state: usize, symbol: Symbol) -> Option<usize> {
        self.transitions(state).iter().find(|(own, _)| *own == symbol).map(|&(_, target)| target)
    }

    /// The state from which it was first reached; `None` for state 0.
    pub fn parent(&self, state: usize) -> Option<usize> {
        self.states[state].parent
    }

    /// The symbol by which every transition enters it; `None` for state 0.
    pub fn entry(&self, state: usize) -> Option<Symbol> {
        let Item { rule, dot } = self.states[state].kernel[0].0;
        Some(self.analysis.rule(rule).body[dot.checked_sub(1)?])
    }

    pub(super) fn kernel(&self, state: usize) -> impl Iterator<Item = Item> {
        self.states[state].kernel.iter().map(|(item, _)| *item)
    }

    /// Whether a state has more items than its kernel.
    pub(super) fn has_closure(&self, state: usize) -> bool {
        let calls =
            |item: Item| self.analysis.next(item).is_some_and(|symbol| !symbol.is_terminal());
        self.kernel(state).any(calls) && self.items(state).len() > self.kernel_size(state)
    }
}
