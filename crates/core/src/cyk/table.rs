//! The bit-parallel kernel: for each start position and variable, one row with a bit for each end position.

use crate::grammar::{Grammar, Symbol, Variable};
use crate::limit::{Limit, TABLE_BYTES};
use crate::notation::Word;

/// The part of the word from `start` up to, but not including, `end`. Positions count from 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Cell {
    pub start: usize,
    pub end: usize,
}

impl Cell {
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
    /// 64-bit words in a row.
    width: usize,
    bits: Vec<u64>,
    length: usize,
}

impl Table {
    /// Only the rules `A → BC` and `A → a` of `grammar` are used.
    pub fn fill(grammar: &Grammar, word: &Word) -> Result<Table, Limit> {
        let (variables, length) = (grammar.variable_count(), word.len());
        let width = length / 64 + 1;
        TABLE_BYTES.check_wide(variables as u64 * length as u64 * (width as u64 * 8 + 4))?;
        let mut by_terminal = vec![Vec::new(); grammar.terminals().len()];
        let mut by_left = vec![Vec::new(); variables];
        for rule in &grammar.rules {
            match rule.body[..] {
                [Symbol::Terminal(terminal)] => by_terminal[terminal.index()].push(rule.head.index()),
                [Symbol::Variable(left), Symbol::Variable(right)] => {
                    by_left[left.index()].push((right.index(), rule.head.index()));
                }
                _ => {}
            }
        }
        let mut kernel = Kernel {
            by_left,
            width,
            bits: vec![0; variables * length * width],
            used_words: vec![0; variables * length],
            active: Vec::new(),
        };
        for (start, terminal) in word.terminals().iter().enumerate().rev() {
            if let Some(terminal) = terminal {
                kernel.fill_start(start, length, &by_terminal[terminal.index()]);
            }
        }
        Ok(Table { variables, width, bits: kernel.bits, length })
    }

    pub fn has(&self, variable: Variable, cell: Cell) -> bool {
        let row = (cell.start * self.variables + variable.index()) * self.width;
        cell.start < cell.end && cell.end <= self.length && self.bits[row + cell.end / 64] >> (cell.end % 64) & 1 == 1
    }

    /// The variables that derive this part, in the grammar's order.
    pub fn entries(&self, cell: Cell) -> impl Iterator<Item = Variable> + '_ {
        (0..self.variables as u32).map(Variable).filter(move |&variable| self.has(variable, cell))
    }

    /// The memory that the table holds.
    pub fn bytes(&self) -> usize {
        self.bits.len() * 8
    }
}

struct Kernel {
    /// For each `B`, the `C` and `A` of the rules `A → BC`.
    by_left: Vec<Vec<(usize, usize)>>,
    width: usize,
    bits: Vec<u64>,
    /// For each row, how many of its words can be non-zero. Empty rows and empty ends are skipped.
    used_words: Vec<u32>,
    /// The variables with a non-empty row at the current start.
    active: Vec<usize>,
}

impl Kernel {
    /// If `B` derives `start..middle`, then `A → BC` gives `A` every end that `C` has from `middle`: one OR of rows.
    /// Later starts are complete, and an OR only sets bits beyond `middle`, so one sweep to the right finds all.
    fn fill_start(&mut self, start: usize, length: usize, heads: &[usize]) {
        let (variables, width) = (self.by_left.len(), self.width);
        let (own, later) = self.bits[start * variables * width..].split_at_mut(variables * width);
        let (own_used, later_used) = self.used_words[start * variables..].split_at_mut(variables);
        self.active.clear();
        for &head in heads {
            own[head * width + (start + 1) / 64] |= 1 << ((start + 1) % 64);
            own_used[head] = ((start + 1) / 64 + 1) as u32;
            self.active.push(head);
        }
        for word in (start + 1) / 64..width {
            let mut ahead = u64::MAX;
            loop {
                let ends = self.active.iter().fold(0, |ends, &left| ends | own[left * width + word]) & ahead;
                let bit = ends.trailing_zeros() as usize;
                let middle = word * 64 + bit;
                if ends == 0 || middle >= length {
                    break;
                }
                ahead = u64::MAX << bit << 1;
                let first_row = (middle - start - 1) * variables;
                for place in 0..self.active.len() {
                    let left = self.active[place];
                    if own[left * width + word] >> bit & 1 == 0 {
                        continue;
                    }
                    for &(right, head) in &self.by_left[left] {
                        let used = later_used[first_row + right];
                        if used == 0 {
                            continue;
                        }
                        let source = &later[(first_row + right) * width..][word..used as usize];
                        let target = &mut own[head * width..][word..used as usize];
                        target.iter_mut().zip(source).for_each(|(target, source)| *target |= source);
                        if own_used[head] == 0 {
                            self.active.push(head);
                        }
                        own_used[head] = own_used[head].max(used);
                    }
                }
            }
        }
    }
}
