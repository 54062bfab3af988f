//! Compares two languages length by length. That can find a word in which they differ, but never
//! proves them equal.

use super::Language;
use super::source::Source;
use crate::grammar::Grammar;
use crate::limit::Limit;
use crate::word_sets::{Set, WordSets};
use num_bigint::BigUint;

/// How many words of each kind a [`Difference`] lists.
const FEW: usize = 3;

/// How two languages compare at one length.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Difference {
    /// The number of symbols in the words that were compared.
    pub length: usize,
    /// The number of words in each.
    pub counts: [BigUint; 2],
    /// For each, the first word that the other lacks.
    pub only_in: [Option<Vec<String>>; 2],
    /// For each, the first few such words.
    pub few_only_in: [Vec<Vec<String>>; 2],
    /// The first few words that are in both.
    pub common: Vec<Vec<String>>,
}

impl Difference {
    /// Whether both have the same words of this length.
    pub fn agrees(&self) -> bool {
        self.only_in == [None, None]
    }
}

/// Compares two languages, one length after another.
///
/// Words come from the two languages themselves, not from all strings, so sparse languages are
/// compared far.
pub struct Comparison {
    sets: WordSets,
    first: Source,
    second: Source,
    next_length: usize,
    /// The words that each has at the length that was compared last.
    latest: [Set; 2],
}

impl Comparison {
    fn of_sources(first: Source, second: Source) -> Comparison {
        let sets = WordSets::default();
        Comparison { sets, first, second, next_length: 0, latest: [Set::NONE; 2] }
    }

    /// As [`Comparison::new`]; grammars need no conversion, so it cannot fail.
    pub fn of_grammars(first: &Grammar, second: &Grammar) -> Comparison {
        Comparison::of_sources(Source::of_grammar(first), Source::of_grammar(second))
    }

    /// Symbols are matched by name. A machine is converted to a grammar first, which can pass a
    /// limit.
    pub fn new(first: &Language, second: &Language) -> Result<Comparison, Limit> {
        Ok(Comparison::of_sources(Source::of(first)?, Source::of(second)?))
    }

    /// Compares the words of the next length, beginning with 0.
    pub fn next_length(&mut self) -> Result<Difference, Limit> {
        let length = self.next_length;
        let sets = &mut self.sets;
        let first = self.first.slice(length, sets)?;
        let second = self.second.slice(length, sets)?;
        self.next_length += 1;
        self.latest = [first, second];

        let only_in_first = sets.first_outside(first, second, FEW);
        let only_in_second = sets.first_outside(second, first, FEW);
        Ok(Difference {
            length,
            counts: [sets.size(first), sets.size(second)],
            only_in: [only_in_first.first().cloned(), only_in_second.first().cloned()],
            few_only_in: [only_in_first, only_in_second],
            common: sets.first_common(first, second, FEW),
        })
    }

    /// How many words of the length that was compared last are in both.
    pub(crate) fn common_count(&self) -> BigUint {
        let [first, second] = self.latest;
        self.sets.common_size(first, second)
    }
}

/// How the two compare at each length up to `longest`, or up to the first that passes a limit.
pub(super) fn differences_up_to(
    longest: usize,
    first: &Language,
    second: &Language,
) -> Result<Vec<Difference>, Limit> {
    let mut comparison = Comparison::new(first, second)?;
    let mut differences = Vec::new();
    for _ in 0..=longest {
        let Ok(difference) = comparison.next_length() else { break };
        differences.push(difference);
    }
    Ok(differences)
}
