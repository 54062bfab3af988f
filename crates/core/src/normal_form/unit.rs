//! Removes unit rules: a variable takes the other bodies of all that it reaches by unit rules.

use super::workspace::Workspace;
use super::{Event, Origin, RuleId};
use crate::grammar::{Grammar, Rule, Variable};
use crate::limit::{Limit, UNIT_PAIRS};
use rustc_hash::{FxHashMap, FxHashSet};

/// A rule `A → B`.
#[derive(Clone, Copy)]
struct UnitRule {
    /// Its number in the grammar.
    number: usize,
    /// The `B`.
    target: Variable,
}

/// A variable that is reached by unit rules, with the two ends of a shortest chain of them.
#[derive(Clone, Copy)]
pub(super) struct Reached {
    pub variable: Variable,
    /// The number in the grammar of the chain's first rule.
    pub first_rule: usize,
    /// The number of its last rule, whose body is `variable`.
    pub last_rule: usize,
}

/// The unit rules of a grammar, as arrows between its variables.
pub(super) struct UnitGraph {
    by_head: Vec<Vec<UnitRule>>,
}

impl UnitGraph {
    pub fn new(grammar: &Grammar) -> UnitGraph {
        let mut by_head = vec![Vec::new(); grammar.variable_count()];
        for (number, rule) in grammar.rules.iter().enumerate() {
            if let Some(target) = rule.unit() {
                by_head[rule.head.index()].push(UnitRule { number, target });
            }
        }
        UnitGraph { by_head }
    }

    fn rules_of(&self, head: Variable) -> &[UnitRule] {
        &self.by_head[head.index()]
    }

    /// The other variables that `from` reaches, nearest first.
    pub fn closure(&self, from: Variable) -> Vec<Reached> {
        let mut seen = FxHashSet::from_iter([from]);
        let mut reached = Vec::new();
        for &UnitRule { number, target } in self.rules_of(from) {
            if seen.insert(target) {
                reached.push(Reached { variable: target, first_rule: number, last_rule: number });
            }
        }
        // `reached` is also the queue of the breadth-first search.
        let mut next = 0;
        while let Some(&Reached { variable, first_rule, .. }) = reached.get(next) {
            next += 1;
            for &UnitRule { number, target } in self.rules_of(variable) {
                if seen.insert(target) {
                    reached.push(Reached { variable: target, first_rule, last_rule: number });
                }
            }
        }
        reached
    }
}

/// The other variables that `from` derives by unit rules alone.
pub(crate) fn unit_closure(grammar: &Grammar, from: Variable) -> Vec<Variable> {
    let closure = UnitGraph::new(grammar).closure(from);
    closure.iter().map(|reached| reached.variable).collect()
}

/// First shows what each variable reaches by unit rules. Then each variable gets its copies of
/// bodies, and loses its unit rules.
pub(super) fn remove(workspace: &mut Workspace) -> Result<(), Limit> {
    let stage = workspace.current_stage();
    let graph = UnitGraph::new(&stage.before);
    let lines = stage.before.lines();
    let ids = stage.rule_ids.clone();
    let rules_by_head = stage.rule_ids_by_head();

    let mut pair_count = 0;
    let mut closures = Vec::new();
    for (head, _) in lines {
        if graph.rules_of(head).is_empty() {
            continue;
        }
        let closure = graph.closure(head);
        pair_count += closure.len();
        UNIT_PAIRS.check(pair_count)?;
        let reaches = closure.iter().map(|reached| reached.variable).collect();
        workspace.end_step(Event::UnitClosure { variable: head, reaches });
        closures.push((head, closure));
    }

    for (head, closure) in closures {
        // A copy is shown after the unit rule that begins its chain, behind the earlier copies for
        // that rule. So each unit rule has an anchor: the rule after which its next copy goes.
        let mut anchors: FxHashMap<RuleId, RuleId> = FxHashMap::default();
        for reached in closure {
            let via = ids[reached.first_rule];
            let anchor = anchors.entry(via).or_insert(via);
            let originals = &rules_by_head[reached.variable.index()];
            *anchor = copy_bodies(workspace, originals, via, *anchor)?;
        }
        // The head has every body that it could reach, so the language stays the same at each step.
        for unit_rule in graph.rules_of(head) {
            let id = ids[unit_rule.number];
            workspace.remove(id);
            workspace.end_step(Event::DropUnitRule(id));
        }
    }
    Ok(())
}

/// Gives the head of the unit rule `via` the bodies of `originals`, other than single variables.
/// The copies are shown after the rule `anchor`. Returns the last copy, or `anchor` if none was
/// new.
fn copy_bodies(
    workspace: &mut Workspace,
    originals: &[RuleId],
    via: RuleId,
    mut anchor: RuleId,
) -> Result<RuleId, Limit> {
    let head = workspace.rule(via).head;
    for &of in originals {
        let original = workspace.rule(of);
        if original.unit().is_some() {
            continue;
        }
        let copy = Rule { head, body: original.body.clone() };
        if let Some(id) = workspace.add(copy, Origin::Copy { of, via }, Some(anchor))? {
            workspace.end_step(Event::CopyBody);
            anchor = id;
        }
    }
    Ok(anchor)
}
