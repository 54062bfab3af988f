//! The marks of a class as HTML for the page.

use super::report::{Cell, Mistake, Report, Row, total_points};
use cflab_core::text::{Text, counted};
use cflab_problems::{Assurance, Points};
use cflab_views::export::html::Html;
use cflab_views::export::xml::escaped;
use cflab_views::frame::typeset::abridged;

/// The page lists this many mistakes.
const MOST_MISTAKES: usize = 15;
/// The answer that stands for a mistake is cut to this many characters.
const LONGEST_ANSWER: usize = 40;

/// A remark, with all the files that it is about.
struct SharedRemark {
    remark: String,
    files: Vec<Text>,
}

impl Report {
    pub fn html(&self) -> String {
        self.status_html() + &self.remarks_html() + &self.mistakes_html() + &self.marks_html()
    }

    fn status_html(&self) -> String {
        let marked = self.rows.iter().filter(|row| row.cells.is_ok()).count();
        let unmarked = self.rows.len() - marked;
        let mut html =
            format!("<p role=\"status\">{} marked", counted(marked, "hand-in is", "hand-ins are"));
        if unmarked > 0 {
            html += &format!(", and {} not", counted(unmarked, "is", "are"));
        }
        html + ".</p>"
    }

    fn remarks_html(&self) -> String {
        let mut html = String::new();
        for SharedRemark { remark, files } in self.shared_remarks() {
            let line = format!("{}: {remark}", Text::join(files, ", "));
            html += &format!("<p class=\"broken\">{}</p>", escaped(&line));
        }
        html
    }

    /// Groups the files by the remarks on them. The remarks are in the order in which they first
    /// occur.
    fn shared_remarks(&self) -> Vec<SharedRemark> {
        let mut shared: Vec<SharedRemark> = Vec::new();
        for row in &self.rows {
            for remark in self.remarks(row) {
                let file = Text::from(row.file.as_str());
                match shared.iter_mut().find(|known| known.remark == remark) {
                    Some(known) => known.files.push(file),
                    None => shared.push(SharedRemark { remark, files: vec![file] }),
                }
            }
        }
        shared
    }

    fn mistakes_html(&self) -> String {
        if self.mistakes.is_empty() {
            return String::new();
        }
        let items: String = self.mistakes.iter().take(MOST_MISTAKES).map(mistake_html).collect();
        format!("<h2>The commonest mistakes</h2><ul class=\"mistakes\">{items}</ul>")
    }

    /// The table of the hand-ins that are marked.
    fn marks_html(&self) -> String {
        let mut html =
            "<h2>Marks</h2><table class=\"marks\"><tr><th>Student</th><th>File</th>".to_owned();
        for (number, problem) in (1..).zip(&self.problems) {
            let title = escaped(&problem.title);
            let points = problem.points;
            html += &format!("<th title=\"{title}\">Problem {number}<br/>of {points}</th>");
        }
        let total = Points::total(self.problems.iter().map(|problem| problem.points));
        html += &format!("<th>Total<br/>of {total}</th></tr>");
        for row in &self.rows {
            if let Ok(cells) = &row.cells {
                html += &row_html(row, cells);
            }
        }
        html + "</table>"
    }
}

fn mistake_html(mistake: &Mistake) -> String {
    let count = mistake.count;
    let problem = mistake.problem + 1;
    let question = mistake.question + 1;
    let answer = escaped(&abridged(&mistake.answer, LONGEST_ANSWER));
    let reason = Html { writes_lambda: false }.text(&mistake.reason);
    let address = escaped(&mistake.fragment);
    format!(
        "<li><b>{count}×</b> Problem {problem}, question {question}, as in <code>{answer}</code>: \
         {reason} <a href=\"{address}\" target=\"_blank\">Show it</a></li>"
    )
}

fn row_html(row: &Row, cells: &[Cell]) -> String {
    let mut html = format!("<tr><td>{}</td><td>{}</td>", escaped(&row.student), escaped(&row.file));
    for cell in cells {
        html += &cell_html(cell);
    }
    html + &format!("<td><b>{}</b></td></tr>", total_points(cells))
}

/// The points, over how sure they are.
fn cell_html(cell: &Cell) -> String {
    let class = if cell.needs_attention {
        "needs-look"
    } else if cell.assurance != Assurance::Proved || cell.is_read_with_guess {
        "unproved"
    } else {
        "proved"
    };
    let message = escaped(&cell.message);
    let standing = cell.standing().unwrap_or_else(|| "no answer".to_owned());
    let flag = if cell.needs_attention { " ⚠" } else { "" };
    let points = cell.points;
    format!(
        "<td class=\"{class}\" title=\"{message}\">{points}{flag}<small>{standing}</small></td>"
    )
}
