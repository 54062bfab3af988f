//! The state diagram, for automata and for the dependency graph of a grammar.

mod drawing;
mod measuring;
mod model;

pub use model::{Arrow, Diagram, Node, state_key};
