//! A report as tables for a spreadsheet.

use super::report::{Cell, HandInError, Heading, Report, Row, total_points};
use cflab_views::export::spreadsheet;

const MARK_COLUMNS: [&str; 12] = [
    "file",
    "student",
    "problem",
    "title",
    "points",
    "out_of",
    "questions",
    "right",
    "first_tries",
    "message",
    "standing",
    "checked_to",
];

impl Report {
    /// A line for each hand-in and problem. A hand-in that is not marked has a single line, without
    /// points.
    pub fn marks_csv(&self) -> String {
        let mut table = vec![MARK_COLUMNS.map(str::to_owned).to_vec()];
        for row in &self.rows {
            match &row.cells {
                Ok(cells) => {
                    for (index, (problem, cell)) in self.problems.iter().zip(cells).enumerate() {
                        table.push(marked_line(row, index + 1, problem, cell));
                    }
                }
                Err(error) => table.push(unmarked_line(row, error)),
            }
        }
        spreadsheet::csv(&table)
    }

    /// A line for each hand-in, with a column for each problem.
    pub fn totals_csv(&self) -> String {
        let mut header = vec!["file".to_owned(), "student".to_owned()];
        header.extend((1..=self.problems.len()).map(|number| format!("problem_{number}")));
        header.push("total".to_owned());
        header.push("remarks".to_owned());

        let mut table = vec![header];
        table.extend(self.rows.iter().map(|row| self.totals_line(row)));
        spreadsheet::csv(&table)
    }

    fn totals_line(&self, row: &Row) -> Vec<String> {
        let mut line = vec![row.file.clone(), row.student.clone()];
        if let Ok(cells) = &row.cells {
            line.extend(cells.iter().map(|cell| cell.points.to_string()));
            line.push(total_points(cells).to_string());
        } else {
            // The problems and the total stay empty.
            line.extend(vec![String::new(); self.problems.len() + 1]);
        }
        line.push(self.remarks(row).join(" "));
        line
    }
}

/// The values for [`MARK_COLUMNS`].
fn marked_line(row: &Row, problem_number: usize, problem: &Heading, cell: &Cell) -> Vec<String> {
    vec![
        row.file.clone(),
        row.student.clone(),
        problem_number.to_string(),
        problem.title.clone(),
        cell.points.to_string(),
        problem.points.to_string(),
        cell.tally.questions.to_string(),
        cell.tally.right.to_string(),
        cell.tally.first_tries.to_string(),
        cell.message.clone(),
        cell.assurance.key().to_owned(),
        cell.assurance.reach().map(|reach| reach.to_string()).unwrap_or_default(),
    ]
}

/// Of [`MARK_COLUMNS`], this fills only the file, the student and the message.
fn unmarked_line(row: &Row, error: &HandInError) -> Vec<String> {
    let value = |column: &str| match column {
        "file" => row.file.clone(),
        "student" => row.student.clone(),
        "message" => error.to_string(),
        _ => String::new(),
    };
    MARK_COLUMNS.map(value).to_vec()
}
