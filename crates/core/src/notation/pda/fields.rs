//! Cutting a line of PDA text at its commas and brackets.

use crate::notation::lex::{Item, trim};

/// From, read, pop, to, push.
pub(super) type MoveText<'a> = [&'a [Item]; 5];

/// The length of a name like `[p,Z,q]` at the front, which has no blanks. Other brackets are
/// ordinary symbols.
pub(super) fn bracketed_length(chars: impl Iterator<Item = Option<char>>) -> Option<usize> {
    let (mut depth, mut has_comma, mut previous) = (0, false, ' ');
    for (at, c) in chars.take(200).enumerate() {
        let c = c.filter(|&c| (at > 0 || c == '[') && (c != ',' || !"[,".contains(previous)))?;
        depth += i32::from(c == '[') - i32::from(c == ']');
        has_comma |= c == ',';
        if depth == 0 {
            return (has_comma && previous != ',').then_some(at + 1);
        }
        previous = c;
    }
    None
}

/// Splits at the commas.
pub(super) fn fields(items: &[Item]) -> Vec<&[Item]> {
    let mut fields = Vec::new();
    let (mut from, mut at) = (0, 0);
    while at < items.len() {
        if items[at].is(',') {
            fields.push(trim(&items[from..at]));
            from = at + 1;
        }
        at += bracketed_length(items[at..].iter().map(Item::char)).unwrap_or(1);
    }
    fields.push(trim(&items[from..]));
    fields
}

pub(super) fn inside<'a>(items: &'a [Item], brackets: &str) -> Option<&'a [Item]> {
    match trim(items) {
        [open, inner @ .., close]
            if [open.char(), close.char()].into_iter().eq(brackets.chars().map(Some)) =>
        {
            Some(trim(inner))
        }
        _ => None,
    }
}

/// The names in `q0 q3`, `q0, q3` or `{q0, q3}`.
pub(super) fn names(items: &[Item]) -> Vec<&[Item]> {
    let listed = fields(inside(items, "{}").unwrap_or(items))
        .into_iter()
        .flat_map(|field| field.split(Item::is_space));
    listed.filter(|name| !name.is_empty() && !matches!(name, [only] if only.is('∅'))).collect()
}
