//! Constructions that build one grammar or machine from others, and the trace that they share.
//!
//! ```
//! use cflab_core::construction::{GrammarToPda, grammar_to_pda};
//! use cflab_core::notation::read_grammar;
//!
//! let grammar = read_grammar("S -> aSb | eps").value.unwrap();
//! let construction = grammar_to_pda(&grammar, GrammarToPda::OneState)?;
//! assert_eq!(
//!     construction.sentence(2).to_string(),
//!     "For S → aSb, the variable S on top may be replaced by the body: q, ε, S → q, aSb."
//! );
//! // A move for each rule, and one for each terminal.
//! assert_eq!(construction.result().to_pda()?.moves().len(), 4);
//! # Ok::<(), cflab_core::Limit>(())
//! ```

mod acceptance;
mod bottom_up;
mod convert;
mod from_grammar;
mod grammar_draft;
mod guesses;
mod lockstep;
mod machine_draft;
mod moves_as_rules;
mod normalise;
mod one_state;
mod schema;
mod short_names;
mod stack_alphabet;
mod step;
mod to_grammar;
mod top_down;
mod trace;
mod triples;

pub use acceptance::change_acceptance;
pub use from_grammar::{GrammarToPda, grammar_to_pda};
pub use grammar_draft::GrammarDraft;
pub(crate) use guesses::Triple;
#[doc(hidden)]
pub use lockstep::{Lockstep, Reductions};
pub use machine_draft::MachineDraft;
pub use schema::Schema;
pub(crate) use step::ONLY_INPUT;
pub use step::{Source, Step};
pub use to_grammar::{PdaToGrammar, pda_to_grammar};
pub use trace::{Construction, Stage, Work};
pub use triples::Triples;
