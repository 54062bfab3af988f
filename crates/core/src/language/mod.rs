//! Languages as sets of words: listing, counting and comparing them.

mod comparison;
mod slices;
mod word_sets;

pub use comparison::{Comparison, Difference};
pub(crate) use slices::Slices;
pub(crate) use word_sets::WordSets;

use crate::grammar::Grammar;
use crate::limit::{LISTED_WORDS, Limit};
use num_bigint::BigUint;

/// The words of one length.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Level {
    pub length: usize,
    pub count: BigUint,
    /// The first of them in alphabetical order, each as the names of its symbols.
    pub words: Vec<Vec<String>>,
}

/// Goes through a language by length, from 0.
pub struct Listing {
    sets: WordSets,
    slices: Slices,
    length: usize,
}

impl Listing {
    pub fn new(grammar: &Grammar) -> Listing {
        Listing { sets: WordSets::default(), slices: Slices::new(grammar), length: 0 }
    }

    /// Counts the words of the next length, and lists up to `most` of them.
    pub fn next_level(&mut self, most: usize) -> Result<Level, Limit> {
        let length = self.length;
        let slice = self.slices.slice(length, &mut self.sets)?;
        self.length += 1;
        let count = self.sets.size(slice);
        LISTED_WORDS.check(usize::try_from(&count).unwrap_or(usize::MAX).min(most))?;
        Ok(Level { length, count, words: self.sets.first_words(slice, most) })
    }
}
