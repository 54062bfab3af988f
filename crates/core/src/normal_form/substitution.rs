//! Greibach normal form by the textbook method: substitute upwards, turn left recursion, substitute
//! back.

use super::workspace::Workspace;
use super::{Convention, Conversion, Event, Origin, Pass, Route, RuleId, passes};
use crate::grammar::{Fault, Form, Grammar, Rule, Symbol, Variable};
use crate::limit::Limit;
use rustc_hash::FxHashMap;

/// The method can square the number of rules for each variable. Past this many, nobody follows it
/// by eye.
const PATIENCE: u64 = 2_000;

pub(super) fn convert(grammar: &Grammar, convention: &Convention) -> Result<Conversion, Limit> {
    let mut workspace = Workspace::new(grammar, convention, Form::Greibach);
    workspace.rule_limit.most =
        workspace.rule_limit.most.min(PATIENCE + 10 * grammar.rules.len() as u64);
    let is_mended_by_proxies = |grammar: &Grammar| {
        Form::Greibach.faults(grammar).iter().all(|(fault, _)| *fault == Fault::LaterTerminal)
    };
    if !is_mended_by_proxies(grammar) || grammar.rules.iter().any(|rule| rule.body.is_empty()) {
        passes::run_all(&mut workspace, &Pass::CHOMSKY[..5])?;
    }
    let cleaned = workspace.grammar();
    if is_mended_by_proxies(&cleaned) {
        passes::run(&mut workspace, Pass::Terminals)?;
        return Ok(workspace.finish(Route::TerminalsOnly));
    }
    let order: Vec<Variable> = cleaned.lines().into_iter().map(|(head, _)| head).collect();
    let mut helpers = Vec::new();
    workspace.run_with(Pass::LeftRecursion, |workspace| {
        workspace.step(Event::Order(order.clone()));
        let ranks: FxHashMap<Variable, usize> = order.iter().copied().zip(0..).collect();
        for (rank, &variable) in order.iter().enumerate() {
            substitute_all(workspace, variable, |first| {
                ranks.get(&first).is_some_and(|&other| other < rank)
            })?;
            helpers.extend(turn_left_recursion(workspace, variable)?);
        }
        Ok(())
    })?;
    workspace.run_with(Pass::Substitution, |workspace| {
        order
            .iter()
            .rev()
            .chain(&helpers)
            .try_for_each(|&variable| substitute_all(workspace, variable, |_| true))
    })?;
    passes::run(&mut workspace, Pass::Unreachable)?;
    passes::run(&mut workspace, Pass::Terminals)?;
    Ok(workspace.finish(Route::Substitution))
}

/// The rest of the way, for a grammar without left recursion in which only an unused start may
/// vanish.
pub(super) fn finish(grammar: &Grammar, convention: &Convention) -> Result<Conversion, Limit> {
    let mut workspace = Workspace::new(grammar, convention, Form::Greibach);
    workspace.rule_limit.most =
        workspace.rule_limit.most.min(PATIENCE + 10 * grammar.rules.len() as u64);
    workspace.run_with(Pass::Substitution, |workspace| {
        grammar
            .lines()
            .iter()
            .rev()
            .try_for_each(|&(head, _)| substitute_all(workspace, head, |_| true))
    })?;
    passes::run_all(&mut workspace, &[Pass::Unreachable, Pass::Terminals])?;
    Ok(workspace.finish(Route::Substitution))
}

/// Replaces the first symbol of each body of `head` by its bodies, for as long as it is a chosen
/// variable.
pub(super) fn substitute_all(
    workspace: &mut Workspace,
    head: Variable,
    is_chosen: impl Fn(Variable) -> bool,
) -> Result<(), Limit> {
    let mut pending: std::collections::VecDeque<RuleId> = workspace.rules_of(head).into();
    while let Some(of) = pending.pop_front() {
        let body = workspace.rule(of).body.clone();
        let Some(first) =
            body.first().and_then(|first| first.variable()).filter(|&first| is_chosen(first))
        else {
            continue;
        };
        let mut anchor = of;
        for by in workspace.rules_of(first) {
            let rule = Rule { head, body: [&workspace.rule(by).body, &body[1..]].concat() };
            if let Some(id) = workspace.add(rule, Origin::Substituted { of, by }, Some(anchor))? {
                anchor = id;
                pending.push_back(id);
            }
        }
        workspace.remove(of);
        workspace.step(Event::Substitute(of));
    }
    Ok(())
}

/// `A → Aα | β` becomes `A → β | βZ` and `Z → α | αZ`.
fn turn_left_recursion(
    workspace: &mut Workspace,
    variable: Variable,
) -> Result<Option<Variable>, Limit> {
    let rules = workspace.rules_of(variable);
    let is_recursive = |rule: &Rule| rule.body.first() == Some(&Symbol::Variable(variable));
    if !rules.iter().any(|&id| is_recursive(workspace.rule(id))) {
        return Ok(None);
    }
    let helper = workspace.numbered_variable("Z");
    for of in rules {
        let rule = workspace.rule(of).clone();
        let repeating = |body: &[Symbol]| [body, &[helper.into()]].concat();
        if is_recursive(&rule) {
            for body in [rule.body[1..].to_vec(), repeating(&rule.body[1..])] {
                workspace.add(Rule { head: helper, body }, Origin::Turned { of }, None)?;
            }
            workspace.remove(of);
        } else {
            workspace.add(
                Rule { head: variable, body: repeating(&rule.body) },
                Origin::Turned { of },
                Some(of),
            )?;
        }
    }
    workspace.step(Event::TurnRecursion { variable, helper });
    Ok(Some(helper))
}
