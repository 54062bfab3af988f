//! Removes the rules of variables that generate no word, or that the start never reaches.

use super::Event;
use super::workspace::Workspace;
use crate::grammar::{Marking, Property, Rule, Variable};
use crate::limit::Limit;

fn unmarked_in(rule: &Rule, marking: &Marking) -> Option<Variable> {
    [rule.head].into_iter().chain(rule.variables()).find(|&variable| !marking.has(variable))
}

pub(super) fn remove(workspace: &mut Workspace, property: Property) -> Result<(), Limit> {
    let marking = Marking::new(&workspace.stage().before, property);
    let doomed = |rule: usize| Some((rule, unmarked_in(workspace.rule(rule), &marking)?));
    let doomed: Vec<(usize, Variable)> =
        workspace.live_rules().into_iter().filter_map(doomed).collect();
    if !doomed.is_empty() {
        workspace.trace_marking(&marking);
    }
    for (rule, because) in doomed {
        workspace.remove(rule);
        workspace.step(Event::DropUselessRule { rule, because });
    }
    Ok(())
}
