//! The pumping lemma: why it holds, on a parse tree, and the game that uses it.
//!
//! ```
//! use cflab_core::language::Language;
//! use cflab_core::pumping::{Division, Game};
//! use cflab_core::word::Word;
//!
//! let language = Language::read("a^n b^n c^n").value.unwrap();
//! let z = Word::read("aabbcc", language.alphabet())?;
//! // With v = a and x = b, pumping twice gives aaabbbcc.
//! assert_eq!(Game::new(&language).refute(&z, Division([1, 2, 2, 3]))?, Some(2));
//! # Ok::<(), cflab_core::Limit>(())
//! ```

mod division;
mod game;
mod repeat;

pub use division::Division;
pub use game::{Case, Game, MOST_PUMPS};
pub use repeat::{Repeat, Zone, longest_path, pumping_constant};
