//! All that one student has done on one problem.

use crate::answers::Answers;
use std::collections::BTreeMap;

/// Questions are numbered from 0.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Attempt {
    /// The problem counts for points, so a right answer is never replaced by a worse one.
    pub is_for_points: bool,
    /// The answers that were checked last.
    pub answers: Answers,
    /// What the student has built or typed since, by the number of its question.
    pub unchecked: BTreeMap<usize, String>,
    /// Where an answer is checked as it is typed: the last text that was right.
    pub last_right: Answers,
    /// The first wrong answer to each question.
    pub slips: Answers,
    /// The questions that were answered wrongly at some time, or whose answer was shown.
    pub missed: Vec<usize>,
    /// The questions whose answer was shown at the price of their points.
    pub forfeited: Vec<usize>,
}

impl Attempt {
    /// These answers, each given at the first try.
    pub fn of(answers: Answers) -> Attempt {
        Attempt { answers, ..Attempt::default() }
    }
}
