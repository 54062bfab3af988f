//! The automaton of items, for every LR method.

use super::{Analysis, Columns, Item, Method};
use crate::budget::Budget;
use crate::grammar::Symbol;
use crate::limit::{Limit, PARSER_STATES, PARSER_STEPS};
use rustc_hash::FxHashMap;
use std::collections::VecDeque;

/// The items with which a state is entered. They are sorted, and each has its lookaheads.
type Kernel = Vec<(Item, Columns)>;

#[derive(Clone, Debug)]
struct State {
    kernel: Kernel,
    transitions: Vec<(Symbol, usize)>,
    /// The state from which it was first reached.
    parent: Option<usize>,
}

/// The states of an LR parser. They are numbered in the order in which they are found, breadth
/// first.
#[derive(Clone, Debug)]
pub struct Automaton {
    analysis: Analysis,
    /// Its items have lookaheads, as for LALR(1) and LR(1).
    looks_ahead: bool,
    states: Vec<State>,
}

impl Automaton {
    pub(super) fn new(
        analysis: &Analysis,
        method: Method,
        budget: &mut Budget,
    ) -> Result<Automaton, Limit> {
        Builder::new(analysis, method).build(budget)
    }

    /// The work of a closure with these items. Each is stored, and passes its lookaheads on to the
    /// rules of the variable after its dot.
    fn work_of(&self, items: &[(Item, Columns)]) -> u64 {
        const WORK_PER_ITEM: u64 = 8;
        let mut work = 0;
        for (item, _) in items {
            work += WORK_PER_ITEM;
            if let Some(Symbol::Variable(variable)) = self.analysis.next(*item) {
                work += self.analysis.rules_of(variable).len() as u64;
            }
        }
        work
    }

    /// The kernel that each symbol leads to, in the order in which the symbols come after a dot.
    fn successors(&self, items: Vec<(Item, Columns)>) -> Vec<(Symbol, Kernel)> {
        let mut successors: Vec<(Symbol, Kernel)> = Vec::new();
        let mut place_of_column = FxHashMap::default();
        for (item, lookaheads) in items {
            let Some(symbol) = self.analysis.next(item) else { continue };
            let column = self.analysis.column(symbol);
            let place = *place_of_column.entry(column).or_insert(successors.len());
            if place == successors.len() {
                successors.push((symbol, Kernel::new()));
            }
            let (_, kernel) = &mut successors[place];
            let advanced = item.advanced();
            let sorted_place = kernel.partition_point(|(earlier, _)| *earlier < advanced);
            kernel.insert(sorted_place, (advanced, lookaheads));
        }
        successors
    }

    /// The kernel and then its closure, each item with its lookaheads. Those are empty for LR(0)
    /// and SLR(1).
    pub fn items(&self, state: usize) -> Vec<(Item, Columns)> {
        const NOT_ADDED: usize = usize::MAX;
        let mut items = self.states[state].kernel.clone();
        // For each variable, where in `items` its rules begin. They are added together.
        let mut first_places = vec![NOT_ADDED; self.analysis.grammar().variable_count()];
        // The places of the items that are new, or have gained lookaheads.
        let mut pending: VecDeque<usize> = (0..items.len()).collect();
        while let Some(place) = pending.pop_front() {
            let (item, item_lookaheads) = &items[place];
            let Some(Symbol::Variable(variable)) = self.analysis.next(*item) else { continue };
            let passed_on = self.lookaheads_after_next(*item, item_lookaheads);
            // An item that nothing can follow is no LR(1) item.
            if self.looks_ahead && passed_on.is_empty() {
                continue;
            }
            let rules = self.analysis.rules_of(variable);
            let is_new = first_places[variable.index()] == NOT_ADDED;
            if is_new {
                first_places[variable.index()] = items.len();
                items.extend(rules.iter().map(|&rule| (Item::start_of(rule), Columns::default())));
            }
            let first_place = first_places[variable.index()];
            let items_of_variable = &mut items[first_place..first_place + rules.len()];
            for (offset, (_, lookaheads)) in items_of_variable.iter_mut().enumerate() {
                let has_grown = lookaheads.unite(&passed_on);
                if has_grown || is_new {
                    pending.push_back(first_place + offset);
                }
            }
        }
        items
    }

    /// What can follow the symbol after the dot, in an item that has these lookaheads.
    fn lookaheads_after_next(&self, item: Item, lookaheads: &Columns) -> Columns {
        if !self.looks_ahead {
            return Columns::default();
        }
        let rest = self.analysis.first_after_dot(item.advanced());
        let mut following = rest.terminals.clone();
        if rest.can_vanish {
            following.unite(lookaheads);
        }
        following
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
        let (_, target) = self.transitions(state).iter().find(|(label, _)| *label == symbol)?;
        Some(*target)
    }

    /// The state from which it was first reached; `None` for state 0.
    pub fn parent(&self, state: usize) -> Option<usize> {
        self.states[state].parent
    }

    /// The symbol by which every transition enters it; `None` for state 0.
    pub fn entry(&self, state: usize) -> Option<Symbol> {
        // All items of a kernel have the same symbol before the dot.
        let (item, _) = self.states[state].kernel[0];
        let before_dot = item.dot.checked_sub(1)?;
        Some(self.analysis.rule(item.rule).body[before_dot])
    }

    /// The items of a state's kernel, without their lookaheads.
    pub(super) fn kernel(&self, state: usize) -> impl Iterator<Item = Item> {
        self.states[state].kernel.iter().map(|(item, _)| *item)
    }

    /// Whether a state has more items than its kernel.
    pub(super) fn has_closure(&self, state: usize) -> bool {
        let is_before_variable =
            |item: Item| matches!(self.analysis.next(item), Some(Symbol::Variable(_)));
        // Only an item with a variable after its dot brings others. Looking for one is cheaper than
        // forming the closure.
        self.kernel(state).any(is_before_variable)
            && self.items(state).len() > self.kernel_size(state)
    }
}

/// Finds the states. LR(1) tells them apart by their lookaheads. LALR(1) unites those instead, and
/// visits a state again to pass on what it gains.
struct Builder {
    automaton: Automaton,
    method: Method,
    /// The states by their [`Builder::identity`]. State 0 is not here: no transition leads to it.
    known_states: FxHashMap<Kernel, usize>,
    /// The states whose transitions are to be followed.
    queue: VecDeque<usize>,
    is_queued: Vec<bool>,
}

impl Builder {
    fn new(analysis: &Analysis, method: Method) -> Builder {
        let looks_ahead = matches!(method, Method::Lalr1 | Method::Lr1);
        let lookaheads =
            if looks_ahead { Columns::of([analysis.end()]) } else { Columns::default() };
        let kernel = vec![(Item::start_of(analysis.start_rule()), lookaheads)];
        let start = State { kernel, transitions: Vec::new(), parent: None };
        Builder {
            automaton: Automaton { analysis: analysis.clone(), looks_ahead, states: vec![start] },
            method,
            known_states: FxHashMap::default(),
            queue: VecDeque::from([0]),
            is_queued: vec![true],
        }
    }

    fn build(mut self, budget: &mut Budget) -> Result<Automaton, Limit> {
        // Steps count the work towards a limit. Besides its items, a closure fills a table of all
        // variables, and so many of those count as one step.
        const VARIABLES_PER_STEP: usize = 32;
        let steps_per_closure =
            self.automaton.analysis.grammar().variable_count() / VARIABLES_PER_STEP;
        let mut steps = 0;
        while let Some(state) = self.queue.pop_front() {
            self.is_queued[state] = false;
            let items = self.automaton.items(state);
            steps += items.len() + steps_per_closure;
            PARSER_STEPS.check(steps)?;
            budget.spend_wide(self.automaton.work_of(&items))?;
            let mut transitions = Vec::new();
            for (symbol, kernel) in self.automaton.successors(items) {
                transitions.push((symbol, self.state_for(kernel, state)?));
            }
            self.automaton.states[state].transitions = transitions;
        }
        Ok(self.automaton)
    }

    /// What tells a state from others: its kernel, with the lookaheads only for LR(1).
    fn identity(&self, kernel: &Kernel) -> Kernel {
        if self.method == Method::Lr1 {
            kernel.clone()
        } else {
            kernel.iter().map(|(item, _)| (*item, Columns::default())).collect()
        }
    }

    /// The state with this kernel, which is made if it is not there yet.
    fn state_for(&mut self, kernel: Kernel, parent: usize) -> Result<usize, Limit> {
        let identity = self.identity(&kernel);
        if let Some(&state) = self.known_states.get(&identity) {
            self.unite_lookaheads(state, &kernel);
            return Ok(state);
        }
        let state = self.automaton.states.len();
        PARSER_STATES.check(state + 1)?;
        self.known_states.insert(identity, state);
        self.automaton.states.push(State { kernel, transitions: Vec::new(), parent: Some(parent) });
        self.queue.push_back(state);
        self.is_queued.push(true);
        Ok(state)
    }

    /// Adds the lookaheads of `kernel` to the state, which has the same items. If any are new, the
    /// state is queued to pass them on.
    fn unite_lookaheads(&mut self, state: usize, kernel: &Kernel) {
        let known_kernel = &mut self.automaton.states[state].kernel;
        let mut has_grown = false;
        for ((_, known), (_, brought)) in known_kernel.iter_mut().zip(kernel) {
            has_grown |= known.unite(brought);
        }
        if has_grown && !self.is_queued[state] {
            self.queue.push_back(state);
            self.is_queued[state] = true;
        }
    }
}
