//! Cuts the steps of a whole trace into the sections of a written solution. A sequence is a
//! derivation or computation, which a card lists line by line.

use super::flatten::{RuleText, line_text, present_lines};
use crate::frame::{Card, Frame, Given, Line, Picture, Rules};
use std::ops::Range;

/// Steps under one heading. The picture of the last stands for them all.
pub struct Section<'a> {
    pub heading: &'a str,
    pub frames: &'a [Frame],
    /// The derivations and computations that end here, whole.
    pub sequences: Vec<Card>,
}

impl Section<'_> {
    pub fn last(&self) -> &Frame {
        &self.frames[self.frames.len() - 1]
    }
}

fn has_only_table(frame: &Frame) -> bool {
    frame.pictures().all(|picture| matches!(picture, Picture::Table(_)))
}

/// A section before its sequences are known.
struct Heading<'a> {
    text: &'a str,
    steps: Range<usize>,
}

/// The steps from 1 on, in sections. `frames` has all steps from 0 on.
pub fn sections(frames: &[Frame]) -> Vec<Section<'_>> {
    let mut sections = Vec::new();
    for Heading { text, steps } in headings(frames) {
        let sequences = sequences_ending_before(steps.end, frames);
        sections.push(Section { heading: text, frames: &frames[steps], sequences });
    }
    sections
}

/// Phases in a row that have the same heading form one section, as do those that fill one table.
fn headings(frames: &[Frame]) -> Vec<Heading<'_>> {
    let mut headings: Vec<Heading> = Vec::new();
    let mut next_step = 1;
    for phase in frames[0].phases.iter().filter(|phase| phase.steps > 0) {
        let steps = next_step..next_step + phase.steps as usize;
        next_step = steps.end;
        let fills_table = frames[steps.clone()].iter().all(has_only_table);
        let text = if fills_table { "The table" } else { phase.section() };
        match headings.last_mut() {
            Some(previous) if previous.text == text => previous.steps.end = steps.end,
            _ => headings.push(Heading { text, steps }),
        }
    }
    headings
}

/// The sequences that are shown at step `end - 1` and no longer at step `end`, each in full.
fn sequences_ending_before(end: usize, frames: &[Frame]) -> Vec<Card> {
    let mut sequences = Vec::new();
    for card in frames[end - 1].cards.iter().filter(|card| card.is_sequence) {
        let goes_on = frames.get(end).is_some_and(|next| same_sequence(card, next).is_some());
        if !goes_on {
            sequences.push(whole_sequence(card, &frames[..end]));
        }
    }
    sequences
}

/// The card of `frame` that lists the same sequence.
fn same_sequence<'a>(sequence: &Card, frame: &'a Frame) -> Option<&'a Card> {
    frame.cards.iter().find(|card| card.is_sequence && card.title == sequence.title)
}

/// A card has only the last lines of a long sequence. Those before are gathered from the cards of
/// earlier steps. The result has no colours or links.
fn whole_sequence(card: &Card, frames: &[Frame]) -> Card {
    let mut whole = card.clone();
    for earlier in frames.iter().rev().map_while(|frame| same_sequence(card, frame)) {
        if let Some(first) = whole.lines.first()
            && let Some(missing_count) =
                earlier.lines.iter().position(|line| is_same_line(line, first))
        {
            whole.lines.splice(..0, earlier.lines[..missing_count].iter().cloned());
        }
    }
    for line in &mut whole.lines {
        *line = line_text(line).untoned().into();
    }
    whole
}

/// Whether two lines are the same member of a sequence. Their text cannot tell that alone, as it
/// may occur twice, but then the lines link to different steps.
fn is_same_line(line: &Line, other: &Line) -> bool {
    let mut pairs = line.parts.iter().zip(&other.parts);
    line_text(line).untoned() == line_text(other).untoned()
        && pairs.all(|(part, other_part)| part.interaction == other_part.interaction)
}

/// The frame's cards for what the steps work with besides the inputs, like a converted grammar. A
/// card is left out if one of the `printed` cards has the same rules.
pub fn unprinted_givens<'a>(frame: &'a Frame, printed: &[Card]) -> Vec<&'a Card> {
    let is_printed = |given: &Card| printed.iter().any(|card| have_same_rules(card, given));
    frame
        .givens
        .iter()
        .filter(|card| card.given == Given::WorkedWith && !is_printed(card))
        .collect()
}

fn have_same_rules(card: &Card, other: &Card) -> bool {
    match (&card.rules, &other.rules) {
        (Some(rules), Some(other_rules)) => spelled(rules) == spelled(other_rules),
        _ => false,
    }
}

/// The lines of a grammar as plain text, in which tones make no difference.
fn spelled(rules: &Rules) -> Vec<String> {
    let lines = present_lines(rules).into_iter();
    lines.map(|RuleText { head, bodies }| format!("{head} {bodies}")).collect()
}
