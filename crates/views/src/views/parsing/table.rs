//! The parser's table, or the part of it that is in view.

use super::grid::Grid;
use super::options::Set;
use crate::frame::drawing::Shape;
use crate::frame::interaction::Interaction;
use crate::frame::key::Subject;
use crate::frame::{Line, Look, Pane, Part, Picture};
use crate::inputs::action::Action;
use crate::pictures::shapes::{label, text_width};
use crate::pictures::window;
use cflab_core::parsing::{self, Column, Entry, Method, Step, Trace};
use cflab_core::say;
use cflab_core::text::{Text, Tone};
use std::ops::Range;

const MOST_ROWS: usize = 16;
const MOST_COLUMNS: usize = 12;
/// An LL table shows bodies if none has more symbols, and else the numbers of the rules.
const LONGEST_BODY: usize = 5;
const MOST_ENTRIES: usize = 3;

pub struct TableScene<'a> {
    pub trace: &'a Trace,
    /// So many fills are made.
    pub filled: usize,
    /// The last of them is new.
    pub is_filling: bool,
    pub row: Option<usize>,
    pub column: Option<Column>,
    /// Where the user has moved a large table to, by the places of a row and a column.
    pub corner: Option<[usize; 2]>,
    /// An entry leads to the step that writes it.
    pub is_clickable: bool,
}

/// All rows and columns, and the places of those that are drawn.
struct Extent {
    rows: Vec<usize>,
    columns: Vec<Column>,
    shown: [Range<usize>; 2],
}

impl<'a> TableScene<'a> {
    pub fn whole(trace: &'a Trace) -> TableScene<'a> {
        let filled = trace.table().fills().len();
        TableScene {
            trace,
            filled,
            is_filling: false,
            row: None,
            column: None,
            corner: None,
            is_clickable: false,
        }
    }

    fn extent(&self) -> Extent {
        let (table, analysis) = (self.trace.table(), self.trace.table().analysis());
        let (variables, mut columns) =
            (analysis.grammar().used_variables(), Vec::from_iter(0..=analysis.end()));
        let rows: Vec<usize> = if table.method() == Method::Ll1 {
            variables.iter().map(|variable| variable.index()).collect()
        } else {
            columns.extend(variables.iter().map(|&variable| analysis.column(variable)));
            (0..table.rows().len()).collect()
        };
        let written =
            self.filled.checked_sub(1).filter(|_| self.is_filling).map(|last| &table.fills()[last]);
        let column = self.column.or_else(|| written?.columns.iter().next());
        let part = |all: &[usize], focus: Option<usize>, axis: usize, most: usize| match self.corner
        {
            Some(corner) => {
                let start = corner[axis].min(all.len().saturating_sub(most));
                start..all.len().min(start + most)
            }
            None => {
                window(all.len(), all.iter().position(|&own| Some(own) == focus).unwrap_or(0), most)
            }
        };
        Extent {
            shown: [part(&rows, self.row, 0, MOST_ROWS), part(&columns, column, 1, MOST_COLUMNS)],
            rows,
            columns,
        }
    }

    fn text(&self, entries: &[Entry], has_bodies: bool) -> Text {
        let grammar = self.trace.table().analysis().grammar();
        let show = |entry: &Entry| match entry.action {
            parsing::Action::Predict(rule) if has_bodies => {
                grammar.show_form(&grammar.rules()[rule].body)
            }
            action => Text::math(&action.code()),
        };
        let more = (entries.len() > MOST_ENTRIES).then(|| Text::math("…"));
        Text::join(entries.iter().take(MOST_ENTRIES).map(show).chain(more), Text::math(" / "))
    }

    pub fn pane(&self) -> Pane {
        let (table, analysis, extent) =
            (self.trace.table(), self.trace.table().analysis(), self.extent());
        let (rows, columns) =
            (&extent.rows[extent.shown[0].clone()], &extent.columns[extent.shown[1].clone()]);
        let has_bodies =
            analysis.grammar().rules().iter().all(|rule| rule.body.len() <= LONGEST_BODY);
        let header = |&column: &Column| {
            let widths =
                rows.iter().map(|&row| text_width(&self.text(table.cell(row, column), has_bodies)));
            (analysis.show(column), widths.fold(0.0, f32::max))
        };
        let headers: Vec<(Text, f32)> = columns.iter().map(header).collect();
        let gotos = columns.iter().position(|&column| column > analysis.end());
        let names: Vec<Text> = rows.iter().map(|&row| table.show_row(row)).collect();
        let mut grid = Grid::new(Subject::Table, &names, &headers, &[0, gotos.unwrap_or(0)]);
        grid.drawing.description = format!("The {} table.", table.method().name());
        let lit = [(rows, self.row), (columns, self.column)]
            .map(|(all, own)| all.iter().position(|&at| Some(at) == own));
        lit[0].into_iter().for_each(|row| grid.light_row(row));
        lit[1].into_iter().for_each(|column| grid.light_column(column));
        let first_fill = self.trace.number(Step::Fill(0));
        for (down, &row) in rows.iter().enumerate() {
            for (across, &column) in columns.iter().enumerate() {
                let entries = table.cell(row, column);
                let entries = &entries[..entries.partition_point(|entry| entry.fill < self.filled)];
                let Some(last) = entries.last() else { continue };
                let tone = match entries {
                    [_, _, ..] => Tone::No,
                    _ if self.is_filling && last.fill + 1 == self.filled => Tone::Yes,
                    _ if lit == [Some(down), Some(across)] => Tone::Accent,
                    _ => Tone::Plain,
                };
                let (rect, text) =
                    (grid.cell(down, across).grown(-2.0), self.text(entries, has_bodies));
                let name = format!("{} under {}: {text}.", names[down], headers[across].0);
                grid.drawing.description += &format!(" {name}");
                let shapes = vec![Shape::Box("node".into(), rect), label(text, rect.centre())];
                let group = grid.drawing.add(entry_key(row, column), tone, shapes);
                if self.is_clickable {
                    (group.interaction, group.name) =
                        (Interaction::click(Action::step(first_fill + last.fill)), name);
                }
            }
        }
        Pane::new(Picture::Drawing(grid.drawing))
    }

    /// For a table that is not drawn whole: which part is, and the ways to the others. They hold
    /// for this step.
    pub fn banner(&self, step: usize) -> Option<Line> {
        let Extent { rows, columns, shown: [down, across] } = self.extent();
        let mut line = Line::aside("");
        let axes = [
            ("Rows", ["↑", "↓"], &down, rows.len()),
            ("Columns", ["←", "→"], &across, columns.len()),
        ];
        for (axis, (name, signs, shown, count)) in
            axes.into_iter().enumerate().filter(|(_, own)| own.2.len() < own.3)
        {
            line = line.and(say!("{}: {} of {}", name, shown.len(), count));
            let starts = [
                (shown.start > 0).then(|| shown.start.saturating_sub(shown.len())),
                (shown.end < count).then_some(shown.end),
            ];
            for (sign, start) in signs.into_iter().zip(starts) {
                let Some(start) = start else { continue };
                let mut corner = vec![step, down.start, across.start];
                corner[axis + 1] = start;
                line = line.and(Part::new(sign, Look::Button, Action::set(Set::Corner(corner))));
            }
        }
        (down.len() < rows.len() || across.len() < columns.len()).then_some(line)
    }
}

fn entry_key(row: usize, column: Column) -> String {
    format!("entry {row} {column}")
}

/// The corner that the user has chosen at this step.
pub fn corner(chosen: &[usize], step: usize) -> Option<[usize; 2]> {
    let &[chosen_at, row, column] = chosen else { return None };
    (chosen_at == step).then_some([row, column])
}
