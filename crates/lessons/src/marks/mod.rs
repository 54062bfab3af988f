//! The marks of a class.
//!
//! The [`marker`] goes through the hand-ins. `pairing` finds its problems in each student's sheet,
//! and `problem` marks the work on one of them. The [`report`] is written out by `csv` and `html`.

mod csv;
mod html;
pub mod marker;
mod pairing;
mod problem;
pub mod report;
