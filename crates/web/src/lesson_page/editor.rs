//! Writing a lesson: the editor of its text, and the fields under each scene of the preview.

use super::document::Document;
use crate::message::{LessonMessage, Message};
use crate::parts::Ui;
use cflab_lessons::Scene;
use cflab_lessons::lesson::PointsSource;
use cflab_lessons::lesson::writing::SceneKey;
use web_sys::{HtmlInputElement, HtmlTextAreaElement};
use yew::prelude::*;

const MOST_DOUBTS: usize = 50;
const HOW_TO_WRITE: &str = "## begins a slide. $a^n b^n$ is mathematics, and > sets off a \
                            definition. For a scene, go to any view and press “Add to lesson”; \
                            from “Try it yourself” or an exercise, it is a problem.";

pub fn editor(ui: &Ui, document: &Document) -> Html {
    let oninput = ui.send.reform(|event: InputEvent| {
        let area: HtmlTextAreaElement = event.target_unchecked_into();
        let text = area.value();
        let caret = area.selection_start().ok().flatten().unwrap_or(0);
        let caret_line = line_at(&text, caret as usize);
        Message::Lesson(LessonMessage::Write { text, caret_line })
    });
    let errors = document.lesson.errors().map(str::to_owned);
    let doubts = document.lesson.doubts.iter().map(ToString::to_string);
    let remarks = errors.chain(doubts).take(MOST_DOUBTS);
    let value = document.text().to_owned();
    html! {
        <div class="writing">
            <textarea aria-label="Lesson text" {value} {oninput} spellcheck="false" />
            <div role="status" tabindex="0" aria-label="Doubts">
                {for remarks.map(|remark| html! { <p class="broken">{remark}</p> })}
            </div>
            <p class="note">{HOW_TO_WRITE}</p>
        </div>
    }
}

/// The line, from 1, of a caret. The browser counts its position in UTF-16 units.
fn line_at(text: &str, caret: usize) -> usize {
    let before_caret = text.encode_utf16().take(caret);
    1 + before_caret.filter(|&unit| unit == u16::from(b'\n')).count()
}

/// A problem's points, or any other scene's steps. `last_step` is that of its trace, once known.
pub fn scene_settings(ui: &Ui, scene: &Scene, number: usize, last_step: Option<u64>) -> Html {
    let field = |label: &'static str, setting: SceneKey, placeholder: String| {
        let value = scene.link.get(setting.key()).unwrap_or_default().to_owned();
        html! {
            <SceneField ui={ui.clone()} {number} {setting} {label} {value} {placeholder} />
        }
    };
    if scene.place.is_problem() {
        return html! {
            <>
                {field("Points", SceneKey::Points, scene.points.to_string())}
                <span class="points-source">{source_of_points(scene)}</span>
            </>
        };
    }
    let last_step = last_step.map(|step| step.to_string()).unwrap_or_default();
    html! {
        <>
            {field("From step", SceneKey::From, "0".to_owned())}
            {field("to step", SceneKey::Until, last_step)}
        </>
    }
}

/// Tells the author why a problem counts what it does, unless the field says so itself.
fn source_of_points(scene: &Scene) -> String {
    match scene.points_source {
        PointsSource::Link => String::new(),
        PointsSource::Heading { line } => format!("from the heading in line {line}"),
        PointsSource::Unstated if scene.has_points() => "as none are stated".to_owned(),
        PointsSource::Unstated => "only for practice".to_owned(),
    }
}

#[derive(Properties, PartialEq)]
struct FieldProps {
    ui: Ui,
    /// The scene's number.
    number: usize,
    setting: SceneKey,
    label: &'static str,
    /// As the lesson's text has it.
    value: String,
    placeholder: String,
}

/// What is typed goes into the lesson's text once the field is left. Until then the field keeps it,
/// however often the page is drawn.
#[function_component]
fn SceneField(props: &FieldProps) -> Html {
    let typed = use_state(|| None::<String>);
    let value = typed.as_ref().unwrap_or(&props.value).clone();
    let (pattern, rule) = pattern_and_rule(props.setting);
    let set_typed = typed.setter();
    let oninput = move |event: InputEvent| {
        set_typed.set(Some(event.target_unchecked_into::<HtmlInputElement>().value()));
    };
    let FieldProps { number: scene, setting: key, .. } = *props;
    let onchange = props.ui.send.reform(move |event: Event| {
        let input: HtmlInputElement = event.target_unchecked_into();
        let value = input.value();
        let message = if input.check_validity() {
            Message::Lesson(LessonMessage::SetKey { scene, key, value })
        } else {
            Message::Notify(Some(format!("“{value}” was not taken. {rule}")))
        };
        typed.set(None);
        message
    });
    let placeholder = props.placeholder.clone();
    html! {
        <label>
            {props.label}
            <input inputmode="decimal" {pattern} {value} {placeholder} {oninput} {onchange} />
        </label>
    }
}

/// What the key's field takes: as a pattern for the browser, and in words for the user.
fn pattern_and_rule(key: SceneKey) -> (&'static str, &'static str) {
    match key {
        SceneKey::Points => {
            (r"\d{1,3}([.,]\d\d?)?", "Points are a number below 1000, with up to two decimals.")
        }
        SceneKey::From | SceneKey::Until => (r"\d+|end", "A step is a whole number."),
    }
}
