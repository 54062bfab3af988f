//! Pushdown automata, in one model for every book's convention.
//!
//! ```
//! use cflab_core::notation::read_pda;
//! use cflab_core::word::Word;
//!
//! let text = "start: q\naccept: empty stack\nq, a, eps -> q, A\nq, b, A -> q, eps";
//! let pda = read_pda(text).value.unwrap();
//! let word = Word::read("ab", pda.inputs())?;
//! let verdict = pda.verdict(&word)?;
//! assert!(verdict.accepted);
//! let halfway = pda.configuration_after(&verdict.run.moves[..1]);
//! assert_eq!(halfway.position, 1);
//! assert_eq!(pda.stack_symbol_name(halfway.stack[0]), "A");
//! # Ok::<(), cflab_core::Limit>(())
//! ```

mod branch_narration;
mod branches;
mod builder;
mod by_hand;
mod by_name;
mod conclusions;
mod determinism;
mod edges;
mod model;
mod narration;
mod run;
mod runs;
mod summaries;
mod typeset;
mod verdict;

#[doc(hidden)]
pub use branches::{Branch, Branches, Fate};
pub use builder::PdaBuilder;
pub(crate) use by_name::NamedMove;
#[doc(hidden)]
pub use conclusions::tally_sentence;
pub use determinism::{Clash, Conflict};
pub(crate) use model::Header;
pub use model::{Acceptance, Move, Pda, StackSymbol, State};
pub use run::{Configuration, Run};
pub use verdict::Verdict;
