//! Parse trees of a grammar as it was written: finding, counting and deriving them.

mod ambiguity;
mod chart;
mod forest;
mod model;
mod narration;

pub use ambiguity::AmbiguitySearch;
pub use chart::Parser;
pub use forest::{Count, Forest};
pub use model::{Node, NodeId, Order, Tree};
