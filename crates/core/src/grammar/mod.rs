//! Context-free grammars, and what can be read off them.

mod builder;
pub(crate) mod circuit;
mod cnf;
mod finiteness;
mod finiteness_trace;
mod forms;
mod marking;
mod model;

pub use builder::GrammarBuilder;
pub use cnf::{CnfGrammar, NotInCnf};
pub use finiteness::{Finiteness, SelfEmbedding};
pub use finiteness_trace::FinitenessStep;
pub use forms::{Fault, Form};
pub use marking::{Marking, Property};
pub use model::{Grammar, Rule, Symbol, Terminal, Variable};
