//! A file for each kind of problem.

mod conversion;
mod cyk_table;
mod derivations;
mod design;
mod division;
mod parser;
mod pumping_proof;
mod run;
mod translation;
mod variable_sets;

pub use conversion::{Conversion, GrammarQuestions, typed_variables};
pub use cyk_table::{CellQuestions, CykTable};
pub use derivations::{DerivationQuestions, Derivations, Trees};
pub use design::{Design, DesignQuestion, Examined};
pub use division::{Division, DivisionQuestion, typed_division};
pub use parser::{Parser, ParserQuestions};
pub use pumping_proof::{ProofQuestions, PumpingProof};
pub use run::{Run, RunQuestions};
pub use translation::{Translation, TranslationQuestion};
pub use variable_sets::VariableSets;
