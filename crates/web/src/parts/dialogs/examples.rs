//! The examples by topic, with a search field, and the user's own drafts.

use super::entries::{draft_entry, entry, topic};
use crate::browser::storage::{self, Draft, DraftKind};
use crate::message::Message;
use crate::parts::Ui;
use cflab_views::session::catalogue;
use cflab_views::session::place::Place;
use cflab_views::views::interface::{Course, Example, Topic};
use web_sys::HtmlInputElement;
use yew::prelude::*;

/// How many drafts are listed without a search, and with one.
const MOST_RECENT_DRAFTS: usize = 6;
const MOST_FOUND_DRAFTS: usize = 60;
/// A draft is known by this many characters of its first text.
const PREVIEW_LENGTH: usize = 80;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub ui: Ui,
}

#[function_component]
pub fn Examples(Props { ui }: &Props) -> Html {
    let query = use_state(String::new);
    let chosen_course = use_state(|| None::<Course>);
    let drafts = use_state(|| storage::drafts(DraftKind::Place));

    let mut sections: Vec<Html> = Vec::new();
    if chosen_course.is_none() {
        sections.extend(draft_section(ui, &drafts, &query));
    }
    for topic in catalogue::topics() {
        sections.extend(example_section(ui, topic, &query, *chosen_course));
    }
    let found = if sections.is_empty() {
        html! { <p>{"Nothing matches."}</p> }
    } else {
        sections.into_iter().collect()
    };

    let query_setter = query.setter();
    let oninput = Callback::from(move |event: InputEvent| {
        let field: HtmlInputElement = event.target_unchecked_into();
        query_setter.set(field.value());
    });
    html! {
        <>
            <input
                type="search"
                aria-label="Search examples and drafts"
                placeholder="Search examples and drafts"
                {oninput}
            />
            <div class="courses" role="group" aria-label="Course">
                <span>{"From the course"}</span>
                {for Course::ALL.iter().map(|&course| course_button(course, &chosen_course))}
            </div>
            <div>{found}</div>
        </>
    }
}

/// A click chooses the course, and another takes that back.
fn course_button(course: Course, chosen_course: &UseStateHandle<Option<Course>>) -> Html {
    let is_chosen = **chosen_course == Some(course);
    let after_click = if is_chosen { None } else { Some(course) };
    let setter = chosen_course.setter();
    let onclick = Callback::from(move |_| setter.set(after_click));
    let class = classes!("button", is_chosen.then_some("chosen"));
    html! {
        <button type="button" {class} aria-pressed={is_chosen.to_string()} {onclick}>
            {course.title()}
        </button>
    }
}

/// The newest drafts that match the query. `None` if none does.
fn draft_section(ui: &Ui, drafts: &UseStateHandle<Vec<Draft>>, query: &str) -> Option<Html> {
    let most = if query.is_empty() { MOST_RECENT_DRAFTS } else { MOST_FOUND_DRAFTS };
    let mut entries = Vec::new();
    for draft in drafts.iter() {
        let preview = preview_of(draft);
        if matches_query(&preview, query) {
            let title = preview.replace('\n', "; ");
            let open = ui.on(Message::Open(draft.link.clone()));
            entries.push(draft_entry(&title, draft, DraftKind::Place, open, drafts.setter()));
        }
        if entries.len() == most {
            break;
        }
    }
    topic("Your drafts", entries)
}

fn preview_of(draft: &Draft) -> String {
    let (place, _) = Place::read(&draft.link);
    let first_text = place.inputs().first().map_or("", |input| place.texts.text(input.key));
    first_text.chars().take(PREVIEW_LENGTH).collect()
}

/// The examples of a topic that match the query and belong to the course, if any does.
fn example_section(
    ui: &Ui,
    Topic { name, examples, .. }: &Topic,
    query: &str,
    course: Option<Course>,
) -> Option<Html> {
    let mut entries = Vec::new();
    for example in examples {
        let is_of_course = course.is_none_or(|course| example.courses.contains(&course));
        if is_of_course && matches_query(&searched_text(name, example), query) {
            entries.push(entry(example.title, example.line, ui.act(example.action())));
        }
    }
    topic(name, entries)
}

fn searched_text(topic_name: &str, example: &Example) -> String {
    let texts: Vec<&str> = example.texts().map(|(_, text)| text).collect();
    format!("{topic_name} {} {} {}", example.title, example.line, texts.join(" "))
}

/// Whether the text contains every word of the query.
fn matches_query(text: &str, query: &str) -> bool {
    let text = simplified(text);
    simplified(query).split_whitespace().all(|word| text.contains(word))
}

/// The text in lower case and with exponents lowered, so that `anbn` finds aⁿbⁿ and a^nb^n.
fn simplified(text: &str) -> String {
    text.to_lowercase().replace('ⁿ', "n").replace('^', "")
}
