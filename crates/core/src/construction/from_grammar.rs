//! Grammar to PDA, in each of the shapes that books use.

use super::{Construction, bottom_up, top_down};
use crate::device::Device;
use crate::grammar::Grammar;
use crate::limit::Limit;

/// The shape of the machine that [`grammar_to_pda`] builds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum GrammarToPda {
    /// One state, accepting by empty stack.
    OneState,
    /// Three states and a bottom marker, accepting by final state.
    ThreeStates,
    /// The same states, but it shifts and reduces, and so guesses a rightmost derivation in
    /// reverse.
    BottomUp,
}

/// A machine for the grammar's language. Its input symbols are the grammar's terminals, under the
/// same numbers.
pub fn grammar_to_pda(grammar: &Grammar, shape: GrammarToPda) -> Result<Construction, Limit> {
    let draft = match shape {
        GrammarToPda::OneState => top_down::with_one_state(grammar)?,
        GrammarToPda::ThreeStates => top_down::with_three_states(grammar)?,
        GrammarToPda::BottomUp => bottom_up::shift_reduce(grammar)?,
    };
    let idea = if shape == GrammarToPda::BottomUp { bottom_up::IDEA } else { top_down::IDEA };
    let input = ("Grammar".to_owned(), Device::Grammar(grammar.clone()));
    Ok(Construction::new(idea.into(), Vec::new(), draft.into_stage(vec![input])))
}
