//! Tables of symbol and state names.
//!
//! ```
//! use cflab_core::notation::read_grammar;
//!
//! let grammar = read_grammar("S -> bSa | c").value.unwrap();
//! assert_eq!(grammar.terminals().find("a"), Some(1));
//! assert_eq!(grammar.terminals().name(1), "a");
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
    /// The number of this name, which is added if it is new.
    pub(crate) fn intern(&mut self, name: &str) -> usize {
        if let Some(number) = self.find(name) {
            return number;
        }
        self.has_words |= is_long_name(name);
        let (number, _) = self.names.insert_full(name.to_owned());
        number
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

    /// Whether some name has several letters, like `id`, so that strings of these symbols need
    /// gaps.
    pub(crate) fn has_words(&self) -> bool {
        self.has_words
    }
}

/// Whether a name would run into its neighbours, as `id` would. Scripts and primes do not count,
/// and a name like `[p,Z,q]` is set apart by its brackets.
fn is_long_name(name: &str) -> bool {
    NameParts::of(name).base.chars().count() > 1 && !name.starts_with('[')
}

/// `wanted`, with as many primes as it takes to be free.
pub(crate) fn primed_until_free(wanted: &str, is_taken: impl Fn(&str) -> bool) -> String {
    let mut name = wanted.to_owned();
    while is_taken(&name) {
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
///
/// ```
/// use cflab_core::names::NameParts;
///
/// let parts = NameParts::of("D_{12}'");
/// assert_eq!((parts.base, parts.subscript, parts.primes), ("D", "12", 1));
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
#[doc(hidden)]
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
        let Some(first) = name.chars().next() else { return NameParts::default() };
        let (base, after_base) = name.split_at(first.len_utf8());
        // Primes may stand before the scripts, after them, or both.
        let without_final_primes = after_base.trim_end_matches('\'');
        let scripts = without_final_primes.trim_start_matches('\'');
        let primes = after_base.len() - scripts.len();

        // `q12` means `q_{12}`.
        if first.is_alphabetic() && scripts.bytes().all(|byte| byte.is_ascii_digit()) {
            return NameParts { base, subscript: scripts, superscript: "", primes };
        }
        let (subscript, rest) = leading_script('_', scripts).unwrap_or(("", scripts));
        let (superscript, rest) = leading_script('^', rest).unwrap_or(("", rest));
        if rest.is_empty() {
            return NameParts { base, subscript, superscript, primes };
        }
        // What follows the first character is more than scripts, so only the primes at the end are
        // split off.
        let final_primes = after_base.len() - without_final_primes.len();
        let base = &name[..name.len() - final_primes];
        NameParts { base, subscript: "", superscript: "", primes: final_primes }
    }
}

/// If `text` begins with `mark` and a script: that script, and what follows it. A script is
/// `{abc}`, a run of digits or one character.
fn leading_script(mark: char, text: &str) -> Option<(&str, &str)> {
    let text = text.strip_prefix(mark)?;
    if let Some(after_brace) = text.strip_prefix('{')
        && let Some((script, rest)) = after_brace.split_once('}')
    {
        return if script.is_empty() { None } else { Some((script, rest)) };
    }
    let first = text.chars().next()?;
    let digits = text.bytes().take_while(u8::is_ascii_digit).count();
    let length = if digits > 0 { digits } else { first.len_utf8() };
    Some(text.split_at(length))
}
