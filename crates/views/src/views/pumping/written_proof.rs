//! A proof for every `n`, as text.

use super::options::Set;
use crate::frame::{Card, Line};
use crate::inputs::action::Action;
use cflab_core::language::Language;
use cflab_core::pumping::{Argument, ArgumentStep, Letters};
use cflab_core::say_in;
use cflab_core::text::{Text, Tone};

/// The paragraphs up to `step`, and the headings of the cases to come.
pub fn card(argument: &Argument, step: ArgumentStep, letters: Letters) -> Card {
    let steps = argument.steps();
    let number_of = |wanted| steps.iter().position(|&step| step == wanted).unwrap_or(0);
    let now = number_of(step);
    let paragraphs = argument.paragraphs(letters);
    let mut lines = Vec::new();
    for (place, paragraph) in paragraphs.iter().enumerate() {
        // A paragraph covers the steps `start..end`. Before them its heading is faint, during them
        // plain, and from the last of them on the whole paragraph is shown.
        let start = number_of(paragraph.step);
        let end = paragraphs.get(place + 1).map_or(steps.len(), |next| number_of(next.step));
        let text = if now + 1 >= end {
            paragraph.text()
        } else if now >= start {
            paragraph.heading.clone()
        } else {
            paragraph.heading.clone().toned(Tone::Soft)
        };
        if !text.is_empty() {
            let go_to_start = Action::step(start).with(Set::Cuts(None));
            lines.push(Line::clickable(text, go_to_start).current_if((start..end).contains(&now)));
        }
    }
    let title = if argument.is_proof() {
        "Proof that $L$ is not context-free"
    } else {
        "An attempt at a proof"
    };
    Card { is_prose: true, ..Card::new(say_in!(letters, title), lines) }
}

/// For exports: the claim, and then the whole proof without colours.
pub fn paragraphs(argument: &Argument, language: &Language, letters: Letters) -> Vec<Text> {
    let Language::Sets(sets) = language else { return Vec::new() };
    let claim = say_in!(letters, "The language $L$ = {} is not context-free.", sets.show());
    let mut texts = vec![claim];
    for paragraph in argument.paragraphs(letters) {
        texts.push(paragraph.text().untoned());
    }
    texts
}
