//! Chomsky and Greibach normal form, one rule change a step.

mod bodies;
mod chomsky;
mod convention;
mod conversion;
mod empty;
mod event;
mod fold;
mod greibach;
mod left_corner;
mod narration;
mod new_start;
mod passes;
mod substitution;
mod unit;
mod useless;
mod workspace;

pub use convention::{Convention, EmptyWord, Pass, Style};
pub use conversion::{Conversion, Route, Stage};
pub use event::{Event, Origin, RuleId};
