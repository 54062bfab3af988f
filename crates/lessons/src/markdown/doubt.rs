//! Warnings for the writer of a lesson.

use serde::{Deserialize, Serialize};

/// Something in a lesson that is not shown as its writer may expect.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Doubt {
    /// From 1.
    pub line: usize,
    pub message: String,
}

impl std::fmt::Display for Doubt {
    fn fmt(&self, out: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(out, "Line {}: {}", self.line, self.message)
    }
}
