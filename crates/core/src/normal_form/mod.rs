//! Chomsky and Greibach normal form, one rule change a step.
//!
//! ```
//! use cflab_core::grammar::Form;
//! use cflab_core::normal_form::{Conversion, Style};
//! use cflab_core::notation::read_grammar;
//!
//! let grammar = read_grammar("S -> aSb | eps").value.unwrap();
//! let conversion = Conversion::chomsky(&grammar, &Style::Sipser.convention())?;
//! assert!(Form::Chomsky.holds(conversion.result()));
//! assert_eq!(
//!     conversion.sentence(1).to_string(),
//!     "S occurs in a body, so a new start variable that does not comes first: S_0 → S."
//! );
//! # Ok::<(), cflab_core::Limit>(())
//! ```

mod check;
mod chomsky;
mod convention;
mod conversion;
mod empty;
mod event;
mod explanation;
mod fold;
mod greibach;
mod left_corner;
mod long_bodies;
mod narration;
mod new_start;
mod normalised;
mod outline;
mod passes;
mod substitution;
mod terminals;
mod unit;
mod useless;
mod workspace;

pub use convention::{Convention, EmptyWord, Pass, Style};
pub use conversion::{Conversion, Route, Stage};
pub use event::{Event, Origin, RuleId};
#[doc(hidden)]
pub use explanation::Subject;
pub use normalised::Normalised;
pub(crate) use unit::unit_closure;
