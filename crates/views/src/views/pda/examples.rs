//! Examples with pushdown automata.

use super::options::{Set, Show};
use crate::inputs::route::Route;
use crate::inputs::texts::TextKey;
use crate::views::common::stock::{BY_EMPTY_STACK, EQUAL_COUNTS, MATCHED};
use crate::views::interface::{Course, Example, Topic};

const BY_FINAL_STATE: &str = "\
start: q0
accept: q0 q3
q0, a, ε -> q1, Z
q1, a, ε -> q1, A
q1, b, A -> q2, ε
q1, b, Z -> q3, ε
q2, b, A -> q2, ε
q2, b, Z -> q3, ε";

const MIRROR: &str = "\
start: q0
accept: q2
stack: Z
q0, a, ε -> q0, a
q0, b, ε -> q0, b
q0, ε, ε -> q1, ε
q1, a, a -> q1, ε
q1, b, b -> q1, ε
q1, ε, Z -> q2, Z";

const PALINDROMES: &str = "\
start: q1
accept: empty stack
stack: Z_0
δ(q1, ε, Z_0) = {(q1, ε)}
δ(q1, a, Z_0) = {(q1, AZ_0), (q2, AZ_0), (q2, Z_0)}
δ(q1, b, Z_0) = {(q1, BZ_0), (q2, BZ_0), (q2, Z_0)}
δ(q1, a, A) = {(q1, AA), (q2, AA), (q2, A)}
δ(q1, b, A) = {(q1, BA), (q2, BA), (q2, A)}
δ(q1, a, B) = {(q1, AB), (q2, AB), (q2, B)}
δ(q1, b, B) = {(q1, BB), (q2, BB), (q2, B)}
δ(q2, a, A) = {(q2, ε)}
δ(q2, b, B) = {(q2, ε)}
δ(q2, ε, Z_0) = {(q2, ε)}";

const MARKED_MIDDLE: &str = "\
start: q0
accept: q2
stack: Z
q0, a, ε -> q0, a
q0, b, ε -> q0, b
q0, c, ε -> q1, ε
q1, a, a -> q1, ε
q1, b, b -> q1, ε
q1, ε, Z -> q2, Z";

const SURPLUS: &str = "\
start: p
accept: f
stack: Z
p, a, Z -> p, AZ
p, a, A -> p, AA
p, a, B -> p, ε
p, b, Z -> p, BZ
p, b, B -> p, BB
p, b, A -> p, ε
p, ε, Z -> f, Z";

const ONCE_OR_TWICE: &str = "\
start: s
accept: f
stack: Z
s, ε, ε -> p1, ε
s, ε, ε -> p2, ε
p1, a, ε -> p1, A
p2, a, ε -> p2, AA
p1, ε, ε -> r, ε
p2, ε, ε -> r, ε
r, b, A -> r, ε
r, ε, Z -> f, Z";

const ONE_STATE: &str = "\
start: q
accept: empty stack
stack: Z
δ(q, ε, Z) = {(q, AZZA), (q, B)}
δ(q, a, A) = {(q, ε)}
δ(q, b, B) = {(q, ε)}";

pub fn topics() -> Vec<Topic> {
    vec![
        Topic { name: "Pushdown automata", rank: 4, examples: machines() },
        Topic { name: "PDA conversions", rank: 5, examples: conversions() },
    ]
}

fn machines() -> Vec<Example> {
    vec![
        Example::new(
            Route::Pda,
            "aⁿbⁿ by final state",
            "The stack starts empty, and Z marks the first a.",
        )
        .in_course(Course::Aalto)
        .machine(BY_FINAL_STATE)
        .word("aaabbb"),
        Example::new(
            Route::Pda,
            "aⁿbⁿ by empty stack",
            "The stack starts with Z₀, and each move pops one symbol.",
        )
        .in_course(Course::Chapter)
        .machine(BY_EMPTY_STACK)
        .word("aabb"),
        Example::new(
            Route::Pda,
            "A machine as a table",
            "A row for each state and a column for each top symbol.",
        )
        .in_course(Course::Chapter)
        .machine(BY_EMPTY_STACK)
        .word("aabb")
        .with(Set::Show(Show::Table)),
        Example::new(
            Route::Pda,
            "Palindromes",
            "The machine guesses the middle, for even and for odd lengths.",
        )
        .in_course(Course::Chapter)
        .machine(PALINDROMES)
        .word("abba"),
        Example::new(Route::Pda, "wwᴿ", "The middle must be guessed, so the computation branches.")
            .machine(MIRROR)
            .word("abba")
            .with(Set::Show(Show::Branches)),
        Example::new(
            Route::Pda,
            "wcwᴿ",
            "With a c in the middle there is nothing to guess: this one is deterministic.",
        )
        .machine(MARKED_MIDDLE)
        .word("abcba"),
        Example::new(
            Route::Pda,
            "Where wwᴿ has a choice",
            "An ε-move competes with every move that reads.",
        )
        .machine(MIRROR)
        .word("abba")
        .with(Set::Show(Show::Conflicts)),
        Example::new(
            Route::Pda,
            "Equally many a and b",
            "The stack holds the surplus, of whichever letter.",
        )
        .machine(SURPLUS)
        .word("abbaba")
        .text(TextKey::Words, "eps\nab\naab\nabba\nbbb"),
        Example::new(
            Route::Pda,
            "aⁿbⁿ ∪ aⁿb²ⁿ",
            "It must guess at once. A deterministic machine for it could be rebuilt to count a \
             third block, as in aⁿbⁿcⁿ, so none exists.",
        )
        .machine(ONCE_OR_TWICE)
        .word("aabbbb")
        .with(Set::Show(Show::ByHand)),
    ]
}

fn conversions() -> Vec<Example> {
    vec![
        Example::new(
            Route::Pda,
            "Empty stack to final state",
            "A new bottom marker shows when the old stack is gone.",
        )
        .machine(BY_EMPTY_STACK)
        .word("aabb")
        .with(Set::Show(Show::ToOtherAcceptance)),
        Example::new(
            Route::Pda,
            "Final state to empty stack",
            "A new state pops whatever is left.",
        )
        .machine(BY_FINAL_STATE)
        .word("aabb")
        .with(Set::Show(Show::ToOtherAcceptance)),
        Example::new(
            Route::Pda,
            "A grammar as one state",
            "The run follows a leftmost derivation of aabb.",
        )
        .grammar(MATCHED)
        .word("aabb")
        .with(Set::Show(Show::FromGrammarOneState)),
        Example::new(
            Route::Pda,
            "A grammar as three states",
            "With a bottom marker. abab has two accepting runs.",
        )
        .in_course(Course::Aalto)
        .grammar(EQUAL_COUNTS)
        .word("abab")
        .with(Set::Run(2))
        .with(Set::Show(Show::FromGrammarThreeStates)),
        Example::new(
            Route::Pda,
            "A grammar from the bottom up",
            "The machine shifts letters, and reduces bodies to heads.",
        )
        .grammar("S -> aSb | c")
        .word("acb")
        .with(Set::Show(Show::FromGrammarBottomUp)),
        Example::new(
            Route::Pda,
            "From PDA to grammar",
            "The states move into the stack, as triples [p,Z,q].",
        )
        .in_course(Course::Chapter)
        .machine(BY_EMPTY_STACK)
        .word("aabb")
        .with(Set::Show(Show::ToGrammar)),
        Example::new(Route::Pda, "One state is a grammar already", "Each move is read as a rule.")
            .in_course(Course::Chapter)
            .machine(ONE_STATE)
            .word("abba")
            .with(Set::Show(Show::ToGrammar)),
    ]
}
