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
    if first != '_'
        && let Some(after) = after_subscript(first, rest)
    {
        rest = after.trim_start_matches('\'');
    }
    text.len() - rest.len()
}

/// What is left of `text` after a subscript of `letter`, if it begins with one.
fn after_subscript(letter: char, text: &str) -> Option<&str> {
    let script = text.strip_prefix('_')?;
    if let Some(braced) = script.strip_prefix('{') {
        let (_, after) = braced.split_once('}')?;
        return Some(after);
    }
    script.strip_prefix(|c: char| c.is_ascii_digit() || letter.is_uppercase() && c.is_alphabetic())
}

/// Drops the braces around a script of one character: `S_{1}` becomes `S_1`.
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

/// The ways to write a name: its scripts with and without braces, before or after its primes.
fn spellings_of(written: &str) -> Vec<String> {
    let mut spellings = vec![written.to_owned()];
    if !written.contains(['_', '^']) {
        return spellings;
    }
    let NameParts { base, subscript, superscript, primes } = NameParts::of(written);
    let primes = "'".repeat(primes);
    for low in script_spellings('_', subscript) {
        for high in script_spellings('^', superscript) {
            spellings.push(format!("{base}{low}{high}{primes}"));
            spellings.push(format!("{base}{primes}{low}{high}"));
        }
    }
    spellings
}

/// `_1` and `_{1}` for the script `1`, or just the empty string if there is no script.
fn script_spellings(mark: char, script: &str) -> Vec<String> {
    if script.is_empty() {
        vec![String::new()]
    } else {
        vec![format!("{mark}{script}"), format!("{mark}{{{script}}}")]
    }
}

/// Names under all their spellings: `S_{12}` is `S_12` is `S₁₂`.
pub(crate) struct Vocabulary<T> {
    /// For each spelling, the name and its meaning.
    spellings: FxHashMap<String, (String, T)>,
    /// The lengths of the spellings in bytes. Only prefixes of these lengths need looking up.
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

    /// Enters all spellings of a name. A spelling that is there already keeps its name and meaning.
    pub fn insert(&mut self, written: &str, meaning: T) {
        let is_variant = self.get(written).is_some_and(|(name, _)| name != written);
        if written.is_empty() || is_variant {
            return;
        }
        for spelling in spellings_of(written) {
            self.lengths.insert(spelling.len());
            self.spellings.entry(spelling).or_insert_with(|| (tidy(written), meaning));
        }
    }

    /// The name that is spelled so, and its meaning.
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

    /// The length of the longest name at the front of `text` that is not followed by an accent, and
    /// for which `may_end` accepts the rest of the text.
    pub fn longest_prefix(&self, text: &str, may_end: impl Fn(&str) -> bool) -> Option<usize> {
        self.prefixes(text).find(|&length| {
            let rest = &text[length..];
            may_end(rest) && !rest.starts_with(is_combining)
        })
    }
}
