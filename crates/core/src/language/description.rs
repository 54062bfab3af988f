//! A language, given by a grammar, a machine or set notation.

use super::{Recogniser, SetNotation};
use crate::device::Device;
use crate::names::Names;
use crate::notation::{Reading, TextKind, read_device};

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
    /// A grammar, a machine or set notation, told by content.
    pub fn read(text: &str) -> Reading<Language> {
        match TextKind::of(text) {
            TextKind::Set => Language::read_as_sets(text),
            TextKind::Unclear => Language::read_unclear(text),
            _ => Language::read_as_device(text),
        }
    }

    fn read_as_sets(text: &str) -> Reading<Language> {
        SetNotation::read(text).map(Language::Sets)
    }

    fn read_as_device(text: &str) -> Reading<Language> {
        read_device(text).map(Language::Device)
    }

    /// Reads a text that could be a grammar or a set, as both can be written with `:` or `=`.
    /// Several lines without `{` or `^` are a grammar; anything else is tried as a set first.
    fn read_unclear(text: &str) -> Reading<Language> {
        let has_several_lines = text.trim().contains('\n');
        if has_several_lines && !text.contains(['{', '^']) {
            return Language::read_as_device(text);
        }
        let as_sets = Language::read_as_sets(text);
        let looks_like_set = text.contains('^') || text.trim_end().ends_with('}');
        if as_sets.value.is_some() || looks_like_set {
            return as_sets;
        }
        // If it is neither, the user is told what keeps it from being a set.
        let as_device = Language::read_as_device(text);
        if as_device.value.is_some() { as_device } else { as_sets }
    }

    /// The symbols that the description mentions. Not each need occur in a word.
    pub fn alphabet(&self) -> &Names {
        match self {
            Language::Device(device) => device.alphabet(),
            Language::Sets(sets) => sets.alphabet(),
        }
    }

    /// Decides membership, for words over [`Language::alphabet`].
    pub fn recogniser(&self) -> Recogniser<'_> {
        match self {
            Language::Device(device) => device.recogniser(),
            Language::Sets(sets) => Box::new(|word| sets.contains(word.names())),
        }
    }
}
