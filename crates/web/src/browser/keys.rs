//! The keyboard, and presentation clickers, which send PageUp and PageDown.

use gloo::utils::{document, document_element};
use wasm_bindgen::JsCast;
use web_sys::{Element, KeyboardEvent};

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
/// marks that by 229.
pub fn is_composing(event: &KeyboardEvent) -> bool {
    event.is_composing() || event.key_code() == 229
}

fn is_reading() -> bool {
    document().query_selector(".app.lesson").is_ok_and(|found| found.is_some())
}

pub fn interpret(event: &KeyboardEvent) -> Option<Key> {
    let target = event.target().and_then(|target| target.dyn_into::<Element>().ok());
    let is_in = |selector: &str| {
        target
            .as_ref()
            .is_some_and(|target| target.closest(selector).is_ok_and(|found| found.is_some()))
    };
    let is_command = event.ctrl_key() || event.meta_key();
    Some(match &*event.key() {
        _ if event.default_prevented()
            || event.alt_key()
            || is_composing(event)
            || is_in("dialog") =>
        {
            return None;
        }
        "Escape" => Key::Escape,
        // An embed leaves the key to the page around it.
        "F5" if !is_command
            && document().query_selector(".app.embed").is_ok_and(|found| found.is_none()) =>
        {
            Key::Present
        }
        // The page of a lesson scrolls like any other, unless its live scene has the focus.
        "PageDown" | "PageUp" | "Home" | "End" | " " if is_reading() && !is_in(".live") => {
            return None;
        }
        // A clicker must work even when the lecturer has just typed the word.
        "PageDown" if !is_command && !is_in(".is-long") => Key::Forward,
        "PageUp" if !is_command && !is_in(".is-long") => Key::Back,
        _ if is_in("textarea, input:not([type=range])") => return None,
        "z" if is_command => Key::Undo,
        _ if is_command => return None,
        "ArrowRight" if event.shift_key() => Key::NextPhase,
        "ArrowLeft" if event.shift_key() => Key::PreviousPhase,
        "ArrowRight" => Key::Forward,
        "ArrowLeft" => Key::Back,
        "Home" => Key::First,
        "End" => Key::Last,
        " " if !is_in("button, summary, [role=button]") => Key::Play,
        "?" => Key::Help,
        _ if !document_element().class_list().contains("presenting") => return None,
        "b" | "B" | "." => Key::Blank,
        "w" | "W" => Key::Change,
        "o" | "O" => Key::Outline,
        other => Key::Digit(other.parse().ok()?),
    })
}
