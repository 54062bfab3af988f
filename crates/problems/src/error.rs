//! Why a problem cannot be posed, or an answer is not taken. The messages are for the user.

use cflab_core::Limit;
use cflab_core::say;
use cflab_core::text::Text;

/// Why these givens make no problem.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
#[error("{}", self.message())]
pub enum Unposable {
    Limit(#[from] Limit),
    /// The word must have between so many symbols.
    WordLength {
        least: usize,
        most: usize,
    },
    /// The problem would have no right answer. The text says why.
    NoSolution(Text),
    NothingToAsk,
}

impl Unposable {
    pub fn message(&self) -> Text {
        match self {
            Unposable::Limit(limit) => limit.to_string().into(),
            Unposable::WordLength { least: 0, most } => {
                say!("To practise, type a word of up to {} symbols.", *most)
            }
            Unposable::WordLength { least, most } => {
                say!("To practise, type a word of {} to {} symbols.", *least, *most)
            }
            Unposable::NoSolution(reason) => reason.clone(),
            Unposable::NothingToAsk => say!("This grammar leaves nothing to ask."),
        }
    }
}

/// Why an answer that the student has submitted is not entered.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub enum CheckError {
    #[error("The box is empty. Give your answer first.")]
    Blank,
    #[error("The box is empty. If your answer is the empty set, choose ∅ or type a hyphen.")]
    BlankSet,
    #[error("The box is still as it began. Change the text first.")]
    Untouched,
    #[error("That is not right, so the right answer that you gave before still counts.")]
    EarlierAnswerCounts,
    #[error("There is no such question.")]
    NoSuchQuestion,
    #[error(transparent)]
    Limit(#[from] Limit),
}
