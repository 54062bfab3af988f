//! Says why a pass gives a rule that the student lacks, or does not give one that the student has.

use crate::grammar::{Grammar, Marking, Property, Rule, Symbol};
use crate::normal_form::{Pass, unit_closure};
use crate::say;
use crate::text::{Text, Tone};

/// The symbols that must be left out of `body` to get `variant`, if that can be done.
fn left_out(body: &[Symbol], variant: &[Symbol]) -> Option<Vec<Symbol>> {
    let mut wanted = variant.iter().peekable();
    let mut dropped = Vec::new();
    for symbol in body {
        if wanted.next_if_eq(&symbol).is_none() && !dropped.contains(symbol) {
            dropped.push(*symbol);
        }
    }
    wanted.peek().is_none().then_some(dropped)
}

/// The rules of `before` of which `rule` is a shorter variant, with what it leaves out.
fn originals<'a>(
    before: &'a Grammar,
    rule: &'a Rule,
) -> impl Iterator<Item = (&'a Rule, Vec<Symbol>)> {
    let own = before.rules.iter().filter(|original| original.head == rule.head);
    own.filter_map(|original| Some((original, left_out(&original.body, &rule.body)?)))
}

fn can_vanish(symbol: Symbol, nullable: &Marking) -> bool {
    symbol.variable().is_some_and(|variable| nullable.has(variable))
}

/// `before` is the grammar that the pass starts from, and the pass gives `rule`.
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

fn missing_variant(before: &Grammar, rule: &Rule) -> Option<Text> {
    let nullable = Marking::new(before, Property::Nullable);
    let (original, dropped) = originals(before, rule)
        .find(|(_, dropped)| dropped.iter().all(|&symbol| can_vanish(symbol, &nullable)))?;
    Some(say!(
        "{} also needs {}, as {} {} nullable.",
        before.show_rule(original),
        before.show_form(&rule.body).toned(Tone::No),
        Text::list(dropped.iter().map(|&symbol| before.show(symbol)), "and"),
        if dropped.len() > 1 { "are" } else { "is" }
    ))
}

fn missing_copy(before: &Grammar, rule: &Rule) -> Option<Text> {
    let mut originals = unit_closure(before, rule.head)
        .into_iter()
        .map(|head| Rule { head, body: rule.body.clone() });
    let original = originals.find(|original| before.rules.contains(original))?;
    Some(say!(
        "{} also needs {}, as it derives {} by unit rules, and {}.",
        before.show(rule.head),
        before.show_form(&rule.body).toned(Tone::No),
        before.show(original.head),
        before.show_rule(&original)
    ))
}

/// The pass does not give `rule`.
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

fn wrong_variant(before: &Grammar, rule: &Rule) -> Option<Text> {
    let nullable = Marking::new(before, Property::Nullable);
    // The original that needs the fewest symbols to vanish which cannot.
    let stubborn = |dropped: &[Symbol]| {
        dropped.iter().filter(|&&symbol| !can_vanish(symbol, &nullable)).count()
    };
    let (original, dropped) = originals(before, rule)
        .min_by_key(|(original, dropped)| (stubborn(dropped), original.body.len()))?;
    let symbol = dropped.into_iter().find(|&symbol| !can_vanish(symbol, &nullable))?;
    Some(say!(
        "{} leaves {} out of {}, but {} is {}.",
        before.show_rule(rule).toned(Tone::No),
        before.show(symbol),
        before.show_rule(original),
        before.show(symbol),
        if symbol.is_terminal() { "a terminal" } else { "not nullable" }
    ))
}

fn wrong_copy(before: &Grammar, rule: &Rule) -> Option<Text> {
    let reached = unit_closure(before, rule.head);
    let is_out_of_reach = |other: &&Rule| other.head != rule.head && !reached.contains(&other.head);
    let original =
        before.rules.iter().filter(is_out_of_reach).find(|other| other.body == rule.body)?;
    Some(say!(
        "{} takes a body of {}, but {} does not derive {} by unit rules.",
        before.show_rule(rule).toned(Tone::No),
        before.show(original.head),
        before.show(rule.head),
        before.show(original.head)
    ))
}
