//! A field with a button, in a card.

use super::Ui;
use crate::browser::keys;
use crate::message::Message;
use cflab_views::frame::Field;
use cflab_views::inputs::action::{Action, Change, Submit};
use gloo::timers::callback::Timeout;
use web_sys::HtmlTextAreaElement;
use yew::prelude::*;

/// A box for several lines grows with its text, within these bounds.
const FEWEST_ROWS: usize = 3;
const MOST_ROWS: usize = 14;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub ui: Ui,
    pub field: Field,
}

/// On a touch screen the focus brings up a keyboard, which would hide the question.
fn has_keyboard() -> bool {
    gloo::utils::window()
        .match_media("(pointer: coarse)")
        .ok()
        .flatten()
        .is_none_or(|query| !query.matches())
}

/// An `<input>` has these members of a textarea too.
fn element(node: &NodeRef) -> Option<HtmlTextAreaElement> {
    node.cast()
}

#[function_component]
pub fn FieldForm(Props { ui, field }: &Props) -> Html {
    let node = use_node_ref();
    let is_labels = matches!(field.submit, Submit::Labels { .. });
    let input = node.clone();
    // What is being typed stays until the field itself changes.
    use_effect_with(field.clone(), move |field| {
        element(&input)
            .filter(|input| input.value() != field.value)
            .inspect(|input| input.set_value(&field.value));
    });
    let input = node.clone();
    use_effect_with((field.submit.clone(), field.takes_focus), move |&(_, takes_focus)| {
        let Some(input) = element(&input).filter(|_| takes_focus) else { return };
        if is_labels || has_keyboard() {
            let _ = input.focus();
        } else if let Ok(Some(field)) = input.closest(".field") {
            // The pictures above it get their size first.
            Timeout::new(0, move || field.scroll_into_view_with_bool(false)).forget();
        }
    });

    let (input, name, send) = (node.clone(), field.name.clone(), ui.send.clone());
    let keep = Callback::from(move |()| {
        if let (Some(input), Some(name)) = (element(&input), name.clone()) {
            send.emit(Message::Act(Action::set(Change::Unsent(name, Some(input.value())))));
        }
    });
    let oninput = keep.reform(|_: InputEvent| ());
    let input = node.clone();
    let add_line = keep.reform(move |_: MouseEvent| {
        if let Some(input) = element(&input) {
            input.set_value(&format!("{}\n", input.value().trim_end()));
            let _ = input.focus();
        }
    });
    let (input, submit, send) = (node.clone(), field.submit.clone(), ui.send.clone());
    let commit = Callback::from(move |event: Event| {
        event.prevent_default();
        element(&input).inspect(|input| send.emit(Message::Act(submit.action(input.value()))));
    });
    // Not by the form's own submitting, which a sandboxed frame forbids.
    let onclick = commit.reform(Event::from);
    // An arrow mostly has one label, so Enter applies it; in a grammar, Enter is a new line.
    let is_one_line = is_labels || !field.is_multiline;
    let onkeydown = Callback::from(move |event: KeyboardEvent| {
        let is_meant =
            if is_one_line { !event.shift_key() } else { event.ctrl_key() || event.meta_key() };
        if event.key() == "Enter" && is_meant && !keys::is_composing(&event) {
            commit.emit(event.into());
        }
    });
    let rows = (field.value.split('\n').count() + 1).clamp(FEWEST_ROWS, MOST_ROWS).to_string();
    html! {
        <div class={classes!("field", field.name.as_ref().map(|_| "is-wide"))}>
            <label>
                <span>{&field.label}</span>
                if field.is_multiline {
                    <textarea ref={node} {rows} {onkeydown} {oninput} spellcheck="false" autocapitalize="off" autocomplete="off" />
                } else {
                    <input ref={node} {onkeydown} {oninput} enterkeyhint="go" spellcheck="false" autocapitalize="off" autocomplete="off" />
                }
            </label>
            <button type="button" class={classes!("button", field.name.as_ref().map(|_| "chosen"))} {onclick}>{&field.button}</button>
            if is_labels {
                <button type="button" class="button" onclick={add_line}>{"Add a label"}</button>
            }
        </div>
    }
}
