//! Geometry for trees, state diagrams and panes. It knows sizes and shapes, and nothing about
//! languages.

mod candidates;
pub mod diagram;
pub mod graph;
pub mod panes;
mod placement;
mod routing;
mod text_width;
pub mod tree;

pub use text_width::width;
