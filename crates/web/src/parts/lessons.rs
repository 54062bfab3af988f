//! The list of the course's lessons and the user's own, and small parts of a lesson's page.

use super::Ui;
use super::dialogs::{draft_entry, entry, local_time, topic};
use crate::browser::storage::{self, Draft, DraftKind};
use crate::message::{LessonMessage, Message};
use cflab_core::text::counted;
use cflab_lessons::Lesson;
use cflab_lessons::course::{CHAPTERS, Chapter};
use cflab_lessons::keeping::BegunSheet;
use cflab_lessons::lesson::writing::NEW;
use cflab_lessons::link::{LessonLink, Mode};
use gloo::utils::window;
use std::rc::Rc;
use yew::prelude::*;

/// What the author of a sheet is told.
pub const CAVEAT: &str = "This sheet holds its own answers, so it suits homework and not exams.";

const HOW_TO_WRITE: &str = "In any view, “Add to lesson” appends what you see to the lesson that \
    you edited last. Added from “Try it yourself” or an exercise, it is a problem, and a lesson \
    of problems is a sheet that marks itself. “Open” takes a Markdown file, or a saved hand-in.";

/// Inserts HTML as it is. That is safe only for HTML that `cflab_lessons` has made, which escapes
/// all text in it.
pub fn typeset(html: &str) -> Html {
    Html::from_html_unchecked(html.to_owned().into())
}

pub fn lesson_button(ui: &Ui, label: &str, message: LessonMessage) -> Html {
    ui.button(label, "button", Message::Lesson(message))
}

pub fn open_chapter(chapter: &Chapter) -> Message {
    Message::Open(LessonLink::of(chapter.text).link())
}

/// One line above the worked example of a first visit.
pub fn course_offer(ui: &Ui) -> Html {
    let chapter_link = |chapter: &Chapter| ui.button(chapter.title, "link", open_chapter(chapter));
    html! {
        <section class="offer" aria-label="Course">
            <span>{"New to the subject?"}</span>
            {ui.button("Take the course", "link", Message::Open(LessonLink::default().link()))}
            <span class="chapters">{for CHAPTERS.iter().map(chapter_link)}</span>
            {ui.button("Not now", "link decline", Message::DeclineCourse)}
        </section>
    }
}

/// What this browser holds of a student.
#[derive(Default, PartialEq)]
pub struct Begun {
    pub sheets: Vec<BegunSheet>,
    pub can_be_cleared: bool,
}

#[derive(Properties, PartialEq)]
pub struct Props {
    pub ui: Ui,
    pub begun: Rc<Begun>,
}

#[function_component]
pub fn Lessons(Props { ui, begun }: &Props) -> Html {
    let drafts = use_state(|| storage::drafts(DraftKind::Lesson));
    let chapters = (1..).zip(&CHAPTERS).map(|(number, chapter)| chapter_entry(ui, number, chapter));
    let mut users_lessons = vec![new_lesson_entry(ui)];
    for draft in drafts.iter() {
        users_lessons.push(lesson_entry(ui, draft, drafts.setter()));
    }
    html! {
        <div class="lessons dialog-body">
            <h2>{"Lessons"}</h2>
            {topic("Go on where you stopped", begun_entries(ui, begun))}
            if begun.can_be_cleared {
                <p class="note">{"On a shared computer? "}{clear_button(ui)}</p>
            }
            {topic("The course", chapters.collect())}
            {topic("Your own", users_lessons)}
            <p>{HOW_TO_WRITE}</p>
        </div>
    }
}

fn begun_entries(ui: &Ui, begun: &Begun) -> Vec<Html> {
    begun.sheets.iter().map(|sheet| begun_entry(ui, sheet)).collect()
}

fn begun_entry(ui: &Ui, sheet: &BegunSheet) -> Html {
    let problems = counted(sheet.problems, "problem", "problems");
    let mut summary = format!("{} of {problems} begun", sheet.begun_problems);
    if sheet.has_later_version {
        summary += ", in an earlier version";
    }
    if let Some(changed) = sheet.changed {
        summary += &format!("\n{}", local_time(changed));
    }
    let open = ui.on(Message::Open(LessonLink::of(&sheet.text).link()));
    let question = format!("Delete your answers to “{}” from this browser?", sheet.title);
    let remove = if_confirmed(ui, question, LessonMessage::RemoveSheet(sheet.text.clone()));
    let remove_name = format!("Remove “{}”", sheet.title);
    html! {
        <div class="draft begun">
            {entry(&sheet.title, &summary, open)}
            <button type="button" class="link" onclick={remove} aria-label={remove_name}>
                {"Remove"}
            </button>
        </div>
    }
}

pub fn clear_button(ui: &Ui) -> Html {
    let question = "Delete your name, and your answers to all sheets and lessons, from this \
                    browser? Files that you have saved are not touched.";
    let onclick = if_confirmed(ui, question.to_owned(), LessonMessage::ClearAll);
    html! { <button type="button" class="link" {onclick}>{"Clear my name and answers"}</button> }
}

fn if_confirmed(ui: &Ui, question: String, message: LessonMessage) -> Callback<MouseEvent> {
    let send = ui.send.clone();
    Callback::from(move |_| {
        if window().confirm_with_message(&question).unwrap_or(false) {
            send.emit(Message::Lesson(message.clone()));
        }
    })
}

fn chapter_entry(ui: &Ui, number: usize, chapter: &Chapter) -> Html {
    let title = format!("{number}. {}", chapter.title);
    entry(&title, chapter.summary, ui.on(open_chapter(chapter)))
}

fn new_lesson_entry(ui: &Ui) -> Html {
    let link = LessonLink { mode: Mode::Edit, ..LessonLink::of(NEW) }.link();
    entry("New lesson or sheet", "Write it beside a preview.", ui.on(Message::Open(link)))
}

/// If the lesson is deleted, `list` gets the remaining ones.
fn lesson_entry(ui: &Ui, draft: &Draft, list: UseStateSetter<Vec<Draft>>) -> Html {
    let text = draft.link.get("t").unwrap_or_default();
    let link = LessonLink { draft: Some(draft.id.clone()), ..LessonLink::of(text) }.link();
    let title = Lesson::read(text).title();
    draft_entry(&title, draft, DraftKind::Lesson, ui.on(Message::Open(link)), list)
}
