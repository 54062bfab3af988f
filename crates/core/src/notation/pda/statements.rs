//! What a PDA text says: its directives, headers and moves, still as tokens.

use super::headers::Key;
use super::move_text::MoveText;
use crate::notation::directives::Directives;
use crate::notation::span::Span;
use crate::notation::token::Token;

#[derive(Clone, Copy)]
pub(super) struct Header<'a> {
    pub span: Span,
    pub key: Key,
    pub value: &'a [Token],
}

/// A line or clause with moves. It has several if it gives a set of outcomes.
pub(super) struct MoveStatement<'a> {
    pub span: Span,
    pub moves: Vec<MoveText<'a>>,
    /// It is five cells that were taken in the usual order, for want of a heading.
    pub is_order_assumed: bool,
}

#[derive(Default)]
pub(super) struct Statements<'a> {
    pub directives: Directives,
    /// The header lines of the text.
    pub headers: Vec<Header<'a>>,
    /// What a sentence, the formal definition or a guess says in place of a header.
    pub implied: Vec<Header<'a>>,
    pub implies_empty_stack: bool,
    /// Among the implied, the initial stack that nothing but the first move speaks for.
    pub guessed_stack: Option<&'a [Token]>,
    pub moves: Vec<MoveStatement<'a>>,
}

impl<'a> Statements<'a> {
    /// The headers that are written, and then those that are implied.
    pub fn all_headers(&self) -> impl Iterator<Item = Header<'a>> {
        self.headers.iter().chain(&self.implied).copied()
    }

    /// Written or implied.
    pub fn headers_for(&self, key: Key) -> impl Iterator<Item = Header<'a>> {
        self.all_headers().filter(move |header| header.key == key)
    }

    pub fn all_moves(&self) -> impl Iterator<Item = MoveText<'a>> {
        self.moves.iter().flat_map(|statement| &statement.moves).copied()
    }
}
