//! Habits of writing that give a text another reading. Each is a directive, with what in the text
//! speaks for it.

mod baseline;
mod cutting;
mod empty_word;
mod habit;
mod operators;
mod signs;
mod start;

pub(super) use habit::{Evidence, Habit};

use super::attempt::Attempt;
use baseline::Baseline;

/// The habits that the text may follow beyond those of this attempt, the likeliest first.
pub(super) fn suggested_by(attempt: &Attempt) -> Vec<Habit> {
    let Some(baseline) = Baseline::of(attempt) else { return Vec::new() };
    let mut habits = Vec::new();
    habits.extend(operators::ranges(&baseline));
    habits.extend(operators::ebnf(&baseline));
    for sign in ["/", ",", "\\", "or", ";", "+", "!", "I", "l"] {
        habits.extend(signs::bar(sign, &baseline));
    }
    habits.extend(signs::full_stop(&baseline));
    for sign in [",", "·", "."] {
        habits.extend(signs::separator(sign, &baseline));
    }
    habits.extend(signs::dollars(&baseline));
    habits.extend(empty_word::spellings(&baseline));
    habits.extend(cutting::compound_signs(&baseline));
    habits.extend(cutting::digits_apart(&baseline));
    habits.extend(cutting::letters(&baseline));
    habits.extend(start::later_start(&baseline));
    habits
}
