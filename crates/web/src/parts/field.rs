//! A field with a button, in a card.

use super::Ui;
use crate::browser::{keys, page};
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

#[function_component]
pub fn FieldForm(Props { ui, field }: &Props) -> Html {
    let node = use_node_ref();
    use_value_of(field, node.clone());
    use_focus_of(field, node.clone());

    let keep_unsent = unsent_keeper(ui, field, node.clone());
    let submit = submitter(ui, field, node.clone());
    let oninput = keep_unsent.reform(|_: InputEvent| ());
    let onkeydown = submit_on_enter(field, submit.clone());
    // Not by a form's own submitting, which a sandboxed frame forbids.
    let onclick = submit.reform(Event::from);
    let add_label = line_adder(node.clone(), keep_unsent);

    let is_named = field.name.is_some();
    let button_class = classes!("button", is_named.then_some("chosen"));
    let line_count = field.value.split('\n').count();
    let rows = (line_count + 1).clamp(FEWEST_ROWS, MOST_ROWS).to_string();
    html! {
        <div class={classes!("field", is_named.then_some("is-wide"))}>
            <label>
                <span>{&field.label}</span>
                if field.is_multiline {
                    <textarea
                        ref={node}
                        {rows}
                        {onkeydown}
                        {oninput}
                        spellcheck="false"
                        autocapitalize="off"
                        autocomplete="off"
                    />
                } else {
                    <input
                        ref={node}
                        {onkeydown}
                        {oninput}
                        enterkeyhint="go"
                        spellcheck="false"
                        autocapitalize="off"
                        autocomplete="off"
                    />
                }
            </label>
            <button type="button" class={button_class} {onclick}>{&field.button}</button>
            if is_for_labels(field) {
                <button type="button" class="button" onclick={add_label}>{"Add a label"}</button>
            }
        </div>
    }
}

/// Whether it holds the labels of an arrow, one on each line.
fn is_for_labels(field: &Field) -> bool {
    matches!(field.submit, Submit::Labels { .. })
}

/// The node may be an `<input>`, which has all the members of a textarea that are used here.
fn input_of(node: &NodeRef) -> Option<HtmlTextAreaElement> {
    node.cast()
}

/// Puts the field's value into the node. What is being typed stays until the field itself changes.
#[hook]
fn use_value_of(field: &Field, node: NodeRef) {
    use_effect_with(field.clone(), move |field| {
        if let Some(input) = input_of(&node)
            && input.value() != field.value
        {
            input.set_value(&field.value);
        }
    });
}

/// Gives the node the focus if the field asks for it, and again whenever the field is reused for
/// something else, such as the next question.
#[hook]
fn use_focus_of(field: &Field, node: NodeRef) {
    let is_for_labels = is_for_labels(field);
    use_effect_with((field.submit.clone(), field.takes_focus), move |&(_, takes_focus)| {
        if !takes_focus {
            return;
        }
        let Some(input) = input_of(&node) else { return };
        // On a touch screen the focus brings up a keyboard, which would hide the question.
        if is_for_labels || !page::matches_media("(pointer: coarse)") {
            let _ = input.focus();
        } else if let Ok(Some(form)) = input.closest(".field") {
            // Scrolling waits a moment, until the pictures above have their size.
            Timeout::new(0, move || form.scroll_into_view_with_bool(false)).forget();
        }
    });
}

/// A callback that records what has been typed in the page's state, so that it survives a reload. A
/// field without a name is not recorded.
fn unsent_keeper(ui: &Ui, field: &Field, node: NodeRef) -> Callback<()> {
    let name = field.name.clone();
    let send = ui.send.clone();
    Callback::from(move |()| {
        if let Some(input) = input_of(&node)
            && let Some(name) = &name
        {
            let change = Change::Unsent(name.clone(), Some(input.value()));
            send.emit(Message::Act(Action::set(change)));
        }
    })
}

fn submitter(ui: &Ui, field: &Field, node: NodeRef) -> Callback<Event> {
    let submit = field.submit.clone();
    let send = ui.send.clone();
    Callback::from(move |event: Event| {
        event.prevent_default();
        if let Some(input) = input_of(&node) {
            send.emit(Message::Act(submit.action(input.value())));
        }
    })
}

/// In a field of one line, Enter submits. So it does for the labels of an arrow, of which there is
/// mostly one, and Shift+Enter adds a line there. In any other field of several lines, submitting
/// takes Ctrl or Command too.
fn submit_on_enter(field: &Field, submit: Callback<Event>) -> Callback<KeyboardEvent> {
    let plain_enter_submits = is_for_labels(field) || !field.is_multiline;
    Callback::from(move |event: KeyboardEvent| {
        let has_right_modifiers = if plain_enter_submits {
            !event.shift_key()
        } else {
            event.ctrl_key() || event.meta_key()
        };
        if event.key() == "Enter" && has_right_modifiers && !keys::is_composing(&event) {
            submit.emit(event.into());
        }
    })
}

/// A callback for “Add a label”, which begins a new line at the end of the text.
fn line_adder(node: NodeRef, keep_unsent: Callback<()>) -> Callback<MouseEvent> {
    Callback::from(move |_| {
        if let Some(input) = input_of(&node) {
            input.set_value(&format!("{}\n", input.value().trim_end()));
            let _ = input.focus();
        }
        keep_unsent.emit(());
    })
}
