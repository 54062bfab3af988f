//! How the questions of a problem add up.

use crate::mark::{Credit, Mark};
use crate::points::Points;
use serde::{Deserialize, Serialize};

/// The questions of a problem, counted by their marks.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Tally {
    pub questions: usize,
    pub answered: usize,
    pub right: usize,
    pub inherited: usize,
    /// Those of the right answers that had no wrong one before them.
    pub first_tries: usize,
    /// The questions for which the student has built or typed an answer, and not had it checked.
    pub unchecked: usize,
}

impl Tally {
    /// `missed` are the questions that were answered wrongly at some time.
    pub fn new(marks: &[Mark], missed: &[usize]) -> Tally {
        let mut tally = Tally { questions: marks.len(), ..Tally::default() };
        for (question, mark) in marks.iter().enumerate() {
            if mark.is_answered() {
                tally.answered += 1;
            }
            if mark.credit == Credit::Inherited {
                tally.inherited += 1;
            }
            if mark.is_right() {
                tally.right += 1;
                if !missed.contains(&question) {
                    tally.first_tries += 1;
                }
            }
        }
        tally
    }

    /// How many of the `whole` points are earned. Each question has an equal share. An answer that
    /// only inherits a mistake gets half of its share, as full credit would reward a table of empty
    /// cells.
    pub fn share_of(self, whole: Points) -> Points {
        let Points(hundredths) = whole;
        let earned_halves = (2 * self.right + self.inherited) as u64;
        let all_halves = 2 * self.questions.max(1) as u64;
        // Adding half the divisor rounds to the nearest hundredth.
        let share = (u64::from(hundredths) * earned_halves + all_halves / 2) / all_halves;
        Points(share as u32)
    }
}
