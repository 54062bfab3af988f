//! The CYK table of a grammar and a word. Its bit rows are filled by `cflab_kernel`.

use crate::grammar::{Grammar, Symbol, Terminal, Variable};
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

    /// The positions at which it can be split.
    pub fn middles(self) -> std::ops::Range<usize> {
        self.start + 1..self.end
    }
}

/// Which variables derive which parts of a word.
#[derive(Clone, Debug)]
pub struct Table {
    variables: usize,
    rows: Rows,
    length: usize,
}

impl Table {
    /// Only the rules `A → BC` and `A → a` of `grammar` are used.
    pub fn fill(grammar: &Grammar, word: &Word) -> Result<Table, Limit> {
        let (variables, length) = (grammar.variable_count(), word.len());
        TABLE_BYTES.check_wide(Rows::bytes_for(variables, length))?;
        let mut by_terminal = vec![Vec::new(); grammar.terminals().len()];
        let mut by_left = vec![Vec::new(); variables];
        for rule in &grammar.rules {
            match rule.body[..] {
                [Symbol::Terminal(terminal)] => {
                    by_terminal[terminal.index()].push(rule.head.index())
                }
                [Symbol::Variable(left), Symbol::Variable(right)] => {
                    by_left[left.index()]
                        .push(Rule { head: rule.head.index(), right: right.index() });
                }
                _ => {}
            }
        }
        let heads_of = |terminal: &Option<Terminal>| {
            terminal.map_or(&[][..], |known| &by_terminal[known.index()])
        };
        let heads: Vec<&[usize]> = word.terminals().iter().map(heads_of).collect();
        Ok(Table { variables, rows: Rows::fill(&by_left, &heads), length })
    }

    /// Whether `variable` derives this part. False for an empty part, and for one that ends past
    /// the word.
    pub fn has(&self, variable: Variable, Cell { start, end }: Cell) -> bool {
        start < end && end <= self.length && self.rows.has(variable.index(), start, end)
    }

    /// The variables that derive this part, in the grammar's order.
    pub fn entries(&self, cell: Cell) -> impl Iterator<Item = Variable> + '_ {
        (0..self.variables as u32).map(Variable).filter(move |&variable| self.has(variable, cell))
    }

    /// The memory that the table holds.
    pub fn bytes(&self) -> usize {
        self.rows.bytes()
    }
}
