//! Configurations and runs.

use super::{Acceptance, Move, Pda, StackSymbol, State};
use crate::word::Word;

/// All that decides how a run on a given word can go on.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Configuration {
    /// The state that the machine is in.
    pub state: State,
    /// How many symbols have been read.
    pub position: usize,
    /// Bottom first.
    pub stack: Vec<StackSymbol>,
}

impl Configuration {
    /// Whether the word goes on with what the move reads.
    pub(super) fn input_fits(&self, transition: &Move, word: &Word) -> bool {
        let end = self.position + transition.read.len();
        let Some(ahead) = word.terminals().get(self.position..end) else { return false };
        ahead.iter().zip(&transition.read).all(|(&found, &wanted)| found == Some(wanted))
    }

    /// Whether the move leaves this state, and fits both the rest of the word and the top of the
    /// stack.
    pub fn allows(&self, transition: &Move, word: &Word) -> bool {
        let top = self.stack.iter().rev().take(transition.pop.len());
        self.state == transition.from
            && self.input_fits(transition, word)
            && top.eq(&transition.pop)
    }

    /// Makes a move that it allows.
    pub fn apply(&mut self, transition: &Move) {
        self.state = transition.to;
        self.position += transition.read.len();
        self.stack.truncate(self.stack.len().saturating_sub(transition.pop.len()));
        self.stack.extend(transition.push.iter().rev());
    }

    /// Where a move that it allows leads.
    pub(super) fn after(&self, transition: &Move) -> Configuration {
        let mut next = self.clone();
        next.apply(transition);
        next
    }

    /// The stack in the order in which it is written.
    pub(super) fn stack_from_top(&self) -> Vec<StackSymbol> {
        self.stack.iter().rev().copied().collect()
    }
}

/// A sequence of moves. ε-moves can make even the shortest run exponentially long, so only its
/// beginning is kept.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Run {
    /// The numbers of its first 20,000 moves.
    pub moves: Vec<usize>,
    /// The number of all its moves, up to `u64::MAX`.
    pub length: u64,
}

impl Run {
    /// Whether `moves` holds all its moves.
    pub fn is_whole(&self) -> bool {
        self.moves.len() as u64 == self.length
    }
}

impl Pda {
    /// The start state and the initial stack, with nothing read.
    pub fn initial_configuration(&self) -> Configuration {
        Configuration {
            state: self.start(),
            position: 0,
            stack: self.initial_stack().iter().rev().copied().collect(),
        }
    }

    /// Where the moves with these numbers lead from the start. They must form a run; that is not
    /// checked.
    pub fn configuration_after(&self, moves: &[usize]) -> Configuration {
        let mut configuration = self.initial_configuration();
        for &number in moves {
            configuration.apply(&self.moves[number]);
        }
        configuration
    }

    /// The numbers of the moves that fit.
    pub fn options(&self, configuration: &Configuration, word: &Word) -> Vec<usize> {
        (0..self.moves.len())
            .filter(|&number| configuration.allows(&self.moves[number], word))
            .collect()
    }

    /// Whether the word is read and the mode of acceptance is met, without any further move.
    pub fn accepts_at(&self, configuration: &Configuration, word: &Word) -> bool {
        if configuration.position != word.len() {
            return false;
        }
        match self.acceptance() {
            Acceptance::FinalState => self.is_accepting(configuration.state),
            Acceptance::EmptyStack => configuration.stack.is_empty(),
        }
    }
}
