//! A grammar or a pushdown automaton: either describes a context-free language.

use crate::grammar::Grammar;
use crate::names::Names;
use crate::pda::Pda;

/// A grammar or a PDA: either of the two descriptions of a context-free language.
#[derive(Clone, Debug)]
#[allow(clippy::large_enum_variant, reason = "there are only ever a few of them")]
pub enum Device {
    /// It generates the words.
    Grammar(Grammar),
    /// It accepts the words.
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
}
