//! If the window's half of the program ever panics: say so, give the user's text back, and do not
//! loop on reload.

use cflab_views::inputs::texts::Texts;
use gloo::utils::{document, window};
use std::cell::RefCell;
use wasm_bindgen::JsCast;

const CRASHED: &str = "cflab.crashed";

thread_local! {
    static LAST_TEXTS: RefCell<Texts> = RefCell::default();
}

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
    let texts = LAST_TEXTS.with(|texts| {
        let texts = texts.try_borrow().ok()?;
        Some(texts.iter().map(|(_, text)| text).collect::<Vec<_>>().join("\n\n"))
    });
    for (id, text) in [("crash-text", texts.unwrap_or_default()), ("crash-cause", cause.to_owned())]
    {
        document().get_element_by_id(id).inspect(|element| element.set_text_content(Some(&text)));
    }
    document()
        .get_element_by_id("crash")
        .inspect(|dialog| _ = dialog.unchecked_ref::<web_sys::HtmlDialogElement>().show_modal());
}
