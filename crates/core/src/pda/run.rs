//! Configurations, runs and verdicts.

use super::summaries::Summaries;
use super::{Acceptance, Move, Pda, StackSymbol, State};
use crate::limit::Limit;
use crate::word::Word;

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Configuration {
    pub state: State,
    /// How many symbols have been read.
    pub position: usize,
    /// Bottom first.
    pub stack: Vec<StackSymbol>,
}

impl Configuration {
    pub(super) fn input_fits(&self, step: &Move, word: &Word) -> bool {
        let ahead = word.terminals().get(self.position..self.position + step.read.len());
        ahead.is_some_and(|ahead| ahead.iter().copied().eq(step.read.iter().copied().map(Some)))
    }

    pub fn allows(&self, step: &Move, word: &Word) -> bool {
        let top = self.stack.iter().rev().take(step.pop.len());
        self.state == step.from && self.input_fits(step, word) && top.eq(&step.pop)
    }

    /// Makes a move that it allows.
    pub fn apply(&mut self, step: &Move) {
        self.state = step.to;
        self.position += step.read.len();
        self.stack.truncate(self.stack.len().saturating_sub(step.pop.len()));
        self.stack.extend(step.push.iter().rev());
    }
}

/// A sequence of moves. ε-moves can make even the shortest run exponentially long, so only its beginning is kept.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Run {
    /// The numbers of its first 20,000 moves.
    pub moves: Vec<usize>,
    /// The number of all its moves, up to `u64::MAX`.
    pub length: u64,
}

impl Run {
    pub fn is_whole(&self) -> bool {
        self.moves.len() as u64 == self.length
    }
}

#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Verdict {
    pub accepted: bool,
    /// A shortest accepting run; or else one that reads as far as any does.
    pub run: Run,
    /// The word is rejected, but the other mode of acceptance would take it.
    pub other_mode_accepts: bool,
}

impl Pda {
    pub fn initial_configuration(&self) -> Configuration {
        Configuration { state: self.start(), position: 0, stack: self.initial_stack().iter().rev().copied().collect() }
    }

    pub fn configuration_after(&self, moves: &[usize]) -> Configuration {
        let mut configuration = self.initial_configuration();
        moves.iter().for_each(|&number| configuration.apply(&self.moves[number]));
        configuration
    }

    /// The numbers of the moves that fit.
    pub fn options(&self, configuration: &Configuration, word: &Word) -> Vec<usize> {
        (0..self.moves.len()).filter(|&number| configuration.allows(&self.moves[number], word)).collect()
    }

    pub fn accepts_at(&self, configuration: &Configuration, word: &Word) -> bool {
        configuration.position == word.len()
            && match self.acceptance() {
                Acceptance::FinalState => self.is_accepting(configuration.state),
                Acceptance::EmptyStack => configuration.stack.is_empty(),
            }
    }

    /// Exact, and polynomial in the machine and the word.
    pub fn accepts(&self, word: &Word) -> Result<bool, Limit> {
        Ok(Summaries::new(self, word, &self.initial_configuration())?.accepts(self.acceptance()))
    }

    /// A shortest way to acceptance from any configuration.
    pub fn completion(&self, from: &Configuration, word: &Word) -> Result<Option<Run>, Limit> {
        Ok(Summaries::new(self, word, from)?.shortest_accepting_run(self.acceptance()))
    }

    pub fn verdict(&self, word: &Word) -> Result<Verdict, Limit> {
        let summaries = Summaries::new(self, word, &self.initial_configuration())?;
        if let Some(run) = summaries.shortest_accepting_run(self.acceptance()) {
            return Ok(Verdict { accepted: true, run, other_mode_accepts: false });
        }
        let other = summaries.shortest_accepting_run(self.acceptance().other());
        let other_mode_accepts = other.is_some();
        let run = other.unwrap_or_else(|| self.followed_to_its_end(summaries.farthest_run(), word));
        Ok(Verdict { accepted: false, run, other_mode_accepts })
    }

    /// A summary stands for many stacks, so its run may stop early. Go on while moves only take the stack down.
    fn followed_to_its_end(&self, mut run: Run, word: &Word) -> Run {
        let mut configuration = self.configuration_after(&run.moves);
        while run.is_whole() {
            let shrinks = |&number: &usize| self.moves[number].push.len() < self.moves[number].pop.len();
            let Some(number) = self.options(&configuration, word).into_iter().find(shrinks) else { break };
            configuration.apply(&self.moves[number]);
            run.moves.push(number);
            run.length += 1;
        }
        run
    }
}
