//! A move as it is written, and why a line may fail to be one.

use crate::notation::token::Token;

/// The fields of a move, before they are cut into symbols. One that is not written is empty.
#[derive(Clone, Copy)]
pub(super) struct MoveText<'a> {
    pub from: &'a [Token],
    pub read: &'a [Token],
    pub pop: &'a [Token],
    pub to: &'a [Token],
    pub push: &'a [Token],
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
pub(super) enum MoveError {
    /// The line does not even look like a move, so it may be something else.
    #[error(
        "This line is neither a move like “q0, a, Z -> q1, AZ” nor a header like “start:”, \
         “accept:” or “stack:”."
    )]
    NoMove,
    #[error("Write it like “δ(q0, a, Z) = {{(q1, AZ)}}”.")]
    BrokenCall,
    #[error(
        "Before the arrow come three fields: the state, what is read and what is popped (ε for \
         nothing)."
    )]
    BrokenCondition,
    #[error("After the arrow come two fields: the next state, and what is pushed (ε for nothing).")]
    BrokenOutcome,
    #[error(
        "A label has what is read, what is popped and what is pushed, like “a, Z -> AZ”. Write \
         eps for nothing."
    )]
    BrokenLabel,
    #[error("A table's rows name a state, and its columns what is read and popped, like “a, Z”.")]
    BrokenTable,
}
