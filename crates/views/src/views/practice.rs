//! What "Try it yourself" shares between views: the switch, fresh exercises, answers and their marks.

use super::Context;
use crate::action::{Action, Submit};
use crate::examples::random;
use crate::frame::{Field, Line, Look, Part};
use cflab_core::practice::Mark;
use cflab_core::say;
use cflab_core::text::{Text, Tone};

pub fn is_on(cx: &Context) -> bool {
    !cx.get("try").is_empty()
}

pub fn tools(cx: &Context) -> Vec<Part> {
    if !is_on(cx) {
        return vec![Part::button("Try it yourself", Action::step(0).with("try", 1))];
    }
    // Without a seed to go on from, the input gives one, so that not everyone gets the same series.
    let own = || {
        cx.signature(&["g", "m", "w"]).bytes().fold(0u32, |hash, byte| hash.wrapping_mul(31).wrapping_add(byte.into()))
            % 9_000
    };
    let seed = cx.number("seed").unwrap_or_else(own).wrapping_add(1);
    let texts = random::exercise(cx.link.route(), seed);
    let another = texts.iter().fold(Action::restart().with("seed", seed), |action, (key, text)| action.with(key, text));
    vec![
        Part::button("Another one", another.announced("Here is a new exercise.")),
        Part::button("Watch", Action::step(0).without("try").without("hint")),
    ]
}

pub fn answer<'a>(cx: &Context<'a>, question: usize) -> Option<&'a str> {
    crate::state::answers(cx.link).nth(question).filter(|answer| !answer.is_empty())
}

pub fn go_to(question: usize) -> Action {
    Action::step(question).without("hint").without("pick")
}

/// Answering `question` leads to the question `then`.
pub fn field(label: &str, value: &str, question: usize, then: usize) -> Field {
    Field { takes_focus: true, ..Field::new(label, value, "Check", Submit::Answer(go_to(then), question)) }
}

/// The hints asked for so far, and the button for the next.
pub fn hints(cx: &Context, all: Vec<Text>) -> Vec<Line> {
    let shown = cx.number("hint").unwrap_or(0).min(all.len());
    let label = if shown + 1 == all.len() { "Show the answer" } else { "Give me a hint" };
    let more = (shown < all.len())
        .then(|| Line::aside("").and(Part::new(label, Look::Link, Action::default().with("hint", shown + 1))));
    all.into_iter().take(shown).map(Line::aside).chain(more).collect()
}

pub fn sign(mark: Mark) -> (&'static str, Tone) {
    match mark {
        Mark::Right => ("✓", Tone::Yes),
        Mark::Inherited => ("≈", Tone::Right),
        _ => ("✗", Tone::No),
    }
}

pub fn told(mark: Mark, reason: &Text) -> Text {
    say!("{} {}", Text::math(sign(mark).0).toned(sign(mark).1), reason)
}
