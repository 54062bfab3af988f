//! Grammar text. The rules of reading are stated in `docs/notation.md`.

mod doubts;
mod headers;
mod outline;
mod print;
mod punctuation;
mod read;
mod rules;
mod style;
mod symbols;

pub use print::print_grammar;
pub use read::read_grammar;
