//! All words of one length at once. Listing, comparing and the search for ambiguity are built on
//! this.

mod automaton;
mod first_words;
mod slices;

pub(crate) use automaton::{Set, WordSets};
pub(crate) use slices::Slices;
