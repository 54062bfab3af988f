//! Ranges of terminals: `[a-z0-9]`, `"a".."z"` and `0 | 1 | ... | 9`. Each becomes a group of
//! alternatives.

use super::outline::Outline;
use crate::notation::token::{
    Kind, Token, back, count_leading, front, has_bar, has_char, span_of, trim,
};
use std::ops::Range;

const MOST_MEMBERS: usize = 128;
/// The most tokens between the brackets of `[a-z]`.
const LONGEST_CLASS: usize = 80;
/// The most tokens between the two ends of `0 | ... | 9`.
const LONGEST_ELLIPSIS: usize = 12;
/// So many tokens on either side of a range are searched for its neighbours.
const LONGEST_GAP: usize = 40;

pub(super) struct WrittenRange {
    /// Where it is among the tokens.
    pub place: Range<usize>,
    members: Vec<char>,
}

/// The ranges among `tokens`, from left to right.
pub(super) fn find(tokens: &[Token], outline: &Outline) -> Vec<WrittenRange> {
    let mut ranges = Vec::new();
    let mut at = 0;
    while at < tokens.len() {
        match class_at(tokens, at, outline).or_else(|| ellipsis_at(tokens, at, outline)) {
            Some(range) => {
                at = range.place.end;
                ranges.push(range);
            }
            None => at += 1,
        }
    }
    ranges
}

/// `tokens` with a group in place of each range. A `*`, `+` or `?` that is glued to one belongs to
/// it.
pub(super) fn spelled_out(tokens: &[Token], outline: &mut Outline) -> Vec<Token> {
    let mut result = Vec::new();
    let mut copied = 0;
    for WrittenRange { place, members } in find(tokens, outline) {
        result.extend(&tokens[copied..place.start]);
        copied = place.end;
        let span = span_of(&tokens[place]);
        result.push(Token { kind: Kind::Operator('('), span });
        for (number, member) in members.into_iter().enumerate() {
            if number > 0 {
                result.push(Token { kind: Kind::Bar, span });
            }
            let literal = outline.lexed.add_literal(member.to_string());
            result.push(Token { kind: Kind::Quoted(literal), span });
        }
        result.push(Token { kind: Kind::Operator(')'), span });
        if let Some(next) = tokens.get(copied)
            && let Kind::Char(suffix @ ('*' | '+' | '?')) = next.kind
        {
            result.push(Token { kind: Kind::Operator(suffix), span: next.span });
            copied += 1;
        }
    }
    result.extend(&tokens[copied..]);
    result
}

/// The characters from `first` to `last`, if both are digits, small letters or capitals.
fn members_between(first: char, last: char, outline: &Outline) -> Option<Vec<char>> {
    let are_alike = first.is_numeric() && last.is_numeric()
        || first.is_lowercase() && last.is_lowercase()
        || first.is_uppercase() && last.is_uppercase();
    if !are_alike || first >= last || last as usize - first as usize >= MOST_MEMBERS {
        return None;
    }
    let is_head =
        |c: char| outline.rules.iter().any(|rule| matches!(rule.head[..], [only] if only.is(c)));
    // `[E-T]` is a difference in brackets.
    if is_head(first) && is_head(last) {
        return None;
    }
    Some((first..=last).collect())
}

/// A class like `[a-z_]`. It must hold a range, and be neither negated nor have escapes.
fn class_at(tokens: &[Token], start: usize, outline: &Outline) -> Option<WrittenRange> {
    if !tokens[start].is('[') {
        return None;
    }
    let bare_chars = front(&tokens[start + 1..], LONGEST_CLASS).iter().map_while(Token::char);
    let inside: Vec<char> = bare_chars.take_while(|&c| c != ']').collect();
    let close = start + 1 + inside.len();
    if !tokens.get(close)?.is(']') || inside.starts_with(&['^']) || inside.contains(&'\\') {
        return None;
    }
    let mut members = Vec::new();
    let mut has_range = false;
    let mut rest = &inside[..];
    loop {
        match rest {
            [first, '-', last, later @ ..] => {
                members.extend(members_between(*first, *last, outline)?);
                has_range = true;
                rest = later;
            }
            [single, later @ ..] => {
                members.push(*single);
                rest = later;
            }
            [] if has_range => return Some(WrittenRange { place: start..close + 1, members }),
            [] => return None,
        }
    }
}

/// A range like `"a".."z"`, `0 | ... | 9` or `a-z`.
fn ellipsis_at(tokens: &[Token], start: usize, outline: &Outline) -> Option<WrittenRange> {
    let is_filler = |token: &Token| token.is_space() || token.is_bar() || token.is_one_of(".-");
    let after_first = front(&tokens[start + 1..], LONGEST_ELLIPSIS);
    let between = &after_first[..count_leading(after_first, is_filler)];
    let dots = between.iter().filter(|token| token.is('.')).count();
    let has_hyphen = has_char(between, '-');
    if dots < 2 && !has_hyphen {
        return None;
    }
    let last_place = start + 1 + between.len();
    let first = endpoint(&tokens[start], outline)?;
    let last = endpoint(tokens.get(last_place)?, outline)?;

    let before = back(&tokens[..start], LONGEST_GAP);
    let after = front(&tokens[last_place + 1..], LONGEST_GAP);
    let fills_alternatives = trim(before).last().is_none_or(Token::is_bar)
        && trim(after).first().is_none_or(Token::is_bar);
    let is_glued = before.last().is_some_and(Token::is_alphanumeric)
        || after.first().is_some_and(Token::is_alphanumeric);
    let is_range = if has_hyphen {
        // `a-b` is a difference, unless it spans a whole alphabet.
        let is_alphabet = matches!((first, last), ('0' | '1', '9') | ('a', 'z') | ('A', 'Z'));
        between.len() == 1 && fills_alternatives && is_alphabet
    } else if has_bar(between) {
        fills_alternatives
    } else {
        !is_glued
    };
    if !is_range {
        return None;
    }
    let members = members_between(first, last, outline)?;
    Some(WrittenRange { place: start..last_place + 1, members })
}

/// The character of a token that can be an end of a range: a single one, bare or quoted.
fn endpoint(token: &Token, outline: &Outline) -> Option<char> {
    match token.kind {
        Kind::Quoted(literal) => outline.lexed.literal(literal).parse().ok(),
        _ => token.char(),
    }
}
