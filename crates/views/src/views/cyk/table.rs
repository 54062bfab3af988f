//! The table in its three layouts.

use super::Scene;
use crate::action::Action;
use crate::frame::{Hot, Line, Look, Pane, Part, Picture, Row, Slot, Table};
use crate::layout::width;
use cflab_core::cyk::{Cell, Step};
use cflab_core::grammar::Variable;
use cflab_core::text::{Text, Tone};

/// Of a longer word, the table shows a window beside an overview.
pub const LONGEST_WHOLE: usize = 30;
/// A cell names this many variables, and counts the rest.
const MOST_ENTRIES: usize = 12;

impl Scene<'_> {
    pub(super) fn table_panes(&self) -> Vec<Pane> {
        let n = self.trace.word().len();
        match n {
            0 => {
                let tone = self.lights.cells.first().map_or(Tone::Plain, |lit| lit.1);
                vec![Pane::new(Picture::Lines(vec![
                    Text::epsilon().toned(tone).into(),
                    Line::aside("The empty word has no parts, so the table has no cells."),
                ]))]
            }
            1..=LONGEST_WHOLE => vec![Pane::new(Picture::Table(self.whole_table()))],
            _ => self.overview_panes(),
        }
    }

    /// Where a cell is drawn: columns from the left and rows from the top.
    fn spot(&self, cell: Cell) -> (f32, f32) {
        let (start, length) = (cell.start as f32, cell.length() as f32);
        match self.cx.get("layout") {
            "triangle" => (cell.end as f32, start),
            "pyramid" => (start + length / 2.0, -length),
            _ => (start, length),
        }
    }

    fn whole_table(&self) -> Table {
        let n = self.trace.word().len();
        let by_length = |length: usize, indent: f32| Row {
            header: format!("length {length}"),
            indent,
            slots: (0..=n - length).map(|start| self.slot(Cell { start, end: start + length })).collect(),
            is_word: false,
        };
        let by_start = |start: usize| Row {
            header: format!("i = {}", start + 1),
            indent: start as f32,
            slots: (start + 1..=n).map(|end| self.slot(Cell { start, end })).collect(),
            is_word: false,
        };
        let word = [self.word_row(0..n)];
        let rows = match self.cx.get("layout") {
            "triangle" => word.into_iter().chain((0..n).map(by_start)).collect(),
            "pyramid" => (1..=n).rev().map(|length| by_length(length, (length - 1) as f32 / 2.0)).chain(word).collect(),
            _ => word.into_iter().chain((1..=n).map(|length| by_length(length, 0.0))).collect(),
        };
        let cells = (0..n).flat_map(|start| (start + 1..=n).map(move |end| Cell { start, end }));
        let size = self
            .cx
            .cache
            .keep("cell size", self.cx.signature(&["g", "w", "style", "labels"]), || self.cell_size(cells));
        Table { caption: format!("CYK table for {}", self.trace.word().show()), rows, cell_size: *size }
    }

    /// Large enough for what the fullest cell will hold in the end, so that no step changes it.
    pub(super) fn cell_size(&self, cells: impl Iterator<Item = Cell>) -> (f32, f32) {
        let (mut contents, mut least) = (0.0f32, 3.0f32);
        for cell in cells {
            let entries = self.trace.table().entries(cell).take(MOST_ENTRIES + 1);
            let widths: Vec<f32> = entries.map(|variable| width(&self.trace.grammar().show(variable)) + 0.55).collect();
            contents = contents.max(widths.iter().sum::<f32>() - 0.5);
            let symbol = width(&self.trace.word().show_part(cell.start..cell.start + 1)) + 0.6;
            least = widths
                .iter()
                .fold(least, |least, own| least.max(own + 0.4))
                .max(symbol)
                .max(width(&self.label(cell)) * 0.6 + 0.6);
        }
        let lines = (contents / 5.0).sqrt().ceil().max(1.0);
        let label = if self.cx.get("labels").is_empty() { 0.0 } else { 0.45 };
        (least.max(contents / lines + if lines > 1.0 { least * 0.45 } else { 0.5 }), 1.25 + 1.15 * lines + label)
    }

    pub(super) fn word_row(&self, positions: std::ops::Range<usize>) -> Row {
        let slot = |at: usize| {
            let lit = self
                .lights
                .cells
                .iter()
                .find(|(cell, _)| (cell.start..cell.end).contains(&at) && !matches!(self.step, Step::Row(_)));
            let is_foreign = self.trace.word().terminals()[at].is_none();
            Slot {
                label: (at + 1).into(),
                entries: Some(vec![self.trace.word().show_part(at..at + 1).into()]),
                tone: if is_foreign { Tone::No } else { lit.map_or(Tone::Plain, |lit| lit.1) },
                ..Slot::default()
            }
        };
        Row { slots: positions.map(slot).collect(), is_word: true, ..Row::default() }
    }

    fn label(&self, cell: Cell) -> Text {
        let word = self.trace.word();
        match self.cx.get("labels") {
            "indices" => format!("{}, {}", cell.start + 1, cell.end).into(),
            "lengths" => format!("{}, {}", cell.start + 1, cell.length()).into(),
            "substrings" if cell.length() > if word.is_spaced() { 3 } else { 10 } => Text::formula(
                "{}…{}",
                vec![word.show_part(cell.start..cell.start + 1), word.show_part(cell.end - 1..cell.end)],
            ),
            "substrings" => word.show_part(cell.start..cell.end),
            _ => Text::default(),
        }
    }

    pub(super) fn slot(&self, cell: Cell) -> Slot {
        let tone = self.lights.cells.iter().find(|lit| lit.0 == cell).map_or(Tone::Plain, |lit| lit.1);
        if let Some(sheet) = self.sheet {
            return sheet.slot(cell, tone, self.label(cell));
        }
        let entries = self.trace.entries_after(self.step, cell).map(|variables| {
            let mut parts: Vec<Part> =
                variables.iter().take(MOST_ENTRIES).map(|&variable| self.entry(variable, cell, tone)).collect();
            parts.extend(
                (variables.len() > MOST_ENTRIES)
                    .then(|| Text::from(format!("+{}", variables.len() - MOST_ENTRIES)).into()),
            );
            let is_open =
                matches!(self.step, Step::Split { cell: current, middle } if current == cell && middle + 1 < cell.end);
            parts.extend((parts.is_empty() && !is_open).then(|| Text::math("∅").into()));
            parts
        });
        Slot { label: self.label(cell), entries, tone, flights: self.flights(cell), hot: Hot::default() }
    }

    fn entry(&self, variable: Variable, cell: Cell, tone: Tone) -> Part {
        let middle = self.trace.reasons(variable, cell).next().map_or(cell.end, |reason| reason.1);
        let hot = Hot::click(Action::step(self.trace.step_of(self.grain, cell, middle)));
        let tone = if self.lights.entries.contains(&(cell, variable)) { tone } else { Tone::Plain };
        Part {
            text: self.trace.grammar().show(variable).toned(tone),
            hot: hot.pointing(format!("entry {} {} {}", variable.index(), cell.start, cell.end)),
            look: Look::Inline,
        }
    }

    fn flights(&self, cell: Cell) -> Vec<(Text, f32, f32)> {
        let middles = match self.step {
            _ if self.trace.word().len() > LONGEST_WHOLE => return Vec::new(),
            Step::Split { cell: current, middle } if current == cell => middle..middle + 1,
            Step::Cell(current) if current == cell => cell.middles(),
            _ => return Vec::new(),
        };
        let grammar = self.trace.grammar();
        let matches =
            middles.flat_map(|middle| self.trace.matches(cell, middle).into_iter().map(move |rule| (rule, middle)));
        let flights = matches.take(4).flat_map(|(rule, middle)| {
            let (left, right) = cell.split(middle);
            grammar.rules()[rule].variables().zip([(left, Tone::Left), (right, Tone::Right)]).map(
                |(variable, (source, tone))| {
                    let (from, to) = (self.spot(source), self.spot(cell));
                    (grammar.show(variable).toned(tone), from.0 - to.0, from.1 - to.1)
                },
            )
        });
        flights.collect()
    }
}
