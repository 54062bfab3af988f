//! What a view is given, and what it must provide.

mod context;
mod example;
mod task;
mod view;

pub use context::{Context, KeptReading, value_of};
pub use example::{Course, Example, Topic};
pub use task::Task;
pub use view::{BuiltAnswer, View};
