//! What the search for a difference between two languages shows.

use super::{Comparison, Difference};
use crate::limit::Limit;
use crate::names::Names;
use crate::say;
use crate::search::{ByLength, Search};
use crate::standing::Conclusion;
use crate::text::{Text, Tone};
use crate::word::Word;

/// How the first language of a [`Comparison`] departs from the second, which is the reference.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Departure {
    /// It lacks a word of the reference.
    Missing,
    /// It has a word that the reference lacks.
    Extra,
}

impl Departure {
    /// Both ways, in the order in which they are reported.
    pub const BOTH: [Departure; 2] = [Departure::Missing, Departure::Extra];

    /// The first word of one length that departs in this way.
    fn word(self, difference: &Difference) -> Option<&[String]> {
        let [extra, missing] = &difference.only_in;
        match self {
            Departure::Missing => missing.as_deref(),
            Departure::Extra => extra.as_deref(),
        }
    }
}

impl ByLength for Comparison {
    type Finding = Difference;

    fn look_further(&mut self) -> Result<Difference, Limit> {
        self.next_length()
    }

    /// Once both a missing and an extra word are found, longer words add nothing.
    fn is_settled(findings: &[Difference]) -> bool {
        let has_witness = |departure: Departure| {
            findings.iter().any(|difference| departure.word(difference).is_some())
        };
        has_witness(Departure::Missing) && has_witness(Departure::Extra)
    }
}

impl Search<Comparison> {
    /// A shortest word that departs in this way, among the lengths so far.
    pub fn witness(&self, departure: Departure) -> Option<&[String]> {
        self.findings().iter().find_map(|difference| departure.word(difference))
    }

    /// A shortest word in just one of the two, among the lengths so far.
    pub fn first_witness(&self) -> Option<(Departure, &[String])> {
        let difference = self.findings().iter().find(|difference| !difference.agrees())?;
        Departure::BOTH
            .into_iter()
            .find_map(|departure| Some((departure, departure.word(difference)?)))
    }

    /// The conclusion that no word departs in this way, as far as the search got; `None` if some
    /// word does.
    #[doc(hidden)]
    pub fn absence(&self, departure: Departure) -> Option<Conclusion> {
        match self.witness(departure) {
            Some(_) => None,
            None => Some(self.so_far("None", "there is one")),
        }
    }

    /// A difference is proved by its word. Agreement is only ever checked.
    pub fn conclusion(&self) -> Conclusion {
        if self.first_witness().is_none() {
            return self
                .so_far("They agree on all words", "they agree")
                .remarking("Longer words have not been compared.");
        }
        proved_difference(|departure| self.witness(departure).map(show_names))
    }
}

/// That the languages differ, with the witnesses. There must be one of at least one kind.
pub(super) fn proved_difference(show_witness: impl Fn(Departure) -> Option<Text>) -> Conclusion {
    let mut faults = Vec::new();
    for departure in Departure::BOTH {
        let Some(word) = show_witness(departure) else { continue };
        let fault = match departure {
            Departure::Missing => "is missing",
            Departure::Extra => "should not be there",
        };
        faults.push(say!("{} {}", word.toned(Tone::No), fault));
    }
    Conclusion::proved(say!("The languages differ: {}", Text::list(faults, "and")))
}

/// Typesets a word that may hold symbols of either language. It gets gaps if a symbol has a name of
/// several letters, like `id`.
#[doc(hidden)]
pub fn show_names(names: &[String]) -> Text {
    let mut alphabet = Names::default();
    for name in names {
        alphabet.intern(name);
    }
    Word::from_names(names, &alphabet).show()
}
