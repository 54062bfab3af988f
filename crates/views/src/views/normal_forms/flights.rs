//! Where the symbols of each new body come from.

use crate::frame::Flight;
use crate::frame::key::{Key, Name, Subject};
use cflab_core::grammar::Symbol;
use cflab_core::normal_form::{Conversion, Origin, RuleId};

/// More new rules in one step, or more symbols in one body, could not be followed.
const MOST_RULES: usize = 8;
const MOST_SYMBOLS: usize = 20;

fn symbol(rule: RuleId, place: usize) -> Key {
    Subject::Rules.key(Name::Symbol(rule, place))
}

pub fn of_step(conversion: &Conversion, step: usize) -> Vec<Flight> {
    let added = conversion.history().added_by(step).take(MOST_RULES);
    added.flat_map(|rule| of_rule(conversion, rule)).collect()
}

fn of_rule(conversion: &Conversion, rule: RuleId) -> Vec<Flight> {
    let body = |rule: RuleId| -> &[Symbol] { &conversion.history().value(rule).body };
    let origin = conversion.origin(rule);
    if origin.sources().into_iter().chain([rule]).any(|own| body(own).len() > MOST_SYMBOLS) {
        return Vec::new();
    }
    let from = |source: RuleId, first: usize| {
        (first..body(source).len()).map(move |place| (source, place))
    };
    let mut flights = Vec::new();
    // For the symbols of the new body, from its first on, the rule and the place that each is
    // copied from.
    let sources: Vec<(RuleId, usize)> = match origin {
        Origin::Variant { of, dropped } => {
            let to = Subject::Rules.key(Name::Body(rule));
            flights.extend(
                dropped
                    .iter()
                    .map(|&place| Flight::Drop { from: symbol(*of, place), to: to.clone() }),
            );
            from(*of, 0).filter(|(_, place)| !dropped.contains(place)).collect()
        }
        Origin::Copy { of, .. } | Origin::WithProxies { of } => from(*of, 0).collect(),
        Origin::Front { of } => vec![(*of, 0)],
        Origin::Tail { of } => from(*of, 1).collect(),
        Origin::Substituted { of, by } => from(*by, 0).chain(from(*of, 1)).collect(),
        Origin::Turned { of } if body(rule).starts_with(body(*of)) => from(*of, 0).collect(),
        Origin::Turned { of }
            if body(*of).get(1..).is_some_and(|rest| body(rule).starts_with(rest)) =>
        {
            from(*of, 1).collect()
        }
        _ => Vec::new(),
    };
    for (place, (source, source_place)) in sources.into_iter().enumerate() {
        flights.push(Flight::Copy { from: symbol(source, source_place), to: symbol(rule, place) });
    }
    flights
}
