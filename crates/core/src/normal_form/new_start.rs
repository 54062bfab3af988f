//! Adds a start variable that occurs in no body, where the convention asks for one.

use super::Event;
use super::convention::NewStart;
use super::workspace::Workspace;
use crate::grammar::{Form, Marking, Property};
use crate::limit::Limit;

pub(super) fn add_if_wanted(workspace: &mut Workspace) -> Result<(), Limit> {
    let grammar = workspace.grammar();
    // Greibach normal form minds a start variable in a body only if it needs an ε-rule.
    let policy = if workspace.form == Form::Greibach {
        NewStart::IfInBodyAndNullable
    } else {
        workspace.convention.new_start
    };
    let is_in_body = grammar.start_occurs_in_body();
    let is_wanted = match policy {
        NewStart::Always => true,
        NewStart::IfInBody => is_in_body,
        NewStart::IfInBodyAndChanging => is_in_body && !workspace.form.holds(&grammar),
        NewStart::IfInBodyAndNullable => {
            is_in_body && Marking::new(&grammar, Property::Nullable).has(grammar.start)
        }
    };
    if is_wanted {
        workspace.add_new_start()?;
        workspace.end_step(Event::NewStart { old: grammar.start, takes_over_empty_word: false });
    }
    Ok(())
}
