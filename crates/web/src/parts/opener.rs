//! Opening files.

use super::Ui;
use crate::browser::files::Opened;
use crate::message::Message;
use std::rc::Rc;
use web_sys::{File, FileList, HtmlInputElement};
use yew::prelude::*;

/// Reads the files in the background, and then sends them to the app.
pub fn open_files(list: &FileList, send: Callback<Message>) {
    let files: Vec<File> = (0..list.length()).filter_map(|index| list.get(index)).collect();
    wasm_bindgen_futures::spawn_local(async move {
        let opened = Opened::read(files).await;
        send.emit(Message::Import(Rc::new(opened)));
    });
}

pub fn file_button(ui: &Ui, label: &str) -> Html {
    let send = ui.send.clone();
    let onchange = Callback::from(move |event: Event| {
        let input: HtmlInputElement = event.target_unchecked_into();
        if let Some(files) = input.files() {
            open_files(&files, send.clone());
        }
        // Otherwise, choosing the same file again would not count as a change.
        input.set_value("");
    });
    html! {
        <label class="button">
            {label}
            <input type="file" multiple=true class="unseen" {onchange} />
        </label>
    }
}
