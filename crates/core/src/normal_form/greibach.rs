//! Greibach normal form: by the textbook's method, or by left corners where that makes too many
//! rules.

use super::{Convention, Conversion, left_corner, substitution};
use crate::grammar::Grammar;
use crate::limit::Limit;

impl Conversion {
    /// Converts to Greibach normal form. The convention gives the names and the treatment of ε, but
    /// not the order of passes.
    pub fn greibach(grammar: &Grammar, convention: &Convention) -> Result<Conversion, Limit> {
        substitution::convert(grammar, convention)
            .or_else(|_| left_corner::convert(grammar, convention))
    }

    /// Only the last passes, for a grammar whose left recursion is removed already.
    pub(crate) fn greibach_by_substituting(
        grammar: &Grammar,
        convention: &Convention,
    ) -> Result<Conversion, Limit> {
        substitution::convert_without_left_recursion(grammar, convention)
    }
}
