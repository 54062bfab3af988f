//! The search for a shortest word with two parse trees. Ambiguity is undecidable, so it goes length
//! by length.

use crate::budget::Budget;
use crate::grammar::Grammar;
use crate::limit::Limit;
use crate::word_sets::{Set, Slices, WordSets};

/// Looks for a word with two parse trees, shortest first. Finding none up to some length proves
/// nothing.
pub struct AmbiguitySearch {
    /// The store for sets of words. It notes each word that is derived more than once.
    sets: WordSets,
    /// Builds the slice of the language for a length: the set of its words of that length.
    slices: Slices,
    /// The length that is looked at next.
    length: usize,
    has_met_a_word: bool,
}

impl AmbiguitySearch {
    /// Nothing is searched until [`AmbiguitySearch::next_length`] is called.
    pub fn new(grammar: &Grammar) -> AmbiguitySearch {
        AmbiguitySearch {
            slices: Slices::new(grammar),
            sets: WordSets::telling_repeats(),
            length: 0,
            has_met_a_word: false,
        }
    }

    /// A search that reaches its limit after so many steps of work.
    pub(crate) fn within(grammar: &Grammar, steps: u64) -> AmbiguitySearch {
        let mut search = AmbiguitySearch::new(grammar);
        search.sets.budget = Budget::new(steps);
        search
    }

    /// Whether the language has a word of one of the lengths so far.
    pub(crate) fn has_met_a_word(&self) -> bool {
        self.has_met_a_word
    }

    /// Looks at all words of the next length, beginning with 0, and returns the first ambiguous
    /// one.
    pub fn next_length(&mut self) -> Result<Option<Vec<String>>, Limit> {
        let slice = self.slices.slice(self.length, &mut self.sets)?;
        self.length += 1;
        self.has_met_a_word |= slice != Set::NONE;
        Ok(self.sets.first_repeated(slice))
    }
}
