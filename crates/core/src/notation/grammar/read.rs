//! Runs the stages of reading on a grammar, and again for each habit that the text may follow: a
//! way of writing like `/` for `|`. Of two readings, that with fewer faults is the sounder.

use super::attempt::Attempt;
use super::habits::{self, Evidence, Habit};
use super::{doubts, strays};
use crate::grammar::Grammar;
use crate::limit::INPUT_BYTES;
use crate::notation::diagnostic::Reading;
use crate::notation::directives::Directive;

/// The further attempts at one text read no more than this many bytes together.
const MOST_REREAD_BYTES: usize = 4_000_000;
const MOST_ATTEMPTS: usize = 24;

pub(crate) fn read(text: &str) -> Reading<Grammar> {
    read_with(text, &[])
}

/// Reads the text as if the `given` directives stood above it.
pub(super) fn read_with(text: &str, given: &[Directive]) -> Reading<Grammar> {
    if let Err(limit) = INPUT_BYTES.check(text.len()) {
        return Reading::refusal(limit.to_string());
    }
    let attempts_left = MOST_ATTEMPTS.min(MOST_REREAD_BYTES / text.len().max(1));
    let mut judge = Judge { text, given, taken: Vec::new(), doubtful: Vec::new(), attempts_left };
    let mut best = Attempt::new(text, given);
    while let Some(better) = judge.improve(&best) {
        best = better;
    }

    let Attempt { outline, grammar, occurrences, mut report, .. } = best;
    for habit in &judge.taken {
        habit.announce(&mut report);
    }
    for habit in &judge.doubtful {
        habit.offer(&mut report);
    }
    if let Some(grammar) = &grammar
        && !report.has_errors()
    {
        doubts::raise(&outline, grammar, &occurrences, &mut report);
        strays::raise(&outline, grammar, &mut report);
    }
    report.finish(text, grammar)
}

/// Decides which habits are taken, and which are only offered to the user.
struct Judge<'a> {
    text: &'a str,
    given: &'a [Directive],
    taken: Vec<Habit>,
    /// The habits that were neither taken nor ruled out for the latest reading.
    doubtful: Vec<Habit>,
    attempts_left: usize,
}

impl Judge<'_> {
    /// Takes the first habit whose evidence and reading are good enough, and returns that reading.
    /// If there is none, `doubtful` is left with the habits to offer.
    fn improve(&mut self, present: &Attempt) -> Option<Attempt> {
        self.doubtful.clear();
        for habit in habits::suggested_by(present) {
            if self.attempts_left == 0 {
                // It cannot be tried, so the look of the text alone decides whether to offer it.
                if habit.evidence >= Evidence::Open {
                    self.doubtful.push(habit);
                }
                continue;
            }
            let trial = self.attempt_with(&habit);
            let is_as_sound = trial.faults.are_no_worse_than(present.faults);
            let is_sounder = trial.faults.are_better_than(present.faults);
            let is_taken = match habit.evidence {
                Evidence::Strong => is_as_sound,
                Evidence::Fair | Evidence::Possible => is_sounder,
                Evidence::Remote | Evidence::Open => false,
            };
            if is_taken {
                self.taken.push(habit);
                return Some(trial);
            }
            let is_offered = match habit.evidence {
                Evidence::Strong => true,
                Evidence::Fair | Evidence::Open => is_as_sound,
                Evidence::Remote | Evidence::Possible => is_sounder,
            };
            if is_offered {
                self.doubtful.push(habit);
            }
        }
        None
    }

    fn attempt_with(&mut self, habit: &Habit) -> Attempt {
        self.attempts_left -= 1;
        let mut directives = self.given.to_vec();
        directives.extend(self.taken.iter().map(|taken| taken.directive.clone()));
        directives.push(habit.directive.clone());
        Attempt::new(self.text, &directives)
    }
}
