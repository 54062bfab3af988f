//! A folder for each view, with its options, its frames and its examples. [`crate::list`] names
//! them.

pub mod compare;
pub mod constructions;
pub mod cyk;
pub mod grammar;
pub mod normal_forms;
pub mod parsing;
pub mod pda;
pub mod pumping;
pub mod trees;
