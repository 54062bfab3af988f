//! What marking finds: a table of hand-ins and problems, and the mistakes of the class.

use crate::hand_ins::FileError;
use crate::link::LessonLinkError;
use cflab_core::text::Text;
use cflab_problems::{Assurance, Points, Tally};

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Report {
    pub problems: Vec<Heading>,
    /// In the order of the files.
    pub rows: Vec<Row>,
    /// The commonest first.
    pub mistakes: Vec<Mistake>,
}

/// The head of a problem's column.
#[derive(Clone, Debug, PartialEq)]
pub struct Heading {
    pub title: String,
    pub points: Points,
}

/// One hand-in.
#[derive(Clone, Debug, PartialEq)]
pub struct Row {
    pub file: String,
    pub student: String,
    /// The title of the student's sheet, if it is not that of the teacher's.
    pub other_title: Option<String>,
    /// One for each problem, or why the hand-in is not marked.
    pub cells: Result<Vec<Cell>, HandInError>,
}

impl Row {
    /// The row of a hand-in in which not even the name can be read.
    pub(super) fn unreadable(file: String, error: HandInError) -> Row {
        Row { file, student: String::new(), other_title: None, cells: Err(error) }
    }
}

/// Why a hand-in is not marked.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub enum HandInError {
    #[error(transparent)]
    File(#[from] FileError),
    #[error(transparent)]
    Link(#[from] LessonLinkError),
    #[error("It is the sheet itself, without a name or answers. Those come from “Hand in”.")]
    BlankSheet,
    #[error("It has none of these problems, and is for another sheet called “{title:.80}”.")]
    OtherSheet { title: String },
}

/// The mark of one hand-in for one problem.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Cell {
    pub points: Points,
    /// How many of its questions were answered, and how well.
    pub tally: Tally,
    pub message: String,
    /// What its least sure question rests on.
    pub assurance: Assurance,
    /// An answer could be read in several ways. The message says which was taken.
    pub is_read_with_guess: bool,
    /// The teacher should look at it: a limit cut its check short, it could not be marked, or the
    /// student's sheet differs.
    pub needs_attention: bool,
}

impl Cell {
    /// A few words on how sure the mark is. `None` if there is no answer to be sure about.
    pub fn standing(&self) -> Option<String> {
        if self.tally.answered == 0 && self.assurance == Assurance::Proved {
            return None;
        }
        let guess = if self.is_read_with_guess { ", read with a guess" } else { "" };
        Some(self.assurance.label() + guess)
    }
}

pub(super) fn total_points(cells: &[Cell]) -> Points {
    Points::total(cells.iter().map(|cell| cell.points))
}

/// The answers to one question that are wrong for the same reason.
#[derive(Clone, Debug, PartialEq)]
pub struct Mistake {
    /// From 0.
    pub problem: usize,
    /// From 0.
    pub question: usize,
    pub reason: Text,
    /// The answer of the first student who made it.
    pub answer: String,
    /// How many hand-ins have this mistake, in the last answer to the question or in the first
    /// wrong one.
    pub count: usize,
    /// The fragment of a link that shows it, without a name.
    pub fragment: String,
}

impl Mistake {
    fn is_same_as(&self, other: &Mistake) -> bool {
        self.problem == other.problem
            && self.question == other.question
            && self.reason == other.reason
    }
}

impl Report {
    /// Counts one more hand-in with this mistake.
    pub(super) fn add_mistake(&mut self, mistake: Mistake) {
        match self.mistakes.iter_mut().find(|known| known.is_same_as(&mistake)) {
            Some(known) => known.count += 1,
            None => self.mistakes.push(mistake),
        }
    }

    /// How many of the marked hand-ins have this name.
    pub(super) fn hand_ins_by(&self, student: &str) -> usize {
        let marked = self.rows.iter().filter(|row| row.cells.is_ok());
        marked.filter(|row| row.student.eq_ignore_ascii_case(student)).count()
    }

    /// What the teacher should look at in a hand-in.
    pub fn remarks(&self, row: &Row) -> Vec<String> {
        let cells = match &row.cells {
            Ok(cells) => cells,
            Err(error) => return vec![error.to_string()],
        };
        let mut remarks = Vec::new();
        if let Some(title) = &row.other_title {
            remarks.push(format!("It was made on a sheet with another title, “{title:.80}”."));
        }
        for (number, cell) in (1..).zip(cells) {
            if cell.needs_attention {
                remarks.push(format!("Problem {number}: {}", cell.message));
            }
        }
        let count = self.hand_ins_by(&row.student);
        if row.student.is_empty() {
            remarks.push("It has no name.".to_owned());
        } else if count != 1 {
            remarks.push(format!("{count} hand-ins have the name “{}”.", row.student));
        }
        remarks
    }
}
