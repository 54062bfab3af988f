//! The changes of one rule that a repair tries.

use crate::grammar::circuit::GateId;
use crate::grammar::{Grammar, Rule, Symbol, Terminal};
use crate::limit::Limit;
use crate::say;
use crate::text::{Text, Tone};
use crate::tree::Parser;
use crate::word::Word;

/// Every new rule with a body of up to this length is tried.
const LONGEST_NEW_BODY: u32 = 4;
/// [`additions_shaped_like`] keeps at most this many bodies for each suffix of the word.
const MOST_SHAPES: usize = 200;
/// A body is changed only up to this position.
const LAST_CHANGED_POSITION: usize = 12;

/// A change of one rule. A rule of the grammar is given by its number.
pub(super) enum Edit {
    Drop(usize),
    Add(Rule),
    Replace(usize, Rule),
}

impl Edit {
    /// The grammar after the change. A rule that it has already is not put in again, so replacing a
    /// rule by such a one only drops the old rule.
    pub fn applied_to(&self, grammar: &Grammar) -> Grammar {
        let mut rules = grammar.rules.clone();
        match self {
            Edit::Add(new) if grammar.rules.contains(new) => {}
            Edit::Add(new) => rules.push(new.clone()),
            Edit::Replace(old, new) if !grammar.rules.contains(new) => rules[*old] = new.clone(),
            Edit::Replace(old, _) | Edit::Drop(old) => {
                rules.remove(*old);
            }
        }
        grammar.with_rules(grammar.start, rules)
    }

    /// What to do to `grammar`, as a sentence.
    pub fn sentence(&self, grammar: &Grammar) -> Text {
        let show_old = |old: usize| grammar.show_rule(&grammar.rules[old]).toned(Tone::No);
        let show_new = |new: &Rule| grammar.show_rule(new).toned(Tone::Yes);
        match self {
            Edit::Replace(old, new) => say!("Change {} to {}.", show_old(*old), show_new(new)),
            Edit::Drop(old) => say!("Drop {}.", show_old(*old)),
            Edit::Add(new) => say!("Add {}.", show_new(new)),
        }
    }
}

/// What a new body can be made of.
fn symbols(grammar: &Grammar) -> Vec<Symbol> {
    let variables = grammar.used_variables().into_iter().map(Symbol::Variable);
    let terminals = (0..grammar.terminals().len() as u32).map(Terminal).map(Symbol::Terminal);
    variables.chain(terminals).collect()
}

pub(super) fn drops(grammar: &Grammar) -> impl Iterator<Item = Edit> {
    (0..grammar.rules.len()).map(Edit::Drop)
}

/// Every short rule, the shortest first. There can be very many, so they are made on demand.
pub(super) fn additions(grammar: &Grammar) -> impl Iterator<Item = Edit> {
    let heads = grammar.used_variables();
    bodies_over(symbols(grammar)).flat_map(move |body| {
        heads.clone().into_iter().map(move |head| Edit::Add(Rule { head, body: body.clone() }))
    })
}

/// Every short body: by length, and then in the order of a dictionary.
fn bodies_over(symbols: Vec<Symbol>) -> impl Iterator<Item = Vec<Symbol>> {
    (0..=LONGEST_NEW_BODY).flat_map(move |length| {
        let symbols = symbols.clone();
        let body_count = (symbols.len() as u64).saturating_pow(length);
        (0..body_count).map(move |number| numbered_body(number, length, &symbols))
    })
}

/// The body that spells `number` with `length` digits, if the symbols are the digits. Over `a` and
/// `b`, number 1 of length 3 is `aab`.
fn numbered_body(number: u64, length: u32, symbols: &[Symbol]) -> Vec<Symbol> {
    let base = symbols.len() as u64;
    let digit = |place: u32| symbols[(number / base.pow(place) % base) as usize];
    (0..length).rev().map(digit).collect()
}

/// New rules whose body is the word, with some of its parts replaced by a variable that derives
/// them. If `S` derives `ab`, the word `aabb` gives the body `aSb`, among others.
pub(super) fn additions_shaped_like(grammar: &Grammar, word: &Word) -> Result<Vec<Edit>, Limit> {
    let parser = Parser::new(grammar);
    let chart = parser.chart(word)?;
    let variables = grammar.used_variables();

    // For each position, the bodies for the word from there on.
    let mut bodies_from: Vec<Vec<Vec<Symbol>>> = vec![Vec::new(); word.len() + 1];
    bodies_from[word.len()].push(Vec::new());
    for start in (0..word.len()).rev() {
        let mut bodies = Vec::new();
        let mut begin_with = |first: Symbol, end: usize| {
            bodies.extend(bodies_from[end].iter().map(|rest| [&[first], &rest[..]].concat()));
        };
        for end in start + 1..=word.len() {
            for &variable in &variables {
                if chart.has(GateId::of_variable(variable), start, end) {
                    begin_with(variable.into(), end);
                }
            }
        }
        if let Some(terminal) = word.terminals()[start] {
            begin_with(terminal.into(), start + 1);
        }
        bodies.truncate(MOST_SHAPES);
        bodies_from[start] = bodies;
    }

    let mut edits = Vec::new();
    for body in &bodies_from[0] {
        edits.extend(variables.iter().map(|&head| Edit::Add(Rule { head, body: body.clone() })));
    }
    Ok(edits)
}

/// Every rule with a small change in its body.
pub(super) fn replacements(grammar: &Grammar) -> impl Iterator<Item = Edit> {
    let symbols = symbols(grammar);
    grammar.rules.iter().enumerate().flat_map(move |(number, rule)| {
        let bodies = similar_bodies(&rule.body, &symbols);
        bodies.into_iter().map(move |body| Edit::Replace(number, Rule { head: rule.head, body }))
    })
}

/// ε, and the body with one symbol put in, taken out, replaced or swapped with the next. The short
/// ones come first.
fn similar_bodies(body: &[Symbol], symbols: &[Symbol]) -> Vec<Vec<Symbol>> {
    let mut bodies = vec![Vec::new()];
    for position in 0..=body.len().min(LAST_CHANGED_POSITION) {
        let (before, rest) = body.split_at(position);
        bodies.extend(symbols.iter().map(|&new| [before, &[new], rest].concat()));
        if let [_, after @ ..] = rest {
            bodies.push([before, after].concat());
            bodies.extend(symbols.iter().map(|&new| [before, &[new], after].concat()));
        }
        if let [first, second, after @ ..] = rest {
            bodies.push([before, &[*second, *first], after].concat());
        }
    }
    bodies.sort_by_key(Vec::len);
    bodies
}
