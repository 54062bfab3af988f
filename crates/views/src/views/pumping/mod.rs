//! The pumping view.

mod cases;
mod game;
mod lemma;
mod word;

use super::context::Choice;
use super::{Context, Outcome};

const SHOWS: &[Choice] =
    &[("", "why the lemma holds", "on a tree of your grammar"), ("game", "the game", "on any language")];

pub fn frame(cx: &Context) -> Outcome {
    let outcome = if cx.get("show") == "game" { game::frame(cx) } else { lemma::frame(cx) };
    super::with_menus(outcome, vec![cx.menu("Show", "show", SHOWS)])
}
