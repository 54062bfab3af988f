//! A conflict, explained by an input that reaches it and the two ways to go on.
//!
//! For each of the two actions, `context` searches for a shortest tree that needs it, with words
//! from `yields`. The tree is then replayed as `decisions`, which shows where the conflict comes.

mod ambiguity;
mod bottom_up;
mod context;
mod decisions;
mod explainer;
mod explanation;
mod top_down;
mod yields;

pub use explainer::Way;
pub use explanation::Explanation;
