//! The ways of a conflict in an LR table.
//!
//! A *way* is a word and its tree, for which one of the conflict's two actions is the right one.
//! The conflict is in `self.cell`, whose row is a state.

use super::context::{Stacks, Visit};
use super::decisions::Cell;
use super::explainer::{Explainer, Findings, Way, Ways, has_both};
use crate::parsing::{Action, Automaton, Method, Table};
use std::cmp::Reverse;
use std::collections::BinaryHeap;

/// A stack of the parser.
struct Stack {
    /// From the bottom, where state 0 is.
    states: Vec<usize>,
    /// The length of the shortest input that gives it.
    input_length: u64,
}

/// One way to come to a state. The fields are compared in this order.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Arrival {
    input_length: u64,
    previous: usize,
    state: usize,
}

/// For each state, those that have a transition to it.
fn predecessors(automaton: &Automaton) -> Vec<Vec<usize>> {
    let mut predecessors = vec![Vec::new(); automaton.state_count()];
    for state in 0..automaton.state_count() {
        for &(_, target) in automaton.transitions(state) {
            predecessors[target].push(state);
        }
    }
    predecessors
}

/// The states from 0 up to `top`, given the one that each was reached from.
fn states_up_to(top: usize, came_from: &[Option<usize>]) -> Vec<usize> {
    let mut states = vec![top];
    let mut state = top;
    while state != 0
        && let Some(previous) = came_from[state]
    {
        states.push(previous);
        state = previous;
    }
    states.reverse();
    states
}

/// Whether actions from the tables of two different automata are the same move. Any two shifts are,
/// as the automata number their states differently.
fn are_alike(first: Action, second: Action) -> bool {
    first == second || matches!((first, second), (Action::Shift(_), Action::Shift(_)))
}

impl Explainer<'_> {
    /// A way for each of the two actions. If possible, both come to the conflict with the same
    /// stack.
    pub fn bottom_up(&self, automaton: &Automaton) -> Findings {
        let Some(shortest) = self.shortest_stack(automaton, |state| state == self.cell.row) else {
            return Findings { ways: [None, None], is_shared: false, least_position: None };
        };
        let least_position = usize::try_from(shortest.input_length).ok();
        let on_shortest = self.ways_on_stack(automaton, &shortest);
        if has_both(&on_shortest) {
            return Findings { ways: on_shortest, is_shared: true, least_position };
        }
        let apart = self.actions.map(|action| self.earliest_bottom_up(automaton, action));
        // A shared stack is costly to look for, and there is none unless each action has a way.
        if has_both(&apart)
            && let Some(shared) = self.shared_stack(automaton)
        {
            let on_shared = self.ways_on_stack(automaton, &shared);
            if has_both(&on_shared) {
                return Findings { ways: on_shared, is_shared: true, least_position };
            }
        }
        Findings { ways: apart, is_shared: false, least_position }
    }

    /// The word with the shortest beginning that needs this action here, whatever the stack.
    pub fn earliest_bottom_up(&self, automaton: &Automaton, action: Action) -> Option<Way> {
        let stacks = Stacks::Any { automaton, predecessors: &predecessors(automaton) };
        let tree = self.search(stacks, &self.starts(automaton, action, self.cell.row))?;
        self.way(tree, action, None)
    }

    /// For each action, a way that comes to the conflict with just this stack.
    fn ways_on_stack(&self, automaton: &Automaton, stack: &Stack) -> Ways {
        let top = stack.states.len() - 1;
        self.actions.map(|action| {
            let stacks = Stacks::Only { automaton, states: &stack.states };
            let tree = self.search(stacks, &self.starts(automaton, action, top))?;
            self.way(tree, action, Some(stack.input_length as usize))
        })
    }

    /// Where the search for a tree begins: at the items of the conflict's state that call for this
    /// action. `place` is where that state is in the [`Stacks`] that are searched.
    fn starts(&self, automaton: &Automaton, action: Action, place: usize) -> Vec<Visit> {
        let analysis = self.table.analysis();
        let mut starts = Vec::new();
        for (item, _lookaheads) in automaton.items(self.cell.row) {
            let after_dot = analysis.next(item);
            let calls_for_action = match (action, after_dot) {
                (Action::Shift(_), Some(symbol)) => analysis.column(symbol) == self.cell.column,
                (Action::Reduce(rule), None) => item.rule == rule,
                (Action::Accept, None) => item.rule == analysis.start_rule(),
                _ => false,
            };
            if calls_for_action {
                // An item that shifts has the next symbol after its dot. For a complete one, the
                // search must find it in what follows the rule.
                starts.push(Visit { place, item, needs_next: after_dot.is_none() });
            }
        }
        starts
    }

    /// The stack with the shortest input among those that end in a goal, by Dijkstra's algorithm.
    fn shortest_stack(
        &self,
        automaton: &Automaton,
        is_goal: impl Fn(usize) -> bool,
    ) -> Option<Stack> {
        let mut came_from: Vec<Option<usize>> = vec![None; automaton.state_count()];
        let start = Arrival { input_length: 0, previous: 0, state: 0 };
        let mut queue = BinaryHeap::from([Reverse(start)]);
        while let Some(Reverse(Arrival { input_length, previous, state })) = queue.pop() {
            if came_from[state].is_some() {
                continue;
            }
            came_from[state] = Some(previous);
            if is_goal(state) {
                return Some(Stack { states: states_up_to(state, &came_from), input_length });
            }
            for &(symbol, target) in automaton.transitions(state) {
                if let Some(length) = self.yields.length(symbol) {
                    let input_length = input_length.saturating_add(length);
                    queue.push(Reverse(Arrival { input_length, previous: state, state: target }));
                }
            }
        }
        None
    }

    /// The shortest stack on which both actions can be right. The LR(1) automaton knows those: it
    /// has a state with the same items and the same conflict.
    fn shared_stack(&self, automaton: &Automaton) -> Option<Stack> {
        let lr1_table = Table::new(self.table.analysis(), Method::Lr1).ok()?;
        let lr1_automaton = lr1_table.automaton()?;
        let has_action = |state: usize, action: Action| {
            let entries = lr1_table.cell(state, self.cell.column);
            entries.iter().any(|entry| are_alike(entry.action, action))
        };
        let has_same_conflict = |state: usize| {
            let has_same_items = lr1_automaton.kernel(state).eq(automaton.kernel(self.cell.row));
            has_same_items && self.actions.iter().all(|&action| has_action(state, action))
        };
        let lr1_stack = self.shortest_stack(lr1_automaton, has_same_conflict)?;

        // The same symbols, pushed by the table's automaton.
        let mut state = 0;
        let mut states = vec![state];
        for &lr1_state in &lr1_stack.states[1..] {
            state = automaton.goto(state, lr1_automaton.entry(lr1_state)?)?;
            states.push(state);
        }
        Some(Stack { states, input_length: lr1_stack.input_length })
    }

    /// Whether it is proved that no word needs the actions for which no way was found. For LR(0)
    /// and SLR(1), the proof is that LALR(1) lacks those actions: its table has the same states,
    /// and every entry that a word needs.
    pub fn is_spurious(&self, ways: &Ways) -> bool {
        let analysis = self.table.analysis();
        let is_coarser = matches!(self.table.method(), Method::Lr0 | Method::Slr1);
        // With useless rules, LR(0) can have items that LALR(1) lacks, and then the states differ.
        if !is_coarser || analysis.useless().is_some() {
            return false;
        }
        let Ok(lalr1_table) = Table::new(analysis, Method::Lalr1) else { return false };
        let Cell { row, column } = self.cell;
        let lalr1_lacks = |action: Action| {
            lalr1_table.cell(row, column).iter().all(|entry| entry.action != action)
        };
        self.actions.into_iter().zip(ways).all(|(action, way)| way.is_some() || lalr1_lacks(action))
    }
}
