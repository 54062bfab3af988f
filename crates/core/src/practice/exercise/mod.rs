//! Exercises from a seed. Candidates are drawn until one is worth doing. Each function `for_…`
//! draws one candidate, and returns `None` if that is not.
//!
//! A link may hold just a seed, so each must keep its exercise: neither the draws nor their order
//! may change. That holds for the draws of rejected candidates too, and for those that are unused.

mod draw;
mod grammars;
mod languages;
mod machines;
mod model;
mod random;
mod trees;

pub use model::{Exercise, ExerciseKind};
