//! The bit-parallel CYK kernel: for each start position and variable, one row with a bit for each
//! end position. The bit is set if the variable derives the part of the word from start to end.
//!
//! A row is cut into *blocks* of 256 ends, and the blocks of all rows for the same ends make up a
//! *band*.
//!
//! It is a crate because Cargo sets the optimisation level by crate, and the rest of the page is
//! built for size. Keep the loops out of generic and `#[inline]` public functions, which are
//! compiled at their caller's level.

use std::collections::VecDeque;

/// The positions in one block of a row.
const BLOCK_BITS: usize = 256;
/// A block is stored in limbs of this many bits.
const LIMB_BITS: usize = u64::BITS as usize;

/// A set of positions, counted from the beginning of a band.
#[derive(Clone, Copy, Debug, Default)]
struct Block {
    limbs: [u64; BLOCK_BITS / LIMB_BITS],
}

impl Block {
    fn only(position: usize) -> Block {
        let mut block = Block::default();
        block.limbs[position / LIMB_BITS] = 1 << (position % LIMB_BITS);
        block
    }

    fn has(&self, position: usize) -> bool {
        (self.limbs[position / LIMB_BITS] >> (position % LIMB_BITS)) & 1 == 1
    }

    fn is_empty(self) -> bool {
        let [first, second, third, fourth] = self.limbs;
        (first | second | third | fourth) == 0
    }

    fn or(self, other: Block) -> Block {
        Block { limbs: std::array::from_fn(|limb| self.limbs[limb] | other.limbs[limb]) }
    }

    fn and(self, other: Block) -> Block {
        Block { limbs: std::array::from_fn(|limb| self.limbs[limb] & other.limbs[limb]) }
    }

    fn without(self, other: Block) -> Block {
        Block { limbs: std::array::from_fn(|limb| self.limbs[limb] & !other.limbs[limb]) }
    }

    /// The union of the `blocks` at these positions. Long words spend nearly all their time here.
    fn union_of(self, blocks: &[Block]) -> Block {
        let mut union = Block::default();
        for (limb, mut bits) in self.limbs.into_iter().enumerate() {
            while bits != 0 {
                let lowest_bit = bits.trailing_zeros() as usize;
                union = union.or(blocks[limb * LIMB_BITS + lowest_bit]);
                // This clears the lowest bit.
                bits &= bits - 1;
            }
        }
        union
    }
}

/// One block of every row. A part ends after it starts, so the rows that start beyond the band have
/// no end in it. They are left out, which halves the table.
#[derive(Clone, Debug)]
struct Band {
    start_count: usize,
    /// By variable, and then by start.
    blocks: Vec<Block>,
}

impl Band {
    fn empty(variable_count: usize, start_count: usize) -> Band {
        Band { start_count, blocks: vec![Block::default(); variable_count * start_count] }
    }

    /// The place in `blocks` of the variable's row for this start.
    fn index(&self, variable: usize, start: usize) -> usize {
        variable * self.start_count + start
    }
}

/// For each band of a word of this length, the number of starts that it holds.
fn start_counts(length: usize) -> impl Iterator<Item = usize> {
    (0..=length / BLOCK_BITS).map(move |band| length.min((band + 1) * BLOCK_BITS))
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
    pub fn bytes_for(variable_count: usize, length: usize) -> u64 {
        let blocks_per_variable: u64 = start_counts(length).map(|count| count as u64).sum();
        variable_count as u64 * blocks_per_variable * size_of::<Block>() as u64
    }

    /// `rules_by_left` has for each variable `B` the rules `A → BC`. `heads_by_position` has for
    /// each symbol `a` of the word the variables `A` with a rule `A → a`.
    pub fn fill(rules_by_left: &[Vec<Rule>], heads_by_position: &[&[usize]]) -> Rows {
        let variable_count = rules_by_left.len();
        let empty_band = |start_count| Band::empty(variable_count, start_count);
        let bands: Vec<Band> = start_counts(heads_by_position.len()).map(empty_band).collect();
        let mut filler = Filler {
            rules_by_left,
            used_starts: vec![Block::default(); variable_count * bands.len()],
            bands,
            start: 0,
            band: 0,
            active: Vec::new(),
            untried: vec![Block::default(); variable_count],
            queue: VecDeque::new(),
        };
        for (start, heads) in heads_by_position.iter().enumerate().rev() {
            filler.fill_start(start, heads);
        }
        Rows { bands: filler.bands }
    }

    /// Whether `variable` derives `start..end`, which must be a non-empty part of the word.
    pub fn has(&self, variable: usize, start: usize, end: usize) -> bool {
        let band = &self.bands[end / BLOCK_BITS];
        band.blocks[band.index(variable, start)].has(end % BLOCK_BITS)
    }

    /// The memory that the rows hold.
    pub fn bytes(&self) -> usize {
        self.bands.iter().map(|band| size_of_val(&band.blocks[..])).sum()
    }
}

/// Fills the rows, from the last start to the first.
///
/// If `B` derives `start..middle`, then `A → BC` gives `A` every end that `C` has from `middle`:
/// one OR of rows.
///
/// The rows of later starts are complete, so the middles can be tried in any order. They are taken
/// a block at a time. That keeps the union in registers, and saves a branch for each variable at
/// each middle, which the processor would find hard to predict.
struct Filler<'a> {
    rules_by_left: &'a [Vec<Rule>],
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
    /// The variables with untried ends. The one that has waited longest goes first, as it has had
    /// the most time to gather ends that can be tried together.
    queue: VecDeque<usize>,
}

impl Filler<'_> {
    /// Fills all rows of one start. `heads` are the variables that derive the symbol there.
    fn fill_start(&mut self, start: usize, heads: &[usize]) {
        let first_end = start + 1;
        let first_band = first_end / BLOCK_BITS;
        self.start = start;
        self.band = first_band;
        self.active.clear();
        for &head in heads {
            self.add(head, Block::only(first_end % BLOCK_BITS));
        }
        // A middle lies before its end, so a band needs only itself and the bands before it.
        for band in first_band..self.bands.len() {
            self.band = band;
            for earlier_band in first_band..band {
                self.split_in_earlier_band(earlier_band);
            }
            self.split_in_this_band();
        }
    }

    /// The splits whose middle is in an earlier, finished band.
    fn split_in_earlier_band(&mut self, earlier_band: usize) {
        // A variable that becomes active meanwhile has no end in an earlier band.
        for place in 0..self.active.len() {
            let left = self.active[place];
            let band = &self.bands[earlier_band];
            let middles = band.blocks[band.index(left, self.start)];
            if !middles.is_empty() {
                self.split(left, earlier_band, middles);
            }
        }
    }

    /// The splits whose middle is in this band. Each can add further middles.
    fn split_in_this_band(&mut self) {
        while let Some(left) = self.queue.pop_front() {
            let middles = std::mem::take(&mut self.untried[left]);
            self.split(left, self.band, middles);
        }
    }

    /// Applies the rules that begin with `left` at `middles`, which are ends of `left` in
    /// `middle_band`.
    fn split(&mut self, left: usize, middle_band: usize, middles: Block) {
        for &Rule { head, right } in &self.rules_by_left[left] {
            let useful_middles = middles.and(*self.used_starts(middle_band, right));
            if !useful_middles.is_empty() {
                let band = &self.bands[self.band];
                // The rows of `right` from the first start in `middle_band` on.
                let right_rows = &band.blocks[band.index(right, middle_band * BLOCK_BITS)..];
                self.add(head, useful_middles.union_of(right_rows));
            }
        }
    }

    /// Gives `variable` these ends in this band, and queues those that are new.
    fn add(&mut self, variable: usize, ends: Block) {
        let band = &mut self.bands[self.band];
        let index = band.index(variable, self.start);
        let known_ends = band.blocks[index];
        let new_ends = ends.without(known_ends);
        if new_ends.is_empty() {
            return;
        }
        band.blocks[index] = known_ends.or(new_ends);
        // A variable with untried ends is in the queue already, and active.
        if self.untried[variable].is_empty() {
            self.queue.push_back(variable);
            self.activate(variable);
        }
        self.untried[variable] = self.untried[variable].or(new_ends);
    }

    /// Notes that the row of `variable` at this start is not empty.
    fn activate(&mut self, variable: usize) {
        let position = self.start % BLOCK_BITS;
        let used = self.used_starts(self.start / BLOCK_BITS, variable);
        if !used.has(position) {
            *used = used.or(Block::only(position));
            self.active.push(variable);
        }
    }

    fn used_starts(&mut self, band: usize, variable: usize) -> &mut Block {
        &mut self.used_starts[band * self.rules_by_left.len() + variable]
    }
}
