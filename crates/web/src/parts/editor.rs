//! The editor: a plain textarea over a coloured copy of its text, so undo, selection and phone
//! keyboards stay native.

use super::Ui;
use crate::message::{Dialog, MenuId, Message};
use cflab_core::notation::{Diagnostic, Fix, Role, Severity, Span};
use cflab_views::inputs::action::Action;
use cflab_views::inputs::texts::{Input, Kind};
use cflab_views::session::reading_note::{MOST_COLOURED, ReadingNote};
use std::rc::Rc;
use wasm_bindgen::JsCast;
use web_sys::{HtmlDocument, HtmlTextAreaElement};
use yew::prelude::*;

const MOST_MESSAGES: usize = 20;

/// How a text was read, with that text. The editor may be a few keys ahead of it.
pub type Reading = Rc<(String, ReadingNote)>;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub ui: Ui,
    pub input: Input,
    pub text: AttrValue,
    pub reading: Option<Reading>,
}

/// Where a span of `old` is in `new`, unless the edit between them touched it.
fn carried(old: &str, new: &str) -> impl Fn(Span) -> Option<std::ops::Range<usize>> + use<> {
    let front = old.bytes().zip(new.bytes()).take_while(|(a, b)| a == b).count();
    let back = old
        .bytes()
        .rev()
        .zip(new.bytes().rev())
        .take_while(|(a, b)| a == b)
        .count()
        .min(old.len().min(new.len()) - front);
    let (old, new) = (old.len(), new.len());
    move |span| match span.range() {
        range if range.end <= front => Some(range),
        range if range.start >= old - back => Some(range.start + new - old..range.end + new - old),
        _ => None,
    }
}

fn severity_class(severity: Severity) -> &'static str {
    match severity {
        Severity::Error => "error",
        Severity::Doubt => "doubt",
        _ => "note",
    }
}

fn coloured(text: &str, reading: Option<&Reading>) -> Html {
    let mut classes = vec![("", ""); text.len()];
    if let Some((read, ReadingNote { report, .. })) = reading.map(|reading| &**reading) {
        let place = carried(read, text);
        for (span, role) in &report.roles {
            let class = match role {
                Role::Variable => "is-variable",
                Role::Terminal => "is-terminal",
                Role::Empty => "is-empty",
                Role::State => "is-state",
                _ => "is-comment",
            };
            place(*span)
                .and_then(|range| classes.get_mut(range))
                .into_iter()
                .flatten()
                .for_each(|own| own.0 = class);
        }
        for diagnostic in report.diagnostics.iter().rev() {
            place(diagnostic.span)
                .and_then(|range| classes.get_mut(range))
                .into_iter()
                .flatten()
                .for_each(|own| own.1 = severity_class(diagnostic.severity));
        }
    }
    let chars: Vec<(usize, char)> = text.char_indices().collect();
    let stretch = |own: &[(usize, char)]| {
        let (role, severity) = classes[own[0].0];
        html! { <span class={format!("{role} {severity}")}>{own.iter().map(|at| at.1).collect::<String>()}</span> }
    };
    chars.chunk_by(|a, b| classes[a.0] == classes[b.0]).map(stretch).chain([" ".into()]).collect()
}

fn select(area: &HtmlTextAreaElement, text: &str, span: Span) {
    let units = |end: u32| text.get(..end as usize).unwrap_or(text).encode_utf16().count() as u32;
    let _ = area.focus().and(area.set_selection_range(units(span.start), units(span.end)));
}

/// Types the fix, so that the browser's own undo takes it back.
fn type_fix(area: &HtmlTextAreaElement, text: &str, fix: &Fix) -> bool {
    select(area, text, fix.span);
    let command = if fix.replacement.is_empty() { "delete" } else { "insertText" };
    gloo::utils::document().unchecked_into::<HtmlDocument>().exec_command_with_show_ui_and_value(
        command,
        false,
        &fix.replacement,
    ) == Ok(true)
}

type AreaAction = Box<dyn Fn(&HtmlTextAreaElement, &str)>;

fn message(props: &Props, area: &NodeRef, diagnostic: &Diagnostic) -> Html {
    let (text, key) = (&props.text, props.input.key);
    let is_fresh = props.reading.as_ref().is_some_and(|reading| reading.0 == **text);
    let on_area = |act: AreaAction| {
        let (area, text) = (area.clone(), text.clone());
        Callback::from(move |_: MouseEvent| {
            area.cast::<HtmlTextAreaElement>()
                .filter(|_| is_fresh)
                .into_iter()
                .for_each(|area| act(&area, &text))
        })
    };
    let fix = |fix: &Fix| {
        let (own, send) = (fix.clone(), props.ui.send.clone());
        let onclick = on_area(Box::new(move |area, text| {
            if !type_fix(area, text, &own) {
                send.emit(Message::Act(Action::restart().with_text(key, own.apply(text))));
            }
        }));
        html! { <button type="button" class="button" {onclick}>{&fix.label}</button> }
    };
    let span = diagnostic.span;
    html! {
        <li class={severity_class(diagnostic.severity)}>
            if diagnostic.line > 0 {
                <button type="button" class="link" onclick={on_area(Box::new(move |area, text| select(area, text, span)))}>
                    {format!("Line {}, column {}", diagnostic.line, diagnostic.column)}
                </button>
                {": "}
            }
            {&diagnostic.message}
            <div class="fixes">{for diagnostic.fixes.iter().map(fix)}</div>
        </li>
    }
}

#[function_component]
pub fn Editor(props: &Props) -> Html {
    let Props { ui, input, text, reading } = props;
    let area = use_node_ref();
    let node = area.clone();
    // Setting the value wipes the browser's undo, so it is done only for a change that was not
    // typed here.
    use_effect_with(text.clone(), move |text| {
        node.cast::<HtmlTextAreaElement>()
            .filter(|area| area.value() != **text)
            .inspect(|area| area.set_value(text));
    });
    let key = input.key;
    let oninput = ui.send.reform(move |event: InputEvent| {
        Message::Type(key, event.target_unchecked_into::<HtmlTextAreaElement>().value())
    });
    let id = format!("input-{}", key.key());
    let reading_note = reading.as_ref().map(|reading| &reading.1);
    let diagnostics = reading_note.map_or(&[][..], |reading_note| &reading_note.report.diagnostics);
    let is_long = text.len() > MOST_COLOURED;
    let help = ui.button("Notation", "link", Message::OpenDialog(Some(Dialog::Notation)));
    html! {
        <div class="input">
            <div class="input-label"><label for={id.clone()}>{input.label}</label>{(!input.kind.is_plain()).then_some(help)}</div>
            if input.kind == Kind::Line {
                <input ref={&area} {id} {oninput} placeholder={input.key.placeholder()} spellcheck="false" autocapitalize="off" autocomplete="off" autocorrect="off" />
            } else {
                <div class={classes!("editor", is_long.then_some("is-long"))}>
                    <div class="layers">
                        <pre aria-hidden="true">{(!is_long).then(|| coloured(text, reading.as_ref()))}</pre>
                        <textarea ref={&area} {id} {oninput} rows="1" spellcheck="false" autocapitalize="off" autocomplete="off" autocorrect="off"
                            aria-invalid={reading_note.is_some_and(|reading_note| reading_note.report.has_errors()).then_some("true")} />
                    </div>
                </div>
            }
            <ul class="messages" aria-live="polite">
                {for diagnostics.iter().take(MOST_MESSAGES).map(|diagnostic| message(props, &area, diagnostic))}
                {(diagnostics.len() > MOST_MESSAGES).then(|| html! { <li class="note">{format!("And {} more.", diagnostics.len() - MOST_MESSAGES)}</li> })}
            </ul>
            <div class="readout">
                {reading_note.map(|reading_note| html! {
                    <>
                        {ui.text(&reading_note.summary)}{" "}
                        {reading_note.change.as_ref().map(|menu| ui.menu(MenuId::Reading(key), menu, "link"))}
                        {reading_note.remark.as_ref().map(|line| ui.line(line))}
                    </>
                })}
            </div>
        </div>
    }
}
