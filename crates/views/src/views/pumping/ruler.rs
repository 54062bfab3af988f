//! A word of blocks has no length until `n` is chosen. To be drawn, it is measured in units, and a
//! division of it is counted in those.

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

    /// `None` if there are no units.
    fn blocks_under(&self, units: Range<usize>) -> Option<Range<usize>> {
        if units.is_empty() {
            return None;
        }
        Some(self.block_at(units.start)..self.block_at(units.end - 1) + 1)
    }

    /// The blocks in which `v` and `x` lie. `None` if both are empty.
    pub fn placement(&self, Division([v, w, x, y]): Division) -> Option<Placement> {
        match (self.blocks_under(v..w), self.blocks_under(x..y)) {
            (Some(v), Some(x)) => Some(Placement { v, x }),
            // If just one of the two is empty, the other counts as `v`.
            (Some(only), None) | (None, Some(only)) => Some(Placement { v: only, x: 0..0 }),
            (None, None) => None,
        }
    }

    /// An example of a division with this placement.
    pub fn division(&self, placement: &Placement, spacing: Spacing) -> Division {
        let v = self.example_v(placement, spacing);
        let x = self.example_x(&placement.x, v.end, spacing);
        Division([v.start, v.end, x.start, x.end])
    }

    fn margin(&self, block: usize, spacing: Spacing) -> usize {
        if spacing == Spacing::Loose && self.grows(block) { 1 } else { 0 }
    }

    /// The shortest stretch that touches all of several blocks.
    fn across(&self, blocks: &Range<usize>) -> Range<usize> {
        self.units(blocks.start).end - 1..self.units(blocks.end - 1).start + 1
    }

    fn example_v(&self, Placement { v, x }: &Placement, spacing: Spacing) -> Range<usize> {
        if v.len() > 1 {
            return self.across(v);
        }
        let units = self.units(v.start);
        let x_begins_in_later_block = !x.is_empty() && x.start != v.start;
        let end = if x_begins_in_later_block {
            units.end - self.margin(v.start, spacing)
        } else {
            let middle = units.start + units.len() / 2;
            middle.max(units.start + 1).min(units.end)
        };
        end.saturating_sub(UNITS_OF_PART).max(units.start)..end
    }

    /// It begins as soon after `v` as it can.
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
