//! The hints for a question, and what it costs to see its answer.

use super::practice::miss;
use crate::frame::{Line, Look, Part};
use crate::inputs::action::Action;
use crate::inputs::settings::{Setting, Settings};
use crate::views::interface::Context;
use cflab_core::text::Text;
use cflab_problems::Mark;

/// The hints that were asked for, and the button for the next. A question's last hint is its
/// answer.
pub struct Hints {
    pub lines: Vec<Line>,
    pub shows_answer: bool,
}

impl Hints {
    /// Shows as many of `all` hints as the student has asked for. `mark` is that of their answer so
    /// far.
    pub fn new(cx: &Context, question: usize, mark: &Mark, all: Vec<Text>) -> Hints {
        let count = all.len();
        let price = Price::of_answer(cx.settings, question, mark);
        // An answer that costs points stays hidden until they are given up, whatever the link says.
        let available = if price == Price::Points { count.saturating_sub(1) } else { count };
        let shown = cx.settings.hints.min(available);

        let show_next = Action::set(Setting::Hints(shown + 1));
        let button = match count - shown {
            0 => Part::new("Hide the hints", Look::Link, Action::set(Setting::Hints(0))),
            1 => answer_button(cx.settings, question, price, show_next),
            _ => Part::new("Give me a hint", Look::Link, show_next),
        };
        let mut lines: Vec<Line> = all.into_iter().take(shown).map(Line::aside).collect();
        lines.push(Line::aside("").and(button));
        Hints { lines, shows_answer: shown == count }
    }
}

/// What a student gives up by looking at the answer to a question.
#[derive(Clone, Copy, PartialEq)]
enum Price {
    Nothing,
    /// The question no longer counts as right at the first try.
    FirstTry,
    /// That, and its points on the sheet.
    Points,
}

impl Price {
    fn of_answer(settings: &Settings, question: usize, mark: &Mark) -> Price {
        if mark.is_right() {
            Price::Nothing
        } else if settings.is_on_sheet && !settings.forfeited.contains(&question) {
            Price::Points
        } else {
            Price::FirstTry
        }
    }
}

/// The button “Show the answer”. It does `show`, and records the `price` that the student pays.
fn answer_button(settings: &Settings, question: usize, price: Price, show: Action) -> Part {
    match price {
        Price::Nothing => Part::new("Show the answer", Look::Link, show),
        Price::FirstTry => {
            Part::new("Show the answer", Look::Link, show.with(miss(settings, question)))
        }
        Price::Points => {
            let mut forfeited = settings.forfeited.clone();
            forfeited.push(question);
            let action = show.with(miss(settings, question)).with(Setting::Forfeited(forfeited));
            Part::new("Show the answer, and get no points for it", Look::Link, action)
        }
    }
}
