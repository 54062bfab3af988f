//! Moves without an arrow: five-tuples, a table with a row for each move, and a table with a row
//! for each state.

use super::fields::{MoveText, fields, inside, names};
use super::moves::{with_outcomes, without_remark};
use crate::notation::diagnostic::Report;
use crate::notation::directives::{might_spell_empty, spells_empty};
use crate::notation::lex::{Item, Kind, Lexed, trim};
use crate::notation::span::Span;
use rustc_hash::FxHashSet;

/// The first five are places in a [`MoveText`].
#[derive(Clone, Copy, PartialEq)]
enum Column {
    From,
    Read,
    Pop,
    To,
    Push,
    Outcomes,
    Other,
}

#[derive(Default)]
pub(super) struct Table<'a> {
    /// What a heading in words says of each column.
    columns: Vec<Column>,
    /// The heading of a table with a row for each state.
    conditions: Vec<&'a [Item]>,
    /// The statements whose five cells were taken in the usual order, for want of a heading.
    assumed: Vec<usize>,
}

pub(super) struct Row<'a> {
    pub moves: Result<Vec<MoveText<'a>>, &'static str>,
    is_order_assumed: bool,
}

/// The fields of `(p, a, Z, q, AZ)`, of `p, a, Z; q, AZ` and the like.
pub(super) fn tuple_cells(line: &[Item]) -> Option<Vec<&[Item]>> {
    let line = without_remark(line);
    let mut cells = fields(inside(line, "()").or(inside(line, "<>")).unwrap_or(line));
    if let [_, _, middle, _] = cells[..] {
        let mark = middle.iter().position(|item| item.is(';') || item.is('/') || item.is(':'))?;
        cells.splice(2..3, [trim(&middle[..mark]), trim(&middle[mark + 1..])]);
    }
    let is_state = |cell: &[Item]| {
        !cell.is_empty()
            && cell.iter().all(|item| {
                item.char().is_some_and(|c| !"=:{|".contains(c))
                    || item.is('{') && cell[0].char().is_some_and(char::is_alphabetic)
            })
    };
    (cells.len() == 5
        && is_state(cells[0])
        && !line.iter().any(|item| item.is_arrow() || item.kind == Kind::Bar))
    .then_some(cells)
}

/// Cut at bars, else at wide gaps, else at gaps outside brackets.
fn cells(line: &[Item]) -> Vec<&[Item]> {
    let is_bar = |item: &Item| item.kind == Kind::Bar;
    if line.iter().any(is_bar) {
        let inner = &line[usize::from(is_bar(&line[0]))..];
        let inner =
            inner.split_last().filter(|(last, _)| is_bar(last)).map_or(inner, |(_, rest)| rest);
        return inner.split(is_bar).map(trim).collect();
    }
    let cut = |width: usize| {
        let (mut cells, mut from) = (Vec::new(), 0);
        let is_gap = |at: usize| {
            line[at..].iter().take_while(|item| item.is_space()).take(width).count() == width
        };
        for at in (1..line.len())
            .filter(|&at| is_gap(at) && !line[at - 1].is_space() && !line[at - 1].is(','))
        {
            let cell = trim(&line[from..at]);
            // The outcomes of a row have gaps of their own.
            let is_open = cell.len() > 1 && cell[0].is('{') && !cell[cell.len() - 1].is('}');
            if !is_open {
                cells.push(cell);
                from = at;
            }
        }
        cells.push(trim(&line[from..]));
        cells
    };
    let (wide, narrow) = (cut(2), cut(1));
    if wide.len() >= 4 && narrow.len() != 5 { wide } else { narrow }
}

fn has_outcomes(cell: &[Item]) -> bool {
    cell.len() > 3 && (cell[0].is('(') || cell[0].is('{')) && cell.iter().any(|item| item.is(','))
}

fn is_void(cell: &[Item]) -> bool {
    cell.iter().all(|item| item.char().is_some_and(|c| "-∅Ø{}".contains(c)))
}

/// Like `|---|---|`.
fn is_ruling(line: &[Item]) -> bool {
    line.len() > 3
        && line.iter().all(|item| {
            item.is_space()
                || item.kind == Kind::Bar
                || item.char().is_some_and(|c| "-=+:_".contains(c))
        })
}

fn is_state_row(cells: &[&[Item]]) -> bool {
    cells.len() > 1 && cells[1..].iter().all(|cell| has_outcomes(cell) || is_void(cell))
}

/// `earlier` tells the second “state” and “stack” from the first.
fn column(title: &str, earlier: &[Column]) -> Column {
    let title = title.to_lowercase();
    let has = |words: &[&str]| {
        title.split(|c: char| !c.is_alphabetic()).any(|word| words.contains(&word))
    };
    let is_later = has(&["new", "next", "to", "target"]);
    let either = |first: Column, second: Column| {
        if is_later || earlier.contains(&first) { second } else { first }
    };
    if has(&["number", "no", "comment", "comments", "remark"]) {
        Column::Other
    } else if has(&["push", "pushed", "write", "replace", "replacement"]) {
        Column::Push
    } else if has(&["stack", "top", "pop", "popped", "tos"]) {
        either(Column::Pop, Column::Push)
    } else if has(&["input", "read", "symbol"]) {
        Column::Read
    } else if has(&["state", "from", "to", "next", "current", "source", "target"]) {
        either(Column::From, Column::To)
    } else if has(&["move", "moves", "result", "transition", "transitions", "δ"])
        && !earlier.is_empty()
    {
        Column::Outcomes
    } else {
        Column::Other
    }
}

impl<'a> Table<'a> {
    /// Whether `line` is a heading or a ruling. What it says is kept for the rows.
    pub fn takes_heading(
        &mut self,
        line: &'a [Item],
        later: &'a [Vec<Item>],
        lexed: &Lexed,
    ) -> bool {
        if is_ruling(line) {
            return true;
        }
        let titles = if fields(line).len() >= 4 && cells(line).len() < 2 {
            fields(line)
        } else {
            tuple_cells(line).unwrap_or_else(|| cells(line))
        };
        let mut columns = Vec::new();
        for title in &titles {
            columns.push(column(&lexed.spell(title), &columns));
        }
        if columns.iter().filter(|&&own| own != Column::Other).count() >= 3
            && !titles.iter().any(|title| has_outcomes(title))
        {
            self.columns = columns;
            return true;
        }
        let next = later.iter().find(|line| !is_ruling(line)).map(|line| cells(line));
        let heads_states = self.conditions.is_empty()
            && next
                .is_some_and(|next| is_state_row(&next) && next.len().abs_diff(titles.len()) <= 1);
        if heads_states {
            self.conditions = titles;
        }
        heads_states
    }

    pub fn row(&self, line: &'a [Item], lexed: &Lexed) -> Option<Row<'a>> {
        let told = |moves| Some(Row { moves, is_order_assumed: false });
        let tuple = tuple_cells(line);
        let is_tuple = tuple.is_some();
        let mut cells = tuple.unwrap_or_else(|| cells(line));
        if !self.conditions.is_empty() && is_state_row(&cells) {
            return told(self.state_row(&cells));
        }
        let titled = |wanted: Column| {
            self.columns
                .iter()
                .position(|&own| own == wanted)
                .filter(|_| cells.len() == self.columns.len())
                .map(|at| cells[at])
        };
        let [from, read, pop, to, push, outcomes] =
            [Column::From, Column::Read, Column::Pop, Column::To, Column::Push, Column::Outcomes]
                .map(titled);
        match (from.zip(read).zip(pop), to.zip(push), outcomes) {
            (Some(((from, read), pop)), Some((to, push)), _) => {
                return told(Ok(vec![[from, read, pop, to, push]]));
            }
            (Some(((from, read), pop)), _, Some(outcomes)) => {
                return told(with_outcomes(&[from, read, pop], outcomes));
            }
            _ => {}
        }
        let width = if cells.last().is_some_and(|last| has_outcomes(last)) { 4 } else { 5 };
        if cells.len() == width + 1
            && lexed.spell(cells[0]).trim_end_matches('.').parse::<u32>().is_ok()
        {
            cells.remove(0);
        }
        // Five words of prose are no move.
        let is_short = |cell: &[Item]| {
            cell.len() <= 2
                || spells_empty(&lexed.spell(cell))
                || might_spell_empty(&lexed.spell(cell))
        };
        match cells[..] {
            [from, read, pop, outcomes] if width == 4 => {
                told(with_outcomes(&[from, read, pop], outcomes))
            }
            [from, read, pop, to, push]
                if width == 5
                    && (is_tuple
                        || !self.columns.is_empty()
                        || cells.iter().filter(|cell| is_short(cell)).count() >= 3) =>
            {
                Some(Row { moves: Ok(vec![[from, read, pop, to, push]]), is_order_assumed: true })
            }
            _ => None,
        }
    }

    /// The row names the state and perhaps the top of the stack, and the column what is read and
    /// else that top.
    fn state_row(&self, cells: &[&'a [Item]]) -> Result<Vec<MoveText<'a>>, &'static str> {
        const UNFIT: &str =
            "A table's rows name a state, and its columns what is read and popped, like “a, Z”.";
        let parts = |label: &'a [Item]| {
            let label = inside(label, "()").unwrap_or(label);
            if fields(label).len() > 1 || label.len() < 3 {
                fields(label)
            } else {
                label.split(|item| item.is('/')).map(trim).collect()
            }
        };
        let titles = &self.conditions[self
            .conditions
            .len()
            .checked_sub(cells.len() - 1)
            .filter(|&corner| corner <= 1)
            .ok_or(UNFIT)?..];
        let mut moves = Vec::new();
        for (cell, title) in cells[1..].iter().zip(titles).filter(|(cell, _)| !is_void(cell)) {
            let ((&[from], &[read, pop]) | (&[from, pop], &[read])) =
                (&parts(cells[0])[..], &parts(title)[..])
            else {
                return Err(UNFIT);
            };
            moves.extend(with_outcomes(&[from, read, pop], cell)?);
        }
        Ok(moves)
    }

    pub fn note_row(&mut self, statement: usize, row: &Row) {
        self.assumed.extend(row.is_order_assumed.then_some(statement));
    }

    /// The next state is in the column that holds the most states, and by custom in the fourth.
    pub fn order_columns(
        &self,
        statements: &mut [(Span, Vec<MoveText<'a>>)],
        lists: impl Iterator<Item = &'a [Item]>,
        lexed: &Lexed,
        report: &mut Report,
    ) {
        let rows = || self.assumed.iter().map(|&at| statements[at].1[0]);
        let states: FxHashSet<String> = rows()
            .map(|cells| cells[0])
            .chain(lists.flat_map(names))
            .map(|name| lexed.spell(name))
            .collect();
        let count = |column: usize| {
            rows().filter(|cells| states.contains(&lexed.spell(cells[column]))).count()
        };
        let (order, told) = match [1, 4, 3].into_iter().max_by_key(|&column| count(column)) {
            _ if 2 * count(3) >= self.assumed.len() => return,
            Some(1) => ([0, 2, 3, 1, 4], "state, next state, read, pop, push"),
            Some(4) => ([0, 1, 2, 4, 3], "state, read, pop, push, next state"),
            _ => return,
        };
        report.note(
            statements[self.assumed[0]].0,
            format!("The five fields of a move are read as {told}."),
        );
        for &at in &self.assumed {
            let cells = &mut statements[at].1[0];
            *cells = order.map(|column| cells[column]);
        }
    }
}
