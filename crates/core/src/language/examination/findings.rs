//! What an examination has found, and how that is told.

use crate::language::equivalence::proved_difference;
use crate::language::{Departure, Equality, Witness};
use crate::limit::Limit;
use crate::say;
use crate::standing::{Bound, Conclusion};
use crate::text::counted;

/// A word, as the names of its symbols.
pub(super) type Spelling = Vec<String>;

/// How an answer compares with the reference.
#[derive(Clone, Debug, PartialEq, Eq)]
#[doc(hidden)]
pub struct Examination {
    /// A word of the reference that the answer lacks. It need not be a shortest one.
    pub missing: Option<Witness>,
    /// A word of the answer that the reference lacks. It need not be a shortest one.
    pub extra: Option<Witness>,
    /// That they are equal, that they differ, or how far they agree.
    pub conclusion: Conclusion,
    /// The limit that left the check clearly weaker than usual, if nothing was proved. That is so
    /// if not all short words were compared, if a rule or move of the answer went untried, or if
    /// there was work left for only a few longer words.
    pub cut_short_by: Option<Limit>,
    /// The length up to which all words were compared. A proof goes beyond it.
    pub reached: Option<usize>,
    /// On how many longer words the two were seen to agree.
    pub longer_words: usize,
}

impl Examination {
    /// Whether a word is known that only one of the two has.
    pub fn has_witness(&self) -> bool {
        self.missing.is_some() || self.extra.is_some()
    }
}

/// What is known so far.
#[derive(Default)]
pub(super) struct Findings {
    missing: Option<Witness>,
    extra: Option<Witness>,
    /// All words that are shorter than this were compared.
    pub next_length: usize,
    pub longer_words: usize,
    pub cut_short_by: Option<Limit>,
}

impl Findings {
    pub fn witness(&self, departure: Departure) -> Option<&Witness> {
        match departure {
            Departure::Missing => self.missing.as_ref(),
            Departure::Extra => self.extra.as_ref(),
        }
    }

    /// Keeps the first word of each kind.
    pub fn note(&mut self, departure: Departure, word: Spelling) {
        let witness = match departure {
            Departure::Missing => &mut self.missing,
            Departure::Extra => &mut self.extra,
        };
        witness.get_or_insert_with(|| Witness::of_names(word));
    }

    pub fn has_witness(&self) -> bool {
        self.missing.is_some() || self.extra.is_some()
    }

    pub fn has_both_witnesses(&self) -> bool {
        self.missing.is_some() && self.extra.is_some()
    }

    pub fn decided_by(self, equality: &Equality) -> Examination {
        Examination {
            missing: equality.witness(Departure::Missing).cloned(),
            extra: equality.witness(Departure::Extra).cloned(),
            conclusion: equality.conclusion(),
            cut_short_by: None,
            ..self.concluded()
        }
    }

    pub fn concluded(self) -> Examination {
        Examination {
            conclusion: self.conclusion(),
            cut_short_by: if self.has_witness() { None } else { self.cut_short_by },
            reached: self.next_length.checked_sub(1),
            longer_words: self.longer_words,
            missing: self.missing,
            extra: self.extra,
        }
    }

    fn conclusion(&self) -> Conclusion {
        if self.has_witness() {
            return proved_difference(|departure| self.witness(departure).map(Witness::show));
        }
        let Some(reached) = self.next_length.checked_sub(1) else {
            return Conclusion::unknown("they agree");
        };
        let remark = if self.longer_words == 0 {
            say!("Longer words have not been compared.")
        } else {
            let words = counted(self.longer_words, "longer word", "longer words");
            say!("They also agree on a sample of {}.", words)
        };
        Conclusion::checked("They agree on all words", Bound::Length(reached)).remarking(remark)
    }
}
