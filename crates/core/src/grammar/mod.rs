//! Context-free grammars, and what can be read off them.
//!
//! ```
//! use cflab_core::grammar::{Finiteness, Form, GrammarBuilder, Marking, Property};
//!
//! let grammar = GrammarBuilder::new("S").rule("S", &["a", "S"]).rule("S", &[]).build().unwrap();
//! assert!(Form::RightLinear.holds(&grammar));
//! assert!(Marking::new(&grammar, Property::Nullable).has(grammar.start()));
//! // S derives aS, so the language is infinite.
//! assert!(Finiteness::new(&grammar).embedding.is_some());
//! ```

mod alignment;
mod builder;
pub(crate) mod circuit;
mod cnf;
mod emptiness;
mod finiteness;
mod finiteness_trace;
mod forms;
mod marking;
mod matching;
mod model;
mod recursion;
mod shortest;
mod size;
mod survey;

pub(crate) use alignment::Alignment;
pub use builder::GrammarBuilder;
pub use cnf::{CnfGrammar, NotInCnf};
pub use emptiness::{Emptiness, EmptinessStep};
pub use finiteness::{Finiteness, SelfEmbedding};
pub use finiteness_trace::FinitenessStep;
pub use forms::{Fault, Form};
pub use marking::{Marking, Property};
pub use model::{Grammar, Rule, Symbol, Terminal, Variable};
pub(crate) use recursion::Recursion;
pub(crate) use shortest::ShortestWords;
pub use size::Size;
#[doc(hidden)]
pub use survey::{Finding, Survey};
