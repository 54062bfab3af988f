//! The words of any language, one length after another.

use super::{Language, SetNotation};
use crate::limit::{LISTED_LENGTH, Limit};
use crate::word_sets::{Set, Slices, WordSets};

/// Gives a language's words one length after another.
pub(super) enum Source {
    Grammar(Slices),
    Sets(SetNotation),
}

impl Source {
    pub fn slice(&mut self, length: usize, sets: &mut WordSets) -> Result<Set, Limit> {
        LISTED_LENGTH.check(length)?;
        match self {
            Source::Grammar(slices) => slices.slice(length, sets),
            Source::Sets(notation) => notation.slice(length, sets),
        }
    }
}

impl Language {
    pub(super) fn source(&self) -> Result<Source, Limit> {
        Ok(match self {
            Language::Device(device) => Source::Grammar(Slices::new(&device.to_grammar()?)),
            Language::Sets(sets) => Source::Sets(sets.clone()),
        })
    }
}
