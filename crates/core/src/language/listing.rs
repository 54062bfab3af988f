//! Counts and lists the words of a language.

use super::Language;
use super::source::Source;
use crate::grammar::Grammar;
use crate::limit::{LISTED_SYMBOLS, Limit};
use crate::word_sets::{Slices, WordSets};
use num_bigint::BigUint;

/// The words of one length.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Level {
    /// The number of symbols in each word.
    pub length: usize,
    /// How many words of this length the language has, listed or not.
    pub count: BigUint,
    /// The first of them in alphabetical order, each as the names of its symbols.
    pub words: Vec<Vec<String>>,
}

/// Goes through a language by length, from 0.
pub struct Listing {
    sets: WordSets,
    source: Source,
    length: usize,
    /// In all the words listed so far, which the caller may be holding.
    symbols: usize,
}

impl Listing {
    /// As [`Listing::of`]; a grammar needs no conversion, so it cannot fail.
    pub fn new(grammar: &Grammar) -> Listing {
        Listing {
            sets: WordSets::default(),
            source: Source::Grammar(Slices::new(grammar)),
            length: 0,
            symbols: 0,
        }
    }

    /// A machine is converted to a grammar first, which can pass a limit.
    pub fn of(language: &Language) -> Result<Listing, Limit> {
        Ok(Listing { sets: WordSets::default(), source: language.source()?, length: 0, symbols: 0 })
    }

    /// Counts the words of the next length, and lists up to `most` of them.
    pub fn next_level(&mut self, most: usize) -> Result<Level, Limit> {
        let length = self.length;
        let slice = self.source.slice(length, &mut self.sets)?;
        self.length += 1;
        let count = self.sets.size(slice);
        let listed = usize::try_from(&count).unwrap_or(usize::MAX).min(most);
        self.symbols = self.symbols.saturating_add(listed.saturating_mul(length));
        LISTED_SYMBOLS.check(self.symbols)?;
        Ok(Level { length, count, words: self.sets.first_words(slice, most) })
    }
}
