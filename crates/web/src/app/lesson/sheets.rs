//! Marking hand-ins, and the files of a lesson.

use crate::app::model::App;
use crate::browser::{address, saving};
use crate::message::{LessonFile, Message};
use crate::worker::{Job, Marks};
use cflab_lessons::hand_ins::Submission;
use cflab_lessons::link::{LessonLink, Mode};

/// Without this mark, Excel misreads names with accents.
const UTF_8_MARK: &str = "\u{feff}";

impl App {
    /// Marks these along with the earlier ones. A file that is dropped again counts once.
    pub(super) fn mark(&mut self, mut new: Vec<Submission>) {
        if self.visit.as_ref().is_some_and(|visit| visit.mode != Mode::Mark) {
            self.set_mode(Mode::Mark);
        }
        let Some(visit) = &mut self.visit else { return };
        new.retain(|submission| !visit.submissions.contains(submission));
        visit.submissions.extend(new);
        visit.marks = None;
        if !visit.submissions.is_empty() {
            let job = Job::Mark {
                text: visit.lesson.text.clone(),
                submissions: visit.submissions.clone(),
            };
            self.ask(job);
        }
    }

    /// `job` is what they answer. The sheet or the hand-ins may have changed since.
    pub(in crate::app) fn take_marks(
        &mut self,
        marks: &Result<Marks, cflab_lessons::marks::marker::SheetError>,
        job: &Job,
    ) {
        if let (Some(visit), Job::Mark { text, submissions }) = (&mut self.visit, job)
            && (&visit.lesson.text, &visit.submissions) == (text, submissions)
        {
            visit.marks = Some(marks.clone());
        }
    }

    pub(super) fn save_lesson(&mut self, file: LessonFile) {
        let Some(visit) = &self.visit else { return };
        let (stem, text) = (visit.lesson.file_stem(), visit.lesson.text.clone());
        let (name, content) = match (file, &visit.marks) {
            (LessonFile::Markdown, _) => (format!("{stem}.md"), visit.lesson.as_file()),
            (LessonFile::HandIn, _) => visit.hand_in().as_hand_in_file(&stem, &address::base()),
            (LessonFile::Marks, Some(Ok(marks))) => {
                (format!("{stem}-marks.csv"), [UTF_8_MARK, &marks.by_problem].concat())
            }
            (LessonFile::Totals, Some(Ok(marks))) => {
                (format!("{stem}-totals.csv"), [UTF_8_MARK, &marks.totals].concat())
            }
            (LessonFile::Marks | LessonFile::Totals, _) => return,
            (LessonFile::Print | LessonFile::Solution, _) => {
                return self.ask(Job::Print { text, has_solutions: file == LessonFile::Solution });
            }
            (LessonFile::WithPage, _) => return self.save_with_page(format!("{stem}.html"), &text),
        };
        if saving::save_text(&name, &content).is_err() {
            self.notify("The browser could not make this file.".to_owned());
        }
    }

    fn save_with_page(&self, name: String, text: &str) {
        let (send, fragment) = (self.send.clone(), LessonLink::of(text).link().short_fragment());
        wasm_bindgen_futures::spawn_local(async move {
            if saving::save_with_lesson(&name, &fragment).await.is_err() {
                let reason = "This file is made from cflab.html, which could not be fetched. The \
                              network may be down, or the site does not have it.";
                send.emit(Message::Notify(Some(reason.to_owned())));
            }
        });
    }
}
