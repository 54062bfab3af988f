//! Several accepting runs on one word.

use super::{Pda, Verdict};
use crate::limit::Limit;
use crate::word::Word;

/// Each other run takes a search of its own, so they are sought only for small cases, and only so
/// often.
const MOST_MOVES: usize = 200;
const LONGEST_WORD: usize = 24;
const MOST_SEARCHES: usize = 400;

impl Pda {
    /// The verdict with each of up to `most` accepting runs, its own first and the longer ones
    /// later. There may be more.
    pub fn verdicts(
        &self,
        verdict: &Verdict,
        word: &Word,
        most: usize,
    ) -> Result<Vec<Verdict>, Limit> {
        let is_small =
            self.moves.len() <= MOST_MOVES && word.len() <= LONGEST_WORD && verdict.run.is_whole();
        if !verdict.accepted || !is_small {
            return Ok(vec![verdict.clone()]);
        }
        let (mut verdicts, mut searches) = (Vec::new(), 0..MOST_SEARCHES);
        // Lawler's method: a run stands for all that share its first so many moves, and is the
        // shortest of them.
        let mut candidates = vec![(verdict.run.moves.clone(), 0)];
        while verdicts.len() < most
            && let Some(shortest) = (0..candidates.len()).min_by_key(|&at| candidates[at].0.len())
        {
            let (moves, fixed) = candidates.remove(shortest);
            let mut configuration = self.configuration_after(&moves[..fixed]);
            for (done, &taken) in moves.iter().enumerate().skip(fixed) {
                for other in
                    self.options(&configuration, word).into_iter().filter(|&other| other != taken)
                {
                    let mut after = configuration.clone();
                    after.apply(&self.moves[other]);
                    if searches.next().is_some()
                        && let Some(rest) =
                            self.completion(&after, word)?.filter(|rest| rest.is_whole())
                    {
                        candidates
                            .push(([&moves[..done], &[other], &rest.moves].concat(), done + 1));
                    }
                }
                configuration.apply(&self.moves[taken]);
            }
            let mut own = verdict.clone();
            (own.run.length, own.run.moves) = (moves.len() as u64, moves);
            verdicts.push(own);
        }
        Ok(verdicts)
    }
}
