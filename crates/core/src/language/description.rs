//! Languages as sets of words: listing, counting and comparing them.

mod comparison;
mod recogniser;
mod sets;
mod slices;
mod word_sets;

pub use comparison::{Comparison, Difference};
pub use recogniser::Recogniser;
pub use sets::SetNotation;
pub(crate) use slices::Slices;
pub(crate) use word_sets::WordSets;

use crate::device::Device;
use crate::grammar::Grammar;
use crate::limit::{LISTED_LENGTH, LISTED_SYMBOLS, Limit};
use crate::names::Names;
use crate::notation::{Reading, is_jflap, is_pda_text, read_device};
use num_bigint::BigUint;
use word_sets::Set;

/// Any description of a language.
#[derive(Clone, Debug)]
#[non_exhaustive]
#[allow(clippy::large_enum_variant, reason = "there are only ever a few of them")]
pub enum Language {
    Device(Device),
    Sets(SetNotation),
}

impl Language {
    /// A text without arrows, headers or rules is set notation.
    pub fn read(text: &str) -> Reading<Language> {
        let has_arrow = ["->", "→", "⟶", "–>", "::=", "=>", "\\to", "arrow"].iter().any(|arrow| text.contains(arrow));
        let is_set = !has_arrow && !is_jflap(text) && !is_pda_text(text);
        let device = || read_device(text).map(Language::Device);
        match is_set.then(|| SetNotation::read(text).map(Language::Sets)) {
            // A grammar can also be written with `:` or `=`.
            Some(sets) if sets.value.is_none() && !text.contains(['^', '{']) => {
                Some(device()).filter(|device| device.value.is_some()).unwrap_or(sets)
            }
            Some(sets) => sets,
            None => device(),
        }
    }

    pub fn alphabet(&self) -> &Names {
        match self {
            Language::Device(device) => device.alphabet(),
            Language::Sets(sets) => sets.alphabet(),
        }
    }

    /// It takes words over [`Language::alphabet`].
    pub fn recogniser(&self) -> Recogniser<'_> {
        match self {
            Language::Device(device) => device.recogniser(),
            Language::Sets(sets) => Box::new(|word| sets.contains(word.names())),
        }
    }

    fn source(&self) -> Result<Source, Limit> {
        Ok(match self {
            Language::Device(device) => Source::Grammar(Slices::new(&device.to_grammar()?)),
            Language::Sets(sets) => Source::Sets(sets.clone()),
        })
    }
}

/// Gives a language's words one length after another.
enum Source {
    Grammar(Slices),
    Sets(SetNotation),
}

impl Source {
    fn slice(&mut self, length: usize, sets: &mut WordSets) -> Result<Set, Limit> {
        LISTED_LENGTH.check(length)?;
        match self {
            Source::Grammar(slices) => slices.slice(length, sets),
            Source::Sets(notation) => {
                let words = notation
                    .words(length)?
                    .into_iter()
                    .map(|word| sets.word(&word.chars().map(String::from).collect::<Vec<String>>()));
                let words = words.collect::<Result<_, _>>()?;
                sets.union_all(words)
            }
        }
    }
}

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
    source: Source,
    length: usize,
    /// In all the words listed so far, which the caller may be holding.
    symbols: usize,
}

impl Listing {
    pub fn new(grammar: &Grammar) -> Listing {
        Listing { sets: WordSets::default(), source: Source::Grammar(Slices::new(grammar)), length: 0, symbols: 0 }
    }

    pub fn of(language: &Language) -> Result<Listing, Limit> {
        Ok(Listing { sets: WordSets::default(), source: language.source()?, length: 0, symbols: 0 })
    }

    /// Counts the words of the next length, and lists up to `most` of them.
    pub fn next_level(&mut self, most: usize) -> Result<Level, Limit> {
        let length = self.length;
        let slice = self.source.slice(length, &mut self.sets)?;
        self.length += 1;
        let count = self.sets.size(slice);
        let listed = usize::try_from(&count).unwrap_or(usize::MAX).min(most);
        self.symbols = self.symbols.saturating_add(listed.saturating_mul(length));
        LISTED_SYMBOLS.check(self.symbols)?;
        Ok(Level { length, count, words: self.sets.first_words(slice, most) })
    }
}
