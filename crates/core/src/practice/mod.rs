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
mod exercise;
mod judgement;
mod normal_form;
mod pda;
mod sheet;
mod variables;

pub use cyk::{cell_hints, judge_cell};
pub use exercise::{Exercise, ExerciseKind};
pub use judgement::{Judgement, Mark};
pub use normal_form::{Question, Topic};
pub use pda::{configuration_hints, judge_configuration};
pub use sheet::Sheet;
pub use variables::read_variables;
