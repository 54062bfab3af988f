//! Whether a language is empty, finite or infinite.

use super::{Finiteness, Grammar};

/// How many words a language has.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Size {
    /// None.
    Empty,
    /// Some, and finitely many.
    Finite,
    /// Infinitely many.
    Infinite,
}

impl Size {
    /// Decides it for the grammar's language.
    pub fn of(grammar: &Grammar) -> Size {
        let finiteness = Finiteness::new(grammar);
        if finiteness.useful.is_empty() {
            Size::Empty
        } else if finiteness.embedding.is_none() {
            Size::Finite
        } else {
            Size::Infinite
        }
    }

    /// `empty`, `finite` or `infinite`.
    pub fn name(self) -> &'static str {
        match self {
            Size::Empty => "empty",
            Size::Finite => "finite",
            Size::Infinite => "infinite",
        }
    }
}
