//! Final state to empty stack, and back. Both need a new bottom marker that the old moves never
//! touch.

use super::{Construction, MachineDraft};
use crate::limit::Limit;
use crate::pda::{Acceptance, Move, Pda, StackSymbol, State};
use crate::say;
use crate::text::{Text, Tone};

/// A machine for the same language that accepts in the other way.
pub fn change_acceptance(pda: &Pda) -> Result<Construction, Limit> {
    let mut draft = MachineDraft::new(pda);
    let idea = if pda.acceptance() == Acceptance::FinalState {
        to_empty_stack(&mut draft)?;
        say!(
            "This automaton accepts by final state. The new one will empty its stack exactly when \
             this one could accept."
        )
    } else {
        let reason = "When it shows, the old stack is empty.";
        let end = leave_on_marker(&mut draft, "q_f", reason)?;
        draft.symbols.header.accepting.clear();
        draft.symbols.header.accepting.insert(end);
        draft.symbols.header.acceptance = Acceptance::FinalState;
        let name = draft.symbols.show_state(end).toned(Tone::Accent);
        draft.step(
            "Result",
            say!(
                "{} is the only accepting state. The automaton now accepts the same words by \
                 final state.",
                name
            ),
            Vec::new(),
        );
        say!(
            "This automaton accepts by empty stack. The new one will notice the empty stack, and \
             go to an accepting state."
        )
    };
    Ok(Construction::new(idea, Vec::new(), draft.into_stage(Vec::new())))
}

fn add_marker(draft: &mut MachineDraft, reason: &str) -> Result<StackSymbol, Limit> {
    let old = draft.symbols.header.clone();
    let marker = draft.symbols.fresh_stack_symbol("X_0");
    let shown = draft.symbols.show_stack_symbol(marker).toned(Tone::Accent);
    draft.symbols.header.stack = vec![marker];
    let sentence = if old.stack.is_empty() {
        say!("The stack now starts with a new bottom marker {}. {}", shown, reason)
    } else {
        let start = draft.symbols.fresh_state("p_0");
        draft.symbols.header.start = start;
        let push = [&old.stack[..], &[marker]].concat();
        let added = draft.add(Move::silent(start, &[marker], old.start, &push), Tone::Plain)?;
        say!("A new bottom marker {} goes under the old stack: {}. {}", shown, added, reason)
    };
    draft.step("Marker", sentence, Vec::new());
    Ok(marker)
}

/// Gives a machine that accepts by empty stack a marker, which every state may pop to reach one new
/// state.
pub(super) fn leave_on_marker(
    draft: &mut MachineDraft,
    name: &str,
    reason: &str,
) -> Result<State, Limit> {
    let states: Vec<State> = draft.symbols.states().collect();
    draft.symbols.header.accepting.clear();
    let marker = add_marker(draft, reason)?;
    let end = draft.symbols.fresh_state(name);
    for state in states {
        let added = draft.add(Move::silent(state, &[marker], end, &[]), Tone::Plain)?;
        let sentence = say!(
            "If the marker is on top in {}, the old stack is empty: {}.",
            draft.symbols.show_state(state),
            added
        );
        draft.step("Exits", sentence, Vec::new());
    }
    Ok(end)
}

pub(super) fn to_empty_stack(draft: &mut MachineDraft) -> Result<(), Limit> {
    add_marker(draft, "It keeps the stack from running empty by accident.")?;
    let drain = draft.symbols.fresh_state("q_e");
    let symbols: Vec<StackSymbol> = draft.symbols.stack_symbols().collect();
    let add_pops = |draft: &mut MachineDraft, from: State| {
        symbols.iter().try_for_each(|&top| {
            draft.add(Move::silent(from, &[top], drain, &[]), Tone::Plain).map(drop)
        })
    };
    let name = draft.symbols.show_state(drain).toned(Tone::Yes);
    for state in draft.symbols.header.accepting.clone() {
        add_pops(draft, state)?;
        let state = draft.symbols.show_state(state).toned(Tone::Accent);
        draft.step(
            "Exits",
            say!(
                "{} is accepting, so from there the automaton may pop anything and go to {}.",
                state,
                &name
            ),
            Vec::new(),
        );
    }
    add_pops(draft, drain)?;
    draft.step(
        "Emptying",
        say!("In {} it reads nothing more, and pops the rest of the stack, the marker too.", name),
        Vec::new(),
    );
    draft.symbols.header.accepting.clear();
    draft.symbols.header.acceptance = Acceptance::EmptyStack;
    let sentence: Text = say!(
        "No state needs to be accepting any more. The automaton now accepts the same words by \
         empty stack."
    );
    draft.step("Emptying", sentence, Vec::new());
    Ok(())
}
