//! One step of a construction.

use crate::text::{Text, Tone};

/// A rule or move of an input: the input's place in [`Stage::inputs`](super::Stage::inputs), and
/// the number of the rule or move.
pub type Source = (usize, usize);

/// The first half of a [`Source`] in a stage that has just one input.
pub(crate) const ONLY_INPUT: usize = 0;

/// What one step says. The rules or moves that it changes are in the draft's history.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Step {
    /// The name of the stretch of steps that it belongs to.
    #[doc(hidden)]
    pub phase: &'static str,
    /// What is done, and why.
    pub sentence: Text,
    /// The rules or moves of the inputs that it works from.
    pub sources: Vec<Source>,
}

/// The colour in which a sentence shows a rule or move that is added: that of its operand if it
/// comes from one, and else the general colour for additions.
pub(super) fn tone_of_added(operand_tone: Tone) -> Tone {
    if operand_tone == Tone::Plain { Tone::Yes } else { operand_tone }
}
