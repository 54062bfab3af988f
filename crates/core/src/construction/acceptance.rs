//! Final state to empty stack, and back. Both need a new bottom marker that the old moves never
//! touch.

use super::{Construction, MachineDraft};
use crate::limit::Limit;
use crate::pda::{Acceptance, Move, Pda, StackSymbol, State};
use crate::say;
use crate::text::Tone;

/// A machine for the same language that accepts in the other way.
pub fn change_acceptance(pda: &Pda) -> Result<Construction, Limit> {
    let mut draft = MachineDraft::new(pda);
    let idea = match pda.acceptance() {
        Acceptance::FinalState => {
            to_empty_stack(&mut draft)?;
            say!(
                "This automaton accepts by final state. The new one will empty its stack exactly \
                 when this one could accept."
            )
        }
        Acceptance::EmptyStack => {
            to_final_state(&mut draft)?;
            say!(
                "This automaton accepts by empty stack. The new one will notice the empty stack, \
                 and go to an accepting state."
            )
        }
    };
    Ok(Construction::new(idea, Vec::new(), draft.into_stage(Vec::new())))
}

fn to_final_state(draft: &mut MachineDraft) -> Result<(), Limit> {
    let end = leave_on_marker(draft, "q_f", "When it shows, the old stack is empty.")?;
    draft.symbols.header.accepting.insert(end);
    draft.symbols.header.acceptance = Acceptance::FinalState;
    let sentence = say!(
        "{} is the only accepting state. The automaton now accepts the same words by final state.",
        draft.symbols.show_state(end).toned(Tone::Accent)
    );
    draft.step("Result", sentence, Vec::new());
    Ok(())
}

/// Gives a machine that accepts by empty stack a bottom marker, which every state may pop to reach
/// a new state named `end_name`. It returns that state, and leaves no state accepting.
/// `marker_reason` is the sentence that says what the marker is for.
pub(super) fn leave_on_marker(
    draft: &mut MachineDraft,
    end_name: &str,
    marker_reason: &str,
) -> Result<State, Limit> {
    let old_states: Vec<State> = draft.symbols.states().collect();
    draft.symbols.header.accepting.clear();
    let marker = add_marker(draft, marker_reason)?;
    let end = draft.symbols.fresh_state(end_name);
    for state in old_states {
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

/// Makes a machine accept by empty stack: every accepting state may go to a new state that drains
/// the stack.
pub(super) fn to_empty_stack(draft: &mut MachineDraft) -> Result<(), Limit> {
    add_marker(draft, "It keeps the stack from running empty by accident.")?;
    let drain = draft.symbols.fresh_state("q_e");
    let shown_drain = draft.symbols.show_state(drain).toned(Tone::Yes);
    for state in draft.symbols.header.accepting.clone() {
        pop_anything(draft, state, drain)?;
        let sentence = say!(
            "{} is accepting, so from there the automaton may pop anything and go to {}.",
            draft.symbols.show_state(state).toned(Tone::Accent),
            &shown_drain
        );
        draft.step("Exits", sentence, Vec::new());
    }

    pop_anything(draft, drain, drain)?;
    let sentence = say!(
        "In {} it reads nothing more, and pops the rest of the stack, the marker too.",
        shown_drain
    );
    draft.step("Emptying", sentence, Vec::new());

    draft.symbols.header.accepting.clear();
    draft.symbols.header.acceptance = Acceptance::EmptyStack;
    let sentence = say!(
        "No state needs to be accepting any more. The automaton now accepts the same words by \
         empty stack."
    );
    draft.step("Emptying", sentence, Vec::new());
    Ok(())
}

/// Adds an ε-move for each stack symbol, which pops it.
fn pop_anything(draft: &mut MachineDraft, from: State, to: State) -> Result<(), Limit> {
    for top in draft.symbols.stack_symbols() {
        draft.add(Move::silent(from, &[top], to, &[]), Tone::Plain)?;
    }
    Ok(())
}

/// Puts a new symbol under the initial stack, in a step that ends with the sentence `reason`.
fn add_marker(draft: &mut MachineDraft, reason: &str) -> Result<StackSymbol, Limit> {
    let old = draft.symbols.header.clone();
    let marker = draft.symbols.fresh_stack_symbol("X_0");
    let shown_marker = draft.symbols.show_stack_symbol(marker).toned(Tone::Accent);
    draft.symbols.header.stack = vec![marker];
    let sentence = if old.stack.is_empty() {
        say!("The stack now starts with a new bottom marker {}. {}", shown_marker, reason)
    } else {
        let start = draft.symbols.fresh_state("p_0");
        draft.symbols.header.start = start;
        let push = [old.stack.as_slice(), &[marker]].concat();
        let added = draft.add(Move::silent(start, &[marker], old.start, &push), Tone::Plain)?;
        say!("A new bottom marker {} goes under the old stack: {}. {}", shown_marker, added, reason)
    };
    draft.step("Marker", sentence, Vec::new());
    Ok(marker)
}
