//! Greibach normal form in polynomial size, from Chomsky normal form, by Rosenkrantz's left-corner
//! construction.
//!
//! `B` is a left corner of `A` if `A ⇒* Bα`. The new variable `[A/B]`, a *helper*, derives what
//! those non-empty `α` derive.

use super::substitution::substitute_all;
use super::workspace::Workspace;
use super::{Convention, Conversion, Event, Origin, Pass, Route, RuleId, passes};
use crate::grammar::{Form, Grammar, Rule, Symbol, Variable};
use crate::limit::Limit;
use indexmap::{IndexMap, IndexSet};
use rustc_hash::FxBuildHasher;

pub(super) fn convert(grammar: &Grammar, convention: &Convention) -> Result<Conversion, Limit> {
    let compact = convention.compact();
    let mut workspace = Workspace::new(grammar, &compact, Form::Chomsky);
    passes::run_all(&mut workspace, &compact.passes)?;

    workspace.form = Form::Greibach;
    let helpers = workspace.run_stage(Pass::LeftCorners, replace_binary_rules)?;
    // Only the bodies of helpers can still begin with a variable, and that is an old one.
    workspace.run_stage(Pass::Substitution, |workspace| substitute_all(workspace, helpers))?;
    passes::run(&mut workspace, Pass::Unreachable)?;
    Ok(workspace.finish(Route::LeftCorner))
}

/// Replaces the rules `A → BC` by those of the construction. Returns the new variables `[A/B]`.
fn replace_binary_rules(workspace: &mut Workspace) -> Result<Vec<Variable>, Limit> {
    let stage = workspace.current_stage();
    let rules_by_head = stage.rule_ids_by_head();
    // The tops are the variables that get new rules: the start, and each `C` of a body `BC`. One
    // that only ever stands first in a body occurs in none of the new rules.
    let mut tops: IndexSet<Variable, FxBuildHasher> = IndexSet::default();
    tops.insert(stage.before.start);
    let mut binary_rules = Vec::new();
    for (&id, rule) in stage.rule_ids.iter().zip(&stage.before.rules) {
        if let [_, Symbol::Variable(right)] = rule.body[..] {
            tops.insert(right);
            binary_rules.push(id);
        }
    }

    let mut helpers = Vec::new();
    for top in tops {
        let corners = Corners::find(workspace, top, &rules_by_head);
        corners.add_rules(workspace)?;
        helpers.extend(corners.helpers.into_values());
        workspace.end_step(Event::LeftCorners(top));
    }
    for id in binary_rules {
        workspace.remove(id);
    }
    workspace.end_step(Event::DropOldRules);
    Ok(helpers)
}

/// The left corners of one variable.
struct Corners {
    /// That variable, `A`.
    top: Variable,
    /// For each left corner `B`, the new variable `[A/B]`.
    helpers: IndexMap<Variable, Variable, FxBuildHasher>,
    /// The rules of `A` and of its left corners.
    rules: Vec<RuleId>,
}

impl Corners {
    /// Follows the first symbols of bodies from `top`, and makes a helper for each corner.
    fn find(workspace: &mut Workspace, top: Variable, rules_by_head: &[Vec<RuleId>]) -> Corners {
        let mut helpers = IndexMap::default();
        let mut rules = rules_by_head[top.index()].clone();
        let mut next = 0;
        while let Some(&id) = rules.get(next) {
            next += 1;
            if let [Symbol::Variable(corner), _] = workspace.rule(id).body[..]
                && !helpers.contains_key(&corner)
            {
                let symbols = &mut workspace.symbols;
                let name = format!("[{}/{}]", symbols.name(top), symbols.name(corner));
                helpers.insert(corner, symbols.fresh_variable(&name));
                if corner != top {
                    rules.extend(&rules_by_head[corner.index()]);
                }
            }
        }
        Corners { top, helpers, rules }
    }

    /// `B → a` gives `A → a[A/B]`, and `B → CD` gives `[A/C] → D[A/B]`. If `B` is `A` itself, each
    /// is also added without the `[A/B]`, as `A` may be complete there.
    fn add_rules(&self, workspace: &mut Workspace) -> Result<(), Limit> {
        for &of in &self.rules {
            let rule = workspace.rule(of);
            let old_head = rule.head;
            let (head, first) = match rule.body[..] {
                [Symbol::Variable(corner), sibling] => (self.helpers[&corner], sibling),
                [terminal] => (self.top, terminal),
                _ => continue,
            };
            if old_head == self.top {
                workspace.add(Rule { head, body: vec![first] }, Origin::Turned { of }, None)?;
            }
            if let Some(&helper) = self.helpers.get(&old_head) {
                let body = vec![first, helper.into()];
                workspace.add(Rule { head, body }, Origin::Turned { of }, None)?;
            }
        }
        Ok(())
    }
}
