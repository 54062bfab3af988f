//! Typesets the mathematics in a line that a person wrote, such as the task of an exercise.
//!
//! ```
//! use cflab_core::prose::typeset;
//!
//! let latex = typeset(r"Derive $a^nb^{2n}$ for $n \ge 1$.");
//! assert_eq!(latex.to_string(), "Derive a^{n}b^{2n} for n ≥ 1.");
//!
//! let plain = typeset("Take { a^n | n >= 0 }, with $ on the stack.");
//! assert_eq!(plain.to_string(), "Take { a^{n} | n ≥ 0 }, with $ on the stack.");
//! ```

mod arguments;
mod cell;
mod formula;
mod line;
mod read;
mod scripts;
mod signs;

pub use formula::{Array, Formula};
pub use line::{leading_formula, typeset};
