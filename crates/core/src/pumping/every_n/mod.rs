//! The pumping argument for every `n` at once.
//!
//! The word `z` is a row of blocks whose lengths are linear in `n`. A placement says which blocks
//! `v` and `x` touch, and leaves the four cuts as unknowns. Whether a pumped word can be in the
//! language is then a question of linear arithmetic. Placements with the same `i` and the same
//! reason are merged into cases.

mod argument;
mod block_word;
mod candidates;
mod cases;
mod narration;
mod placement;
mod reasons;
mod target;
mod trial;
mod wording;

pub(crate) use argument::Attempt;
pub use argument::{Argument, Obstacle, prove};
pub use block_word::BlockWord;
pub use narration::{ArgumentStep, Paragraph};
pub use placement::Placement;
pub use target::Restriction;
pub(crate) use trial::Exponents;
