//! Nondeterministic finite automata with ε-moves, for deciding things. Those that are shown are
//! PDAs without a stack.

use crate::limit::{AUTOMATON_STATES, Limit};
use crate::names::Names;
use crate::pda::Pda;

/// The states that a word leads to, in ascending order.
pub(crate) type States = Vec<usize>;

#[derive(Clone, Debug)]
pub(crate) struct Nfa {
    pub alphabet: Names,
    /// For each state: the letter read, if any, and the state afterwards.
    arrows: Vec<Vec<(Option<usize>, usize)>>,
}

impl Nfa {
    pub const START: usize = 0;
    /// The only state that accepts.
    pub const END: usize = 1;

    /// It accepts nothing.
    pub fn new() -> Nfa {
        Nfa { alphabet: Names::default(), arrows: vec![Vec::new(); 2] }
    }

    /// `automaton` must neither pop nor push.
    pub fn of(automaton: &Pda) -> Result<Nfa, Limit> {
        let mut nfa = Nfa::new();
        let states: Vec<usize> =
            automaton.states().map(|_| nfa.add_state()).collect::<Result<_, _>>()?;
        nfa.add_arrow(Nfa::START, None, states[automaton.start().index()]);
        for state in automaton.states().filter(|&state| automaton.is_accepting(state)) {
            nfa.add_arrow(states[state.index()], None, Nfa::END);
        }
        for transition in automaton.moves() {
            let read = transition
                .read
                .iter()
                .map(|letter| automaton.inputs().name(letter.index()).to_owned());
            nfa.add_path(states[transition.from.index()], read, states[transition.to.index()])?;
        }
        Ok(nfa)
    }

    pub fn add_state(&mut self) -> Result<usize, Limit> {
        AUTOMATON_STATES.check(self.arrows.len())?;
        self.arrows.push(Vec::new());
        Ok(self.arrows.len() - 1)
    }

    pub fn add_arrow(&mut self, from: usize, letter: Option<&str>, to: usize) {
        let letter = letter.map(|name| self.alphabet.intern(name));
        self.arrows[from].push((letter, to));
    }

    /// Through new states.
    pub fn add_path(
        &mut self,
        mut from: usize,
        word: impl Iterator<Item = String>,
        to: usize,
    ) -> Result<(), Limit> {
        let mut word = word.peekable();
        while let Some(letter) = word.next() {
            if word.peek().is_none() {
                self.add_arrow(from, Some(&letter), to);
                return Ok(());
            }
            let next = self.add_state()?;
            self.add_arrow(from, Some(&letter), next);
            from = next;
        }
        self.add_arrow(from, None, to);
        Ok(())
    }

    pub fn start(&self) -> States {
        self.closure(vec![Nfa::START])
    }

    pub fn accepts(states: &States) -> bool {
        states.binary_search(&Nfa::END).is_ok()
    }

    pub fn after(&self, states: &States, letter: &str) -> States {
        let Some(letter) = self.alphabet.find(letter) else { return States::new() };
        let arrows = states.iter().flat_map(|&state| &self.arrows[state]);
        self.closure(arrows.filter(|(own, _)| *own == Some(letter)).map(|&(_, to)| to).collect())
    }

    fn closure(&self, mut pending: Vec<usize>) -> States {
        let mut reached = std::collections::BTreeSet::new();
        while let Some(state) = pending.pop() {
            if reached.insert(state) {
                pending.extend(
                    self.arrows[state]
                        .iter()
                        .filter(|(letter, _)| letter.is_none())
                        .map(|&(_, to)| to),
                );
            }
        }
        reached.into_iter().collect()
    }
}
