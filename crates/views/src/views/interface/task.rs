//! What a view asks on paper.

use crate::frame::Card;
use crate::inputs::texts::TextKey;
use cflab_core::text::Text;

/// The question of a worksheet. Nothing in it but `answer` may depend on the answer.
#[derive(Clone, Debug, Default)]
pub struct Task {
    /// A paragraph each. They speak of the inputs, which are printed with it. In practice, the
    /// statement of the problem takes their place.
    pub question: Vec<Text>,
    /// Inputs that are not printed, as they are the answer or have no bearing on it.
    pub hidden: Vec<TextKey>,
    /// What is given besides the inputs.
    pub givens: Vec<Card>,
    /// The table of step 0 is printed, for the student to fill in.
    pub has_form: bool,
    /// The room for the answer, in lines of handwriting.
    pub room: usize,
    /// The solution, where the view's trace is not one.
    pub answer: Vec<Card>,
}

impl Task {
    pub fn new(question: impl Into<Text>, room: usize) -> Task {
        Task { question: vec![question.into()], room, ..Task::default() }
    }

    /// With this input, and no other, left unprinted.
    pub fn hiding(self, key: TextKey) -> Task {
        Task { hidden: vec![key], ..self }
    }
}
