//! The mark for an answer, with its reason.

use crate::text::Text;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Mark {
    Right,
    /// Wrong, but correctly worked out from an earlier wrong answer.
    Inherited,
    Wrong,
}

#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Judgement {
    pub mark: Mark,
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
