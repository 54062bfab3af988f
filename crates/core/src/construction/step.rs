//! One step of a construction.

use crate::text::Text;

/// A rule or move of an input: the input's place in [`Stage::inputs`](super::Stage::inputs), and
/// the number of the rule or move.
pub type Source = (usize, usize);

/// What one step says. The rules or moves that it changes are in the draft's history.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Step {
    /// The name of the stretch of steps that it belongs to.
    pub phase: &'static str,
    /// What is done, and why.
    pub sentence: Text,
    /// The rules or moves of the inputs that it works from.
    pub sources: Vec<Source>,
}
