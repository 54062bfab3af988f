//! The pumping argument on one word, as data.
//!
//! The word `z` is a row of blocks of equal letters, like `aⁿbⁿcⁿ`. A division is refuted if some
//! `i` pumps it out of the language, and survives if none does.

use super::case::{Case, Cost};
use super::exponents::Exponents;
use super::survivor::Survivor;
use super::{BlockWord, Placement, Restriction};
use crate::language::LinearSets;
use std::ops::Range;

/// How an argument ends: with cases that refute every division, or with one that survives.
#[derive(Clone, Debug)]
pub(super) enum Ending {
    Cases(Vec<Case>),
    Survivor(Survivor),
}

/// The pumping argument on one word `z`, for every `n`: a proof, or a division that defeats it.
#[derive(Clone, Debug)]
pub struct Argument {
    /// The language.
    pub(super) sets: LinearSets,
    /// A regular language that it is intersected with first.
    pub(super) within: Option<Restriction>,
    pub(super) z: BlockWord,
    /// The word was not given, but looked for.
    pub(super) is_z_from_search: bool,
    /// From this `n` on, `z` is in the language and has at least `n` letters.
    pub(super) first_n: i64,
    /// The widest stretches of blocks that `vwx` can cover.
    pub(super) windows: Vec<Range<usize>>,
    pub(super) ending: Ending,
}

/// How poor an example of its case a placement is. The fields are compared in this order.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Dullness {
    is_in_earlier_case: bool,
    /// How many blocks the wider of `v` and `x` touches.
    widest_part: usize,
    /// A typical example pumps in two different places, unless a part mixes letters: then it pumps
    /// in just one.
    is_untypical: bool,
    window_width: usize,
}

impl Argument {
    /// Whether it proves that the language is not context-free. If not, some division survives for
    /// every large `n`.
    pub fn is_proof(&self) -> bool {
        matches!(self.ending, Ending::Cases(_))
    }

    /// The word that is pumped.
    pub fn z(&self) -> &BlockWord {
        &self.z
    }

    /// The regular language that the language is intersected with first, if any.
    pub fn restriction(&self) -> Option<&Restriction> {
        self.within.as_ref()
    }

    /// The argument holds for every `n` from this one on.
    pub fn least_n(&self) -> u64 {
        let least = match &self.ending {
            Ending::Cases(cases) => cases.iter().map(|case| case.least_n).max(),
            Ending::Survivor(survivor) => Some(survivor.least_n),
        };
        least.unwrap_or(self.first_n) as u64
    }

    pub(super) fn cases(&self) -> &[Case] {
        match &self.ending {
            Ending::Cases(cases) => cases,
            Ending::Survivor(_) => &[],
        }
    }

    /// The number of cases, which is 0 unless it is a proof.
    pub fn case_count(&self) -> usize {
        self.cases().len()
    }

    /// How hard the proof is to read.
    pub(super) fn cost(&self) -> Cost {
        Cost::of(self.cases())
    }

    /// Whether the divisions of this placement fall under this case. Cases may overlap.
    pub fn covers(&self, case: usize, placement: &Placement) -> bool {
        self.cases()[case].placements.contains(placement)
    }

    /// The values of `i` that a case takes, in terms of `n`.
    pub(crate) fn exponents_of(&self, case: usize) -> &Exponents {
        &self.cases()[case].exponents
    }

    /// The values of `i` that a case takes for this `n`. Each of its divisions is pumped out by one
    /// of them.
    pub fn exponents(&self, case: usize, n: usize) -> Vec<usize> {
        let constants = self.cases()[case].exponents.at(n as i64);
        constants.values().iter().map(|times| times.constant as usize).collect()
    }

    /// The placement that illustrates a case best: if possible under no earlier case, and with `v`
    /// and `x` in two neighbouring blocks. If there is no proof, that of the division that
    /// survives.
    #[doc(hidden)]
    pub fn example(&self, case: usize) -> &Placement {
        if let Ending::Survivor(survivor) = &self.ending {
            return &survivor.placement;
        }
        let placements = &self.cases()[case].placements;
        let best = placements.iter().min_by_key(|placement| self.dullness(case, placement));
        best.unwrap_or(&placements[0])
    }

    fn dullness(&self, case: usize, placement: &Placement) -> Dullness {
        let Placement { v, x } = placement;
        let pumps_in_two_places = !x.is_empty() && x != v;
        Dullness {
            is_in_earlier_case: (0..case).any(|earlier| self.covers(earlier, placement)),
            widest_part: v.len().max(x.len()),
            is_untypical: if placement.is_mixed() {
                pumps_in_two_places
            } else {
                !pumps_in_two_places
            },
            window_width: placement.window().len(),
        }
    }

    /// The lengths of `v` and `x` in the division that survives. `v` ends its block, and `x` is
    /// empty or begins its own.
    pub fn surviving_lengths(&self) -> Option<[usize; 2]> {
        let Ending::Survivor(survivor) = &self.ending else { return None };
        Some([survivor.lengths.v as usize, survivor.lengths.x as usize])
    }
}
