//! The pumping lemma as a game, for one `n` at a time. The defender of “context-free” picks `n` and
//! the division, the challenger `z` and `i`.
//!
//! A [`Game`] is the computer as a player. A [`Round`] holds the moves, and says what they show.

mod case_commentary;
mod cases;
mod commentary;
mod constant;
mod last_move;
mod player;
mod round;
mod strategy;
mod words;

pub use cases::Case;
pub use last_move::LastMove;
pub use player::{Game, MOST_PUMPS, Survival};
pub use round::{Role, Round, RoundStep};
