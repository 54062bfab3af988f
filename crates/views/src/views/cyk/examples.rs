//! Examples for CYK. Most are worked examples from the courses that the layouts follow.

use super::options::{Labels, Layout, Set};
use crate::inputs::route::Route;
use crate::inputs::settings::Setting;
use crate::views::interface::{Course, Example, Topic};
use cflab_core::normal_form::Style;

const CLASSIC: &str = "S -> AB | BC\nA -> BA | a\nB -> CC | b\nC -> AB | a";
const SLIDES: &str = "S -> AB\nA -> BB | a\nB -> AB | b";

pub fn topics() -> Vec<Topic> {
    vec![Topic { name: "CYK", rank: 0, examples: examples() }]
}

fn examples() -> Vec<Example> {
    vec![
        Example::new(
            Route::Cyk,
            "The classic table",
            "Four variables and the word baaba, as in most books. It has two parse trees.",
        )
        .in_course(Course::Tutorial)
        .in_course(Course::Aalto)
        .grammar(CLASSIC)
        .word("baaba")
        .with(Set::Layout(Layout::ByLength))
        .with(Set::Labels(Labels::None)),
        Example::new(
            Route::Cyk,
            "A rejected word",
            "The same grammar on babba: the parts parse, and nothing joins them.",
        )
        .in_course(Course::Tutorial)
        .grammar(CLASSIC)
        .word("babba")
        .with(Set::Layout(Layout::Triangle)),
        Example::new(
            Route::Cyk,
            "The upper triangle",
            "cabab in a table T[i, j], with the start variable inside bodies.",
        )
        .in_course(Course::Chicago)
        .grammar("S -> AB | b\nA -> CB | AA | a\nB -> AS | b\nC -> BS | c")
        .word("cabab")
        .with(Set::Layout(Layout::Triangle))
        .with(Set::Labels(Labels::Indices)),
        Example::new(
            Route::Cyk,
            "Unbalanced on purpose",
            "Brackets as terminals: ((a) is in this language.",
        )
        .in_course(Course::Tutorial)
        .grammar("S -> AB | BC\nA -> (\nB -> SC | a\nC -> )")
        .word("((a)")
        .with(Set::Layout(Layout::Triangle)),
        Example::new(
            Route::Cyk,
            "Cells named by their substring",
            "aabbb, with each cell showing the part that it stands for.",
        )
        .in_course(Course::Slides)
        .grammar(SLIDES)
        .word("aabbb")
        .with(Set::Layout(Layout::ByLength))
        .with(Set::Labels(Labels::Substrings)),
        Example::new(
            Route::Cyk,
            "One b too many",
            "aabbbb is derived by A, but not by the start variable.",
        )
        .in_course(Course::Slides)
        .grammar(SLIDES)
        .word("aabbbb")
        .with(Set::Layout(Layout::ByLength))
        .with(Set::Labels(Labels::Substrings)),
        Example::new(
            Route::Cyk,
            "The table runs dry",
            "No variable derives a part of length 4 of babaa, and no two shorter parts join into \
             the whole.",
        )
        .in_course(Course::Chapter)
        .grammar("S -> XY\nX -> XZ | a | b\nY -> ZY | a\nZ -> a")
        .word("babaa")
        .with(Set::Layout(Layout::ByLength))
        .with(Set::Labels(Labels::Substrings)),
        Example::new(
            Route::Cyk,
            "Any grammar will do",
            "Expressions are converted first, and the tree is folded back in the end.",
        )
        .grammar("E -> E + T | T\nT -> T * F | F\nF -> ( E ) | id")
        .word("id + id * id")
        .with(Set::Layout(Layout::Pyramid))
        .with(Setting::Style(Style::Standard)),
    ]
}
