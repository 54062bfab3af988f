//! What the tuple of a machine says. Books order its places differently, so each is known by what
//! it holds.

use super::fields::names;
use super::statements::{Key, Statements};
use crate::notation::lex::{Item, Lexed, span_of};
use crate::notation::spelling::tidy;
use crate::notation::tuple::Field;
use rustc_hash::FxHashSet;

/// A name or a set, with its place in the tuple.
type Placed<'a> = (usize, &'a [Item]);

/// `q_0` and `q0` are one name.
fn plain(items: &[Item], lexed: &Lexed) -> String {
    tidy(&lexed.spell(items)).replace('_', "")
}

/// Adds what the headers leave unsaid. Returns whether the tuple has no final state, so that the
/// stack must empty.
pub(super) fn imply<'a>(
    tuple: &'a [Field],
    statements: &mut Statements<'a>,
    lexed: &Lexed,
) -> bool {
    let moves = || statements.moves.iter().flat_map(|(_, moves)| moves);
    let column = |columns: &[usize]| {
        moves().flat_map(|own| columns.iter().map(move |&at| own[at])).collect::<Vec<_>>()
    };
    let (states, popped) = (column(&[0, 3]), column(&[2]));
    let find = |among: &[&'a [Item]], name: &[Item]| {
        among.iter().copied().find(|own| plain(own, lexed) == plain(name, lexed))
    };
    let state_names: FxHashSet<String> = states.iter().map(|state| plain(state, lexed)).collect();
    let holds_state =
        |set: &[Item]| names(set).iter().any(|name| state_names.contains(&plain(name, lexed)));
    let (mut singles, mut sets): (Vec<Placed>, Vec<Placed>) = Default::default();
    for (place, field) in tuple.iter().enumerate() {
        match field {
            Field::Name(name) => singles.push((place, name)),
            Field::Set(members) => sets.push((place, members)),
            Field::Statements => {}
        }
    }
    // The first three places hold the states and the alphabets, in every book.
    let (lists, later_sets): (Vec<_>, Vec<_>) = sets.into_iter().partition(|&(place, _)| place < 3);
    let all_states = lists
        .iter()
        .find(|(_, set)| holds_state(set))
        .or(lists.first().filter(|_| states.is_empty()));
    let alphabets = lists.iter().filter(|own| all_states.is_none_or(|states| states.0 != own.0));
    let listed = |set: &Placed<'a>| names(set.1);
    let states = [states.clone(), all_states.map(listed).unwrap_or_default()].concat();
    let symbols = [popped, alphabets.clone().flat_map(listed).collect()].concat();

    let mut implied: Vec<(Key, &[Item])> =
        alphabets.map(|&(_, set)| (Key::Alphabet, set)).collect();
    let mut values: Vec<Placed> =
        singles.iter().copied().filter(|(place, _)| *place >= 3).collect();
    // Where `f` is both the function and a state, the first is the function.
    if !tuple.iter().any(|field| matches!(field, Field::Statements))
        && singles.iter().any(|&(place, name)| place == 3 && plain(name, lexed) == "f")
    {
        values.remove(0);
    }
    let mut take = |among: &[&'a [Item]]| {
        let (place, name) =
            values.remove(values.iter().position(|(_, name)| find(among, name).is_some())?);
        Some((place, find(among, name)?))
    };
    let start = take(&states);
    implied.extend(start.map(|(_, name)| (Key::Start, name)));
    if tuple.len() > 5 && (tuple.len() == 7 || later_sets.is_empty()) {
        // One that no move pops and no alphabet lists is known only by its place, after the start.
        let after_start = singles
            .iter()
            .find(|(place, _)| tuple.len() == 7 && start.is_some_and(|(own, _)| own + 1 == *place));
        implied.extend(
            take(&symbols).or(after_start.copied()).map(|(_, bottom)| (Key::Stack, bottom)),
        );
    }
    let finals = later_sets.last().map(|&(_, set)| set).or_else(|| Some(take(&states)?.1));
    implied.extend(finals.filter(|set| !names(set).is_empty()).map(|set| (Key::Final, set)));
    let has_stack = implied.iter().any(|(key, _)| *key == Key::Stack);
    let by_empty_stack = tuple.len() > 5
        && finals.map_or(tuple.len() == 6 && has_stack, |set| names(set).is_empty());

    let is_said = |key: Key| {
        statements
            .headers
            .iter()
            .chain(&statements.implied)
            .any(|&(_, own, _)| own == key || key == Key::Final && own == Key::Accept)
    };
    implied.retain(|&(key, _)| key == Key::Alphabet || !is_said(key));
    let by_empty_stack = by_empty_stack && !is_said(Key::Final);
    statements.implied.extend(implied.into_iter().map(|(key, value)| (span_of(value), key, value)));
    by_empty_stack
}
