//! The bit-parallel CYK kernel: for each start position and variable, one row with a bit for each
//! end position.
//!
//! It is a crate because Cargo sets the optimisation level by crate, and the rest of the page is
//! built for size. Keep the loops out of generic and `#[inline]` public functions, which are
//! compiled at their caller's level.

use std::collections::VecDeque;

/// The positions in one block of a row.
const BLOCK: usize = 256;

/// A set of positions, counted from the beginning of a band.
#[derive(Clone, Copy, Debug, Default)]
struct Block([u64; 4]);

impl Block {
    fn only(position: usize) -> Block {
        let mut block = Block::default();
        block.0[position / 64] = 1 << (position % 64);
        block
    }

    fn has(&self, position: usize) -> bool {
        self.0[position / 64] >> (position % 64) & 1 == 1
    }

    fn is_empty(self) -> bool {
        let Block([a, b, c, d]) = self;
        a | b | c | d == 0
    }

    fn or(self, other: Block) -> Block {
        Block(std::array::from_fn(|at| self.0[at] | other.0[at]))
    }

    fn and(self, other: Block) -> Block {
        Block(std::array::from_fn(|at| self.0[at] & other.0[at]))
    }

    fn without(self, other: Block) -> Block {
        Block(std::array::from_fn(|at| self.0[at] & !other.0[at]))
    }

    /// The union of the `blocks` at these positions. Long words spend nearly all their time here.
    fn union_of(self, blocks: &[Block]) -> Block {
        let mut union = Block::default();
        for (number, mut word) in self.0.into_iter().enumerate() {
            while word != 0 {
                union = union.or(blocks[number * 64 + word.trailing_zeros() as usize]);
                word &= word - 1;
            }
        }
        union
    }
}

/// One block of every row. Rows that start beyond it are left out, which halves the table.
#[derive(Clone, Debug)]
struct Band {
    starts: usize,
    /// By variable, and then by start.
    blocks: Vec<Block>,
}

impl Band {
    fn index(&self, variable: usize, start: usize) -> usize {
        variable * self.starts + start
    }
}

/// For each band of a word of this length, the number of starts that it holds.
fn band_starts(length: usize) -> impl Iterator<Item = usize> {
    (0..=length / BLOCK).map(move |number| length.min((number + 1) * BLOCK))
}

/// A rule `A → BC`, as it is listed under its `B`.
#[derive(Clone, Copy, Debug)]
pub struct Rule {
    /// The number of `A`.
    pub head: usize,
    /// The number of `C`.
    pub right: usize,
}

/// Which variables derive which parts of a word. Variables and positions count from 0.
#[derive(Clone, Debug)]
pub struct Rows {
    bands: Vec<Band>,
}

impl Rows {
    /// The memory that the rows will hold, to be checked before they are filled.
    pub fn bytes_for(variables: usize, length: usize) -> u64 {
        let blocks_per_variable: u64 = band_starts(length).map(|starts| starts as u64).sum();
        variables as u64 * blocks_per_variable * size_of::<Block>() as u64
    }

    /// `by_left` has for each variable `B` the rules `A → BC`, and `word` for each symbol the
    /// variables that derive it.
    pub fn fill(by_left: &[Vec<Rule>], word: &[&[usize]]) -> Rows {
        let variables = by_left.len();
        let empty_band =
            |starts| Band { starts, blocks: vec![Block::default(); variables * starts] };
        let bands: Vec<Band> = band_starts(word.len()).map(empty_band).collect();
        let mut kernel = Kernel {
            by_left,
            used_starts: vec![Block::default(); variables * bands.len()],
            bands,
            start: 0,
            band: 0,
            active: Vec::new(),
            untried: vec![Block::default(); variables],
            queue: VecDeque::new(),
        };
        for (start, heads) in word.iter().enumerate().rev() {
            kernel.fill_start(start, heads);
        }
        Rows { bands: kernel.bands }
    }

    /// Whether `variable` derives `start..end`, which must be a non-empty part of the word.
    pub fn has(&self, variable: usize, start: usize, end: usize) -> bool {
        let band = &self.bands[end / BLOCK];
        band.blocks[band.index(variable, start)].has(end % BLOCK)
    }

    /// The memory that the rows hold.
    pub fn bytes(&self) -> usize {
        self.bands.iter().map(|band| size_of_val(&band.blocks[..])).sum()
    }
}

/// If `B` derives `start..middle`, then `A → BC` gives `A` every end that `C` has from `middle`:
/// one OR of rows.
///
/// The rows of later starts are complete, so the middles can be tried in any order. They are taken
/// a block at a time, which keeps the union in registers and spares a test, hard to predict, for
/// each variable at each middle.
struct Kernel<'a> {
    by_left: &'a [Vec<Rule>],
    bands: Vec<Band>,
    /// By band, and then by variable: the starts at which its row is not empty. No other middle
    /// can add an end.
    used_starts: Vec<Block>,
    /// The start whose rows are being filled.
    start: usize,
    /// The number of the band in which they are being filled.
    band: usize,
    /// The variables with a non-empty row at this start. The rules of all others are skipped.
    active: Vec<usize>,
    /// For each variable, its ends in this band that have not yet been tried as middles.
    untried: Vec<Block>,
    /// The variables with untried ends. The longest waiting goes first, as it has gathered the
    /// most.
    queue: VecDeque<usize>,
}

impl Kernel<'_> {
    fn fill_start(&mut self, start: usize, heads: &[usize]) {
        let first_end = start + 1;
        let first_band = first_end / BLOCK;
        (self.start, self.band) = (start, first_band);
        self.active.clear();
        for &head in heads {
            self.add(head, Block::only(first_end % BLOCK));
        }
        for band in first_band..self.bands.len() {
            self.band = band;
            for earlier in first_band..band {
                self.split_before(earlier);
            }
            self.split_within();
        }
    }

    /// The splits whose middle is in an earlier, finished band.
    fn split_before(&mut self, earlier: usize) {
        for place in 0..self.active.len() {
            let (left, band) = (self.active[place], &self.bands[earlier]);
            let middles = band.blocks[band.index(left, self.start)];
            if !middles.is_empty() {
                self.split(left, earlier, middles);
            }
        }
    }

    /// The splits whose middle is in this band. Each can add further middles.
    fn split_within(&mut self) {
        while let Some(left) = self.queue.pop_front() {
            let middles = std::mem::take(&mut self.untried[left]);
            self.split(left, self.band, middles);
        }
    }

    /// Applies the rules that begin with `left` at `middles`, which are ends of `left` in
    /// `middle_band`.
    fn split(&mut self, left: usize, middle_band: usize, middles: Block) {
        for &Rule { head, right } in &self.by_left[left] {
            let useful = middles.and(*self.used_starts(middle_band, right));
            if !useful.is_empty() {
                let band = &self.bands[self.band];
                let right_rows = &band.blocks[band.index(right, middle_band * BLOCK)..];
                self.add(head, useful.union_of(right_rows));
            }
        }
    }

    /// Gives `variable` these ends in this band, and queues those that are new.
    fn add(&mut self, variable: usize, ends: Block) {
        let band = &mut self.bands[self.band];
        let index = band.index(variable, self.start);
        let known = band.blocks[index];
        let new = ends.without(known);
        if new.is_empty() {
            return;
        }
        band.blocks[index] = known.or(new);
        if self.untried[variable].is_empty() {
            self.queue.push_back(variable);
            self.activate(variable);
        }
        self.untried[variable] = self.untried[variable].or(new);
    }

    /// Notes that the row of `variable` at this start is not empty.
    fn activate(&mut self, variable: usize) {
        let position = self.start % BLOCK;
        let used = self.used_starts(self.start / BLOCK, variable);
        if !used.has(position) {
            *used = used.or(Block::only(position));
            self.active.push(variable);
        }
    }

    fn used_starts(&mut self, band: usize, variable: usize) -> &mut Block {
        &mut self.used_starts[band * self.by_left.len() + variable]
    }
}
