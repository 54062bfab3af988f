//! Removes the rules of variables that generate no word, or that the start never reaches.

use super::Event;
use super::workspace::Workspace;
use crate::grammar::{Marking, Property, Rule, Variable};
use crate::limit::Limit;

/// Removes, one a step, the rules that hold a variable without `property`.
pub(super) fn remove(workspace: &mut Workspace, property: Property) -> Result<(), Limit> {
    let marking = Marking::new(&workspace.current_stage().before, property);
    let mut useless = Vec::new();
    for id in workspace.live_rules() {
        if let Some(variable) = first_unmarked(workspace.rule(id), &marking) {
            useless.push((id, variable));
        }
    }
    if !useless.is_empty() {
        workspace.trace_marking(&marking);
    }
    for (rule, because) in useless {
        workspace.remove(rule);
        workspace.end_step(Event::DropUselessRule { rule, because });
    }
    Ok(())
}

/// The first variable of the rule that lacks the marking's property. The head comes first.
fn first_unmarked(rule: &Rule, marking: &Marking) -> Option<Variable> {
    if !marking.has(rule.head) {
        return Some(rule.head);
    }
    rule.variables().find(|&variable| !marking.has(variable))
}
