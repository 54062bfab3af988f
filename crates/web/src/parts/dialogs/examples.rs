//! The examples by topic, with a search field, and the user's own drafts.

use crate::app::Message;
use crate::browser::storage::{self, Draft};
use crate::parts::Ui;
use crate::parts::text::element;
use cflab_views::examples::{Example, TOPICS};
use cflab_views::routes::inputs;
use yew::prelude::*;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub ui: Ui,
}

pub fn entry(title: &str, line: &str, onclick: Callback<MouseEvent>) -> Html {
    html! { <button type="button" class="example" {onclick}><b>{title}</b><span>{line}</span></button> }
}

pub fn topic(name: &str, entries: Vec<Html>) -> Option<Html> {
    (!entries.is_empty())
        .then(|| element("section", "topic", [element("h3", "", [name.into()]), element("div", "examples", entries)]))
}

#[function_component]
pub fn Examples(Props { ui }: &Props) -> Html {
    let query = use_state(String::new);
    let drafts = use_state(storage::drafts);
    // `anbn` should find aⁿbⁿ.
    let plain = |text: &str| text.to_lowercase().replace('ⁿ', "n").replace('^', "");
    let matches = |text: String| plain(&query).split_whitespace().all(|word| plain(&text).contains(word));
    let draft = |draft: &Draft| {
        let text: String = inputs(&draft.link)
            .first()
            .and_then(|input| draft.link.get(input.key))
            .unwrap_or_default()
            .chars()
            .take(80)
            .collect();
        let when = String::from(
            js_sys::Date::new(&(draft.saved as f64).into())
                .to_locale_string("default", &wasm_bindgen::JsValue::UNDEFINED),
        );
        let (id, drafts) = (draft.id.clone(), drafts.clone());
        let forget = Callback::from(move |_| {
            storage::forget_draft(&id);
            drafts.set(storage::drafts());
        });
        let forget = html! { <button type="button" class="link" onclick={forget} aria-label={format!("Delete the draft of {when}")}>{"Delete"}</button> };
        matches(text.clone()).then(|| {
            element(
                "div",
                "draft",
                [entry(&text.replace('\n', "; "), &when, ui.on(Message::Open(draft.link.clone()))), forget],
            )
        })
    };
    let topics = TOPICS.iter().map(|(name, examples)| {
        let is_wanted = |example: &&Example| {
            matches(
                example
                    .keys
                    .iter()
                    .fold(format!("{name} {} {}", example.title, example.line), |all, key| all + " " + key.1),
            )
        };
        topic(
            name,
            examples
                .iter()
                .filter(is_wanted)
                .map(|example| entry(example.title, example.line, ui.act(example.action())))
                .collect(),
        )
    });
    let own =
        topic("Your drafts", drafts.iter().filter_map(draft).take(if query.is_empty() { 6 } else { 60 }).collect());
    let topics: Vec<Html> = [own].into_iter().chain(topics).flatten().collect();
    let setter = query.setter();
    let oninput = Callback::from(move |event: InputEvent| {
        setter.set(event.target_unchecked_into::<web_sys::HtmlInputElement>().value())
    });
    html! {
        <>
            <input type="search" aria-label="Search examples and drafts" placeholder="Search examples and drafts" {oninput} />
            <div>{if topics.is_empty() { element("p", "", ["Nothing matches.".into()]) } else { topics.into_iter().collect() }}</div>
        </>
    }
}
