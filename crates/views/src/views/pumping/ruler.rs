//! A word of blocks, like `aⁿb²ⁿc`, has no length until `n` is chosen. To be drawn, each block is
//! given a width in units, and the positions of a division `uvwxy` are counted in those.

use cflab_core::pumping::{BlockWord, Division, Placement};
use std::ops::Range;

/// A block of `n` letters is this many units wide.
pub const UNITS_OF_N: usize = 8;
/// Each further `n` letters add only this many, up to a block of `LARGEST_FACTOR · n` letters.
const UNITS_OF_FURTHER_N: usize = 2;
const LARGEST_FACTOR: i64 = 3;
/// A block of a constant length gets a unit for each letter, up to this many.
const LONGEST_CONSTANT: i64 = 3;
/// The units of a `v` or an `x` that lies within one block, if there is room.
const UNITS_OF_PART: usize = 2;

/// How near to each other `v` and `x` are drawn.
#[derive(Clone, Copy, PartialEq)]
pub enum Spacing {
    /// As near as their blocks allow.
    Tight,
    /// In a growing block they keep a unit's distance, so that the division looks like any other.
    Loose,
}

pub struct Ruler {
    /// Where each block begins, and last where the word ends.
    borders: Vec<usize>,
}

impl Ruler {
    pub fn new(z: &BlockWord) -> Ruler {
        let mut end = 0;
        let mut borders = vec![end];
        for (factor_of_n, constant) in z.lengths() {
            end += if factor_of_n == 0 {
                constant.min(LONGEST_CONSTANT) as usize
            } else {
                let further_ns = factor_of_n.min(LARGEST_FACTOR) as usize - 1;
                UNITS_OF_N + UNITS_OF_FURTHER_N * further_ns
            };
            borders.push(end);
        }
        Ruler { borders }
    }

    /// Of the whole word.
    pub fn length(&self) -> usize {
        self.borders[self.borders.len() - 1]
    }

    pub fn units(&self, block: usize) -> Range<usize> {
        self.borders[block]..self.borders[block + 1]
    }

    /// Whether the length of a block depends on `n`.
    pub fn grows(&self, block: usize) -> bool {
        self.units(block).len() >= UNITS_OF_N
    }

    pub fn block_at(&self, unit: usize) -> usize {
        self.borders.partition_point(|&border| border <= unit) - 1
    }

    /// The blocks that these units touch. `None` if there are no units.
    fn blocks_under(&self, units: Range<usize>) -> Option<Range<usize>> {
        if units.is_empty() {
            return None;
        }
        Some(self.block_at(units.start)..self.block_at(units.end - 1) + 1)
    }

    /// The blocks in which `v` and `x` lie. `None` if both are empty.
    pub fn placement(&self, division: Division) -> Option<Placement> {
        let Division([v_start, w_start, x_start, y_start]) = division;
        let v_blocks = self.blocks_under(v_start..w_start);
        let x_blocks = self.blocks_under(x_start..y_start);
        match (v_blocks, x_blocks) {
            (Some(v), Some(x)) => Some(Placement { v, x }),
            // If just one of the two is empty, the other counts as `v`.
            (Some(only), None) | (None, Some(only)) => Some(Placement { v: only, x: 0..0 }),
            (None, None) => None,
        }
    }

    /// An example of a division whose `v` and `x` lie in the blocks that `placement` names.
    pub fn division(&self, placement: &Placement, spacing: Spacing) -> Division {
        let v = self.example_v(placement, spacing);
        let x = self.example_x(&placement.x, v.end, spacing);
        Division([v.start, v.end, x.start, x.end])
    }

    /// How many units a part in this block keeps away from the other part.
    fn margin(&self, block: usize, spacing: Spacing) -> usize {
        if spacing == Spacing::Loose && self.grows(block) { 1 } else { 0 }
    }

    /// The shortest stretch of units that touches all of several blocks: from the last unit of the
    /// first block to the first unit of the last.
    fn across(&self, blocks: &Range<usize>) -> Range<usize> {
        self.units(blocks.start).end - 1..self.units(blocks.end - 1).start + 1
    }

    /// The units of `v` in an example of this placement.
    fn example_v(&self, placement: &Placement, spacing: Spacing) -> Range<usize> {
        let Placement { v: v_blocks, x: x_blocks } = placement;
        if v_blocks.len() > 1 {
            return self.across(v_blocks);
        }
        let block = v_blocks.start;
        let units = self.units(block);
        let x_begins_in_later_block = !x_blocks.is_empty() && x_blocks.start != block;
        let end = if x_begins_in_later_block {
            // `v` ends near the end of its block, so that `vwx` is short.
            units.end - self.margin(block, spacing)
        } else {
            // `v` ends in the middle, which leaves room for an `x` in the same block. In a block
            // of one unit it takes that unit.
            let middle = units.start + units.len() / 2;
            middle.max(units.start + 1).min(units.end)
        };
        let start = end.saturating_sub(UNITS_OF_PART).max(units.start);
        start..end
    }

    /// The units of an `x` that lies in these blocks. It begins as soon after `v` as it can.
    fn example_x(&self, blocks: &Range<usize>, v_end: usize, spacing: Spacing) -> Range<usize> {
        match blocks.len() {
            0 => v_end..v_end,
            1 => {
                let units = self.units(blocks.start);
                let earliest = units.start.max(v_end) + self.margin(blocks.start, spacing);
                let start = earliest.min(units.end - 1);
                start..(start + UNITS_OF_PART).min(units.end)
            }
            _ => {
                let across = self.across(blocks);
                across.start.max(v_end)..across.end
            }
        }
    }
}
