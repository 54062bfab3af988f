//! Where `v` and `x` lie in a word of blocks.

use super::BlockWord;
use crate::arithmetic::{Constraint, Linear, System};
use crate::language::{Block, joined};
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

/// `n`, and the positions at which `v`, `w`, `x` and `y` begin. The unknowns behind them are the
/// lengths of `u`, `v`, `w` and `x`: those of `u` and `w` seldom matter, and are then eliminated at
/// no cost.
pub(super) fn unknowns() -> [Linear; 5] {
    [&[1][..], &[0, 1], &[0, 1, 1], &[0, 1, 1, 1], &[0, 1, 1, 1, 1]]
        .map(|factors| Linear::new(factors.to_vec(), 0))
}

impl Placement {
    /// All that a word of this many blocks has, whatever the length of `vwx`.
    pub(super) fn all(blocks: usize) -> Vec<Placement> {
        let ranges = |from: usize| {
            (from..blocks).flat_map(move |start| (start + 1..=blocks).map(move |end| start..end))
        };
        let mut all = Vec::new();
        for v in ranges(0) {
            all.extend(
                ranges(v.end - 1).chain([Range::default()]).map(|x| Placement { v: v.clone(), x }),
            );
        }
        all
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

    /// For each of the four cuts, a block in which it lies or at whose edge.
    fn blocks_of_cuts(&self) -> [usize; 4] {
        let last = self.v.end - 1;
        if self.x.is_empty() {
            [self.v.start, last, last, last]
        } else {
            [self.v.start, last, self.x.start, self.x.end - 1]
        }
    }

    /// The divisions that lie so and that the lemma allows, for every `n` from `least_n` on.
    pub(super) fn system(&self, z: &BlockWord, least_n: i64) -> System {
        let (mut system, borders) = (System::at_least(0, 5).0, z.borders());
        let [n, v, w, x, y] = unknowns();
        system.require(Constraint::at_most(&Linear::of(least_n), &n));
        system.require(Constraint::at_most(&y.minus(&v), &n));
        for (blocks, start, end) in [(&self.v, &v, &w), (&self.x, &x, &y)] {
            if blocks.is_empty() {
                system
                    .constraints
                    .extend([Constraint::equal(start, &w), Constraint::equal(end, &w)]);
                continue;
            }
            system.constraints.extend([
                Constraint::below(start, end),
                Constraint::at_most(&borders[blocks.start], start),
                Constraint::below(start, &borders[blocks.start + 1]),
                Constraint::below(&borders[blocks.end - 1], end),
                Constraint::at_most(end, &borders[blocks.end]),
            ]);
        }
        system
    }

    /// `uvⁱwxⁱy`. Only for `i = 0` can a block be empty.
    pub(super) fn pumped(&self, z: &BlockWord, times: i64) -> Vec<Block> {
        let borders = z.borders();
        let mut cuts = vec![(0, borders[0].clone())];
        cuts.extend(self.blocks_of_cuts().into_iter().zip(unknowns().into_iter().skip(1)));
        cuts.push((z.blocks.len() - 1, borders[z.blocks.len()].clone()));
        let mut word = Vec::new();
        for (part, ends) in cuts.windows(2).enumerate() {
            let ((first, start), (last, end)) = (&ends[0], &ends[1]);
            let copies = if part % 2 == 1 { times } else { 1 };
            // Copies of one letter are one block, however many they are.
            let (rounds, factor) =
                if first == last { (copies.min(1), copies) } else { (copies, 1) };
            for block in (0..rounds).flat_map(|_| *first..=*last) {
                let from = if block == *first { start } else { &borders[block] };
                let to = if block == *last { end } else { &borders[block + 1] };
                word.push(Block {
                    letter: z.blocks[block].letter,
                    length: to.minus(from).times(factor),
                });
            }
        }
        joined(word)
    }

    /// `z` with so many more letters in the block of `v`, and in that of `x`. It must not be mixed.
    pub(super) fn stretched(&self, z: &BlockWord, more: [Linear; 2]) -> Vec<Block> {
        let mut word = z.blocks.clone();
        for (blocks, more) in
            [&self.v, &self.x].into_iter().zip(more).filter(|(blocks, _)| !blocks.is_empty())
        {
            word[blocks.start].length = word[blocks.start].length.plus(&more);
        }
        word
    }
}
