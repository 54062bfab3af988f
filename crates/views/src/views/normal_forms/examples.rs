//! Examples for the normal forms. Most are worked examples from the courses that the styles follow.

use super::options::{NormalForm, Set};
use crate::inputs::route::Route;
use crate::inputs::settings::{EmptySign, Setting};
use crate::views::interface::{Course, Example, Topic};
use cflab_core::normal_form::Style;

pub fn topics() -> Vec<Topic> {
    vec![Topic { name: "Normal forms", rank: 1, examples: examples() }]
}

fn examples() -> Vec<Example> {
    vec![
        Example::new(
            Route::NormalForms,
            "Everything is nullable",
            "Nullable variables in two rounds, then unit rules. Aalto style, where a new start \
             takes over ε.",
        )
        .in_course(Course::Aalto)
        .grammar("S -> A | B\nA -> aBa | ε\nB -> bAb | ε")
        .word("abba")
        .with(Setting::Style(Style::Aalto)),
        Example::new(
            Route::NormalForms,
            "Terminals and long bodies",
            "Only the last two passes have work to do. Aalto style.",
        )
        .in_course(Course::Aalto)
        .grammar("S -> aBCd | bbb\nB -> b\nC -> c")
        .word("abcd")
        .with(Setting::Style(Style::Aalto)),
        Example::new(
            Route::NormalForms,
            "Balanced parentheses",
            "A new start variable keeps ε in the language. Chicago style.",
        )
        .in_course(Course::Chicago)
        .grammar("S -> (S)S | ε")
        .word("(())()")
        .with(Setting::Style(Style::Chicago)),
        Example::new(
            Route::NormalForms,
            "Almost all of it is useless",
            "Simplifying first leaves a single rule.",
        )
        .in_course(Course::Chapter)
        .grammar("S -> Aa | CbDS\nA -> ε | BA\nB -> AA\nC -> a\nD -> aAD")
        .word("a")
        .with(Setting::Style(Style::Chapter)),
        Example::new(
            Route::NormalForms,
            "Bodies of three and four",
            "Each long body gets variables D₁, D₂, … of its own.",
        )
        .in_course(Course::Chapter)
        .grammar("S -> SSaA | bc | c\nA -> AAA | b")
        .word("ccab")
        .with(Setting::Style(Style::Chapter)),
        Example::new(
            Route::NormalForms,
            "One body, three terminals",
            "cAbbS gets a variable for each of its terminals.",
        )
        .in_course(Course::Chapter)
        .grammar("S -> cAbbS | a\nA -> a")
        .word("cabba")
        .with(Setting::Style(Style::Chapter)),
        Example::new(
            Route::NormalForms,
            "Variables Tₐ and V₁",
            "A grammar without λ, in the style of slides that write λ.",
        )
        .in_course(Course::Slides)
        .grammar("S -> ABa\nA -> aab\nB -> Ac")
        .word("aabaabca")
        .with(Setting::Style(Style::Slides))
        .with(Setting::EmptyWord(EmptySign::Lambda)),
        Example::new(
            Route::NormalForms,
            "Nearly in the form",
            "Two rules break Chomsky normal form, each in its own way.",
        )
        .in_course(Course::Slides)
        .grammar("S -> AS | AAS\nA -> SA | aa")
        .word("")
        .with(Setting::Style(Style::Slides)),
        Example::new(
            Route::NormalForms,
            "One ε-rule at a time",
            "Removing B → ε creates A → ε, which goes next. Sipser's way.",
        )
        .grammar("S -> ASA | aB\nA -> B | S\nB -> b | ε")
        .word("bab")
        .with(Setting::Style(Style::Sipser)),
        Example::new(
            Route::NormalForms,
            "Why the order matters",
            "Five nullable variables in one body: compare the final size with the compact order.",
        )
        .grammar("S -> ABCDE\nA -> a | ε\nB -> b | ε\nC -> c | ε\nD -> d | ε\nE -> e | ε")
        .word("ace")
        .with(Setting::Style(Style::Standard)),
        Example::new(
            Route::NormalForms,
            "An empty language",
            "No derivation ever ends, so no rule survives.",
        )
        .grammar("S -> aSbS")
        .word("ab")
        .with(Setting::Style(Style::Standard)),
        Example::new(
            Route::NormalForms,
            "Greibach, the short way",
            "Every body begins with a terminal already.",
        )
        .in_course(Course::Slides)
        .grammar("S -> abSb | aa")
        .word("abaab")
        .with(Setting::Style(Style::Slides))
        .with(Set::Form(NormalForm::Greibach)),
        Example::new(
            Route::NormalForms,
            "Greibach with left recursion",
            "E → E+T turns into repetition to the right.",
        )
        .grammar("E -> E+T | T\nT -> a | (E)")
        .word("a+a")
        .with(Setting::Style(Style::Standard))
        .with(Set::Form(NormalForm::Greibach)),
        Example::new(
            Route::NormalForms,
            "Greibach by substitution",
            "Three variables that begin with each other, in a circle.",
        )
        .grammar("A -> BC\nB -> CA | b\nC -> AB | a")
        .word("ba")
        .with(Setting::Style(Style::Standard))
        .with(Set::Form(NormalForm::Greibach)),
    ]
}
