//! Judges a student's predictions, and says what went wrong.

mod cyk;
mod judgement;
mod normal_form;
mod pda;
mod variables;

pub use cyk::{cell_hints, judge_cell};
pub use judgement::{Judgement, Mark};
pub use normal_form::{Question, Topic};
pub use pda::judge_configuration;
pub use variables::read_variables;
