//! What marking finds, as tables for a spreadsheet and for the page.

use cflab_core::text::{Text, counted};
use cflab_views::export::html::Html;
use cflab_views::export::spreadsheet;
use cflab_views::export::xml::escaped;
use cflab_views::frame::marks::{Points, Tally};
use cflab_views::frame::typeset::abridged;

/// The page lists this many mistakes.
const MOST_MISTAKES: usize = 15;
/// In characters.
const LONGEST_ANSWER: usize = 40;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Report {
    pub problems: Vec<Heading>,
    /// In the order of the files.
    pub rows: Vec<Row>,
    /// The commonest first.
    pub mistakes: Vec<Mistake>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Heading {
    pub title: String,
    pub points: Points,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Row {
    pub file: String,
    pub student: String,
    /// One for each problem, or why the hand-in is not marked.
    pub cells: Result<Vec<Cell>, String>,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Cell {
    pub points: Points,
    pub tally: Tally,
    pub message: String,
    /// It has no points for a reason that may not be the student's fault.
    pub needs_attention: bool,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Mistake {
    /// Both from 0.
    pub problem: usize,
    pub question: usize,
    pub reason: Text,
    /// That of the first who made it.
    pub answer: String,
    /// The hand-ins that have it, as their last answer or their first.
    pub count: usize,
    /// Shows it, without a name.
    pub fragment: String,
}

impl Report {
    pub(crate) fn count(&mut self, new: Mistake) {
        let is_same = |old: &&mut Mistake| {
            (old.problem, old.question, &old.reason) == (new.problem, new.question, &new.reason)
        };
        match self.mistakes.iter_mut().find(is_same) {
            Some(old) => old.count += 1,
            None => self.mistakes.push(new),
        }
    }

    fn total(&self) -> Points {
        Points::total(self.problems.iter().map(|problem| problem.points))
    }

    /// How many of the marked hand-ins have this name.
    pub(crate) fn namesakes(&self, student: &str) -> usize {
        self.rows
            .iter()
            .filter(|row| row.cells.is_ok() && row.student.eq_ignore_ascii_case(student))
            .count()
    }

    /// What the marker should look at in a hand-in.
    pub fn remarks(&self, row: &Row) -> Vec<String> {
        let cells = match &row.cells {
            Ok(cells) => cells,
            Err(reason) => return vec![reason.clone()],
        };
        let doubtful = (1..).zip(cells).filter(|(_, cell)| cell.needs_attention);
        let mut remarks: Vec<String> =
            doubtful.map(|(number, cell)| format!("Problem {number}: {}", cell.message)).collect();
        match self.namesakes(&row.student) {
            _ if row.student.is_empty() => remarks.push("It has no name.".to_owned()),
            1 => {}
            count => remarks.push(format!("{count} hand-ins have the name “{}”.", row.student)),
        }
        remarks
    }

    /// A line for each hand-in and problem. One that is not marked has a single line, without
    /// points.
    pub fn marks_csv(&self) -> String {
        let names = [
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
        ];
        let mut table = vec![names.map(str::to_owned).to_vec()];
        for row in &self.rows {
            let line = |rest: [String; 8]| {
                [row.file.clone(), row.student.clone()].into_iter().chain(rest).collect()
            };
            if let Err(reason) = &row.cells {
                let mut rest = <[String; 8]>::default();
                rest[7].clone_from(reason);
                table.push(line(rest));
            }
            for (at, (problem, cell)) in
                self.problems.iter().zip(row.cells.iter().flatten()).enumerate()
            {
                let Tally { questions, right, first_tries, .. } = cell.tally;
                let [number, questions, right, first_tries] =
                    [at + 1, questions, right, first_tries].map(|own| own.to_string());
                let [points, out_of] = [cell.points, problem.points].map(|own| own.to_string());
                table.push(line([
                    number,
                    problem.title.clone(),
                    points,
                    out_of,
                    questions,
                    right,
                    first_tries,
                    cell.message.clone(),
                ]));
            }
        }
        spreadsheet::csv(&table)
    }

    /// A line for each hand-in, with a column for each problem.
    pub fn totals_csv(&self) -> String {
        let line = |file: &str, student: &str, points: Vec<String>, remarks: String| {
            [vec![file.to_owned(), student.to_owned()], points, vec![remarks]].concat()
        };
        let names = (1..=self.problems.len())
            .map(|number| format!("problem_{number}"))
            .chain(["total".to_owned()]);
        let mut table = vec![line("file", "student", names.collect(), "remarks".to_owned())];
        for row in &self.rows {
            let points = match &row.cells {
                Ok(cells) => {
                    let each = cells.iter().map(|cell| cell.points);
                    each.clone()
                        .chain([Points::total(each)])
                        .map(|points| points.to_string())
                        .collect()
                }
                Err(_) => vec![String::new(); self.problems.len() + 1],
            };
            table.push(line(&row.file, &row.student, points, self.remarks(row).join(" ")));
        }
        spreadsheet::csv(&table)
    }

    pub fn html(&self) -> String {
        let marked = self.rows.iter().filter(|row| row.cells.is_ok()).count();
        let mut html =
            format!("<p role=\"status\">{} marked", counted(marked, "hand-in is", "hand-ins are"));
        if marked < self.rows.len() {
            html += &format!(", and {} not", counted(self.rows.len() - marked, "is", "are"));
        }
        html += ".</p>";
        let mut files_by_remark: Vec<(String, Vec<Text>)> = Vec::new();
        for (remark, row) in self
            .rows
            .iter()
            .flat_map(|row| self.remarks(row).into_iter().map(move |own| (own, row)))
        {
            match files_by_remark.iter_mut().find(|(known, _)| *known == remark) {
                Some((_, files)) => files.push((*row.file).into()),
                None => files_by_remark.push((remark, vec![(*row.file).into()])),
            }
        }
        for (remark, files) in files_by_remark {
            html += &format!(
                "<p class=\"broken\">{}</p>",
                escaped(&format!("{}: {remark}", Text::join(files, ", ")))
            );
        }
        html + &self.mistakes_html() + &self.marks_html()
    }

    fn mistakes_html(&self) -> String {
        let item = |mistake: &Mistake| {
            format!(
                "<li><b>{}×</b> Problem {}, question {}, as in <code>{}</code>: {} <a href=\"{}\" \
                 target=\"_blank\">Show it</a></li>",
                mistake.count,
                mistake.problem + 1,
                mistake.question + 1,
                escaped(&abridged(&mistake.answer, LONGEST_ANSWER)),
                Html { writes_lambda: false }.text(&mistake.reason),
                escaped(&mistake.fragment)
            )
        };
        let items: String = self.mistakes.iter().take(MOST_MISTAKES).map(item).collect();
        if items.is_empty() {
            items
        } else {
            format!("<h2>The commonest mistakes</h2><ul class=\"mistakes\">{items}</ul>")
        }
    }

    fn marks_html(&self) -> String {
        let mut html =
            "<h2>Marks</h2><table class=\"marks\"><tr><th>Student</th><th>File</th>".to_owned();
        for (number, problem) in (1..).zip(&self.problems) {
            html += &format!(
                "<th title=\"{}\">Problem {number}<br/>of {}</th>",
                escaped(&problem.title),
                problem.points
            );
        }
        html += &format!("<th>Total<br/>of {}</th></tr>", self.total());
        for row in &self.rows {
            let Ok(cells) = &row.cells else { continue };
            html +=
                &format!("<tr><td>{}</td><td>{}</td>", escaped(&row.student), escaped(&row.file));
            html.extend(cells.iter().map(|cell| {
                format!("<td title=\"{}\">{}</td>", escaped(&cell.message), cell.points)
            }));
            html += &format!(
                "<td><b>{}</b></td></tr>",
                Points::total(cells.iter().map(|cell| cell.points))
            );
        }
        html + "</table>"
    }
}
