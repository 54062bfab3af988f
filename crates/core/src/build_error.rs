//! What the builders of grammars and machines refuse.

use crate::limit::{Limit, NAME_CHARACTERS};

/// Why a [`GrammarBuilder`](crate::grammar::GrammarBuilder) or
/// [`PdaBuilder`](crate::pda::PdaBuilder) gives no result.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum BuildError {
    /// A symbol or state is called `""`, which could not be told from ε.
    #[error("A symbol or state has an empty name. For ε, give no symbols at all.")]
    EmptyName,
    /// A name is too long, or there are too many rules, symbols or moves.
    #[error(transparent)]
    Limit(#[from] Limit),
}

/// Lets through the names that can be printed and read again.
pub(crate) fn checked_name(name: &str) -> Result<&str, BuildError> {
    if name.is_empty() {
        return Err(BuildError::EmptyName);
    }
    NAME_CHARACTERS.check(name.chars().count())?;
    Ok(name)
}
