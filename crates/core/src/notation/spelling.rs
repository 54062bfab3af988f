//! Where a symbol ends in a string written without gaps.

use super::normalise::is_combining;
use crate::names::NameParts;
use rustc_hash::FxHashMap;
use std::collections::BTreeSet;

/// The bytes taken by the first character with its accents, subscript and primes.
/// Only a capital takes a letter as subscript, so `a_b` is three symbols and `C_b` is one.
pub(crate) fn letter_length(text: &str) -> usize {
    let Some(first) = text.chars().next() else { return 0 };
    let mut rest = text[first.len_utf8()..].trim_start_matches(is_combining);
    if first.is_alphabetic() || first == '#' {
        rest = rest.trim_start_matches('\'');
    }
    if let Some(script) = rest.strip_prefix('_').filter(|_| first != '_') {
        let braced = script.strip_prefix('{').and_then(|inner| Some(inner.split_once('}')?.1));
        let lettered = || {
            script.strip_prefix(|c: char| {
                c.is_ascii_digit() || first.is_uppercase() && c.is_alphabetic()
            })
        };
        if let Some(after) = braced.or_else(lettered) {
            rest = after.trim_start_matches('\'');
        }
    }
    text.len() - rest.len()
}

/// `S_{1}` as `S_1`.
pub(crate) fn tidy(name: &str) -> String {
    let parts = NameParts::of(name);
    let mut name = name.to_owned();
    for (mark, script) in [('_', parts.subscript), ('^', parts.superscript)] {
        if script.chars().count() == 1 {
            name = name.replace(&format!("{mark}{{{script}}}"), &format!("{mark}{script}"));
        }
    }
    name
}

/// Names under all their spellings: `S_{12}` is `S_12` is `S₁₂`.
pub(crate) struct Vocabulary<T> {
    spellings: FxHashMap<String, (String, T)>,
    lengths: BTreeSet<usize>,
}

impl<T> Default for Vocabulary<T> {
    fn default() -> Self {
        Vocabulary { spellings: FxHashMap::default(), lengths: BTreeSet::new() }
    }
}

impl<T: Copy> Vocabulary<T> {
    /// Enters just this spelling, so that no variant of another name takes it.
    pub fn insert_exactly(&mut self, name: &str, meaning: T) {
        self.lengths.insert(name.len());
        self.spellings.entry(name.to_owned()).or_insert_with(|| (name.to_owned(), meaning));
    }

    /// The first spelling of a name, and its first meaning, stay.
    pub fn insert(&mut self, written: &str, meaning: T) {
        if written.is_empty() || self.get(written).is_some_and(|(name, _)| name != written) {
            return;
        }
        let NameParts { base, subscript, superscript, primes } = NameParts::of(written);
        let scripts = |mark: char, script: &str| match script {
            "" => vec![String::new()],
            _ => vec![format!("{mark}{script}"), format!("{mark}{{{script}}}")],
        };
        let primes = "'".repeat(primes);
        let mut spellings = vec![written.to_owned()];
        for low in scripts('_', subscript).iter().filter(|_| written.contains(['_', '^'])) {
            for high in scripts('^', superscript) {
                spellings.extend([
                    format!("{base}{low}{high}{primes}"),
                    format!("{base}{primes}{low}{high}"),
                ]);
            }
        }
        for spelling in spellings {
            self.lengths.insert(spelling.len());
            self.spellings.entry(spelling).or_insert_with(|| (tidy(written), meaning));
        }
    }

    pub fn get(&self, written: &str) -> Option<(&str, T)> {
        self.spellings.get(written).map(|(name, meaning)| (&**name, *meaning))
    }

    /// The lengths of the names that `text` begins with, longest first.
    pub fn prefixes<'a>(&'a self, text: &'a str) -> impl Iterator<Item = usize> + 'a {
        let is_name = move |&length: &usize| {
            text.get(..length).is_some_and(|prefix| self.spellings.contains_key(prefix))
        };
        self.lengths.range(..=text.len()).rev().copied().filter(is_name)
    }

    /// The length of the longest name at the front of `text` that may end before what follows it.
    pub fn longest_prefix(&self, text: &str, may_end: impl Fn(&str) -> bool) -> Option<usize> {
        self.prefixes(text)
            .find(|&length| may_end(&text[length..]) && !text[length..].starts_with(is_combining))
    }
}
