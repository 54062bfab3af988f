//! Context-free languages, by algorithms that explain each step.
//!
//! An algorithm is a pure function from its input to a result with a trace. Nothing here does I/O,
//! reads a clock or recurses to a depth that the input controls; work that would pass a stated size
//! ends in a [`Limit`].
//!
//! Get a grammar or PDA from text with [`notation`], or from names with [`grammar::GrammarBuilder`]
//! and [`pda::PdaBuilder`]. Each module below begins with an example.
//!
//! # Glossary
//!
//! | Term | Meaning |
//! |---|---|
//! | variable, terminal | the two kinds of symbol in a grammar |
//! | rule, head, body | `A → aB` is a rule with the head `A` and the body `aB` |
//! | word | a string of terminals; ε is the empty one |
//! | form | a string of symbols derived from the start, or a shape of rules such as Chomsky normal form |
//! | move | one transition of a pushdown automaton (PDA); in code `transition`, as `move` is a keyword |
//! | device | a grammar or a PDA |
//! | trace, step, phase | what an algorithm did; one change in it; a named stretch of steps. Step 0 is the input. |
//!
//! ```
//! use cflab_core::notation::read_grammar;
//! use cflab_core::tree::Parser;
//! use cflab_core::word::Word;
//!
//! let grammar = read_grammar("S -> aSb | eps").value.unwrap();
//! let word = Word::read("aabb", grammar.terminals()).unwrap();
//! assert_eq!(Parser::new(&grammar).accepts(&word), Ok(true));
//! ```

#![deny(missing_docs)]

mod arithmetic;
mod build_error;
pub mod closure;
pub mod construction;
pub mod cyk;
mod device;
pub mod grammar;
mod graph;
pub mod history;
mod ids;
pub mod language;
mod limit;
#[doc(hidden)]
pub mod link;
pub mod names;
mod nfa;
pub mod normal_form;
pub mod notation;
pub mod parsing;
pub mod pda;
#[doc(hidden)]
pub mod practice;
#[doc(hidden)]
pub mod prose;
pub mod pumping;
pub mod search;
pub mod standing;
pub mod text;
pub mod tree;
pub mod word;
mod word_sets;

pub use build_error::BuildError;
pub use device::Device;
pub use limit::Limit;
#[doc(hidden)]
pub use limit::grouped;
pub use num_bigint::BigUint;
