//! The two languages that are compared, and what is known of their differences.

use crate::cache::Kept;
use cflab_core::language::{Comparison, Departure, Equality, Examination, Language, Witness};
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

/// What the three methods have found. A search by length works for all languages. Where equality
/// can be decided, the decision covers every length. Elsewhere an examination tries longer words.
pub struct Findings<'a> {
    pub search: &'a Search<Comparison>,
    /// The search will go on in the next frame.
    pub is_searching: bool,
    pub decision: Option<&'a Equality>,
    pub examination: Option<&'a Examination>,
}

impl Findings<'_> {
    /// Whether the conclusion may still change.
    pub fn is_open(&self) -> bool {
        self.is_searching && self.decision.is_none()
    }

    pub fn conclusion(&self) -> Conclusion {
        if let Some(decision) = self.decision {
            return decision.conclusion();
        }
        match self.examination {
            Some(examination)
                if examination.has_witness() && self.search.first_witness().is_none() =>
            {
                examination.conclusion.clone()
            }
            _ => self.search.conclusion(),
        }
    }

    /// A missing or extra word that the decision or the examination has found. It may be far longer
    /// than the search has come.
    pub fn longer_witness(&self, departure: Departure) -> Option<&Witness> {
        if let Some(decision) = self.decision {
            return decision.witness(departure);
        }
        let examination = self.examination?;
        match departure {
            Departure::Missing => examination.missing.as_ref(),
            Departure::Extra => examination.extra.as_ref(),
        }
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
