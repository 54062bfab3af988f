//! A student's whole CYK table. A wrong cell stays, so that what follows from it can be told from
//! new mistakes.

use super::{Judgement, judge_cell, read_variables};
use crate::cyk::{Cell, Grain, Step, Trace};
use crate::grammar::Variable;
use crate::say;
use crate::text::{Text, Tone};
use std::collections::BTreeSet;

/// The student's entries and their marks. Cells are numbered from 0, in the order in which the
/// algorithm fills them.
#[derive(Clone, Debug)]
pub struct WrittenTable<'a> {
    trace: &'a Trace,
    cells: Vec<Cell>,
    /// `None` where there is no answer, or one that cannot be read.
    written: Vec<Option<BTreeSet<Variable>>>,
    judgements: Vec<Option<Judgement>>,
}

impl<'a> WrittenTable<'a> {
    /// Reads and marks all answers. `answer(k)` gives what was typed for cell `k`.
    pub fn new<'text>(
        trace: &'a Trace,
        answer: impl Fn(usize) -> Option<&'text str>,
    ) -> WrittenTable<'a> {
        let mut table =
            WrittenTable { trace, cells: Vec::new(), written: Vec::new(), judgements: Vec::new() };
        let word_length = trace.word().len();
        for length in 1..=word_length {
            for cell in Cell::row(length, word_length) {
                let number = table.cells.len();
                table.add(cell, answer(number));
            }
        }
        table
    }

    /// Adds the next cell, and marks its answer against the shorter cells, which are all there.
    fn add(&mut self, cell: Cell, answer: Option<&str>) {
        let mut written = None;
        let mut judgement = None;
        if let Some(text) = answer {
            match read_variables(text, self.trace.grammar()) {
                Ok(entries) => {
                    let written_in = |part: Cell| self.written(self.number(part)).cloned();
                    judgement = Some(judge_cell(self.trace, cell, &entries, written_in));
                    written = Some(entries);
                }
                Err(unreadable) => judgement = Some(Judgement::no_try(unreadable)),
            }
        }
        self.cells.push(cell);
        self.written.push(written);
        self.judgements.push(judgement);
    }

    /// All cells, by number.
    pub fn cells(&self) -> &[Cell] {
        &self.cells
    }

    /// The number of a cell.
    pub fn number(&self, cell: Cell) -> usize {
        // When the trace is stepped through cell by cell, step 1 fills cell 0.
        self.trace.step_of(Grain::Cell, cell, cell.end) as usize - 1
    }

    /// The student's entries in a cell.
    pub fn written(&self, number: usize) -> Option<&BTreeSet<Variable>> {
        self.written.get(number)?.as_ref()
    }

    /// The mark for a cell that has an answer, and its reason.
    pub fn judgement(&self, number: usize) -> Option<&Judgement> {
        self.judgements.get(number)?.as_ref()
    }

    /// Whether the cell has an answer that names something other than variables.
    pub fn is_unreadable(&self, number: usize) -> bool {
        self.judgement(number).is_some() && self.written(number).is_none()
    }

    /// Whether the cell has the right answer.
    pub fn is_right(&self, number: usize) -> bool {
        self.judgement(number).is_some_and(Judgement::is_right)
    }

    /// The first cell that is wrong or has no answer.
    pub fn first_mistake(&self) -> Option<usize> {
        (0..self.cells.len()).find(|&number| !self.is_right(number))
    }

    /// The question for the cell with this number. Past the last cell it gives the score, or the
    /// verdict on the word if the whole table is right.
    pub fn prompt(&self, number: usize) -> Text {
        if let Some(cell) = self.cells.get(number) {
            let part = self.trace.word().show_part(cell.start..cell.end);
            return say!("Which variables derive {}?", part.toned(Tone::Accent));
        }
        let right = (0..self.cells.len()).filter(|&number| self.is_right(number)).count();
        if right == self.cells.len() {
            say!("The whole table is right. {}", self.trace.sentence(Step::Verdict))
        } else {
            say!("{} of {} cells are right.", right, self.cells.len())
        }
    }
}
