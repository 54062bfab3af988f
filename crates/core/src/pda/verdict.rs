//! Whether a machine accepts a word, and the run that shows it.

use super::summaries::Summaries;
use super::{Configuration, Pda, Run};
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
    /// Exact, and polynomial in the machine and the word.
    pub fn accepts(&self, word: &Word) -> Result<bool, Limit> {
        Ok(Summaries::new(self, word, &self.initial_configuration())?.accepts(self.acceptance()))
    }

    /// A shortest way to acceptance from any configuration.
    pub fn completion(&self, from: &Configuration, word: &Word) -> Result<Option<Run>, Limit> {
        Ok(Summaries::new(self, word, from)?.shortest_accepting_run(self.acceptance()))
    }

    /// As [`Pda::accepts`], with a run that shows why.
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

    /// A summary stands for many stacks, so its run may stop early. Go on while moves only take the
    /// stack down.
    fn followed_to_its_end(&self, mut run: Run, word: &Word) -> Run {
        let mut configuration = self.configuration_after(&run.moves);
        while run.is_whole() {
            let shrinks =
                |&number: &usize| self.moves[number].push.len() < self.moves[number].pop.len();
            let Some(number) = self.options(&configuration, word).into_iter().find(shrinks) else {
                break;
            };
            configuration.apply(&self.moves[number]);
            run.moves.push(number);
            run.length += 1;
        }
        run
    }
}
