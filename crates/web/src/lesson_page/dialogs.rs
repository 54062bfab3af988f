//! The dialogs of a lesson: its outline, its files and its link.

use super::model::LessonPage;
use crate::message::{Dialog, LessonFile, LessonMessage, Message};
use crate::parts::Ui;
use crate::parts::dialogs::{Share, entry, help, topic};
use crate::screen::find;
use cflab_lessons::link::{LessonLink, Mode};
use cflab_lessons::slides::Slide;
use yew::prelude::*;

const IDEA: &str = "A lesson is text with live scenes. Click a scene to step through it. In \
                    Present, PageDown goes through text and scenes alike. A lesson of problems is \
                    a sheet: your answers stay in this browser until you hand them in.";
const NO_ANSWERS_IN_FILES: &str =
    "These hold the sheet, and none of your answers. For those, press “Hand in”.";
const NO_ANSWERS_IN_LINK: &str = "The link has none of your own answers. But a sheet holds what \
                                  marks it, so it suits homework and not exams.";

impl LessonPage {
    /// `None` for a dialog that is the same as in the views.
    pub fn dialog(&self, ui: &Ui, dialog: Dialog) -> Option<Html> {
        let (title, content) = match dialog {
            Dialog::Outline => ("Outline", self.outline(ui)),
            Dialog::Export => ("Export", self.exports(ui)),
            Dialog::Share => ("Share this lesson", self.share(ui)),
            Dialog::HandIn => ("Hand in", self.hand_in_form(ui)),
            Dialog::Help => ("Help", help("Lessons", IDEA)),
            Dialog::Examples | Dialog::Notation => return None,
        };
        Some(ui.modal(title, content))
    }

    fn outline(&self, ui: &Ui) -> Html {
        let slides = self.document.slides.iter().enumerate();
        html! {
            <ol class="outline" onkeydown={move_focus_in_outline}>
                {for slides.map(|(number, slide)| self.outline_entry(ui, number, slide))}
            </ol>
        }
    }

    fn outline_entry(&self, ui: &Ui, number: usize, slide: &Slide) -> Html {
        let label = if slide.is_first { slide.title() } else { slide.beginning(self.lesson()) };
        let is_current = number == self.slide;
        html! {
            <li class={(!slide.is_first).then_some("is-part")}>
                <button
                    type="button"
                    class="choice"
                    aria-current={is_current.then_some("true")}
                    autofocus={is_current}
                    onclick={ui.on(Message::Lesson(LessonMessage::GoToSlide(number)))}
                >
                    {label}
                </button>
            </li>
        }
    }

    fn exports(&self, ui: &Ui) -> Html {
        let is_sheet = self.lesson().is_sheet();
        let (title, line) = if is_sheet {
            ("Blank worksheet", "All problems, with room for the answers.")
        } else {
            ("Handout", "The text, and each scene at its end.")
        };
        let mut paper = vec![file_entry(ui, title, line, LessonFile::Print)];
        // It is no secret, but a student should not come across it.
        let hides_solution = is_sheet && self.mode == Mode::Read;
        let has_problems = self.lesson().scenes.iter().any(|scene| scene.place.is_problem());
        if has_problems && !hides_solution {
            let line = "The same, with each problem solved.";
            paper.push(file_entry(ui, "Worked solution", line, LessonFile::Solution));
        }
        html! {
            <>
                if is_sheet {
                    <p>{NO_ANSWERS_IN_FILES}</p>
                }
                {topic("The lesson", whole_lesson_entries(ui))}
                {topic("To print", paper)}
            </>
        }
    }

    fn share(&self, ui: &Ui) -> Html {
        html! {
            <Share fragment={LessonLink::of(self.text()).short_fragment()}>
                if self.lesson().is_sheet() {
                    <p>{NO_ANSWERS_IN_LINK}</p>
                }
                {topic("Or as a file", whole_lesson_entries(ui))}
            </Share>
        }
    }
}

/// The arrow keys, and a clicker, go up and down the outline.
fn move_focus_in_outline(event: KeyboardEvent) {
    let neighbour = match event.key().as_str() {
        "ArrowDown" | "PageDown" => ".outline li:focus-within + li button",
        "ArrowUp" | "PageUp" => ".outline li:has(+ li:focus-within) button",
        _ => return,
    };
    event.prevent_default();
    if let Some(button) = find(neighbour) {
        let _ = button.focus();
    }
}

fn file_entry(ui: &Ui, title: &str, line: &str, file: LessonFile) -> Html {
    entry(title, line, ui.on(Message::Lesson(LessonMessage::Save(file))))
}

fn whole_lesson_entries(ui: &Ui) -> Vec<Html> {
    let markdown = "The text, for any editor. Open takes it back.";
    let with_page = "CFLab with this lesson in it. It runs offline.";
    vec![
        file_entry(ui, "Markdown", markdown, LessonFile::Markdown),
        file_entry(ui, "One HTML file", with_page, LessonFile::WithPage),
    ]
}
