//! What is drawn at one step, as data. Views make frames in the worker, and the page draws them.

pub mod drawing;
pub mod interaction;
pub mod key;
pub mod marks;
mod model;
pub mod motion;
pub mod number_keys;
pub mod refusal;
pub mod typeset;

pub use model::*;
