//! What follows the arrow of a move: one outcome like `q, AZ`, or a set of them.

use super::fields::{fields, inside};
use super::move_text::{MoveError, MoveText};
use crate::notation::token::{Token, front, spells, trim};

/// The bracket of the next pair is among so many tokens after the last one.
const LONGEST_LINK: usize = 12;

/// A move for each outcome. `condition` is a state, what is read and, but for a finite automaton,
/// what is popped.
pub(super) fn moves_for<'a>(
    condition: &[&'a [Token]],
    outcomes: &'a [Token],
) -> Result<Vec<MoveText<'a>>, MoveError> {
    let outcomes = match condition {
        [_state, _read] => split_next_states(outcomes),
        _ => split_outcomes(outcomes),
    };
    outcomes.into_iter().map(|outcome| move_for(condition, outcome)).collect()
}

fn move_for<'a>(
    condition: &[&'a [Token]],
    outcome: &'a [Token],
) -> Result<MoveText<'a>, MoveError> {
    match (condition, &fields(outcome)[..]) {
        (&[from, read, pop], &[to, push]) => Ok(MoveText { from, read, pop, to, push }),
        (&[from, read], &[to]) => Ok(MoveText { from, read, pop: &[], to, push: &[] }),
        ([_, _, _], _) => Err(MoveError::BrokenOutcome),
        _ => Err(MoveError::BrokenCondition),
    }
}

/// The outcomes of a finite automaton, where `{q, p}` is two of them.
fn split_next_states(tokens: &[Token]) -> Vec<&[Token]> {
    match inside(tokens, "{}") {
        Some(set) if !is_empty_set(tokens) && inside(set, "()").is_none() => fields(set),
        _ => split_outcomes(tokens),
    }
}

/// The outcomes in `q, w` or `(q, w)` or `{(q, w), (p, v)}`, without their brackets.
fn split_outcomes(tokens: &[Token]) -> Vec<&[Token]> {
    if is_empty_set(tokens) {
        return Vec::new();
    }
    let members = inside(tokens, "{}").unwrap_or(tokens);
    let Some(mut rest) = inside(members, "()") else { return vec![members] };
    let mut outcomes = Vec::new();
    while let Some(Link { close, open }) = links(rest).next() {
        outcomes.push(&rest[..close]);
        rest = &rest[open + 1..];
    }
    outcomes.push(rest);
    outcomes
}

/// `{}`, `∅` or `{∅}`.
fn is_empty_set(tokens: &[Token]) -> bool {
    let is_sign = |tokens: &[Token]| matches!(tokens, [only] if only.is_one_of("∅Ø"));
    match inside(tokens, "{}") {
        Some(members) => members.is_empty() || is_sign(members),
        None => is_sign(tokens),
    }
}

/// The `), (` or `) or (` between two pairs, by the places of its brackets.
pub(super) struct Link {
    pub close: usize,
    pub open: usize,
}

/// Each `), (` or the like among the tokens, from left to right.
pub(super) fn links(tokens: &[Token]) -> impl Iterator<Item = Link> {
    (0..tokens.len()).filter_map(|close| link_at(tokens, close))
}

fn link_at(tokens: &[Token], close: usize) -> Option<Link> {
    if !tokens[close].is(')') {
        return None;
    }
    let after = front(&tokens[close + 1..], LONGEST_LINK);
    let length = after.iter().position(|token| token.is('('))?;
    let is_link = match trim(&after[..length]) {
        [only] => only.is_one_of(",;") || only.is_bar(),
        word => spells(word, "or"),
    };
    if is_link { Some(Link { close, open: close + 1 + length }) } else { None }
}
