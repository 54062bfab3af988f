//! The animation of a step: the symbols of each new body fly in from the rules that it is made
//! from.

use crate::frame::Flight;
use crate::frame::key::{Key, Name, Subject};
use cflab_core::grammar::Symbol;
use cflab_core::normal_form::{Conversion, Origin, RuleId};

/// More new rules in one step, or more symbols in one body, could not be followed.
const MOST_RULES: usize = 8;
const MOST_SYMBOLS: usize = 20;

/// A symbol in the body of a rule.
#[derive(Clone, Copy)]
struct Occurrence {
    rule: RuleId,
    index: usize,
}

impl Occurrence {
    fn key(self) -> Key {
        Subject::Rules.key(Name::Symbol(self.rule, self.index))
    }
}

pub fn of_step(conversion: &Conversion, step: usize) -> Vec<Flight> {
    let added = conversion.history().added_by(step).take(MOST_RULES);
    added.flat_map(|rule| of_rule(conversion, rule)).collect()
}

fn body_of(conversion: &Conversion, rule: RuleId) -> &[Symbol] {
    &conversion.history().value(rule).body
}

/// Copies travel to the symbols of a new rule. A variant is a body without some nullable variables,
/// like `ab` from `aAb`. Those variables set off too, and drop out on the way.
fn of_rule(conversion: &Conversion, rule: RuleId) -> Vec<Flight> {
    let origin = conversion.origin(rule);
    let is_too_long = |rule: RuleId| body_of(conversion, rule).len() > MOST_SYMBOLS;
    if is_too_long(rule) || origin.sources().into_iter().any(is_too_long) {
        return Vec::new();
    }
    let mut flights = Vec::new();
    if let Origin::Variant { of, dropped } = origin {
        for &index in dropped {
            let from = Occurrence { rule: *of, index }.key();
            flights.push(Flight::Drop { from, to: Subject::Rules.key(Name::Body(rule)) });
        }
    }
    for (index, original) in originals(conversion, rule).into_iter().enumerate() {
        flights.push(Flight::Copy { from: original.key(), to: Occurrence { rule, index }.key() });
    }
    flights
}

/// For the symbols of a new body, from its first on, the symbols that they are made from. New
/// variables at its end have none.
fn originals(conversion: &Conversion, rule: RuleId) -> Vec<Occurrence> {
    let symbols_from = |rule: RuleId, first: usize| {
        (first..body_of(conversion, rule).len()).map(move |index| Occurrence { rule, index })
    };
    match conversion.origin(rule) {
        Origin::Variant { of, dropped } => {
            symbols_from(*of, 0).filter(|symbol| !dropped.contains(&symbol.index)).collect()
        }
        Origin::Copy { of, .. } | Origin::WithProxies { of } => symbols_from(*of, 0).collect(),
        Origin::Front { of } => vec![Occurrence { rule: *of, index: 0 }],
        Origin::Tail { of } => symbols_from(*of, 1).collect(),
        Origin::Substituted { of, by } => {
            symbols_from(*by, 0).chain(symbols_from(*of, 1)).collect()
        }
        // A rule that is rewritten to remove left recursion may begin with the old body, or with
        // all of it but its first symbol. The origin does not say which, so the bodies must tell.
        Origin::Turned { of } => {
            let new_body = body_of(conversion, rule);
            let old_body = body_of(conversion, *of);
            if new_body.starts_with(old_body) {
                symbols_from(*of, 0).collect()
            } else if old_body.get(1..).is_some_and(|rest| new_body.starts_with(rest)) {
                symbols_from(*of, 1).collect()
            } else {
                Vec::new()
            }
        }
        _ => Vec::new(),
    }
}
