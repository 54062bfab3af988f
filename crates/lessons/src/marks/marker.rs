//! Marks hand-ins against the teacher's copy of the sheet. A hand-in is a link that carries the
//! student's copy, their name and their answers. The copy may have been altered, so it only serves
//! to tell which problem each answer belongs to.

use super::pairing::Pairer;
use super::problem::Problem;
use super::report::{Cell, HandInError, Heading, Report, Row};
use crate::hand_ins::{FileError, Submission};
use crate::lesson::Lesson;
use crate::link::LessonLink;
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
    problems: Vec<Problem>,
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
            let problem = Problem::new(problems.len(), scene.clone());
            let question_count = problem.question_count().map_err(|refusal| {
                SheetError::BrokenProblem { line, reason: refusal.to_string() }
            })?;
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

    /// The report, with the commonest mistakes first.
    pub fn finish(mut self) -> Report {
        self.report.mistakes.sort_by_key(|mistake| Reverse(mistake.count));
        self.report
    }

    fn add_link(&mut self, file: String, fragment: &str) {
        let row = match LessonLink::parse(fragment) {
            Ok(hand_in) => {
                let cells = self.mark(&hand_in);
                Row { file, student: hand_in.student, cells }
            }
            Err(error) => Row::unreadable(file, error.into()),
        };
        self.report.rows.push(row);
    }

    /// Returns a cell for each problem, and counts the hand-in's mistakes in the report.
    fn mark(&mut self, hand_in: &LessonLink) -> Result<Vec<Cell>, HandInError> {
        if hand_in.student.is_empty() && hand_in.works.is_empty() {
            return Err(HandInError::BlankSheet);
        }
        let students_sheet = hand_in.text.as_deref().unwrap_or_default();
        let pairing = self.pairer.pairing_with(students_sheet);
        if pairing.iter().all(Option::is_none) {
            return Err(HandInError::OtherSheet { title: Lesson::read(students_sheet).title() });
        }
        let is_repeated = self.report.hand_ins_by(&hand_in.student) > 0;
        let mut cells = Vec::new();
        for (problem, scene_index) in self.problems.iter_mut().zip(pairing) {
            let work = scene_index.and_then(|index| hand_in.works.get(&index));
            let mut finding = problem.finding_for(work);
            if scene_index.is_none() {
                let message =
                    "The student's sheet lacks this problem, or has another version of it.";
                finding.cell.message = message.to_owned();
                finding.cell.needs_attention = true;
            }
            // A student who hands in twice must not count twice among the mistakes.
            if !is_repeated {
                for mistake in finding.mistakes {
                    self.report.add_mistake(mistake);
                }
            }
            cells.push(finding.cell);
        }
        Ok(cells)
    }
}
