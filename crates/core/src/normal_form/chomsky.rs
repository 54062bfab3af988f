//! Chomsky normal form: the passes of a convention, in its order.

use super::workspace::Workspace;
use super::{Convention, Conversion, Route, passes};
use crate::grammar::{Form, Grammar};
use crate::limit::Limit;

impl Conversion {
    /// Runs the convention's passes. They need not reach the form: see [`Conversion::obstacles`].
    pub fn chomsky(grammar: &Grammar, convention: &Convention) -> Result<Conversion, Limit> {
        let mut workspace = Workspace::new(grammar, convention, Form::Chomsky);
        passes::run_all(&mut workspace, &convention.passes)?;
        Ok(workspace.finish(Route::Passes))
    }

    /// Converts by the given convention, or by that of [`Style::Compact`](super::Style::Compact)
    /// where the given one would pass a limit. The flag is true if the compact one was taken.
    pub fn chomsky_or_compact(
        grammar: &Grammar,
        convention: &Convention,
    ) -> Result<(Conversion, bool), Limit> {
        if let Ok(conversion) = Conversion::chomsky(grammar, convention) {
            return Ok((conversion, false));
        }
        let conversion = Conversion::chomsky(grammar, &convention.compact())?;
        Ok((conversion, true))
    }
}
