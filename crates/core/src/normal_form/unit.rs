//! Removes unit rules: a variable takes the other bodies of all that it reaches by unit rules.

use super::workspace::Workspace;
use super::{Event, Origin, RuleId};
use crate::grammar::{Grammar, Rule, Variable};
use crate::limit::{Limit, UNIT_PAIRS};
use rustc_hash::{FxHashMap, FxHashSet};

/// A variable that is reached, with the first and the last unit rule of a shortest way to it.
pub(super) struct Reached {
    pub variable: Variable,
    pub first: usize,
    pub last: usize,
}

/// For each variable, its unit rules with their bodies.
pub(super) fn unit_rules(grammar: &Grammar) -> Vec<Vec<(usize, Variable)>> {
    let units = |rules: Vec<usize>| {
        rules.into_iter().filter_map(|r| Some((r, grammar.rules[r].unit()?))).collect()
    };
    grammar.rules_by_head().into_iter().map(units).collect()
}

/// The other variables that `from` reaches, nearest first.
pub(super) fn closure(units: &[Vec<(usize, Variable)>], from: Variable) -> Vec<Reached> {
    let mut seen = FxHashSet::from_iter([from]);
    let mut reached: Vec<Reached> = Vec::new();
    let (mut current, mut next) = (Some((from, None)), 0);
    while let Some((variable, first)) = current {
        let new = units[variable.index()].iter().filter(|(_, to)| seen.insert(*to));
        reached.extend(new.map(|&(last, variable)| Reached {
            variable,
            first: first.unwrap_or(last),
            last,
        }));
        current = reached.get(next).map(|reached| (reached.variable, Some(reached.first)));
        next += 1;
    }
    reached
}

pub(super) fn remove(workspace: &mut Workspace) -> Result<(), Limit> {
    let (before, ids) = (workspace.stage().before.clone(), workspace.stage().rule_ids.clone());
    let (units, by_head) = (unit_rules(&before), before.rules_by_head());
    let mut pairs = 0;
    let mut closures = Vec::new();
    for (variable, _) in
        before.lines().into_iter().filter(|(head, _)| !units[head.index()].is_empty())
    {
        let reached = closure(&units, variable);
        pairs += reached.len();
        UNIT_PAIRS.check(pairs)?;
        workspace.step(Event::UnitClosure {
            variable,
            reaches: reached.iter().map(|other| other.variable).collect(),
        });
        closures.push((variable, reached));
    }
    for (head, reached) in &closures {
        let mut anchors: FxHashMap<RuleId, RuleId> = FxHashMap::default();
        for other in reached {
            let via = ids[other.first];
            for &rule in by_head[other.variable.index()]
                .iter()
                .filter(|&&rule| before.rules[rule].unit().is_none())
            {
                let copy = Rule { head: *head, body: before.rules[rule].body.clone() };
                let anchor = anchors.entry(via).or_insert(via);
                if let Some(id) =
                    workspace.add(copy, Origin::Copy { of: ids[rule], via }, Some(*anchor))?
                {
                    *anchor = id;
                    workspace.step(Event::CopyBody);
                }
            }
        }
        // The head now has every body that it could reach, so the language stays the same at each
        // step.
        for &(rule, _) in &units[head.index()] {
            workspace.remove(ids[rule]);
            workspace.step(Event::DropUnitRule(ids[rule]));
        }
    }
    Ok(())
}

/// The other variables that `from` derives by unit rules alone.
pub(crate) fn unit_closure(grammar: &Grammar, from: Variable) -> Vec<Variable> {
    closure(&unit_rules(grammar), from).into_iter().map(|reached| reached.variable).collect()
}
