//! Several accepting runs on one word, by Lawler's method.
//!
//! A candidate stands for all accepting runs with a certain beginning, and is the shortest of them.
//! Once it is listed, the rest of those runs fall into classes by the first move in which they
//! differ from it. The shortest of each class is a new candidate. So no run is found twice.

use super::{Pda, Run, Verdict};
use crate::limit::Limit;
use crate::word::Word;

// Each further run takes a search of its own, so they are sought only for small cases, and only so
// often.
const MOST_MOVES: usize = 200;
const LONGEST_WORD: usize = 24;
const MOST_SEARCHES: usize = 400;

struct Candidate {
    moves: Vec<usize>,
    /// It stands for the runs that share this many of its first moves.
    fixed: usize,
}

struct RunSearch<'a> {
    pda: &'a Pda,
    word: &'a Word,
    candidates: Vec<Candidate>,
    searches_left: usize,
}

impl RunSearch<'_> {
    fn take_shortest(&mut self) -> Option<Candidate> {
        let places = 0..self.candidates.len();
        let shortest = places.min_by_key(|&place| self.candidates[place].moves.len())?;
        Some(self.candidates.remove(shortest))
    }

    /// Adds a candidate for each way to take another move than `listed` does, somewhere after its
    /// fixed moves, and still accept.
    fn add_deviations(&mut self, listed: &Candidate) -> Result<(), Limit> {
        let pda = self.pda;
        let mut configuration = pda.configuration_after(&listed.moves[..listed.fixed]);
        for (shared, &taken) in listed.moves.iter().enumerate().skip(listed.fixed) {
            for alternative in pda.options(&configuration, self.word) {
                if alternative == taken || self.searches_left == 0 {
                    continue;
                }
                self.searches_left -= 1;
                let after = configuration.after(&pda.moves[alternative]);
                if let Some(rest) = pda.completion(&after, self.word)?
                    && rest.is_whole()
                {
                    let moves = [&listed.moves[..shared], &[alternative], &rest.moves].concat();
                    self.candidates.push(Candidate { moves, fixed: shared + 1 });
                }
            }
            configuration.apply(&pda.moves[taken]);
        }
        Ok(())
    }
}

impl Pda {
    /// Copies of `verdict`, each with a different accepting run: its own first, and longer ones
    /// later. At most `most` are sought, and the machine may have more. For a rejected word or a
    /// large case, there is just `verdict`.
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
        let first = Candidate { moves: verdict.run.moves.clone(), fixed: 0 };
        let mut search =
            RunSearch { pda: self, word, candidates: vec![first], searches_left: MOST_SEARCHES };
        let mut verdicts = Vec::new();
        while verdicts.len() < most
            && let Some(shortest) = search.take_shortest()
        {
            search.add_deviations(&shortest)?;
            let run = Run { length: shortest.moves.len() as u64, moves: shortest.moves };
            verdicts.push(Verdict { run, ..*verdict });
        }
        Ok(verdicts)
    }
}
