//! A scene as static HTML. Only one scene of a lesson is interactive at a time, and the others are
//! shown like this.

use cflab_problems::Tally;
use cflab_views::cache::Cache;
use cflab_views::export::html::Html;
use cflab_views::frame::refusal::Refusal;
use cflab_views::frame::{Frame, Given};
use cflab_views::session::place::Place;
use cflab_views::session::state::State;
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Still {
    pub html: String,
    pub last_step: u64,
    /// How many questions it asks, and how they are answered.
    pub tally: Tally,
    /// Why the scene shows nothing, if so.
    pub fault: Option<String>,
}

impl Still {
    /// The picture of `place` at its current step. Texts that it lacks are filled in first.
    pub fn of(place: &Place, cache: &Cache) -> Still {
        let frame = match opening_frame(place, cache) {
            Ok(frame) => frame,
            Err(refusal) => return Still::failed(refusal.to_string()),
        };
        let typesetter = Html { writes_lambda: place.settings.writes_lambda() };
        let fault = if place.is_problem() && frame.tally.questions == 0 {
            Some("On this input there is nothing to ask.".to_owned())
        } else {
            None
        };
        let html = picture(&frame, typesetter);
        Still { html, last_step: frame.last_step(), tally: frame.tally, fault }
    }

    pub fn failed(reason: String) -> Still {
        Still { fault: Some(reason), ..Still::default() }
    }
}

fn opening_frame(place: &Place, cache: &Cache) -> Result<Frame, Refusal> {
    let state = State::open_now(place.clone())?;
    state.place().settled_frame(cache)
}

/// The HTML of one step: the question, the cards with the problem's inputs beside the pictures, and
/// the sentence that explains the step.
pub(crate) fn picture(frame: &Frame, typesetter: Html) -> String {
    let not_in_question = frame.givens.iter().filter(|card| card.given != Given::InQuestion);
    let givens = typesetter.cards(not_in_question);
    let question = typesetter.text(&frame.question);
    let pictures = typesetter.pictures(frame);
    let sentence = typesetter.paragraph(&frame.sentence);
    format!(
        "<p class=\"asked\">{question}</p>\
         <div class=\"spread\">{givens}<div>{pictures}</div></div>{sentence}"
    )
}
