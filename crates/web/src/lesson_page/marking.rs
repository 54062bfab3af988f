//! The hand-ins that were dropped on a sheet, and their marks.

use crate::message::{LessonFile, LessonMessage, Message};
use crate::parts::Ui;
use crate::parts::lessons::{CAVEAT, lesson_button, typeset};
use crate::parts::opener::file_button;
use crate::worker::{Job, Marks};
use cflab_core::text::counted;
use cflab_lessons::hand_ins::Submission;
use cflab_lessons::link::{LessonLink, Mode};
use cflab_lessons::marks::marker::SheetError;
use yew::prelude::*;

#[derive(Default)]
pub struct Marking {
    submissions: Vec<Submission>,
    /// `None` until the worker has answered.
    pub marks: Option<Result<Marks, SheetError>>,
}

impl Marking {
    /// A file that is dropped again counts once.
    pub fn add(&mut self, mut submissions: Vec<Submission>) {
        submissions.retain(|submission| !self.submissions.contains(submission));
        self.submissions.extend(submissions);
    }

    /// The marks, once they are those of all files.
    pub fn finished(&self) -> Option<&Marks> {
        let marks = self.marks.as_ref()?.as_ref().ok()?;
        if self.files_to_do() == 0 { Some(marks) } else { None }
    }

    fn files_to_do(&self) -> usize {
        match &self.marks {
            Some(Ok(marks)) => self.submissions.len().saturating_sub(marks.files_done),
            Some(Err(_)) => 0,
            None => self.submissions.len(),
        }
    }

    /// The job of marking all hand-ins against this text, if there are any.
    pub fn job(&self, sheet: &str) -> Option<Job> {
        if self.submissions.is_empty() {
            return None;
        }
        Some(Job::Mark { text: sheet.to_owned(), submissions: self.submissions.clone() })
    }

    /// A student who opens their saved copy on its sheet arrives here too.
    fn way_to_own_copy(&self, ui: &Ui) -> Option<Html> {
        let [Submission { fragments, .. }] = &self.submissions[..] else { return None };
        let [fragment] = &fragments[..] else { return None };
        let open = Message::Open(LessonLink::parse(fragment).ok()?.link());
        Some(html! {
            <p class="callout">
                <span>{"Is this your own saved copy?"}</span>
                {ui.button("Open it to go on working", "button", open)}
            </p>
        })
    }

    /// `is_at_work` says whether the worker has a job.
    pub fn view(&self, ui: &Ui, title: &str, is_at_work: bool) -> Html {
        let report = match &self.marks {
            Some(Ok(marks)) => typeset(&marks.html),
            Some(Err(error)) => {
                let message = format!("The sheet cannot be marked. {error}");
                html! { <p class="broken" role="alert">{message}</p> }
            }
            None => Html::default(),
        };
        let instructions = format!(
            "Drop the hand-ins anywhere on this page, or paste their links. Every answer is marked \
             afresh against this copy of the sheet, and nothing leaves your computer. {CAVEAT}"
        );
        let files_to_do = self.files_to_do();
        let save = |label, file| lesson_button(ui, label, LessonMessage::Save(file));
        html! {
            <article class="prose-page marking">
                <h1>{format!("Marking: {title}")}</h1>
                <p class="note">{instructions}</p>
                <div class="actions">
                    {file_button(ui, "Choose hand-ins")}
                    if self.finished().is_some() {
                        {save("Marks as CSV", LessonFile::Marks)}
                        {save("Totals as CSV", LessonFile::Totals)}
                    }
                    if files_to_do > 0 && !is_at_work {
                        {lesson_button(ui, "Mark all again", LessonMessage::Mode(Mode::Mark))}
                    }
                    if !self.submissions.is_empty() {
                        {lesson_button(ui, "Clear", LessonMessage::ForgetHandIns)}
                    }
                </div>
                <p class="note">
                    if files_to_do > 0 {
                        {format!("{} still to be marked.", counted(files_to_do, "file is", "files are"))}
                    }
                </p>
                <div>{self.way_to_own_copy(ui)}</div>
                <div>{report}</div>
            </article>
        }
    }
}
