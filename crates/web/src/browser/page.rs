//! The document as a whole: its title, focus and scrolling, and Present, the full-screen mode for
//! lectures.

use gloo::events::EventListener;
use gloo::timers::callback::Timeout;
use gloo::utils::{document, document_element, window};
use std::cell::Cell;
use std::rc::Rc;
use wasm_bindgen::JsCast;
use web_sys::HtmlElement;

/// The class of the document during Present.
const PRESENTING: &str = "presenting";
/// How long the controls of Present stay once the mouse is still.
const CONTROLS_MS: u32 = 2_500;

pub fn matches_media(query: &str) -> bool {
    matches!(window().match_media(query), Ok(Some(list)) if list.matches())
}

/// Whether the window is as narrow as a phone, by the width in `styles/narrow.css`.
pub fn is_narrow() -> bool {
    matches_media("(max-width: 980px)")
}

pub fn set_title(subject: &str) {
    let title = format!("{subject} · CFLab");
    if document().title() != title {
        document().set_title(&title);
    }
}

pub fn scroll_to_top() {
    window().scroll_to_with_x_and_y(0.0, 0.0);
}

pub fn drop_focus() {
    if let Some(element) = document().active_element() {
        let _ = element.unchecked_ref::<HtmlElement>().blur();
    }
}

/// A browser may refuse. Present then fills only the window.
pub fn request_full_screen() {
    let _ = document_element().request_fullscreen();
}

pub fn is_presenting() -> bool {
    document_element().class_list().contains(PRESENTING)
}

/// Tells the style sheets whether Present is on, and leaves the full screen when it ends.
pub fn mark_presenting(is_presenting: bool) {
    let _ = document_element().class_list().toggle_with_force(PRESENTING, is_presenting);
    if !is_presenting && document().fullscreen_element().is_some() {
        document().exit_fullscreen();
    }
}

/// Shows the controls of Present while the mouse moves. It marks the document and leaves the app
/// alone, so that moving the mouse redraws nothing.
pub fn watch_pointer() -> [EventListener; 2] {
    let timer = Rc::new(Cell::new(None));
    ["pointermove", "pointerdown"].map(|event_name| {
        let timer = timer.clone();
        EventListener::new(&window(), event_name, move |_| {
            if is_presenting() {
                mark_pointing(true);
                // Dropping the earlier timer cancels it.
                timer.set(Some(Timeout::new(CONTROLS_MS, || mark_pointing(false))));
            }
        })
    })
}

fn mark_pointing(is_pointing: bool) {
    let _ = document_element().toggle_attribute_with_force("data-pointing", is_pointing);
}
