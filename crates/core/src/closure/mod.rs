//! The closure constructions. Each takes a grammar or a PDA, and converts it first if it needs the other.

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
