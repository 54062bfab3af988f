//! What "Try it yourself" shares between views: the switch, fresh exercises, answers and their marks.

use crate::action::{Action, Errand, Submit};
use crate::context::Context;
use crate::frame::{Field, Line, Look, Part};
use crate::settings::Setting;
use crate::texts::TextKey;
use cflab_core::practice::{Judgement, Mark};
use cflab_core::say;
use cflab_core::text::{Text, Tone};

/// Without a seed to go on from, the input gives one, so that not everyone gets the same series.
fn seed_of_input(cx: &Context) -> u32 {
    let texts = [TextKey::Grammar, TextKey::Machine, TextKey::Word].map(|key| cx.text(key));
    let bytes = texts.iter().flat_map(|text| text.bytes());
    bytes.fold(0_u32, |hash, byte| hash.wrapping_mul(31).wrapping_add(byte.into())) % 9_000
}

pub fn tools(cx: &Context) -> Vec<Part> {
    if !cx.settings.is_practice {
        return vec![Part::button("Try it yourself", Action::step(0).with(Setting::Practice(true)))];
    }
    let seed = cx.settings.seed.unwrap_or_else(|| seed_of_input(cx)).wrapping_add(1);
    let another = Action::restart().with(Setting::Seed(Some(seed))).after(Errand::DrawExercise(seed));
    vec![
        Part::button("Another one", another.announced("Here is a new exercise.")),
        Part::button("Watch", Action::step(0).with(Setting::Practice(false)).with(Setting::Hints(0))),
    ]
}

pub fn go_to(question: usize) -> Action {
    Action::step(question).with(Setting::Hints(0))
}

/// Answering `question` also does `then`.
pub fn field(label: &str, value: &str, question: usize, then: Action) -> Field {
    Field { takes_focus: true, ..Field::new(label, value, "Check", Submit::Answer(then, question)) }
}

/// The hints asked for so far, and the button for the next.
pub fn hints(cx: &Context, all: Vec<Text>) -> Vec<Line> {
    let (shown, count) = (cx.settings.hints.min(all.len()), all.len());
    let mut lines: Vec<Line> = all.into_iter().take(shown).map(Line::aside).collect();
    if shown < count {
        let label = if shown + 1 == count { "Show the answer" } else { "Give me a hint" };
        lines.push(Line::aside("").and(Part::new(label, Look::Link, Action::set(Setting::Hints(shown + 1)))));
    }
    lines
}

pub fn tone(mark: Mark) -> Tone {
    match mark {
        Mark::Right => Tone::Yes,
        Mark::Inherited => Tone::Right,
        _ => Tone::No,
    }
}

pub fn sign(mark: Mark) -> Text {
    let sign = match mark {
        Mark::Right => "✓",
        Mark::Inherited => "≈",
        _ => "✗",
    };
    Text::math(sign).toned(tone(mark))
}

pub fn feedback(judgement: &Judgement) -> Text {
    say!("{} {}", sign(judgement.mark), &judgement.reason)
}
