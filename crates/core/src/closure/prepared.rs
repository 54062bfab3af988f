//! An operand as the machine that the constructions on machines start from.

use crate::construction::{GrammarToPda, change_acceptance, grammar_to_pda};
use crate::device::Device;
use crate::limit::Limit;
use crate::pda::{Acceptance, Move, Pda, State};

/// An operand as a machine that accepts by final state and reads a symbol at a time.
pub(super) struct Prepared {
    caption: &'static str,
    pub pda: Pda,
}

impl Prepared {
    pub fn new(operand: &Device) -> Result<Prepared, Limit> {
        let (caption, pda) = by_final_state(operand)?;
        Ok(Prepared { caption, pda: pda.reading_singly() })
    }

    /// As [`Prepared::new`], for a construction that makes the machine [pause](pauses). If every
    /// move pops a symbol, a pause does too, so a bottom marker must keep the stack from running
    /// empty.
    pub fn for_pausing(operand: &Device) -> Result<Prepared, Limit> {
        let (mut caption, mut pda) = by_final_state(operand)?;
        if pda.always_pops_one() && !keeps_bottom(&pda) {
            if let Device::Pda(given) = operand
                && given.acceptance() == Acceptance::EmptyStack
            {
                // The change to final state has given it a marker already.
                keep_marker(&mut pda);
            } else {
                add_marker(&mut pda);
                caption = "The PDA, with a bottom marker";
            }
        }
        Ok(Prepared { caption, pda: pda.reading_singly() })
    }

    /// The machine as an input of a stage.
    pub fn to_input(&self) -> (String, Device) {
        (self.caption.to_owned(), Device::Pda(self.pda.clone()))
    }
}

/// A machine that accepts the operand's language by final state, with its caption.
fn by_final_state(operand: &Device) -> Result<(&'static str, Pda), Limit> {
    match operand {
        Device::Grammar(grammar) => {
            let construction = grammar_to_pda(grammar, GrammarToPda::ThreeStates)?;
            Ok(("The grammar, as a PDA", construction.result().to_pda()?))
        }
        Device::Pda(pda) if pda.acceptance() == Acceptance::EmptyStack => {
            let construction = change_acceptance(pda)?;
            Ok(("The PDA, by final state", construction.result().to_pda()?))
        }
        Device::Pda(pda) => Ok(("The PDA", pda.clone())),
    }
}

/// Whether each move that pops the initial stack symbol puts it back at the bottom.
fn keeps_bottom(pda: &Pda) -> bool {
    let bottom = pda.initial_stack();
    pda.moves.iter().all(|transition| transition.pop != bottom || transition.push.ends_with(bottom))
}

/// Makes the moves that accept on seeing the bottom marker put it back.
fn keep_marker(pda: &mut Pda) {
    let marker = pda.initial_stack().to_vec();
    for transition in &mut pda.moves {
        if transition.pop == marker && transition.push.is_empty() {
            transition.push.clone_from(&marker);
        }
    }
}

/// Puts a new symbol under the initial stack, by a first move from a new start state.
fn add_marker(pda: &mut Pda) {
    let marker = pda.fresh_stack_symbol("X_0");
    let start = pda.fresh_state("p_0");
    let push = [pda.initial_stack(), &[marker]].concat();
    pda.moves.insert(0, Move::silent(start, &[marker], pda.start(), &push));
    pda.header.start = start;
    pda.header.stack = vec![marker];
}

/// The ε-moves by which a machine pauses in `state`, changing nothing. If all its moves pop one
/// symbol, these keep to that convention: there is one for each symbol, which pops it and puts it
/// back.
pub(super) fn pauses(pda: &Pda, state: State) -> Vec<Move> {
    if pda.always_pops_one() {
        pda.stack_symbols().map(|top| Move::silent(state, &[top], state, &[top])).collect()
    } else {
        vec![Move::silent(state, &[], state, &[])]
    }
}
