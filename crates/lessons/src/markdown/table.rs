//! Recognises a table, and divides its rows into cells.

use super::lines::Line;
use cflab_core::prose::leading_formula;

/// Whether these lines begin with a row and a line like `|---|:-:|` under it.
pub fn is_table(lines: &[Line]) -> bool {
    let [head, underline, ..] = lines else { return false };
    head.text.contains('|')
        && underline.text.contains('|')
        && underline.text.contains('-')
        && underline.text.chars().all(|c| "|-: ".contains(c))
}

/// Splits a row at its bars. A bar in a formula or in code does not split it, so `$S → a | b$`
/// stays in one cell.
pub fn cells(row: &str) -> Vec<&str> {
    let row = row.trim();
    let row = row.strip_prefix('|').unwrap_or(row);
    let mut cells = Vec::new();
    let mut cell_start = 0;
    let mut position = 0;
    while let Some(character) = row[position..].chars().next() {
        if character == '|' {
            cells.push(&row[cell_start..position]);
            cell_start = position + 1;
        }
        position = match after_protected_bars(&row[position..]) {
            Some(rest) => row.len() - rest.len(),
            None => position + character.len_utf8(),
        };
    }
    if cell_start < row.len() {
        cells.push(&row[cell_start..]);
    }
    cells
}

/// If `text` begins with a formula, with code or with an escaped bar: what follows that.
fn after_protected_bars(text: &str) -> Option<&str> {
    if text.starts_with('$') {
        leading_formula(text).map(|(_source, rest)| rest)
    } else if let Some(inner) = text.strip_prefix('`') {
        inner.split_once('`').map(|(_code, rest)| rest)
    } else {
        text.strip_prefix("\\|")
    }
}
