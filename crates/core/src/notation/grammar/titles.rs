//! Lines without an arrow above the rules. Each names the start variable, or is a title, or is a
//! rule that lacks its arrow.

use super::outline::Outline;
use crate::notation::diagnostic::{Report, Role, cited};
use crate::notation::span::Span;
use crate::notation::token::{Token, span_of};
use rustc_hash::FxHashSet;

pub(super) const NO_ARROW: &str =
    "This line has no arrow, so it is not a rule. Write it like “S -> aSb”.";

/// Decides what each such line is, and reports it. Call this once all rules are known, as their
/// heads tell what a line is about.
pub(super) fn settle(lines: &[Vec<Token>], outline: &mut Outline, report: &mut Report) {
    let heads: FxHashSet<String> = outline.head_names().collect();
    for line in lines {
        let text = outline.spell(line);
        let span = span_of(line);
        if outline.directives.start.is_none()
            && let Some(start) = start_in_sentence(&text, &heads)
        {
            report.role(span, Role::Directive);
            let message =
                format!("This line is read as making {} the start variable.", cited(start));
            report.note(span, message);
            outline.directives.set_start(start, span, report);
        } else if heads.contains(&text) {
            report.role(span, Role::Directive);
            outline.directives.set_start(&text, span, report);
        } else if outline.rules.is_empty() || is_like_rule(&text, &heads) {
            report.error(span, NO_ARROW).offer_comment();
        } else {
            skip_title(&text, span, report);
        }
    }
}

/// The head in a sentence like “E is the start symbol”, if it names just one.
fn start_in_sentence<'a>(text: &'a str, heads: &FxHashSet<String>) -> Option<&'a str> {
    let named: Vec<&str> =
        text.split([' ', ',', '.', ':']).filter(|word| heads.contains(*word)).collect();
    match named[..] {
        [start] if text.to_lowercase().contains("start") => Some(start),
        _ => None,
    }
}

/// Whether the line looks like a rule that lacks its arrow, rather than like a title.
fn is_like_rule(text: &str, heads: &FxHashSet<String>) -> bool {
    let first_word = text.split([' ', '-', '=', ':', '>']).next().unwrap_or_default();
    let is_glued_to_head = heads.contains(first_word) && !text.contains(char::is_whitespace);
    // A title may give the language, as in `{a^n | n > 0}`.
    let has_alternatives = text.contains('|') && !text.contains('{');
    first_word == "S" || is_glued_to_head || has_alternatives
}

fn skip_title(text: &str, span: Span, report: &mut Report) {
    report.role(span, Role::Comment);
    let message = format!("{} has no arrow, and is taken for a title.", cited(text));
    report.note(span, message).offer_comment();
}
