//! The errors and warnings under an editor, with buttons that select the faulty text and that fix
//! it.

use super::colouring::severity_class;
use crate::message::Message;
use crate::parts::Ui;
use cflab_core::notation::{Diagnostic, Fix, Span};
use cflab_views::inputs::action::Action;
use cflab_views::inputs::texts::TextKey;
use wasm_bindgen::JsCast;
use web_sys::{HtmlDocument, HtmlTextAreaElement};
use yew::prelude::*;

const MOST_MESSAGES: usize = 20;

/// The text that the buttons act on.
#[derive(Clone)]
pub struct EditedText {
    pub key: TextKey,
    pub text: AttrValue,
    pub area: NodeRef,
    /// Nothing has been typed since the text was read.
    pub is_as_read: bool,
}

impl EditedText {
    /// `None` if the text has changed, as the spans of the diagnostics then no longer hold.
    fn area_as_read(&self) -> Option<HtmlTextAreaElement> {
        if self.is_as_read { self.area.cast() } else { None }
    }
}

pub fn message_list(ui: &Ui, edited: &EditedText, diagnostics: &[Diagnostic]) -> Html {
    let listed = diagnostics.iter().take(MOST_MESSAGES);
    let rest = match diagnostics.len().saturating_sub(MOST_MESSAGES) {
        0 => None,
        left_out => Some(html! { <li class="note">{format!("And {left_out} more.")}</li> }),
    };
    html! {
        <ul class="messages" aria-live="polite">
            {for listed.map(|diagnostic| message(ui, edited, diagnostic))}
            {rest}
        </ul>
    }
}

fn message(ui: &Ui, edited: &EditedText, diagnostic: &Diagnostic) -> Html {
    let fixes = diagnostic.fixes.iter().map(|fix| fix_button(ui, edited, fix));
    html! {
        <li class={severity_class(diagnostic.severity)}>
            if diagnostic.line > 0 {
                {location_button(edited, diagnostic)}
                {": "}
            }
            {&diagnostic.message}
            <div class="fixes">{for fixes}</div>
        </li>
    }
}

/// A button “Line 2, column 5”, which selects what the diagnostic is about.
fn location_button(edited: &EditedText, diagnostic: &Diagnostic) -> Html {
    let edited = edited.clone();
    let span = diagnostic.span;
    let onclick = Callback::from(move |_: MouseEvent| {
        if let Some(area) = edited.area_as_read() {
            select(&area, &edited.text, span);
        }
    });
    let label = format!("Line {}, column {}", diagnostic.line, diagnostic.column);
    html! { <button type="button" class="link" {onclick}>{label}</button> }
}

/// A button that makes the fix as if it were typed. If the browser refuses that, it replaces the
/// whole text.
fn fix_button(ui: &Ui, edited: &EditedText, fix: &Fix) -> Html {
    let label = &fix.label;
    let edited = edited.clone();
    let fix = fix.clone();
    let send = ui.send.clone();
    let onclick = Callback::from(move |_: MouseEvent| {
        let Some(area) = edited.area_as_read() else { return };
        let is_typed = type_fix(&area, &edited.text, &fix);
        if !is_typed {
            let fixed_text = fix.apply(&edited.text);
            send.emit(Message::Act(Action::restart().with_text(edited.key, fixed_text)));
        }
    });
    html! { <button type="button" class="button" {onclick}>{label}</button> }
}

fn select(area: &HtmlTextAreaElement, text: &str, span: Span) {
    let _ = area.focus();
    let _ = area.set_selection_range(utf16_offset(text, span.start), utf16_offset(text, span.end));
}

/// A span counts bytes, and the browser counts units of UTF-16.
fn utf16_offset(text: &str, byte_offset: u32) -> u32 {
    let before = text.get(..byte_offset as usize).unwrap_or(text);
    before.encode_utf16().count() as u32
}

/// Types the fix, so that the browser's own undo takes it back. Returns whether that worked.
fn type_fix(area: &HtmlTextAreaElement, text: &str, fix: &Fix) -> bool {
    select(area, text, fix.span);
    let command = if fix.replacement.is_empty() { "delete" } else { "insertText" };
    let document: HtmlDocument = gloo::utils::document().unchecked_into();
    document.exec_command_with_show_ui_and_value(command, false, &fix.replacement).unwrap_or(false)
}
