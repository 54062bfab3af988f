//! Closure properties: union, intersection with a regular language, homomorphisms and more.
//!
//! Each construction takes a grammar or a PDA, and converts it first if it needs the other.
//! [`NonClosure`] looks at intersections and complements, which need not be context-free, and
//! [`Brackets`] is the construction of Chomsky and Schützenberger.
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
mod copying;
mod dyck;
mod homomorphism;
mod in_step;
mod no_deterministic;
mod non_closure;
mod non_closure_narration;
mod on_grammars;
mod operation;
mod pairing;
mod passage;
mod positions;
mod preimage;
mod prepared;
mod product;
mod regex;
mod regular;
mod renaming;
mod right_linear;
mod run_passage;
mod textbook;
mod tree_passage;

pub use bracket_trace::{BracketStep, BracketTrace};
pub use brackets::{Bracket, Brackets};
pub use dyck::{Nest, Nesting};
pub use homomorphism::Homomorphism;
#[doc(hidden)]
pub use in_step::{InStep, right_linear_objection};
#[doc(hidden)]
pub use no_deterministic::{DeterminismStep, SketchArrow, SketchState};
pub use non_closure::{NonClosure, NonClosureStep};
pub use on_grammars::{concatenation, image, reversal, star, substitution, union};
#[doc(hidden)]
pub use operation::Operation;
#[doc(hidden)]
pub use passage::{Passage, Way};
pub use preimage::preimage;
pub use product::{intersection, quotient};
pub use regular::Regular;
pub use right_linear::{automaton_to_grammar, grammar_to_automaton};
#[doc(hidden)]
pub use run_passage::RunPassage;
#[doc(hidden)]
pub use textbook::{COMPLEMENT_OPERAND, INTERSECTION_OPERANDS, THREE_COUNTS};
#[doc(hidden)]
pub use tree_passage::{OperandTree, TreePassage};
