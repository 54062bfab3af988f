//! Number keys for a frame's buttons, as a lecturer who presents has no mouse.

use crate::frame::{Frame, Look, Part};
use crate::inputs::action::Action;

fn is_choice(part: &Part) -> bool {
    part.look != Look::Inline && part.interaction.action.is_some()
}

/// Where the buttons are numbers themselves, each is its own key. Otherwise they are counted from
/// 1.
pub fn assign(frame: &mut Frame) {
    // A field with the focus would take the keys.
    for field in frame
        .cards
        .iter_mut()
        .flat_map(|card| &mut card.lines)
        .filter_map(|line| line.field.as_mut())
    {
        field.takes_focus = false;
    }
    let own_digit =
        |part: &Part| (0..=9).find(|digit: &u8| digit.to_string() == part.text.to_string());
    let lines = frame.cards.iter_mut().chain(&mut frame.side).flat_map(|card| &mut card.lines);
    let mut choices: Vec<&mut Part> =
        lines.flat_map(|line| &mut line.parts).filter(|part| is_choice(part)).collect();
    if choices.iter().any(|part| own_digit(part).is_some()) {
        for part in &mut choices {
            part.digit = own_digit(part);
        }
    } else {
        for (part, digit) in choices.into_iter().zip(1..=9) {
            part.digit = Some(digit);
        }
    }
}

/// What this number key does.
pub fn action(frame: &Frame, digit: u8) -> Option<&Action> {
    let mut parts = frame
        .cards
        .iter()
        .chain(&frame.side)
        .flat_map(|card| &card.lines)
        .flat_map(|line| &line.parts);
    parts.find(|part| part.digit == Some(digit))?.interaction.action.as_deref()
}
