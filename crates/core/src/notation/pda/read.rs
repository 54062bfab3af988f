//! Runs the stages of reading on a machine.

use super::statements::{self, Key};
use super::symbols::{self, Lines};
use crate::limit::INPUT_BYTES;
use crate::notation::diagnostic::{Reading, Report};
use crate::notation::lex::{Dialect, Item, lex};
use crate::pda::Pda;

/// Reads headers like `start: q0`, and moves like `q0, a, Z -> q1, AZ` or `δ(q0, a, Z) = {(q1, AZ)}`.
pub fn read_pda(text: &str) -> Reading<Pda> {
    read_with_lines(text).map(|(pda, _)| pda)
}

pub(super) fn read_with_lines(text: &str) -> Reading<(Pda, Lines)> {
    if let Err(limit) = INPUT_BYTES.check(text.len()) {
        return Reading::refusal(limit.to_string());
    }
    let mut report = Report::default();
    let lexed = lex(text, Dialect::Pda, &mut report);
    let statements = statements::split(&lexed, &mut report);
    let machine = symbols::decide(&statements, &lexed, &mut report);
    report.finish(text, machine)
}

/// Whether this text, which is not a JFLAP file, describes a machine rather than a grammar.
///
/// A machine has a header that no grammar has, or δ, or commas before its first arrow.
pub fn is_pda_text(text: &str) -> bool {
    let beginning = (0..=text.len().min(20_000)).rev().find_map(|end| text.get(..end)).unwrap_or_default();
    let lexed = lex(beginning, Dialect::Pda, &mut Report::default());
    let key = |line: &[Item]| statements::header(line, &lexed).map(|(key, _)| key);
    // `F = …` could as well be a rule for the variable F.
    let is_telling = |line: &[Item]| {
        matches!(key(line), Some(Key::Accept | Key::Final | Key::Stack))
            && line[1].char().is_some_and(char::is_alphabetic)
    };
    let is_only_start =
        matches!(&lexed.lines[..], [line] if key(line) == Some(Key::Start) && !line.iter().any(|item| item.is(';')));
    let mut without_directives = lexed.lines.iter().filter(|line| !line[0].is('%'));
    let first_head = without_directives.find_map(|line| Some(line.split_at(line.iter().position(Item::is_arrow)?).0));
    is_only_start
        || lexed.lines.iter().any(|line| is_telling(line) || statements::after_delta(line, &lexed).is_some())
        || first_head.is_some_and(|head| statements::fields(head).len() > 1 && !head[0].is('<'))
}
