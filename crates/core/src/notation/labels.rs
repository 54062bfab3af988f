//! The number or bullet in front of a rule or move.

use super::lex::{Item, Kind, trim};

/// A head without the `1.`, `(2)`, `R3:` or bullet in front of it.
pub(crate) fn without_label(head: &[Item]) -> &[Item] {
    let opens =
        usize::from(head.first().is_some_and(|item| item.is('(') || item.is('[') || item.is('{')));
    let is_in_label = |item: &&Item| item.char().is_some_and(|c| c.is_alphanumeric() || c == '_');
    let label: String =
        head[opens..].iter().take_while(is_in_label).filter_map(Item::char).collect();
    let end = opens + label.chars().count();
    let is_number = label.ends_with(|c: char| c.is_ascii_digit());
    let gap_follows = head.get(end + 1).is_some_and(Item::is_space);
    let used = match head.get(end).map(|item| item.kind) {
        Some(Kind::Char(':')) if !label.is_empty() => end + 1,
        Some(Kind::Char('.' | ')' | ']')) if is_number || gap_follows && !label.is_empty() => {
            end + 1
        }
        Some(Kind::Char('-' | '*' | '•' | '·' | '▶' | '\u{f0b7}')) if end == 0 && gap_follows => {
            1
        }
        _ => 0,
    };
    Some(trim(&head[used..])).filter(|rest| !rest.is_empty()).unwrap_or(head)
}
