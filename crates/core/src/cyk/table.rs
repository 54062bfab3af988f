//! The CYK table of a grammar and a word. Its bit rows are filled by `cflab_kernel`.

use crate::grammar::{Grammar, Symbol, Variable};
use crate::limit::{Limit, TABLE_BYTES};
use crate::word::Word;
use cflab_kernel::{Rows, Rule};

/// The part of the word from `start` up to, but not including, `end`. Positions count from 0.
#[derive(
    Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, serde::Serialize, serde::Deserialize,
)]
pub struct Cell {
    /// The position of its first symbol.
    pub start: usize,
    /// The position after its last symbol.
    pub end: usize,
}

impl Cell {
    /// The number of symbols in the part, which is also its row in the table.
    pub fn length(self) -> usize {
        self.end - self.start
    }

    /// The two cells on either side of the position `middle`.
    pub fn split(self, middle: usize) -> (Cell, Cell) {
        (Cell { end: middle, ..self }, Cell { start: middle, ..self })
    }

    /// The cells of this length in the table of a word, from left to right. The word must be at
    /// least as long.
    pub(crate) fn row(length: usize, word_length: usize) -> impl Iterator<Item = Cell> {
        (0..=word_length - length).map(move |start| Cell { start, end: start + length })
    }

    /// The positions at which it can be split.
    pub fn middles(self) -> std::ops::Range<usize> {
        self.start + 1..self.end
    }
}

/// Which variables derive which parts of a word.
#[derive(Clone, Debug)]
pub struct Table {
    variable_count: usize,
    rows: Rows,
    word_length: usize,
}

impl Table {
    /// Only the rules `A → BC` and `A → a` of `grammar` are used.
    pub fn fill(grammar: &Grammar, word: &Word) -> Result<Table, Limit> {
        let variable_count = grammar.variable_count();
        TABLE_BYTES.check_wide(Rows::bytes_for(variable_count, word.len()))?;

        let mut heads_by_terminal = vec![Vec::new(); grammar.terminals().len()];
        let mut rules_by_left = vec![Vec::new(); variable_count];
        for rule in &grammar.rules {
            let head = rule.head.index();
            match rule.body[..] {
                [Symbol::Terminal(terminal)] => heads_by_terminal[terminal.index()].push(head),
                [Symbol::Variable(left), Symbol::Variable(right)] => {
                    rules_by_left[left.index()].push(Rule { head, right: right.index() });
                }
                _ => {}
            }
        }

        let mut heads_by_position: Vec<&[usize]> = Vec::with_capacity(word.len());
        for symbol in word.terminals() {
            match symbol {
                Some(terminal) => heads_by_position.push(&heads_by_terminal[terminal.index()]),
                None => heads_by_position.push(&[]),
            }
        }
        let rows = Rows::fill(&rules_by_left, &heads_by_position);
        Ok(Table { variable_count, rows, word_length: word.len() })
    }

    /// Whether `variable` derives this part. False for an empty part, and for one that ends past
    /// the word.
    pub fn has(&self, variable: Variable, Cell { start, end }: Cell) -> bool {
        start < end && end <= self.word_length && self.rows.has(variable.index(), start, end)
    }

    /// The variables that derive this part, in the grammar's order.
    pub fn entries(&self, cell: Cell) -> impl Iterator<Item = Variable> + '_ {
        let variables = (0..self.variable_count as u32).map(Variable);
        variables.filter(move |&variable| self.has(variable, cell))
    }

    /// Whether some variable derives this part.
    pub(super) fn has_entry(&self, cell: Cell) -> bool {
        self.entries(cell).next().is_some()
    }

    /// The memory that the table holds.
    pub fn bytes(&self) -> usize {
        self.rows.bytes()
    }
}
