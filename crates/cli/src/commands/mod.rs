//! A module for each command, whose `run` writes the result to `out`.

pub mod build;
pub mod compare;
pub mod completions;
pub mod convert;
pub mod cyk;
pub mod export;
pub mod link;
pub mod mark;
pub mod member;
pub mod narrate;
pub mod parse;
pub mod parsing;
pub mod prove;
pub mod pump;
pub mod show;
pub mod trees;
pub mod words;
