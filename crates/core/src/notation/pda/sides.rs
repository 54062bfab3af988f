//! The two sides of a move that is written with brackets, and the number in front of a move.

use super::fields::{fields, fields_before_arrow, inside};
use super::outcomes::links;
use super::remarks::without_remark;
use crate::notation::labels::without_label;
use crate::notation::token::{Kind, Token, begins_with, count_leading, ends_with, front, trim};

const LONGEST_FUNCTION_NAME: usize = 12;
/// The colon after the name of a move is among its first so many tokens.
const LONGEST_MOVE_NAME: usize = 16;

pub(super) struct Sides<'a> {
    /// The state, what is read and what is popped, without their brackets.
    pub condition: &'a [Token],
    pub outcomes: &'a [Token],
}

impl Sides<'_> {
    /// Whether the condition has all three fields of a PDA's.
    pub fn has_full_condition(&self) -> bool {
        fields(self.condition).len() == 3
    }
}

/// The length of a function's name with its bracket, as in `δ(` or `delta_1 (`. The name may be
/// missing.
pub(super) fn call_length(line: &[Token]) -> Option<usize> {
    let first = line.first()?;
    if first.is_digit() || first.is('{') {
        return None;
    }
    let is_in_name = |token: &Token| token.is_alphanumeric() || token.is_one_of("_{}'∂");
    let name_end = count_leading(front(line, LONGEST_FUNCTION_NAME), is_in_name);
    let open = name_end + count_leading(&line[name_end..], Token::is_space);
    if line.get(open)?.is('(') { Some(open + 1) } else { None }
}

/// The two sides of `δ(…) = …`, `(…) ⊢ …`, `((…), (…))` or `(…) ∈ δ(…)`.
pub(super) fn bracketed_sides(line: &[Token]) -> Option<Sides<'_>> {
    let after_bracket = &line[call_length(line)?..];
    // In `(q, AZ) ∈ δ(p, a, Z)` the outcome comes first.
    if let Some(sign) = line.iter().position(|token| token.is('∈'))
        && ends_with(trim(&line[..sign]), ')')
    {
        let call = trim(&line[sign + 1..]);
        let arguments = &call[call_length(call)? - 1..];
        return Some(Sides { condition: inside(arguments, "()")?, outcomes: trim(&line[..sign]) });
    }
    around_sign(after_bracket).or_else(|| sides_of_nested_pair(line))
}

/// Splits at the first `)` that is followed by a sign for “leads to”, like `=` or `⊢`. The
/// condition is all before that bracket, and the outcomes all after the sign.
pub(super) fn around_sign(tokens: &[Token]) -> Option<Sides<'_>> {
    for close in (0..tokens.len()).filter(|&at| tokens[at].is(')')) {
        let rest = trim(&tokens[close + 1..]);
        if let Some(length) = sign_length(rest) {
            return Some(Sides { condition: &tokens[..close], outcomes: trim(&rest[length..]) });
        }
    }
    None
}

/// The length of a sign for “leads to” at the front.
fn sign_length(tokens: &[Token]) -> Option<usize> {
    match (tokens.first()?.kind, tokens.get(1).and_then(Token::char)) {
        (Kind::Bar, Some('-')) | (Kind::Char(':'), Some('=')) => Some(2),
        (Kind::Arrow(_) | Kind::Char('=' | '∋' | '⊢' | '├' | '⊦' | ':'), _) => Some(1),
        _ => None,
    }
}

/// `((p, a, Z), (q, AZ))`.
fn sides_of_nested_pair(line: &[Token]) -> Option<Sides<'_>> {
    let pair = inside(without_remark(line), "()")?;
    if !begins_with(pair, '(') {
        return None;
    }
    links(pair)
        .map(|link| Sides { condition: &pair[1..link.close], outcomes: &pair[link.open..] })
        .find(Sides::has_full_condition)
}

/// Without the number, bullet or name in front. `q1:` could be a state, so a name is taken off only
/// if a whole move is left.
pub(super) fn without_number(line: &[Token]) -> &[Token] {
    let is_shorter = |rest: &[Token]| rest.len() < line.len();
    let after_label = without_label(line);
    let has_number_or_bullet = is_shorter(after_label) && !line[0].is_alphabetic();
    if has_number_or_bullet || fields_before_arrow(after_label) == 3 {
        return after_label;
    }
    let after_digits = trim(&line[count_leading(line, Token::is_digit)..]);
    let colon = front(line, LONGEST_MOVE_NAME).iter().position(|token| token.is(':'));
    let after_colon = colon.map_or(line, |colon| trim(&line[colon + 1..]));
    let is_bracketed_move = |rest: &&[Token]| is_shorter(rest) && bracketed_sides(rest).is_some();
    [after_label, after_digits, after_colon].into_iter().find(is_bracketed_move).unwrap_or(line)
}
