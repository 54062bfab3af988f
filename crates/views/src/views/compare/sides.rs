//! The two languages that are compared, and what is known of their differences.

use crate::cache::Kept;
use cflab_core::language::{Comparison, Departure, Equality, Language, Witness};
use cflab_core::search::Search;
use cflab_core::standing::Conclusion;

pub struct Sides<'a> {
    /// The user's language, which the sentences call “yours”.
    pub answer: Side<'a>,
    pub reference: Side<'a>,
}

pub struct Side<'a> {
    pub language: Kept<Language>,
    /// The text that the language was read from. `None` for the hidden reference of an exercise.
    pub text: Option<&'a str>,
}

impl Sides<'_> {
    /// The answer and the reference, as a key for the cache.
    pub fn key(&self) -> (Kept<Language>, Kept<Language>) {
        (self.answer.language.clone(), self.reference.language.clone())
    }
}

/// What the two methods have found. A search by length works for all languages. Where equality can
/// be decided, the decision covers every length.
pub struct Findings<'a> {
    pub search: &'a Search<Comparison>,
    /// The search will go on in the next frame.
    pub is_searching: bool,
    pub decision: Option<&'a Equality>,
}

impl Findings<'_> {
    /// Whether a word is known that only one of the two has.
    pub fn has_witness(&self) -> bool {
        self.search.first_witness().is_some()
            || self.decision.and_then(Equality::first_witness).is_some()
    }

    /// Whether the conclusion may still change.
    pub fn is_open(&self) -> bool {
        self.is_searching && self.decision.is_none()
    }

    pub fn conclusion(&self) -> Conclusion {
        match self.decision {
            Some(decision) => decision.conclusion(),
            None => self.search.conclusion(),
        }
    }

    /// A shortest missing or extra word, as the decision found it. It may be far longer than the
    /// search has come.
    pub fn decided_witness(&self, departure: Departure) -> Option<&Witness> {
        self.decision?.witness(departure)
    }

    /// The conclusion that no word is missing, or none is extra, as far as is known. `None` if
    /// there is such a word.
    pub fn absence(&self, departure: Departure) -> Option<Conclusion> {
        match self.decision {
            Some(decision) => decision.absence(departure),
            None => self.search.absence(departure),
        }
    }
}
