//! Opening files.

use super::Ui;
use crate::browser::files::Opened;
use crate::message::Message;
use std::rc::Rc;
use web_sys::{File, FileList, HtmlInputElement};
use yew::prelude::*;

pub fn open_files(list: &FileList, send: Callback<Message>) {
    let files: Vec<File> = (0..list.length()).filter_map(|at| list.get(at)).collect();
    wasm_bindgen_futures::spawn_local(async move {
        send.emit(Message::Import(Rc::new(Opened::read(files).await)))
    });
}

pub fn file_button(ui: &Ui, label: &str) -> Html {
    let send = ui.send.clone();
    let onchange = Callback::from(move |event: Event| {
        let input: HtmlInputElement = event.target_unchecked_into();
        input.files().inspect(|files| open_files(files, send.clone()));
        input.set_value("");
    });
    html! { <label class="button">{label}<input type="file" multiple=true class="unseen" {onchange} /></label> }
}
