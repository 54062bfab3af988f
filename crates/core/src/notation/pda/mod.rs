//! PDA text. The rules of reading are stated in `docs/notation.md`.
//!
//! `split` makes `statements` of the lines: `headers`, and `moves` that are cut into `fields`. The
//! formal `definition` and some `guesses` add what is left unsaid, and `build` makes the machine.

mod answer;
mod build;
mod cells;
mod clauses;
mod clues;
mod definition;
mod doubts;
mod edit;
mod fields;
mod guesses;
mod headers;
mod joining;
mod lines;
mod move_text;
mod moves;
mod outcomes;
mod patch;
mod print;
mod read;
mod remarks;
mod sentences;
mod sides;
mod split;
mod statements;
mod symbols;
mod tables;

pub(super) use answer::{readings_of_file, readings_of_text};
pub(super) use clues::{Clue, clue_in};
#[doc(hidden)]
pub use edit::{Edit, edit_pda};
#[doc(hidden)]
pub use print::print_labels;
pub use print::print_pda;
pub(super) use read::read;
