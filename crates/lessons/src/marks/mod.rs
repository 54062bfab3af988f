//! The marks of a class.

pub mod marker;
pub mod report;
