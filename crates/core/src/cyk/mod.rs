//! The Cocke–Younger–Kasami algorithm. The table is filled at once; each step is worked out from it
//! on demand.
//!
//! ```
//! use cflab_core::cyk::{Cell, Step, Trace};
//! use cflab_core::grammar::CnfGrammar;
//! use cflab_core::notation::read_grammar;
//! use cflab_core::word::Word;
//!
//! let grammar = read_grammar("S -> AB; A -> a; B -> BB | b").value.unwrap();
//! let word = Word::read("abb", grammar.terminals())?;
//! let trace = Trace::of(CnfGrammar::new(grammar).unwrap(), word)?;
//! assert!(trace.accepts());
//! let step = Step::Cell(Cell { start: 1, end: 3 });
//! assert_eq!(trace.sentence(step).to_string(), "B derives bb, by B → BB on b · b.");
//! # Ok::<(), cflab_core::Limit>(())
//! ```

mod account;
mod naming;
mod narration;
mod pairs;
mod table;
mod trace;

pub use account::Account;
#[doc(hidden)]
pub use naming::Naming;
#[doc(hidden)]
pub use pairs::Pair;
pub use table::{Cell, Table};
pub use trace::{Grain, Step, Trace};
