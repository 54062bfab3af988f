//! Linear arithmetic over the integers (Presburger arithmetic), decided exactly within a limit of
//! work.
//!
//! A [`System`] is a conjunction of constraints, and a list of systems is their disjunction. Lists
//! are closed under projection and difference, which is all that quantifiers need.

mod elimination;
mod linear;
mod solver;
mod system;

#[cfg(test)]
mod tests;

pub(crate) use linear::{Linear, gcd};
pub(crate) use solver::Solver;
pub(crate) use system::{Constraint, System};
