//! In a construction, the rules, moves and states that a step works from travel into those that it
//! makes.

use crate::frame::key::Name;
use crate::frame::motion::{Thing, things};
use crate::frame::{Flight, Pane};
use crate::pictures::diagram::state_key;
use cflab_core::text::{Face, Tone};

/// More than this could not be followed.
const MOST_NEW: usize = 16;

/// From what is lit in the operands to what is new in the result.
pub fn flights(operands: &[Pane], result: &Pane) -> Vec<Flight> {
    let mut new = things(&result.picture);
    new.retain(|thing| thing.is_new && thing.text.is_some());
    new.truncate(MOST_NEW);
    let (states, others): (Vec<&Thing>, Vec<&Thing>) =
        new.iter().partition(|thing| state_name(thing).is_some());
    let mut flights = Vec::new();
    for (place, operand) in operands.iter().enumerate() {
        let mut fly = |from: Name, to: &Thing| {
            flights.push(Flight::Copy {
                from: operand.subject.key(from),
                to: result.subject.key(to.name.clone()),
            });
        };
        let own = things(&operand.picture);
        let lit: Vec<&Thing> =
            own.iter().filter(|thing| thing.tone != Tone::Plain && thing.text.is_some()).collect();
        for (number, thing) in others.iter().enumerate() {
            // One operand's rules are taken over in their order. Otherwise the symbols tell what
            // came from where.
            let source = match lit[..] {
                [only] if operands.len() == 1 => Some(only),
                _ if lit.len() == others.len() && !matches!(thing.name, Name::Group(_)) => {
                    Some(lit[number])
                }
                _ => only_source(&lit, thing),
            };
            if let Some(source) = source {
                fly(source.name.clone(), thing);
            }
        }
        for state in &states {
            let part = state_name(state).and_then(|name| pair_part(name, place));
            let source = own.iter().find(|thing| part.is_some() && state_name(thing) == part);
            if let Some(source) = source {
                fly(source.name.clone(), state);
            }
        }
    }
    flights
}

fn state_name<'a>(thing: &'a Thing) -> Option<&'a str> {
    let Name::Group(key) = &thing.name else { return None };
    key.strip_prefix(&state_key(""))
}

/// Of `[p,q]`, the state of the operand at this place. Any other state keeps its name.
fn pair_part(name: &str, place: usize) -> Option<&str> {
    match name.strip_prefix('[').and_then(|name| name.strip_suffix(']')) {
        Some(pair) => pair.split(',').nth(place),
        None => Some(name),
    }
}

fn symbols<'a>(thing: &Thing<'a>) -> Vec<&'a str> {
    let pieces = thing.text.into_iter().flat_map(|text| text.pieces());
    let symbols = pieces.filter(|piece| matches!(piece.face, Face::Variable | Face::Terminal));
    symbols.map(|piece| piece.text.as_str()).collect()
}

/// The one among `lit` that is written like `new`, or else the one whose symbols `new` begins with.
fn only_source<'a>(lit: &[&'a Thing<'a>], new: &Thing) -> Option<&'a Thing<'a>> {
    if let Some(twin) = lit.iter().find(|source| source.looks_like(new)) {
        return Some(twin);
    }
    let wanted = symbols(new);
    let mut fitting = lit
        .iter()
        .filter(|source| !symbols(source).is_empty() && wanted.starts_with(&symbols(source)));
    match (fitting.next(), fitting.next()) {
        (Some(source), None) => Some(source),
        _ => None,
    }
}
