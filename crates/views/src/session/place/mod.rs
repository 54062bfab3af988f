//! The page's whole state, typed. A link is parsed into it once, and written from it.

mod changes;
mod frames;
mod link;
mod model;
mod views;

pub use link::{NEW_STEPS, UnknownValue};
pub use model::Place;
