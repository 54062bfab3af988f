//! Greibach normal form by the textbook method. The variables are put in order. Going forwards,
//! each body is made to begin with a terminal or a later variable, and left recursion is turned
//! into right recursion. Going backwards, those later variables are replaced by their bodies.

use super::workspace::Workspace;
use super::{Convention, Conversion, Event, Origin, Pass, Route, RuleId, passes};
use crate::grammar::{Fault, Form, Grammar, Rule, Symbol, Variable};
use crate::limit::Limit;
use rustc_hash::FxHashSet;
use std::collections::VecDeque;

/// The method can square the number of rules for each variable. It is given up where nobody would
/// follow it by eye: past this many rules, and so many more for each given rule.
const MOST_RULES: u64 = 2_000;
const MORE_PER_GIVEN_RULE: u64 = 10;

/// The passes that give the method the grammar that it needs.
const CLEANING: [Pass; 5] =
    [Pass::NewStart, Pass::EmptyRules, Pass::UnitRules, Pass::NonGenerating, Pass::Unreachable];

/// Runs the whole method. It fails with a limit if the rules get too many.
pub(super) fn convert(grammar: &Grammar, convention: &Convention) -> Result<Conversion, Limit> {
    let mut workspace = limited_workspace(grammar, convention);
    if !has_only_misplaced_terminals(grammar) || grammar.has_empty_rule() {
        passes::run_all(&mut workspace, &CLEANING)?;
    }
    let cleaned = workspace.grammar();
    if has_only_misplaced_terminals(&cleaned) {
        passes::run(&mut workspace, Pass::Terminals)?;
        return Ok(workspace.finish(Route::TerminalsOnly));
    }

    let order = heads_in_order(&cleaned);
    let helpers = workspace
        .run_stage(Pass::LeftRecursion, |workspace| remove_left_recursion(workspace, &order))?;
    // Each body begins with a terminal or a later variable. So those of the last variable begin
    // with terminals, and going backwards mends the others. The new variables come last, as their
    // bodies can begin with any of the old ones.
    let heads = order.into_iter().rev().chain(helpers).collect();
    substitute_and_finish(workspace, heads)
}

/// Runs only the backward half of the method. The grammar must have no left recursion, and no
/// ε-rule except for a start variable that is in no body.
pub(super) fn convert_without_left_recursion(
    grammar: &Grammar,
    convention: &Convention,
) -> Result<Conversion, Limit> {
    let mut heads = heads_in_order(grammar);
    heads.reverse();
    substitute_and_finish(limited_workspace(grammar, convention), heads)
}

/// A workspace that gives up once it has more rules than anybody would follow by eye.
fn limited_workspace<'a>(grammar: &Grammar, convention: &'a Convention) -> Workspace<'a> {
    let mut workspace = Workspace::new(grammar, convention, Form::Greibach);
    let most_rules = MOST_RULES + MORE_PER_GIVEN_RULE * grammar.rules.len() as u64;
    workspace.rule_limit.most = workspace.rule_limit.most.min(most_rules);
    workspace
}

/// Whether nothing but terminals after the first symbol keeps the grammar from the form.
fn has_only_misplaced_terminals(grammar: &Grammar) -> bool {
    Form::Greibach.faults(grammar).iter().all(|(fault, _)| *fault == Fault::LaterTerminal)
}

/// The variables that have rules, as a book prints them.
fn heads_in_order(grammar: &Grammar) -> Vec<Variable> {
    grammar.lines().into_iter().map(|(head, _)| head).collect()
}

/// The last stages: the bodies of `heads` are made to begin with terminals, and the rest is tidied.
fn substitute_and_finish(
    mut workspace: Workspace,
    heads: Vec<Variable>,
) -> Result<Conversion, Limit> {
    workspace.run_stage(Pass::Substitution, |workspace| substitute_all(workspace, heads))?;
    passes::run_all(&mut workspace, &[Pass::Unreachable, Pass::Terminals])?;
    Ok(workspace.finish(Route::Substitution))
}

/// Makes each body of these variables begin with a terminal or a later variable. Returns the new
/// variables that this takes.
fn remove_left_recursion(
    workspace: &mut Workspace,
    order: &[Variable],
) -> Result<Vec<Variable>, Limit> {
    workspace.end_step(Event::Order(order.to_vec()));
    let mut earlier = FxHashSet::default();
    let mut helpers = Vec::new();
    for &variable in order {
        substitute_chosen(workspace, variable, |first| earlier.contains(&first))?;
        if let Some(helper) = turn_left_recursion(workspace, variable)? {
            helpers.push(helper);
        }
        earlier.insert(variable);
    }
    Ok(helpers)
}

/// Substitutes in the bodies of each head in turn, until none begins with a variable. The grammar
/// must have no left recursion.
pub(super) fn substitute_all(workspace: &mut Workspace, heads: Vec<Variable>) -> Result<(), Limit> {
    for head in heads {
        substitute_chosen(workspace, head, |_| true)?;
    }
    Ok(())
}

/// While a body of `head` begins with a chosen variable, that variable is replaced by each of its
/// own bodies.
fn substitute_chosen(
    workspace: &mut Workspace,
    head: Variable,
    is_chosen: impl Fn(Variable) -> bool,
) -> Result<(), Limit> {
    let mut pending: VecDeque<RuleId> = workspace.rules_of(head).into();
    while let Some(of) = pending.pop_front() {
        let body = workspace.rule(of).body.clone();
        let [Symbol::Variable(first), ref rest @ ..] = body[..] else { continue };
        if !is_chosen(first) {
            continue;
        }
        // The new rules are shown in order, in the place of the rule `of` that they replace.
        let mut anchor = of;
        for by in workspace.rules_of(first) {
            let rule = Rule { head, body: [&workspace.rule(by).body, rest].concat() };
            if let Some(id) = workspace.add(rule, Origin::Substituted { of, by }, Some(anchor))? {
                anchor = id;
                pending.push_back(id);
            }
        }
        workspace.remove(of);
        workspace.end_step(Event::Substitute(of));
    }
    Ok(())
}

/// `A → Aα | β` becomes `A → β | βZ` and `Z → α | αZ`. Returns `Z`, if there is such an `α`.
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
    let followed_by_helper = |body: &[Symbol]| [body, &[helper.into()]].concat();
    for of in rules {
        let rule = workspace.rule(of).clone();
        if is_recursive(&rule) {
            let alpha = &rule.body[1..];
            for body in [alpha.to_vec(), followed_by_helper(alpha)] {
                workspace.add(Rule { head: helper, body }, Origin::Turned { of }, None)?;
            }
            workspace.remove(of);
        } else {
            let body = followed_by_helper(&rule.body);
            workspace.add(Rule { head: variable, body }, Origin::Turned { of }, Some(of))?;
        }
    }
    workspace.end_step(Event::TurnRecursion { variable, helper });
    Ok(Some(helper))
}
