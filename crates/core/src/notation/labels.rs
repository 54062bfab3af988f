//! The number or bullet in front of a rule or move.

use super::token::{Token, count_leading, trim};

/// A head without the `1.`, `(2)`, `R3:` or bullet in front of it. A head that is nothing but such
/// a label stays whole.
pub(crate) fn without_label(head: &[Token]) -> &[Token] {
    let rest = trim(&head[label_length(head)..]);
    if rest.is_empty() { head } else { rest }
}

/// The number of tokens in the label at the front, or 0 if there is none.
fn label_length(head: &[Token]) -> usize {
    let is_bracketed = head.first().is_some_and(|first| first.is_one_of("([{"));
    let name_start = if is_bracketed { 1 } else { 0 };
    let is_in_name = |token: &Token| token.is_alphanumeric() || token.is('_');
    let name_end = name_start + count_leading(&head[name_start..], is_in_name);
    let name = &head[name_start..name_end];

    let is_number = name.last().is_some_and(Token::is_digit);
    let gap_follows = head.get(name_end + 1).is_some_and(Token::is_space);
    let ends_label = match head.get(name_end).and_then(Token::char) {
        Some(':') => !name.is_empty(),
        Some('.' | ')' | ']') => is_number || gap_follows && !name.is_empty(),
        Some('-' | '*' | '•' | '·' | '▶' | '\u{f0b7}') => name_end == 0 && gap_follows,
        _ => false,
    };
    if ends_label { name_end + 1 } else { 0 }
}
