//! Parse trees of a grammar as it was written: finding, counting and deriving them.
//!
//! ```
//! use cflab_core::BigUint;
//! use cflab_core::notation::read_grammar;
//! use cflab_core::tree::{Count, Forest, Parser};
//! use cflab_core::word::Word;
//!
//! let grammar = read_grammar("E -> E+E | a").value.unwrap();
//! let word = Word::read("a+a+a", grammar.terminals())?;
//! let forest = Forest::new(&Parser::new(&grammar), &word)?;
//! assert_eq!(forest.count(), Count::Finite(2u8.into()));
//! let first = forest.tree(&BigUint::ZERO)?.unwrap();
//! let leaves: String = first.yielded().into_iter().map(|leaf| grammar.name(leaf)).collect();
//! assert_eq!(leaves, "a+a+a");
//! # Ok::<(), cflab_core::Limit>(())
//! ```

mod ambiguity;
mod by_hand;
mod chart;
mod combinations;
mod conclusions;
mod forest;
mod forms;
mod items;
mod model;
mod narration;
mod nearest;
mod parser;
mod rejection;
mod spelling;
mod two_trees;

pub use ambiguity::AmbiguitySearch;
#[doc(hidden)]
pub use by_hand::{HandDerivation, Prospect, Replacement};
pub(crate) use combinations::{Combiner, Outcome, Witness};
pub use forest::{Count, Forest};
pub(crate) use forms::FormParser;
pub use forms::Goal;
pub use model::{Node, NodeId, Order, Tree};
#[doc(hidden)]
pub use nearest::Nearest;
pub use parser::Parser;
pub use rejection::Rejection;
