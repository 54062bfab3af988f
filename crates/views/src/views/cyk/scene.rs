//! The table at one step, and how each of its cells looks.

use super::keys::{cell_slot_name, letter_slot_name};
use super::lights::{Entry, Lights};
use super::options::{Labels, Options, Set};
use super::run::Run;
use crate::frame::interaction::{Interaction, Target};
use crate::frame::{Part, Row, Slot};
use crate::inputs::action::Action;
use crate::views::common::{practice, quiz};
use cflab_core::cyk::{Cell, Grain, Step, Trace};
use cflab_core::grammar::Variable;
use cflab_core::text::{Text, Tone};
use cflab_problems::Questions;
use cflab_problems::kinds::CellQuestions;
use std::ops::Range;

/// Of a longer word, the table shows a window beside an overview.
pub const LONGEST_WHOLE: usize = 30;
/// A cell names this many variables, and counts the rest.
pub const MOST_ENTRIES: usize = 12;
/// A label gives only the ends of a longer part of the word.
const LONGEST_SPELLED: usize = 10;
/// The same, for a word with gaps between its symbols.
const LONGEST_SPELLED_WITH_GAPS: usize = 3;

pub struct Scene<'a> {
    pub options: &'a Options,
    pub run: &'a Run,
    pub trace: &'a Trace,
    /// How much one step does: a split, a cell or a row.
    pub grain: Grain,
    pub step: Step,
    pub lights: Lights,
    /// The page shows only the picture and the player, without the editors.
    pub is_presented_or_embedded: bool,
    /// In practice, the student's answers, which are shown in place of the algorithm's entries.
    pub written_table: Option<&'a CellQuestions>,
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

    pub fn letter(&self, position: usize) -> Text {
        self.trace.word().show_part(position..position + 1)
    }

    /// The row that holds these letters of the word.
    pub fn word_row(&self, positions: Range<usize>) -> Row {
        let slot = |position: usize| Slot {
            name: letter_slot_name(position),
            label: (position + 1).into(),
            entries: Some(vec![self.letter(position).into()]),
            tone: self.letter_tone(position),
            ..Slot::default()
        };
        Row { slots: positions.map(slot).collect(), is_heading: true, ..Row::default() }
    }

    fn letter_tone(&self, position: usize) -> Tone {
        let is_foreign = self.trace.word().terminals()[position].is_none();
        if is_foreign {
            Tone::No
        } else if matches!(self.step, Step::Row(_)) {
            // A whole row covers every letter, so lighting them would say nothing.
            Tone::Plain
        } else {
            self.lights.tone_of_letter(position)
        }
    }

    /// The small print in a cell, of the kind that the user has chosen.
    pub fn label(&self, cell: Cell) -> Text {
        match self.options.labels {
            Labels::None => Text::default(),
            Labels::Indices => format!("{}, {}", cell.start + 1, cell.end).into(),
            Labels::Lengths => format!("{}, {}", cell.start + 1, cell.length()).into(),
            Labels::Names => self.options.naming().cell(cell),
            Labels::Substrings => self.substring_label(cell),
        }
    }

    fn substring_label(&self, cell: Cell) -> Text {
        let word = self.trace.word();
        let longest = if word.is_spaced() { LONGEST_SPELLED_WITH_GAPS } else { LONGEST_SPELLED };
        if cell.length() <= longest {
            word.show_part(cell.start..cell.end)
        } else {
            Text::formula("{}…{}", vec![self.letter(cell.start), self.letter(cell.end - 1)])
        }
    }

    /// The cell as it is drawn at this step.
    pub fn slot(&self, cell: Cell) -> Slot {
        let mut slot = Slot {
            name: cell_slot_name(cell),
            label: self.label(cell),
            tone: self.lights.tone(cell),
            ..Slot::default()
        };
        if let Some(written_table) = self.written_table {
            self.fill_with_answer(&mut slot, written_table, cell);
        } else if let Some(variables) = self.trace.entries_after(self.step, cell) {
            slot.entries = Some(self.entry_parts(cell, &variables));
        }
        slot
    }

    /// The variables of a cell, and a count like “+3” if there are too many. An empty cell shows ∅
    /// once it is finished.
    fn entry_parts(&self, cell: Cell, variables: &[Variable]) -> Vec<Part> {
        let named = variables.iter().take(MOST_ENTRIES);
        let mut parts: Vec<Part> = named.map(|&variable| self.entry_part(variable, cell)).collect();
        if variables.len() > MOST_ENTRIES {
            parts.push(Text::from(format!("+{}", variables.len() - MOST_ENTRIES)).into());
        }
        if parts.is_empty() && !self.has_splits_left(cell) {
            parts.push(Text::math("∅").into());
        }
        parts
    }

    /// Whether the cell is being filled, and may still get an entry from a later split.
    fn has_splits_left(&self, cell: Cell) -> bool {
        match self.step {
            Step::Split { cell: current, middle } => current == cell && middle + 1 < cell.end,
            _ => false,
        }
    }

    /// One variable in a cell. A click goes to the split that first puts it there.
    fn entry_part(&self, variable: Variable, cell: Cell) -> Part {
        let first_reason = self.trace.reasons(variable, cell).next();
        let middle = first_reason.map_or(cell.end, |(_, middle)| middle);
        let is_lit = self.lights.entries.contains(&Entry { variable, cell });
        let tone = if is_lit { self.lights.tone(cell) } else { Tone::Plain };
        let target = Target::Entry { variable: variable.index(), cell };
        Part {
            text: self.trace.grammar().show(variable).toned(tone),
            interaction: Interaction::click(self.seek(cell, middle)).pointing(target),
            ..Part::default()
        }
    }

    /// Puts in what the student has written, with its mark. A click turns to the cell.
    fn fill_with_answer(&self, slot: &mut Slot, written_table: &CellQuestions, cell: Cell) {
        let number = written_table.number(cell);
        slot.interaction = Interaction::click(work_on(number));
        let Some(written) = &written_table.entries[number] else { return };
        let mark = &written_table.marks()[number];
        let mut entries: Vec<Part> =
            written.iter().map(|&variable| self.trace.grammar().show(variable).into()).collect();
        if entries.is_empty() {
            entries.push(Text::math("∅").into());
        }
        slot.entries = Some(entries);
        slot.label.push(quiz::sign(mark.credit));
        if slot.tone == Tone::Plain && !mark.is_right() {
            slot.tone = quiz::tone(mark.credit);
        }
    }
}
