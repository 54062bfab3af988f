//! A folder for each view, with its options, its frames and its examples.
//! [`crate::inputs::list`] names them.

pub(crate) mod common;
pub mod interface;

pub(crate) mod compare;
pub(crate) mod constructions;
pub(crate) mod cyk;
pub(crate) mod grammar;
pub(crate) mod normal_forms;
pub(crate) mod parsing;
pub(crate) mod pda;
pub(crate) mod pumping;
pub(crate) mod trees;
