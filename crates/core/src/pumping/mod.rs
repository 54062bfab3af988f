//! The pumping lemma: why it holds, on a parse tree, the game that uses it, and proofs for every
//! `n`.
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

mod commentary;
mod constant;
mod division;
mod every_n;
mod game;
mod lemma;
mod letters;
mod parts;
mod proof;
mod repeat;
mod round;
mod strategy;

pub use commentary::LastMove;
pub use division::Division;
pub use every_n::{
    Argument, ArgumentStep, BlockWord, Obstacle, Paragraph, Placement, Restriction, prove,
};
pub(crate) use every_n::{Attempt, Exponents};
pub use game::{Case, Game, MOST_PUMPS, Survival};
pub use lemma::{Lemma, NoRepeat, divide};
pub use letters::Letters;
pub use parts::Part;
pub use proof::{Bound, Piece, Proof, ProofStep};
pub use repeat::{Repeat, Zone, longest_path, pumping_constant};
pub use round::{Role, Round, RoundStep};
