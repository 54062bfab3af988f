//! Splits bodies of more than two symbols: `A → XYZ` becomes `A → XD` and `D → YZ`. All that
//! follows the first symbol is the tail.

use super::convention::Tails;
use super::workspace::Workspace;
use super::{Event, Origin, RuleId};
use crate::grammar::{Rule, Symbol, Variable};
use crate::limit::Limit;
use crate::names::subscripted;
use rustc_hash::FxHashMap;

/// A longer body is split in one step. With a step for each symbol, each step would store a rule
/// with nearly the whole body.
const LONGEST_SPLIT_STEPWISE: usize = 8;

/// A rule that is too long.
struct LongRule {
    id: RuleId,
    head: Variable,
    body: Vec<Symbol>,
    /// Its place among the long rules of its head, counted from 1.
    ordinal: usize,
}

/// The variable for each tail so far. It stays empty unless the convention shares tails.
type SharedTails = FxHashMap<Vec<Symbol>, Variable>;

pub(super) fn split(workspace: &mut Workspace) -> Result<(), Limit> {
    let mut shared_tails = SharedTails::default();
    let mut long_rule_counts: FxHashMap<Variable, usize> = FxHashMap::default();
    for id in workspace.live_rules() {
        let Rule { head, body } = workspace.rule(id).clone();
        if body.len() <= 2 {
            continue;
        }
        let count = long_rule_counts.entry(head).or_default();
        *count += 1;
        let rule = LongRule { id, head, body, ordinal: *count };
        if rule.body.len() <= LONGEST_SPLIT_STEPWISE {
            split_stepwise(workspace, &rule, &mut shared_tails)?;
        } else {
            split_at_once(workspace, &rule)?;
        }
    }
    Ok(())
}

/// Each step takes one symbol off the front, and leaves a rule for the tail to the next step.
fn split_stepwise(
    workspace: &mut Workspace,
    rule: &LongRule,
    shared_tails: &mut SharedTails,
) -> Result<(), Limit> {
    // `of` is the rule that is split in this step, and `head` is its head.
    let mut of = rule.id;
    let mut head = rule.head;
    for at in 1..rule.body.len() - 1 {
        let tail = &rule.body[at..];
        let known = shared_tails.get(tail).copied();
        let variable = match known {
            Some(variable) => variable,
            None => new_tail_variable(workspace, rule, at),
        };
        let front = Rule { head, body: vec![rule.body[at - 1], variable.into()] };
        workspace.add(front, Origin::Front { of }, Some(of))?;

        let mut tail_rule = None;
        if known.is_none() {
            let new_rule = Rule { head: variable, body: tail.to_vec() };
            tail_rule = workspace.add(new_rule, Origin::Tail { of }, None)?;
            if matches!(workspace.convention.tails, Tails::Shared(_)) {
                shared_tails.insert(tail.to_vec(), variable);
            }
        }
        workspace.remove(of);
        workspace.end_step(Event::Split(of));

        // A shared tail has no new rule to split: it was split when it got its variable.
        let Some(tail_rule) = tail_rule else { break };
        of = tail_rule;
        head = variable;
    }
    Ok(())
}

/// One step adds the whole chain of rules. Its tails are not shared.
fn split_at_once(workspace: &mut Workspace, rule: &LongRule) -> Result<(), Limit> {
    let of = rule.id;
    let last_pair = rule.body.len() - 2;
    let mut head = rule.head;
    for at in 1..=last_pair {
        let variable = new_tail_variable(workspace, rule, at);
        let link = Rule { head, body: vec![rule.body[at - 1], variable.into()] };
        if at == 1 {
            workspace.add(link, Origin::Front { of }, Some(of))?;
        } else {
            workspace.add(link, Origin::Tail { of }, None)?;
        }
        head = variable;
    }
    let last_link = Rule { head, body: rule.body[last_pair..].to_vec() };
    workspace.add(last_link, Origin::Tail { of }, None)?;
    workspace.remove(of);
    workspace.end_step(Event::Split(of));
    Ok(())
}

/// A new variable for the body of `rule` from the position `at` on, named by the convention.
fn new_tail_variable(workspace: &mut Workspace, rule: &LongRule, at: usize) -> Variable {
    match workspace.convention.tails {
        Tails::Numbered(letter) | Tails::Shared(letter) => workspace.numbered_variable(letter),
        Tails::AfterHead => {
            let head = workspace.symbols.name(rule.head);
            let can_take_scripts = head.trim_end_matches('\'').chars().count() <= 1;
            if !can_take_scripts {
                return workspace.numbered_variable("A");
            }
            // `_2` becomes `^2`, and `_{12}` becomes `^{12}`.
            let superscript = subscripted("", rule.ordinal).replace('_', "^");
            let name = subscripted(head, at) + &superscript;
            workspace.symbols.fresh_variable(&name)
        }
    }
}
