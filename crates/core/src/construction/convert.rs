//! A device of the other kind, for callers that want the result without the trace.

use super::{GrammarToPda, PdaToGrammar, grammar_to_pda, pda_to_grammar};
use crate::device::Device;
use crate::grammar::Grammar;
use crate::limit::Limit;
use crate::pda::Pda;

impl Device {
    /// A grammar for the same language.
    pub fn to_grammar(&self) -> Result<Grammar, Limit> {
        match self {
            Device::Grammar(grammar) => Ok(grammar.clone()),
            Device::Pda(pda) => pda_to_grammar(pda, PdaToGrammar::Triples)?.result().to_grammar(),
        }
    }

    /// A machine for the same language.
    pub fn to_pda(&self) -> Result<Pda, Limit> {
        match self {
            Device::Grammar(grammar) => {
                grammar_to_pda(grammar, GrammarToPda::OneState)?.result().to_pda()
            }
            Device::Pda(pda) => Ok(pda.clone()),
        }
    }
}
