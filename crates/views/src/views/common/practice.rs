//! The buttons of “Try it yourself”, which all views share: the switch, and fresh exercises.

use crate::frame::Part;
use crate::frame::refusal::Outcome;
use crate::inputs::action::{Action, Errand};
use crate::inputs::settings::{SeedFormat, Setting, Settings};
use crate::inputs::texts::TextKey;
use crate::views::interface::Context;

/// A series of exercises begins below this seed.
const FIRST_SEEDS: u32 = 9_000;

/// A hash of the inputs. It starts a series of random exercises, so that not everyone gets the
/// same.
fn seed_of_input(cx: &Context) -> u32 {
    let mut hash: u32 = 0;
    for key in [TextKey::Grammar, TextKey::Machine, TextKey::Word] {
        for byte in cx.text(key).bytes() {
            hash = hash.wrapping_mul(31).wrapping_add(byte.into());
        }
    }
    hash % FIRST_SEEDS
}

/// The toolbar's buttons: “Try it yourself”, or during practice “Another one” and “Watch”. A sheet
/// has none.
pub fn tools(cx: &Context) -> Vec<Part> {
    if cx.settings.is_on_sheet {
        return Vec::new();
    }
    if !cx.settings.is_practice {
        return vec![Part::button("Try it yourself", go_to(0).with(Setting::Practice(true)))];
    }
    let seed = cx.settings.seed.unwrap_or_else(|| seed_of_input(cx)).wrapping_add(1);
    let another = Action::restart()
        .with(Setting::Seed(Some(seed)))
        .with(Setting::SeedFormat(SeedFormat::ByTask))
        .after(Errand::DrawExercise(seed, SeedFormat::ByTask));
    vec![
        Part::button("Another one", another.announced("Here is a new exercise.")),
        Part::button("Watch", go_to(0).with(Setting::Practice(false))),
    ]
}

/// Adds the [`tools`] to a frame. During practice a refusal gets them too, so that the user can get
/// away from an input that cannot be practised.
pub fn with_tools(cx: &Context, outcome: Outcome) -> Outcome {
    match outcome {
        Ok(mut frame) => {
            frame.tools.extend(tools(cx));
            Ok(frame)
        }
        Err(refusal) if cx.settings.is_practice => Err(refusal.offering(tools(cx))),
        Err(refusal) => Err(refusal),
    }
}

/// Opens a question, with its hints hidden.
pub fn go_to(question: usize) -> Action {
    Action::step(question).with(Setting::Hints(0))
}

/// The change that records a miss, after which the question cannot be right at the first try.
pub fn miss(settings: &Settings, question: usize) -> Setting {
    let mut missed = settings.missed.clone();
    if !missed.contains(&question) {
        missed.push(question);
    }
    Setting::Missed(missed)
}
