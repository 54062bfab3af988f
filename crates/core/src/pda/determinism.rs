//! A machine is deterministic if no configuration allows two moves.

use super::{Move, Pda};

/// Why two moves from one state can both fit.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Clash {
    /// Both read and pop the same.
    SameCondition,
    /// One reads nothing, or only the beginning of what the other reads.
    ReadsLess,
    /// They read the same, and one pops only the top of what the other pops.
    PopsLess,
}

/// Two moves, by number, that some configuration allows both.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Conflict {
    /// Their places in [`Pda::moves`], the lower first.
    pub moves: [usize; 2],
    /// How what they read and pop overlaps.
    pub clash: Clash,
}

impl Pda {
    /// Every conflicting pair, found as it is asked for.
    pub fn conflicts(&self) -> impl Iterator<Item = Conflict> + '_ {
        let mut moves_by_state = vec![Vec::new(); self.state_count()];
        for (number, transition) in self.moves.iter().enumerate() {
            moves_by_state[transition.from.index()].push(number);
        }
        moves_by_state.into_iter().flat_map(pairs).filter_map(|[first, second]| {
            let clash = clash(&self.moves[first], &self.moves[second])?;
            Some(Conflict { moves: [first, second], clash })
        })
    }
}

/// Each number with each later one. They are made lazily, as there are quadratically many.
fn pairs(numbers: Vec<usize>) -> impl Iterator<Item = [usize; 2]> {
    let count = numbers.len();
    let with_later_places = move |first| (first + 1..count).map(move |second| (first, second));
    let places = (0..count).flat_map(with_later_places);
    places.map(move |(first, second)| [numbers[first], numbers[second]])
}

/// How two moves from one state overlap; `None` if no configuration allows both.
fn clash(first: &Move, second: &Move) -> Option<Clash> {
    let can_both_fit = one_begins_the_other(&first.read, &second.read)
        && one_begins_the_other(&first.pop, &second.pop);
    if !can_both_fit {
        None
    } else if first.read != second.read {
        Some(Clash::ReadsLess)
    } else if first.pop != second.pop {
        Some(Clash::PopsLess)
    } else {
        Some(Clash::SameCondition)
    }
}

fn one_begins_the_other<T: PartialEq>(first: &[T], second: &[T]) -> bool {
    first.starts_with(second) || second.starts_with(first)
}
