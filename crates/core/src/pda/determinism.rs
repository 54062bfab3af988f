//! A machine is deterministic if no configuration allows two moves.

use super::Pda;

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

fn one_begins_the_other<T: PartialEq>(a: &[T], b: &[T]) -> bool {
    a.starts_with(b) || b.starts_with(a)
}

impl Pda {
    /// Every conflicting pair, found as it is asked for.
    pub fn conflicts(&self) -> impl Iterator<Item = Conflict> + '_ {
        let mut by_state = vec![Vec::new(); self.state_count()];
        self.moves
            .iter()
            .enumerate()
            .for_each(|(number, transition)| by_state[transition.from.index()].push(number));
        let pairs = by_state.into_iter().flat_map(|own: Vec<usize>| {
            let count = own.len();
            (0..count)
                .flat_map(move |a| (a + 1..count).map(move |b| (a, b)))
                .map(move |(a, b)| [own[a], own[b]])
        });
        pairs.filter_map(|moves| {
            let [a, b] = moves.map(|number| &self.moves[number]);
            let clash = match (a.read == b.read, a.pop == b.pop) {
                (true, true) => Clash::SameCondition,
                (true, false) => Clash::PopsLess,
                (false, _) => Clash::ReadsLess,
            };
            (one_begins_the_other(&a.read, &b.read) && one_begins_the_other(&a.pop, &b.pop))
                .then_some(Conflict { moves, clash })
        })
    }
}
