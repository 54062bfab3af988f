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
        let sets = || SetNotation::read(text).map(Language::Sets);
        let device = || read_device(text).map(Language::Device);
        match TextKind::of(text) {
            TextKind::Set => sets(),
            TextKind::Unclear if text.trim().contains('\n') && !text.contains(['{', '^']) => {
                device()
            }
            // A grammar can be written with `:` or `=`, and so can a set.
            TextKind::Unclear => match sets() {
                refused
                    if refused.value.is_none()
                        && !text.contains('^')
                        && !text.trim_end().ends_with('}') =>
                {
                    Some(device()).filter(|device| device.value.is_some()).unwrap_or(refused)
                }
                read => read,
            },
            _ => device(),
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
