//! Tables of symbol and state names, and the shape of a name.
//!
//! ```
//! use cflab_core::names::NameParts;
//! use cflab_core::notation::read_grammar;
//!
//! let grammar = read_grammar("S -> bSa | c").value.unwrap();
//! assert_eq!(grammar.terminals().find("a"), Some(1));
//!
//! let parts = NameParts::of("D_{12}'");
//! assert_eq!((parts.base, parts.subscript, parts.primes), ("D", "12", 1));
//! ```

use indexmap::IndexSet;
use rustc_hash::FxBuildHasher;

/// Distinct names, numbered in order of arrival.
#[derive(Clone, Debug, Default)]
pub struct Names {
    names: IndexSet<String, FxBuildHasher>,
    has_words: bool,
}

impl Names {
    pub(crate) fn intern(&mut self, name: &str) -> usize {
        self.find(name).unwrap_or_else(|| {
            self.has_words |=
                NameParts::of(name).base.chars().count() > 1 && !name.starts_with('[');
            self.names.insert_full(name.to_owned()).0
        })
    }

    /// The number of exactly this name.
    pub fn find(&self, name: &str) -> Option<usize> {
        self.names.get_index_of(name)
    }

    /// Whether exactly this name has a number.
    pub fn contains(&self, name: &str) -> bool {
        self.names.contains(name)
    }

    /// The name with this number. Panics past the last.
    pub fn name(&self, index: usize) -> &str {
        &self.names[index]
    }

    /// One more than the highest number.
    pub fn len(&self) -> usize {
        self.names.len()
    }

    /// Whether there is no name at all.
    pub fn is_empty(&self) -> bool {
        self.names.is_empty()
    }

    /// The names in order of their numbers.
    pub fn iter(&self) -> impl Iterator<Item = &str> + Clone {
        self.names.iter().map(String::as_str)
    }

    /// Whether some name is a whole word, so that strings of these symbols need gaps.
    pub(crate) fn has_words(&self) -> bool {
        self.has_words
    }
}

/// `wanted`, with as many primes as it takes to be free.
pub(crate) fn primed_until_free(wanted: &str, taken: impl Fn(&str) -> bool) -> String {
    let mut name = wanted.to_owned();
    while taken(&name) {
        name.push('\'');
    }
    name
}

/// `A_1` or `A_{12}`.
pub(crate) fn subscripted(base: &str, subscript: impl ToString) -> String {
    let subscript = subscript.to_string();
    if subscript.chars().count() == 1 {
        format!("{base}_{subscript}")
    } else {
        format!("{base}_{{{subscript}}}")
    }
}

/// A name taken apart for typesetting: `S_1^2'` has the base `S`, a subscript, a superscript and a
/// prime.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct NameParts<'a> {
    /// What stands on the line.
    pub base: &'a str,
    /// Without `_` and braces; empty if there is none.
    pub subscript: &'a str,
    /// Without `^` and braces; empty if there is none.
    pub superscript: &'a str,
    /// How many `'` the name has.
    pub primes: usize,
}

impl<'a> NameParts<'a> {
    /// A name of any other shape, such as `noun_phrase`, is all base.
    pub fn of(name: &'a str) -> NameParts<'a> {
        let whole = NameParts { base: name, ..NameParts::default() };
        let Some(first) = name.chars().next() else { return whole };
        let bare = name[first.len_utf8()..].trim_end_matches('\'');
        let primes = name.len() - first.len_utf8() - bare.len();
        let mut parts = NameParts { base: &name[..first.len_utf8()], primes, ..whole };
        let mut rest = bare.trim_start_matches('\'');
        parts.primes += bare.len() - rest.len();
        if first.is_alphabetic() && rest.bytes().all(|byte| byte.is_ascii_digit()) {
            return NameParts { subscript: rest, ..parts };
        }
        for (mark, script) in [('_', &mut parts.subscript), ('^', &mut parts.superscript)] {
            if let Some((found, after)) = rest.strip_prefix(mark).and_then(leading_script) {
                (*script, rest) = (found, after);
            }
        }
        if rest.is_empty() {
            parts
        } else {
            NameParts { base: &name[..name.len() - primes], primes, ..whole }
        }
    }
}

/// `{abc}`, a run of digits or one character, and what follows it.
fn leading_script(text: &str) -> Option<(&str, &str)> {
    if let Some(braced) = text.strip_prefix('{').and_then(|inner| inner.split_once('}')) {
        return Some(braced).filter(|(script, _)| !script.is_empty());
    }
    let digits = text.bytes().take_while(u8::is_ascii_digit).count();
    Some(text.split_at(digits.max(text.chars().next()?.len_utf8())))
}
