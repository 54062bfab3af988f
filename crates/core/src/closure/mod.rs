//! The closure constructions. Each takes a grammar or a PDA, and converts it first if it needs the other.
//!
//! ```
//! use cflab_core::closure::{Regular, intersection};
//! use cflab_core::notation::read_device;
//! use cflab_core::word::Word;
//!
//! let balanced = read_device("S -> aSbS | eps").value.unwrap();
//! let sorted = Regular::read("a*b*", balanced.alphabet()).value.unwrap();
//! let both = intersection(&balanced, &sorted)?.result();
//! let accepts = both.recogniser();
//! assert!(accepts(&Word::read("aabb", both.alphabet())?)?);
//! assert!(!accepts(&Word::read("abab", both.alphabet())?)?);
//! # Ok::<(), cflab_core::Limit>(())
//! ```

mod brackets;
mod homomorphism;
mod on_grammars;
mod on_machines;
mod regex;
mod right_linear;

pub use brackets::{Bracket, Brackets};
pub use homomorphism::Homomorphism;
pub use on_grammars::{concatenation, image, reversal, star, substitution, union};
pub use on_machines::{intersection, preimage, quotient};
pub use regex::Regular;
pub use right_linear::{automaton_to_grammar, grammar_to_automaton};
