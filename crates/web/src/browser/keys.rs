//! The keyboard, and presentation clickers, which send PageUp and PageDown.

use super::page;
use gloo::utils::document;
use wasm_bindgen::JsCast;
use web_sys::{Element, KeyboardEvent};

/// The key code of a key that an input method has taken.
const COMPOSING_KEY_CODE: u32 = 229;

/// What a key asks for.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Key {
    Forward,
    Back,
    NextPhase,
    PreviousPhase,
    First,
    Last,
    Play,
    Undo,
    Help,
    Escape,
    Present,
    Blank,
    /// In Present, show or hide the editors.
    Change,
    Outline,
    /// A number key, for a choice.
    Digit(u8),
}

impl Key {
    /// Whether it moves within the trace, by a step, a seek or a choice.
    pub fn is_step(self) -> bool {
        matches!(
            self,
            Key::Forward
                | Key::Back
                | Key::NextPhase
                | Key::PreviousPhase
                | Key::First
                | Key::Last
                | Key::Digit(_)
        )
    }
}

/// For the help: keys, and what they do.
pub const LEGEND: &[(&str, &str)] = &[
    ("→  PageDown", "Next step"),
    ("←  PageUp", "Previous step"),
    ("Shift + → or ←", "Next or previous phase"),
    ("Home, End", "First or last step"),
    ("Space", "Play or pause"),
    ("Tab, Enter", "Reach and ask any rule, entry or node"),
    ("F5", "Present"),
    ("B  .", "In Present: blank the screen"),
    ("W", "In Present: change the word or grammar"),
    ("O", "In Present: the outline of a lesson"),
    ("0 to 9", "In Present: take that choice"),
    ("Ctrl + Z", "Undo"),
    ("Escape", "Close a menu, or leave a text field"),
    ("?", "This help"),
];

/// Whether the key belongs to an input method. Safari ends the composition before its last key, and
/// marks that only by its code.
pub fn is_composing(event: &KeyboardEvent) -> bool {
    event.is_composing() || event.key_code() == COMPOSING_KEY_CODE
}

/// `None` for a key that is left to the browser, or to the element that has the focus.
pub fn interpret(event: &KeyboardEvent) -> Option<Key> {
    let is_taken = event.default_prevented()
        || event.alt_key()
        || is_composing(event)
        || is_within(event, "dialog");
    if is_taken {
        return None;
    }
    let name = event.key();
    let is_command = event.ctrl_key() || event.meta_key();
    // The page of a lesson scrolls like any other, unless its live scene has the focus.
    let is_scrolling_key = matches!(name.as_str(), "PageDown" | "PageUp" | "Home" | "End" | " ");
    if is_scrolling_key && page_has(".app.lesson") && !is_within(event, ".live") {
        return None;
    }
    match name.as_str() {
        "Escape" => Some(Key::Escape),
        // An embed leaves the key to the page around it.
        "F5" if !is_command && !page_has(".app.embed") => Some(Key::Present),
        // A clicker must work even while a text field has the focus. Only in the editor of a long
        // text, `.is-long`, do these keys scroll.
        "PageDown" if !is_command && !is_within(event, ".is-long") => Some(Key::Forward),
        "PageUp" if !is_command && !is_within(event, ".is-long") => Some(Key::Back),
        _ if is_within(event, "textarea, input:not([type=range])") => None,
        "z" if is_command => Some(Key::Undo),
        _ if is_command => None,
        _ => plain_key(&name, event),
    }
}

/// For a key that is pressed outside any text field, and without Ctrl or Command.
fn plain_key(name: &str, event: &KeyboardEvent) -> Option<Key> {
    match name {
        "ArrowRight" if event.shift_key() => Some(Key::NextPhase),
        "ArrowLeft" if event.shift_key() => Some(Key::PreviousPhase),
        "ArrowRight" => Some(Key::Forward),
        "ArrowLeft" => Some(Key::Back),
        "Home" => Some(Key::First),
        "End" => Some(Key::Last),
        " " if !is_within(event, "button, summary, [role=button]") => Some(Key::Play),
        "?" => Some(Key::Help),
        _ if page::is_presenting() => presenter_key(name),
        _ => None,
    }
}

fn presenter_key(name: &str) -> Option<Key> {
    match name {
        "b" | "B" | "." => Some(Key::Blank),
        "w" | "W" => Some(Key::Change),
        "o" | "O" => Some(Key::Outline),
        _ => name.parse().ok().map(Key::Digit),
    }
}

fn page_has(selector: &str) -> bool {
    matches!(document().query_selector(selector), Ok(Some(_)))
}

/// Whether the focus is on or in an element that `selector` finds.
fn is_within(event: &KeyboardEvent, selector: &str) -> bool {
    let target = event.target().and_then(|target| target.dyn_into::<Element>().ok());
    target.is_some_and(|target| matches!(target.closest(selector), Ok(Some(_))))
}
