//! Deterministic parsing with one symbol of lookahead: LL(1), LR(0), SLR(1), LALR(1) and LR(1).
//!
//! ```
//! use cflab_core::notation::read_grammar;
//! use cflab_core::parsing::{Analysis, Method, Parse, Table};
//! use cflab_core::word::Word;
//!
//! let grammar = read_grammar("E -> E+T | T; T -> (E) | a").value.unwrap();
//! let analysis = Analysis::new(&grammar)?;
//! // It is left-recursive.
//! assert!(!Table::new(&analysis, Method::Ll1)?.conflicts().is_empty());
//! let table = Table::new(&analysis, Method::Slr1)?;
//! let parse = Parse::new(&table, &Word::read("a+(a)", grammar.terminals())?)?.unwrap();
//! assert!(parse.accepts());
//! # Ok::<(), cflab_core::Limit>(())
//! ```

mod action;
mod analysis;
mod automaton;
mod classes;
mod columns;
mod conflict;
mod evidence;
mod left_factoring;
mod left_recursion;
mod machine;
mod method;
mod narration;
mod parse;
mod sets;
mod suspects;
mod table;
mod trace;

pub use action::Action;
pub use analysis::{Analysis, Item};
pub use automaton::Automaton;
pub use classes::{Classes, unambiguity};
pub use columns::{Column, Columns};
pub use conflict::{Explanation, Way};
pub use left_factoring::factor_left;
pub use left_recursion::remove_left_recursion;
pub use machine::{Moment, Stacked};
pub use method::Method;
pub use parse::Parse;
pub use sets::{Addition, SetKind};
pub(crate) use suspects::Suspects;
pub use table::{Entry, Fill, Table};
pub use trace::{Step, Trace};
