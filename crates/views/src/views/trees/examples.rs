//! Examples with parse trees.

use super::options::{Set, Show};
use crate::inputs::route::Route;
use crate::views::common::stock::{BINARY_SUMS, EQUAL_COUNTS};
use crate::views::interface::{Course, Example, Topic};

pub fn topics() -> Vec<Topic> {
    vec![Topic { name: "Trees and ambiguity", rank: 2, examples: examples() }]
}

fn examples() -> Vec<Example> {
    vec![
        Example::new(Route::Trees, "An ambiguous sum", "1+0+1 can be grouped in two ways.")
            .in_course(Course::Chapter)
            .grammar(BINARY_SUMS)
            .word("1+0+1")
            .with(Set::Show(Show::TwoTrees)),
        Example::new(
            Route::Trees,
            "Expressions with calls",
            "A derivation of f(a+a)*a, leftmost or rightmost.",
        )
        .in_course(Course::Aalto)
        .grammar("E -> T | E+T\nT -> F | T*F\nF -> a | (E) | f(L)\nL -> ε | L'\nL' -> E | E,L'")
        .word("f(a+a)*a"),
        Example::new(
            Route::Trees,
            "Several trees for one word",
            "Equally many a and b: abab has two trees, ababab five.",
        )
        .in_course(Course::Chapter)
        .grammar(EQUAL_COUNTS)
        .word("abab"),
        Example::new(Route::Trees, "Find the ambiguous word", "The shortest one has four letters.")
            .in_course(Course::Chapter)
            .grammar("S -> aSb | aaS | ε")
            .word("aaab")
            .with(Set::Show(Show::Search)),
        Example::new(
            Route::Trees,
            "No ambiguous word in sight",
            "No search can prove that this grammar is unambiguous, but its parser does.",
        )
        .in_course(Course::Chapter)
        .grammar("S -> aSSb | ab")
        .word("aababb")
        .with(Set::Show(Show::Search)),
        Example::new(
            Route::Trees,
            "Infinitely many trees",
            "With S → SS and S → ε, S derives just itself.",
        )
        .in_course(Course::Chicago)
        .grammar("S -> (S) | SS | ε")
        .word("()"),
        Example::new(
            Route::Trees,
            "An inherently ambiguous language",
            "aⁿbⁿcᵐdᵐ ∪ aⁿbᵐcᵐdⁿ. Each half has a tree for aabbccdd, and no grammar avoids two \
             for some aⁿbⁿcⁿdⁿ.",
        )
        .in_course(Course::Chapter)
        .grammar("S -> AB | C\nA -> aAb | ab\nB -> cBd | cd\nC -> aCd | aDd\nD -> bDc | bc")
        .word("aabbccdd")
        .with(Set::Show(Show::TwoTrees)),
        Example::new(
            Route::Trees,
            "A tree for a sentential form",
            "The leaves of aBabAbA include variables.",
        )
        .in_course(Course::Chapter)
        .grammar("A -> AbA | B\nB -> aBa | b")
        .word("aBabAbA"),
        Example::new(
            Route::Trees,
            "The telescope",
            "Whole words as terminals, and a sentence with two meanings.",
        )
        .grammar(
            "S -> NP VP\nNP -> we | the N | NP PP\nVP -> saw NP | VP PP\nPP -> with NP\nN -> owl \
             | telescope",
        )
        .word("we saw the owl with the telescope")
        .with(Set::Show(Show::TwoTrees)),
    ]
}
