//! Examples for pumping, for the closure constructions and for comparing.

use super::Example;
use super::grammars::EQUAL_COUNTS;
use super::machines::BY_EMPTY_STACK;

const COUNTER: &str = "start: q\naccept: q\nstack: A\nq, a, A -> q, AA\nq, b, A -> q, ε";
const MATCHED: &str = "S -> aSb | ε";

pub const PUMPING: &[Example] = &[
    Example {
        title: "Pumping aⁿbⁿ",
        line: "The proof on one tree: a path, a repeat, five parts.",
        route: "pumping",
        keys: &[("g", "S -> aSb | ab"), ("w", "aaabbb")],
    },
    Example {
        title: "Pumping an expression",
        line: "Several variables repeat. Pick any pair, in the grammar as written.",
        route: "pumping",
        keys: &[("g", "E -> E+T | T\nT -> T*F | F\nF -> (E) | a"), ("w", "(a+a)*a"), ("in", "given")],
    },
    Example {
        title: "aⁿbⁿcⁿ",
        line: "The first language that is not context-free. You choose z.",
        route: "pumping",
        keys: &[("show", "game"), ("l", "{ a^n b^n c^n | n >= 1 }"), ("z-pattern", "")],
    },
    Example {
        title: "aⁿbⁿcⁿ, played through",
        line: "With z given, Next leads through every case.",
        route: "pumping",
        keys: &[("show", "game"), ("l", "{ a^k b^k c^k | k >= 0 }"), ("z-pattern", "a^n b^n c^n")],
    },
    Example {
        title: "Crossing counts",
        line: "In aᵐbᵏcᵐdᵏ the matching blocks are too far apart for one window.",
        route: "pumping",
        keys: &[("show", "game"), ("l", "{ a^m b^k c^m d^k | m, k >= 1 }"), ("z-pattern", "a^n b^n c^n d^n")],
    },
    Example {
        title: "ww, with a poor z",
        line: "On aⁿb aⁿb the computer survives. Try aⁿbⁿaⁿbⁿ.",
        route: "pumping",
        keys: &[("show", "game"), ("l", "{ ww | w in {a,b}* }"), ("z-pattern", "a^n b a^n b")],
    },
    Example {
        title: "One, two, three times as many",
        line: "aⁿb²ⁿc³ⁿ ties three blocks together, like aⁿbⁿcⁿ.",
        route: "pumping",
        keys: &[("show", "game"), ("l", "{ a^n b^2n c^3n | n >= 1 }"), ("z-pattern", "a^n b^2n c^3n")],
    },
    Example {
        title: "Rising counts",
        line: "Some cases need pumping up, and others pumping down.",
        route: "pumping",
        keys: &[("show", "game"), ("l", "{ a^i b^j c^k | i < j < k }"), ("z-pattern", "a^n b^(n+1) c^(n+2)")],
    },
    Example {
        title: "Three blocks of zeros",
        line: "Two pumped parts cannot reach all three.",
        route: "pumping",
        keys: &[("show", "game"), ("l", "0^n 1 0^n 1 0^n"), ("z-pattern", "0^n 1 0^n 1 0^n")],
    },
    Example {
        title: "Squares",
        line: "The gaps between squares outgrow the window.",
        route: "pumping",
        keys: &[("show", "game"), ("l", "a^(n^2)"), ("z-pattern", "a^(n^2)")],
    },
    Example {
        title: "Primes",
        line: "You defend. Whatever the division, some i gives a composite length.",
        route: "pumping",
        keys: &[("show", "game"), ("l", "{ a^p | p prime }"), ("z-pattern", ""), ("side", "defender"), ("n", "4")],
    },
    Example {
        title: "Equally many a, b and c",
        line: "In any order, yet one ordered word is enough.",
        route: "pumping",
        keys: &[("show", "game"), ("l", "{ w in {a,b,c}* | #a(w) = #b(w) = #c(w) }"), ("z-pattern", "a^n b^n c^n")],
    },
    Example {
        title: "A trap: aᵐbᵐ",
        line: "It is context-free, so some division always survives.",
        route: "pumping",
        keys: &[("show", "game"), ("l", "{ a^m b^m | m >= 0 }"), ("z-pattern", "a^n b^n")],
    },
    Example {
        title: "A trap: nested counts",
        line: "aᵐbᵏcᵏdᵐ looks like crossing counts, but nests.",
        route: "pumping",
        keys: &[("show", "game"), ("l", "{ a^m b^k c^k d^m | m, k >= 1 }"), ("z-pattern", "a^n b^n c^n d^n")],
    },
    Example {
        title: "A trap: wwᴿ",
        line: "Defend it: there is always a division that survives.",
        route: "pumping",
        keys: &[("show", "game"), ("l", "{ w w^R | w in {a,b}* }"), ("z-pattern", ""), ("side", "defender")],
    },
];

pub const CONSTRUCTIONS: &[Example] = &[
    Example {
        title: "A union",
        line: "aⁿbⁿ ∪ aⁿb²ⁿ. Both grammars call their start S, so they are renamed.",
        route: "constructions",
        keys: &[("g", MATCHED), ("b", "S -> aSbb | ε")],
    },
    Example {
        title: "A concatenation",
        line: "aⁿbⁿ followed by any number of c.",
        route: "constructions",
        keys: &[("show", "concat"), ("g", MATCHED), ("b", "S -> cS | ε")],
    },
    Example {
        title: "A star",
        line: "Any number of blocks aⁿbⁿ.",
        route: "constructions",
        keys: &[("show", "star"), ("g", "S -> aSb | ab")],
    },
    Example {
        title: "A reversal",
        line: "Every body is written backwards.",
        route: "constructions",
        keys: &[("show", "reverse"), ("g", "S -> aSbb | c")],
    },
    Example {
        title: "A substitution",
        line: "Each a and each b becomes any word of a language of its own.",
        route: "constructions",
        keys: &[
            ("show", "substitute"),
            ("g", "X -> aXb | bXa | ε"),
            ("for", "a b"),
            ("b", "Y -> 0YY0 | 1"),
            ("b2", "Z -> 0Z1Z | ε"),
        ],
    },
    Example {
        title: "A homomorphism",
        line: "Binary sums, with every symbol renamed to a word.",
        route: "constructions",
        keys: &[("show", "map"), ("g", "E -> E+E | N\nN -> 0N | 1N | 0 | 1"), ("h", "+=×, 0=ab, 1=ba")],
    },
    Example {
        title: "An inverse homomorphism",
        line: "The image of each symbol waits in a buffer in the state.",
        route: "constructions",
        keys: &[("show", "unmap"), ("m", COUNTER), ("first", "pda"), ("h", "0=b, 1=aa")],
    },
    Example {
        title: "A product of two small machines",
        line: "A one-state counter and a finite automaton for a*b*, run together.",
        route: "constructions",
        keys: &[
            ("show", "intersect"),
            ("first", "pda"),
            ("m", COUNTER),
            ("r", "start: s\naccept: s t\ns, a -> s\ns, b -> t\nt, b -> t"),
        ],
    },
    Example {
        title: "Intersection with a*b*",
        line: "Equally many a and b, in order: the product machine for aⁿbⁿ.",
        route: "constructions",
        keys: &[("show", "intersect"), ("g", EQUAL_COUNTS), ("r", "a*b*")],
    },
    Example {
        title: "A quotient",
        line: "Take at least one b off the end of aⁿbⁿ.",
        route: "constructions",
        keys: &[("show", "quotient"), ("g", MATCHED), ("r", "bb*")],
    },
    Example {
        title: "From finite automaton to grammar",
        line: "States become variables. Then a run goes beside its derivation.",
        route: "constructions",
        keys: &[("show", "to-grammar"), ("r", "start: Q\naccept: Q\nQ, b -> Q\nQ, b -> P\nP, a -> Q"), ("w", "bba")],
    },
    Example {
        title: "From right-linear grammar to automaton",
        line: "Variables become states.",
        route: "constructions",
        keys: &[("show", "to-automaton"), ("g", "A -> 0B\nB -> 1C | ε\nC -> 2B"), ("w", "012")],
    },
    Example {
        title: "Intersection fails",
        line: "aⁿbⁿcᵐ and aᵐbⁿcⁿ have just aⁿbⁿcⁿ in common.",
        route: "constructions",
        keys: &[
            ("show", "common"),
            ("g", "S -> AC\nA -> aAb | ε\nC -> cC | ε"),
            ("b", "S -> AB\nA -> aA | ε\nB -> bBc | ε"),
        ],
    },
    Example {
        title: "Complement fails",
        line: "A grammar for every word that is not aⁿbⁿcⁿ.",
        route: "constructions",
        keys: &[
            ("show", "complement"),
            (
                "g",
                "S -> XbaX | XcaX | XcbX | PC | AQ\nX -> aX | bX | cX | ε\nP -> aPb | aA | bB\nQ -> bQc | bB | cC\nA -> aA | ε\nB -> bB | ε\nC -> cC | ε",
            ),
        ],
    },
    Example {
        title: "Determinism fails",
        line: "Why no deterministic PDA accepts aⁿbⁿ ∪ aⁿb²ⁿ.",
        route: "constructions",
        keys: &[("show", "determinism")],
    },
    Example {
        title: "Chomsky–Schützenberger",
        line: "A tree unfolds into brackets, which erase down to the word.",
        route: "constructions",
        keys: &[("show", "brackets"), ("g", "S -> AB | AC\nC -> SB\nA -> a\nB -> b"), ("w", "aabb")],
    },
    Example {
        title: "Dyck language, one kind of bracket",
        line: "Balanced parentheses, themselves written in brackets.",
        route: "constructions",
        keys: &[("show", "brackets"), ("g", "S -> (S) | SS | ε"), ("w", "(())")],
    },
    Example {
        title: "Dyck language, two kinds",
        line: "Each closing bracket must match the last open one.",
        route: "trees",
        keys: &[("g", "S -> (S)S | [S]S | ε"), ("w", "([])[]")],
    },
    Example {
        title: "Dyck language, k kinds",
        line: "Indexed brackets: add a rule for each further kind.",
        route: "trees",
        keys: &[("g", "S -> (_1 S )_1 S | (_2 S )_2 S | (_3 S )_3 S | ε"), ("w", "(_1 (_3 )_3 )_1 (_2 )_2")],
    },
];

pub const COMPARING: &[Example] = &[
    Example {
        title: "A grammar that misses words",
        line: "It looks right for equally many a and b, until length 8.",
        route: "compare",
        keys: &[("g", "S -> aSb | bSa | abS | baS | Sab | Sba | ε"), ("c", "{ w in {a,b}* | #a(w) = #b(w) }")],
    },
    Example {
        title: "An automaton against a grammar",
        line: "One word tells them apart.",
        route: "compare",
        keys: &[("m", BY_EMPTY_STACK), ("first", "pda"), ("c", MATCHED)],
    },
    Example {
        title: "An unambiguous twin",
        line: "Another grammar for equally many a and b, which agrees as far as is checked.",
        route: "compare",
        keys: &[("g", "S -> aPbS | bNaS | ε\nP -> aPbP | ε\nN -> bNaN | ε"), ("c", EQUAL_COUNTS)],
    },
    Example {
        title: "Make an exercise",
        line: "A task and a hidden reference, as a link for students.",
        route: "compare",
        keys: &[
            ("show", "make"),
            ("first", "set"),
            ("l", "{ a^i b^j | i < j }"),
            ("task", "Give a grammar for the words of some a's followed by more b's than a's."),
        ],
    },
];
