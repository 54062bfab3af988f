//! Grammar text. The rules of reading are stated in `docs/notation.md`.
//!
//! An `attempt` splits the text into an `outline` of `rules`, and cuts their bodies into `symbols`.
//! `read` makes a further attempt for each of the `habits` that the text may follow, keeps the
//! soundest, and raises the `doubts` that remain.

mod answer;
mod attempt;
mod chunks;
mod cutter;
mod doubts;
mod ebnf;
mod habits;
mod headers;
mod heads;
mod helpers;
mod line_shapes;
mod outline;
mod print;
mod punctuation;
mod ranges;
mod read;
mod rules;
mod strays;
mod style;
mod symbols;
mod titles;

pub(crate) use answer::read_answer;
pub(super) use answer::{readings_of_file, readings_of_text};
pub use print::print_grammar;
pub(super) use read::read;
