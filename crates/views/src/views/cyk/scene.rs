//! The table at one step, and how each of its cells looks.

use super::lights::Lights;
use super::options::{Labels, Options, Set};
use super::run::Run;
use crate::frame::interaction::{Interaction, Target};
use crate::frame::key::{Key, Name, Subject};
use crate::frame::{Flight, Part, Row, Slot};
use crate::inputs::action::Action;
use crate::pictures::layout::width;
use crate::views::common::practice;
use cflab_core::cyk::{Cell, Grain, Step, Trace};
use cflab_core::grammar::Variable;
use cflab_core::practice::{Mark, WrittenTable};
use cflab_core::text::{Text, Tone};
use std::ops::Range;

/// Of a longer word, the table shows a window beside an overview.
pub const LONGEST_WHOLE: usize = 30;
/// In ems: the font size of a cell's label, and what it adds to the cell's height.
const LABEL_SIZE: f32 = 0.84;
pub const LABEL_HEIGHT: f32 = 0.55;
/// In ems. Entries that are wider in all take several lines, in a table with even columns.
const WIDEST_LINE: f32 = 4.0;
/// A cell names this many variables, and counts the rest.
const MOST_ENTRIES: usize = 12;
/// The symbols of this many rules travel into a cell at once.
const MOST_FLIGHTS: usize = 4;

pub struct Scene<'a> {
    pub options: &'a Options,
    pub run: &'a Run,
    pub trace: &'a Trace,
    pub grain: Grain,
    pub step: Step,
    pub lights: Lights,
    pub is_bare: bool,
    /// In practice, the student's cells stand in for the algorithm's.
    pub written_table: Option<&'a WrittenTable<'a>>,
}

/// In practice, turns to the cell with this number.
pub fn work_on(number: usize) -> Action {
    practice::go_to(number).with(Set::Picked(Vec::new()))
}

fn slot_name(cell: Cell) -> String {
    format!("{}-{}", cell.start, cell.end)
}

fn letter_name(position: usize) -> String {
    position.to_string()
}

pub fn entry_key(trace: &Trace, variable: Variable, cell: Cell) -> Key {
    Subject::Table.key(Name::entry(&slot_name(cell), &trace.grammar().show(variable)))
}

pub fn letter_key(trace: &Trace, position: usize) -> Key {
    Subject::Table
        .key(Name::entry(&letter_name(position), &trace.word().show_part(position..position + 1)))
}

impl Scene<'_> {
    /// Goes to the step that looks at this split.
    pub fn seek(&self, cell: Cell, middle: usize) -> Action {
        Action::seek(self.trace.step_of(self.grain, cell, middle))
    }

    /// In ems. It is large enough for what the fullest cell will hold in the end, so that no step
    /// changes it.
    pub fn cell_size(&self, cells: impl Iterator<Item = Cell>) -> (f32, f32) {
        let (mut fullest, mut least) = (0.0f32, 3.0f32);
        for cell in cells {
            let entries = self.trace.table().entries(cell).take(MOST_ENTRIES + 1);
            let widths: Vec<f32> = entries
                .map(|variable| width(&self.trace.grammar().show(variable)) + 0.55)
                .collect();
            fullest = fullest.max(widths.iter().sum::<f32>() - 0.5);
            let widest_entry = widths.iter().copied().fold(0.0, f32::max) + 0.4;
            let symbol = width(&self.trace.word().show_part(cell.start..cell.start + 1)) + 0.6;
            let label = width(&self.label(cell)) * LABEL_SIZE + 0.5;
            least = least.max(widest_entry).max(symbol).max(label);
        }
        let lines = (fullest / WIDEST_LINE).sqrt().ceil().max(1.0);
        let slack = if lines > 1.0 { least * 0.45 } else { 0.5 };
        let label_height = if self.options.labels == Labels::None { 0.0 } else { LABEL_HEIGHT };
        (least.max(fullest / lines + slack), (0.55 + 1.15 * lines).max(2.4) + label_height)
    }

    /// In ems: the width of a column that sets each of these cells on one line.
    pub fn tight_width(&self, position: usize, cells: impl Iterator<Item = Cell>) -> f32 {
        let mut widest = width(&self.trace.word().show_part(position..position + 1)).max(1.2) + 0.6;
        for cell in cells {
            let entries = self.trace.table().entries(cell).take(MOST_ENTRIES + 1);
            let line: f32 =
                entries.map(|variable| width(&self.trace.grammar().show(variable)) + 0.5).sum();
            widest = widest.max(line + 0.1).max(width(&self.label(cell)) * LABEL_SIZE + 0.5);
        }
        widest
    }

    pub fn word_row(&self, positions: Range<usize>) -> Row {
        let word = self.trace.word();
        let tone = |at: usize| {
            if word.terminals()[at].is_none() {
                return Tone::No;
            }
            let covering =
                self.lights.cells.iter().find(|(cell, _)| (cell.start..cell.end).contains(&at));
            match covering {
                // A whole row covers every symbol, which would say nothing.
                Some((_, tone)) if !matches!(self.step, Step::Row(_)) => *tone,
                _ => Tone::Plain,
            }
        };
        let slot = |at: usize| Slot {
            name: letter_name(at),
            label: (at + 1).into(),
            entries: Some(vec![word.show_part(at..at + 1).into()]),
            tone: tone(at),
            ..Slot::default()
        };
        Row { slots: positions.map(slot).collect(), is_word: true, ..Row::default() }
    }

    fn label(&self, cell: Cell) -> Text {
        let word = self.trace.word();
        let longest_spelled = if word.is_spaced() { 3 } else { 10 };
        match self.options.labels {
            Labels::None => Text::default(),
            Labels::Indices => format!("{}, {}", cell.start + 1, cell.end).into(),
            Labels::Lengths => format!("{}, {}", cell.start + 1, cell.length()).into(),
            Labels::Names => self.options.naming().cell(cell),
            Labels::Substrings if cell.length() <= longest_spelled => {
                word.show_part(cell.start..cell.end)
            }
            Labels::Substrings => {
                let ends = [cell.start, cell.end - 1].map(|at| word.show_part(at..at + 1));
                Text::formula("{}…{}", ends.into())
            }
        }
    }

    pub fn slot(&self, cell: Cell) -> Slot {
        if let Some(written_table) = self.written_table {
            return self.written_slot(written_table, cell);
        }
        Slot {
            name: slot_name(cell),
            label: self.label(cell),
            entries: self
                .trace
                .entries_after(self.step, cell)
                .map(|variables| self.entries(cell, &variables)),
            tone: self.lights.tone(cell),
            interaction: Interaction::default(),
        }
    }

    fn entries(&self, cell: Cell, variables: &[Variable]) -> Vec<Part> {
        let mut parts: Vec<Part> = variables
            .iter()
            .take(MOST_ENTRIES)
            .map(|&variable| self.entry(variable, cell))
            .collect();
        if variables.len() > MOST_ENTRIES {
            parts.push(Text::from(format!("+{}", variables.len() - MOST_ENTRIES)).into());
        }
        let has_splits_left = matches!(self.step, Step::Split { cell: current, middle } if current == cell && middle + 1 < cell.end);
        if parts.is_empty() && !has_splits_left {
            parts.push(Text::math("∅").into());
        }
        parts
    }

    fn entry(&self, variable: Variable, cell: Cell) -> Part {
        let middle =
            self.trace.reasons(variable, cell).next().map_or(cell.end, |(_, middle)| middle);
        let is_lit = self.lights.entries.contains(&(cell, variable));
        Part {
            text: self.trace.grammar().show(variable).toned(if is_lit {
                self.lights.tone(cell)
            } else {
                Tone::Plain
            }),
            interaction: Interaction::click(self.seek(cell, middle))
                .pointing(Target::Entry { variable: variable.index(), cell }),
            ..Part::default()
        }
    }

    fn written_slot(&self, written_table: &WrittenTable, cell: Cell) -> Slot {
        let number = written_table.number(cell);
        let mut slot = Slot {
            name: slot_name(cell),
            label: self.label(cell),
            tone: self.lights.tone(cell),
            interaction: Interaction::click(work_on(number)),
            ..Slot::default()
        };
        let (Some(written), Some(judgement)) =
            (written_table.written(number), written_table.judgement(number))
        else {
            return slot;
        };
        let mut entries: Vec<Part> =
            written.iter().map(|&variable| self.trace.grammar().show(variable).into()).collect();
        if entries.is_empty() {
            entries.push(Text::math("∅").into());
        }
        slot.entries = Some(entries);
        slot.label.push(practice::sign(judgement.mark));
        if slot.tone == Tone::Plain && judgement.mark != Mark::Right {
            slot.tone = practice::tone(judgement.mark);
        }
        slot
    }

    /// The symbols of each body that fits travel into the cell, and turn into its head.
    pub fn flights(&self) -> Vec<Flight> {
        let (cell, middles) = match self.step {
            Step::Split { cell, middle } => (cell, middle..middle + 1),
            Step::Cell(cell) if cell.length() == 1 => (cell, cell.end..cell.end + 1),
            Step::Cell(cell) => (cell, cell.middles()),
            _ => return Vec::new(),
        };
        let trace = self.trace;
        let matches = middles.flat_map(|middle| {
            trace.matches(cell, middle).into_iter().map(move |rule| (rule, middle))
        });
        let mut flights = Vec::new();
        for (number, middle) in matches.take(MOST_FLIGHTS) {
            let rule = &trace.grammar().rules()[number];
            let (left, right) = cell.split(middle);
            let mut sources: Vec<Key> = rule
                .variables()
                .zip([left, right])
                .map(|(variable, half)| entry_key(trace, variable, half))
                .collect();
            if sources.is_empty() {
                sources.push(letter_key(trace, cell.start));
            }
            let to = entry_key(trace, rule.head, cell);
            flights.extend(sources.into_iter().map(|from| Flight::Copy { from, to: to.clone() }));
        }
        flights
    }
}
