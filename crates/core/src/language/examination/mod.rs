//! Holds an answer against a reference, as thoroughly as a mark needs and within a bound on work.
//!
//! | Stage | Module |
//! |---|---|
//! | All words of the first few lengths | `short_words` |
//! | A proof, where equality can be decided | `examiner` |
//! | All words of further lengths, while the budget lasts | `short_words` |
//! | Longer words of each language, tested in the other | `long_words`, `drawing`, `derivations` |
//!
//! The first difference ends it.

mod derivations;
mod dice;
mod drawing;
mod effort;
mod examiner;
mod findings;
mod long_words;
mod short_words;
mod subject;

pub use examiner::Examiner;
pub use findings::Examination;
