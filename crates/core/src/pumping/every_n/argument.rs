//! The pumping argument on one word, as data.

use super::case::{Case, Cost};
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
    pub(super) sets: LinearSets,
    pub(super) within: Option<Restriction>,
    pub(super) z: BlockWord,
    /// The word was not given, but looked for.
    pub(super) is_z_from_search: bool,
    /// From here on, `z` is a word that the lemma speaks of.
    pub(super) first_n: i64,
    /// The widest stretches of blocks that `vwx` can cover.
    pub(super) windows: Vec<Range<usize>>,
    pub(super) ending: Ending,
}

/// How badly a placement shows its case. The fields count in this order.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Dullness {
    is_in_earlier_case: bool,
    /// How many blocks the wider of `v` and `x` touches.
    widest_part: usize,
    /// Unmixed parts are shown best in two different blocks, and a mixed one by itself.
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

    /// It holds for every `n` from this one on.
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

    pub(super) fn cost(&self) -> Cost {
        Cost::of(self.cases())
    }

    /// Whether the divisions that lie so fall under this case. Cases may overlap.
    pub fn covers(&self, case: usize, placement: &Placement) -> bool {
        self.cases()[case].placements.contains(placement)
    }

    /// The values of `i` that a case takes for this `n`. Each of its divisions is pumped out by one
    /// of them.
    pub fn exponents(&self, case: usize, n: usize) -> Vec<usize> {
        let constants = self.cases()[case].exponents.at(n as i64);
        constants.values().iter().map(|times| times.constant as usize).collect()
    }

    /// Where the divisions lie that show a case best: in two neighbouring blocks, and under no
    /// earlier case. Without cases, where the one that survives lies.
    #[doc(hidden)]
    pub fn example(&self, case: usize) -> &Placement {
        let placements = match &self.ending {
            Ending::Cases(cases) => &cases[case].placements,
            Ending::Survivor(survivor) => return &survivor.placement,
        };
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
