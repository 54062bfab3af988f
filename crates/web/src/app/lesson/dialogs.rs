//! The dialogs of a lesson: its outline, its files, its link, and handing in.

use crate::app::model::App;
use crate::app::visit::Visit;
use crate::browser::{address, files};
use crate::message::{Dialog, LessonFile, LessonMessage, Message};
use crate::parts::Ui;
use crate::parts::dialogs::{Share, copy_field, entry, help, topic};
use cflab_views::lesson::address::{LessonLink, Mode};
use cflab_views::lesson::slides::Slide;
use web_sys::HtmlInputElement;
use yew::prelude::*;

const IDEA: &str = "A lesson is text with live scenes. Click a scene to step through it. In Present, PageDown goes through text and scenes alike. A lesson of problems is a sheet: your answers stay in this browser until you hand them in.";

impl App {
    /// `None` for one that is the same as in the views.
    pub(in crate::app) fn lesson_dialog(&self, ui: &Ui, visit: &Visit, dialog: Dialog) -> Option<Html> {
        let (title, content) = match dialog {
            Dialog::Outline => ("Outline", outline(ui, visit)),
            Dialog::Export => ("Export", exports(ui, visit)),
            Dialog::Share => ("Share this lesson", share(ui, visit)),
            Dialog::HandIn => ("Hand in", hand_in(ui, visit)),
            Dialog::Help => ("Help", help("Lessons", IDEA)),
            Dialog::Examples | Dialog::Notation => return None,
        };
        Some(ui.modal(title, content))
    }
}

fn outline(ui: &Ui, visit: &Visit) -> Html {
    let item = |(at, slide): (usize, &Slide)| {
        let label = match slide.scene.map(|scene| &visit.lesson.scenes[scene].place) {
            _ if slide.is_first => slide.title(),
            Some(place) if place.is_problem() => format!("Problem: {}", place.view().title()),
            Some(place) => format!("Scene: {}", place.view().title()),
            None => "Text".to_owned(),
        };
        let is_current = at == visit.slide;
        html! {
            <li class={(!slide.is_first).then_some("is-part")}>
                <button type="button" class="choice" aria-current={is_current.then_some("true")} autofocus={is_current}
                    onclick={ui.on(Message::Lesson(LessonMessage::GoToSlide(at)))}>{label}</button>
            </li>
        }
    };
    html! { <ol class="outline">{for visit.slides.iter().enumerate().map(item)}</ol> }
}

fn file(ui: &Ui, title: &str, line: &str, file: LessonFile) -> Html {
    entry(title, line, ui.on(Message::Lesson(LessonMessage::Save(file))))
}

fn whole_files(ui: &Ui) -> Vec<Html> {
    vec![
        file(ui, "Markdown", "The text, for any editor. Open takes it back.", LessonFile::Markdown),
        file(ui, "One HTML file", "CFLab with this lesson in it. It runs offline.", LessonFile::WithPage),
    ]
}

fn exports(ui: &Ui, visit: &Visit) -> Html {
    let is_sheet = visit.lesson.is_sheet();
    let mut paper = vec![if is_sheet {
        file(ui, "Blank worksheet", "All problems, with room for the answers.", LessonFile::Print)
    } else {
        file(ui, "Handout", "The text, and each scene at its end.", LessonFile::Print)
    }];
    // It is no secret, but a student should not come across it.
    let hides_solution = is_sheet && visit.mode == Mode::Read;
    if !hides_solution && visit.lesson.scenes.iter().any(|scene| scene.place.is_problem()) {
        paper.push(file(ui, "Worked solution", "The same, with each problem solved.", LessonFile::Solution));
    }
    html! { <>{topic("The lesson", whole_files(ui))}{topic("To print", paper)}</> }
}

fn share(ui: &Ui, visit: &Visit) -> Html {
    html! {
        <Share fragment={LessonLink::of(&visit.lesson.text).link().short_fragment()}>
            if visit.lesson.is_sheet() {
                <p>{"The link has none of your own answers. But a sheet holds what marks it, so it suits homework and not exams."}</p>
            }
            {topic("Or as a file", whole_files(ui))}
        </Share>
    }
}

fn hand_in(ui: &Ui, visit: &Visit) -> Html {
    let problem = |(at, scene): (usize, &cflab_views::lesson::Scene)| {
        let tally = visit.scenes[at].tally;
        let open = match tally.questions - tally.answered {
            _ if tally.answered == 0 => "not answered".to_owned(),
            0 => String::new(),
            open => format!("{open} still open"),
        };
        html! { <tr><td>{&scene.title}</td><td>{format!("{} of {}", visit.points_of(at), scene.points)}</td><td>{open}</td></tr> }
    };
    let oninput = ui.send.reform(|event: InputEvent| {
        Message::Lesson(LessonMessage::Student(event.target_unchecked_into::<HtmlInputElement>().value()))
    });
    let hand_in = visit.hand_in();
    let url = address::base() + &hand_in.link().short_fragment();
    let copied = url.clone();
    let copy = Callback::from(move |event: MouseEvent| {
        let (url, button) = (copied.clone(), event.target_unchecked_into::<web_sys::Element>());
        wasm_bindgen_futures::spawn_local(async move {
            let _ = button.set_attribute(
                "data-outcome",
                if files::copy(&url).await { "Copied." } else { "Copy it from the field." },
            );
        });
    });
    html! {
        <div class="hand-in">
            <table class="marks"><tbody>{for visit.lesson.problems().map(problem)}</tbody></table>
            <label>{"Your name or student number"}<input value={visit.student.clone()} {oninput} maxlength="100" autocomplete="name" /></label>
            if !hand_in.student.is_empty() {
                <p>{"CFLab sends nothing. Give the file or the link to your marker. It holds your answers as they are now, and your first wrong ones, which cost no points."}</p>
                <div class="actions" key={url.clone()}>
                    {ui.button("Save the file", "button primary", Message::Lesson(LessonMessage::Save(LessonFile::HandIn)))}
                    <button type="button" class="button" onclick={copy}>{"Copy the link"}</button>
                </div>
                {copy_field("Link", url)}
            }
        </div>
    }
}
