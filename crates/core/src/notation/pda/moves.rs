//! The ways in which books write a move with an arrow or a sign like `=`.

use super::fields::{fields, fields_before_arrow};
use super::move_text::{MoveError, MoveText};
use super::outcomes::moves_for;
use super::remarks::without_remark;
use super::sides::{bracketed_sides, call_length, without_number};
use crate::notation::token::{Token, begins_with, has_char, spells, trim, words};

/// The most tokens in the name of a state, in a move without commas.
const LONGEST_STATE: usize = 5;

/// Whether it begins like a move, even one with errors.
pub(super) fn is_like_move(line: &[Token]) -> bool {
    let line = without_number(line);
    match bracketed_sides(line) {
        Some(sides) => fields(sides.condition).len() > 1 || begins_with(line, 'δ'),
        None => fields_before_arrow(line) > 1,
    }
}

/// The moves that a line stands for: one for each of its outcomes.
pub(super) fn read(line: &[Token]) -> Result<Vec<MoveText<'_>>, MoveError> {
    if let Some(sides) = bracketed_sides(line) {
        return moves_for(&fields(sides.condition), without_remark(sides.outcomes));
    }
    let Some(arrow) = line.iter().position(Token::is_arrow) else {
        let names_function = call_length(line).is_some_and(|length| length > "(".len());
        let is_call = names_function && has_char(line, '=');
        return Err(if is_call { MoveError::BrokenCall } else { MoveError::NoMove });
    };
    let left = trim(&line[..arrow]);
    let right = without_remark(trim(&line[arrow + 1..]));
    // `p -> q: a, Z/AZ`.
    if let Some(colon) = right.iter().position(|token| token.is(':'))
        && fields(left).len() == 1
    {
        return Ok(vec![labelled_arrow(left, trim(&right[..colon]), &right[colon + 1..])?]);
    }
    // `p --a, Z/AZ--> q`.
    if let Some(dashes) = left.windows(2).position(|pair| spells(pair, "--"))
        && fields(right).len() == 1
    {
        return Ok(vec![labelled_arrow(trim(&left[..dashes]), right, trim(&left[dashes + 2..]))?]);
    }
    match without_commas(left, right) {
        Some(transition) => Ok(vec![transition]),
        None => moves_for(&fields(left), right),
    }
}

/// Reads a move like `q0 a Z -> q1 AZ`. Both states must have usual names, or a grammar's rule with
/// a long head could pass for one.
fn without_commas<'a>(left: &'a [Token], right: &'a [Token]) -> Option<MoveText<'a>> {
    // One word more than fits is enough to tell that there are too many.
    let first_words = |side: &'a [Token]| words(side).take(4).collect::<Vec<_>>();
    let [from, read, pop] = first_words(left)[..] else { return None };
    let [to, push] = first_words(right)[..] else { return None };
    let is_state = |name: &[Token]| name[0].is_one_of("pqrsf") && name.len() <= LONGEST_STATE;
    if !is_state(from) || !is_state(to) || has_char(left, ',') || has_char(right, ',') {
        return None;
    }
    Some(MoveText { from, read, pop, to, push })
}

/// The move for an arrow between two states. Its label is `a, Z -> AZ`, `a, Z / AZ`, `a, Z; AZ` or
/// `a, Z, AZ`; or just `a`.
fn labelled_arrow<'a>(
    from: &'a [Token],
    to: &'a [Token],
    label: &'a [Token],
) -> Result<MoveText<'a>, MoveError> {
    let arrow = label.iter().position(Token::is_arrow);
    let sign = arrow.or_else(|| label.iter().rposition(|token| token.is_one_of("/;")));
    let Some(sign) = sign else {
        return match fields(label)[..] {
            [read, pop, push] => Ok(MoveText { from, read, pop, to, push }),
            [read] => Ok(MoveText { from, read, pop: &[], to, push: &[] }),
            _ => Err(MoveError::BrokenLabel),
        };
    };
    let push = trim(&label[sign + 1..]);
    match fields(&label[..sign])[..] {
        [read, pop] if fields(push).len() == 1 => Ok(MoveText { from, read, pop, to, push }),
        _ => Err(MoveError::BrokenLabel),
    }
}
