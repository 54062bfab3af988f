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
    Route {
        key: "pumping",
        title: "Pumping",
        idea: "A long word has a tall tree, so some variable repeats on a path. The part between the two can be cut out or copied, and the result is still a tree. A language in which some long word cannot be pumped like that has no grammar.",
    },
    Route {
        key: "constructions",
        title: "Constructions",
        idea: "Context-free languages are closed under union, concatenation, star, reversal, substitution, homomorphisms both ways, and intersection and quotient with a regular language. Each proof is a construction. Under intersection and complement they are not closed.",
    },
    Route {
        key: "compare",
        title: "Compare",
        idea: "Is my grammar right? No algorithm decides whether two grammars have the same words. But all words up to some length can be compared, and a mistake nearly always shows in a short one.",
    },
];

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Kind {
    Grammar,
    Pda,
    /// A grammar or a PDA.
    Device,
    /// Those, or set notation.
    Language,
    /// A regular expression or a finite automaton.
    Regular,
    Homomorphism,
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

const LANGUAGE: Input = Input { key: "l", label: "Language", kind: Kind::Language };
const REGULAR: Input = Input { key: "r", label: "Regular language", kind: Kind::Regular };

/// The first operand of a construction or comparison: the current grammar, machine or language.
pub fn first_input(link: &Link) -> Input {
    match link.get("first") {
        Some("pda") => MACHINE,
        Some("set") if link.route() == "compare" => LANGUAGE,
        _ => GRAMMAR,
    }
}

pub fn replaced_terminals(link: &Link) -> Vec<&str> {
    link.get("for")
        .unwrap_or_default()
        .split_whitespace()
        .map(|name| name.strip_suffix(',').filter(|name| !name.is_empty()).unwrap_or(name))
        .collect()
}

/// The page knows these without asking the worker, so typing never waits for it.
pub fn inputs(link: &Link) -> Vec<Input> {
    let first = first_input(link);
    let second = Input { key: "b", label: "Second grammar or PDA", kind: Kind::Device };
    match (link.route(), link.get("show").unwrap_or_default()) {
        ("pumping", "game") => vec![LANGUAGE],
        ("compare", "make") => vec![Input { key: "task", label: "Task", kind: Kind::Lines }, first],
        ("compare", "solve") => vec![Input { key: "c", label: "Your grammar or PDA", kind: Kind::Device }],
        ("compare", _) => {
            vec![first, Input { key: "c", label: "Reference: grammar, PDA or set", kind: Kind::Language }]
        }
        ("constructions", "star" | "reverse" | "complement") => vec![first],
        ("constructions", "substitute") => {
            let languages = [
                Input { label: "Language for the first", ..second },
                Input { key: "b2", label: "Language for the second", ..second },
            ];
            let count = replaced_terminals(link).len().clamp(1, 2);
            [
                &[first, Input { key: "for", label: "One or two terminals to replace", kind: Kind::Line }],
                &languages[..count],
            ]
            .concat()
        }
        ("constructions", "map" | "unmap") => {
            vec![first, Input { key: "h", label: "Homomorphism", kind: Kind::Homomorphism }]
        }
        ("constructions", "intersect" | "quotient") => vec![first, REGULAR],
        ("constructions", "to-grammar") => vec![REGULAR, WORD],
        ("constructions", "to-automaton") => vec![GRAMMAR, WORD],
        ("constructions", "brackets") => vec![first, WORD],
        ("constructions", "determinism") => Vec::new(),
        ("constructions", _) => vec![first, second],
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
pub const TEXT_KEYS: &[&str] = &["g", "m", "w", "words", "l", "b", "b2", "c", "r", "h", "for", "task"];
/// Where the user is within a view. These lose their meaning when the input or the view changes.
pub const PLACE_KEYS: &[&str] = &[
    "step", "at", "top", "tree", "other", "rules", "node", "moves", "hint", "state", "to", "max", "pair", "i", "cuts",
    "answers", "pick", "seed",
];
/// How things are shown. The last choice is remembered.
pub const PREFERENCE_KEYS: &[&str] = &["empty", "layout", "labels", "style"];
/// Options that carry over from view to view.
pub const OPTION_KEYS: &[&str] = &[
    "grain",
    "form",
    "passes",
    "epsilon",
    "nullable",
    "order",
    "names",
    "first",
    "in",
    "side",
    "n",
    "z-pattern",
    "ref",
    "present",
    "embed",
];

pub fn is_known_key(key: &str) -> bool {
    ["show", "try"].contains(&key)
        || [TEXT_KEYS, PLACE_KEYS, PREFERENCE_KEYS, OPTION_KEYS].iter().any(|keys| keys.contains(&key))
}
