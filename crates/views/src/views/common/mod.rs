//! The parts of a frame that several views build in the same way.

pub mod answer_box;
pub mod construction;
pub mod givens;
pub mod hints;
pub mod marking;
pub mod menus;
pub mod practice;
mod product;
pub mod questions;
pub mod quiz;
pub mod rejection;
pub mod run;
pub mod search;
pub mod stock;
pub mod travel;
pub mod words;
