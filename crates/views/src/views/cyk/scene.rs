//! The table at one step, and how each of its cells looks.

use super::lights::Lights;
use super::options::{Labels, Layout, Options, Set};
use super::run::Run;
use crate::action::Action;
use crate::common::practice;
use crate::frame::{Look, Part, Row, Slot};
use crate::hot::{Hot, Target};
use crate::layout::width;
use cflab_core::cyk::{Cell, Grain, Step, Trace};
use cflab_core::grammar::Variable;
use cflab_core::practice::{Mark, Sheet};
use cflab_core::text::{Text, Tone};
use std::ops::Range;

/// Of a longer word, the table shows a window beside an overview.
pub const LONGEST_WHOLE: usize = 30;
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
    /// In practice, the student's cells stand in for the algorithm's.
    pub sheet: Option<&'a Sheet<'a>>,
}

/// In practice, turns to the cell with this number.
pub fn work_on(number: usize) -> Action {
    practice::go_to(number).with(Set::Picked(Vec::new()))
}

impl Scene<'_> {
    /// Goes to the step that looks at this split.
    pub fn seek(&self, cell: Cell, middle: usize) -> Action {
        Action::seek(self.trace.step_of(self.grain, cell, middle))
    }

    /// Where a cell is drawn: columns from the left and rows from the top.
    fn spot(&self, cell: Cell) -> (f32, f32) {
        let (start, length) = (cell.start as f32, cell.length() as f32);
        match self.options.layout {
            Layout::ByLength => (start, length),
            Layout::Triangle => (cell.end as f32, start),
            Layout::Pyramid => (start + length / 2.0, -length),
        }
    }

    /// In ems. It is large enough for what the fullest cell will hold in the end, so that no step changes it.
    pub fn cell_size(&self, cells: impl Iterator<Item = Cell>) -> (f32, f32) {
        let (mut fullest, mut least) = (0.0f32, 3.0f32);
        for cell in cells {
            let entries = self.trace.table().entries(cell).take(MOST_ENTRIES + 1);
            let widths: Vec<f32> = entries.map(|variable| width(&self.trace.grammar().show(variable)) + 0.55).collect();
            fullest = fullest.max(widths.iter().sum::<f32>() - 0.5);
            let widest_entry = widths.iter().copied().fold(0.0, f32::max) + 0.4;
            let symbol = width(&self.trace.word().show_part(cell.start..cell.start + 1)) + 0.6;
            let label = width(&self.label(cell)) * 0.6 + 0.6;
            least = least.max(widest_entry).max(symbol).max(label);
        }
        let lines = (fullest / 5.0).sqrt().ceil().max(1.0);
        let slack = if lines > 1.0 { least * 0.45 } else { 0.5 };
        let label_height = if self.options.labels == Labels::None { 0.0 } else { 0.45 };
        (least.max(fullest / lines + slack), 1.25 + 1.15 * lines + label_height)
    }

    pub fn word_row(&self, positions: Range<usize>) -> Row {
        let word = self.trace.word();
        let tone = |at: usize| {
            if word.terminals()[at].is_none() {
                return Tone::No;
            }
            let covering = self.lights.cells.iter().find(|(cell, _)| (cell.start..cell.end).contains(&at));
            match covering {
                // A whole row covers every symbol, which would say nothing.
                Some((_, tone)) if !matches!(self.step, Step::Row(_)) => *tone,
                _ => Tone::Plain,
            }
        };
        let slot = |at: usize| Slot {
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
            Labels::Substrings if cell.length() <= longest_spelled => word.show_part(cell.start..cell.end),
            Labels::Substrings => {
                let ends = [cell.start, cell.end - 1].map(|at| word.show_part(at..at + 1));
                Text::formula("{}…{}", ends.into())
            }
        }
    }

    pub fn slot(&self, cell: Cell) -> Slot {
        if let Some(sheet) = self.sheet {
            return self.written_slot(sheet, cell);
        }
        Slot {
            label: self.label(cell),
            entries: self.trace.entries_after(self.step, cell).map(|variables| self.entries(cell, &variables)),
            tone: self.lights.tone(cell),
            flights: self.flights(cell),
            hot: Hot::default(),
        }
    }

    fn entries(&self, cell: Cell, variables: &[Variable]) -> Vec<Part> {
        let mut parts: Vec<Part> =
            variables.iter().take(MOST_ENTRIES).map(|&variable| self.entry(variable, cell)).collect();
        if variables.len() > MOST_ENTRIES {
            parts.push(Text::from(format!("+{}", variables.len() - MOST_ENTRIES)).into());
        }
        let has_splits_left =
            matches!(self.step, Step::Split { cell: current, middle } if current == cell && middle + 1 < cell.end);
        if parts.is_empty() && !has_splits_left {
            parts.push(Text::math("∅").into());
        }
        parts
    }

    fn entry(&self, variable: Variable, cell: Cell) -> Part {
        let middle = self.trace.reasons(variable, cell).next().map_or(cell.end, |(_, middle)| middle);
        let is_lit = self.lights.entries.contains(&(cell, variable));
        Part {
            text: self.trace.grammar().show(variable).toned(if is_lit { self.lights.tone(cell) } else { Tone::Plain }),
            hot: Hot::click(self.seek(cell, middle)).pointing(Target::Entry { variable: variable.index(), cell }),
            look: Look::Inline,
        }
    }

    fn written_slot(&self, sheet: &Sheet, cell: Cell) -> Slot {
        let number = sheet.number(cell);
        let mut slot = Slot {
            label: self.label(cell),
            tone: self.lights.tone(cell),
            hot: Hot::click(work_on(number)),
            ..Slot::default()
        };
        let (Some(written), Some(judgement)) = (sheet.written(number), sheet.judgement(number)) else { return slot };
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

    fn flights(&self, cell: Cell) -> Vec<(Text, f32, f32)> {
        if self.trace.word().len() > LONGEST_WHOLE {
            return Vec::new();
        }
        let middles = match self.step {
            Step::Split { cell: current, middle } if current == cell => middle..middle + 1,
            Step::Cell(current) if current == cell => cell.middles(),
            _ => return Vec::new(),
        };
        let grammar = self.trace.grammar();
        let matches =
            middles.flat_map(|middle| self.trace.matches(cell, middle).into_iter().map(move |rule| (rule, middle)));
        let mut flights = Vec::new();
        for (rule, middle) in matches.take(MOST_FLIGHTS) {
            let (left, right) = cell.split(middle);
            let sources = [(left, Tone::Left), (right, Tone::Right)];
            for (variable, (source, tone)) in grammar.rules()[rule].variables().zip(sources) {
                let (from, to) = (self.spot(source), self.spot(cell));
                flights.push((grammar.show(variable).toned(tone), from.0 - to.0, from.1 - to.1));
            }
        }
        flights
    }
}
