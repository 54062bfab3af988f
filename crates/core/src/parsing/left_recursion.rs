//! The removal of left recursion, which brings a grammar nearer to LL(1).

use crate::construction::{Construction, GrammarDraft};
use crate::device::Device;
use crate::grammar::{Grammar, Marking, Property, Rule, Symbol, Variable};
use crate::graph::components;
use crate::limit::{Limit, PARSER_SYMBOLS};
use crate::normal_form::{Convention, Conversion, Pass};
use crate::say;
use crate::text::{Text, Tone};

/// The phase of the steps that change rules.
const PHASE: &str = "Left recursion";

/// The result has the same words, and no variable that can begin with itself.
pub fn remove_left_recursion(grammar: &Grammar) -> Result<Construction, Limit> {
    PARSER_SYMBOLS.check_size(grammar.size() as u64)?;
    let variables = left_recursive_groups(grammar).concat();
    if variables.is_empty() {
        let idea =
            say!("No variable can begin with itself, so there is no left recursion to remove.");
        let unchanged = GrammarDraft::of(grammar)?.into_stage(Vec::new());
        return Ok(Construction::new(idea, Vec::new(), unchanged));
    }
    let pronoun = if variables.len() == 1 { "itself" } else { "themselves" };
    let idea = say!(
        "{} can begin with {}. A parser that works from the top would go round for ever.",
        grammar.show_list(variables).toned(Tone::Accent),
        pronoun
    );

    // Paull's method is sure to work only without ε-rules and cycles of unit rules. But it mostly
    // works with them too, so they are removed only if it fails.
    let mut draft = paulls_method(grammar)?;
    let mut earlier_stages = Vec::new();
    if !left_recursive_groups(&current_grammar(&draft)).is_empty() {
        let prepared = without_empty_and_unit_rules(grammar)?;
        let inputs = vec![("Grammar".to_owned(), Device::Grammar(grammar.clone()))];
        earlier_stages.push(preparation_step(&prepared)?.into_stage(inputs));
        draft = paulls_method(&prepared)?;
    }
    let result = say!(
        "No variable can begin with itself any more. The words are the same, but the trees are \
         not."
    );
    draft.step("Result", result, Vec::new());
    Ok(Construction::new(idea, earlier_stages, draft.into_stage(Vec::new())))
}

/// The grammar after all of the draft's steps so far.
fn current_grammar(draft: &GrammarDraft) -> Grammar {
    draft.grammar_after(usize::MAX)
}

fn without_empty_and_unit_rules(grammar: &Grammar) -> Result<Grammar, Limit> {
    let mut convention = Convention::default();
    convention.passes = vec![Pass::NewStart, Pass::EmptyRules, Pass::UnitRules];
    Ok(Conversion::chomsky(grammar, &convention)?.result().clone())
}

/// A draft whose one step shows the prepared grammar.
fn preparation_step(prepared: &Grammar) -> Result<GrammarDraft, Limit> {
    let mut draft = GrammarDraft::new(prepared.clone());
    for rule in &prepared.rules {
        draft.add(rule.clone(), Tone::Plain)?;
    }
    let sentence = say!(
        "Here ε-rules or unit rules hide some of the recursion. So they are removed first, as for \
         Chomsky normal form."
    );
    draft.step("Prepare", sentence, Vec::new());
    Ok(draft)
}

/// For each variable, the indices of its left corners: the variables that come first in one of its
/// bodies, or come after nullable ones only.
fn left_corners(grammar: &Grammar) -> Vec<Vec<usize>> {
    let nullable = Marking::new(grammar, Property::Nullable);
    let mut corners = vec![Vec::new(); grammar.variable_count()];
    for rule in &grammar.rules {
        for symbol in &rule.body {
            let Some(variable) = symbol.variable() else { break };
            corners[rule.head.index()].push(variable.index());
            if !nullable.has(variable) {
                break;
            }
        }
    }
    corners
}

/// The groups of variables that can begin with each other, and so with themselves. Within a group
/// they are in the order in which the grammar is printed.
fn left_recursive_groups(grammar: &Grammar) -> Vec<Vec<Variable>> {
    let corners = left_corners(grammar);
    let component_of = components(&corners);
    let mut groups: Vec<Vec<Variable>> = Vec::new();
    for (head, _) in grammar.lines() {
        let component = component_of[head.index()];
        let is_on_cycle =
            corners[head.index()].iter().any(|&corner| component_of[corner] == component);
        if !is_on_cycle {
            continue;
        }
        match groups.iter_mut().find(|group| component_of[group[0].index()] == component) {
            Some(group) => group.push(head),
            None => groups.push(vec![head]),
        }
    }
    groups
}

/// Removes useless rules, and then takes the variables of each left-recursive group in turn: it
/// substitutes the group's earlier variables at the front of the bodies, and removes the direct
/// recursion. A variable of another group cannot lead back, so it is not substituted.
fn paulls_method(grammar: &Grammar) -> Result<GrammarDraft, Limit> {
    let mut draft = GrammarDraft::of(grammar)?;
    draft.prune();
    for group in left_recursive_groups(&current_grammar(&draft)) {
        for (rank, &head) in group.iter().enumerate() {
            for &earlier in &group[..rank] {
                substitute(&mut draft, head, earlier)?;
            }
            remove_loop(&mut draft, head)?;
            remove_direct_recursion(&mut draft, head)?;
        }
    }
    Ok(draft)
}

fn begins_with(rule: &Rule, variable: Variable) -> bool {
    rule.body.first() == Some(&variable.into())
}

/// The rule whose body is `front` and then `back`.
fn joined_rule(head: Variable, front: &[Symbol], back: &[Symbol]) -> Rule {
    Rule { head, body: [front, back].concat() }
}

/// Where a body of `head` begins with `earlier`, that is replaced by each of its bodies.
fn substitute(draft: &mut GrammarDraft, head: Variable, earlier: Variable) -> Result<(), Limit> {
    for (id, rule) in draft.rules_of(head) {
        if !begins_with(&rule, earlier) {
            continue;
        }
        let mut replacements = Vec::new();
        for (_, earlier_rule) in draft.rules_of(earlier) {
            replacements.push(joined_rule(head, &earlier_rule.body, &rule.body[1..]));
        }
        draft.replace(id, replacements)?;
        PARSER_SYMBOLS.check(draft.history().entries().len())?;
        let earlier_name = draft.symbols.show(earlier);
        let sentence = say!(
            "{} can lead back to {} by way of {}. So {} is replaced by each of its bodies.",
            draft.symbols.show_rule(&rule).toned(Tone::Accent),
            draft.symbols.show(head),
            &earlier_name,
            &earlier_name
        );
        draft.step(PHASE, sentence, Vec::new());
    }
    Ok(())
}

/// Removes `A → A`, if there is such a rule.
fn remove_loop(draft: &mut GrammarDraft, head: Variable) -> Result<(), Limit> {
    let rules = draft.rules_of(head);
    if let Some((id, rule)) = rules.into_iter().find(|(_, rule)| rule.unit() == Some(head)) {
        draft.replace(id, Vec::new())?;
        let sentence = say!("{} changes nothing, so it goes.", draft.symbols.show_rule(&rule));
        draft.step(PHASE, sentence, Vec::new());
    }
    Ok(())
}

/// `A → Aα | β` becomes `A → βA′` and `A′ → αA′ | ε`.
fn remove_direct_recursion(draft: &mut GrammarDraft, head: Variable) -> Result<(), Limit> {
    let (recursive_rules, base_rules): (Vec<_>, Vec<_>) =
        draft.rules_of(head).into_iter().partition(|(_, rule)| begins_with(rule, head));
    if recursive_rules.is_empty() {
        return Ok(());
    }
    let head_name = draft.symbols.show(head);
    let helper = draft.symbols.fresh_variable(&head_name.to_string());
    let helper_name = draft.symbols.show(helper).toned(Tone::Yes);

    let tails = recursive_rules.iter().map(|(_, rule)| &rule.body[1..]);
    let shown_tails = show_alternatives(draft, tails, Tone::Right);
    for (id, rule) in &recursive_rules {
        draft.replace(*id, vec![joined_rule(helper, &rule.body[1..], &[helper.into()])])?;
    }
    draft.add(Rule { head: helper, body: Vec::new() }, Tone::Plain)?;
    let sentence = say!(
        "{} begins with itself only to add {}, any number of times. A new {} does that from left \
         to right.",
        &head_name,
        shown_tails,
        &helper_name
    );
    draft.step(PHASE, sentence, Vec::new());

    for (id, rule) in &base_rules {
        draft.replace(*id, vec![joined_rule(head, &rule.body, &[helper.into()])])?;
    }
    let bases = base_rules.iter().map(|(_, rule)| &rule.body[..]);
    let sentence = say!(
        "In the end {} must begin with {}, and {} adds the rest.",
        head_name,
        show_alternatives(draft, bases, Tone::Left),
        helper_name
    );
    draft.step(PHASE, sentence, Vec::new());
    Ok(())
}

/// `α, β or γ`.
fn show_alternatives<'a>(
    draft: &GrammarDraft,
    forms: impl Iterator<Item = &'a [Symbol]>,
    tone: Tone,
) -> Text {
    Text::list(forms.map(|form| draft.symbols.show_form(form).toned(tone)), "or")
}
