//! Removes ε-rules: every rule gets a variant for each way of leaving out nullable variables.

use super::workspace::Workspace;
use super::{EmptyWord, Event, Origin, RuleId};
use crate::grammar::{Marking, Property, Rule, Symbol, Variable};
use crate::limit::{Limit, RULE_SYMBOLS};
use rustc_hash::{FxHashMap, FxHashSet};
use std::collections::VecDeque;

pub(super) fn remove(workspace: &mut Workspace) -> Result<(), Limit> {
    workspace.stage().vanishes_by = vec![None; workspace.symbols.variable_count()];
    if workspace.convention.one_at_a_time {
        one_at_a_time(workspace)
    } else {
        all_at_once(workspace)
    }
}

fn all_at_once(workspace: &mut Workspace) -> Result<(), Limit> {
    let nullable = Marking::new(&workspace.stage().before, Property::Nullable);
    if nullable.order().is_empty() {
        return Ok(());
    }
    workspace.trace_marking(&nullable);
    let stage = workspace.stage();
    for &(variable, _) in nullable.order() {
        stage.vanishes_by[variable.index()] =
            nullable.witness(variable).map(|rule| stage.rule_ids[rule]);
    }
    let start = workspace.symbols.start;
    let keeps = workspace.convention.empty_word != EmptyWord::Drop;
    for id in workspace.live_rules() {
        let may_vanish = keeps && workspace.rule(id).head == start;
        add_variants(workspace, id, |variable| nullable.has(variable), may_vanish)?;
    }
    if nullable.has(start) {
        hand_over_empty_word(workspace)?;
    }
    for id in workspace.live_rules() {
        if workspace.rule(id).body.is_empty() {
            settle(workspace, id);
        }
    }
    Ok(())
}

fn one_at_a_time(workspace: &mut Workspace) -> Result<(), Limit> {
    let mut pending = VecDeque::new();
    let mut uses: FxHashMap<Variable, Vec<RuleId>> = FxHashMap::default();
    let mut seen = FxHashSet::default();
    let mut new_rules = workspace.live_rules();
    loop {
        for id in new_rules.drain(..) {
            let rule = workspace.rule(id);
            rule.variables()
                .collect::<FxHashSet<_>>()
                .into_iter()
                .for_each(|used| uses.entry(used).or_default().push(id));
            if rule.body.is_empty() {
                pending.push_back(id);
            }
        }
        let Some(empty_rule) = pending.pop_front() else { return Ok(()) };
        let variable = workspace.rule(empty_rule).head;
        seen.insert(variable);
        workspace.stage().vanishes_by[variable.index()] = Some(empty_rule);
        let users = uses.get(&variable).cloned().unwrap_or_default();
        if !users.is_empty() {
            workspace.step(Event::TakeOn(empty_rule));
        }
        for id in users {
            // An ε-rule that has been removed is not brought back, or this would never end.
            let may_vanish = !seen.contains(&workspace.rule(id).head);
            new_rules.extend(add_variants(workspace, id, |other| other == variable, may_vanish)?);
        }
        if variable == workspace.symbols.start {
            hand_over_empty_word(workspace)?;
        }
        settle(workspace, empty_rule);
    }
}

fn hand_over_empty_word(workspace: &mut Workspace) -> Result<(), Limit> {
    let old = workspace.symbols.start;
    match workspace.convention.empty_word {
        EmptyWord::Drop => workspace.drops_empty_word = true,
        EmptyWord::KeepOnNewStart if !workspace.has_new_start() => {
            if let Some(of) = workspace.add_new_start()? {
                let rule = Rule { head: workspace.symbols.start, body: Vec::new() };
                workspace.add(rule, Origin::Variant { of, dropped: vec![0] }, None)?;
                workspace.step(Event::NewStart { old, takes_over_empty_word: true });
            }
        }
        _ => {}
    }
    Ok(())
}

fn settle(workspace: &mut Workspace, empty_rule: RuleId) {
    if workspace.rule(empty_rule).head == workspace.symbols.start && !workspace.drops_empty_word {
        workspace.step(Event::KeepEmptyRule(empty_rule));
    } else {
        workspace.remove(empty_rule);
        workspace.step(Event::DropEmptyRule(empty_rule));
    }
}

/// Equal variants are merged as they arise, so `AAA…A` has linearly many, not exponentially.
fn add_variants(
    workspace: &mut Workspace,
    of: RuleId,
    is_nullable: impl Fn(Variable) -> bool,
    may_vanish: bool,
) -> Result<Vec<RuleId>, Limit> {
    let Rule { head, body } = workspace.rule(of).clone();
    let mut variants: Vec<(Vec<Symbol>, Vec<usize>)> = vec![(Vec::new(), Vec::new())];
    let mut work = 0;
    for (at, &symbol) in body.iter().enumerate() {
        let mut without =
            if symbol.variable().is_some_and(&is_nullable) { variants.clone() } else { Vec::new() };
        work += without.len() * at / 8 + variants.len();
        RULE_SYMBOLS.check(work)?;
        variants.iter_mut().for_each(|(kept, _)| kept.push(symbol));
        if !without.is_empty() {
            let with: FxHashSet<&Vec<Symbol>> = variants.iter().map(|(kept, _)| kept).collect();
            without.retain(|(kept, _)| !with.contains(kept));
            without.iter_mut().for_each(|(_, dropped)| dropped.push(at));
            variants.append(&mut without);
            workspace.rule_limit.check(variants.len())?;
        }
    }
    let mut added: Vec<RuleId> = Vec::new();
    for (body, dropped) in
        variants.into_iter().skip(1).filter(|(body, _)| may_vanish || !body.is_empty())
    {
        let anchor = (!body.is_empty()).then(|| *added.last().unwrap_or(&of));
        if let Some(id) =
            workspace.add(Rule { head, body }, Origin::Variant { of, dropped }, anchor)?
        {
            workspace.step(Event::AddVariant);
            added.push(id);
        }
    }
    Ok(added)
}
