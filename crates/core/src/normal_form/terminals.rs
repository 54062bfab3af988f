//! Gives a terminal a proxy, a variable that derives just it, and uses that wherever the form
//! allows no terminal.

use super::workspace::Workspace;
use super::{Event, Origin, RuleId};
use crate::grammar::{Form, Rule, Symbol, Variable};
use crate::limit::Limit;
use rustc_hash::FxHashMap;
use std::collections::BTreeSet;

pub(super) fn replace(workspace: &mut Workspace) -> Result<(), Limit> {
    let given_rules = workspace.live_rules();
    let mut proxies = FxHashMap::default();
    for terminal in terminals_with_proxy(workspace, &given_rules) {
        proxies.insert(terminal, add_proxy(workspace, terminal)?);
    }
    for id in given_rules {
        let rule = workspace.rule(id);
        let positions = misplaced_terminals(workspace.form, rule);
        if positions.is_empty() {
            continue;
        }
        let mut with_proxies = rule.clone();
        for at in positions {
            with_proxies.body[at] = proxies[&rule.body[at]].into();
        }
        workspace.add(with_proxies, Origin::WithProxies { of: id }, Some(id))?;
        workspace.remove(id);
        workspace.end_step(Event::UseProxies(id));
    }
    Ok(())
}

/// The positions in the body that hold a terminal where the form allows none.
fn misplaced_terminals(form: Form, rule: &Rule) -> Vec<usize> {
    // Both forms allow a terminal that stands alone, and Greibach's allows one in front.
    let may_begin_with_terminal = form == Form::Greibach || rule.body.len() == 1;
    let first = if may_begin_with_terminal { 1 } else { 0 };
    (first..rule.body.len()).filter(|&at| rule.body[at].is_terminal()).collect()
}

/// The terminals that get a proxy, in the order of their names.
fn terminals_with_proxy(workspace: &Workspace, rules: &[RuleId]) -> Vec<Symbol> {
    let mut misplaced = BTreeSet::new();
    let mut all = BTreeSet::new();
    for &id in rules {
        let rule = workspace.rule(id);
        for at in misplaced_terminals(workspace.form, rule) {
            misplaced.insert(rule.body[at]);
        }
        all.extend(rule.body.iter().copied().filter(|symbol| symbol.is_terminal()));
    }
    // Some books give every terminal a proxy, once any terminal needs one.
    let takes_all = workspace.convention.proxies_for_all
        && workspace.form != Form::Greibach
        && !misplaced.is_empty();
    let mut terminals = Vec::from_iter(if takes_all { all } else { misplaced });
    terminals.sort_by_key(|&terminal| workspace.symbols.name(terminal));
    terminals
}

/// Adds `Cₐ → a` as a step, and returns `Cₐ`.
fn add_proxy(workspace: &mut Workspace, terminal: Symbol) -> Result<Variable, Limit> {
    let proxy = match workspace.convention.proxy_name(workspace.symbols.name(terminal)) {
        Some(name) => workspace.symbols.fresh_variable(&name),
        None => workspace.numbered_variable(workspace.convention.proxy_letter),
    };
    workspace.add(Rule { head: proxy, body: vec![terminal] }, Origin::Proxy, None)?;
    workspace.end_step(Event::AddProxy);
    Ok(proxy)
}
