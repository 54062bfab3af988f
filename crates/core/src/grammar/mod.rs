//! Context-free grammars, and what can be read off them.

pub(crate) mod circuit;
mod finiteness;
mod finiteness_trace;
mod forms;
mod marking;
mod model;

pub use finiteness::{Finiteness, SelfEmbedding};
pub use finiteness_trace::FinitenessStep;
pub use forms::{Fault, Form};
pub use marking::{Marking, Property};
pub use model::{Grammar, Rule, Symbol, Terminal, Variable};
