//! Makes the symbols of an answer those of its problem, where they differ only in spelling.

use super::context::{Context, Heads};
use crate::grammar::{Grammar, Rule, Symbol, Variable};
use crate::names::NameParts;
use crate::notation::guess::{Guess, Guessed, may_stand_for_empty, respelled};
use indexmap::IndexMap;
use rustc_hash::{FxBuildHasher, FxHashSet};

/// No sign for ε is cut into more symbols.
const LONGEST_SIGN: usize = 12;
/// They are ε to some, but are far more often a forgotten variable or a wrong digit.
const WEAK_SIGNS: [&str; 3] = ["E", "0", "1"];

/// The grammar with its terminals cut as the alphabet cuts them. A capital without rules is a
/// terminal if the alphabet has it.
pub(super) fn fitted(answer: &Grammar, context: &Context) -> Grammar {
    let heads = Heads::of(answer);
    let is_terminal = |&symbol: &Symbol| {
        let name = answer.name(symbol);
        let is_open = !heads.contains(symbol) && !context.stated.declares_variable(name);
        let is_given_variable =
            context.question.is_some_and(|question| question.find_variable(name).is_some());
        symbol.is_terminal() || is_open && !is_given_variable && context.alphabet.contains(name)
    };
    let mut grammar = Grammar::new(answer.name(answer.start));
    for variable in answer.variables().filter(|&variable| !is_terminal(&variable.into())) {
        grammar.intern_variable(answer.name(variable));
    }
    let mut rules = Vec::new();
    for rule in &answer.rules {
        let mut body = Vec::new();
        for run in rule.body.chunk_by(|left, right| is_terminal(left) && is_terminal(right)) {
            let names: Vec<&str> = run.iter().map(|&symbol| answer.name(symbol)).collect();
            if !is_terminal(&run[0]) {
                body.push(grammar.intern_variable(names[0]).into());
                continue;
            }
            for name in respelled(&names, context.alphabet) {
                body.push(grammar.intern_terminal(&name).into());
            }
        }
        rules.push(Rule { head: grammar.intern_variable(answer.name(rule.head)), body });
    }
    grammar.rules = without_repeats(rules);
    match context.question {
        Some(question) => with_spellings_merged(&grammar, question),
        None => grammar,
    }
}

fn without_repeats(mut rules: Vec<Rule>) -> Vec<Rule> {
    let mut seen = FxHashSet::default();
    rules.retain(|rule| seen.insert(rule.clone()));
    rules
}

/// The reading of `S -> 0S1 | S1` in which the first `S1` is `S` and `1`, and the second is the
/// variable `head`. `None` if no body changes, or none would use `head` any more.
pub(super) fn with_digit_apart(cut: &Guessed<Grammar>, head: &str) -> Option<Guessed<Grammar>> {
    let NameParts { base, subscript, .. } = NameParts::of(head);
    if subscript.len() != 1 || head != [base, subscript].concat() {
        return None;
    }
    let mut grammar = cut.value.clone();
    let glued = grammar.find_variable(head)?;
    let letter = grammar.find_variable(base)?;
    let apart: [Symbol; 2] = [letter.into(), grammar.intern_terminal(subscript).into()];
    for rule in grammar.rules.iter_mut().filter(|rule| rule.head == letter && rule.body.len() > 1) {
        for symbol in std::mem::take(&mut rule.body) {
            if symbol == glued.into() {
                rule.body.extend(apart);
            } else {
                rule.body.push(symbol);
            }
        }
    }
    let uses_head = |rule: &Rule| rule.head != glued && rule.body.contains(&glued.into());
    if grammar.rules == cut.value.rules || !grammar.rules.iter().any(uses_head) {
        return None;
    }
    grammar.rules = without_repeats(grammar.rules);
    Some(cut.then(grammar, [Guess::ApartInOwnRules(head.to_owned())]))
}

/// The reading in which signs like `e` are ε. `None` if the answer has no such sign.
pub(super) fn with_empty_word(
    cut: &Guessed<Grammar>,
    context: &Context,
) -> Option<Guessed<Grammar>> {
    let answer = &cut.value;
    let signs = signs_for_empty(answer, context);
    if signs.is_empty() {
        return None;
    }
    // A new grammar, so that the signs are not left over in its alphabet.
    let mut grammar = Grammar::new(answer.name(answer.start));
    let mut rules = Vec::new();
    for rule in &answer.rules {
        let head = grammar.intern_variable(answer.name(rule.head));
        let kept: &[Symbol] = if signs.contains_key(&rule.body[..]) { &[] } else { &rule.body };
        let mut body = Vec::new();
        for &symbol in kept {
            body.push(match symbol {
                Symbol::Variable(_) => grammar.intern_variable(answer.name(symbol)).into(),
                Symbol::Terminal(_) => grammar.intern_terminal(answer.name(symbol)).into(),
            });
        }
        rules.push(Rule { head, body });
    }
    grammar.rules = without_repeats(rules);
    let guesses = signs.into_iter().map(|(body, sign)| match body {
        [Symbol::Variable(_)] => Guess::EmptyVariable(sign),
        _ => Guess::Empty(sign),
    });
    Some(cut.then(grammar, guesses))
}

/// The bodies that stand for ε, each with its text. Such a body means nothing else in the problem,
/// is not declared, and is never a part of a longer body.
fn signs_for_empty<'a>(
    answer: &'a Grammar,
    context: &Context,
) -> IndexMap<&'a [Symbol], String, FxBuildHasher> {
    let heads = Heads::of(answer);
    let long_bodies = answer.rules.iter().filter(|rule| rule.body.len() > 1);
    let has_neighbours: FxHashSet<&Symbol> = long_bodies.flat_map(|rule| &rule.body).collect();
    let has_digits = context.alphabet.iter().any(|name| name.starts_with(char::is_numeric));

    let mut signs = IndexMap::default();
    for Rule { body, .. } in answer.rules.iter().filter(|rule| rule.body.len() <= LONGEST_SIGN) {
        let text: String = body.iter().map(|&symbol| answer.name(symbol)).collect();
        let is_sign = may_stand_for_empty(&text) || !has_digits && WEAK_SIGNS.contains(&&*text);
        let is_meaningless = body.iter().all(|&symbol| !heads.contains(symbol))
            && body.iter().any(|&symbol| !context.has_name(answer.name(symbol)));
        let is_alone = !matches!(&body[..], [only] if has_neighbours.contains(only));
        if is_sign && is_meaningless && is_alone && !context.stated.settles(&text) {
            signs.insert(&body[..], text);
        }
    }
    // Whoever has another way to write ε does not use these for it.
    if signs.len() > 1 || answer.has_empty_rule() {
        signs.retain(|_, text: &mut String| !WEAK_SIGNS.contains(&text.as_str()));
    }
    signs
}

/// Makes one variable of those that are typeset alike, as `D1` and `D_1` are, unless the question
/// has both.
fn with_spellings_merged(answer: &Grammar, question: &Grammar) -> Grammar {
    let representatives: Vec<Variable> =
        answer.variables().map(|variable| representative(variable, answer, question)).collect();
    let merged = |variable: Variable| representatives[variable.index()];
    let merged_symbol = |&symbol: &Symbol| match symbol {
        Symbol::Variable(variable) => Symbol::Variable(merged(variable)),
        Symbol::Terminal(_) => symbol,
    };
    let mut rules = Vec::new();
    for rule in &answer.rules {
        let body = rule.body.iter().map(merged_symbol).collect();
        rules.push(Rule { head: merged(rule.head), body });
    }
    answer.with_rules(merged(answer.start), without_repeats(rules))
}

/// Of the variables that are typeset like this one, that with the question's spelling, or else the
/// first.
fn representative(variable: Variable, answer: &Grammar, question: &Grammar) -> Variable {
    let name = answer.name(variable);
    if question.find_variable(name).is_some() {
        return variable;
    }
    let parts = NameParts::of(name);
    let twins = || answer.variables().filter(|&twin| NameParts::of(answer.name(twin)) == parts);
    let in_question = twins().find(|&twin| question.has_name(answer.name(twin)));
    in_question.or_else(|| twins().next()).unwrap_or(variable)
}
