//! Moves without an arrow: five-tuples, a table with a row for each move, and a table with a row
//! for each state.

use super::cells::{cells, has_outcomes, is_ruling, is_state_row, is_void, tuple_cells};
use super::fields::{fields, inside, names};
use super::headers::Key;
use super::move_text::{MoveError, MoveText};
use super::outcomes::moves_for;
use super::statements::{MoveStatement, Statements};
use crate::notation::diagnostic::Report;
use crate::notation::directives::{might_spell_empty, spells_empty};
use crate::notation::lex::Lexed;
use crate::notation::token::{Token, trim};
use rustc_hash::FxHashSet;

/// A line is a heading in words if it names so many columns.
const FEWEST_NAMED_COLUMNS: usize = 3;
/// Five words of prose are no move, so without a heading so many cells must be short.
const FEWEST_SHORT_CELLS: usize = 3;

#[derive(Clone, Copy, PartialEq)]
enum Column {
    From,
    Read,
    Pop,
    To,
    Push,
    /// The next state and what is pushed together, or a set of those.
    Outcomes,
    Ignored,
}

impl Column {
    /// The column that has this title. The `earlier` columns tell a second “state” or “stack”,
    /// which is that after the move, from the first.
    fn titled(title: &str, earlier: &[Column]) -> Column {
        let title = title.to_lowercase();
        let has = |words: &[&str]| {
            title.split(|c: char| !c.is_alphabetic()).any(|word| words.contains(&word))
        };
        let is_after_move = has(&["new", "next", "to", "target"]);
        let before_or_after = |before: Column, after: Column| {
            if is_after_move || earlier.contains(&before) { after } else { before }
        };
        if has(&["number", "no", "comment", "comments", "remark"]) {
            Column::Ignored
        } else if has(&["push", "pushed", "write", "replace", "replacement"]) {
            Column::Push
        } else if has(&["stack", "top", "pop", "popped", "tos"]) {
            before_or_after(Column::Pop, Column::Push)
        } else if has(&["input", "read", "symbol"]) {
            Column::Read
        } else if has(&["state", "from", "to", "next", "current", "source", "target"]) {
            before_or_after(Column::From, Column::To)
        } else if has(&["move", "moves", "result", "transition", "transitions", "δ"]) {
            // As the first column, it numbers the moves.
            if earlier.is_empty() { Column::Ignored } else { Column::Outcomes }
        } else {
            Column::Ignored
        }
    }
}

/// What the headings so far have said.
#[derive(Default)]
pub(super) struct Table<'a> {
    /// What a heading in words says of each column.
    columns: Vec<Column>,
    /// The heading of a table with a row for each state, with cells like `a, Z`.
    conditions: Vec<&'a [Token]>,
}

pub(super) enum Row<'a> {
    /// A heading, or the brackets of its outcomes, tell which cell is which.
    InKnownOrder(Result<Vec<MoveText<'a>>, MoveError>),
    /// Five cells, taken in the usual order until [`order_columns`] has seen all rows.
    InAssumedOrder(MoveText<'a>),
}

impl<'a> Table<'a> {
    /// Whether `line` is a heading or a ruling. What it says is kept for the rows.
    pub fn take_heading(&mut self, line: &'a [Token], later: &[Vec<Token>], lexed: &Lexed) -> bool {
        if is_ruling(line) {
            return true;
        }
        let titles = titles(line);
        let mut columns = Vec::new();
        for title in &titles {
            columns.push(Column::titled(&lexed.spell(title), &columns));
        }
        let named = columns.iter().filter(|&&column| column != Column::Ignored).count();
        if named >= FEWEST_NAMED_COLUMNS && !titles.iter().any(|title| has_outcomes(title)) {
            self.columns = columns;
            return true;
        }
        if self.conditions.is_empty() && is_above_state_row(titles.len(), later) {
            self.conditions = titles;
            return true;
        }
        false
    }

    /// Reads a line as a row: by the heading if one fits, and else as state, input, popped symbol
    /// and outcome. `None` if the line is no row.
    pub fn row(&self, line: &'a [Token], lexed: &Lexed) -> Option<Row<'a>> {
        let tuple = tuple_cells(line);
        let is_tuple = tuple.is_some();
        let cells = tuple.unwrap_or_else(|| cells(line));
        if !self.conditions.is_empty() && is_state_row(&cells) {
            return Some(Row::InKnownOrder(self.state_row(&cells)));
        }
        if let Some(row) = self.titled_row(&cells) {
            return Some(row);
        }
        if has_outcomes(cells.last()?) {
            let &[from, read, pop, outcomes] = without_row_number(&cells, 4, lexed) else {
                return None;
            };
            return Some(Row::InKnownOrder(moves_for(&[from, read, pop], outcomes)));
        }
        let cells = without_row_number(&cells, 5, lexed);
        let &[from, read, pop, to, push] = cells else { return None };
        let short_cells = cells.iter().filter(|cell| is_short(cell, lexed)).count();
        if is_tuple || !self.columns.is_empty() || short_cells >= FEWEST_SHORT_CELLS {
            Some(Row::InAssumedOrder(MoveText { from, read, pop, to, push }))
        } else {
            None
        }
    }

    /// The row as a heading in words orders it, if that fits it and names all that is needed.
    fn titled_row(&self, cells: &[&'a [Token]]) -> Option<Row<'a>> {
        if cells.len() != self.columns.len() {
            return None;
        }
        let cell = |wanted: Column| {
            self.columns.iter().position(|&column| column == wanted).map(|at| cells[at])
        };
        let from = cell(Column::From)?;
        let read = cell(Column::Read)?;
        let pop = cell(Column::Pop)?;
        let moves = match (cell(Column::To), cell(Column::Push)) {
            (Some(to), Some(push)) => Ok(vec![MoveText { from, read, pop, to, push }]),
            _ => moves_for(&[from, read, pop], cell(Column::Outcomes)?),
        };
        Some(Row::InKnownOrder(moves))
    }

    /// The moves in a row of a table with a row for each state. The row's label names the state,
    /// and each column's title what is read. One of the two also names what is popped.
    fn state_row(&self, cells: &[&'a [Token]]) -> Result<Vec<MoveText<'a>>, MoveError> {
        let row_label = cells[0];
        let entries = &cells[1..];
        // The heading may have a cell above the labels of the rows.
        let titles = match self.conditions.len().checked_sub(entries.len()) {
            Some(above_labels @ (0 | 1)) => &self.conditions[above_labels..],
            _ => return Err(MoveError::BrokenTable),
        };
        let mut moves = Vec::new();
        for (entry, title) in entries.iter().zip(titles) {
            if is_void(entry) {
                continue;
            }
            let condition = match (&label_parts(row_label)[..], &label_parts(title)[..]) {
                (&[from], &[read, pop]) | (&[from, pop], &[read]) => [from, read, pop],
                _ => return Err(MoveError::BrokenTable),
            };
            moves.extend(moves_for(&condition, entry)?);
        }
        Ok(moves)
    }
}

/// The cells of a line that may be a heading.
fn titles(line: &[Token]) -> Vec<&[Token]> {
    let between_commas = fields(line);
    let cells = cells(line);
    if between_commas.len() >= 4 && cells.len() < 2 {
        between_commas
    } else {
        tuple_cells(line).unwrap_or(cells)
    }
}

/// Whether the next row is a state's, and has about `width` cells.
fn is_above_state_row(width: usize, later: &[Vec<Token>]) -> bool {
    let Some(next) = later.iter().find(|line| !is_ruling(line)) else { return false };
    let next = cells(next);
    is_state_row(&next) && next.len().abs_diff(width) <= 1
}

/// Drops a first cell like `3.`, if `width` cells follow it.
fn without_row_number<'c, 'a>(
    cells: &'c [&'a [Token]],
    width: usize,
    lexed: &Lexed,
) -> &'c [&'a [Token]] {
    let is_number = |cell: &[Token]| lexed.spell(cell).trim_end_matches('.').parse::<u32>().is_ok();
    match cells {
        [first, rest @ ..] if rest.len() == width && is_number(first) => rest,
        _ => cells,
    }
}

fn is_short(cell: &[Token], lexed: &Lexed) -> bool {
    let text = lexed.spell(cell);
    cell.len() <= 2 || spells_empty(&text) || might_spell_empty(&text)
}

/// The parts of `a, Z`, `(a, Z)` or `a/Z`.
fn label_parts(label: &[Token]) -> Vec<&[Token]> {
    let label = inside(label, "()").unwrap_or(label);
    let between_commas = fields(label);
    // In a label too short for two parts, a slash is a symbol.
    if between_commas.len() > 1 || label.len() < "a/Z".len() {
        between_commas
    } else {
        label.split(|token| token.is('/')).map(trim).collect()
    }
}

/// The other orders in which books give the five fields of a move.
#[derive(Clone, Copy)]
enum Order {
    NextStateSecond,
    NextStateLast,
}

impl Order {
    fn description(self) -> &'static str {
        match self {
            Order::NextStateSecond => "state, next state, read, pop, push",
            Order::NextStateLast => "state, read, pop, push, next state",
        }
    }

    /// The move that was meant, by cells that were taken in the usual order.
    fn reread(self, assumed: MoveText<'_>) -> MoveText<'_> {
        match self {
            Order::NextStateSecond => {
                MoveText { to: assumed.read, read: assumed.pop, pop: assumed.to, ..assumed }
            }
            Order::NextStateLast => MoveText { push: assumed.to, to: assumed.push, ..assumed },
        }
    }
}

/// Rereads the rows whose order was assumed, if their states show another.
pub(super) fn order_columns(statements: &mut Statements, lexed: &Lexed, report: &mut Report) {
    let is_assumed = |statement: &&MoveStatement| statement.is_order_assumed;
    let Some(first) = statements.moves.iter().find(is_assumed) else { return };
    let Some(order) = unusual_order(statements, lexed) else { return };
    let message = format!("The five fields of a move are read as {}.", order.description());
    report.note(first.span, message);
    for statement in &mut statements.moves {
        if statement.is_order_assumed {
            statement.moves[0] = order.reread(statement.moves[0]);
        }
    }
}

/// The order of the cells, if it is not the usual one. The next state is taken to be in the column
/// that holds the most states. The fourth, which is the usual one, wins a tie, and wins anyway if
/// half its cells are states.
fn unusual_order(statements: &Statements, lexed: &Lexed) -> Option<Order> {
    let assumed = statements.moves.iter().filter(|statement| statement.is_order_assumed);
    let rows: Vec<MoveText> = assumed.map(|statement| statement.moves[0]).collect();
    let mut states: FxHashSet<String> = rows.iter().map(|row| lexed.spell(row.from)).collect();
    for header in &statements.headers {
        if matches!(header.key, Key::Accept | Key::Final | Key::States) {
            states.extend(names(header.value).into_iter().map(|name| lexed.spell(name)));
        }
    }
    let is_state = |cell: &[Token]| states.contains(&lexed.spell(cell));
    let in_second = rows.iter().filter(|row| is_state(row.read)).count();
    let in_fourth = rows.iter().filter(|row| is_state(row.to)).count();
    let in_last = rows.iter().filter(|row| is_state(row.push)).count();
    if 2 * in_fourth >= rows.len() || in_fourth >= in_second.max(in_last) {
        None
    } else if in_second > in_last {
        Some(Order::NextStateSecond)
    } else {
        Some(Order::NextStateLast)
    }
}
