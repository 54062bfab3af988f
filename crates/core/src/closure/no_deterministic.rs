//! Why no deterministic PDA accepts `aⁿbⁿ ∪ aⁿb²ⁿ`. There is no such machine to run, so the
//! argument works on a sketch.

use super::non_closure::{THREE_COUNTS, powers};
use crate::say;
use crate::standing::Conclusion;
use crate::text::{Phase, Text};

const ONCE: &str = "a^n b^n";
const TWICE: &str = "a^n b^{2n}";

/// The steps of the argument, in order.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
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
    /// Step 0 comes first.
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

    /// The named stretches of the steps.
    pub fn phases() -> Vec<Phase> {
        vec![Phase::new("One run", 2), Phase::new("Copy", 2), Phase::new("Contradiction", 1)]
    }

    /// Three states of the supposed machine, and then their twins.
    pub fn states() -> Vec<SketchState> {
        let state = |name, is_accepting, since| SketchState { name, is_accepting, since };
        vec![
            state("s", false, DeterminismStep::Suppose),
            state("p", true, DeterminismStep::ShortRun),
            state("q", true, DeterminismStep::LongRun),
            state("s'", false, DeterminismStep::Copy),
            state("p'", true, DeterminismStep::Copy),
            state("q'", true, DeterminismStep::Copy),
        ]
    }

    /// The arrows between those states.
    pub fn arrows() -> Vec<SketchArrow> {
        let [s, p, q, s_twin, p_twin, q_twin] = [0, 1, 2, 3, 4, 5];
        let arrow = |from, to, reads, since| SketchArrow { from, to, reads, since };
        vec![
            arrow(s, p, powers(ONCE), DeterminismStep::ShortRun),
            arrow(p, q, powers("b^n"), DeterminismStep::LongRun),
            arrow(s_twin, p_twin, powers("a^n c^n"), DeterminismStep::Copy),
            arrow(p_twin, q_twin, powers("c^n"), DeterminismStep::Copy),
            arrow(p, p_twin, Text::epsilon(), DeterminismStep::Jumps),
            arrow(q, q_twin, Text::epsilon(), DeterminismStep::Jumps),
        ]
    }

    /// What this step of the argument says.
    pub fn sentence(self) -> Text {
        let [once, twice, thrice] = [ONCE, TWICE, THREE_COUNTS].map(powers);
        let [b, c] = ["b", "c"].map(Text::terminal);
        match self {
            DeterminismStep::Suppose => say!(
                "Suppose that a deterministic PDA accepted {} ∪ {}, with n ≥ 1. We will build an \
                 impossible machine from it.",
                once,
                twice
            ),
            DeterminismStep::ShortRun => {
                say!("On {} its one run ends in an accepting state.", once)
            }
            DeterminismStep::LongRun => say!(
                "On {} it is deterministic, so it makes that very run first, and then reads n \
                 more {} to accept again.",
                twice,
                b
            ),
            DeterminismStep::Copy => {
                say!(
                    "Make a copy of the machine that reads {} wherever the original reads {}.",
                    c,
                    b
                )
            }
            DeterminismStep::Jumps => say!(
                "Let each accepting state jump to its twin in the copy, keeping the stack. Now {} \
                 is accepted too.",
                thrice
            ),
            DeterminismStep::Contradiction => Conclusion::proved(say!(
                "The new PDA accepts {} ∪ {} ∪ {}, which cannot be pumped",
                once,
                twice,
                thrice
            ))
            .remarking("So the deterministic PDA does not exist.")
            .sentence(),
        }
    }
}
