//! Grammar text. The rules of reading are stated in `docs/notation.md`.

mod doubts;
mod headers;
mod print;
mod punctuation;
mod rules;
mod style;
mod symbols;

pub(super) use headers::without_label;
pub use print::print_grammar;

use super::diagnostic::{Reading, Report};
use super::lex::{Dialect, lex};
use crate::grammar::Grammar;
use crate::limit::INPUT_BYTES;

/// Reads a grammar in any of the usual notations.
pub fn read_grammar(text: &str) -> Reading<Grammar> {
    if let Err(limit) = INPUT_BYTES.check(text.len()) {
        return Reading::refusal(limit.to_string());
    }
    let mut report = Report::default();
    let lexed = lex(text, Dialect::Grammar, &mut report);
    let outline = rules::split(lexed, &mut report);
    let grammar = symbols::decide(&outline, &mut report);
    report.finish(text, grammar)
}
