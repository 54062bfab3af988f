//! A grammar or a pushdown automaton: either describes a context-free language.

use crate::construction::{GrammarToPda, PdaToGrammar, grammar_to_pda, pda_to_grammar};
use crate::grammar::Grammar;
use crate::language::Recogniser;
use crate::limit::Limit;
use crate::names::Names;
use crate::notation::{print_grammar, print_pda};
use crate::pda::Pda;
use crate::tree::Parser;

#[derive(Clone, Debug)]
#[allow(clippy::large_enum_variant, reason = "there are only ever a few of them")]
pub enum Device {
    Grammar(Grammar),
    Pda(Pda),
}

impl Device {
    /// The terminals, or the input symbols.
    pub fn alphabet(&self) -> &Names {
        match self {
            Device::Grammar(grammar) => grammar.terminals(),
            Device::Pda(pda) => pda.inputs(),
        }
    }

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
            Device::Grammar(grammar) => grammar_to_pda(grammar, GrammarToPda::OneState)?.result().to_pda(),
            Device::Pda(pda) => Ok(pda.clone()),
        }
    }

    /// Decides membership. Keep it to try many words.
    pub fn recogniser(&self) -> Recogniser<'_> {
        match self {
            Device::Grammar(grammar) => {
                let parser = Parser::new(grammar);
                Box::new(move |word| parser.accepts(word))
            }
            Device::Pda(pda) => Box::new(|word| pda.accepts(word)),
        }
    }

    /// Text that reads back as this device.
    pub fn print(&self) -> String {
        match self {
            Device::Grammar(grammar) => print_grammar(grammar),
            Device::Pda(pda) => print_pda(pda),
        }
    }
}
