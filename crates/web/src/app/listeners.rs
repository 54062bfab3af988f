//! What the window and the document tell the app.

use crate::browser::files::Opened;
use crate::browser::{clipboard, keys, page};
use crate::message::Message;
use crate::parts::opener::open_files;
use cflab_core::notation::is_jflap;
use gloo::events::{EventListener, EventListenerOptions};
use gloo::utils::{document, window};
use std::rc::Rc;
use wasm_bindgen::JsCast;
use web_sys::{ClipboardEvent, DataTransfer, DragEvent, Element, Event, HtmlDocument};
use yew::Callback;

/// Each listens for as long as it is kept.
pub fn attach(send: &Callback<Message>) -> Vec<EventListener> {
    let listen = |event_name: &'static str, handle: fn(&Event, &Callback<Message>)| {
        let send = send.clone();
        let options = EventListenerOptions::enable_prevent_default();
        EventListener::new_with_options(&window(), event_name, options, move |event| {
            handle(event, &send);
        })
    };
    let mut listeners = vec![
        listen("resize", |_, send| send.emit(Message::Resized)),
        listen("popstate", |_, send| send.emit(Message::Navigate)),
        listen("storage", |_, send| send.emit(Message::Stored)),
        // A tab that was asleep, or kept for the Back button, has missed those events.
        listen("focus", |_, send| send.emit(Message::Stored)),
        listen("pageshow", |_, send| send.emit(Message::Stored)),
        listen("pagehide", |_, send| send.emit(Message::Flush)),
        listen("visibilitychange", |_, send| {
            send.emit(if document().hidden() { Message::Flush } else { Message::Stored });
        }),
        listen("keydown", on_key),
        listen("pointerdown", close_menu_from_outside),
        listen("focusin", close_menu_from_outside),
        listen("dragover", |event, _| event.prevent_default()),
        listen("drop", |event, send| {
            on_transfer(event, event.unchecked_ref::<DragEvent>().data_transfer(), send);
        }),
        listen("paste", |event, send| {
            on_transfer(event, event.unchecked_ref::<ClipboardEvent>().clipboard_data(), send);
        }),
        listen("fullscreenchange", |_, send| {
            if document().fullscreen_element().is_none() {
                send.emit(Message::StopPresenting);
            }
        }),
    ];
    // Text that was measured in a fallback font has another size once its own has come.
    let send = send.clone();
    let on_fonts = move |_: &Event| send.emit(Message::Resized);
    listeners.push(EventListener::new(&document().fonts(), "loadingdone", on_fonts));
    listeners.extend(page::watch_pointer());
    listeners
}

fn on_key(event: &Event, send: &Callback<Message>) {
    if let Some(key) = event.dyn_ref().and_then(keys::interpret) {
        event.prevent_default();
        send.emit(Message::Key(key));
    }
}

fn close_menu_from_outside(event: &Event, send: &Callback<Message>) {
    if !is_within(event, ".menu") {
        send.emit(Message::OpenMenu(None));
    }
}

/// An element that has left the document since counts as within, as nobody can tell any more.
fn is_within(event: &Event, selector: &str) -> bool {
    let Some(target) = event.target().and_then(|target| target.dyn_into::<Element>().ok()) else {
        return false;
    };
    !target.is_connected() || target.closest(selector).is_ok_and(|found| found.is_some())
}

/// For a drop or a paste.
fn on_transfer(event: &Event, data: Option<DataTransfer>, send: &Callback<Message>) {
    if let Some(data) = data
        && take_transfer(event, &data, send)
    {
        event.prevent_default();
    }
}

/// Opens a file, JFLAP's XML, or rules that land outside any field. Text that is pasted into a
/// field keeps its subscripts and superscripts. Returns false for what the browser is to handle.
fn take_transfer(event: &Event, data: &DataTransfer, send: &Callback<Message>) -> bool {
    let is_paste = event.type_() == "paste";
    let html = data.get_data("text/html").unwrap_or_default();
    let with_scripts = clipboard::with_scripts(&html);
    let has_scripts = with_scripts.is_some();
    let text = with_scripts.unwrap_or_else(|| data.get_data("text/plain").unwrap_or_default());

    // A word processor puts a picture of the copied text beside the text itself.
    let prefers_text = is_paste && !text.is_empty();
    if !prefers_text && let Some(files) = data.files().filter(|files| files.length() > 0) {
        open_files(&files, send.clone());
        return true;
    }
    let is_in_field = is_within(event, "textarea, input");
    let may_be_rules = text.contains(['>', '→', '=']);
    if is_jflap(&text) || (may_be_rules && !is_in_field) {
        let mut pasted = Opened::default();
        pasted.add("Pasted text", Ok(text.into_bytes()));
        send.emit(Message::Import(Rc::new(pasted)));
        return true;
    }
    if is_paste && is_in_field && has_scripts {
        return type_into_field(&text);
    }
    false
}

/// As if by the keyboard, so that the browser's own undo takes it back. Returns whether it worked.
fn type_into_field(text: &str) -> bool {
    let document: HtmlDocument = document().unchecked_into();
    document.exec_command_with_show_ui_and_value("insertText", false, text).unwrap_or(false)
}
