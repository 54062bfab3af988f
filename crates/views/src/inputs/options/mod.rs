//! Typed options, and their spelling in links. Only here, and in [`crate::inputs::texts`], is a link's key
//! a string.

mod declare;
mod value;

pub(crate) use declare::options;
pub use declare::{Entry, OptionSet, Scope};
pub use value::{Choice, Expected, Value};
