//! Keeps the address bar equal to the state.

use cflab_core::link::Link;
use cflab_lessons::scheme::scheme_of;
use gloo::utils::{document, history, window};
use wasm_bindgen::JsValue;

/// Older versions of Safari refuse more than 100 changes of the address in 30 seconds. Past these,
/// changes wait for a pause, and one that is still refused is tried again.
const CHANGES_IN_WINDOW: usize = 50;
const WINDOW_MS: f64 = 30_000.0;
/// From this many bytes of text on, the address is compressed, and written only when typing pauses.
const LARGE: usize = 8_000;
/// Chromium takes no address over 2 MB.
const LONGEST: usize = 1_900_000;

/// A single file may hold a lesson, which stands in for an empty one.
pub fn fragment() -> String {
    let own =
        window().location().hash().ok().filter(|hash| !hash.trim_matches(['#', '/']).is_empty());
    let held =
        || document().query_selector("meta[name=cflab-lesson]").ok()??.get_attribute("content");
    own.or_else(held).unwrap_or_default()
}

/// The address up to the fragment.
pub fn base() -> String {
    window().location().href().unwrap_or_default().split('#').next().unwrap_or_default().to_owned()
}

pub fn is_large(link: &Link) -> bool {
    link.keys().map(|(_, value)| value.len()).sum::<usize>() > LARGE
}

#[derive(Default)]
pub struct Address {
    recent_changes: Vec<f64>,
}

impl Address {
    pub fn may_write_now(&mut self, link: &Link) -> bool {
        let now = js_sys::Date::now();
        self.recent_changes.retain(|then| now - then < WINDOW_MS);
        self.recent_changes.len() < CHANGES_IN_WINDOW && !is_large(link)
    }

    pub fn write(&mut self, link: &Link, is_milestone: bool) -> Written {
        self.recent_changes.push(js_sys::Date::now());
        let scheme = scheme_of(link.route());
        let whole =
            if is_large(link) { scheme.short_fragment(link) } else { scheme.fragment(link) };
        let fits = whole.len() < LONGEST;
        let url = base() + if fits { &whole } else { "" };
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

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Written {
    Whole,
    /// The address is left without a link.
    TooLong,
    Refused,
}
