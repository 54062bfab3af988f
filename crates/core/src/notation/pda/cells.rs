//! Cuts a line without an arrow into the cells of a table, and tells what a cell holds.

use super::fields::{fields, inside};
use super::remarks::without_remark;
use crate::notation::token::{
    Token, begins_with, count_leading, ends_with, front, has_arrow, has_bar, has_char, trim,
};

/// The five fields of `(p, a, Z, q, AZ)`, of `p, a, Z; q, AZ` and the like.
pub(super) fn tuple_cells(line: &[Token]) -> Option<Vec<&[Token]>> {
    let line = without_remark(line);
    if has_arrow(line) || has_bar(line) {
        return None;
    }
    let unbracketed = inside(line, "()").or(inside(line, "<>")).unwrap_or(line);
    let mut cells = fields(unbracketed);
    if let [from, read, middle, push] = cells[..] {
        let mark = middle.iter().position(|token| token.is_one_of(";/:"))?;
        cells = vec![from, read, trim(&middle[..mark]), trim(&middle[mark + 1..]), push];
    }
    match cells[..] {
        [from, _, _, _, _] if may_be_state(from) => Some(cells),
        _ => None,
    }
}

/// Whether the cell can be a state's name, rather than the beginning of a header or a set. In a
/// cell that begins with a letter, a brace opens a subscript.
fn may_be_state(cell: &[Token]) -> bool {
    let Some(first) = cell.first() else { return false };
    let forbidden = if first.is_alphabetic() { "=:|" } else { "=:{|" };
    cell.iter().all(|token| token.is_char() && !token.is_one_of(forbidden))
}

/// The cells of a table's row. It is cut at bars, else at wide gaps, else at all gaps.
pub(super) fn cells(line: &[Token]) -> Vec<&[Token]> {
    if has_bar(line) {
        return cells_between_bars(line);
    }
    let at_wide_gaps = cells_between_gaps(line, 2);
    let at_all_gaps = cells_between_gaps(line, 1);
    // A row has four cells or more, and most often five.
    if at_wide_gaps.len() >= 4 && at_all_gaps.len() != 5 { at_wide_gaps } else { at_all_gaps }
}

/// Bars at the two ends are the frame of the table, and make no empty cells.
fn cells_between_bars(mut line: &[Token]) -> Vec<&[Token]> {
    if line.first().is_some_and(Token::is_bar) {
        line = &line[1..];
    }
    if line.last().is_some_and(Token::is_bar) {
        line = &line[..line.len() - 1];
    }
    line.split(Token::is_bar).map(trim).collect()
}

/// Cuts at gaps of at least `width` spaces, but not after a comma or within a set of outcomes.
fn cells_between_gaps(line: &[Token], width: usize) -> Vec<&[Token]> {
    let mut cells = Vec::new();
    let mut start = 0;
    for at in 1..line.len() {
        let previous = line[at - 1];
        let is_wide_enough = count_leading(front(&line[at..], width), Token::is_space) == width;
        if !is_wide_enough || previous.is_space() || previous.is(',') {
            continue;
        }
        let cell = trim(&line[start..at]);
        let is_open_set = cell.len() > 1 && begins_with(cell, '{') && !ends_with(cell, '}');
        if !is_open_set {
            cells.push(cell);
            start = at;
        }
    }
    cells.push(trim(&line[start..]));
    cells
}

/// Like `(q, AZ)` or `{(q, AZ), (p, Z)}`.
pub(super) fn has_outcomes(cell: &[Token]) -> bool {
    cell.len() > 3 && cell[0].is_one_of("({") && has_char(cell, ',')
}

/// Whether the cell says that there is no move: it is blank, `-`, `∅` or `{}`.
pub(super) fn is_void(cell: &[Token]) -> bool {
    cell.iter().all(|token| token.is_one_of("-∅Ø{}"))
}

/// Like `|---|---|`.
pub(super) fn is_ruling(line: &[Token]) -> bool {
    let is_stroke = |token: &Token| token.is_space() || token.is_bar() || token.is_one_of("-=+:_");
    line.len() > 3 && line.iter().all(is_stroke)
}

/// Whether all cells but the first hold outcomes, or say that there are none.
pub(super) fn is_state_row(cells: &[&[Token]]) -> bool {
    cells.len() > 1 && cells[1..].iter().all(|cell| has_outcomes(cell) || is_void(cell))
}
