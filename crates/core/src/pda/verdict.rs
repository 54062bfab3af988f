//! Whether a machine accepts a word, and the run that shows it.

use super::summaries::Summaries;
use super::{Configuration, Pda, Run};
use crate::budget::Budget;
use crate::limit::Limit;
use crate::word::Word;

/// A machine's answer for one word, with a run to show for it.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Verdict {
    /// Whether some run accepts.
    pub accepted: bool,
    /// A shortest accepting run; or else one that reads as far as any does.
    pub run: Run,
    /// The word is rejected, but the other mode of acceptance would take it.
    pub other_mode_accepts: bool,
}

impl Pda {
    /// Whether some run accepts the word. It is exact, and takes polynomial time.
    pub fn accepts(&self, word: &Word) -> Result<bool, Limit> {
        let summaries = Summaries::new(self, word, &self.initial_configuration())?;
        Ok(summaries.accepts(self.acceptance()))
    }

    /// As [`Pda::accepts`], with the work counted.
    pub(crate) fn accepts_within(&self, word: &Word, budget: &mut Budget) -> Result<bool, Limit> {
        let summaries = Summaries::within(self, word, &self.initial_configuration(), budget)?;
        Ok(summaries.accepts(self.acceptance()))
    }

    /// A shortest way to acceptance from any configuration; `None` if there is none.
    pub fn completion(&self, from: &Configuration, word: &Word) -> Result<Option<Run>, Limit> {
        let summaries = Summaries::new(self, word, from)?;
        Ok(summaries.shortest_accepting_run(self.acceptance()))
    }

    /// As [`Pda::accepts`], with a run that shows why.
    pub fn verdict(&self, word: &Word) -> Result<Verdict, Limit> {
        let summaries = Summaries::new(self, word, &self.initial_configuration())?;
        if let Some(run) = summaries.shortest_accepting_run(self.acceptance()) {
            return Ok(Verdict { accepted: true, run, other_mode_accepts: false });
        }
        if let Some(run) = summaries.shortest_accepting_run(self.acceptance().other()) {
            return Ok(Verdict { accepted: false, run, other_mode_accepts: true });
        }
        let run = self.followed_to_its_end(summaries.farthest_run(), word);
        Ok(Verdict { accepted: false, run, other_mode_accepts: false })
    }

    /// Extends a rejecting run for as long as a move fits that lowers the stack, which cannot last
    /// for ever. The search looks only at the top symbol, so the run that it gives may stop where
    /// such moves are still possible.
    fn followed_to_its_end(&self, mut run: Run, word: &Word) -> Run {
        if !run.is_whole() {
            return run;
        }
        let lowers_stack =
            |&number: &usize| self.moves[number].push.len() < self.moves[number].pop.len();
        let mut configuration = self.configuration_after(&run.moves);
        while let Some(number) = self.options(&configuration, word).into_iter().find(lowers_stack) {
            configuration.apply(&self.moves[number]);
            run.moves.push(number);
            run.length += 1;
        }
        run
    }
}
