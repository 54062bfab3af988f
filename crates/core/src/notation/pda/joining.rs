//! Joins the moves by which an answer reads a terminal like `id` letter by letter.

use crate::names::Names;
use crate::pda::{Acceptance, Move, Pda, State};

/// So many states are skipped.
const MOST_SKIPPED: usize = 50;
/// A state is not skipped if that takes more new moves.
const MOST_JOINED: usize = 16;

/// The machine without the states in which it has read a part of a terminal. It accepts the same
/// strings of letters.
pub(super) fn with_moves_joined(written: &Pda, alphabet: &Names) -> Pda {
    let mut pda = written.clone();
    for _ in 0..MOST_SKIPPED {
        let is_unfinished = |transition: &&Move| {
            let read = pda.input_names(&transition.read).concat();
            let begins_terminal = alphabet.iter().any(|name| name.starts_with(&read));
            !read.is_empty() && !alphabet.contains(&read) && begins_terminal
        };
        let mut within = pda.moves.iter().filter(is_unfinished).take(MOST_SKIPPED);
        let Some(moves) = within.find_map(|transition| skipping(transition.to, &pda)) else {
            break;
        };
        pda.moves = moves;
    }
    pda
}

/// The moves, with each pair into and out of `state` made one. `None` if a run may begin, stay or
/// accept there.
fn skipping(state: State, pda: &Pda) -> Option<Vec<Move>> {
    let incoming: Vec<&Move> = pda.moves.iter().filter(|into| into.to == state).collect();
    let outgoing: Vec<&Move> = pda.moves.iter().filter(|out| out.from == state).collect();
    let may_accept = match pda.acceptance() {
        Acceptance::FinalState => pda.is_accepting(state),
        Acceptance::EmptyStack => incoming.iter().any(|into| into.push.is_empty()),
    };
    let has_loop = incoming.iter().any(|into| into.from == state);
    let pairs = incoming.len().saturating_mul(outgoing.len());
    if state == pda.start() || may_accept || has_loop || !(1..=MOST_JOINED).contains(&pairs) {
        return None;
    }
    let mut moves = pda.moves.clone();
    moves.retain(|other| other.from != state && other.to != state);
    for first in incoming {
        moves.extend(outgoing.iter().filter_map(|second| joined(first, second)));
    }
    Some(moves)
}

/// One move that does what these two do in turn. `None` if the second cannot follow the first.
fn joined(first: &Move, second: &Move) -> Option<Move> {
    let (pop, push) = match first.push.strip_prefix(&second.pop[..]) {
        Some(left_over) => (first.pop.clone(), [&second.push, left_over].concat()),
        None => {
            let deeper = second.pop.strip_prefix(&first.push[..])?;
            ([&first.pop, deeper].concat(), second.push.clone())
        }
    };
    let read = [&first.read[..], &second.read].concat();
    Some(Move { from: first.from, read, pop, to: second.to, push })
}
