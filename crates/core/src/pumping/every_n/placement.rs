//! Where `v` and `x` lie in a word of blocks.

use super::BlockWord;
use crate::arithmetic::{Constraint, Linear, System};
use crate::language::{Block, joined};
use crate::pumping::Part;
use std::ops::Range;

/// The blocks that `v` and `x` take letters from. If one of the two is empty, the other counts as
/// `v`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Placement {
    /// Never empty.
    pub v: Range<usize>,
    /// `0..0` if it is empty.
    pub x: Range<usize>,
}

/// `n`, and the positions at which `v`, `w`, `x` and `y` begin, as linear expressions.
///
/// The solver's own unknowns are `n`, `|u|`, `|v|`, `|w|` and `|x|`, so `w` begins at `|u| + |v|`.
/// Lengths suit it better than positions: `|u|` and `|w|` seldom matter, and are then eliminated at
/// no cost.
pub(super) fn unknowns() -> [Linear; 5] {
    let n = Linear::new(vec![1], 0);
    let v = Linear::new(vec![0, 1], 0);
    let w = Linear::new(vec![0, 1, 1], 0);
    let x = Linear::new(vec![0, 1, 1, 1], 0);
    let y = Linear::new(vec![0, 1, 1, 1, 1], 0);
    [n, v, w, x, y]
}

/// How many unknowns the solver has for a division: `n` and four lengths.
const UNKNOWN_COUNT: usize = 5;

/// The stretches of blocks that `vwx` can cover, and that are not part of a longer one. The
/// placements are in the order of [`Placement::all`], so their windows begin further and further
/// right, and each need only be compared with the last that was kept.
pub(super) fn widest_windows(placements: &[Placement]) -> Vec<Range<usize>> {
    let mut windows: Vec<Range<usize>> = Vec::new();
    for window in placements.iter().map(Placement::window) {
        match windows.last_mut() {
            Some(last) if window.end <= last.end => {}
            Some(last) if window.start == last.start => *last = window,
            _ => windows.push(window),
        }
    }
    windows
}

/// Every range within `blocks` that is not empty, by its start and then by its end.
fn subranges(blocks: Range<usize>) -> Vec<Range<usize>> {
    let mut ranges = Vec::new();
    for start in blocks.clone() {
        for end in start + 1..=blocks.end {
            ranges.push(start..end);
        }
    }
    ranges
}

/// The constraints that a part from position `start` to `end` is not empty, begins in the first of
/// the `blocks` and ends in the last. Block `k` lies between `borders[k]` and `borders[k + 1]`.
fn touching(
    blocks: &Range<usize>,
    start: &Linear,
    end: &Linear,
    borders: &[Linear],
) -> [Constraint; 5] {
    [
        Constraint::below(start, end),
        Constraint::at_most(&borders[blocks.start], start),
        Constraint::below(start, &borders[blocks.start + 1]),
        Constraint::below(&borders[blocks.end - 1], end),
        Constraint::at_most(end, &borders[blocks.end]),
    ]
}

/// A position in `z` at which a part begins or ends.
struct Cut {
    /// A block in which it lies, or at whose edge.
    block: usize,
    position: Linear,
}

impl Placement {
    /// All placements in a word of this many blocks, even those that make `vwx` too long.
    pub(super) fn all(block_count: usize) -> Vec<Placement> {
        let mut placements = Vec::new();
        for v in subranges(0..block_count) {
            // `x` may begin in the block in which `v` ends.
            for x in subranges(v.end - 1..block_count) {
                placements.push(Placement { v: v.clone(), x });
            }
            placements.push(Placement { v, x: 0..0 });
        }
        placements
    }

    /// The blocks that `vwx` touches.
    pub fn window(&self) -> Range<usize> {
        self.v.start..self.v.end.max(self.x.end)
    }

    /// Whether `v` or `x` takes letters from this block.
    pub fn touches(&self, block: usize) -> bool {
        self.v.contains(&block) || self.x.contains(&block)
    }

    /// Whether `v` or `x` holds different letters.
    pub fn is_mixed(&self) -> bool {
        self.v.len() > 1 || self.x.len() > 1
    }

    /// How many letters lie between the first and the last block of the window.
    pub(super) fn crossed_length(&self, borders: &[Linear]) -> Linear {
        let window = self.window();
        let first_inner = window.start + 1;
        let past_inner = (window.end - 1).max(first_inner);
        borders[past_inner].minus(&borders[first_inner])
    }

    /// A system in the [`unknowns`]. Its solutions are the divisions of this placement that the
    /// lemma allows, for every `n` from `least_n` on.
    pub(super) fn divisions(&self, z: &BlockWord, least_n: i64) -> System {
        let borders = z.borders();
        let [n, v, w, x, y] = unknowns();
        let (mut system, _) = System::at_least(0, UNKNOWN_COUNT);
        system.require(Constraint::at_most(&Linear::of(least_n), &n));
        system.require(Constraint::at_most(&y.minus(&v), &n));
        system.constraints.extend(touching(&self.v, &v, &w, &borders));
        if self.x.is_empty() {
            // `w` changes nothing then, so it is taken to be empty too.
            system.require(Constraint::equal(&x, &w));
            system.require(Constraint::equal(&y, &w));
        } else {
            system.constraints.extend(touching(&self.x, &x, &y, &borders));
        }
        system
    }

    /// Where each of the five parts begins, and last where the word ends.
    fn cuts(&self, z: &BlockWord) -> [Cut; 6] {
        let [_, v, w, x, y] = unknowns();
        let last_of_v = self.v.end - 1;
        let first_of_x = if self.x.is_empty() { last_of_v } else { self.x.start };
        let last_of_x = if self.x.is_empty() { last_of_v } else { self.x.end - 1 };
        [
            Cut { block: 0, position: Linear::default() },
            Cut { block: self.v.start, position: v },
            Cut { block: last_of_v, position: w },
            Cut { block: first_of_x, position: x },
            Cut { block: last_of_x, position: y },
            Cut { block: z.blocks.len() - 1, position: z.length() },
        ]
    }

    /// The blocks of `uvⁱwxⁱy` for `i = times`, with lengths in the [`unknowns`]. Only for `i = 0`
    /// can a block be empty.
    pub(super) fn pumped(&self, z: &BlockWord, times: i64) -> Vec<Block> {
        let borders = z.borders();
        let cuts = self.cuts(z);
        let mut word = Vec::new();
        for (number, part) in Part::ALL.into_iter().enumerate() {
            let start = &cuts[number];
            let end = &cuts[number + 1];
            let copies = if part.is_pumped() { times } else { 1 };
            if start.block == end.block && copies > 0 {
                // Copies of one letter are one block, however many they are.
                let length = end.position.minus(&start.position).times(copies);
                word.push(Block { letter: z.blocks[start.block].letter, length });
                continue;
            }
            for _ in 0..copies {
                for block in start.block..=end.block {
                    let from = if block == start.block { &start.position } else { &borders[block] };
                    let to = if block == end.block { &end.position } else { &borders[block + 1] };
                    word.push(Block { letter: z.blocks[block].letter, length: to.minus(from) });
                }
            }
        }
        joined(word)
    }

    /// `z` with so many more letters in the block of `v`, and in that of `x`. Each of the two parts
    /// must lie within one block.
    pub(super) fn stretched(
        &self,
        z: &BlockWord,
        more_in_v: &Linear,
        more_in_x: &Linear,
    ) -> Vec<Block> {
        let mut word = z.blocks.clone();
        word[self.v.start].length = word[self.v.start].length.plus(more_in_v);
        if !self.x.is_empty() {
            word[self.x.start].length = word[self.x.start].length.plus(more_in_x);
        }
        word
    }
}
