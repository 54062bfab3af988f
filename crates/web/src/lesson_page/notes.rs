//! What stands above a lesson: where its answers are kept, and where they came from.

use super::model::LessonPage;
use crate::message::LessonMessage;
use crate::parts::Ui;
use crate::parts::lessons::{CAVEAT, lesson_button};
use cflab_core::text::counted;
use cflab_lessons::keeping::{Offer, Winner};
use cflab_lessons::link::Mode;
use yew::prelude::*;

const HOW_IT_COUNTS: &str =
    "Try as often as you like: a right answer counts whenever you find it, and hints are free.";
const STORED: &str = "Your answers are kept in this browser. Safari deletes them after a week \
                      without a visit, so save a copy under “Hand in”.";
const UNSAVED: &str = "This browser could not store your latest answers. To keep them, save a \
                       copy under “Hand in”.";
const CARRIED_OVER: &str = "Your answers were copied from another version of this sheet.";

impl LessonPage {
    pub(super) fn notes_on_answers(&self, ui: &Ui) -> Html {
        if self.answers.is_copy() {
            return self.note_on_copy(ui);
        }
        let notebook = &self.answers.notebook;
        let is_sheet = self.lesson().is_sheet();
        let mut sentences = Vec::new();
        if is_sheet && self.mode == Mode::Edit {
            sentences.push(CAVEAT);
        } else if is_sheet {
            sentences.push(HOW_IT_COUNTS);
            sentences.push(if self.answers.are_unsaved() { UNSAVED } else { STORED });
        }
        html! {
            <>
                <p class="note">{sentences.join(" ")}</p>
                if let Some(offer) = notebook.offer() {
                    {offer_line(ui, offer, self.title(), notebook.has_carried_over())}
                } else if is_sheet && notebook.has_carried_over() {
                    <p class="callout">{CARRIED_OVER}</p>
                }
            </>
        }
    }

    fn note_on_copy(&self, ui: &Ui) -> Html {
        let mut text = match self.answers.student.as_str() {
            "" => "These answers came with the link.".to_owned(),
            student => format!("This is the hand-in of {student}."),
        };
        text += " The points here come from the sheet inside it, which may differ from the \
                 teacher's. What you change is kept only in the address.";
        let adopt = |label: &str, winner| lesson_button(ui, label, LessonMessage::Adopt(winner));
        let buttons = if self.answers.may_be_of_another_student() {
            let author = match self.answers.stored_student() {
                "" => "without a name".to_owned(),
                name => format!("by {name}"),
            };
            text += &format!(" This browser already has answers to this sheet, {author}.");
            vec![
                adopt("Those are mine too: use both", Winner::Change),
                lesson_button(ui, "Delete those, and go on from here", LessonMessage::AdoptAlone),
            ]
        } else if self.answers.disagrees_with_copy() {
            text += " This browser has other answers to some of these questions, and they may be \
                     newer. If this work is yours, choose which to go on with.";
            vec![
                adopt("Keep this browser's answers", Winner::Stored),
                adopt("Use the answers shown here", Winner::Change),
            ]
        } else {
            vec![adopt("This is mine: go on working", Winner::Stored)]
        };
        html! { <p class="callout"><span>{text}</span>{for buttons}</p> }
    }
}

fn offer_line(ui: &Ui, offer: &Offer, this_title: &str, has_carried_over: bool) -> Html {
    let problems = counted(offer.works.len(), "similar problem", "similar problems");
    let source = match &offer.title {
        Some(title) if title == this_title => "in another sheet with this title".to_owned(),
        Some(title) => format!("in another sheet, “{title}”"),
        None => "earlier".to_owned(),
    };
    let mut text = format!("You worked on {problems} {source}. Do you want that work here too?");
    if has_carried_over {
        text = format!("{CARRIED_OVER} {text}");
    }
    html! {
        <p class="callout">
            <span>{text}</span>
            {lesson_button(ui, "Copy my answers", LessonMessage::AcceptOffer)}
            {lesson_button(ui, "No, thanks", LessonMessage::DeclineOffer)}
        </p>
    }
}
