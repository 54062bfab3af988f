//! Runs two finite automata side by side, to find the shortest words that tell them apart.

use crate::arithmetic::Solver;
use crate::limit::Limit;
use crate::nfa::{Nfa, States};
use indexmap::IndexSet;
use rustc_hash::FxBuildHasher;
use std::collections::BTreeSet;

/// Moving this many states along a letter counts as one step of work.
const STATES_PER_STEP: u64 = 4;

/// For each of two automata, a shortest word that only it accepts.
pub(super) struct Differences {
    pub only_in_first: Option<Vec<String>>,
    pub only_in_second: Option<Vec<String>>,
}

/// The states that one word leads to, in each automaton.
#[derive(Clone, PartialEq, Eq, Hash)]
struct Pair {
    first: States,
    second: States,
}

/// How a pair was first reached: by this letter, from the pair at this place.
struct Arrival<'a> {
    from: usize,
    letter: &'a str,
}

/// Searches the pairs of state sets that words lead to. `solver` only keeps the work within its
/// limit.
///
/// Both automata are made deterministic as far as they are reached. The search goes breadth first
/// and in alphabetical order, so each pair is reached by the first of its shortest words.
pub(super) fn differences(
    first: &Nfa,
    second: &Nfa,
    solver: &Solver,
) -> Result<Differences, Limit> {
    let letters: BTreeSet<&str> = first.alphabet.iter().chain(second.alphabet.iter()).collect();
    // The pairs in order of arrival are also the queue.
    let mut pairs: IndexSet<Pair, FxBuildHasher> = IndexSet::default();
    pairs.insert(Pair { first: first.start(), second: second.start() });
    let mut arrivals: Vec<Option<Arrival>> = vec![None];

    let mut only_in_first = None;
    let mut only_in_second = None;
    let mut place = 0;
    while (only_in_first.is_none() || only_in_second.is_none())
        && let Some(pair) = pairs.get_index(place).cloned()
    {
        match (Nfa::accepts(&pair.first), Nfa::accepts(&pair.second)) {
            (true, false) if only_in_first.is_none() => {
                only_in_first = Some(word_to(place, &arrivals));
            }
            (false, true) if only_in_second.is_none() => {
                only_in_second = Some(word_to(place, &arrivals));
            }
            _ => {}
        }
        let state_count = (pair.first.len() + pair.second.len()) as u64;
        for &letter in &letters {
            solver.spend(1 + state_count / STATES_PER_STEP)?;
            let next = Pair {
                first: first.after(&pair.first, letter),
                second: second.after(&pair.second, letter),
            };
            if pairs.insert(next) {
                arrivals.push(Some(Arrival { from: place, letter }));
            }
        }
        place += 1;
    }
    Ok(Differences { only_in_first, only_in_second })
}

/// The word by which the pair at this place was first reached.
fn word_to(mut place: usize, arrivals: &[Option<Arrival>]) -> Vec<String> {
    let mut word = Vec::new();
    while let Some(arrival) = &arrivals[place] {
        word.push(arrival.letter.to_owned());
        place = arrival.from;
    }
    word.reverse();
    word
}
