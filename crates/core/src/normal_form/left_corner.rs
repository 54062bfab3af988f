//! Greibach normal form in polynomial size, from Chomsky normal form, by Rosenkrantz's left-corner
//! construction.
//!
//! `B` is a left corner of `A` if `A ⇒* Bα`. The new variable `[A/B]` derives what those non-empty
//! `α` derive.

use super::substitution::substitute_all;
use super::workspace::Workspace;
use super::{Convention, Conversion, Event, Origin, Pass, Route, RuleId, Style, passes};
use crate::grammar::{Form, Grammar, Rule, Symbol, Variable};
use crate::limit::Limit;
use indexmap::{IndexMap, IndexSet};
use rustc_hash::FxBuildHasher;

pub(super) fn convert(grammar: &Grammar, convention: &Convention) -> Result<Conversion, Limit> {
    let compact = Convention { empty_word: convention.empty_word, ..Style::Compact.convention() };
    let mut workspace = Workspace::new(grammar, &compact, Form::Chomsky);
    passes::run_all(&mut workspace, &compact.passes)?;
    workspace.form = Form::Greibach;
    let mut helpers = Vec::new();
    workspace.run_with(Pass::LeftCorners, |workspace| {
        let (before, ids) = (workspace.stage().before.clone(), workspace.stage().rule_ids.clone());
        let rules_of: Vec<Vec<RuleId>> = before
            .rules_by_head()
            .iter()
            .map(|rules| rules.iter().map(|&rule| ids[rule]).collect())
            .collect();
        // A variable that only ever stands on the left is absorbed, and needs no rules of its own.
        let on_the_right = before.rules.iter().filter_map(|rule| rule.body.get(1)?.variable());
        let needed: IndexSet<Variable, FxBuildHasher> =
            [before.start].into_iter().chain(on_the_right).collect();
        for variable in needed {
            helpers.extend(add_corners(workspace, variable, &rules_of)?);
            workspace.step(Event::LeftCorners(variable));
        }
        ids.iter()
            .zip(&before.rules)
            .filter(|(_, rule)| rule.body.len() == 2)
            .for_each(|(&id, _)| workspace.remove(id));
        workspace.step(Event::DropOldRules);
        Ok(())
    })?;
    workspace.run_with(Pass::Substitution, |workspace| {
        helpers.iter().try_for_each(|&helper| substitute_all(workspace, helper, |_| true))
    })?;
    passes::run(&mut workspace, Pass::Unreachable)?;
    Ok(workspace.finish(Route::LeftCorner))
}

fn add_corners(
    workspace: &mut Workspace,
    top: Variable,
    rules_of: &[Vec<RuleId>],
) -> Result<Vec<Variable>, Limit> {
    // The rules of `top` and of its left corners, and a helper for each proper corner.
    let mut rules = rules_of[top.index()].clone();
    let mut helpers: IndexMap<Variable, Variable, FxBuildHasher> = IndexMap::default();
    let mut next = 0;
    while let Some(&id) = rules.get(next) {
        next += 1;
        if let [Symbol::Variable(corner), _] = workspace.rule(id).body[..]
            && !helpers.contains_key(&corner)
        {
            let name =
                format!("[{}/{}]", workspace.symbols.name(top), workspace.symbols.name(corner));
            helpers.insert(corner, workspace.symbols.fresh_variable(&name));
            rules.extend(rules_of[corner.index()].iter().filter(|_| corner != top));
        }
    }
    for of in rules {
        let rule = workspace.rule(of).clone();
        let (head, first) = match rule.body[..] {
            [Symbol::Variable(corner), sibling] => (helpers[&corner], sibling),
            [terminal] => (top, terminal),
            _ => continue,
        };
        let going_on = helpers.get(&rule.head).map(|&helper| vec![first, helper.into()]);
        for body in (rule.head == top).then(|| vec![first]).into_iter().chain(going_on) {
            workspace.add(Rule { head, body }, Origin::Turned { of }, None)?;
        }
    }
    Ok(helpers.into_values().collect())
}
