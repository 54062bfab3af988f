//! A lesson as it is presented.

mod deck;
pub mod still;

pub use deck::{Slide, slides};
