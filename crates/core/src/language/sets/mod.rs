//! Languages in set notation, like `{ a^i b^j c^k | i < j < k }`.
//!
//! A set is a pattern with unknowns and a condition on them. For words of one length, the numbers
//! (exponents and the lengths of word variables) can take only finitely many values; a notation for
//! which that cannot be shown is refused. So membership is exact.

mod blocks;
mod condition;
mod interval;
mod linear;
mod membership;
mod pattern;
mod regular;
mod scripts;
mod show;
mod solve;
mod syntax;
mod tokens;
mod wording;

pub(crate) use blocks::{Block, joined};
pub(crate) use linear::LinearSets;
pub use membership::SetNotation;
