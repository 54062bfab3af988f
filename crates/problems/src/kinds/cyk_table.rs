//! Filling in a CYK table: a question for each cell, in the order of the algorithm.

use super::conversion::typed_variables;
use crate::answers::Answers;
use crate::error::Unposable;
use crate::kind::{Kind, Questions};
use crate::mark::Mark;
use cflab_core::cyk::{Cell, Grain, Trace};
use cflab_core::grammar::{CnfGrammar, Variable};
use cflab_core::notation::Word;
use cflab_core::practice::{WrittenTable, cell_hints};
use cflab_core::text::{Text, Tone};
use cflab_core::{Limit, say};
use std::collections::BTreeSet;
use std::rc::Rc;

const LONGEST_WORD: usize = 30;

pub struct CykTable {
    trace: Rc<Trace>,
}

impl CykTable {
    pub fn new(grammar: &CnfGrammar, word: &Word) -> Result<CykTable, Unposable> {
        if !(1..=LONGEST_WORD).contains(&word.len()) {
            return Err(Unposable::WordLength { least: 1, most: LONGEST_WORD });
        }
        Ok(CykTable { trace: Rc::new(Trace::of(grammar.clone(), word.clone())?) })
    }

    /// The task in words. A worksheet can ask it even of a word that is too long for practice.
    pub fn task() -> Text {
        say!(
            "Fill in the CYK table for the word. Is the word in the language? If so, draw a parse \
             tree."
        )
    }
}

impl Kind for CykTable {
    type Questions = CellQuestions;

    const HAS_FREE_ORDER: bool = true;

    fn statement(&self) -> Vec<Text> {
        vec![CykTable::task()]
    }

    fn questions(&self, answers: &Answers) -> Result<CellQuestions, Limit> {
        let table = WrittenTable::new(&self.trace, |number| answers.get(number));
        let cells = table.cells().to_vec();
        let marks = (0..cells.len()).map(|number| Mark::of(table.judgement(number))).collect();
        let entries = (0..cells.len()).map(|number| table.written(number).cloned()).collect();
        Ok(CellQuestions { trace: self.trace.clone(), cells, entries, marks })
    }
}

pub struct CellQuestions {
    trace: Rc<Trace>,
    /// The cell that each question asks for.
    pub cells: Vec<Cell>,
    /// The student's variables in each cell. `None` without an answer that can be read.
    pub entries: Vec<Option<BTreeSet<Variable>>>,
    marks: Vec<Mark>,
}

impl CellQuestions {
    /// The question that asks for this cell.
    pub fn number(&self, cell: Cell) -> usize {
        // When the trace is stepped through cell by cell, step 1 fills the first.
        self.trace.step_of(Grain::Cell, cell, cell.end) as usize - 1
    }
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
