//! The views, the texts that each takes, and the link keys.

use cflab_core::link::Link;

pub struct Route {
    pub key: &'static str,
    pub title: &'static str,
    /// A few lines on the idea.
    pub idea: &'static str,
}

pub const ROUTES: &[Route] = &[
    Route {
        key: "grammar",
        title: "Grammar",
        idea: "A grammar describes words by rewriting: begin with the start variable, and replace a variable by the body of one of its rules until only terminals are left. See what yours generates, derive a word by hand, or watch how emptiness and finiteness are decided.",
    },
    Route {
        key: "normal-forms",
        title: "Normal forms",
        idea: "Every grammar can be rewritten so that all its rules have one simple shape, without changing its words. Proofs and parsers then have fewer cases to handle. Books differ in the order of the passes and in the new names, so choose yours under Style.",
    },
    Route {
        key: "cyk",
        title: "CYK",
        idea: "To decide whether a word is in the language, find the variables that derive each of its parts, short parts first. A longer part is split in two in every way, and a rule A → BC puts A in its cell if B derives the left half and C the right.",
    },
    Route {
        key: "trees",
        title: "Trees",
        idea: "A parse tree shows which rule each variable used, and forgets the order of the steps. It has exactly one leftmost and one rightmost derivation. A grammar is ambiguous if some word has two trees.",
    },
    Route {
        key: "pda",
        title: "PDA",
        idea: "A pushdown automaton is a finite automaton with a stack. The label a, X → YZ reads a, pops X and pushes YZ, with Y on top. It accepts a word if at least one run does. These machines accept exactly the languages that grammars generate.",
    },
];

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Kind {
    Grammar,
    Pda,
    /// One line that is not coloured.
    Line,
    /// Several lines that are not coloured.
    Lines,
}

/// A text that the user types.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Input {
    pub key: &'static str,
    pub label: &'static str,
    pub kind: Kind,
}

const GRAMMAR: Input = Input { key: "g", label: "Grammar", kind: Kind::Grammar };
const MACHINE: Input = Input { key: "m", label: "Automaton", kind: Kind::Pda };
const WORD: Input = Input { key: "w", label: "Word", kind: Kind::Line };

/// The page knows these without asking the worker, so typing never waits for it.
pub fn inputs(link: &Link) -> Vec<Input> {
    match (link.route(), link.get("show").unwrap_or_default()) {
        ("grammar", "derive") => vec![GRAMMAR, Input { label: "Target word", ..WORD }],
        ("grammar" | "normal-forms", _) | ("trees", "search") => vec![GRAMMAR],
        ("pda", "one-state" | "three-states") => vec![GRAMMAR, WORD],
        ("pda", "words") => vec![MACHINE, Input { key: "words", label: "Words, one on each line", kind: Kind::Lines }],
        ("pda", "" | "tree" | "choose" | "edit") => vec![MACHINE, WORD],
        ("pda", _) => vec![MACHINE],
        _ => vec![GRAMMAR, WORD],
    }
}

/// What the user has written. A change to one of these is saved as a draft.
pub const TEXT_KEYS: &[&str] = &["g", "m", "w", "words"];
/// Where the user is within a view. These lose their meaning when the input or the view changes.
pub const PLACE_KEYS: &[&str] =
    &["step", "at", "top", "tree", "other", "rules", "node", "moves", "hint", "state", "to", "max"];
/// How things are shown. The last choice is remembered.
pub const PREFERENCE_KEYS: &[&str] = &["empty", "layout", "labels", "style"];
/// Options that carry over from view to view.
pub const OPTION_KEYS: &[&str] =
    &["grain", "form", "passes", "epsilon", "nullable", "order", "names", "present", "embed"];

pub fn is_known_key(key: &str) -> bool {
    key == "show" || [TEXT_KEYS, PLACE_KEYS, PREFERENCE_KEYS, OPTION_KEYS].iter().any(|keys| keys.contains(&key))
}
