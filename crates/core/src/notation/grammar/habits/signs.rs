//! Habits (ways of writing that a text may follow) by which a sign is punctuation, and no terminal.
//! `bar`, `full_stop`, `separator` and `dollars` each propose one if the text shows signs of it.

use super::baseline::Baseline;
use super::habit::{Evidence, Habit};
use crate::grammar::{Grammar, Rule};
use crate::notation::grammar::outline::Outline;
use crate::notation::span::Span;
use crate::notation::token::{Token, span_of, spells, words};

/// Telling lists from separators compares each rule with each, so larger grammars are left alone.
const MOST_RULES: usize = 1_000;

/// The habit of writing `sign` between alternatives, as in `S → a / b`.
pub(super) fn bar(sign: &str, baseline: &Baseline) -> Option<Habit> {
    let evidence = evidence_for_bar(sign, baseline)?;
    let span = first_unsettled(sign, baseline.outline)?;
    Some(Habit::of_sign(evidence, "bar", sign, span, "the bar between alternatives"))
}

/// A `/` is a likely bar in a text without bars and arithmetic. Anything else is tried only if the
/// present reading has faults.
fn evidence_for_bar(sign: &str, baseline: &Baseline) -> Option<Evidence> {
    let has_bars = baseline.outline.has_bars();
    let has_arithmetic = ["+", "*", "-"].iter().any(|operator| baseline.has_terminal(operator));
    if sign == "/" && !has_bars && !has_arithmetic {
        return Some(Evidence::Fair);
    }
    if !baseline.is_faulty {
        return None;
    }
    match sign {
        "/" => Some(Evidence::Possible),
        _ if has_bars || baseline.has_rule_for(sign) => None,
        "," if has_pair(baseline.outline, |left, right| left.is(',') && right.is_space()) => {
            Some(Evidence::Possible)
        }
        "\\" | "or" => Some(Evidence::Possible),
        _ => Some(Evidence::Remote),
    }
}

/// The habit of ending with a full stop: the only dot in the bodies is glued to the end of the last
/// one.
pub(super) fn full_stop(baseline: &Baseline) -> Option<Habit> {
    let first_dot = first_unsettled(".", baseline.outline)?;
    let [.., before, last] = baseline.outline.alternatives().last()? else { return None };
    if last.span != first_dot || before.is_space() {
        return None;
    }
    Some(Habit::of_sign(Evidence::Strong, "stop", ".", first_dot, "the end of the rule"))
}

/// The habit of writing `sign` between every two symbols and nowhere else, as in `S → a, S, b`.
pub(super) fn separator(sign: &str, baseline: &Baseline) -> Option<Habit> {
    let span = first_unsettled(sign, baseline.outline)?;
    let evidence = evidence_for_separator(sign, baseline)?;
    Some(Habit::of_sign(evidence, "separator", sign, span, "a separator between symbols"))
}

/// The more often the sign separates, the stronger the evidence. Bodies that are lists give none.
fn evidence_for_separator(sign: &str, baseline: &Baseline) -> Option<Evidence> {
    let grammar = baseline.grammar;
    let rules = grammar.rules();
    if rules.len() > MOST_RULES || !rules.iter().all(|rule| is_separated_by(sign, rule, grammar)) {
        return None;
    }
    // Where terminals are quoted, a bare sign is none.
    if baseline.outline.has_quoted_words {
        return Some(Evidence::Strong);
    }
    if rules.iter().all(|rule| rule.body.len() < 3 || is_list(rule, grammar)) {
        return None;
    }
    let long_bodies = rules.iter().filter(|rule| rule.body.len() > 1).count();
    match baseline.bare_occurrences(sign).count() {
        3.. if sign != "." && long_bodies > 1 => Some(Evidence::Strong),
        2.. => Some(Evidence::Fair),
        _ => None,
    }
}

/// Whether `sign` is every second symbol of the body, and neither its first nor its last.
fn is_separated_by(sign: &str, rule: &Rule, grammar: &Grammar) -> bool {
    let is_sign = |at: usize| grammar.name(rule.body[at]) == sign;
    let length = rule.body.len();
    let alternates = (0..length).all(|at| is_sign(at) == (at % 2 == 1));
    alternates && (length == 0 || !is_sign(length - 1))
}

/// Whether the rule is the recursive one of a list like `L → L,a | a`, whose commas are terminals.
/// With `L → ε` it is not, as its words could then begin or end with a comma.
fn is_list(rule: &Rule, grammar: &Grammar) -> bool {
    let is_empty_sibling = |sibling: &Rule| sibling.head == rule.head && sibling.body.is_empty();
    rule.body.len() == 3
        && rule.body.contains(&rule.head.into())
        && !grammar.rules().iter().any(is_empty_sibling)
}

/// The habit of writing bodies like `$aSb$`, which is LaTeX without any command.
pub(super) fn dollars(baseline: &Baseline) -> Option<Habit> {
    let outline = baseline.outline;
    let span = first_unsettled("$", outline)?;
    let is_paired = |body: &[Token]| body.iter().filter(|token| token.is('$')).count() % 2 == 0;
    let has_empty_formula = has_pair(outline, |left, right| left.is('$') && right.is('$'));
    if !outline.alternatives().all(is_paired) || has_empty_formula {
        return None;
    }
    Some(Habit::of_sign(Evidence::Open, "separator", "$", span, "LaTeX's mark for mathematics"))
}

/// Where `sign` first stands in a body, unless a directive says what it is. One made of letters
/// must stand between gaps.
fn first_unsettled(sign: &str, outline: &Outline) -> Option<Span> {
    if outline.directives.settles(sign) {
        return None;
    }
    let is_sign = |tokens: &&[Token]| spells(tokens, sign);
    let found = if sign.starts_with(char::is_alphabetic) {
        outline.alternatives().flat_map(words).find(is_sign)
    } else {
        outline.alternatives().flat_map(|body| body.chunks(1)).find(is_sign)
    };
    found.map(span_of)
}

/// Whether two neighbouring tokens of some body pass the test.
fn has_pair(outline: &Outline, test: impl Fn(&Token, &Token) -> bool) -> bool {
    let mut pairs = outline.alternatives().flat_map(|body| body.windows(2));
    pairs.any(|pair| matches!(pair, [left, right] if test(left, right)))
}
