//! The dialog in which a student hands in a sheet.

use super::model::LessonPage;
use crate::browser::{address, clipboard};
use crate::message::{LessonFile, LessonMessage, Message};
use crate::parts::Ui;
use crate::parts::dialogs::copy_field;
use crate::parts::lessons::clear_button;
use cflab_core::text::counted;
use cflab_lessons::Scene;
use cflab_problems::Tally;
use gloo::timers::callback::Timeout;
use web_sys::{Element, HtmlInputElement};
use yew::prelude::*;

/// How long the button says that it has copied the link.
const COPIED_MS: u32 = 3_000;
const WHAT_IT_HOLDS: &str = "CFLab sends nothing. Give the file or the link to your marker. It \
                             holds your answers as they are now, and your first wrong ones, which \
                             cost no points.";
const HOW_TO_KEEP: &str = "The file is also your own copy. To go on from it in any browser, go to \
                           Lessons and press Open.";

impl LessonPage {
    pub(super) fn hand_in_form(&self, ui: &Ui) -> Html {
        let hand_in = self.answers.hand_in(self.lesson());
        let has_name = !hand_in.student.is_empty();
        let disabled = !has_name;
        let url = address::base() + &hand_in.short_fragment();
        let name = self.answers.student.clone();
        let oninput = ui.send.reform(|event: InputEvent| {
            let field: HtmlInputElement = event.target_unchecked_into();
            Message::Lesson(LessonMessage::Student(field.value()))
        });
        let save = ui.on(Message::Lesson(LessonMessage::Save(LessonFile::HandIn)));
        let copy = copy_on_click(url.clone());
        let rows = self.lesson().problems().map(|(number, scene)| self.problem_row(number, scene));
        let is_busy = self.wanted_still(true).is_some();
        html! {
            <div class="hand-in" aria-busy={is_busy.to_string()}>
                <label>
                    {"Your name or student number"}
                    <input value={name} {oninput} maxlength="100" autocomplete="name" />
                </label>
                <p>{WHAT_IT_HOLDS}</p>
                <div role="status">{self.unchecked_warning(ui)}</div>
                <div class="actions">
                    <button type="button" class="button primary" {disabled} onclick={save}>
                        {"Save the file"}
                    </button>
                    <button type="button" class="button" {disabled} onclick={copy}>
                        {"Copy the link"}
                    </button>
                </div>
                <div>
                    if has_name {
                        {copy_field("Link", url)}
                    }
                </div>
                <table class="marks"><tbody>{for rows}</tbody></table>
                <p class="note">{HOW_TO_KEEP}</p>
                <p class="note">{"On a shared computer? "}{clear_button(ui)}</p>
            </div>
        }
    }

    /// Names the problems with answers that were built or typed, and not checked.
    fn unchecked_warning(&self, ui: &Ui) -> Option<Html> {
        let mut count = 0;
        let mut ways = Vec::new();
        for (number, scene) in self.lesson().problems() {
            let resting = &self.resting[number];
            if resting.is_fresh && resting.tally.unchecked > 0 {
                count += resting.tally.unchecked;
                let go = Message::Lesson(LessonMessage::Activate(number));
                ways.push(ui.button(&format!("Go to {}", self.name_of(number, scene)), "link", go));
            }
        }
        let fate = match count {
            0 => return None,
            1 => "It is handed in and marked as it stands.",
            _ => "They are handed in and marked as they stand.",
        };
        let answers = counted(count, "answer", "answers");
        Some(html! {
            <p class="callout">
                <span>{format!("You have not checked {answers}. {fate}")}</span>
                {for ways}
            </p>
        })
    }

    /// Its heading, or its number if it has no heading of its own.
    fn name_of(&self, number: usize, scene: &Scene) -> String {
        let problems = || self.lesson().problems();
        let namesakes = problems().filter(|(_, other)| other.title == scene.title).count();
        if namesakes == 1 && !scene.title.is_empty() {
            return format!("“{}”", scene.title);
        }
        format!("problem {}", problems().take_while(|&(other, _)| other <= number).count())
    }

    /// A tally that is out of date is not shown.
    fn problem_row(&self, number: usize, scene: &Scene) -> Html {
        let resting = &self.resting[number];
        let (points, progress) = if resting.is_fresh {
            // An answer that is not checked may earn more, and never less.
            let at_least = if resting.tally.unchecked > 0 { "at least " } else { "" };
            (format!("{at_least}{}", self.points_of(number)), progress(resting.tally))
        } else {
            ("…".to_owned(), "being marked".to_owned())
        };
        html! {
            <tr>
                <td>{&scene.title}</td>
                <td>{format!("{points} of {}", scene.points)}</td>
                <td>{progress}</td>
            </tr>
        }
    }
}

fn progress(tally: Tally) -> String {
    let open = tally.questions - tally.answered;
    if tally.unchecked > 0 {
        format!("{} not checked", tally.unchecked)
    } else if tally.answered == 0 {
        "not answered".to_owned()
    } else if open > 0 {
        format!("{open} still open")
    } else if tally.right == tally.questions {
        "✓".to_owned()
    } else {
        "has a mistake".to_owned()
    }
}

/// The button then shows for a moment whether that has worked.
fn copy_on_click(url: String) -> Callback<MouseEvent> {
    Callback::from(move |event: MouseEvent| {
        let url = url.clone();
        let button: Element = event.target_unchecked_into();
        wasm_bindgen_futures::spawn_local(async move {
            let is_copied = clipboard::copy(&url).await;
            let outcome = if is_copied { "Copied." } else { "Copy it from the field." };
            let _ = button.set_attribute("data-outcome", outcome);
            // It would not be true of a link that has changed since.
            Timeout::new(COPIED_MS, move || _ = button.remove_attribute("data-outcome")).forget();
        });
    })
}
