//! Examples for the grammar view.

use super::options::{Set, Show};
use crate::inputs::route::Route;
use crate::views::common::stock::{BINARY_SUMS, MATCHED};
use crate::views::interface::{Course, Example, Topic};

pub fn topics() -> Vec<Topic> {
    vec![Topic { name: "Grammars", rank: 3, examples: examples() }]
}

fn examples() -> Vec<Example> {
    vec![
        Example::new(
            Route::Grammar,
            "aⁿbⁿ",
            "Two rules are enough for a language that is not regular.",
        )
        .grammar(MATCHED)
        .word("aabb"),
        Example::new(Route::Grammar, "Derive it yourself", "Reach (1+1)*0 by choosing each rule.")
            .in_course(Course::Chapter)
            .grammar(BINARY_SUMS)
            .word("(1+1)*0")
            .with(Set::Show(Show::Derive)),
        Example::new(
            Route::Grammar,
            "Already in Greibach form",
            "Each body is one terminal followed by variables.",
        )
        .in_course(Course::Slides)
        .grammar("S -> cAB\nA -> aA | bB | b\nB -> b")
        .word("cbb"),
        Example::new(
            Route::Grammar,
            "Already in Chomsky form",
            "The start variable may occur in a body, as long as it does not derive ε.",
        )
        .in_course(Course::Slides)
        .grammar("S -> AS | a\nA -> SA | b")
        .word("ba"),
        Example::new(
            Route::Grammar,
            "Is it empty?",
            "D generates nothing, but S does not need it.",
        )
        .in_course(Course::Chapter)
        .grammar("S -> Aa | CbDS\nA -> ε | BA\nB -> AA\nC -> a\nD -> aAD")
        .word("a")
        .with(Set::Show(Show::Emptiness)),
        Example::new(Route::Grammar, "A finite language", "The dependency graph has no cycle.")
            .in_course(Course::Chapter)
            .grammar("S -> BC | BB | a\nB -> CC | b\nC -> a")
            .word("ba")
            .with(Set::Show(Show::Finiteness)),
        Example::new(Route::Grammar, "An infinite language", "One more rule closes a cycle.")
            .in_course(Course::Chapter)
            .grammar("S -> BC | BB | a\nB -> CC | b\nC -> SC | a")
            .word("baa")
            .with(Set::Show(Show::Finiteness)),
    ]
}
