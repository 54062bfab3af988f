//! The texts that the user types. They belong to no view, so they carry over from one to the next.

use cflab_problems::Answers;
use serde::{Deserialize, Serialize};
use strum::{EnumCount, IntoStaticStr, VariantArray};

/// Which of the user's texts.
#[derive(
    Clone,
    Copy,
    Debug,
    PartialEq,
    Eq,
    PartialOrd,
    Ord,
    Serialize,
    Deserialize,
    EnumCount,
    IntoStaticStr,
    VariantArray,
)]
pub enum TextKey {
    #[strum(serialize = "g")]
    Grammar,
    #[strum(serialize = "m")]
    Machine,
    #[strum(serialize = "w")]
    Word,
    /// A word on each line.
    #[strum(serialize = "words")]
    Words,
    #[strum(serialize = "l")]
    Language,
    /// The second operand of a construction.
    #[strum(serialize = "b")]
    Second,
    /// The language for the second terminal of a substitution.
    #[strum(serialize = "b2")]
    Third,
    /// The reference in Compare, or the answer to an exercise.
    #[strum(serialize = "c")]
    Compared,
    #[strum(serialize = "r")]
    Regular,
    #[strum(serialize = "h")]
    Homomorphism,
    /// The terminals that a substitution replaces.
    #[strum(serialize = "for")]
    Replaced,
    #[strum(serialize = "task")]
    Task,
    /// The word of a pumping proof, as a pattern.
    #[strum(serialize = "pump")]
    Pumped,
    /// The regular language that a pumping proof intersects with first.
    #[strum(serialize = "within")]
    Within,
    /// On a sheet, the last answer to an exercise that was right. It counts if the student types on.
    #[strum(serialize = "right")]
    LastRight,
}

impl TextKey {
    pub const ALL: &[TextKey] = TextKey::VARIANTS;

    /// What links call it.
    pub fn key(self) -> &'static str {
        self.into()
    }

    /// What a field of one line shows while it is empty.
    pub fn placeholder(self) -> &'static str {
        match self {
            TextKey::Pumped => "like a^n b^n, or leave it",
            TextKey::Within => "like a*b*, or leave it",
            _ => "ε",
        }
    }
}

/// The text under each key. One that is missing is not an empty one: it is filled in from an
/// example when a view needs it.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Texts([Option<String>; TextKey::COUNT]);

impl Texts {
    pub fn get(&self, key: TextKey) -> Option<&str> {
        self.0[key as usize].as_deref()
    }

    /// Empty if it is missing.
    pub fn text(&self, key: TextKey) -> &str {
        self.get(key).unwrap_or_default()
    }

    /// The text as the answer to a problem of one question. A blank one is no answer.
    pub fn as_only_answer(&self, key: TextKey) -> Answers {
        let text = self.text(key);
        if text.trim().is_empty() { Answers::default() } else { Answers::from_iter([text]) }
    }

    pub fn set(&mut self, key: TextKey, text: &str) {
        // A textarea holds only this kind of line end.
        self.0[key as usize] = Some(text.replace("\r\n", "\n").replace('\r', "\n"));
    }

    pub fn remove(&mut self, key: TextKey) {
        self.0[key as usize] = None;
    }

    /// The texts that are not missing, each with its key.
    pub fn iter(&self) -> impl Iterator<Item = (TextKey, &str)> {
        TextKey::ALL.iter().filter_map(|&key| Some((key, self.get(key)?)))
    }
}

/// How a text is read.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Kind {
    Grammar,
    Pda,
    /// A grammar or a PDA.
    Device,
    /// A grammar, a PDA or set notation.
    Language,
    /// A regular expression or a finite automaton.
    Regular,
    /// The same, over the symbols of the first operand.
    RegularOperand,
    Homomorphism,
    /// One line that is not coloured.
    Line,
    /// Several lines that are not coloured.
    Lines,
}

impl Kind {
    /// Whether its editor does without colours and a note on how the text was read.
    pub fn is_plain(self) -> bool {
        matches!(self, Kind::Line | Kind::Lines)
    }
}

/// A text as a view asks for it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Input {
    pub key: TextKey,
    pub label: &'static str,
    pub kind: Kind,
}

impl Input {
    pub const GRAMMAR: Input =
        Input { key: TextKey::Grammar, label: "Grammar", kind: Kind::Grammar };
    pub const MACHINE: Input = Input { key: TextKey::Machine, label: "Automaton", kind: Kind::Pda };
    pub const WORD: Input = Input { key: TextKey::Word, label: "Word", kind: Kind::Line };
    pub const LANGUAGE: Input =
        Input { key: TextKey::Language, label: "Language", kind: Kind::Language };
}
