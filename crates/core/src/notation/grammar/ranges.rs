//! Ranges of terminals: `[a-z0-9]`, `"a".."z"` and `0 | 1 | ... | 9`. Each becomes a group of
//! alternatives.

use super::outline::Outline;
use crate::notation::lex::{Item, Kind, span_of, trim};
use std::ops::Range;

const MOST_MEMBERS: usize = 128;
const LONGEST_CLASS: usize = 80;

/// Where each range is written, and its members.
pub(super) fn find(items: &[Item], outline: &Outline) -> Vec<(Range<usize>, Vec<char>)> {
    let mut found = Vec::new();
    let mut at = 0;
    while at < items.len() {
        match class(items, at, outline).or_else(|| dotted(items, at, outline)) {
            Some((end, members)) => {
                found.push((at..end, members));
                at = end;
            }
            None => at += 1,
        }
    }
    found
}

/// `items` with a group in place of each range. A `*`, `+` or `?` that is glued to one belongs to
/// it.
pub(super) fn spelled_out(items: &[Item], outline: &mut Outline) -> Vec<Item> {
    let (mut result, mut done) = (Vec::new(), 0);
    for (place, members) in find(items, outline) {
        result.extend(&items[done..place.start]);
        let item = |kind: Kind| Item { kind, span: span_of(&items[place.clone()]) };
        for (at, member) in members.into_iter().enumerate() {
            result.push(item(if at == 0 { Kind::Operator('(') } else { Kind::Bar }));
            result.push(item(Kind::Quoted(outline.lexed.keep(member.to_string()))));
        }
        result.push(item(Kind::Operator(')')));
        done = place.end;
        if let Some(&Item { kind: Kind::Char(sign @ ('*' | '+' | '?')), span }) = items.get(done) {
            result.push(Item { kind: Kind::Operator(sign), span });
            done += 1;
        }
    }
    result.extend(&items[done..]);
    result
}

fn members(first: char, last: char, outline: &Outline) -> Option<Vec<char>> {
    let kinds: [fn(char) -> bool; 3] = [char::is_numeric, char::is_lowercase, char::is_uppercase];
    let is_head =
        |c: char| outline.rules.iter().any(|rule| matches!(rule.head[..], [only] if only.is(c)));
    let is_run = first < last
        && last as usize - (first as usize) < MOST_MEMBERS
        && kinds.iter().any(|kind| kind(first) && kind(last));
    // `[E-T]` is a difference in brackets.
    (is_run && !(is_head(first) && is_head(last))).then(|| (first..=last).collect())
}

fn class(items: &[Item], at: usize, outline: &Outline) -> Option<(usize, Vec<char>)> {
    let inside = items[at + 1..]
        .iter()
        .take(if items[at].is('[') { LONGEST_CLASS } else { 0 })
        .map_while(Item::char);
    let inside: Vec<char> = inside.take_while(|&c| c != ']').collect();
    let end = at + inside.len() + 2;
    let (mut all, mut has_range, mut rest) = (Vec::new(), false, &inside[..]);
    while let [first, later @ ..] = rest {
        rest = later;
        match later {
            [] | ['-'] => all.push(*first),
            ['-', last, later @ ..] => {
                all.extend(members(*first, *last, outline)?);
                (has_range, rest) = (true, later);
            }
            _ => all.push(*first),
        }
    }
    let is_plain = !inside.starts_with(&['^']) && !inside.contains(&'\\');
    (has_range && is_plain && items.get(end - 1)?.is(']')).then_some((end, all))
}

fn dotted(items: &[Item], at: usize, outline: &Outline) -> Option<(usize, Vec<char>)> {
    let is_between =
        |item: &&Item| item.is_space() || item.kind == Kind::Bar || item.is('.') || item.is('-');
    let length = items[at + 1..].iter().take(12).take_while(is_between).count();
    let (between, end) = (&items[at + 1..at + 1 + length], at + length + 2);
    let dots = between.iter().filter(|item| item.is('.')).count();
    let has_hyphen = between.iter().any(|item| item.is('-'));
    if dots < 2 && !has_hyphen {
        return None;
    }
    let endpoint = |item: &Item| match item.kind {
        Kind::Quoted(number) => outline.lexed.literal(number).parse().ok(),
        _ => item.char(),
    };
    let (first, last) = (endpoint(&items[at])?, endpoint(items.get(end - 1)?)?);
    let (before, after) =
        (&items[at.saturating_sub(40)..at], &items[end..items.len().min(end + 40)]);
    let is_edge = |item: Option<&Item>| item.is_none_or(|item| item.kind == Kind::Bar);
    let is_whole = is_edge(trim(before).last()) && is_edge(trim(after).first());
    let is_glued = [before.last(), after.first()]
        .into_iter()
        .flatten()
        .any(|item| item.char().is_some_and(char::is_alphanumeric));
    let is_range = match between {
        // `a-b` is a difference, unless it spans a whole alphabet.
        [only] if only.is('-') => {
            is_whole && matches!((first, last), ('0' | '1', '9') | ('a', 'z') | ('A', 'Z'))
        }
        _ if has_hyphen => false,
        _ if between.iter().any(|item| item.kind == Kind::Bar) => is_whole,
        _ => !is_glued,
    };
    Some((end, members(first, last, outline).filter(|_| is_range)?))
}
