//! Removes ε-rules: every rule gets a variant for each way of leaving out nullable variables.

use super::workspace::Workspace;
use super::{EmptyWord, Event, Origin, RuleId};
use crate::grammar::{Marking, Property, Rule, Symbol, Variable};
use crate::limit::{Limit, RULE_SYMBOLS};
use rustc_hash::{FxHashMap, FxHashSet};
use std::collections::VecDeque;

pub(super) fn remove(workspace: &mut Workspace) -> Result<(), Limit> {
    workspace.current_stage().vanishes_by = vec![None; workspace.symbols.variable_count()];
    if workspace.convention.one_at_a_time {
        remove_one_at_a_time(workspace)
    } else {
        remove_all_at_once(workspace)
    }
}

/// Finds all nullable variables, adds all variants, and then removes the ε-rules.
fn remove_all_at_once(workspace: &mut Workspace) -> Result<(), Limit> {
    let nullable = Marking::new(&workspace.current_stage().before, Property::Nullable);
    if nullable.order().is_empty() {
        return Ok(());
    }
    workspace.trace_marking(&nullable);
    let stage = workspace.current_stage();
    // Kept for folding trees back: the rule that shows each variable to be nullable.
    for &(variable, _) in nullable.order() {
        stage.vanishes_by[variable.index()] =
            nullable.witness(variable).map(|rule| stage.rule_ids[rule]);
    }

    let start = workspace.symbols.start;
    let keeps_empty_word = workspace.convention.empty_word != EmptyWord::Drop;
    for id in workspace.live_rules() {
        let mut variants = variants_of(workspace, id, |variable| nullable.has(variable))?;
        let may_get_empty_rule = keeps_empty_word && workspace.rule(id).head == start;
        if !may_get_empty_rule {
            variants.retain(|variant| !variant.body.is_empty());
        }
        add_variants(workspace, id, variants)?;
    }

    if nullable.has(start) {
        provide_for_empty_word(workspace)?;
    }
    for id in workspace.live_rules() {
        if workspace.rule(id).body.is_empty() {
            keep_or_drop(workspace, id);
        }
    }
    Ok(())
}

/// What the removal of one ε-rule at a time knows of the rules so far.
#[derive(Default)]
struct Agenda {
    /// The ε-rules whose turn is yet to come.
    empty_rules: VecDeque<RuleId>,
    /// For each variable, the rules whose bodies hold it.
    uses: FxHashMap<Variable, Vec<RuleId>>,
}

impl Agenda {
    fn note(&mut self, id: RuleId, rule: &Rule) {
        if rule.body.is_empty() {
            self.empty_rules.push_back(id);
        }
        let variables: FxHashSet<Variable> = rule.variables().collect();
        for variable in variables {
            self.uses.entry(variable).or_default().push(id);
        }
    }
}

/// Takes an ε-rule, adds the variants without its head, and removes it. A variant can be a new
/// ε-rule, which waits for its turn.
fn remove_one_at_a_time(workspace: &mut Workspace) -> Result<(), Limit> {
    let mut agenda = Agenda::default();
    for id in workspace.live_rules() {
        agenda.note(id, workspace.rule(id));
    }
    // The variables whose ε-rule has had its turn.
    let mut treated = FxHashSet::default();
    while let Some(empty_rule) = agenda.empty_rules.pop_front() {
        let vanishing = workspace.rule(empty_rule).head;
        treated.insert(vanishing);
        workspace.current_stage().vanishes_by[vanishing.index()] = Some(empty_rule);

        let uses = agenda.uses.get(&vanishing).cloned().unwrap_or_default();
        if !uses.is_empty() {
            workspace.end_step(Event::TakeOn(empty_rule));
        }
        for id in uses {
            let mut variants = variants_of(workspace, id, |variable| variable == vanishing)?;
            // An ε-rule that has been removed is not brought back, or this would never end.
            if treated.contains(&workspace.rule(id).head) {
                variants.retain(|variant| !variant.body.is_empty());
            }
            for added in add_variants(workspace, id, variants)? {
                agenda.note(added, workspace.rule(added));
            }
        }

        if vanishing == workspace.symbols.start {
            provide_for_empty_word(workspace)?;
        }
        keep_or_drop(workspace, empty_rule);
    }
    Ok(())
}

/// Does what the convention asks for when the start variable is nullable.
fn provide_for_empty_word(workspace: &mut Workspace) -> Result<(), Limit> {
    match workspace.convention.empty_word {
        EmptyWord::Drop => workspace.drops_empty_word = true,
        EmptyWord::KeepOnNewStart if !workspace.has_new_start() => {
            let old = workspace.symbols.start;
            if let Some(start_rule) = workspace.add_new_start()? {
                // `S₀ → ε` is the variant of `S₀ → S` without its one symbol.
                let empty_rule = Rule { head: workspace.symbols.start, body: Vec::new() };
                let origin = Origin::Variant { of: start_rule, dropped: vec![0] };
                workspace.add(empty_rule, origin, None)?;
                workspace.end_step(Event::NewStart { old, takes_over_empty_word: true });
            }
        }
        EmptyWord::KeepOnNewStart | EmptyWord::Keep => {}
    }
    Ok(())
}

/// Only the start variable keeps its ε-rule, and only if ε is to stay in the language.
fn keep_or_drop(workspace: &mut Workspace, empty_rule: RuleId) {
    if workspace.rule(empty_rule).head == workspace.symbols.start && !workspace.drops_empty_word {
        workspace.end_step(Event::KeepEmptyRule(empty_rule));
    } else {
        workspace.remove(empty_rule);
        workspace.end_step(Event::DropEmptyRule(empty_rule));
    }
}

/// A body with some nullable variables left out.
#[derive(Clone, Default)]
struct Variant {
    body: Vec<Symbol>,
    /// The positions of those variables in the full body.
    dropped: Vec<usize>,
}

/// Work is counted towards a limit. Appending one symbol is a unit, and so is copying this many.
const COPIES_PER_UNIT_OF_WORK: usize = 8;

/// The distinct variants of a rule, without the rule itself. They are built from left to right, and
/// equal ones are merged as they arise, so `AAA…A` has linearly many, not exponentially.
fn variants_of(
    workspace: &Workspace,
    id: RuleId,
    is_nullable: impl Fn(Variable) -> bool,
) -> Result<Vec<Variant>, Limit> {
    let mut variants = vec![Variant::default()];
    let mut work = 0;
    for (at, &symbol) in workspace.rule(id).body.iter().enumerate() {
        let can_vanish = symbol.variable().is_some_and(&is_nullable);
        // Each variant so far goes on with the symbol, and if that can vanish, also without it.
        let mut without_symbol = if can_vanish { variants.clone() } else { Vec::new() };
        work += without_symbol.len() * at / COPIES_PER_UNIT_OF_WORK + variants.len();
        RULE_SYMBOLS.check(work)?;

        for variant in &mut variants {
            variant.body.push(symbol);
        }
        if can_vanish {
            let known: FxHashSet<&Vec<Symbol>> =
                variants.iter().map(|variant| &variant.body).collect();
            without_symbol.retain(|variant| !known.contains(&variant.body));
            for mut variant in without_symbol {
                variant.dropped.push(at);
                variants.push(variant);
            }
            workspace.rule_limit.check(variants.len())?;
        }
    }
    // The first has kept every symbol, so it is the rule itself.
    variants.remove(0);
    Ok(variants)
}

/// Adds those variants of the rule `of` that are new, one a step, and returns them.
fn add_variants(
    workspace: &mut Workspace,
    of: RuleId,
    variants: Vec<Variant>,
) -> Result<Vec<RuleId>, Limit> {
    let head = workspace.rule(of).head;
    let mut added = Vec::new();
    let mut previous = of;
    for Variant { body, dropped } in variants {
        // The variants are shown after their rule, but an ε-rule comes last of all.
        let anchor = if body.is_empty() { None } else { Some(previous) };
        let origin = Origin::Variant { of, dropped };
        if let Some(id) = workspace.add(Rule { head, body }, origin, anchor)? {
            workspace.end_step(Event::AddVariant);
            added.push(id);
            previous = id;
        }
    }
    Ok(added)
}
