//! The heart of the triple construction: for each symbol that a move pushes, guess the state in
//! which it will be gone. The machine must be [normalised](super::normalise).

use crate::limit::{Limit, MOVES};
use crate::pda::{Move, Pda, StackSymbol, State};
use rustc_hash::{FxHashMap, FxHashSet};
use std::collections::BTreeSet;

/// Up to this many guesses are all written out, as a book would; beyond it only the useful ones.
const MOST_WRITTEN_IN_FULL: u64 = 60;
/// An entry of [`Exits`] is cheaper than a move, so this many count as one against the limit on
/// moves.
const EXITS_PER_MOVE: usize = 10;

/// `[p,Z,q]`: the state is `from` with `top` on top, and that symbol will be gone in state `to`.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) struct Triple {
    pub from: State,
    pub top: StackSymbol,
    pub to: State,
}

impl Triple {
    pub fn name(self, pda: &Pda) -> String {
        let Triple { from, top, to } = self;
        format!("[{},{},{}]", pda.state_name(from), pda.stack_symbol_name(top), pda.state_name(to))
    }
}

/// One choice of states for a move. For `p, a, Z → q, AB` it pops `[p,Z,s]` and pushes `[q,A,r]`
/// and `[r,B,s]`, with some states `r` and `s`.
pub(super) struct Guess {
    pub popped: Triple,
    /// Top first. Each begins in the state in which the one above it is gone.
    pub pushed: Vec<Triple>,
}

/// The guesses for a whole machine.
pub(super) struct Guesses {
    /// For the initial stack symbol.
    pub initial: Vec<Triple>,
    /// For each move.
    pub of_moves: Vec<Vec<Guess>>,
    /// Whether all guesses are listed, even those that cannot come true.
    lists_all: bool,
}

impl Guesses {
    /// All guesses if they are few, and else only those that occur in some accepting run.
    pub fn of(pda: &Pda) -> Result<Guesses, Limit> {
        let guess_count =
            |transition: &Move| (pda.state_count() as u64).pow(transition.push.len() as u32);
        let lists_all = pda.moves.iter().map(guess_count).sum::<u64>() <= MOST_WRITTEN_IN_FULL;
        let exits = if lists_all { Exits::conceivable(pda) } else { Exits::possible(pda)? };

        let mut initial = Vec::new();
        for chain in exits.chains(pda.start(), pda.initial_stack()) {
            initial.extend(chain.triples);
        }
        let reachable = reachable_triples(pda, &exits, &initial);
        let mut of_moves = Vec::new();
        let mut total = 0;
        for transition in &pda.moves {
            let mut guesses = exits.guesses(transition);
            if !lists_all {
                guesses.retain(|guess| reachable.contains(&guess.popped));
            }
            total += guesses.len();
            MOVES.check(total)?;
            of_moves.push(guesses);
        }
        Ok(Guesses { initial, of_moves, lists_all })
    }

    /// A sentence to append to another if guesses are left out, and else nothing.
    pub fn remark(&self) -> &'static str {
        if self.lists_all { "" } else { " Only guesses that can come true are written." }
    }
}

/// The one symbol that a move of a normalised machine pops.
pub(super) fn popped_symbol(transition: &Move) -> StackSymbol {
    transition.pop[0]
}

/// Triples for a string of stack symbols, each beginning where the one before it ends.
struct Chain {
    triples: Vec<Triple>,
    /// The state in which the whole string is gone.
    end: State,
}

/// For each state and top symbol, the states in which that symbol may be gone.
#[derive(Default)]
struct Exits {
    states: FxHashMap<(State, StackSymbol), BTreeSet<State>>,
}

impl Exits {
    /// Every state, whether a run can get there or not.
    fn conceivable(pda: &Pda) -> Exits {
        let mut exits = Exits::default();
        for from in pda.states() {
            for top in pda.stack_symbols() {
                exits.states.insert((from, top), pda.states().collect());
            }
        }
        exits
    }

    /// Just the states in which some run gets rid of the symbol. What a move pops is gone wherever
    /// all that it pushes is gone, and that rule is applied until it gives nothing new.
    fn possible(pda: &Pda) -> Result<Exits, Limit> {
        let mut exits = Exits::default();
        let mut found = 0;
        loop {
            let found_before = found;
            for transition in pda.moves.iter().rev() {
                let condition = (transition.from, popped_symbol(transition));
                for end in exits.of_string(transition.to, &transition.push) {
                    if exits.states.entry(condition).or_default().insert(end) {
                        found += 1;
                    }
                }
                MOVES.check(found / EXITS_PER_MOVE)?;
            }
            if found == found_before {
                return Ok(exits);
            }
        }
    }

    fn of_symbol(&self, from: State, top: StackSymbol) -> impl Iterator<Item = State> {
        self.states.get(&(from, top)).into_iter().flatten().copied()
    }

    /// The states in which all of `symbols` may be gone.
    fn of_string(&self, from: State, symbols: &[StackSymbol]) -> BTreeSet<State> {
        let mut states = BTreeSet::from([from]);
        for &top in symbols {
            states = states.iter().flat_map(|&state| self.of_symbol(state, top)).collect();
        }
        states
    }

    /// Every chain for `symbols` that begins in `from`.
    fn chains(&self, from: State, symbols: &[StackSymbol]) -> Vec<Chain> {
        let mut chains = vec![Chain { triples: Vec::new(), end: from }];
        for &top in symbols {
            let mut longer = Vec::new();
            for chain in &chains {
                for to in self.of_symbol(chain.end, top) {
                    let triple = Triple { from: chain.end, top, to };
                    let triples = [chain.triples.as_slice(), &[triple]].concat();
                    longer.push(Chain { triples, end: to });
                }
            }
            chains = longer;
        }
        chains
    }

    /// A guess for each way in which all that the move pushes may be gone.
    fn guesses(&self, transition: &Move) -> Vec<Guess> {
        let guess = |chain: Chain| Guess {
            popped: Triple { from: transition.from, top: popped_symbol(transition), to: chain.end },
            pushed: chain.triples,
        };
        self.chains(transition.to, &transition.push).into_iter().map(guess).collect()
    }
}

/// The triples that can get on the stack, beginning with the `initial` ones.
fn reachable_triples(pda: &Pda, exits: &Exits, initial: &[Triple]) -> FxHashSet<Triple> {
    let mut moves_by_condition: FxHashMap<(State, StackSymbol), Vec<&Move>> = FxHashMap::default();
    for transition in &pda.moves {
        let condition = (transition.from, popped_symbol(transition));
        moves_by_condition.entry(condition).or_default().push(transition);
    }
    let mut reached: FxHashSet<Triple> = initial.iter().copied().collect();
    let mut pending = initial.to_vec();
    while let Some(triple) = pending.pop() {
        let Some(moves) = moves_by_condition.get(&(triple.from, triple.top)) else { continue };
        let guesses = moves.iter().flat_map(|transition| exits.guesses(transition));
        for guess in guesses.filter(|guess| guess.popped == triple) {
            for pushed in guess.pushed {
                if reached.insert(pushed) {
                    pending.push(pushed);
                }
            }
        }
    }
    reached
}
