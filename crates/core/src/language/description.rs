//! A language, given by a grammar, a machine or set notation.

use super::{Recogniser, SetNotation};
use crate::device::Device;
use crate::names::Names;
use crate::notation::{Reading, is_jflap, is_pda_text, read_device};

/// Any description of a language.
#[derive(Clone, Debug)]
#[non_exhaustive]
#[allow(clippy::large_enum_variant, reason = "there are only ever a few of them")]
pub enum Language {
    /// A grammar or a machine, so the language is context-free.
    Device(Device),
    /// Set notation, which can also describe languages that are not context-free.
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

    /// The symbols that the description mentions. Not each need occur in a word.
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
}
