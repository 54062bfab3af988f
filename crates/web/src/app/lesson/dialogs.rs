//! The dialogs of a lesson: its outline, its files, its link, and handing in.

use crate::app::model::App;
use crate::app::visit::Visit;
use crate::browser::{address, files};
use crate::message::{Dialog, LessonFile, LessonMessage, Message};
use crate::parts::Ui;
use crate::parts::dialogs::{Share, copy_field, entry, help, topic};
use crate::screen::find;
use cflab_lessons::Scene;
use cflab_lessons::link::{LessonLink, Mode};
use cflab_lessons::slides::Slide;
use gloo::timers::callback::Timeout;
use web_sys::HtmlInputElement;
use yew::prelude::*;

const COPIED_MS: u32 = 3_000;
const IDEA: &str = "A lesson is text with live scenes. Click a scene to step through it. In \
                    Present, PageDown goes through text and scenes alike. A lesson of problems is \
                    a sheet: your answers stay in this browser until you hand them in.";

impl App {
    /// `None` for one that is the same as in the views.
    pub(in crate::app) fn lesson_dialog(
        &self,
        ui: &Ui,
        visit: &Visit,
        dialog: Dialog,
    ) -> Option<Html> {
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
        let label = if slide.is_first { slide.title() } else { slide.beginning(&visit.lesson) };
        let is_current = at == visit.slide;
        html! {
            <li class={(!slide.is_first).then_some("is-part")}>
                <button type="button" class="choice" aria-current={is_current.then_some("true")} autofocus={is_current}
                    onclick={ui.on(Message::Lesson(LessonMessage::GoToSlide(at)))}>{label}</button>
            </li>
        }
    };
    let onkeydown = Callback::from(|event: KeyboardEvent| {
        let neighbour = match &*event.key() {
            "ArrowDown" | "PageDown" => ".outline li:focus-within + li button",
            "ArrowUp" | "PageUp" => ".outline li:has(+ li:focus-within) button",
            _ => return,
        };
        event.prevent_default();
        find(neighbour).inspect(|button| _ = button.focus());
    });
    html! { <ol class="outline" {onkeydown}>{for visit.slides.iter().enumerate().map(item)}</ol> }
}

fn file(ui: &Ui, title: &str, line: &str, file: LessonFile) -> Html {
    entry(title, line, ui.on(Message::Lesson(LessonMessage::Save(file))))
}

fn whole_files(ui: &Ui) -> Vec<Html> {
    vec![
        file(ui, "Markdown", "The text, for any editor. Open takes it back.", LessonFile::Markdown),
        file(
            ui,
            "One HTML file",
            "CFLab with this lesson in it. It runs offline.",
            LessonFile::WithPage,
        ),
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
        paper.push(file(
            ui,
            "Worked solution",
            "The same, with each problem solved.",
            LessonFile::Solution,
        ));
    }
    let warning = is_sheet
        .then(|| html! { <p>{"These hold the sheet, and none of your answers. For those, press “Hand in”."}</p> });
    html! { <>{warning}{topic("The lesson", whole_files(ui))}{topic("To print", paper)}</> }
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
    let problem = |(at, scene): (usize, &Scene)| {
        let tally = visit.scenes[at].tally;
        let open = match tally.questions - tally.answered {
            _ if tally.answered == 0 => "not answered".to_owned(),
            0 if tally.right == tally.questions => "✓".to_owned(),
            0 => "has a mistake".to_owned(),
            open => format!("{open} still open"),
        };
        html! { <tr><td>{&scene.title}</td><td>{format!("{} of {}", visit.points_of(at), scene.points)}</td><td>{open}</td></tr> }
    };
    let oninput = ui.send.reform(|event: InputEvent| {
        Message::Lesson(LessonMessage::Student(
            event.target_unchecked_into::<HtmlInputElement>().value(),
        ))
    });
    let hand_in = visit.hand_in();
    let url = address::base() + &hand_in.link().short_fragment();
    let (copied, has_name) = (url.clone(), !hand_in.student.is_empty());
    let copy = Callback::from(move |event: MouseEvent| {
        let (url, button) = (copied.clone(), event.target_unchecked_into::<web_sys::Element>());
        wasm_bindgen_futures::spawn_local(async move {
            let _ = button.set_attribute(
                "data-outcome",
                if files::copy(&url).await { "Copied." } else { "Copy it from the field." },
            );
            // It would not be true of a link that has changed since.
            Timeout::new(COPIED_MS, move || _ = button.remove_attribute("data-outcome")).forget();
        });
    });
    html! {
        <div class="hand-in">
            <label>{"Your name or student number"}<input value={visit.student.clone()} {oninput} maxlength="100" autocomplete="name" /></label>
            <p>{"CFLab sends nothing. Give the file or the link to your marker. It holds your answers as they are now, and your first wrong ones, which cost no points."}</p>
            <div class="actions">
                <button type="button" class="button primary" disabled={!has_name} onclick={ui.on(Message::Lesson(LessonMessage::Save(LessonFile::HandIn)))}>{"Save the file"}</button>
                <button type="button" class="button" disabled={!has_name} onclick={copy}>{"Copy the link"}</button>
            </div>
            <div>{has_name.then(|| copy_field("Link", url))}</div>
            <table class="marks"><tbody>{for visit.lesson.problems().map(problem)}</tbody></table>
        </div>
    }
}
