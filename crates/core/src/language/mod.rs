//! Languages as sets of words: listing, counting and comparing them.
//!
//! ```
//! use cflab_core::language::{Comparison, Language};
//!
//! let wanted = Language::read("{ a^n b^n | n >= 0 }").value.unwrap();
//! let written = Language::read("S -> aSb | ab").value.unwrap();
//! let mut comparison = Comparison::new(&wanted, &written)?;
//! // The grammar lacks the empty word.
//! assert_eq!(comparison.next_length()?.only_in, [Some(vec![]), None]);
//! for _ in 1..=10 {
//!     assert!(comparison.next_length()?.agrees());
//! }
//! # Ok::<(), cflab_core::Limit>(())
//! ```

mod blame;
mod comparison;
mod description;
mod edits;
mod equality;
mod equivalence;
mod examination;
mod listing;
mod machine_grammar;
mod parikh;
mod product;
mod recogniser;
mod regularity;
mod repair;
mod sample;
mod semilinear;
mod sets;
mod source;
mod stretches;
mod witness;

pub use blame::Blame;
pub use comparison::{Comparison, Difference};
pub use description::Language;
pub use equality::Equality;
pub use equivalence::Departure;
#[doc(hidden)]
pub use equivalence::show_names;
#[doc(hidden)]
pub use examination::{Examination, Examiner};
pub use listing::{Level, Listing};
pub use recogniser::Recogniser;
pub use repair::Repair;
#[doc(hidden)]
pub use sample::Sample;
pub use sets::SetNotation;
pub(crate) use sets::{Block, LinearSets, joined};
#[doc(hidden)]
pub use stretches::{Stretch, Stretches};
pub use witness::Witness;
