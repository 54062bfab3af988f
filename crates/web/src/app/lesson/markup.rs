//! A lesson's markup: as a page, beside its editor, as marks, and as a slide of text.

use crate::app::model::App;
use crate::app::visit::Visit;
use crate::browser::keys::Key;
use crate::message::{Dialog, LessonFile, LessonMessage, Message};
use crate::parts::Ui;
use crate::parts::lessons::{Lessons, open_chapter};
use crate::parts::opener::file_button;
use cflab_core::text::counted;
use cflab_lessons::course::CHAPTERS;
use cflab_lessons::lesson::writing::SceneKey;
use cflab_lessons::link::Mode;
use cflab_lessons::{Block, Content, Scene};
use web_sys::{HtmlInputElement, HtmlTextAreaElement};
use yew::prelude::*;

const CAVEAT: &str = "This sheet holds its own answers, so it suits homework and not exams.";
const MOST_DOUBTS: usize = 50;

/// `cflab_views` makes this HTML, and escapes all text in it.
fn typeset(html: &str) -> Html {
    Html::from_html_unchecked(html.to_owned().into())
}

fn button(ui: &Ui, label: &str, message: LessonMessage) -> Html {
    ui.button(label, "button", Message::Lesson(message))
}

impl App {
    pub(in crate::app) fn lesson_page(&self, ui: &Ui, visit: &Visit) -> Html {
        if visit.is_list {
            return html! { <main key="lessons"><Lessons ui={ui.clone()} /></main> };
        }
        let is_busy = self.client.is_busy() || visit.wanted_still().is_some();
        let content = match visit.mode {
            Mode::Mark => marking(ui, visit),
            _ => self.article(ui, visit),
        };
        html! {
            <main key="lesson" class={classes!("lesson-page", (visit.mode == Mode::Edit).then_some("is-edited"))} aria-busy={is_busy.to_string()}>
                {self.lesson_bar(ui, visit)}
                <>{(visit.mode == Mode::Edit).then(|| editor(ui, visit))}</>
                {content}
            </main>
        }
    }

    fn lesson_bar(&self, ui: &Ui, visit: &Visit) -> Html {
        let (is_sheet, is_own_copy) = (visit.lesson.is_sheet(), !visit.is_hand_in);
        let mode = |label: &str, mode: Mode| {
            (visit.mode != mode).then(|| button(ui, label, LessonMessage::Mode(mode)))
        };
        let dialog = |label: &str, class: &'static str, dialog: Dialog| {
            ui.button(label, class, Message::OpenDialog(Some(dialog)))
        };
        let is_working = self.client.is_slow() && !self.has_stage();
        html! {
            <div class="lesson-bar">
                {(visit.mode != Mode::Mark).then(|| dialog("Outline", "button", Dialog::Outline))}
                {mode(if visit.mode == Mode::Edit { "Done" } else { "Back to the sheet" }, Mode::Read)}
                {mode("Edit", Mode::Edit).filter(|_| is_own_copy)}
                {mode("Mark", Mode::Mark).filter(|_| is_own_copy && is_sheet)}
                <span class="state">
                    if is_working {
                        <progress aria-label="Working" />{" "}{ui.button("Cancel", "button", Message::Cancel)}
                    } else if is_sheet && visit.mode == Mode::Read {
                        {format!("{} of {}", visit.points(), visit.lesson.total_points().counted())}
                    }
                </span>
                {(is_sheet && visit.mode == Mode::Read).then(|| dialog("Hand in", "button primary", Dialog::HandIn))}
            </div>
        }
    }

    fn article(&self, ui: &Ui, visit: &Visit) -> Html {
        let block = |block: &Block| {
            let (class, content) = match block.content {
                Content::Scene(at) => (None, self.scene_box(ui, visit, at)),
                _ => (Some("prose-page"), typeset(&block.html())),
            };
            html! { <div {class} data-line={block.line.to_string()}>{content}</div> }
        };
        let note = match visit.lesson.is_sheet() {
            false => String::new(),
            true if visit.is_hand_in => format!(
                "This is the hand-in of {}. Its points are by the copy of the sheet that it \
                 holds. What you change is kept only in the address.",
                visit.student
            ),
            true => format!(
                "Your answers are kept in this browser. Try as often as you like: a right answer \
                 counts whenever you find it, and hints are free. {CAVEAT}"
            ),
        };
        let next = CHAPTERS.iter().skip_while(|chapter| chapter.text != visit.lesson.text).nth(1);
        html! {
            <article tabindex="0" aria-label="Lesson">
                <p class="note">{note}</p>
                <>{for visit.lesson.blocks.iter().map(block)}</>
                <p>{next.map(|next| ui.button(&format!("Next lesson: {}", next.title), "button", open_chapter(next)))}</p>
            </article>
        }
    }

    fn scene_box(&self, ui: &Ui, visit: &Visit, at: usize) -> Html {
        let (scene, resting) = (&visit.lesson.scenes[at], &visit.scenes[at]);
        let activate = Message::Lesson(LessonMessage::Activate(at));
        let is_live = visit.live.as_ref().is_some_and(|live| live.scene == at);
        let (tally, is_problem) = (resting.tally, scene.place.is_problem());
        let mut status = Vec::from_iter(
            scene
                .is_marked()
                .then(|| format!("{} of {}", visit.points_of(at), scene.points.counted())),
        );
        if is_problem && tally.questions > 1 {
            status.push(format!(
                "{} of {} answered",
                tally.answered,
                counted(tally.questions, "question", "questions")
            ));
        }
        let body = match resting.still.as_deref() {
            _ if is_live => html! {
                <div key="live" class={classes!("live", self.layout_classes())} tabindex="-1">{self.input_panel(ui)}{self.stage(ui)}</div>
            },
            still => html! {
                <div key="still" class="prose-page still" onclick={ui.on(activate.clone())}>
                    <>{still.map(|still| typeset(&still.html))}</>
                    <p class="broken">{still.and_then(|still| still.fault.clone())}</p>
                </div>
            },
        };
        html! {
            <section class="scene-box" aria-label={format!("Scene {}", at + 1)}>
                <>{body}</>
                <div class="scene-bar">
                    {(!is_live).then(|| ui.button(if is_problem { "Work on it" } else { "Step through it" }, "button chosen", activate))}
                    <span class={(is_problem && tally.questions > 0 && tally.right == tally.questions).then_some("is-solved")}>{status.join(" · ")}</span>
                    {(visit.mode == Mode::Edit).then(|| scene_settings(ui, scene, at, resting.still.as_ref().map(|still| still.last_step)))}
                </div>
            </section>
        }
    }

    pub(in crate::app) fn text_slide(&self, ui: &Ui, visit: &Visit) -> Html {
        let slide = &visit.slides[visit.slide];
        let is_title = slide.is_first
            && slide.heading.as_ref().is_some_and(|(level, _)| *level == 1)
            && visit.slide == 0;
        html! {
            <main key="slide" class="text-slide">
                <div class={classes!("slide", "prose-page", is_title.then_some("is-title"))} data-narration="" aria-live="polite">
                    <div>{typeset(&slide.html())}</div>
                </div>
                <div class="foot">
                    <div class="player">
                        {ui.button("← Back", "button", Message::Key(Key::Back))}
                        {ui.button("Next →", "button primary", Message::Key(Key::Forward))}
                    </div>
                    {self.presenter_tools(ui)}
                </div>
            </main>
        }
    }
}

/// In Present, the heading and the line of text over a scene.
pub fn lead_in(visit: &Visit) -> Option<Html> {
    let slide = Some(&visit.slides[visit.slide])
        .filter(|slide| visit.is_presenting && slide.scene.is_some())?;
    Some(
        html! { <section class="lead-in prose-page" aria-label="Slide">{typeset(&slide.html())}</section> },
    )
}

/// `last_step` is that of the scene's trace, once it is known.
fn scene_settings(ui: &Ui, scene: &Scene, at: usize, last_step: Option<u64>) -> Html {
    let field = |label: &str, key: SceneKey, unset: String| {
        let value = scene.link.get(key.key()).unwrap_or_default().to_owned();
        let (send, rule) = (
            ui.send.clone(),
            if key == SceneKey::Points {
                "Points are a number below 1000, with up to two decimals."
            } else {
                "A step is a whole number."
            },
        );
        let onchange = Callback::from(move |event: Event| {
            let input: HtmlInputElement = event.target_unchecked_into();
            send.emit(if input.check_validity() {
                Message::Lesson(LessonMessage::SetKey(at, key, input.value()))
            } else {
                Message::Notify(Some(format!("“{}” was not taken. {rule}", input.value())))
            });
        });
        let pattern = if key == SceneKey::Points { r"\d{1,3}([.,]\d\d?)?" } else { r"\d+|end" };
        html! { <label>{label}<input inputmode="decimal" {pattern} {value} placeholder={unset} {onchange} /></label> }
    };
    if scene.place.is_problem() {
        return field("Points", SceneKey::Points, scene.points.to_string());
    }
    let last = last_step.map(|step| step.to_string()).unwrap_or_default();
    html! { <>{field("From step", SceneKey::From, "0".to_owned())}{field("to step", SceneKey::Until, last)}</> }
}

fn editor(ui: &Ui, visit: &Visit) -> Html {
    let oninput = ui.send.reform(|event: InputEvent| {
        let area: HtmlTextAreaElement = event.target_unchecked_into();
        let (text, caret) =
            (area.value(), area.selection_start().ok().flatten().unwrap_or(0) as usize);
        let line =
            1 + text.encode_utf16().take(caret).filter(|&unit| unit == u16::from(b'\n')).count();
        Message::Lesson(LessonMessage::Write(text, line))
    });
    let doubts = visit
        .lesson
        .errors()
        .map(str::to_owned)
        .chain(visit.lesson.doubts.iter().map(ToString::to_string));
    html! {
        <div class="writing">
            <textarea aria-label="Lesson text" value={visit.lesson.text.clone()} {oninput} spellcheck="false" />
            <div role="status" tabindex="0" aria-label="Doubts">{for doubts.take(MOST_DOUBTS).map(|doubt| html! { <p class="broken">{doubt}</p> })}</div>
            <p class="note">{"## begins a slide. $a^n b^n$ is mathematics, and > sets off a definition. For a scene, go to any view and press “Add to lesson”; from “Try it yourself” or an exercise, it is a problem."}</p>
        </div>
    }
}

fn marking(ui: &Ui, visit: &Visit) -> Html {
    let save = |label: &str, file: LessonFile| button(ui, label, LessonMessage::Save(file));
    let (report, files) = match &visit.marks {
        Some(Ok(marks)) => (
            typeset(&marks.html),
            html! { <>{save("Marks as CSV", LessonFile::Marks)}{save("Totals as CSV", LessonFile::Totals)}</> },
        ),
        Some(Err(reason)) => (
            html! { <p class="broken" role="alert">{format!("The sheet cannot be marked. {reason}")}</p> },
            Html::default(),
        ),
        None => Default::default(),
    };
    html! {
        <article class="prose-page marking">
            <h1>{format!("Marking: {}", visit.title)}</h1>
            <p class="note">{format!("Drop the hand-ins anywhere on this page, or paste their links. Every answer is marked afresh against this copy of the sheet, and nothing leaves your computer. {CAVEAT}")}</p>
            <div class="actions">
                {file_button(ui, "Choose hand-ins")}
                <>{files}</>
                {(!visit.submissions.is_empty()).then(|| button(ui, "Clear", LessonMessage::ForgetHandIns))}
            </div>
            <div>{report}</div>
        </article>
    }
}
