//! Languages as sets of words: listing, counting and comparing them.

mod comparison;
mod description;
mod listing;
mod recogniser;
mod sets;
mod source;

pub use comparison::{Comparison, Difference};
pub use description::Language;
pub use listing::{Level, Listing};
pub use recogniser::Recogniser;
pub use sets::SetNotation;
