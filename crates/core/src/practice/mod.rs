//! Judges a student's predictions, and says what went wrong.
//!
//! ```
//! use cflab_core::normal_form::{Convention, Conversion};
//! use cflab_core::notation::read_grammar;
//! use cflab_core::practice::{Mark, Question};
//!
//! let grammar = read_grammar("S -> aA; A -> BB; B -> b | eps").value.unwrap();
//! let questions = Question::all(&Conversion::chomsky(&grammar, &Convention::default())?);
//! assert_eq!(questions[0].prompt().to_string(), "Which variables are nullable?");
//! assert_eq!(questions[0].judge("B").mark, Mark::Wrong);
//! assert_eq!(questions[0].judge("A, B").mark, Mark::Right);
//! # Ok::<(), cflab_core::Limit>(())
//! ```

mod cyk;
mod demand;
mod derivation;
mod derivation_step;
mod diagnosis;
mod division;
mod exercise;
mod forms;
mod hand_conversion;
mod judgement;
mod machine_slips;
mod marker;
mod normal_form;
mod parsing;
mod parsing_answers;
mod pda;
mod pda_answers;
mod proof;
mod set_phrases;
mod shape;
mod slips;
mod translation;
mod unambiguity;
mod variable_sets;
mod variables;
mod vocabulary;
mod words;
mod written_table;

pub use cyk::{cell_hints, judge_cell};
pub use demand::Demand;
pub use derivation::{WrittenDerivation, derivation_hints};
#[expect(deprecated, reason = "they are released")]
pub use division::{division_hints, judge_division};
pub use division::{division_hints_in, judge_division_in};
pub use exercise::{Exercise, ExerciseKind};
pub use forms::print_derivation;
pub use hand_conversion::HandConversion;
pub use judgement::{Judgement, Mark, Score};
pub use normal_form::{Question, Topic};
pub use parsing::ParsingQuestion;
pub use parsing_answers::read_columns;
#[doc(hidden)]
pub use pda::print_configuration;
pub use pda::{HandRun, configuration_hints, judge_configuration};
#[doc(hidden)]
pub use proof::exponent_solution;
pub use proof::{exponent_hints, judge_exponent, judge_word, word_hints};
pub use translation::Translation;
#[doc(hidden)]
pub use unambiguity::ambiguous_word_by_rules;
pub use variables::read_variables;
pub use written_table::WrittenTable;

/// The earlier name of [`WrittenTable`].
#[deprecated = "renamed to `WrittenTable`"]
pub type Sheet<'a> = WrittenTable<'a>;
