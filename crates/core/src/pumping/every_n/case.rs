//! One case of a proof: some placements with a short description, an `i` and a reason.
//!
//! A placement is the set of divisions in which `v` and `x` touch given blocks of `z`.

use super::reasons::Reason;
use super::{BlockWord, Exponents, Placement};
use std::ops::Range;

/// A proof with up to this many cases is easy to read.
pub(super) const FEW_CASES: usize = 5;

/// What the divisions of a case have in common.
#[derive(Clone, Debug, PartialEq)]
pub(super) enum Description {
    /// `vwx`, the window, does not have this letter.
    WindowLacks(char),
    /// `vwx` lies within these blocks.
    WindowWithin(Range<usize>),
    /// `vx` has this letter.
    Holds(char),
    /// `vx` does not have this letter.
    Lacks(char),
    /// `v` or `x` has different letters.
    Mixed,
    /// `vx` takes letters only from these blocks.
    Within(Range<usize>),
    /// `vx` takes letters from this block.
    Touches(usize),
    /// `vx` takes nothing from this block.
    Avoids(usize),
    /// Nothing: every division fits.
    Any,
    /// They have just this placement.
    Exactly(Placement),
}

impl Description {
    pub fn fits(&self, placement: &Placement, z: &BlockWord) -> bool {
        let vx_has = |letter: char| {
            (0..z.blocks.len())
                .any(|block| placement.touches(block) && z.blocks[block].letter == letter)
        };
        match self {
            Description::WindowLacks(letter) => {
                placement.window().all(|block| z.blocks[block].letter != *letter)
            }
            Description::WindowWithin(blocks) | Description::Within(blocks) => {
                placement.window().all(|block| blocks.contains(&block))
            }
            Description::Holds(letter) => vx_has(*letter),
            Description::Lacks(letter) => !vx_has(*letter),
            Description::Mixed => placement.is_mixed(),
            Description::Touches(block) => placement.touches(*block),
            Description::Avoids(block) => !placement.touches(*block),
            Description::Any => true,
            Description::Exactly(only) => only == placement,
        }
    }
}

/// Divisions that one argument pumps out of the language.
#[derive(Clone, Debug)]
pub(super) struct Case {
    pub description: Description,
    /// Of the divisions that fit the description, it has only those that earlier cases have left.
    pub is_remainder: bool,
    pub placements: Vec<Placement>,
    pub exponents: Exponents,
    pub reason: Reason,
    /// The case holds from this `n` on.
    pub least_n: i64,
}

/// How hard a proof is to read. The fields are compared in this order.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Cost {
    /// The cases that have no reason in words.
    pub unexplained_cases: usize,
    pub cases: usize,
}

impl Cost {
    pub fn of(cases: &[Case]) -> Cost {
        let unexplained = cases.iter().filter(|case| matches!(case.reason, Reason::Arithmetic));
        Cost { unexplained_cases: unexplained.count(), cases: cases.len() }
    }

    /// Whether the proof is so easy to read that no better one need be looked for.
    pub fn is_low(self) -> bool {
        self.unexplained_cases == 0 && self.cases <= FEW_CASES
    }
}
