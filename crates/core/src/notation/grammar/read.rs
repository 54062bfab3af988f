//! Runs the stages of reading on a grammar.

use super::{rules, symbols};
use crate::grammar::Grammar;
use crate::limit::INPUT_BYTES;
use crate::notation::diagnostic::{Reading, Report};
use crate::notation::lex::{Dialect, lex};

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
