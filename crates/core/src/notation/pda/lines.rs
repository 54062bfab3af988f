//! What each line of a text holds, so that an edit can leave the other lines alone.

use super::headers::Key;
use crate::notation::span::Span;
use crate::pda::Move;

pub(super) struct Lines {
    pub headers: Vec<HeaderLine>,
    pub moves: Vec<MoveLine>,
}

pub(super) struct HeaderLine {
    pub span: Span,
    pub key: Key,
}

/// A line, or a part of one, with the moves that it gives.
pub(super) struct MoveLine {
    pub span: Span,
    pub moves: Vec<Move>,
}

impl Lines {
    /// The places of the headers with this key.
    pub fn headers_for(&self, key: Key) -> impl Iterator<Item = Span> {
        self.headers.iter().filter(move |line| line.key == key).map(|line| line.span)
    }
}
