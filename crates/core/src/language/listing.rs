//! Counts and lists the words of a language.

use super::Language;
use super::source::Source;
use crate::grammar::Grammar;
use crate::limit::{LISTED_SYMBOLS, Limit};
use crate::word_sets::WordSets;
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
    next_length: usize,
    /// The number of symbols in all the words listed so far, which the caller may be holding.
    listed_symbols: usize,
}

impl Listing {
    fn of_source(source: Source) -> Listing {
        Listing { sets: WordSets::default(), source, next_length: 0, listed_symbols: 0 }
    }

    /// As [`Listing::of`]; a grammar needs no conversion, so it cannot fail.
    pub fn new(grammar: &Grammar) -> Listing {
        Listing::of_source(Source::of_grammar(grammar))
    }

    /// A machine is converted to a grammar first, which can pass a limit.
    pub fn of(language: &Language) -> Result<Listing, Limit> {
        Ok(Listing::of_source(Source::of(language)?))
    }

    /// Counts the words of the next length, and lists up to `most` of them.
    pub fn next_level(&mut self, most: usize) -> Result<Level, Limit> {
        let length = self.next_length;
        let slice = self.source.slice(length, &mut self.sets)?;
        self.next_length += 1;
        let count = self.sets.size(slice);

        // The limit is checked before the words are spelled out.
        let word_count = usize::try_from(&count).unwrap_or(usize::MAX).min(most);
        self.listed_symbols = self.listed_symbols.saturating_add(word_count.saturating_mul(length));
        LISTED_SYMBOLS.check(self.listed_symbols)?;
        Ok(Level { length, count, words: self.sets.first_words(slice, most) })
    }
}
