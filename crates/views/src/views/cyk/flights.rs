//! The animation of a step: the symbols of each body that fits fly into the cell, and turn into the
//! head of their rule.

use super::keys::{entry_key, letter_key};
use crate::frame::Flight;
use cflab_core::cyk::{Cell, Step, Trace};
use cflab_core::grammar::Rule;

/// The symbols of this many rules travel into a cell at once.
const MOST_RULES: usize = 4;

pub fn of_step(trace: &Trace, step: Step) -> Vec<Flight> {
    let (cell, middles) = match step {
        Step::Split { cell, middle } => (cell, middle..middle + 1),
        // A cell of length 1 has no split. `Trace::matches` takes its end as the middle.
        Step::Cell(cell) if cell.length() == 1 => (cell, cell.end..cell.end + 1),
        Step::Cell(cell) => (cell, cell.middles()),
        _ => return Vec::new(),
    };
    let mut flights = Vec::new();
    let mut rule_count = 0;
    for middle in middles {
        for number in trace.matches(cell, middle) {
            flights.extend(of_rule(trace, &trace.grammar().rules()[number], cell, middle));
            rule_count += 1;
            if rule_count == MOST_RULES {
                return flights;
            }
        }
    }
    flights
}

/// For `A → BC` from the two halves of the cell, and for `A → a` from the letter of the word.
fn of_rule(trace: &Trace, rule: &Rule, cell: Cell, middle: usize) -> Vec<Flight> {
    let (left, right) = cell.split(middle);
    let mut sources = Vec::new();
    for (variable, half) in rule.variables().zip([left, right]) {
        sources.push(entry_key(trace, variable, half));
    }
    if sources.is_empty() {
        sources.push(letter_key(trace, cell.start));
    }
    let head = entry_key(trace, rule.head, cell);
    sources.into_iter().map(|from| Flight::Copy { from, to: head.clone() }).collect()
}
