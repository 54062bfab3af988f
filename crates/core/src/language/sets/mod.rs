//! Languages in set notation, like `{ a^i b^j c^k | i < j < k }`.
//!
//! A set is a pattern with unknowns and a condition on them. For words of one length, the numbers
//! (exponents and the lengths of word variables) can take only finitely many values; a notation for
//! which that cannot be shown is refused. So membership is exact.
//!
//! | Stage | Modules |
//! |---|---|
//! | From text to tokens in one standard wording | `tokens`, `wording`, `scripts` |
//! | From tokens to the clauses of `syntax` | `union`, `parser`, `pattern`, `condition`, `number` |
//! | Which words a clause has | `interval`, `knowledge`, `solve`, `counting`, `membership` |
//! | What linear arithmetic can tell | `linear`, `blocks`, `outline`, `regular` |
//! | Back to text | `show` |

mod blocks;
mod condition;
mod counting;
mod interval;
mod knowledge;
mod linear;
mod membership;
mod number;
mod outline;
mod parser;
mod pattern;
mod regular;
mod scripts;
mod show;
mod solve;
mod syntax;
mod tokens;
mod union;
mod wording;

pub(crate) use blocks::{Block, joined};
pub(crate) use linear::LinearSets;
pub use membership::SetNotation;
