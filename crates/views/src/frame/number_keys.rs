//! Number keys for a frame's buttons, as a lecturer who presents has no mouse.

use crate::frame::{Frame, Look, Part};
use crate::inputs::action::Action;

fn is_choice(part: &Part) -> bool {
    part.look != Look::Inline && part.interaction.action.is_some()
}

/// The digit that is the part's whole text, if there is one.
fn written_digit(part: &Part) -> Option<u8> {
    let text = part.text.to_string();
    (0..=9).find(|digit: &u8| digit.to_string() == text)
}

/// Gives the buttons and links of the cards their keys. If some of them are digits themselves,
/// those get their digit and the rest get none. Otherwise they are counted from 1.
pub fn assign(frame: &mut Frame) {
    // A field with the focus would take the keys.
    for line in frame.cards.iter_mut().flat_map(|card| &mut card.lines) {
        if let Some(field) = &mut line.field {
            field.takes_focus = false;
        }
    }

    let cards = frame.cards.iter_mut().chain(&mut frame.side);
    let parts = cards.flat_map(|card| &mut card.lines).flat_map(|line| &mut line.parts);
    let choices: Vec<&mut Part> = parts.filter(|part| is_choice(part)).collect();
    if choices.iter().any(|part| written_digit(part).is_some()) {
        for part in choices {
            part.digit = written_digit(part);
        }
    } else {
        for (part, digit) in choices.into_iter().zip(1..=9) {
            part.digit = Some(digit);
        }
    }
}

/// What this number key does.
pub fn action(frame: &Frame, digit: u8) -> Option<&Action> {
    let cards = frame.cards.iter().chain(&frame.side);
    let mut parts = cards.flat_map(|card| &card.lines).flat_map(|line| &line.parts);
    let pressed = parts.find(|part| part.digit == Some(digit))?;
    pressed.interaction.action.as_deref()
}
