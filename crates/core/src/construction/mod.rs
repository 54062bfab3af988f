//! Constructions that build one grammar or machine from others, and the trace that they share.

mod acceptance;
mod convert;
mod draft;
mod from_grammar;
mod normalise;
mod step;
mod to_grammar;
mod trace;

pub use acceptance::change_acceptance;
pub use draft::{GrammarDraft, MachineDraft};
pub use from_grammar::{GrammarToPda, Lockstep, grammar_to_pda};
pub use step::{Source, Step};
pub use to_grammar::{PdaToGrammar, pda_to_grammar};
pub use trace::{Construction, Stage, Work};
