//! The tree picture, for parse trees and computation trees, and the derivation that goes beside it.

mod drawing;
mod growth;
mod parse;

pub use super::layout::tree::PreorderId;
pub use drawing::{Kind, Node, draw};
pub use growth::Growth;
pub use parse::{MOST_NODES, parse_tree};
