//! Examples for comparing.

use super::options::{Set, Show};
use crate::inputs::route::Route;
use crate::inputs::settings::{FirstOperand, Setting};
use crate::inputs::texts::TextKey;
use crate::views::common::stock::{BY_EMPTY_STACK, EQUAL_COUNTS, MATCHED};
use crate::views::interface::{Course, Example, Topic};

pub fn topics() -> Vec<Topic> {
    vec![Topic { name: "Comparing", rank: 8, examples: examples() }]
}

fn examples() -> Vec<Example> {
    vec![
        Example::new(
            Route::Compare,
            "A grammar that misses words",
            "It looks right for equally many a and b, until length 8.",
        )
        .grammar("S -> aSb | bSa | abS | baS | Sab | Sba | ε")
        .text(TextKey::Compared, "{ w in {a,b}* | #a(w) = #b(w) }"),
        Example::new(
            Route::Compare,
            "One rule too many",
            "The tree of an extra word shows the rule at fault.",
        )
        .grammar("S -> aSa | bSb | aSb | a | b | ε")
        .text(TextKey::Compared, "{ w in {a,b}* | w = w^R }"),
        Example::new(
            Route::Compare,
            "An automaton against a grammar",
            "One word tells them apart.",
        )
        .machine(BY_EMPTY_STACK)
        .with(Setting::First(FirstOperand::Pda))
        .text(TextKey::Compared, MATCHED),
        Example::new(
            Route::Compare,
            "An unambiguous twin",
            "Another grammar for equally many a and b, which agrees as far as is checked.",
        )
        .in_course(Course::Chapter)
        .grammar("S -> aPbS | bNaS | ε\nP -> aPbP | ε\nN -> bNaN | ε")
        .text(TextKey::Compared, EQUAL_COUNTS),
        Example::new(
            Route::Compare,
            "Equal at every length",
            "Within a*b*, letter counts decide it.",
        )
        .grammar("S -> aSb | Sb | b")
        .text(TextKey::Compared, "{ a^i b^j | i < j }"),
        Example::new(
            Route::Compare,
            "Make an exercise",
            "A task and a hidden reference, as a link for students.",
        )
        .with(Set::Show(Show::Make))
        .with(Setting::First(FirstOperand::Set))
        .text(TextKey::Language, "{ a^i b^j | i < j }")
        .text(
            TextKey::Task,
            "Give a grammar for the words of some a's followed by more b's than a's.",
        ),
    ]
}
