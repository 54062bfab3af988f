//! Why an action cannot be carried out.

use crate::frame::refusal::Refusal;
use crate::inputs::options::Expected;
use serde::{Deserialize, Serialize};

/// Its message is written for the user.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, thiserror::Error)]
pub enum ActionError {
    #[error("There is nothing to undo.")]
    NothingToUndo,
    #[error("That work is no longer kept.")]
    WorkIsGone,
    #[error("This field takes {expected}.")]
    BadValue { expected: String },
    #[error("There is no exercise {seed}.")]
    NoExercise { seed: u32 },
    /// An answer is not entered.
    #[error("{reason}")]
    AnswerNotTaken { reason: String },
    /// A change to the drawing of a PDA cannot be made to its text.
    #[error("{reason}")]
    BadEdit { reason: String },
    #[error("{reason}")]
    UnreadableFile { reason: String },
}

impl From<Expected> for ActionError {
    fn from(expected: Expected) -> ActionError {
        ActionError::BadValue { expected: expected.to_string() }
    }
}

impl From<ActionError> for Refusal {
    fn from(error: ActionError) -> Refusal {
        Refusal::new(error.to_string())
    }
}
