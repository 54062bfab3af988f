//! Marks hand-ins against the teacher's copy of the sheet. A hand-in is a link that carries the
//! student's copy, their name and their answers. The copy may have been altered, so it only serves
//! to tell which problem each answer belongs to.

use super::pairing::{Pairer, Pairing, Partner};
use super::problem::SheetProblem;
use super::report::{Cell, HandInError, Heading, Report, Row};
use crate::hand_ins::{FileError, Submission};
use crate::lesson::Lesson;
use crate::link::LessonLink;
use cflab_problems::Likeness;
use serde::{Deserialize, Serialize};
use std::cmp::Reverse;

/// Why nothing can be marked against a sheet.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, thiserror::Error)]
pub enum SheetError {
    #[error("{reason}")]
    Unreadable { reason: String },
    #[error("This lesson has no problems with points, so there is nothing to mark.")]
    NoProblems,
    #[error("Line {line}: This problem asks nothing.")]
    AsksNothing { line: usize },
    #[error("Line {line}: {reason}")]
    BrokenProblem { line: usize, reason: String },
}

/// Takes the files of a class one by one, and builds the [`Report`].
pub struct Marker {
    problems: Vec<SheetProblem>,
    pairer: Pairer,
    report: Report,
}

impl Marker {
    /// Fails if the sheet itself has a fault, as then every mark would be in doubt.
    pub fn new(sheet: &Lesson) -> Result<Marker, SheetError> {
        if let Some(error) = sheet.errors().next() {
            return Err(SheetError::Unreadable { reason: error.to_owned() });
        }
        if !sheet.is_sheet() {
            return Err(SheetError::NoProblems);
        }
        let mut problems = Vec::new();
        let mut report = Report::default();
        for (_, scene) in sheet.problems() {
            let line = scene.line;
            let broken = |reason: String| SheetError::BrokenProblem { line, reason };
            let problem = SheetProblem::new(problems.len(), scene)
                .map_err(|refusal| broken(refusal.to_string()))?;
            let question_count =
                problem.question_count().map_err(|limit| broken(limit.to_string()))?;
            if question_count == 0 {
                return Err(SheetError::AsksNothing { line });
            }
            problems.push(problem);
            report.problems.push(Heading { title: scene.title.clone(), points: scene.points });
        }
        Ok(Marker { problems, pairer: Pairer::new(sheet), report })
    }

    /// Each link of the file gets a row. A file without any gets a row that says so.
    pub fn add(&mut self, submission: &Submission) {
        let Submission { file, fragments, fault } = submission;
        match &fragments[..] {
            [] => {
                let error = fault.clone().unwrap_or(FileError::NoHandIn);
                self.report.rows.push(Row::unreadable(file.clone(), error.into()));
            }
            [fragment] => self.add_link(file.clone(), fragment),
            _ => {
                for (number, fragment) in (1..).zip(fragments) {
                    self.add_link(format!("{file}, link {number}"), fragment);
                }
            }
        }
    }

    /// A row for each hand-in so far.
    pub fn rows(&self) -> &[Row] {
        &self.report.rows
    }

    /// The heads of the sheet's problems.
    pub fn problems(&self) -> &[Heading] {
        &self.report.problems
    }

    /// The report on the files so far, with the commonest mistakes first.
    pub fn report(&self) -> Report {
        let mut report = self.report.clone();
        report.mistakes.sort_by_key(|mistake| Reverse(mistake.count));
        report
    }

    fn add_link(&mut self, file: String, fragment: &str) {
        let row = match LessonLink::parse(fragment) {
            Ok(hand_in) => {
                let pairing = self.pairer.pairing_with(hand_in.text.as_deref().unwrap_or_default());
                let cells = self.mark(&hand_in, &pairing);
                let other_title = pairing.other_title.clone();
                Row { file, student: hand_in.student, other_title, cells }
            }
            Err(error) => Row::unreadable(file, error.into()),
        };
        self.report.rows.push(row);
    }

    /// Returns a cell for each problem, and counts the hand-in's mistakes in the report.
    fn mark(&mut self, hand_in: &LessonLink, pairing: &Pairing) -> Result<Vec<Cell>, HandInError> {
        if hand_in.student.is_empty() && hand_in.works.is_empty() {
            return Err(HandInError::BlankSheet);
        }
        if pairing.is_foreign() {
            let title = pairing.other_title.as_deref().unwrap_or(self.pairer.title());
            return Err(HandInError::OtherSheet { title: title.to_owned() });
        }
        let is_repeated = self.report.hand_ins_by(&hand_in.student) > 0;
        let mut cells = Vec::new();
        for (problem, &partner) in self.problems.iter_mut().zip(&pairing.partners) {
            let work = partner.and_then(|partner| hand_in.works.get(&partner.scene));
            let finding = problem.finding_for(work);
            let doubt = doubt_about(partner, &finding.cell);
            // A student who hands in twice must not count twice among the mistakes, and an answer
            // to another problem is no mistake in this one.
            if !is_repeated && doubt.is_none() {
                for mistake in finding.mistakes {
                    self.report.add_mistake(mistake);
                }
            }
            cells.push(match doubt {
                Some(message) => Cell { message, needs_attention: true, ..finding.cell },
                None => finding.cell,
            });
        }
        Ok(cells)
    }
}

/// If the student was not asked just what the teacher's sheet asks, the message that says so.
fn doubt_about(partner: Option<Partner>, cell: &Cell) -> Option<String> {
    match partner.map(|partner| partner.likeness) {
        Some(Likeness::Same | Likeness::Reworded) => None,
        Some(Likeness::OtherGivens) => Some(format!(
            "The student's sheet has this task with another reference or other demands, so it may \
             be another sheet. Against yours: {}",
            cell.message
        )),
        Some(Likeness::Unrelated) | None => {
            Some("The student's sheet lacks this problem, or has another version of it.".to_owned())
        }
    }
}
