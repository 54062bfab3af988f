//! Typed options, and their spelling in links. Only here, and in [`crate::inputs::texts`], is a
//! link's key a string.

mod declare;
mod scope;
mod value;

pub use declare::OptionSet;
pub(crate) use declare::options;
pub(crate) use scope::in_scopes;
pub use scope::{Entry, Scope};
pub use value::{Choice, Expected, Value};
