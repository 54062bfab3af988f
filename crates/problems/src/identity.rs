//! What tells one problem from another, whatever its heading, points and position in a sheet.

use std::collections::BTreeMap;
use std::fmt;

/// All that a problem asks, as its author typed it. Making one takes no work on languages.
///
/// Answers are stored under its [text](fmt::Display), so that must not change by a byte.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Identity {
    kind: String,
    /// The author's words for the task. They have no bearing on what is right.
    wording: String,
    /// The texts and options that do, by their keys.
    givens: BTreeMap<String, String>,
}

/// How a problem compares with one that may be another version of it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Likeness {
    Same,
    /// The same answers are right, but the task is in other words.
    Reworded,
    /// The task is in the same words, but other answers may be right.
    OtherGivens,
    Unrelated,
}

impl Identity {
    pub fn new(kind: &str) -> Identity {
        Identity { kind: kind.to_owned(), wording: String::new(), givens: BTreeMap::new() }
    }

    pub fn worded(self, wording: &str) -> Identity {
        Identity { wording: wording.trim().to_owned(), ..self }
    }

    /// An empty value is left out. So an option of a later release changes no identity while it
    /// has its default.
    pub fn given(mut self, key: &str, value: &str) -> Identity {
        if !value.is_empty() {
            self.givens.insert(key.to_owned(), value.to_owned());
        }
        self
    }

    pub fn likeness(&self, other: &Identity) -> Likeness {
        if self.kind != other.kind {
            return Likeness::Unrelated;
        }
        match (self.givens == other.givens, self.wording == other.wording) {
            (true, true) => Likeness::Same,
            (true, false) => Likeness::Reworded,
            (false, true) if !self.wording.is_empty() => Likeness::OtherGivens,
            (false, _) => Likeness::Unrelated,
        }
    }
}

impl fmt::Display for Identity {
    /// The kind, the wording, and a line for each given in the order of the keys. Each text comes
    /// after its length, because it may have several lines itself.
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{}\n{} {}", self.kind, self.wording.len(), self.wording)?;
        for (key, value) in &self.givens {
            write!(out, "\n{key} {} {value}", value.len())?;
        }
        Ok(())
    }
}
