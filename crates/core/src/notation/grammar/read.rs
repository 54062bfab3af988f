//! Runs the stages of reading on a grammar, and again for each habit of writing that the text may
//! follow.

use super::attempt::Attempt;
use super::habits::{self, Evidence, Habit};
use super::{doubts, strays};
use crate::grammar::Grammar;
use crate::limit::INPUT_BYTES;
use crate::notation::diagnostic::Reading;
use crate::notation::directives::Directive;

/// All attempts at one text read no more than this many bytes, and are no more than this many.
const MOST_REREAD: usize = 4_000_000;
const MOST_ATTEMPTS: usize = 24;

pub(crate) fn read(text: &str) -> Reading<Grammar> {
    read_with(text, &[])
}

/// As if the `given` directives stood above the text.
pub(super) fn read_with(text: &str, given: &[Directive]) -> Reading<Grammar> {
    if let Err(limit) = INPUT_BYTES.check(text.len()) {
        return Reading::refusal(limit.to_string());
    }
    let attempts_left = MOST_ATTEMPTS.min(MOST_REREAD / text.len().max(1));
    let mut judge = Judge { text, given, taken: Vec::new(), attempts_left };
    let mut best = Attempt::new(text, given);
    let doubtful = loop {
        match judge.improve(&best) {
            Ok(better) => best = better,
            Err(doubtful) => break doubtful,
        }
    };
    for habit in &judge.taken {
        habit.announce(&mut best.report);
    }
    for habit in &doubtful {
        habit.offer(&mut best.report);
    }
    if let Some(grammar) = best.grammar.as_ref().filter(|_| !best.report.has_errors()) {
        doubts::raise(&best.outline, grammar, &best.occurrences, &mut best.report);
        strays::raise(&best.outline, grammar, &mut best.report);
    }
    best.report.finish(text, best.grammar)
}

struct Judge<'a> {
    text: &'a str,
    given: &'a [Directive],
    taken: Vec<Habit>,
    attempts_left: usize,
}

impl Judge<'_> {
    /// The reading with one more habit, if that is clearly sound. Otherwise the habits that remain
    /// in doubt.
    fn improve(&mut self, present: &Attempt) -> Result<Attempt, Vec<Habit>> {
        let mut doubtful = Vec::new();
        for habit in habits::suggested_by(present) {
            if self.attempts_left == 0 {
                doubtful.extend((habit.evidence >= Evidence::Open).then_some(habit));
                continue;
            }
            self.attempts_left -= 1;
            let mut directives = self.given.to_vec();
            directives.extend(self.taken.iter().chain([&habit]).map(|own| own.directive.clone()));
            let other = Attempt::new(self.text, &directives);
            let (is_as_sound, is_sounder) =
                (other.faults.are_within(present.faults), other.faults.are_below(present.faults));
            let is_taken = match habit.evidence {
                Evidence::Strong => is_as_sound,
                Evidence::Fair | Evidence::Possible => is_sounder,
                Evidence::Remote | Evidence::Open => false,
            };
            if is_taken {
                self.taken.push(habit);
                return Ok(other);
            } else if is_sounder
                || is_as_sound && habit.evidence >= Evidence::Open
                || habit.evidence == Evidence::Strong
            {
                doubtful.push(habit);
            }
        }
        Err(doubtful)
    }
}
