//! The examples by topic, with a search field, and the user's own drafts.

use crate::browser::storage::{self, Draft, DraftKind};
use crate::message::Message;
use crate::parts::Ui;
use cflab_views::session::catalogue;
use cflab_views::session::place::Place;
use cflab_views::views::interface::{Course, Example};
use yew::prelude::*;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub ui: Ui,
}

pub fn entry(title: &str, line: &str, onclick: Callback<MouseEvent>) -> Html {
    html! { <button type="button" class="example" {onclick}><b>{title}</b><span>{line}</span></button> }
}

/// With its time, and a button that deletes it and hands the remaining ones to `list`.
pub fn draft_entry(
    title: &str,
    draft: &Draft,
    kind: DraftKind,
    open: Callback<MouseEvent>,
    list: UseStateSetter<Vec<Draft>>,
) -> Html {
    let saved = js_sys::Date::new(&(draft.saved as f64).into());
    let when = String::from(saved.to_locale_string("default", &wasm_bindgen::JsValue::UNDEFINED));
    let (id, question) = (draft.id.clone(), format!("Delete “{title}”?"));
    let forget = Callback::from(move |_| {
        // A lesson may be hours of work.
        if kind == DraftKind::Place
            || gloo::utils::window().confirm_with_message(&question) == Ok(true)
        {
            storage::forget_draft(kind, &id);
            list.set(storage::drafts(kind));
        }
    });
    html! {
        <div class="draft">
            {entry(title, &when, open)}
            <button type="button" class="link" onclick={forget} aria-label={format!("Delete the draft of {when}")}>{"Delete"}</button>
        </div>
    }
}

pub fn topic(name: &str, entries: Vec<Html>) -> Option<Html> {
    (!entries.is_empty())
        .then(|| html! { <section class="topic"><h3>{name}</h3><div class="examples">{for entries}</div></section> })
}

#[function_component]
pub fn Examples(Props { ui }: &Props) -> Html {
    let query = use_state(String::new);
    let course = use_state(|| None::<Course>);
    let drafts = use_state(|| storage::drafts(DraftKind::Place));
    // `anbn` should find aⁿbⁿ.
    let plain = |text: &str| text.to_lowercase().replace('ⁿ', "n").replace('^', "");
    let matches =
        |text: String| plain(&query).split_whitespace().all(|word| plain(&text).contains(word));
    let draft = |draft: &Draft| {
        let (place, _) = Place::read(&draft.link);
        let first_text = place.inputs().first().map_or("", |input| place.texts.text(input.key));
        let text: String = first_text.chars().take(80).collect();
        let open = ui.on(Message::Open(draft.link.clone()));
        matches(text.clone()).then(|| {
            draft_entry(&text.replace('\n', "; "), draft, DraftKind::Place, open, drafts.setter())
        })
    };
    let topics = catalogue::topics().iter().map(|own| {
        let is_wanted = |example: &&Example| {
            let texts: Vec<&str> = example.texts().map(|(_, text)| text).collect();
            let is_of_course = course.is_none_or(|course| example.courses.contains(&course));
            is_of_course
                && matches(format!(
                    "{} {} {} {}",
                    own.name,
                    example.title,
                    example.line,
                    texts.join(" ")
                ))
        };
        let entries = own.examples.iter().filter(is_wanted);
        topic(
            own.name,
            entries
                .map(|example| entry(example.title, example.line, ui.act(example.action())))
                .collect(),
        )
    });
    let own = topic(
        "Your drafts",
        drafts.iter().filter_map(draft).take(if query.is_empty() { 6 } else { 60 }).collect(),
    );
    let own = own.filter(|_| course.is_none());
    let course_button = |&offered: &Course| {
        let (is_on, setter) = (*course == Some(offered), course.setter());
        let onclick = Callback::from(move |_| setter.set((!is_on).then_some(offered)));
        let class = classes!("button", is_on.then_some("chosen"));
        html! { <button type="button" {class} aria-pressed={is_on.to_string()} {onclick}>{offered.title()}</button> }
    };
    let topics: Vec<Html> = [own].into_iter().chain(topics).flatten().collect();
    let setter = query.setter();
    let oninput = Callback::from(move |event: InputEvent| {
        setter.set(event.target_unchecked_into::<web_sys::HtmlInputElement>().value())
    });
    html! {
        <>
            <input type="search" aria-label="Search examples and drafts" placeholder="Search examples and drafts" {oninput} />
            <div class="courses" role="group" aria-label="Course"><span>{"From the course"}</span>{for Course::ALL.iter().map(course_button)}</div>
            <div>{if topics.is_empty() { html! { <p>{"Nothing matches."}</p> } } else { topics.into_iter().collect() }}</div>
        </>
    }
}
