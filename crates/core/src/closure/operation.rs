//! The closure constructions, by name.

/// Which construction was made.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
#[allow(missing_docs, reason = "each is named like its function")]
#[doc(hidden)]
pub enum Operation {
    Union,
    Concatenation,
    Star,
    Reversal,
    Substitution,
    Image,
    Preimage,
    Intersection,
    Quotient,
}
