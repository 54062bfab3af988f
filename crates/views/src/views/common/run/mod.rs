//! A run of a PDA: the diagram, the stack, the tape and the configurations.

mod moment;
mod stepping;
mod trial;

pub use moment::{Moment, tallest_stack};
pub use stepping::{frame, without_links};
pub use trial::Trial;
