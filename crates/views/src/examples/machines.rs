//! Examples with pushdown automata.

use super::Example;
use super::grammars::EQUAL_COUNTS;

const BY_FINAL_STATE: &str = "start: q0\naccept: q0 q3\nq0, a, ε -> q1, Z\nq1, a, ε -> q1, A\nq1, b, A -> q2, ε\nq1, b, Z -> q3, ε\nq2, b, A -> q2, ε\nq2, b, Z -> q3, ε";
pub(super) const BY_EMPTY_STACK: &str = "start: S_a\naccept: empty stack\nstack: Z_0\nS_a, a, Z_0 -> S_a, AZ_0\nS_a, a, A -> S_a, AA\nS_a, b, A -> S_b, ε\nS_b, b, A -> S_b, ε\nS_b, ε, Z_0 -> S_b, ε";
const MIRROR: &str = "start: q0\naccept: q2\nstack: Z\nq0, a, ε -> q0, a\nq0, b, ε -> q0, b\nq0, ε, ε -> q1, ε\nq1, a, a -> q1, ε\nq1, b, b -> q1, ε\nq1, ε, Z -> q2, Z";

pub const MACHINES: &[Example] = &[
    Example {
        title: "aⁿbⁿ by final state",
        line: "The stack starts empty, and Z marks the first a.",
        route: "pda",
        keys: &[("m", BY_FINAL_STATE), ("w", "aaabbb")],
    },
    Example {
        title: "aⁿbⁿ by empty stack",
        line: "The stack starts with Z₀, and each move pops one symbol.",
        route: "pda",
        keys: &[("m", BY_EMPTY_STACK), ("w", "aabb")],
    },
    Example {
        title: "Palindromes",
        line: "The machine guesses the middle, for even and for odd lengths.",
        route: "pda",
        keys: &[
            (
                "m",
                "start: q1\naccept: empty stack\nstack: Z_0\nδ(q1, ε, Z_0) = {(q1, ε)}\nδ(q1, a, Z_0) = {(q1, AZ_0), (q2, AZ_0), (q2, Z_0)}\nδ(q1, b, Z_0) = {(q1, BZ_0), (q2, BZ_0), (q2, Z_0)}\nδ(q1, a, A) = {(q1, AA), (q2, AA), (q2, A)}\nδ(q1, b, A) = {(q1, BA), (q2, BA), (q2, A)}\nδ(q1, a, B) = {(q1, AB), (q2, AB), (q2, B)}\nδ(q1, b, B) = {(q1, BB), (q2, BB), (q2, B)}\nδ(q2, a, A) = {(q2, ε)}\nδ(q2, b, B) = {(q2, ε)}\nδ(q2, ε, Z_0) = {(q2, ε)}",
            ),
            ("w", "abba"),
        ],
    },
    Example {
        title: "wwᴿ",
        line: "The middle must be guessed, so the computation branches.",
        route: "pda",
        keys: &[("m", MIRROR), ("w", "abba"), ("show", "tree")],
    },
    Example {
        title: "wcwᴿ",
        line: "With a c in the middle there is nothing to guess: this one is deterministic.",
        route: "pda",
        keys: &[
            (
                "m",
                "start: q0\naccept: q2\nstack: Z\nq0, a, ε -> q0, a\nq0, b, ε -> q0, b\nq0, c, ε -> q1, ε\nq1, a, a -> q1, ε\nq1, b, b -> q1, ε\nq1, ε, Z -> q2, Z",
            ),
            ("w", "abcba"),
        ],
    },
    Example {
        title: "Where wwᴿ has a choice",
        line: "An ε-move competes with every move that reads.",
        route: "pda",
        keys: &[("m", MIRROR), ("w", "abba"), ("show", "conflicts")],
    },
    Example {
        title: "Equally many a and b",
        line: "The stack holds the surplus, of whichever letter.",
        route: "pda",
        keys: &[
            (
                "m",
                "start: p\naccept: f\nstack: Z\np, a, Z -> p, AZ\np, a, A -> p, AA\np, a, B -> p, ε\np, b, Z -> p, BZ\np, b, B -> p, BB\np, b, A -> p, ε\np, ε, Z -> f, Z",
            ),
            ("w", "abbaba"),
            ("words", "eps\nab\naab\nabba\nbbb"),
        ],
    },
    Example {
        title: "aⁿbⁿ ∪ aⁿb²ⁿ",
        line: "It must guess at once. A deterministic machine for it could be rebuilt to count a third block, as in aⁿbⁿcⁿ, so none exists.",
        route: "pda",
        keys: &[
            (
                "m",
                "start: s\naccept: f\nstack: Z\ns, ε, ε -> p1, ε\ns, ε, ε -> p2, ε\np1, a, ε -> p1, A\np2, a, ε -> p2, AA\np1, ε, ε -> r, ε\np2, ε, ε -> r, ε\nr, b, A -> r, ε\nr, ε, Z -> f, Z",
            ),
            ("w", "aabbbb"),
            ("show", "choose"),
        ],
    },
];

pub const CONVERSIONS: &[Example] = &[
    Example {
        title: "Empty stack to final state",
        line: "A new bottom marker shows when the old stack is gone.",
        route: "pda",
        keys: &[("m", BY_EMPTY_STACK), ("w", "aabb"), ("show", "acceptance")],
    },
    Example {
        title: "Final state to empty stack",
        line: "A new state pops whatever is left.",
        route: "pda",
        keys: &[("m", BY_FINAL_STATE), ("w", "aabb"), ("show", "acceptance")],
    },
    Example {
        title: "A grammar as one state",
        line: "The run follows a leftmost derivation of aabb.",
        route: "pda",
        keys: &[("g", "S -> aSb | ε"), ("w", "aabb"), ("show", "one-state")],
    },
    Example {
        title: "A grammar as three states",
        line: "With a bottom marker, accepting by final state.",
        route: "pda",
        keys: &[("g", EQUAL_COUNTS), ("w", "abab"), ("show", "three-states")],
    },
    Example {
        title: "From PDA to grammar",
        line: "The states move into the stack, as triples [p,Z,q].",
        route: "pda",
        keys: &[("m", BY_EMPTY_STACK), ("w", "aabb"), ("show", "grammar")],
    },
    Example {
        title: "One state is a grammar already",
        line: "Each move is read as a rule.",
        route: "pda",
        keys: &[
            (
                "m",
                "start: q\naccept: empty stack\nstack: Z\nδ(q, ε, Z) = {(q, AZZA), (q, B)}\nδ(q, a, A) = {(q, ε)}\nδ(q, b, B) = {(q, ε)}",
            ),
            ("w", "abba"),
            ("show", "grammar"),
        ],
    },
];
