//! All divisions of one word, grouped into cases as a written proof would group them.
//!
//! A division is refuted by an `i` that pumps it out of the language, and otherwise survives.

use super::player::FIRST_EXPONENT;
use super::{Game, Survival};
use crate::limit::Limit;
use crate::pumping::Division;
use crate::word::Word;
use indexmap::IndexMap;
use rustc_hash::FxBuildHasher;
use std::ops::Range;

/// The divisions in which `v` and `x` touch the same blocks of equal symbols.
#[derive(Clone, Debug)]
#[non_exhaustive]
#[doc(hidden)]
pub struct Case {
    /// For `v` and for `x`, the numbers of the blocks; empty for an empty part.
    pub blocks: [Range<usize>; 2],
    /// How many divisions fall under it.
    pub count: usize,
    /// A division that survives if any does, and else the middle one of the case.
    pub example: Division,
    /// An `i` that refutes the example, or 2 if it survives.
    pub example_exponent: usize,
    /// How many of them were not refuted. All of these survive every `i` up to
    /// [`MOST_PUMPS`](super::MOST_PUMPS).
    pub survivors: usize,
    /// The example survives every `i` up to this. `None` if every division is refuted.
    pub survives_up_to: Option<usize>,
    /// Values of `i` that between them refute all divisions but the survivors; just one if one is
    /// enough.
    pub refuting: Vec<usize>,
}

/// The numbers of the blocks that these positions lie in; `0..0` if there are no positions.
fn touched_blocks(blocks: &[Range<usize>], positions: Range<usize>) -> Range<usize> {
    if positions.is_empty() {
        return 0..0;
    }
    let block_at = |position: usize| blocks.partition_point(|block| block.end <= position);
    block_at(positions.start)..block_at(positions.end - 1) + 1
}

impl Game<'_> {
    /// The positions of each stretch of equal symbols.
    pub fn blocks(z: &Word) -> Vec<Range<usize>> {
        let mut blocks = Vec::new();
        let mut start = 0;
        for run in z.names().chunk_by(|name, next| name == next) {
            let end = start + run.len();
            blocks.push(start..end);
            start = end;
        }
        blocks
    }

    /// Groups the divisions of `z` that the constant `n` allows, and tries to refute each.
    pub fn cases(&self, z: &Word, n: usize) -> Result<Vec<Case>, Limit> {
        let blocks = Game::blocks(z);
        let mut groups: IndexMap<[Range<usize>; 2], Vec<Division>, FxBuildHasher> =
            IndexMap::default();
        for division in Division::all(z.len(), n) {
            let Division([v, w, x, y]) = division;
            let touched = [touched_blocks(&blocks, v..w), touched_blocks(&blocks, x..y)];
            groups.entry(touched).or_default().push(division);
        }
        let mut groups = Vec::from_iter(groups);
        groups.sort_by_key(|([v, x], _)| (v.start, v.end, x.start, x.end));
        let mut cases = Vec::new();
        for (touched, divisions) in groups {
            cases.push(self.try_case(z, touched, &divisions)?);
        }
        Ok(cases)
    }

    /// Tries to refute each of the divisions that touch these blocks.
    fn try_case(
        &self,
        z: &Word,
        blocks: [Range<usize>; 2],
        divisions: &[Division],
    ) -> Result<Case, Limit> {
        let mut example = divisions[divisions.len() / 2];
        let mut survivors = 0;
        let mut survives_up_to = None;
        // Each `i` that has refuted a division, the most recently used first.
        let mut needed: Vec<usize> = Vec::new();
        for &division in divisions.iter().rev() {
            let mut refuted_by = self.refute(z, division)?;
            // `refute` tries only small exponents. One survivor settles the case, so the costly
            // search for large ones is made only until one is found.
            if refuted_by.is_none() && survives_up_to.is_none() {
                match self.survival(z, division)? {
                    Survival::RefutedBy(times) => refuted_by = Some(times),
                    Survival::UpTo(bound) => {
                        example = division;
                        survives_up_to = Some(bound);
                    }
                }
            }
            match refuted_by {
                Some(times) => {
                    needed.retain(|&earlier| earlier != times);
                    needed.insert(0, times);
                }
                None => survivors += 1,
            }
        }
        let refuting = self.simplest_refuting(z, divisions, needed);
        let against_example = refuting.iter().find(|&&times| self.refutes(z, example, times));
        let example_exponent = against_example.copied().unwrap_or(FIRST_EXPONENT);
        Ok(Case {
            blocks,
            count: divisions.len(),
            example,
            example_exponent,
            survivors,
            survives_up_to,
            refuting,
        })
    }

    /// The first of the exponents that refutes every division by itself, or else all of them in
    /// ascending order.
    fn simplest_refuting(
        &self,
        z: &Word,
        divisions: &[Division],
        mut exponents: Vec<usize>,
    ) -> Vec<usize> {
        for &times in &exponents {
            if divisions.iter().all(|&division| self.refutes(z, division, times)) {
                return vec![times];
            }
        }
        exponents.sort();
        exponents
    }

    /// Whether `i = times` is known to pump the word out. It is not if deciding that passes a
    /// limit.
    fn refutes(&self, z: &Word, division: Division, times: usize) -> bool {
        self.survives(z, division, times) == Ok(false)
    }
}
