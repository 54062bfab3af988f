//! A scene at rest. A page has one live scene at a time, and shows the others like this.

use cflab_views::cache::Cache;
use cflab_views::export::html::Html;
use cflab_views::frame::marks::Tally;
use cflab_views::frame::refusal::Refusal;
use cflab_views::frame::{Frame, Given};
use cflab_views::session::place::Place;
use cflab_views::session::state::State;
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Still {
    pub html: String,
    pub last_step: u64,
    pub tally: Tally,
    /// Why the scene shows nothing, if so.
    pub fault: Option<String>,
}

impl Still {
    /// `place` is as a scene has it.
    pub fn of(place: &Place, cache: &Cache) -> Still {
        let opened = State::open_now(place.clone()).map_err(Refusal::from);
        match opened.and_then(|state| state.place().settled_frame(cache)) {
            Ok(frame) => {
                let html = picture(&frame, Html { writes_lambda: place.settings.writes_lambda() });
                let asks_nothing = place.is_problem() && frame.tally.questions == 0;
                let fault =
                    asks_nothing.then(|| "On this input there is nothing to ask.".to_owned());
                Still { html, last_step: frame.last_step(), tally: frame.tally, fault }
            }
            Err(refusal) => Still::failed(refusal.to_string()),
        }
    }

    pub fn failed(reason: String) -> Still {
        Still { fault: Some(reason), ..Still::default() }
    }
}

/// The question, the givens beside the picture, and the sentence.
pub(crate) fn picture(frame: &Frame, html: Html) -> String {
    let givens = html.cards(frame.givens.iter().filter(|card| card.given != Given::InQuestion));
    format!(
        "<p class=\"asked\">{}</p><div class=\"spread\">{givens}<div>{}</div></div>{}",
        html.text(&frame.question),
        html.pictures(frame),
        html.paragraph(&frame.sentence)
    )
}
