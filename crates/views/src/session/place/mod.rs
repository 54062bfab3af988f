//! The page's whole state, typed. A link is parsed into it once, and written from it.

mod changes;
mod frames;
mod link;
mod model;
mod problem;
mod views;

pub use link::{NEW_STEPS_KEY, NEW_STEPS_VALUE, UnknownValue};
pub use model::Place;
