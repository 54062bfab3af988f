//! The closure constructions. Each takes a grammar or a PDA, and converts it first if it needs the
//! other.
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

mod bracket_trace;
mod brackets;
mod dyck;
mod homomorphism;
mod in_step;
mod no_deterministic;
mod non_closure;
mod on_grammars;
mod on_machines;
mod operation;
mod passage;
mod prepared;
mod regex;
mod right_linear;
mod run_passage;
mod tree_passage;

pub use bracket_trace::{BracketStep, BracketTrace};
pub use brackets::{Bracket, Brackets};
pub use dyck::{Nest, Nesting};
pub use homomorphism::Homomorphism;
pub use in_step::{InStep, right_linear_objection};
pub use no_deterministic::{DeterminismStep, SketchArrow, SketchState};
pub use non_closure::{
    COMPLEMENT_OPERAND, INTERSECTION_OPERANDS, NonClosure, NonClosureStep, THREE_COUNTS,
};
pub use on_grammars::{concatenation, image, reversal, star, substitution, union};
pub use on_machines::{intersection, preimage, quotient};
pub use operation::Operation;
pub use passage::{Passage, Way};
pub use regex::Regular;
pub use right_linear::{automaton_to_grammar, grammar_to_automaton};
pub use run_passage::RunPassage;
pub use tree_passage::{OperandTree, TreePassage};
