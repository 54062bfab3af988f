//! An operand as the machine that the constructions on machines start from.

use crate::construction::{GrammarToPda, change_acceptance, grammar_to_pda};
use crate::device::Device;
use crate::limit::Limit;
use crate::pda::{Acceptance, Move, Pda, State};

/// The operand as a machine that accepts by final state and reads a symbol at a time, with its
/// caption. If the result `pauses` the machine, one that always pops keeps something on its stack
/// for those moves to pop.
pub(super) fn prepared(operand: &Device, pauses: bool) -> Result<(String, Pda), Limit> {
    let (mut title, mut pda) = match operand {
        Device::Grammar(grammar) => (
            "The grammar, as a PDA",
            grammar_to_pda(grammar, GrammarToPda::ThreeStates)?.result().to_pda()?,
        ),
        Device::Pda(pda) if pda.acceptance() == Acceptance::EmptyStack => {
            ("The PDA, by final state", change_acceptance(pda)?.result().to_pda()?)
        }
        Device::Pda(pda) => ("The PDA", pda.clone()),
    };
    if pauses && always_pops_one(&pda) && !keeps_bottom(&pda) {
        if matches!(operand, Device::Pda(own) if own.acceptance() == Acceptance::EmptyStack) {
            keep_marker(&mut pda);
        } else {
            add_marker(&mut pda);
            title = "The PDA, with a bottom marker";
        }
    }
    Ok((title.to_owned(), pda.reading_singly()))
}

/// The model of the books that begin with one symbol on the stack.
fn always_pops_one(pda: &Pda) -> bool {
    pda.initial_stack().len() == 1
        && pda.moves.iter().all(|own| own.pop.len() == 1 && own.read.len() <= 1)
}

fn keeps_bottom(pda: &Pda) -> bool {
    let bottom = pda.initial_stack();
    pda.moves.iter().all(|own| own.pop != bottom || own.push.ends_with(bottom))
}

/// The moves that accept on seeing the bottom marker put it back.
fn keep_marker(pda: &mut Pda) {
    let marker = pda.initial_stack().to_vec();
    for exit in pda.moves.iter_mut().filter(|own| own.pop == marker && own.push.is_empty()) {
        exit.push.clone_from(&marker);
    }
}

fn add_marker(pda: &mut Pda) {
    let (marker, start) = (pda.fresh_stack_symbol("X_0"), pda.fresh_state("p_0"));
    let push = [pda.initial_stack(), &[marker]].concat();
    pda.moves.insert(0, Move::silent(start, &[marker], pda.start(), &push));
    (pda.header.start, pda.header.stack) = (start, vec![marker]);
}

/// The moves by which a machine stays as it is, in its own model.
pub(super) fn pauses(pda: &Pda, state: State) -> Vec<Move> {
    if always_pops_one(pda) {
        pda.stack_symbols().map(|top| Move::silent(state, &[top], state, &[top])).collect()
    } else {
        vec![Move::silent(state, &[], state, &[])]
    }
}
