//! Lists of things to choose from, as the examples, the exports and the lessons have them.

use crate::browser::storage::{self, Draft, DraftKind};
use gloo::utils::window;
use wasm_bindgen::JsValue;
use yew::prelude::*;

/// Entries under a heading. `None` if there are none.
pub fn topic(name: &str, entries: Vec<Html>) -> Option<Html> {
    if entries.is_empty() {
        return None;
    }
    Some(html! {
        <section class="topic"><h3>{name}</h3><div class="examples">{for entries}</div></section>
    })
}

pub fn entry(title: &str, summary: &str, onclick: Callback<MouseEvent>) -> Html {
    html! {
        <button type="button" class="example" {onclick}><b>{title}</b><span>{summary}</span></button>
    }
}

/// The entry of a saved draft, with its time and a Delete button. After deleting, `list` is set to
/// the remaining drafts.
pub fn draft_entry(
    title: &str,
    draft: &Draft,
    kind: DraftKind,
    open: Callback<MouseEvent>,
    list: UseStateSetter<Vec<Draft>>,
) -> Html {
    let id = draft.id.clone();
    let question = format!("Delete “{title}”?");
    let delete = Callback::from(move |_| {
        let is_confirmed = match kind {
            DraftKind::Place => true,
            // A lesson may be hours of work.
            DraftKind::Lesson => window().confirm_with_message(&question).unwrap_or(false),
        };
        if is_confirmed {
            storage::forget_draft(kind, &id);
            list.set(storage::drafts(kind));
        }
    });
    let time = local_time(draft.saved);
    let delete_name = format!("Delete the draft of {time}");
    html! {
        <div class="draft">
            {entry(title, &time, open)}
            <button type="button" class="link" onclick={delete} aria-label={delete_name}>
                {"Delete"}
            </button>
        </div>
    }
}

/// The date and time as the user's browser writes them.
pub fn local_time(ms_since_1970: u64) -> String {
    let date = js_sys::Date::new(&JsValue::from(ms_since_1970 as f64));
    date.to_locale_string("default", &JsValue::UNDEFINED).into()
}
