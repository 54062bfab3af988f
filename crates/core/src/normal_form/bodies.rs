//! The two passes that reshape bodies: variables for terminals, and splitting.

use super::convention::Tails;
use super::workspace::Workspace;
use super::{Event, Origin, RuleId};
use crate::grammar::{Form, Rule, Symbol, Variable};
use crate::limit::Limit;
use crate::names::subscripted;
use indexmap::IndexSet;
use rustc_hash::{FxBuildHasher, FxHashMap};

pub(super) fn replace_terminals(workspace: &mut Workspace) -> Result<(), Limit> {
    let kept = usize::from(workspace.form == Form::Greibach);
    let is_misplaced =
        |rule: &Rule, at: usize| rule.body.len() > 1 && at >= kept && rule.body[at].is_terminal();
    let live = workspace.live_rules();
    let misplaced = |id: &RuleId| {
        let rule = workspace.rule(*id);
        (0..rule.body.len()).filter(move |&at| is_misplaced(rule, at)).map(|at| rule.body[at])
    };
    let mut terminals: IndexSet<Symbol, FxBuildHasher> = live.iter().flat_map(misplaced).collect();
    let changing: Vec<RuleId> =
        live.iter().copied().filter(|id| misplaced(id).next().is_some()).collect();
    if workspace.convention.proxies_for_all && kept == 0 && !terminals.is_empty() {
        terminals.extend(
            live.iter()
                .flat_map(|&id| &workspace.rule(id).body)
                .filter(|symbol| symbol.is_terminal()),
        );
    }
    let mut terminals = Vec::from_iter(terminals);
    terminals.sort_by_key(|&terminal| workspace.symbols.name(terminal));
    let mut proxies = FxHashMap::default();
    for terminal in terminals {
        let head = match workspace.convention.proxy_name(workspace.symbols.name(terminal)) {
            Some(name) => workspace.symbols.fresh_variable(&name),
            None => workspace.numbered_variable(workspace.convention.proxy_letter),
        };
        proxies.insert(terminal, Symbol::Variable(head));
        workspace.add(Rule { head, body: vec![terminal] }, Origin::Proxy, None)?;
        workspace.step(Event::AddProxy);
    }
    for of in changing {
        let rule = workspace.rule(of);
        let replaced = |(at, symbol): (usize, &Symbol)| {
            if is_misplaced(rule, at) { proxies[symbol] } else { *symbol }
        };
        let new =
            Rule { head: rule.head, body: rule.body.iter().enumerate().map(replaced).collect() };
        workspace.add(new, Origin::WithProxies { of }, Some(of))?;
        workspace.remove(of);
        workspace.step(Event::UseProxies(of));
    }
    Ok(())
}

/// A longer body is split in one step: a symbol a step would write its rest again and again.
const LONGEST_PEELED: usize = 8;

pub(super) fn split(workspace: &mut Workspace) -> Result<(), Limit> {
    let mut shared: FxHashMap<Vec<Symbol>, Variable> = FxHashMap::default();
    let mut long_bodies_of: FxHashMap<Variable, usize> = FxHashMap::default();
    for given in workspace.live_rules() {
        let Rule { head: owner, body } = workspace.rule(given).clone();
        if body.len() <= 2 {
            continue;
        }
        let ordinal = *long_bodies_of.entry(owner).and_modify(|count| *count += 1).or_insert(1);
        let peels = body.len() <= LONGEST_PEELED;
        let shares = peels && matches!(workspace.convention.tails, Tails::Shared(_));
        let (mut of, mut head) = (given, owner);
        for at in 1..body.len() - 1 {
            let known = if shares { shared.get(&body[at..]).copied() } else { None };
            let tail = known.unwrap_or_else(|| tail_variable(workspace, owner, ordinal, at));
            let front = Rule { head, body: vec![body[at - 1], tail.into()] };
            let replaces = peels || at == 1;
            workspace.add(
                front,
                if replaces { Origin::Front { of } } else { Origin::Tail { of } },
                replaces.then_some(of),
            )?;
            let ends = at == body.len() - 2;
            let rest = match known {
                None if peels || ends => workspace.add(
                    Rule { head: tail, body: body[at..].to_vec() },
                    Origin::Tail { of },
                    None,
                )?,
                _ => None,
            };
            if peels || ends {
                workspace.remove(of);
                workspace.step(Event::Split(of));
            }
            if known.is_some() {
                break;
            }
            if shares {
                shared.insert(body[at..].to_vec(), tail);
            }
            (of, head) = (rest.unwrap_or(of), tail);
        }
    }
    Ok(())
}

fn tail_variable(
    workspace: &mut Workspace,
    owner: Variable,
    ordinal: usize,
    position: usize,
) -> Variable {
    match workspace.convention.tails {
        Tails::Numbered(letter) | Tails::Shared(letter) => workspace.numbered_variable(letter),
        Tails::AfterHead => {
            let owner = workspace.symbols.name(owner);
            if owner.trim_end_matches('\'').chars().count() > 1 {
                return workspace.numbered_variable("A");
            }
            let raised = subscripted("", ordinal).replace('_', "^");
            let name = subscripted(owner, position) + &raised;
            workspace.symbols.fresh_variable(&name)
        }
    }
}
