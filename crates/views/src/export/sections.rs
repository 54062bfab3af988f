//! A whole trace, as a written solution has it.

use super::flatten::{line_text, present_lines};
use crate::frame::{Card, Frame, Given, Line, Picture};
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

/// The steps from 1 on. Phases that all fill one table form one section.
pub fn sections(frames: &[Frame]) -> Vec<Section<'_>> {
    let mut ranges: Vec<(&str, Range<usize>)> = Vec::new();
    let mut next = 1;
    for phase in frames[0].phases.iter().filter(|phase| phase.steps > 0) {
        let steps = next..next + phase.steps as usize;
        next = steps.end;
        let heading = if frames[steps.clone()].iter().all(has_only_table) {
            "The table"
        } else {
            phase.section()
        };
        match ranges.last_mut() {
            Some((last_heading, last_steps)) if *last_heading == heading => {
                last_steps.end = steps.end
            }
            _ => ranges.push((heading, steps)),
        }
    }
    let mut sections = Vec::new();
    for (heading, steps) in ranges {
        let (so_far, later) = frames.split_at(steps.end);
        let ends_here = |card: &&Card| {
            card.is_sequence && later.first().and_then(|next| sequel(card, next)).is_none()
        };
        let sequences = so_far[steps.end - 1]
            .cards
            .iter()
            .filter(ends_here)
            .map(|card| whole(card, so_far))
            .collect();
        sections.push(Section { heading, frames: &frames[steps], sequences });
    }
    sections
}

/// The card of `frame` that lists the same sequence.
fn sequel<'a>(card: &Card, frame: &'a Frame) -> Option<&'a Card> {
    frame.cards.iter().find(|other| other.is_sequence && other.title == card.title)
}

/// A card has only the last lines of a long sequence. Those before are on the cards of earlier
/// steps.
fn whole(card: &Card, frames: &[Frame]) -> Card {
    let is_same = |a: &Line, b: &Line| {
        line_text(a).untoned() == line_text(b).untoned()
            && a.parts.iter().zip(&b.parts).all(|(a, b)| a.interaction == b.interaction)
    };
    let mut whole = card.clone();
    for earlier in frames.iter().rev().map_while(|frame| sequel(card, frame)) {
        if let Some(first) = whole.lines.first()
            && let Some(count) = earlier.lines.iter().position(|line| is_same(line, first))
        {
            whole.lines.splice(..0, earlier.lines[..count].iter().cloned());
        }
    }
    whole.lines.iter_mut().for_each(|line| *line = line_text(line).untoned().into());
    whole
}

/// What the steps work with, like a converted grammar or numbered rules, unless it is among the
/// `printed` cards.
pub fn own_givens<'a>(frame: &'a Frame, printed: &[Card]) -> Vec<&'a Card> {
    let rules = |card: &Card| {
        let lines = present_lines(card.rules.as_ref()?);
        Some(lines.map(|(head, bodies)| format!("{head} {bodies}")).collect::<Vec<String>>())
    };
    let is_printed = |card: &Card| {
        card.rules.is_some() && printed.iter().any(|other| rules(other) == rules(card))
    };
    frame.givens.iter().filter(|card| card.given == Given::Own && !is_printed(card)).collect()
}
