//! What the window and the document tell the app.

use super::presenting;
use crate::browser::files::Opened;
use crate::browser::{clipboard, keys};
use crate::message::{LessonMessage, Message};
use crate::parts::opener::open_files;
use cflab_core::notation::is_jflap;
use gloo::events::{EventListener, EventListenerOptions};
use std::rc::Rc;
use wasm_bindgen::JsCast;
use web_sys::{ClipboardEvent, DataTransfer, DragEvent, Element, Event, HtmlDocument};
use yew::Callback;

fn is_within(event: &Event, selector: &str) -> bool {
    let target = event.target().and_then(|target| target.dyn_into::<Element>().ok());
    target.is_some_and(|target| {
        !target.is_connected() || target.closest(selector).is_ok_and(|found| found.is_some())
    })
}

/// A file, JFLAP's XML, or rules that land outside any field are opened, and pasted text keeps its
/// scripts. Anything else is the browser's to handle.
fn take(event: &Event, data: Option<DataTransfer>, send: &Callback<Message>) -> Option<()> {
    let data = data?;
    let restored = data.get_data("text/html").ok().and_then(|html| clipboard::with_scripts(&html));
    let text = restored.clone().unwrap_or_else(|| data.get_data("text/plain").unwrap_or_default());
    let is_in_field = is_within(event, "textarea, input");
    match data
        .files()
        .filter(|files| files.length() > 0 && (text.is_empty() || event.type_() == "drop"))
    {
        Some(files) => open_files(&files, send.clone()),
        None if is_jflap(&text) || !is_in_field && text.contains(['>', '→', '=']) => {
            let mut pasted = Opened::default();
            pasted.add("Pasted text", Ok(text.into_bytes()));
            send.emit(Message::Import(Rc::new(pasted)));
        }
        // It is typed, so that the browser's own undo takes it back.
        None if is_in_field && restored.is_some() && event.type_() == "paste" => {
            let document: HtmlDocument = gloo::utils::document().unchecked_into();
            document
                .exec_command_with_show_ui_and_value("insertText", false, &text)
                .ok()
                .filter(|&is_done| is_done)?;
        }
        None => return None,
    }
    event.prevent_default();
    Some(())
}

pub fn attach(send: &Callback<Message>) -> Vec<EventListener> {
    let listen = |name: &'static str, handle: fn(&Event, &Callback<Message>)| {
        let send = send.clone();
        EventListener::new_with_options(
            &gloo::utils::window(),
            name,
            EventListenerOptions::enable_prevent_default(),
            move |event| handle(event, &send),
        )
    };
    let leave_menu = |event: &Event, send: &Callback<Message>| {
        if !is_within(event, ".menu") {
            send.emit(Message::OpenMenu(None));
        }
    };
    let mut listeners = vec![
        listen("resize", |_, send| send.emit(Message::Resized)),
        listen("popstate", |_, send| send.emit(Message::Navigate)),
        listen("storage", |_, send| send.emit(Message::Lesson(LessonMessage::Stored))),
        listen("pagehide", |_, send| send.emit(Message::Flush)),
        listen("visibilitychange", |_, send| send.emit(Message::Flush)),
        listen("keydown", |event, send| {
            if let Some(key) = event.dyn_ref().and_then(keys::interpret) {
                event.prevent_default();
                send.emit(Message::Key(key));
            }
        }),
        listen("pointerdown", leave_menu),
        listen("focusin", leave_menu),
        listen("dragover", |event, _| event.prevent_default()),
        listen("drop", |event, send| {
            _ = take(event, event.unchecked_ref::<DragEvent>().data_transfer(), send)
        }),
        listen("paste", |event, send| {
            _ = take(event, event.unchecked_ref::<ClipboardEvent>().clipboard_data(), send)
        }),
        listen("fullscreenchange", |_, send| {
            if gloo::utils::document().fullscreen_element().is_none() {
                send.emit(Message::StopPresenting);
            }
        }),
    ];
    // Text that was measured in a fallback font has another size once its own has come.
    let resized = send.reform(|()| Message::Resized);
    listeners.push(EventListener::new(
        &gloo::utils::document().fonts(),
        "loadingdone",
        move |_| resized.emit(()),
    ));
    listeners.extend(presenting::watch_pointer());
    listeners
}
