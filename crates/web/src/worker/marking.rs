//! The marking of a class, on the worker's side.

use super::protocol::Marks;
use cflab_lessons::Lesson;
use cflab_lessons::hand_ins::Submission;
use cflab_lessons::marks::marker::{Marker, SheetError};

/// The marks so far are sent this often. Each time, the window draws the whole table.
const REPORT_EVERY_MS: f64 = 400.0;

/// Remembers what it has marked, so that a late hand-in does not have the class marked again.
#[derive(Default)]
pub struct ClassMarker {
    latest: Option<MarkedFiles>,
}

struct MarkedFiles {
    sheet: String,
    submissions: Vec<Submission>,
    marker: Marker,
}

impl MarkedFiles {
    fn new(sheet: &str) -> Result<MarkedFiles, SheetError> {
        let marker = Marker::new(&Lesson::read(sheet))?;
        Ok(MarkedFiles { sheet: sheet.to_owned(), submissions: Vec::new(), marker })
    }

    fn marks(&self) -> Marks {
        let report = self.marker.report();
        Marks {
            files_done: self.submissions.len(),
            html: report.html(),
            by_problem: report.marks_csv(),
            totals: report.totals_csv(),
        }
    }
}

impl ClassMarker {
    /// Marks the submissions against the sheet with this text, and now and then hands the marks so
    /// far to `report`.
    pub fn mark(
        &mut self,
        sheet: &str,
        submissions: &[Submission],
        report: impl Fn(Marks),
    ) -> Result<Marks, SheetError> {
        let mut marked = match self.latest.take() {
            Some(latest)
                if latest.sheet == sheet && submissions.starts_with(&latest.submissions) =>
            {
                latest
            }
            _ => MarkedFiles::new(sheet)?,
        };
        let mut reported_at = js_sys::Date::now();
        for submission in &submissions[marked.submissions.len()..] {
            if js_sys::Date::now() - reported_at >= REPORT_EVERY_MS {
                report(marked.marks());
                reported_at = js_sys::Date::now();
            }
            marked.marker.add(submission);
            marked.submissions.push(submission.clone());
        }
        Ok(self.latest.insert(marked).marks())
    }
}
