//! Keeps the address bar equal to the state.

use cflab_core::link::Link;
use cflab_lessons::scheme::scheme_of;
use gloo::utils::{document, history, window};
use wasm_bindgen::JsValue;

/// Older versions of Safari refuse more than 100 changes of the address in 30 seconds. So after
/// this many in [`WINDOW_MS`], changes wait for a pause, and one that is still refused is tried
/// again.
const CHANGES_IN_WINDOW: usize = 50;
const WINDOW_MS: f64 = 30_000.0;
/// From this many bytes of text on, the address is compressed, and written only when typing pauses.
const LARGE_BYTES: usize = 8_000;
/// Chromium takes no address over 2 MB.
const LONGEST_FRAGMENT: usize = 1_900_000;

/// The fragment of the address. If that is empty and the page was saved with a lesson in it, the
/// fragment of that lesson.
pub fn fragment() -> String {
    let fragment = window().location().hash().unwrap_or_default();
    if fragment.trim_matches(['#', '/']).is_empty() {
        held_lesson().unwrap_or_default()
    } else {
        fragment
    }
}

/// The fragment of the lesson that a single file was saved with.
fn held_lesson() -> Option<String> {
    let meta = document().query_selector("meta[name=cflab-lesson]").ok()??;
    meta.get_attribute("content")
}

/// The address up to the fragment.
pub fn base() -> String {
    let address = window().location().href().unwrap_or_default();
    match address.split_once('#') {
        Some((base, _)) => base.to_owned(),
        None => address,
    }
}

pub fn is_large(link: &Link) -> bool {
    link.keys().map(|(_, value)| value.len()).sum::<usize>() > LARGE_BYTES
}

#[derive(Default)]
pub struct Address {
    /// The time of each, in milliseconds since 1970.
    recent_changes: Vec<f64>,
}

impl Address {
    pub fn may_write_now(&mut self, link: &Link) -> bool {
        let now = js_sys::Date::now();
        self.recent_changes.retain(|then| now - then < WINDOW_MS);
        self.recent_changes.len() < CHANGES_IN_WINDOW && !is_large(link)
    }

    /// Puts the link into the address bar. A milestone, which the Back button should undo, gets a
    /// new entry in the history. Any other link replaces the current entry.
    pub fn write(&mut self, link: &Link, is_milestone: bool) -> Written {
        self.recent_changes.push(js_sys::Date::now());
        let scheme = scheme_of(link.route());
        let fragment =
            if is_large(link) { scheme.short_fragment(link) } else { scheme.fragment(link) };
        let fits = fragment.len() < LONGEST_FRAGMENT;
        let url = if fits { base() + &fragment } else { base() };
        let outcome = if is_milestone {
            history().push_state_with_url(&JsValue::NULL, "", Some(&url))
        } else {
            history().replace_state_with_url(&JsValue::NULL, "", Some(&url))
        };
        match outcome {
            Err(_) => Written::Refused,
            Ok(()) if fits => Written::Whole,
            Ok(()) => Written::TooLong,
        }
    }
}

/// What came of writing a link to the address bar.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Written {
    Whole,
    /// The address is left without a link.
    TooLong,
    Refused,
}
