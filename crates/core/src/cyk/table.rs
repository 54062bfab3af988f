//! The bit-parallel kernel: for each start position and variable, one row with a bit for each end position.

use crate::grammar::{Grammar, Symbol, Variable};
use crate::limit::{Limit, TABLE_BYTES};
use crate::word::Word;
use wide::u64x4;

/// The part of the word from `start` up to, but not including, `end`. Positions count from 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, serde::Serialize, serde::Deserialize)]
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

/// End positions in one block of a row. A block is two SIMD registers in WebAssembly.
const BLOCK: usize = 256;

/// One block of every row. Rows that start beyond it are left out, which halves the table.
#[derive(Clone, Debug)]
struct Band {
    starts: usize,
    /// By variable, and then by start.
    blocks: Vec<[u64; 4]>,
}

/// Which variables derive which parts of a word.
#[derive(Clone, Debug)]
pub struct Table {
    variables: usize,
    bands: Vec<Band>,
    length: usize,
}

impl Table {
    /// Only the rules `A → BC` and `A → a` of `grammar` are used.
    pub fn fill(grammar: &Grammar, word: &Word) -> Result<Table, Limit> {
        let (variables, length) = (grammar.variable_count(), word.len());
        let starts = || (0..=length / BLOCK).map(|band| length.min((band + 1) * BLOCK));
        TABLE_BYTES.check_wide(variables as u64 * starts().sum::<usize>() as u64 * (BLOCK as u64 / 8))?;
        let mut bands: Vec<Band> =
            starts().map(|starts| Band { starts, blocks: vec![[0; 4]; variables * starts] }).collect();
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
        let mut kernel = Kernel { by_left, start: 0, active: Vec::new(), is_active: vec![false; variables] };
        for (start, terminal) in word.terminals().iter().enumerate().rev() {
            if let Some(terminal) = terminal {
                kernel.fill_start(&mut bands, start, &by_terminal[terminal.index()]);
            }
        }
        Ok(Table { variables, bands, length })
    }

    /// Whether `variable` derives this part. False for an empty part, and for one that ends past the word.
    pub fn has(&self, variable: Variable, Cell { start, end }: Cell) -> bool {
        start < end && end <= self.length && {
            let band = &self.bands[end / BLOCK];
            band.blocks[variable.index() * band.starts + start][end / 64 % 4] >> (end % 64) & 1 == 1
        }
    }

    /// The variables that derive this part, in the grammar's order.
    pub fn entries(&self, cell: Cell) -> impl Iterator<Item = Variable> + '_ {
        (0..self.variables as u32).map(Variable).filter(move |&variable| self.has(variable, cell))
    }

    /// The memory that the table holds.
    pub fn bytes(&self) -> usize {
        self.bands.iter().map(|band| size_of_val(&band.blocks[..])).sum()
    }
}

/// If `B` derives `start..middle`, then `A → BC` gives `A` every end that `C` has from `middle`: one OR of rows.
/// Later starts are complete, and an OR only sets bits beyond `middle`, so one sweep to the right finds all.
///
/// The inner loops use no iterators, which the page's build for size would not inline.
struct Kernel {
    /// For each `B`, the `C` and `A` of the rules `A → BC`.
    by_left: Vec<Vec<(usize, usize)>>,
    start: usize,
    /// The variables with a non-empty row at this start. The rules of all others are skipped.
    active: Vec<usize>,
    is_active: Vec<bool>,
}

#[inline(always)]
fn or(a: [u64; 4], b: [u64; 4]) -> [u64; 4] {
    (u64x4::new(a) | u64x4::new(b)).to_array()
}

#[inline(always)]
fn is_empty([a, b, c, d]: [u64; 4]) -> bool {
    a | b | c | d == 0
}

impl Kernel {
    fn fill_start(&mut self, bands: &mut [Band], start: usize, heads: &[usize]) {
        self.active.drain(..).for_each(|variable| self.is_active[variable] = false);
        self.start = start;
        let (end, first) = (start + 1, (start + 1) / BLOCK);
        for &head in heads {
            let band = &mut bands[first];
            band.blocks[head * band.starts + start][end / 64 % 4] |= 1 << (end % 64);
            if !std::mem::replace(&mut self.is_active[head], true) {
                self.active.push(head);
            }
        }
        for number in first..bands.len() {
            let (earlier, rest) = bands.split_at_mut(number);
            for (earlier_number, middles) in earlier.iter().enumerate().skip(first) {
                self.split_before(&mut rest[0], middles, earlier_number * BLOCK);
            }
            self.split_within(&mut rest[0], end.max(number * BLOCK));
        }
    }

    /// The splits whose middle is in an earlier, finished band, which begins at the position `offset`.
    #[inline(never)]
    fn split_before(&mut self, band: &mut Band, middles: &Band, offset: usize) {
        let (blocks, starts) = (&mut band.blocks[..], band.starts);
        for place in 0..self.active.len() {
            let left = self.active.as_slice()[place];
            let left_ends = middles.blocks[left * middles.starts + self.start];
            let mut rules = if is_empty(left_ends) { &[][..] } else { &self.by_left[left][..] };
            while let [(right, head), rest @ ..] = rules {
                let (mut ends, mut words, mut row) = ([0; 4], &left_ends[..], right * starts + offset);
                while let [word, later_words @ ..] = words {
                    let mut word = *word;
                    while word != 0 {
                        ends = or(ends, blocks[row + word.trailing_zeros() as usize]);
                        word &= word - 1;
                    }
                    (words, row) = (later_words, row + 64);
                }
                blocks[head * starts + self.start] = or(blocks[head * starts + self.start], ends);
                if !self.is_active[*head] && !is_empty(ends) {
                    self.is_active[*head] = true;
                    self.active.push(*head);
                }
                rules = rest;
            }
        }
    }

    /// The splits whose middle is in this band, from `middle` on. Each can add middles for the later ones.
    #[inline(never)]
    fn split_within(&mut self, band: &mut Band, mut middle: usize) {
        let (blocks, starts, start) = (&mut band.blocks[..], band.starts, self.start);
        let (by_left, is_active) = (&self.by_left[..], &mut self.is_active[..]);
        while middle < starts {
            let (mut place, mut ahead) = (0, 0);
            while place < self.active.len() {
                let left = self.active.as_slice()[place];
                let ends = blocks[left * starts + start][middle / 64 % 4] >> (middle % 64);
                (place, ahead) = (place + 1, ahead | ends);
                let mut rules = if ends & 1 == 0 { continue } else { by_left[left].as_slice() };
                while let [(right, head), rest @ ..] = rules {
                    let (source, target) = (blocks[right * starts + middle], &mut blocks[head * starts + start]);
                    *target = or(*target, source);
                    if !is_active[*head] && !is_empty(source) {
                        is_active[*head] = true;
                        self.active.push(*head);
                    }
                    rules = rest;
                }
            }
            // Where no row ends, nothing has changed, and the sweep can jump to the next end in this word.
            middle = if ahead == 0 { (middle | 63) + 1 } else { middle + (ahead.trailing_zeros() as usize).max(1) };
        }
    }
}
