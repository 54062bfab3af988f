//! The list of the course's lessons and the user's own, and small parts of a lesson's page.

use super::Ui;
use super::dialogs::{draft_entry, entry, topic};
use crate::browser::storage::{self, Draft, DraftKind};
use crate::message::{LessonMessage, Message};
use cflab_lessons::Lesson;
use cflab_lessons::course::{CHAPTERS, Chapter};
use cflab_lessons::lesson::writing::NEW;
use cflab_lessons::link::{LessonLink, Mode};
use yew::prelude::*;

pub const CAVEAT: &str = "This sheet holds its own answers, so it suits homework and not exams.";

/// For HTML that `cflab_lessons` has made, which escapes all text in it.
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
    html! {
        <section class="offer" aria-label="Course">
            <span>{"New to the subject?"}</span>
            {ui.button("Take the course", "link", Message::Open(LessonLink::default().link()))}
            <span class="chapters">{for CHAPTERS.iter().map(|chapter| ui.button(chapter.title, "link", open_chapter(chapter)))}</span>
            {ui.button("Not now", "link decline", Message::DeclineCourse)}
        </section>
    }
}

#[derive(Properties, PartialEq)]
pub struct Props {
    pub ui: Ui,
}

#[function_component]
pub fn Lessons(Props { ui }: &Props) -> Html {
    let drafts = use_state(|| storage::drafts(DraftKind::Lesson));
    let chapter = |(number, chapter): (usize, &Chapter)| {
        entry(&format!("{number}. {}", chapter.title), chapter.line, ui.on(open_chapter(chapter)))
    };
    let own = |draft: &Draft| {
        let text = draft.link.get("t").unwrap_or_default();
        let link = LessonLink { draft: Some(draft.id.clone()), ..LessonLink::of(text) }.link();
        draft_entry(
            &Lesson::read(text).title(),
            draft,
            DraftKind::Lesson,
            ui.on(Message::Open(link)),
            drafts.setter(),
        )
    };
    let new = entry(
        "New lesson or sheet",
        "Write it beside a preview.",
        ui.on(Message::Open(LessonLink { mode: Mode::Edit, ..LessonLink::of(NEW) }.link())),
    );
    html! {
        <div class="lessons dialog-body">
            <h2>{"Lessons"}</h2>
            {topic("The course", (1..).zip(&CHAPTERS).map(chapter).collect())}
            {topic("Your own", [new].into_iter().chain(drafts.iter().map(own)).collect())}
            <p>{"In any view, “Add to lesson” appends what you see to the lesson that you edited last. Added from “Try it yourself” or an exercise, it is a problem, and a lesson of problems is a sheet that marks itself. “Open” takes a Markdown file."}</p>
        </div>
    }
}
