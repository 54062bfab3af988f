//! The pumping lemma: why it holds, shown on a parse tree, and proofs by it that a language is not
//! context-free.
//!
//! ```
//! use cflab_core::language::Language;
//! use cflab_core::pumping::prove;
//!
//! let language = Language::read("a^n b^n c^n").value.unwrap();
//! // With no word given, it looks for one that cannot be pumped.
//! let argument = prove(&language, None, None).unwrap();
//! assert!(argument.is_proof());
//! ```

mod division;
mod every_n;
mod game;
mod lemma;
mod letters;
mod objection;
mod parts;
mod proof;
mod repeat;

pub use division::Division;
pub use every_n::{
    Argument, ArgumentStep, BlockWord, Obstacle, Paragraph, Placement, Restriction, prove,
};
pub(crate) use every_n::{Attempt, Exponents};
#[doc(hidden)]
pub use game::{Case, Game, LastMove, MOST_PUMPS, Role, Round, RoundStep, Survival};
pub use lemma::{Lemma, NoRepeat, divide};
pub use letters::Letters;
pub use parts::Part;
#[doc(hidden)]
pub use proof::Bound;
pub use proof::{Piece, Proof, ProofStep};
pub use repeat::{Repeat, Zone, longest_path, pumping_constant};
