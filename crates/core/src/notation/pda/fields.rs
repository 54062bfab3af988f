//! Cutting a line of PDA text at its commas and brackets.

use crate::notation::token::{Token, spells, trim, words};

/// The most characters in a name like `[p,Z,q]`.
const LONGEST_BRACKETED: usize = 200;

/// The number of characters of a name like `[p,Z,q]` at the front. It has a comma, and no empty
/// part. Other brackets are ordinary symbols.
pub(super) fn bracketed_length(chars: impl Iterator<Item = char>) -> Option<usize> {
    let mut chars = chars.take(LONGEST_BRACKETED).enumerate();
    let (_, '[') = chars.next()? else { return None };
    let mut depth = 1;
    let mut has_comma = false;
    let mut previous = '[';
    for (at, c) in chars {
        match c {
            ',' if matches!(previous, '[' | ',') => return None,
            ',' => has_comma = true,
            '[' => depth += 1,
            ']' => depth -= 1,
            _ => {}
        }
        if depth == 0 {
            return if has_comma && previous != ',' { Some(at + 1) } else { None };
        }
        previous = c;
    }
    None
}

/// Splits at the commas that are in no bracketed name, and trims each field.
pub(super) fn fields(tokens: &[Token]) -> Vec<&[Token]> {
    let mut fields = Vec::new();
    let mut start = 0;
    let mut at = 0;
    while at < tokens.len() {
        if tokens[at].is(',') {
            fields.push(trim(&tokens[start..at]));
            start = at + 1;
        }
        let bare_chars = tokens[at..].iter().map_while(Token::char);
        at += bracketed_length(bare_chars).unwrap_or(1);
    }
    fields.push(trim(&tokens[start..]));
    fields
}

/// The number of fields before the first arrow, or 0 if there is no arrow.
pub(super) fn fields_before_arrow(tokens: &[Token]) -> usize {
    let arrow = tokens.iter().position(Token::is_arrow);
    arrow.map_or(0, |arrow| fields(&tokens[..arrow]).len())
}

/// What is between the first and the last token, if those are the two `brackets`, like `"()"`.
pub(super) fn inside<'a>(tokens: &'a [Token], brackets: &str) -> Option<&'a [Token]> {
    match trim(tokens) {
        [open, inner @ .., close] if spells(&[*open, *close], brackets) => Some(trim(inner)),
        _ => None,
    }
}

/// The names in `q0 q3`, `q0, q3` or `{q0, q3}`. There are none in `∅`.
pub(super) fn names(tokens: &[Token]) -> Vec<&[Token]> {
    let list = inside(tokens, "{}").unwrap_or(tokens);
    fields(list).into_iter().flat_map(words).filter(|name| !spells(name, "∅")).collect()
}
