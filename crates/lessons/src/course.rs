//! The lessons that come with CFLab.

pub struct Chapter {
    /// What links call it.
    pub key: &'static str,
    pub title: &'static str,
    /// One line that says what it covers.
    pub summary: &'static str,
    pub text: &'static str,
}

macro_rules! chapter {
    ($key:literal, $title:literal, $summary:literal) => {
        Chapter {
            key: $key,
            title: $title,
            summary: $summary,
            text: include_str!(concat!("../course/", $key, ".md")),
        }
    };
}

pub static CHAPTERS: [Chapter; 8] = [
    chapter!("grammars", "Grammars and trees", "Derivations, parse trees and ambiguity."),
    chapter!(
        "normal-forms",
        "Normal forms",
        "Simplifying a grammar; the forms of Chomsky and Greibach."
    ),
    chapter!("cyk", "CYK", "Deciding membership in cubic time."),
    chapter!("pda", "PDAs and determinism", "Machines with a stack, and why they match grammars."),
    chapter!("pumping", "Pumping", "The lemma, its proof, and how to use it."),
    chapter!("closure", "Closure and decisions", "What can be built, and what can be decided."),
    chapter!("dyck", "Dyck languages", "Brackets, and the theorem of Chomsky and Schützenberger."),
    chapter!("parsing", "Parsing", "LL(1) and LR tables, and their conflicts."),
];

/// The text of the chapter with this key.
pub fn text(key: &str) -> Option<&'static str> {
    CHAPTERS.iter().find(|chapter| chapter.key == key).map(|chapter| chapter.text)
}

/// The key of the chapter that has exactly this text.
pub fn key_of(text: &str) -> Option<&'static str> {
    CHAPTERS.iter().find(|chapter| chapter.text == text).map(|chapter| chapter.key)
}
