//! The parser's table, or the part of it that is in view.

use super::grid::{Grid, GridColumn};
use super::options::Set;
use crate::frame::drawing::Shape;
use crate::frame::interaction::Interaction;
use crate::frame::key::Subject;
use crate::frame::{Line, Look, Pane, Part, Picture};
use crate::inputs::action::Action;
use crate::pictures::shapes::{label, text_width};
use crate::pictures::window;
use cflab_core::grammar::Grammar;
use cflab_core::parsing::{self, Column, Entry, Method, Step, Trace};
use cflab_core::say;
use cflab_core::text::{Text, Tone};
use std::ops::Range;

const MOST_ROWS: usize = 16;
const MOST_COLUMNS: usize = 12;
/// An LL table shows bodies if none has more symbols, and else the numbers of the rules.
const LONGEST_BODY: usize = 5;
/// In one cell.
const MOST_ENTRIES: usize = 3;
/// Between an entry's box and the edge of its cell.
const ENTRY_MARGIN: f32 = 2.0;

/// Where the user has moved a large table to: the places of the first row and column in view.
#[derive(Clone, Copy)]
pub struct Corner {
    row: usize,
    column: usize,
}

impl Corner {
    /// Reads the option `corner`, which holds only for the step at which it was chosen.
    pub fn chosen_at(step_number: usize, option: &[usize]) -> Option<Corner> {
        let &[chosen_at, row, column] = option else { return None };
        (chosen_at == step_number).then_some(Corner { row, column })
    }

    fn choose(self, step_number: usize) -> Action {
        Action::set(Set::Corner(vec![step_number, self.row, self.column]))
    }
}

/// The rows of a table or its columns.
struct Axis {
    members: Vec<usize>,
    /// The places of those that are drawn.
    in_view: Range<usize>,
}

impl Axis {
    /// Up to `most` are in view: from the place that the user has chosen, or else around `focus`.
    fn new(members: Vec<usize>, most: usize, chosen: Option<usize>, focus: Option<usize>) -> Axis {
        let count = members.len();
        let in_view = if let Some(chosen) = chosen {
            let start = chosen.min(count.saturating_sub(most));
            start..count.min(start + most)
        } else {
            window(count, place_of(focus, &members).unwrap_or(0), most)
        };
        Axis { members, in_view }
    }

    fn shown(&self) -> &[usize] {
        &self.members[self.in_view.clone()]
    }

    fn is_cut(&self) -> bool {
        self.in_view.len() < self.members.len()
    }

    /// How many are in view, and buttons to the pages before and after, where there are such.
    /// `start_at` brings the page that begins at a place into view.
    fn pager(
        &self,
        name: &str,
        [back_sign, on_sign]: [&str; 2],
        start_at: impl Fn(usize) -> Action,
    ) -> Vec<Part> {
        let page = &self.in_view;
        let count = self.members.len();
        let mut parts = vec![Part::from(say!("{}: {} of {}", name, page.len(), count))];
        if page.start > 0 {
            let previous_start = page.start.saturating_sub(page.len());
            parts.push(Part::new(back_sign, Look::Button, start_at(previous_start)));
        }
        if page.end < count {
            parts.push(Part::new(on_sign, Look::Button, start_at(page.end)));
        }
        parts
    }
}

fn place_of(wanted: Option<usize>, members: &[usize]) -> Option<usize> {
    members.iter().position(|&member| Some(member) == wanted)
}

/// Typesets the entries of a cell.
struct CellWriter<'a> {
    grammar: &'a Grammar,
    shows_bodies: bool,
}

impl CellWriter<'_> {
    fn new(grammar: &Grammar) -> CellWriter<'_> {
        let shows_bodies = grammar.rules().iter().all(|rule| rule.body.len() <= LONGEST_BODY);
        CellWriter { grammar, shows_bodies }
    }

    fn write(&self, entries: &[Entry]) -> Text {
        let mut texts = Vec::new();
        for entry in entries.iter().take(MOST_ENTRIES) {
            texts.push(match entry.action {
                parsing::Action::Predict(rule) if self.shows_bodies => {
                    self.grammar.show_form(&self.grammar.rules()[rule].body)
                }
                action => Text::math(&action.code()),
            });
        }
        if entries.len() > MOST_ENTRIES {
            texts.push(Text::math("…"));
        }
        Text::join(texts, Text::math(" / "))
    }
}

#[derive(Clone, Copy)]
pub struct TableScene<'a> {
    pub trace: &'a Trace,
    /// A fill is one step of filling in the table. Only the entries of this many fills are drawn.
    pub fills_made: usize,
    /// This step makes the last of those fills, so its entries are lit.
    pub is_filling: bool,
    /// The row and the column that are lit.
    pub row: Option<usize>,
    pub column: Option<Column>,
    /// Where the user has moved a large table to. Without it, the view follows what is lit.
    pub corner: Option<Corner>,
    /// An entry leads to the step that writes it.
    pub is_clickable: bool,
}

impl<'a> TableScene<'a> {
    /// The finished table, with nothing lit.
    pub fn whole(trace: &'a Trace) -> TableScene<'a> {
        TableScene {
            trace,
            fills_made: trace.table().fills().len(),
            is_filling: false,
            row: None,
            column: None,
            corner: None,
            is_clickable: false,
        }
    }

    /// The variables for LL, and the states for LR.
    fn rows(&self) -> Axis {
        let table = self.trace.table();
        let rows = if table.method() == Method::Ll1 {
            let variables = table.analysis().grammar().used_variables();
            variables.iter().map(|variable| variable.index()).collect()
        } else {
            (0..table.rows().len()).collect()
        };
        Axis::new(rows, MOST_ROWS, self.corner.map(|corner| corner.row), self.row)
    }

    /// The terminals and the end marker, and for LR then the variables.
    fn columns(&self) -> Axis {
        let table = self.trace.table();
        let analysis = table.analysis();
        let mut columns: Vec<Column> = (0..=analysis.end()).collect();
        if table.method() != Method::Ll1 {
            let variables = analysis.grammar().used_variables();
            columns.extend(variables.iter().map(|&variable| analysis.column(variable)));
        }
        let focus = self.column.or_else(|| {
            let new_fill = &table.fills()[self.new_fill()?];
            new_fill.columns.iter().next()
        });
        Axis::new(columns, MOST_COLUMNS, self.corner.map(|corner| corner.column), focus)
    }

    /// The place of the fill that this step makes.
    fn new_fill(&self) -> Option<usize> {
        if self.is_filling { self.fills_made.checked_sub(1) } else { None }
    }

    /// What a cell holds so far. Its entries are in the order of their fills.
    fn written_entries(&self, row: usize, column: Column) -> &[Entry] {
        let entries = self.trace.table().cell(row, column);
        &entries[..entries.partition_point(|entry| entry.fill < self.fills_made)]
    }

    pub fn pane(&self) -> Pane {
        let rows = self.rows();
        let columns = self.columns();
        let writer = CellWriter::new(self.trace.table().analysis().grammar());
        let mut grid = self.empty_grid(rows.shown(), columns.shown(), &writer);
        if let Some(place) = place_of(self.row, rows.shown()) {
            grid.light_row(place);
        }
        if let Some(place) = place_of(self.column, columns.shown()) {
            grid.light_column(place);
        }
        self.add_entries(&mut grid, rows.shown(), columns.shown(), &writer);
        Pane::new(Picture::Drawing(grid.drawing))
    }

    /// Each column is as wide as it is in the finished table, so that filling shifts nothing.
    fn empty_grid(&self, rows: &[usize], columns: &[Column], writer: &CellWriter) -> Grid {
        let table = self.trace.table();
        let analysis = table.analysis();
        let row_headers: Vec<Text> = rows.iter().map(|&row| table.show_row(row)).collect();
        let mut grid_columns = Vec::new();
        for &column in columns {
            let cells = rows.iter().map(|&row| writer.write(table.cell(row, column)));
            let content_width = cells.map(|cell| text_width(&cell)).fold(0.0, f32::max);
            grid_columns.push(GridColumn { header: analysis.show(column), content_width });
        }
        let first_goto = columns.iter().position(|&column| column > analysis.end());
        // A line after the row headers, and one before the columns of the variables if any show.
        let ruled = [0, first_goto.unwrap_or(0)];
        let mut grid = Grid::new(Subject::Table, &row_headers, &grid_columns, &ruled);
        grid.drawing.description = format!("The {} table.", table.method().name());
        grid
    }

    /// Draws each cell that has entries. A conflict is marked first of all, then a new entry, then
    /// the cell that is looked up.
    fn add_entries(
        &self,
        grid: &mut Grid,
        rows: &[usize],
        columns: &[Column],
        writer: &CellWriter,
    ) {
        let table = self.trace.table();
        let step_of_first_fill = self.trace.number(Step::Fill(0));
        for (row_place, &row) in rows.iter().enumerate() {
            for (column_place, &column) in columns.iter().enumerate() {
                let entries = self.written_entries(row, column);
                let Some(last) = entries.last() else { continue };
                let tone = if entries.len() > 1 {
                    Tone::No
                } else if self.new_fill() == Some(last.fill) {
                    Tone::Yes
                } else if self.row == Some(row) && self.column == Some(column) {
                    Tone::Accent
                } else {
                    Tone::Plain
                };
                let text = writer.write(entries);
                let column_header = table.analysis().show(column);
                let name = format!("{} under {column_header}: {text}.", table.show_row(row));
                grid.drawing.description += &format!(" {name}");

                let rect = grid.cell(row_place, column_place).grown(-ENTRY_MARGIN);
                let shapes = vec![Shape::Box("node".into(), rect), label(text, rect.centre())];
                let group = grid.drawing.add(format!("entry {row} {column}"), tone, shapes);
                if self.is_clickable {
                    let go_to_fill = Action::step(step_of_first_fill + last.fill);
                    group.interaction = Interaction::click(go_to_fill);
                    group.name = name;
                }
            }
        }
    }

    /// For a table that is not drawn whole: how much of it is, and buttons that lead to the rest.
    pub fn banner(&self, step_number: usize) -> Option<Line> {
        let rows = self.rows();
        let columns = self.columns();
        if !rows.is_cut() && !columns.is_cut() {
            return None;
        }
        let corner = Corner { row: rows.in_view.start, column: columns.in_view.start };
        let mut line = Line::aside("");
        if rows.is_cut() {
            let start_at = |row| Corner { row, ..corner }.choose(step_number);
            line.parts.extend(rows.pager("Rows", ["↑", "↓"], start_at));
        }
        if columns.is_cut() {
            let start_at = |column| Corner { column, ..corner }.choose(step_number);
            line.parts.extend(columns.pager("Columns", ["←", "→"], start_at));
        }
        Some(line)
    }
}
