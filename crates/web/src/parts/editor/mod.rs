//! The editor: a plain textarea over a coloured copy of its text, so undo, selection and phone
//! keyboards stay native.

mod colouring;
mod messages;
mod reading;

pub use reading::Reading;

use super::Ui;
use crate::message::{Dialog, MenuId, Message};
use cflab_views::inputs::texts::{Input, Kind};
use cflab_views::session::reading_note::{MOST_COLOURED, ReadingNote};
use colouring::coloured;
use messages::{EditedText, message_list};
use std::rc::Rc;
use web_sys::HtmlTextAreaElement;
use yew::prelude::*;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub ui: Ui,
    pub input: Input,
    pub text: AttrValue,
    pub reading: Option<Rc<Reading>>,
}

#[function_component]
pub fn Editor(props: &Props) -> Html {
    let Props { ui, input, text, .. } = props;
    let area = use_node_ref();
    use_text_in(area.clone(), text.clone());

    let help = if input.kind.is_plain() {
        None
    } else {
        Some(ui.button("Notation", "link", Message::OpenDialog(Some(Dialog::Notation))))
    };
    html! {
        <div class="input">
            <div class="input-label"><label for={props.field_id()}>{input.label}</label>{help}</div>
            if input.kind == Kind::Line {
                {props.line_field(&area)}
            } else {
                {props.coloured_field(&area)}
            }
            {props.messages(&area)}
            <div class="readout">{props.note().map(|note| props.readout(note))}</div>
        </div>
    }
}

/// Keeps `text` in the field. Setting the value wipes the browser's undo, so it is done only for a
/// change that was not typed there.
#[hook]
fn use_text_in(area: NodeRef, text: AttrValue) {
    use_effect_with(text, move |text| {
        if let Some(area) = area.cast::<HtmlTextAreaElement>()
            && area.value() != text.as_str()
        {
            area.set_value(text);
        }
    });
}

impl Props {
    fn note(&self) -> Option<&ReadingNote> {
        self.reading.as_ref().map(|reading| &reading.note)
    }

    fn field_id(&self) -> String {
        format!("input-{}", self.input.key.key())
    }

    fn on_input(&self) -> Callback<InputEvent> {
        let key = self.input.key;
        self.ui.send.reform(move |event: InputEvent| {
            let area: HtmlTextAreaElement = event.target_unchecked_into();
            Message::Type(key, area.value())
        })
    }

    fn line_field(&self, area: &NodeRef) -> Html {
        html! {
            <input
                ref={area}
                id={self.field_id()}
                oninput={self.on_input()}
                placeholder={self.input.key.placeholder()}
                spellcheck="false"
                autocapitalize="off"
                autocomplete="off"
                autocorrect="off"
            />
        }
    }

    fn coloured_field(&self, area: &NodeRef) -> Html {
        let is_long = self.text.len() > MOST_COLOURED;
        let copy = if is_long { None } else { Some(coloured(&self.text, self.reading.as_deref())) };
        let has_errors = self.note().is_some_and(|note| note.report.has_errors());
        html! {
            <div class={classes!("editor", is_long.then_some("is-long"))}>
                <div class="layers">
                    <pre aria-hidden="true">{copy}</pre>
                    <textarea
                        ref={area}
                        id={self.field_id()}
                        oninput={self.on_input()}
                        rows="1"
                        spellcheck="false"
                        autocapitalize="off"
                        autocomplete="off"
                        autocorrect="off"
                        aria-invalid={has_errors.then_some("true")}
                    />
                </div>
            </div>
        }
    }

    /// The errors and warnings about the text that was read last.
    fn messages(&self, area: &NodeRef) -> Html {
        let (diagnostics, is_as_read) = match self.reading.as_deref() {
            Some(Reading { text, note }) => (&note.report.diagnostics[..], *text == *self.text),
            None => (&[][..], false),
        };
        let edited = EditedText {
            key: self.input.key,
            text: self.text.clone(),
            area: area.clone(),
            is_as_read,
        };
        message_list(&self.ui, &edited, diagnostics)
    }

    /// What the text was read as, and the menu that changes that.
    fn readout(&self, note: &ReadingNote) -> Html {
        let ui = &self.ui;
        let menu_id = MenuId::Reading(self.input.key);
        html! {
            <>
                {ui.text(&note.summary)}{" "}
                {note.change.as_ref().map(|menu| ui.menu(menu_id, menu, "link"))}
                {note.remark.as_ref().map(|line| ui.line(line))}
            </>
        }
    }
}
