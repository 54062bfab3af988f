//! If the page's main thread ever panics: say so, give the user's text back, and do not panic again
//! on reload.

use cflab_views::inputs::texts::Texts;
use gloo::utils::{document, window};
use std::cell::RefCell;
use wasm_bindgen::JsCast;
use web_sys::HtmlDialogElement;

/// The key of the mark that a panic leaves in the storage of the tab.
const CRASHED: &str = "cflab.crashed";

thread_local! {
    static LAST_TEXTS: RefCell<Texts> = RefCell::default();
}

/// Keeps the texts, to give them back after a panic.
pub fn note_texts(texts: &Texts) {
    LAST_TEXTS.set(texts.clone());
}

/// Whether the last load of this tab ended in a panic. Asking clears the mark.
pub fn came_before() -> bool {
    let Ok(Some(storage)) = window().session_storage() else { return false };
    let crashed = storage.get_item(CRASHED).is_ok_and(|mark| mark.is_some());
    crashed && storage.remove_item(CRASHED).is_ok()
}

pub fn install_hook() {
    let on_panic = Box::new(|panic: &std::panic::PanicHookInfo<'_>| show(&panic.to_string()));
    // Yew installs a hook of its own unless it is given one.
    yew::set_custom_panic_hook(on_panic);
}

/// Fills in the notice that `index.html` keeps hidden. Yew cannot be trusted any more, so this is
/// plain DOM.
fn show(cause: &str) {
    if let Ok(Some(storage)) = window().session_storage() {
        let _ = storage.set_item(CRASHED, "1");
    }
    fill_in("crash-text", &last_texts());
    fill_in("crash-cause", cause);
    if let Some(dialog) = document().get_element_by_id("crash") {
        let _ = dialog.unchecked_ref::<HtmlDialogElement>().show_modal();
    }
}

fn last_texts() -> String {
    LAST_TEXTS.with(|cell| {
        // The panic may have come while they were being written.
        let Ok(texts) = cell.try_borrow() else { return String::new() };
        let texts: Vec<&str> = texts.iter().map(|(_, text)| text).collect();
        texts.join("\n\n")
    })
}

fn fill_in(id: &str, text: &str) {
    if let Some(element) = document().get_element_by_id(id) {
        element.set_text_content(Some(text));
    }
}
