//! Context-free languages, by algorithms that explain each step.
//!
//! An algorithm is a pure function from its input to a result with a trace. Nothing here does I/O,
//! reads a clock or recurses to a depth that the input controls; work that would pass a stated size
//! ends in a [`Limit`].
//!
//! Get a grammar or PDA from text with [`notation`], or from names with [`grammar::GrammarBuilder`]
//! and [`pda::PdaBuilder`].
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
//!
//! # What is where
//!
//! Each module begins with an example.
//!
//! | To | See |
//! |---|---|
//! | read and print grammars and PDAs, as text or for JFLAP | [`notation`] |
//! | find nullable and useless variables; decide emptiness and finiteness | [`grammar`] |
//! | convert to Chomsky or Greibach normal form | [`normal_form`] |
//! | parse with any grammar, count trees, and look for ambiguity | [`tree`] |
//! | fill a CYK table | [`cyk`] |
//! | compute FIRST and FOLLOW, build LL and LR tables, and explain conflicts | [`parsing`] |
//! | run a PDA, and check that it is deterministic | [`pda`] |
//! | turn a grammar into a PDA, and back | [`construction`] |
//! | build unions, images, quotients and intersections with regular languages | [`closure`] |
//! | list and compare languages, also those in set notation | [`language`] |
//! | pump a word, or prove that a language is not context-free | [`pumping`] |
//!
//! The other modules hold what these share: [`word`] and [`names`] for their input, [`history`] and
//! [`text`] for their traces, and [`search`] and [`standing`] for questions that may stay open.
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
//! | trace, step | what an algorithm did, and one change in it. Step 0 is the input. |

#![deny(missing_docs)]

mod arithmetic;
mod budget;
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
#[doc(no_inline)]
pub use num_bigint::BigUint;
