//! Says why a pass gives a rule that the student lacks, or does not give one that the student has.
//!
//! A pass is one stage of a conversion to normal form, such as removing unit rules.

use crate::grammar::{Grammar, Marking, Property, Rule, Symbol};
use crate::normal_form::{Pass, unit_closure};
use crate::say;
use crate::text::{Text, Tone};

/// The distinct symbols that must be left out of `body` to get `variant`, if that can be done.
fn left_out(body: &[Symbol], variant: &[Symbol]) -> Option<Vec<Symbol>> {
    let mut unmatched = variant;
    let mut dropped = Vec::new();
    for &symbol in body {
        if let Some(rest) = unmatched.strip_prefix(&[symbol]) {
            unmatched = rest;
        } else if !dropped.contains(&symbol) {
            dropped.push(symbol);
        }
    }
    if unmatched.is_empty() { Some(dropped) } else { None }
}

/// A rule from which a shorter one can be made.
struct Original<'a> {
    rule: &'a Rule,
    /// The symbols that the shorter one leaves out.
    dropped: Vec<Symbol>,
}

impl Original<'_> {
    /// The symbols that are left out although they cannot vanish.
    fn wrongly_dropped(&self, nullable: &Marking) -> Vec<Symbol> {
        self.dropped.iter().copied().filter(|&symbol| !can_vanish(symbol, nullable)).collect()
    }
}

/// The rules of `before` from which `variant` can be made by leaving out symbols.
fn originals<'a>(before: &'a Grammar, variant: &'a Rule) -> impl Iterator<Item = Original<'a>> {
    let with_same_head = before.rules.iter().filter(|rule| rule.head == variant.head);
    with_same_head.filter_map(|rule| {
        let dropped = left_out(&rule.body, &variant.body)?;
        Some(Original { rule, dropped })
    })
}

fn can_vanish(symbol: Symbol, nullable: &Marking) -> bool {
    symbol.variable().is_some_and(|variable| nullable.has(variable))
}

/// Why the pass, which starts from `before`, gives a rule that the student lacks.
pub(super) fn missing(pass: Pass, before: &Grammar, rule: &Rule) -> Text {
    let shown = before.show_rule(rule).toned(Tone::No);
    if before.rules.contains(rule) {
        return say!("{} is gone, but this pass keeps it.", shown);
    }
    let reason = match pass {
        Pass::EmptyRules => missing_variant(before, rule),
        Pass::UnitRules => missing_copy(before, rule),
        _ => None,
    };
    reason.unwrap_or_else(|| say!("This pass also gives {}.", shown))
}

/// Explains a missing `rule` as a rule of `before` with some nullable variables left out; `None` if
/// it is no such thing.
fn missing_variant(before: &Grammar, rule: &Rule) -> Option<Text> {
    let nullable = Marking::new(before, Property::Nullable);
    let Original { rule: original, dropped } =
        originals(before, rule).find(|original| original.wrongly_dropped(&nullable).is_empty())?;
    let verb = if dropped.len() > 1 { "are" } else { "is" };
    Some(say!(
        "{} also needs {}, as {} {} nullable.",
        before.show_rule(original),
        before.show_form(&rule.body).toned(Tone::No),
        Text::list(dropped.iter().map(|&symbol| before.show(symbol)), "and"),
        verb
    ))
}

/// Explains a missing `rule` by a variable that has the same body, and that its head reaches by
/// unit rules; `None` if there is none.
fn missing_copy(before: &Grammar, rule: &Rule) -> Option<Text> {
    let reached = unit_closure(before, rule.head);
    let mut candidates = reached.into_iter().map(|head| Rule { head, body: rule.body.clone() });
    let original = candidates.find(|candidate| before.rules.contains(candidate))?;
    Some(say!(
        "{} also needs {}, as it derives {} by unit rules, and {}.",
        before.show(rule.head),
        before.show_form(&rule.body).toned(Tone::No),
        before.show(original.head),
        before.show_rule(&original)
    ))
}

/// Why the pass, which starts from `before`, does not give a rule that the student has.
pub(super) fn extra(pass: Pass, before: &Grammar, rule: &Rule) -> Text {
    let reason = match pass {
        Pass::EmptyRules => wrong_variant(before, rule),
        Pass::UnitRules => wrong_copy(before, rule),
        _ => None,
    };
    reason.unwrap_or_else(|| {
        say!("{} does not come out of this pass.", before.show_rule(rule).toned(Tone::No))
    })
}

/// Explains an extra `rule` as a rule of `before` with a symbol left out that cannot vanish; `None`
/// if it is no such thing.
fn wrong_variant(before: &Grammar, rule: &Rule) -> Option<Text> {
    let nullable = Marking::new(before, Property::Nullable);
    // The student most likely started from the rule that takes the fewest mistakes.
    let original = originals(before, rule).min_by_key(|original| {
        (original.wrongly_dropped(&nullable).len(), original.rule.body.len())
    })?;
    let symbol = *original.wrongly_dropped(&nullable).first()?;
    let what = if symbol.is_terminal() { "a terminal" } else { "not nullable" };
    Some(say!(
        "{} leaves {} out of {}, but {} is {}.",
        before.show_rule(rule).toned(Tone::No),
        before.show(symbol),
        before.show_rule(original.rule),
        before.show(symbol),
        what
    ))
}

/// Explains an extra `rule` as a body taken from a variable that its head does not reach by unit
/// rules; `None` if there is no such variable.
fn wrong_copy(before: &Grammar, rule: &Rule) -> Option<Text> {
    let reached = unit_closure(before, rule.head);
    let original = before.rules.iter().find(|original| {
        let is_in_reach = original.head == rule.head || reached.contains(&original.head);
        !is_in_reach && original.body == rule.body
    })?;
    Some(say!(
        "{} takes a body of {}, but {} does not derive {} by unit rules.",
        before.show_rule(rule).toned(Tone::No),
        before.show(original.head),
        before.show(rule.head),
        before.show(original.head)
    ))
}
