//! The pumping argument for every `n` at once.
//!
//! The word `z` is a row of blocks whose lengths are linear in `n`. A placement says which blocks
//! `v` and `x` touch, and leaves the four cuts as unknowns. Whether a pumped word can be in the
//! language is then a question of linear arithmetic. Placements with the same `i` and the same
//! reason are merged into cases.
//!
//! `search` picks a word from `candidates`. A `trial` pumps it, and `merge` forms the cases, with
//! `reasons` for them. Failing that, `survivor` looks for a division that defeats the word.

mod argument;
mod attempt;
mod block_word;
mod candidates;
mod case;
mod exponents;
mod formula;
mod labels;
mod law_wording;
mod laws;
mod merge;
mod narration;
mod obstacle;
mod placement;
mod reasons;
mod restriction;
mod search;
mod survivor;
mod target;
mod trial;
mod wording;

pub use argument::Argument;
pub(crate) use attempt::Attempt;
pub use block_word::BlockWord;
pub(crate) use exponents::Exponents;
pub use narration::{ArgumentStep, Paragraph};
pub use obstacle::Obstacle;
pub use placement::Placement;
pub use restriction::Restriction;
pub use search::prove;
