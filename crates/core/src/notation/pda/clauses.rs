//! Where a line is not one move: it may hold several, or its set of outcomes may go on below.

use super::fields::{fields, fields_before_arrow};
use super::sides::{around_sign, bracketed_sides, call_length};
use crate::notation::lex::Lexed;
use crate::notation::token::{Token, begins_with, front, trim};

/// In tokens. A longer move is neither ended nor continued, which keeps the work linear.
const LONGEST_MOVE: usize = 2_000;
/// So many tokens are looked at to tell whether a move begins.
const LOOKAHEAD: usize = 199;

/// Cuts a line into clauses, each the text of one move, and drops the marks between them.
pub(super) fn split_into_clauses<'a>(line: &'a [Token], lexed: &Lexed) -> Vec<&'a [Token]> {
    let style = LineStyle::of(line, lexed);
    let mut clauses = Vec::new();
    let mut start = 0;
    for (at, token) in line.iter().enumerate().skip(1) {
        let may_separate = token.is_one_of(",;") || token.is_space();
        if !may_separate || at - start > LONGEST_MOVE {
            continue;
        }
        let clause = trim(&line[start..at]);
        let next = trim(front(&line[at + 1..], LOOKAHEAD));
        let separates_arrows =
            token.is(';') && fields_before_arrow(clause) > 1 && fields_before_arrow(next) > 1;
        if separates_arrows || style.are_two_bracketed_moves(clause, next, lexed) {
            clauses.push(clause);
            start = at + 1;
        }
    }
    clauses.push(trim(&line[start..]));
    clauses
}

/// How the first move of a line is bracketed. The others must be alike.
enum LineStyle {
    Unbracketed,
    /// Like `δ(…) = …`. It holds the `δ(`.
    Calls(String),
    /// Like `(…) ⊢ (…)`.
    Steps,
    /// Like `(p, a, Z, q, AZ)` or `((…), (…))`.
    Tuples,
}

/// The `δ(` or `(` at the front.
fn opening(tokens: &[Token], lexed: &Lexed) -> Option<String> {
    Some(lexed.spell(&tokens[..call_length(tokens)?]))
}

impl LineStyle {
    fn of(line: &[Token], lexed: &Lexed) -> LineStyle {
        match opening(line, lexed) {
            None => LineStyle::Unbracketed,
            Some(call) if call != "(" => LineStyle::Calls(call),
            Some(_) if around_sign(line).is_some() => LineStyle::Steps,
            Some(_) => LineStyle::Tuples,
        }
    }

    /// Whether `clause` is a whole move in this style, and `next` begins another.
    fn are_two_bracketed_moves(&self, clause: &[Token], next: &[Token], lexed: &Lexed) -> bool {
        if !clause.last().is_some_and(|last| last.is_one_of(")}∅")) {
            return false;
        }
        let has_both_sides = || bracketed_sides(clause).is_some();
        match self {
            LineStyle::Unbracketed => false,
            LineStyle::Calls(call) => {
                opening(next, lexed).as_ref() == Some(call) && has_both_sides()
            }
            // A further outcome begins with a bracket too, but no sign follows it.
            LineStyle::Steps => {
                begins_with(next, '(')
                    && has_both_sides()
                    && around_sign(next).is_some_and(|sides| sides.has_full_condition())
            }
            LineStyle::Tuples => {
                begins_with(next, '(') && (has_both_sides() || fields(clause).len() == 5)
            }
        }
    }
}

/// Joins each line of outcomes to the move above it, whose set is still open.
pub(super) fn join_broken_sets(lines: &mut Vec<Vec<Token>>) {
    for line in std::mem::take(lines) {
        match lines.last_mut() {
            Some(above) if is_only_outcomes(&line) && has_open_set(above) => above.extend(line),
            _ => lines.push(line),
        }
    }
}

/// Whether the line is like `(q, AZ), (p, Z)}`. With five fields it would be a whole move.
fn is_only_outcomes(line: &[Token]) -> bool {
    begins_with(line, '(') && fields(line).len() <= 4 && around_sign(line).is_none()
}

/// Whether the line is like `δ(q, a, Z) = {(q, AZ),`.
fn has_open_set(line: &[Token]) -> bool {
    if line.len() >= LONGEST_MOVE {
        return false;
    }
    let last_brace = line.iter().rfind(|token| token.is_one_of("{}"));
    last_brace.is_some_and(|brace| brace.is('{')) && around_sign(line).is_some()
}
