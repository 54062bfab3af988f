//! Pushdown automata, in one model for every book's convention.

mod branches;
mod builder;
mod determinism;
mod model;
mod narration;
mod run;
mod summaries;
mod verdict;

pub use branches::{Branch, Branches, Fate};
pub use builder::PdaBuilder;
pub use determinism::{Clash, Conflict};
pub(crate) use model::Header;
pub use model::{Acceptance, Move, Pda, StackSymbol, State};
pub use run::{Configuration, Run};
pub use verdict::Verdict;
