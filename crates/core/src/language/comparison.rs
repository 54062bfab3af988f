//! Compares two languages length by length. That gives a witness or a bound, never a "yes".

use super::Language;
use super::source::Source;
use crate::grammar::Grammar;
use crate::limit::Limit;
use crate::word_sets::{Set, Slices, WordSets};
use num_bigint::BigUint;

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

/// Words come from the two languages themselves, not from all strings, so sparse languages are
/// compared far.
pub struct Comparison {
    sets: WordSets,
    sides: [Source; 2],
    length: usize,
    /// The words of the length that was compared last.
    latest: [Set; 2],
}

impl Comparison {
    /// As [`Comparison::new`]; grammars need no conversion, so it cannot fail.
    pub fn of_grammars(first: &Grammar, second: &Grammar) -> Comparison {
        Comparison {
            sets: WordSets::default(),
            sides: [first, second].map(Slices::new).map(Source::Grammar),
            length: 0,
            latest: [Set::NONE; 2],
        }
    }

    /// Symbols are matched by name. A machine is converted to a grammar first, which can pass a
    /// limit.
    pub fn new(first: &Language, second: &Language) -> Result<Comparison, Limit> {
        Ok(Comparison {
            sets: WordSets::default(),
            sides: [first.source()?, second.source()?],
            length: 0,
            latest: [Set::NONE; 2],
        })
    }

    /// Begins with length 0.
    pub fn next_length(&mut self) -> Result<Difference, Limit> {
        let (length, sets) = (self.length, &mut self.sets);
        let (first, second) =
            (self.sides[0].slice(length, sets)?, self.sides[1].slice(length, sets)?);
        self.length += 1;
        self.latest = [first, second];
        let few_only_in =
            [sets.first_outside(first, second, FEW), sets.first_outside(second, first, FEW)];
        Ok(Difference {
            length,
            counts: [sets.size(first), sets.size(second)],
            only_in: few_only_in.each_ref().map(|words| words.first().cloned()),
            few_only_in,
            common: sets.first_common(first, second, FEW),
        })
    }

    /// How many words of the length that was compared last are in both.
    pub(crate) fn common_count(&self) -> BigUint {
        self.sets.common_size(self.latest[0], self.latest[1])
    }
}
