//! Holds an answer against a reference, as thoroughly as a mark needs.

use super::{Comparison, Departure, Equality, Language, Witness};
use crate::BigUint;
use crate::limit::Limit;
use crate::search::Search;
use crate::standing::Conclusion;

const DENSE_LENGTH: usize = 14;
const SPARSE_LENGTH: usize = 40;
/// A language with this many words of one length is dense.
const MANY_WORDS: u32 = 256;

/// Examines any number of answers against one reference.
#[doc(hidden)]
pub struct Examiner {
    reference: Language,
}

/// How an answer compares with the reference.
#[derive(Clone, Debug)]
#[doc(hidden)]
pub struct Examination {
    /// A word of the reference that the answer lacks.
    pub missing: Option<Witness>,
    /// A word of the answer that the reference lacks.
    pub extra: Option<Witness>,
    /// That they are equal, that they differ, or how far they agree.
    pub conclusion: Conclusion,
    /// The limit that ended the search early, if no difference was found before it.
    pub cut_short_by: Option<Limit>,
}

impl Examination {
    /// Whether a word is known that only one of the two has.
    pub fn has_witness(&self) -> bool {
        self.missing.is_some() || self.extra.is_some()
    }
}

impl Examiner {
    /// Nothing is worked out until an answer comes.
    pub fn new(reference: Language) -> Examiner {
        Examiner { reference }
    }

    /// The language that answers should have.
    pub fn reference(&self) -> &Language {
        &self.reference
    }

    /// The result depends on the two languages alone: not on the clock, nor on earlier answers.
    pub fn examine(&self, answer: &Language) -> Examination {
        if let Some(equality) = Equality::decide(answer, &self.reference) {
            return Examination {
                missing: equality.witness(Departure::Missing).cloned(),
                extra: equality.witness(Departure::Extra).cloned(),
                conclusion: equality.conclusion(),
                cut_short_by: None,
            };
        }
        let mut search = match Comparison::new(answer, &self.reference) {
            Ok(comparison) => Search::new(comparison),
            Err(limit) => {
                let conclusion = Conclusion::unknown("they agree");
                let cut_short_by = Some(limit);
                return Examination { missing: None, extra: None, conclusion, cut_short_by };
            }
        };
        while search.goes_on(usual_bound(&search)) {
            search.advance();
        }
        let witness =
            |departure| search.witness(departure).map(|word| Witness::of_names(word.into()));
        let has_witness = search.first_witness().is_some();
        Examination {
            missing: witness(Departure::Missing),
            extra: witness(Departure::Extra),
            conclusion: search.conclusion(),
            cut_short_by: if has_witness { None } else { search.limit().cloned() },
        }
    }
}

fn usual_bound(search: &Search<Comparison>) -> usize {
    let mut counts = search.findings().iter().flat_map(|difference| &difference.counts);
    let is_dense = counts.any(|count| *count >= BigUint::from(MANY_WORDS));
    if is_dense { DENSE_LENGTH } else { SPARSE_LENGTH }
}
