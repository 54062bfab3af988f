//! Filling in a CYK table: a question for each cell, in the order of the algorithm.

use super::conversion::typed_variables;
use crate::answers::Answers;
use crate::error::Unposable;
use crate::kind::{Kind, Questions};
use crate::mark::Mark;
use cflab_core::cyk::{Cell, Trace};
use cflab_core::practice::{WrittenTable, cell_hints};
use cflab_core::text::{Text, Tone};
use cflab_core::{Limit, say};
use std::rc::Rc;

const LONGEST_WORD: usize = 30;

pub struct CykTable {
    trace: Rc<Trace>,
}

impl CykTable {
    pub fn new(trace: &Trace) -> Result<CykTable, Unposable> {
        if !(1..=LONGEST_WORD).contains(&trace.word().len()) {
            return Err(Unposable::WordLength { least: 1, most: LONGEST_WORD });
        }
        Ok(CykTable { trace: Rc::new(trace.clone()) })
    }
}

impl Kind for CykTable {
    type Questions = CellQuestions;

    const HAS_FREE_ORDER: bool = true;

    fn statement(&self) -> Vec<Text> {
        vec![say!("Fill in the CYK table for the word.")]
    }

    fn questions(&self, answers: &Answers) -> Result<CellQuestions, Limit> {
        let table = WrittenTable::new(&self.trace, |number| answers.get(number));
        let cells = table.cells().to_vec();
        let marks = (0..cells.len()).map(|number| Mark::of(table.judgement(number))).collect();
        Ok(CellQuestions { trace: self.trace.clone(), cells, marks })
    }
}

pub struct CellQuestions {
    trace: Rc<Trace>,
    /// The cell that each question asks for.
    pub cells: Vec<Cell>,
    marks: Vec<Mark>,
}

impl Questions for CellQuestions {
    fn marks(&self) -> &[Mark] {
        &self.marks
    }

    fn prompt(&self, question: usize) -> Text {
        let cell = self.cells[question];
        let part = self.trace.word().show_part(cell.start..cell.end);
        say!("Which variables derive {}?", part.toned(Tone::Accent))
    }

    fn hints(&self, question: usize) -> Vec<Text> {
        cell_hints(&self.trace, self.cells[question])
    }

    fn solution(&self, question: usize) -> Option<String> {
        let entries = self.trace.table().entries(self.cells[question]);
        Some(typed_variables(self.trace.grammar(), entries))
    }

    fn asks_for_set(&self, _: usize) -> bool {
        true
    }
}
