//! Examples with grammars. Most are worked examples from the courses that the styles follow.

use super::Example;

const CLASSIC: &str = "S -> AB | BC\nA -> BA | a\nB -> CC | b\nC -> AB | a";
pub(super) const EQUAL_COUNTS: &str = "S -> aSbS | bSaS | ε";
const SLIDES: &str = "S -> AB\nA -> BB | a\nB -> AB | b";
const BINARY_SUMS: &str = "E -> E+E | E*E | (E) | N\nN -> 0N | 1N | 0 | 1";

pub const CYK: &[Example] = &[
    Example {
        title: "The classic table",
        line: "Four variables and the word baaba, as in most books. It has two parse trees.",
        route: "cyk",
        keys: &[("g", CLASSIC), ("w", "baaba"), ("layout", ""), ("labels", "")],
    },
    Example {
        title: "A rejected word",
        line: "The same grammar on babba: the parts parse, and nothing joins them.",
        route: "cyk",
        keys: &[("g", CLASSIC), ("w", "babba"), ("layout", "triangle")],
    },
    Example {
        title: "The upper triangle",
        line: "cabab in a table T[i, j], with the start variable inside bodies.",
        route: "cyk",
        keys: &[
            ("g", "S -> AB | b\nA -> CB | AA | a\nB -> AS | b\nC -> BS | c"),
            ("w", "cabab"),
            ("layout", "triangle"),
            ("labels", "indices"),
        ],
    },
    Example {
        title: "Unbalanced on purpose",
        line: "Brackets as terminals: ((a) is in this language.",
        route: "cyk",
        keys: &[("g", "S -> AB | BC\nA -> (\nB -> SC | a\nC -> )"), ("w", "((a)"), ("layout", "triangle")],
    },
    Example {
        title: "Cells named by their substring",
        line: "aabbb, with each cell showing the part that it stands for.",
        route: "cyk",
        keys: &[("g", SLIDES), ("w", "aabbb"), ("layout", ""), ("labels", "substrings")],
    },
    Example {
        title: "One b too many",
        line: "aabbbb is derived by A, but not by the start variable.",
        route: "cyk",
        keys: &[("g", SLIDES), ("w", "aabbbb"), ("layout", ""), ("labels", "substrings")],
    },
    Example {
        title: "The table runs dry",
        line: "No variable derives a part of length 4 of babaa, so none derives the whole.",
        route: "cyk",
        keys: &[
            ("g", "S -> XY\nX -> XZ | a | b\nY -> ZY | a\nZ -> a"),
            ("w", "babaa"),
            ("layout", ""),
            ("labels", "substrings"),
        ],
    },
    Example {
        title: "Any grammar will do",
        line: "Expressions are converted first, and the tree is folded back in the end.",
        route: "cyk",
        keys: &[
            ("g", "E -> E + T | T\nT -> T * F | F\nF -> ( E ) | id"),
            ("w", "id + id * id"),
            ("layout", "pyramid"),
            ("style", ""),
        ],
    },
];

pub const NORMAL_FORMS: &[Example] = &[
    Example {
        title: "Everything is nullable",
        line: "Nullable variables in two rounds, then unit rules. Aalto style, where a new start takes over ε.",
        route: "normal-forms",
        keys: &[("g", "S -> A | B\nA -> aBa | ε\nB -> bAb | ε"), ("w", "abba"), ("style", "aalto")],
    },
    Example {
        title: "Terminals and long bodies",
        line: "Only the last two passes have work to do. Aalto style.",
        route: "normal-forms",
        keys: &[("g", "S -> aBCd | bbb\nB -> b\nC -> c"), ("w", "abcd"), ("style", "aalto")],
    },
    Example {
        title: "Balanced parentheses",
        line: "A new start variable keeps ε in the language. Chicago style.",
        route: "normal-forms",
        keys: &[("g", "S -> (S)S | ε"), ("w", "(())()"), ("style", "chicago")],
    },
    Example {
        title: "Almost all of it is useless",
        line: "Simplifying first leaves a single rule.",
        route: "normal-forms",
        keys: &[("g", "S -> Aa | CbDS\nA -> ε | BA\nB -> AA\nC -> a\nD -> aAD"), ("w", "a"), ("style", "chapter")],
    },
    Example {
        title: "Bodies of three and four",
        line: "Each long body gets variables D₁, D₂, … of its own.",
        route: "normal-forms",
        keys: &[("g", "S -> SSaA | bc | c\nA -> AAA | b"), ("w", "ccab"), ("style", "chapter")],
    },
    Example {
        title: "One body, three terminals",
        line: "cAbbS gets a variable for each of its terminals.",
        route: "normal-forms",
        keys: &[("g", "S -> cAbbS | a\nA -> a"), ("w", "cabba"), ("style", "chapter")],
    },
    Example {
        title: "Variables Tₐ and V₁",
        line: "A grammar without λ, in the style of slides that write λ.",
        route: "normal-forms",
        keys: &[("g", "S -> ABa\nA -> aab\nB -> Ac"), ("w", "aabaabca"), ("style", "slides"), ("empty", "lambda")],
    },
    Example {
        title: "Nearly in the form",
        line: "Two rules break Chomsky normal form, each in its own way.",
        route: "normal-forms",
        keys: &[("g", "S -> AS | AAS\nA -> SA | aa"), ("w", ""), ("style", "slides")],
    },
    Example {
        title: "One ε-rule at a time",
        line: "Removing B → ε creates A → ε, which goes next. Sipser's way.",
        route: "normal-forms",
        keys: &[("g", "S -> ASA | aB\nA -> B | S\nB -> b | ε"), ("w", "bab"), ("style", "sipser")],
    },
    Example {
        title: "Why the order matters",
        line: "Five nullable variables in one body: compare the final size with the compact order.",
        route: "normal-forms",
        keys: &[
            ("g", "S -> ABCDE\nA -> a | ε\nB -> b | ε\nC -> c | ε\nD -> d | ε\nE -> e | ε"),
            ("w", "ace"),
            ("style", ""),
        ],
    },
    Example {
        title: "An empty language",
        line: "No derivation ever ends, so no rule survives.",
        route: "normal-forms",
        keys: &[("g", "S -> aSbS"), ("w", "ab"), ("style", "")],
    },
    Example {
        title: "Greibach, the short way",
        line: "Every body begins with a terminal already.",
        route: "normal-forms",
        keys: &[("g", "S -> abSb | aa"), ("w", "abaab"), ("style", "slides"), ("form", "greibach")],
    },
    Example {
        title: "Greibach with left recursion",
        line: "E → E+T turns into repetition to the right.",
        route: "normal-forms",
        keys: &[("g", "E -> E+T | T\nT -> a | (E)"), ("w", "a+a"), ("style", ""), ("form", "greibach")],
    },
    Example {
        title: "Greibach by substitution",
        line: "Three variables that begin with each other, in a circle.",
        route: "normal-forms",
        keys: &[("g", "A -> BC\nB -> CA | b\nC -> AB | a"), ("w", "ba"), ("style", ""), ("form", "greibach")],
    },
];

pub const TREES: &[Example] = &[
    Example {
        title: "An ambiguous sum",
        line: "1+0+1 can be grouped in two ways.",
        route: "trees",
        keys: &[("g", BINARY_SUMS), ("w", "1+0+1"), ("show", "two")],
    },
    Example {
        title: "Expressions with calls",
        line: "A derivation of f(a+a)*a, leftmost or rightmost.",
        route: "trees",
        keys: &[
            ("g", "E -> T | E+T\nT -> F | T*F\nF -> a | (E) | f(L)\nL -> ε | L'\nL' -> E | E,L'"),
            ("w", "f(a+a)*a"),
        ],
    },
    Example {
        title: "Equally many a and b",
        line: "abab has two trees, and ababab has five.",
        route: "trees",
        keys: &[("g", EQUAL_COUNTS), ("w", "abab")],
    },
    Example {
        title: "Find the ambiguous word",
        line: "The shortest one has four letters.",
        route: "trees",
        keys: &[("g", "S -> aSb | aaS | ε"), ("w", "aaab"), ("show", "search")],
    },
    Example {
        title: "No ambiguous word in sight",
        line: "This grammar is unambiguous, which no search can prove.",
        route: "trees",
        keys: &[("g", "S -> aSSb | ab"), ("w", "aababb"), ("show", "search")],
    },
    Example {
        title: "Infinitely many trees",
        line: "With S → SS and S → ε, S derives just itself.",
        route: "trees",
        keys: &[("g", "S -> (S) | SS | ε"), ("w", "()")],
    },
    Example {
        title: "The telescope",
        line: "Whole words as terminals, and a sentence with two meanings.",
        route: "trees",
        keys: &[
            ("g", "S -> NP VP\nNP -> we | the N | NP PP\nVP -> saw NP | VP PP\nPP -> with NP\nN -> owl | telescope"),
            ("w", "we saw the owl with the telescope"),
            ("show", "two"),
        ],
    },
];

pub const GRAMMARS: &[Example] = &[
    Example {
        title: "aⁿbⁿ",
        line: "The smallest grammar for a language that is not regular.",
        route: "grammar",
        keys: &[("g", "S -> aSb | ε"), ("w", "aabb")],
    },
    Example {
        title: "Derive it yourself",
        line: "Reach (1+1)*0 by choosing each rule.",
        route: "grammar",
        keys: &[("g", BINARY_SUMS), ("w", "(1+1)*0"), ("show", "derive")],
    },
    Example {
        title: "Already in Greibach form",
        line: "Each body is one terminal followed by variables.",
        route: "grammar",
        keys: &[("g", "S -> cAB\nA -> aA | bB | b\nB -> b"), ("w", "cbb")],
    },
    Example {
        title: "Already in Chomsky form",
        line: "The start variable may occur in a body, as long as it does not derive ε.",
        route: "grammar",
        keys: &[("g", "S -> AS | a\nA -> SA | b"), ("w", "ba")],
    },
    Example {
        title: "Is it empty?",
        line: "D generates nothing, but S does not need it.",
        route: "grammar",
        keys: &[("g", "S -> Aa | CbDS\nA -> ε | BA\nB -> AA\nC -> a\nD -> aAD"), ("w", "a"), ("show", "emptiness")],
    },
    Example {
        title: "A finite language",
        line: "The dependency graph has no cycle.",
        route: "grammar",
        keys: &[("g", "S -> BC | BB | a\nB -> CC | b\nC -> a"), ("w", "ba"), ("show", "finiteness")],
    },
    Example {
        title: "An infinite language",
        line: "One more rule closes a cycle.",
        route: "grammar",
        keys: &[("g", "S -> BC | BB | a\nB -> CC | b\nC -> SC | a"), ("w", "baa"), ("show", "finiteness")],
    },
];
