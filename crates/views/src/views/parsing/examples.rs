//! Examples of parsers.

use super::options::{MethodChoice, Set, Show};
use crate::inputs::route::Route;
use crate::views::interface::{Example, Topic};

pub fn topics() -> Vec<Topic> {
    vec![Topic { name: "Parsing", rank: 2, examples: examples() }]
}

fn example(title: &'static str, line: &'static str, method: MethodChoice) -> Example {
    Example::new(Route::Parsing, title, line).with(Set::Method(method))
}

fn examples() -> Vec<Example> {
    vec![
        example("Shift and reduce", "Sums with brackets, from the bottom up.", MethodChoice::Slr1)
            .grammar("E -> E+T | T\nT -> (E) | a")
            .word("a+a"),
        example("Predict and match", "The same sums, from the top down.", MethodChoice::Ll1)
            .grammar("E -> TR\nR -> +TR | ε\nT -> (E) | a")
            .word("a+a"),
        example(
            "The dangling else",
            "Which i does the e belong to? A conflict with two trees.",
            MethodChoice::Lalr1,
        )
        .grammar("S -> iS | iSeS | a")
        .word("iiaea"),
        example(
            "FOLLOW is too coarse",
            "SLR(1) has a conflict that LALR(1) has not.",
            MethodChoice::Slr1,
        )
        .grammar("S -> Aa | bAc | dc\nA -> d")
        .word("dc"),
        example("Left recursion, removed", "With it, no grammar is LL(1).", MethodChoice::Ll1)
            .grammar("E -> E+T | T\nT -> (E) | a")
            .word("a+a")
            .with(Set::Show(Show::LeftRecursion)),
        example(
            "Left factoring",
            "Bodies that begin alike share their beginning.",
            MethodChoice::Ll1,
        )
        .grammar("S -> aSb | aSc | d")
        .word("adc")
        .with(Set::Show(Show::Factoring)),
    ]
}
