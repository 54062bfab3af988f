//! What may follow a move on its line: a final mark, a number, or some words.

use super::fields::inside;
use crate::notation::token::{Token, count_leading, trim};

/// A remark is looked for among the last so many tokens.
const LONGEST_REMARK: usize = 200;

/// The line without punctuation at its end: a `;` or `.` that is not a whole field, or a `,` after
/// a bracket.
pub(super) fn without_final_mark(line: &[Token]) -> &[Token] {
    let Some((last, rest)) = line.split_last() else { return line };
    if last.is_one_of(";.") && trim(rest).last().is_some_and(|before| !before.is_one_of(",:")) {
        trim(rest)
    } else if last.is(',') && rest.last().is_some_and(|before| before.is_one_of("})")) {
        rest
    } else {
        line
    }
}

/// Without the `(1)` or the words that follow a move. Words are told from symbols only after a
/// closing bracket.
pub(super) fn without_remark(tokens: &[Token]) -> &[Token] {
    let is_bracketed = tokens.first().is_some_and(|first| first.is_one_of("({"));
    let earliest_end = tokens.len().saturating_sub(LONGEST_REMARK).max(1);
    for end in earliest_end..tokens.len() {
        let last = tokens[end - 1];
        let gap_follows = tokens[end].is_space();
        let remark = trim(&tokens[end..]);
        let ends_move = if is_bracketed {
            last.is_one_of(")}") && (is_number(remark) || gap_follows && is_prose(remark))
        } else {
            !last.is(',') && !last.is_space() && gap_follows && is_number(remark)
        };
        if ends_move {
            return &tokens[..end];
        }
    }
    tokens
}

/// `(1)` or `[1]`, perhaps after a leader of dots or dashes.
fn is_number(remark: &[Token]) -> bool {
    let leader = count_leading(remark, |token| token.is_one_of("-."));
    let bracketed = &remark[leader..];
    let Some(digits) = inside(bracketed, "()").or(inside(bracketed, "[]")) else { return false };
    !digits.is_empty() && digits.iter().all(Token::is_digit)
}

/// Whether this can be a remark rather than more of the move: it closes no bracket of the move, and
/// has no further pair like `(q, A)`.
fn is_prose(remark: &[Token]) -> bool {
    let mut depth = 0;
    for token in remark {
        match token.char() {
            Some('(' | '{') => depth += 1,
            Some(')' | '}') if depth == 0 => return false,
            Some(')' | '}') => depth -= 1,
            Some(',') if depth > 0 => return false,
            _ => {}
        }
    }
    true
}
