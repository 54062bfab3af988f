//! The pumping lemma: why it holds, on a parse tree, and the game that uses it.

mod division;
mod game;
mod repeat;

pub use division::Division;
pub use game::{Case, Game, MOST_PUMPS};
pub use repeat::{Repeat, Zone, longest_path, pumping_constant};
