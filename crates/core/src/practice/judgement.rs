//! The mark for an answer, with its reason.

use crate::text::Text;

/// How an answer counts.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Mark {
    /// It is one of the correct answers.
    Right,
    /// Wrong, but correctly worked out from an earlier wrong answer.
    Inherited,
    /// It has a mistake of its own, or cannot be read.
    Wrong,
}

/// What a student is told about an answer.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Judgement {
    /// How it counts.
    pub mark: Mark,
    /// Why it is right, or where to look for the mistake.
    pub reason: Text,
}

impl Judgement {
    pub(super) fn right(reason: Text) -> Judgement {
        Judgement { mark: Mark::Right, reason }
    }

    pub(super) fn wrong(reason: Text) -> Judgement {
        Judgement { mark: Mark::Wrong, reason }
    }
}
