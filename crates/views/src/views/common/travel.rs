//! In a construction, the rules, moves and states that a step works from travel into those that it
//! makes.

use crate::frame::key::Name;
use crate::frame::motion::{Thing, things};
use crate::frame::typeset::is_symbol;
use crate::frame::{Flight, Pane};
use crate::pictures::diagram::state_key;
use cflab_core::text::Tone;

/// More new things than this could not be followed by eye.
const MOST_NEW: usize = 16;

/// The animations of one step: a copy flies from each source in the operands to what was made of it
/// in the result. Sources are guessed from the pictures, by what is coloured and by names.
pub fn flights(operands: &[Pane], result: &Pane) -> Vec<Flight> {
    let mut new = things(&result.picture);
    new.retain(|thing| thing.is_new && thing.text.is_some());
    new.truncate(MOST_NEW);
    // The moves of a machine count as rules here.
    let (new_states, new_rules): (Vec<&Thing>, Vec<&Thing>) =
        new.iter().partition(|thing| state_name(thing).is_some());

    let mut flights = Vec::new();
    for (place, operand) in operands.iter().enumerate() {
        let flight = |source: &Thing, target: &Thing| Flight::Copy {
            from: operand.subject.key(source.name.clone()),
            to: result.subject.key(target.name.clone()),
        };
        let in_operand = things(&operand.picture);
        let is_lit = |thing: &&Thing| thing.tone != Tone::Plain && thing.text.is_some();
        let lit: Vec<&Thing> = in_operand.iter().filter(is_lit).collect();
        for (number, rule) in new_rules.iter().enumerate() {
            let is_in_diagram = matches!(rule.name, Name::Group(_));
            let source = if lit.len() == 1 && operands.len() == 1 {
                Some(lit[0])
            } else if lit.len() == new_rules.len() && !is_in_diagram {
                // There is a new rule for each lit one, so they are paired in order.
                Some(lit[number])
            } else {
                source_by_symbols(&lit, rule)
            };
            if let Some(source) = source {
                flights.push(flight(source, rule));
            }
        }
        for state in &new_states {
            if let Some(source) = source_of_state(state, &in_operand, place) {
                flights.push(flight(source, state));
            }
        }
    }
    flights
}

/// `None` for a thing that is no state.
fn state_name<'a>(thing: &'a Thing) -> Option<&'a str> {
    let Name::Group(key) = &thing.name else { return None };
    key.strip_prefix(&state_key(""))
}

/// The state that a new one stems from, among the things of the operand at this `place`. A pair
/// `[p,q]` has a state of each operand. Any other state has kept its name.
fn source_of_state<'a>(
    state: &Thing,
    in_operand: &'a [Thing<'a>],
    place: usize,
) -> Option<&'a Thing<'a>> {
    let name = state_name(state)?;
    let source_name = match name.strip_prefix('[').and_then(|rest| rest.strip_suffix(']')) {
        Some(pair) => pair.split(',').nth(place)?,
        None => name,
    };
    in_operand.iter().find(|thing| state_name(thing) == Some(source_name))
}

/// The first among `lit` that is written like `new`, or else the only one whose symbols `new`
/// begins with.
fn source_by_symbols<'a>(lit: &[&'a Thing<'a>], new: &Thing) -> Option<&'a Thing<'a>> {
    if let Some(twin) = lit.iter().find(|source| source.looks_like(new)) {
        return Some(twin);
    }
    let new_symbols = symbols(new);
    let mut fitting = lit.iter().filter(|source| {
        let source_symbols = symbols(source);
        !source_symbols.is_empty() && new_symbols.starts_with(&source_symbols)
    });
    let first = fitting.next()?;
    if fitting.next().is_none() { Some(first) } else { None }
}

fn symbols<'a>(thing: &Thing<'a>) -> Vec<&'a str> {
    let Some(text) = thing.text else { return Vec::new() };
    let symbols = text.pieces().iter().filter(|piece| is_symbol(piece));
    symbols.map(|piece| piece.text.as_str()).collect()
}
