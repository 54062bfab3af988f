//! The files that can be saved of a lesson.

use super::model::LessonPage;
use crate::browser::{address, saving};
use crate::message::{LessonFile, Message};
use crate::shell::Shell;
use crate::stage::Stage;
use crate::worker::Job;
use cflab_lessons::link::LessonLink;
use yew::Callback;

/// Without this mark, Excel misreads names with accents.
const UTF_8_MARK: &str = "\u{feff}";

impl LessonPage {
    pub(super) fn save(&self, file: LessonFile, stage: &mut Stage, shell: &mut Shell) {
        let lesson = self.lesson();
        let stem = lesson.file_stem();
        let marks = self.marking.finished();
        let mut download = |name: String, content: String| {
            if saving::save_text(&name, &content).is_err() {
                shell.notify(saving::FAILED);
            }
        };
        match (file, marks) {
            (LessonFile::Markdown, _) => download(format!("{stem}.md"), lesson.as_file()),
            (LessonFile::HandIn, _) => {
                let hand_in = self.answers.hand_in(lesson);
                let (name, content) = hand_in.as_hand_in_file(&stem, &address::base());
                download(name, content);
            }
            (LessonFile::Marks, Some(marks)) => {
                download(format!("{stem}-marks.csv"), format!("{UTF_8_MARK}{}", marks.by_problem));
            }
            (LessonFile::Totals, Some(marks)) => {
                download(format!("{stem}-totals.csv"), format!("{UTF_8_MARK}{}", marks.totals));
            }
            (LessonFile::Marks | LessonFile::Totals, None) => {}
            (LessonFile::Print | LessonFile::Solution, _) => {
                let has_solutions = file == LessonFile::Solution;
                stage.ask(Job::Print { text: lesson.text.clone(), has_solutions });
            }
            (LessonFile::WithPage, _) => {
                save_with_page(format!("{stem}.html"), &lesson.text, shell.send.clone());
            }
        }
    }
}

/// Saves the single file of CFLab, made to open on this lesson.
fn save_with_page(name: String, text: &str, send: Callback<Message>) {
    let fragment = LessonLink::of(text).short_fragment();
    wasm_bindgen_futures::spawn_local(async move {
        if saving::save_with_lesson(&name, &fragment).await.is_err() {
            let reason = "This file is made from cflab.html, which could not be fetched. The \
                          network may be down, or the site does not have it.";
            send.emit(Message::Notify(Some(reason.to_owned())));
        }
    });
}
