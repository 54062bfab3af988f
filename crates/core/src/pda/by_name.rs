//! A machine by its names and not its numbers: to compare it with another, or to rename its parts.

use super::{Acceptance, Move, Pda, StackSymbol, State};
use std::collections::BTreeSet;

/// All that a machine's text says, in a form that does not depend on the order of mention.
#[derive(PartialEq)]
struct NamedMachine<'a> {
    start: &'a str,
    initial_stack: Vec<&'a str>,
    acceptance: Acceptance,
    states: BTreeSet<NamedState<'a>>,
    moves: BTreeSet<NamedMove<'a>>,
}

#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct NamedState<'a> {
    name: &'a str,
    is_accepting: bool,
    position: Option<(i32, i32)>,
}

/// A move by its names, so that those of two machines can be compared.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct NamedMove<'a> {
    pub from: &'a str,
    pub read: Vec<&'a str>,
    pub pop: Vec<&'a str>,
    pub to: &'a str,
    pub push: Vec<&'a str>,
}

impl<'a> NamedMove<'a> {
    pub fn of(transition: &Move, pda: &'a Pda) -> NamedMove<'a> {
        NamedMove {
            from: pda.state_name(transition.from),
            read: pda.input_names(&transition.read),
            pop: pda.stack_names(&transition.pop),
            to: pda.state_name(transition.to),
            push: pda.stack_names(&transition.push),
        }
    }
}

impl<'a> NamedMachine<'a> {
    fn of(pda: &'a Pda) -> NamedMachine<'a> {
        let named_state = |state: State| NamedState {
            name: pda.state_name(state),
            is_accepting: pda.is_accepting(state),
            position: pda.position(state),
        };
        NamedMachine {
            start: pda.state_name(pda.start()),
            initial_stack: pda.stack_names(pda.initial_stack()),
            acceptance: pda.acceptance(),
            states: pda.states().map(named_state).collect(),
            moves: pda.moves.iter().map(|transition| NamedMove::of(transition, pda)).collect(),
        }
    }
}

impl Pda {
    /// Whether both are the same machine by name, drawn the same way.
    pub fn same_as(&self, other: &Pda) -> bool {
        NamedMachine::of(self) == NamedMachine::of(other)
    }

    /// A copy with other names. A state that gets no name is left out, with its moves; `None` if
    /// none is left. If the start is left out, the first state that is left takes over.
    pub(crate) fn renamed(
        &self,
        rename_state: impl Fn(&str) -> Option<String>,
        rename_input: impl Fn(&str) -> String,
        rename_stack_symbol: impl Fn(&str) -> String,
    ) -> Option<Pda> {
        let first_name = self.states().find_map(|state| rename_state(self.state_name(state)))?;
        let mut copy = Pda::new(&first_name);
        let mut new_states: Vec<Option<State>> = Vec::new();
        for state in self.states() {
            let new_name = rename_state(self.state_name(state));
            new_states.push(new_name.map(|name| copy.intern_state(&name)));
        }
        let new_state = |old: State| new_states[old.index()];
        let copy_stack = |copy: &mut Pda, old: &[StackSymbol]| {
            let mut new = Vec::new();
            for name in self.stack_names(old) {
                new.push(copy.intern_stack_symbol(&rename_stack_symbol(name)));
            }
            new
        };

        if let Some(start) = new_state(self.start()) {
            copy.header.start = start;
        }
        copy.header.stack = copy_stack(&mut copy, self.initial_stack());
        copy.header.accepting =
            self.header.accepting.iter().filter_map(|&old| new_state(old)).collect();
        copy.header.acceptance = self.acceptance();
        for (&old, &position) in &self.positions {
            if let Some(state) = new_state(old) {
                copy.place(state, position);
            }
        }
        for old in &self.moves {
            let Some(from) = new_state(old.from) else { continue };
            let Some(to) = new_state(old.to) else { continue };
            let mut read = Vec::new();
            for name in self.input_names(&old.read) {
                read.push(copy.intern_input(&rename_input(name)));
            }
            let pop = copy_stack(&mut copy, &old.pop);
            let push = copy_stack(&mut copy, &old.push);
            copy.moves.push(Move { from, read, pop, to, push });
        }
        Some(copy)
    }
}
