//! The search for a shortest word with two parse trees. Ambiguity is undecidable, so it goes length
//! by length.

use crate::grammar::Grammar;
use crate::limit::Limit;
use crate::word_sets::{Slices, WordSets};

/// Looks for a word with two parse trees, shortest first. Finding none up to some length proves
/// nothing.
pub struct AmbiguitySearch {
    /// The store for sets of words. It notes each word that is derived more than once.
    sets: WordSets,
    /// Builds the slice of the language for a length: the set of its words of that length.
    slices: Slices,
    /// The length that is looked at next.
    length: usize,
}

impl AmbiguitySearch {
    /// Nothing is searched until [`AmbiguitySearch::next_length`] is called.
    pub fn new(grammar: &Grammar) -> AmbiguitySearch {
        AmbiguitySearch {
            slices: Slices::new(grammar),
            sets: WordSets::telling_repeats(),
            length: 0,
        }
    }

    /// Looks at all words of the next length, beginning with 0, and returns the first ambiguous
    /// one.
    pub fn next_length(&mut self) -> Result<Option<Vec<String>>, Limit> {
        let slice = self.slices.slice(self.length, &mut self.sets)?;
        self.length += 1;
        Ok(self.sets.first_repeated(slice))
    }
}
