//! PDA to grammar: normalise, move the states into the stack symbols, then read the moves as rules.

use super::Construction;
use super::moves_as_rules::moves_as_rules;
use super::normalise::normalise;
use super::one_state::one_state;
use super::short_names::short_names;
use crate::device::Device;
use crate::limit::Limit;
use crate::pda::Pda;
use crate::say;

/// Where [`pda_to_grammar`] stops.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum PdaToGrammar {
    /// At the machine with one state.
    OneState,
    /// At the grammar with variables `[p,Z,q]`.
    Triples,
    /// At the same grammar with variables `A`, `B`, ….
    ShortNames,
}

/// Converts a machine by the triple construction, as far as `goal`. Each stage keeps the language.
pub fn pda_to_grammar(pda: &Pda, goal: PdaToGrammar) -> Result<Construction, Limit> {
    let idea = say!(
        "An automaton with one state is a grammar in disguise. So make the moves simple, then \
         move the states into the stack."
    );
    let normalised = normalise(pda)?;
    let mut machine = normalised.machine();
    let mut construction = Construction::new(idea, Vec::new(), normalised.into_stage(Vec::new()));

    if machine.state_count() > 1 {
        let draft = one_state(&machine)?;
        let input = ("Automaton".to_owned(), Device::Pda(machine));
        machine = draft.machine();
        construction.push(draft.into_stage(vec![input]));
    }
    if goal == PdaToGrammar::OneState {
        return Ok(construction);
    }

    let draft = moves_as_rules(&machine)?;
    let grammar = draft.grammar();
    let input = ("One-state automaton".to_owned(), Device::Pda(machine));
    construction.push(draft.into_stage(vec![input]));
    if goal == PdaToGrammar::ShortNames {
        construction.push(short_names(grammar)?);
    }
    Ok(construction)
}
