//! Where the user is, and what they have done: the place, Undo, and the work that was left.

pub mod catalogue;
pub mod errand;
pub mod error;
pub mod gesture;
pub mod place;
pub mod reading_note;
pub mod shelf;
pub mod state;
mod submission;
