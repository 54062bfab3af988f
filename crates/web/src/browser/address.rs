//! Keeps the address bar equal to the state.

use cflab_core::link::Link;
use gloo::utils::{history, window};
use wasm_bindgen::JsValue;

/// Browsers refuse more than about 100 changes of the address in ten seconds.
const CHANGES_IN_WINDOW: usize = 60;
const WINDOW_MS: f64 = 10_000.0;
/// From this many bytes of text on, the address is compressed, and written only when typing pauses.
const LARGE: usize = 8_000;
/// Chromium takes no address over 2 MB.
const LONGEST: usize = 1_900_000;

pub fn fragment() -> String {
    window().location().hash().unwrap_or_default()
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

    /// Returns false if the link is too long for an address.
    pub fn write(&mut self, link: &Link, is_milestone: bool) -> bool {
        self.recent_changes.push(js_sys::Date::now());
        let whole = if is_large(link) { link.short_fragment() } else { link.fragment() };
        let fits = whole.len() < LONGEST;
        let url = base() + if fits { &whole } else { "" };
        // A sandboxed frame may refuse. The page works without its address.
        let _ = match is_milestone {
            true => history().push_state_with_url(&JsValue::NULL, "", Some(&url)),
            false => history().replace_state_with_url(&JsValue::NULL, "", Some(&url)),
        };
        fits
    }
}
