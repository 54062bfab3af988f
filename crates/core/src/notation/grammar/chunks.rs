//! Chunks: the stretches of bare (unquoted) characters in the bodies, before they are cut into
//! symbols.

use super::outline::Outline;
use crate::names::NameParts;
use crate::notation::normalise::is_combining;
use crate::notation::span::Span;
use crate::notation::token::{Kind, Token, span_of};

/// A stretch of a body between gaps and quotes.
pub(super) struct Chunk {
    pub text: String,
    pub span: Span,
    /// Its body has a gap, a quotation or a `<name>`.
    pub is_spaced: bool,
}

impl Chunk {
    /// The runs of letters and digits that are longer than one letter with its scripts.
    pub fn long_runs(&self) -> impl Iterator<Item = &str> {
        let is_name_char = |c: char| c.is_alphanumeric() || "_'{}^".contains(c) || is_combining(c);
        let is_long = |run: &&str| {
            run.chars().filter(|c| c.is_alphanumeric()).count() > 1 && !is_letter_like(run)
        };
        self.text
            .split(move |c| !is_name_char(c))
            .map(|run| run.trim_start_matches(|c: char| !c.is_alphanumeric()))
            .filter(is_long)
    }
}

/// The chunks of all bodies, except those that spell ε.
pub(super) fn chunks(outline: &Outline) -> Vec<Chunk> {
    let sets_apart =
        |token: &Token| !matches!(token.kind, Kind::Char(_) | Kind::Operator(_) | Kind::Bar);
    let mut chunks = Vec::new();
    for body in outline.alternatives() {
        let is_spaced = body.iter().any(sets_apart);
        for run in body.split(|token| !token.is_char()).filter(|run| !run.is_empty()) {
            let text = outline.spell(run);
            if !outline.directives.means_empty(&text) {
                chunks.push(Chunk { text, span: span_of(run), is_spaced });
            }
        }
    }
    chunks
}

/// One letter with its subscripts and primes, or a bracketed name like `[p,Z,q]` or `(pZq)`.
pub(super) fn is_letter_like(name: &str) -> bool {
    let has_square_brackets = name.starts_with('[') && name.trim_end_matches('\'').ends_with(']');
    let has_round_brackets =
        name.len() >= "(pZq)".len() && name.starts_with('(') && name.ends_with(')');
    let letters = NameParts::of(name).base.chars().filter(|&c| !is_combining(c)).count();
    has_square_brackets || has_round_brackets || letters == 1
}
