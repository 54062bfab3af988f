//! One step of a construction.

use crate::text::Text;

/// A rule or move of an input: the input's place in [`Stage::inputs`](super::Stage::inputs), and the number of the rule or move.
pub type Source = (usize, usize);

#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Step {
    pub phase: &'static str,
    pub sentence: Text,
    pub sources: Vec<Source>,
}
