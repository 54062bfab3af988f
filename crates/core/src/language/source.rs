//! The words of any language, one length after another.

use super::machine_grammar::MachineGrammar;
use super::{Language, SetNotation};
use crate::device::Device;
use crate::grammar::Grammar;
use crate::limit::{LISTED_LENGTH, Limit, MACHINE_RULES};
use crate::word_sets::{Set, Slices, WordSets};

/// Gives a language's words one length after another.
pub(super) enum Source {
    Grammar(Slices),
    Sets(SetNotation),
}

impl Source {
    /// A machine is converted to a grammar first, which can pass a limit.
    pub fn of(language: &Language) -> Result<Source, Limit> {
        match language {
            Language::Device(Device::Grammar(grammar)) => Ok(Source::of_grammar(grammar)),
            Language::Device(Device::Pda(pda)) => {
                Ok(Source::of_grammar(&MachineGrammar::new(pda, MACHINE_RULES.most).whole()?))
            }
            Language::Sets(sets) => Ok(Source::Sets(sets.clone())),
        }
    }

    pub fn of_grammar(grammar: &Grammar) -> Source {
        Source::Grammar(Slices::new(grammar))
    }

    /// The words of this length. Lengths must be asked for in turn, from 0, and always with the
    /// same `sets`.
    pub fn slice(&mut self, length: usize, sets: &mut WordSets) -> Result<Set, Limit> {
        LISTED_LENGTH.check(length)?;
        match self {
            Source::Grammar(slices) => slices.slice(length, sets),
            Source::Sets(notation) => notation.slice(length, sets),
        }
    }

    /// As [`Source::slice`], but it uses no words that were listed before. So the work that it
    /// counts is always the same.
    pub fn fresh_slice(&mut self, length: usize, sets: &mut WordSets) -> Result<Set, Limit> {
        LISTED_LENGTH.check(length)?;
        match self {
            Source::Grammar(slices) => slices.slice(length, sets),
            Source::Sets(notation) => notation.fresh_slice(length, sets),
        }
    }
}
