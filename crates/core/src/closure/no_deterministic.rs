//! Why no deterministic PDA accepts `aⁿbⁿ ∪ aⁿb²ⁿ`. There is no such machine to run, so the
//! argument works on a sketch.

use super::textbook::{THREE_COUNTS, powers};
use crate::say;
use crate::standing::Conclusion;
use crate::text::{Phase, Text};

const EQUAL_COUNTS: &str = "a^n b^n";
const DOUBLE_COUNT: &str = "a^n b^{2n}";

// The places of the states in `DeterminismStep::states`.
const S: usize = 0;
const P: usize = 1;
const Q: usize = 2;
const S_TWIN: usize = 3;
const P_TWIN: usize = 4;
const Q_TWIN: usize = 5;

/// The steps of the argument, in order.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
#[doc(hidden)]
pub enum DeterminismStep {
    /// Such a machine is supposed.
    Suppose,
    /// Its run on `aⁿbⁿ`.
    ShortRun,
    /// Its run on `aⁿb²ⁿ`, which begins the same.
    LongRun,
    /// A copy that reads `c` for `b`.
    Copy,
    /// The jumps into the copy.
    Jumps,
    /// The new machine's language is not context-free.
    Contradiction,
}

/// A state of the sketch.
#[derive(Clone, Debug)]
#[non_exhaustive]
#[doc(hidden)]
pub struct SketchState {
    /// Primed in the copy.
    pub name: &'static str,
    /// Whether a run may end here.
    pub is_accepting: bool,
    /// The step that brings it in.
    pub since: DeterminismStep,
}

/// An arrow of the sketch. It stands for many moves.
#[derive(Clone, Debug)]
#[non_exhaustive]
#[doc(hidden)]
pub struct SketchArrow {
    /// The place of its first state in [`DeterminismStep::states`].
    pub from: usize,
    /// The place of its last.
    pub to: usize,
    /// What is read on the way.
    pub reads: Text,
    /// The step that brings it in.
    pub since: DeterminismStep,
}

impl DeterminismStep {
    /// All steps in order, so that a step's number is its place here.
    pub const ALL: &[DeterminismStep] = &[
        DeterminismStep::Suppose,
        DeterminismStep::ShortRun,
        DeterminismStep::LongRun,
        DeterminismStep::Copy,
        DeterminismStep::Jumps,
        DeterminismStep::Contradiction,
    ];

    /// What the impossible machine would accept, in set notation.
    pub const LANGUAGE: &str = "{a^n b^n} ∪ {a^n b^2n} ∪ {a^n b^n c^n}";

    /// The headings of the steps after the first, each with the number of steps under it.
    pub fn phases() -> Vec<Phase> {
        vec![Phase::new("One run", 2), Phase::new("Copy", 2), Phase::new("Contradiction", 1)]
    }

    /// Three states of the supposed machine, and then their twins.
    pub fn states() -> Vec<SketchState> {
        let rejecting = |name, since| SketchState { name, is_accepting: false, since };
        let accepting = |name, since| SketchState { name, is_accepting: true, since };
        vec![
            rejecting("s", DeterminismStep::Suppose),
            accepting("p", DeterminismStep::ShortRun),
            accepting("q", DeterminismStep::LongRun),
            rejecting("s'", DeterminismStep::Copy),
            accepting("p'", DeterminismStep::Copy),
            accepting("q'", DeterminismStep::Copy),
        ]
    }

    /// The arrows between those states.
    pub fn arrows() -> Vec<SketchArrow> {
        let arrow = |from, to, reads, since| SketchArrow { from, to, reads, since };
        vec![
            arrow(S, P, powers(EQUAL_COUNTS), DeterminismStep::ShortRun),
            arrow(P, Q, powers("b^n"), DeterminismStep::LongRun),
            arrow(S_TWIN, P_TWIN, powers("a^n c^n"), DeterminismStep::Copy),
            arrow(P_TWIN, Q_TWIN, powers("c^n"), DeterminismStep::Copy),
            arrow(P, P_TWIN, Text::epsilon(), DeterminismStep::Jumps),
            arrow(Q, Q_TWIN, Text::epsilon(), DeterminismStep::Jumps),
        ]
    }

    /// What this step of the argument says.
    pub fn sentence(self) -> Text {
        let equal_counts = powers(EQUAL_COUNTS);
        let double_count = powers(DOUBLE_COUNT);
        let three_counts = powers(THREE_COUNTS);
        let letter_b = Text::terminal("b");
        let letter_c = Text::terminal("c");
        match self {
            DeterminismStep::Suppose => say!(
                "Suppose that a deterministic PDA accepted {} ∪ {}, with n ≥ 1. We will build an \
                 impossible machine from it.",
                equal_counts,
                double_count
            ),
            DeterminismStep::ShortRun => {
                say!("On {} its one run ends in an accepting state.", equal_counts)
            }
            DeterminismStep::LongRun => say!(
                "On {} it is deterministic, so it makes that very run first, and then reads n \
                 more {} to accept again.",
                double_count,
                letter_b
            ),
            DeterminismStep::Copy => {
                say!(
                    "Make a copy of the machine that reads {} wherever the original reads {}.",
                    letter_c,
                    letter_b
                )
            }
            DeterminismStep::Jumps => say!(
                "Let each accepting state jump to its twin in the copy, keeping the stack. Now {} \
                 is accepted too.",
                three_counts
            ),
            DeterminismStep::Contradiction => {
                let claim = say!(
                    "The new PDA accepts {} ∪ {} ∪ {}, which cannot be pumped",
                    equal_counts,
                    double_count,
                    three_counts
                );
                Conclusion::proved(claim)
                    .remarking("So the deterministic PDA does not exist.")
                    .sentence()
            }
        }
    }
}
