//! Nondeterministic finite automata with ε-moves, which decision procedures use internally. A
//! finite automaton that the user sees is a [`Pda`] that never uses its stack.

use crate::ids::{Id, IdVec};
use crate::limit::{AUTOMATON_STATES, Limit};
use crate::names::Names;
use crate::pda::Pda;
use std::collections::BTreeSet;

/// A state of one [`Nfa`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct StateId(usize);

impl Id for StateId {
    fn from_index(index: usize) -> StateId {
        StateId(index)
    }

    fn index(self) -> usize {
        self.0
    }
}

/// The states that a word leads to, in ascending order.
pub(crate) type States = Vec<StateId>;

#[derive(Clone, Copy, Debug)]
struct Arrow {
    /// The number in the alphabet of the letter that it reads; `None` for an ε-move.
    letter: Option<usize>,
    to: StateId,
}

#[derive(Clone, Debug)]
pub(crate) struct Nfa {
    pub alphabet: Names,
    /// For each state, the arrows that leave it.
    arrows: IdVec<StateId, Vec<Arrow>>,
}

impl Nfa {
    pub const START: StateId = StateId(0);
    /// The only state that accepts.
    pub const END: StateId = StateId(1);

    /// An automaton with just these two states and no arrows. It accepts nothing.
    pub fn new() -> Nfa {
        Nfa { alphabet: Names::default(), arrows: IdVec::filled(Vec::new(), 2) }
    }

    /// An automaton for the same words as `automaton`, which must neither pop nor push.
    pub fn of(automaton: &Pda) -> Result<Nfa, Limit> {
        let mut nfa = Nfa::new();
        let mut states = Vec::new();
        for _ in automaton.states() {
            states.push(nfa.add_state()?);
        }
        nfa.add_arrow(Nfa::START, None, states[automaton.start().index()]);
        for state in automaton.states() {
            if automaton.is_accepting(state) {
                nfa.add_arrow(states[state.index()], None, Nfa::END);
            }
        }
        let inputs = automaton.inputs();
        for transition in automaton.moves() {
            let read = transition.read.iter().map(|letter| inputs.name(letter.index()).to_owned());
            nfa.add_path(states[transition.from.index()], read, states[transition.to.index()])?;
        }
        Ok(nfa)
    }

    pub fn add_state(&mut self) -> Result<StateId, Limit> {
        AUTOMATON_STATES.check(self.arrows.len())?;
        Ok(self.arrows.push(Vec::new()))
    }

    /// Without a letter, the arrow is an ε-move.
    pub fn add_arrow(&mut self, from: StateId, letter: Option<&str>, to: StateId) {
        let letter = letter.map(|name| self.alphabet.intern(name));
        self.arrows[from].push(Arrow { letter, to });
    }

    /// Adds arrows that read `word`, with a new state between each two of its letters.
    pub fn add_path(
        &mut self,
        mut from: StateId,
        word: impl Iterator<Item = String>,
        to: StateId,
    ) -> Result<(), Limit> {
        let mut word = word.peekable();
        if word.peek().is_none() {
            self.add_arrow(from, None, to);
            return Ok(());
        }
        while let Some(letter) = word.next() {
            let is_last = word.peek().is_none();
            let next = if is_last { to } else { self.add_state()? };
            self.add_arrow(from, Some(&letter), next);
            from = next;
        }
        Ok(())
    }

    /// The states that the empty word leads to.
    pub fn start(&self) -> States {
        self.epsilon_closure(vec![Nfa::START])
    }

    /// Whether a word that leads to these states is accepted.
    pub fn accepts(states: &States) -> bool {
        states.binary_search(&Nfa::END).is_ok()
    }

    /// The states that one more letter leads to.
    pub fn after(&self, states: &States, letter: &str) -> States {
        let Some(letter) = self.alphabet.find(letter) else { return States::new() };
        let targets = states.iter().flat_map(|&state| self.targets(state, Some(letter)));
        self.epsilon_closure(targets.collect())
    }

    /// Where the arrows from `state` that read `letter` lead.
    fn targets(&self, state: StateId, letter: Option<usize>) -> impl Iterator<Item = StateId> {
        self.arrows[state].iter().filter(move |arrow| arrow.letter == letter).map(|arrow| arrow.to)
    }

    /// The given states, and all that ε-moves lead to from them.
    fn epsilon_closure(&self, mut pending: Vec<StateId>) -> States {
        let mut reached = BTreeSet::new();
        while let Some(state) = pending.pop() {
            if reached.insert(state) {
                pending.extend(self.targets(state, None));
            }
        }
        reached.into_iter().collect()
    }
}
