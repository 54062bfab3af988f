//! Gives each symbol a one-letter name that JFLAP accepts, and says why names had to change.

use crate::limit::Limit;
use crate::notation::diagnostic::cited;
use indexmap::IndexMap;
use rustc_hash::{FxBuildHasher, FxHashMap, FxHashSet};

pub(super) const START_IS_S: &str = "JFLAP 8 looks for the start variable under the name S";
pub(super) const BOTTOM_IS_Z: &str = "JFLAP's stack starts with Z";

/// The letter for each name.
pub(super) type Letters<'a> = FxHashMap<&'a str, char>;

/// JFLAP makes other demands on each kind.
#[derive(Clone, Copy)]
pub(super) enum SymbolKind {
    Variable,
    Terminal,
    StackSymbol,
    Input,
}

impl SymbolKind {
    /// Why this name cannot stay, for any symbol but the start variable and the bottom of the
    /// stack.
    fn objection(self, name: &str) -> Option<&'static str> {
        let Ok(letter) = name.parse::<char>() else {
            return Some("JFLAP 7's symbols are single characters");
        };
        match self {
            // Java strings are UTF-16, so a character beyond the basic plane would be two symbols.
            _ if letter.is_control() || letter > '\u{d7ff}' => {
                Some("JFLAP cannot take every character as a symbol")
            }
            SymbolKind::Variable if letter == 'S' => Some(START_IS_S),
            SymbolKind::Variable if !letter.is_uppercase() => {
                Some("JFLAP 7's variables are capitals")
            }
            SymbolKind::Terminal if letter.is_uppercase() => {
                Some("JFLAP 7 takes every capital for a variable")
            }
            SymbolKind::StackSymbol if letter == 'Z' => Some(BOTTOM_IS_Z),
            _ => None,
        }
    }
}

/// The symbols that get another name.
#[derive(Default)]
pub(super) struct Renamings {
    changes_by_reason: IndexMap<&'static str, Vec<String>, FxBuildHasher>,
}

impl Renamings {
    pub fn add(&mut self, reason: &'static str, name: &str, new_name: &str) {
        let change = format!("{} is written as {}", cited(name), cited(new_name));
        self.changes_by_reason.entry(reason).or_default().push(change);
    }

    /// A sentence for each reason.
    pub fn notes(self) -> impl Iterator<Item = String> {
        self.changes_by_reason
            .into_iter()
            .map(|(reason, changes)| format!("{reason}, so {}.", changes.join(", ")))
    }

    /// Gives each name a letter, and records the changes. A name stays if it can. Otherwise it
    /// becomes the first of its letters that is free, in either case, or else any free letter.
    pub fn letters_for<'a>(
        &mut self,
        names: impl Iterator<Item = &'a str>,
        kind: SymbolKind,
    ) -> Result<Letters<'a>, Limit> {
        let mut letters = Letters::default();
        let mut to_rename = Vec::new();
        for name in names {
            match kind.objection(name) {
                Some(reason) => to_rename.push((name, reason)),
                // Without an objection, the name is one letter.
                None => letters.extend(name.chars().map(|letter| (name, letter))),
            }
        }
        let mut taken: FxHashSet<char> = letters.values().copied().collect();
        // A spare letter that is passed over never becomes free, so the search need not start anew.
        let mut spare = spare_letters();
        for (name, reason) in to_rename {
            let from_name = name.chars().filter(is_plain).flat_map(in_both_cases);
            let is_free = |letter: &char| {
                !taken.contains(letter) && kind.objection(&letter.to_string()).is_none()
            };
            let Some(letter) = from_name.chain(&mut spare).find(is_free) else {
                let most = taken.len() as u64;
                return Err(Limit::new("one-letter names, which is all that JFLAP has", most));
            };
            taken.insert(letter);
            letters.insert(name, letter);
            self.add(reason, name, &letter.to_string());
        }
        Ok(letters)
    }
}

/// A letter or digit that cannot be mistaken for the empty word.
fn is_plain(letter: &char) -> bool {
    letter.is_alphanumeric() && !"λε".contains(*letter)
}

/// The letter as it is written, then as a capital, then as a small letter.
fn in_both_cases(letter: char) -> [char; 3] {
    [letter, letter.to_ascii_uppercase(), letter.to_ascii_lowercase()]
}

/// Latin letters and digits; then accented, Greek and Cyrillic letters; then Chinese ones.
fn spare_letters() -> impl Iterator<Item = char> {
    ['A'..='z', '0'..='9', 'À'..='\u{52f}', '一'..='龥'].into_iter().flatten().filter(is_plain)
}
