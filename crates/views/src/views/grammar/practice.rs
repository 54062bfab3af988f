//! Finding the nullable, generating and reachable variables by hand.

use crate::cache::Kept;
use crate::frame::refusal::{Outcome, Refusal};
use crate::frame::{Card, Frame, Line};
use crate::views::common::questions;
use crate::views::common::quiz::Quiz;
use crate::views::interface::Context;
use cflab_core::say;
use cflab_core::text::Phase;
use cflab_problems::Posed;
use cflab_problems::kinds::VariableSets;

/// In the order of the questions.
const TOPICS: [&str; 3] = ["Nullable", "Generating", "Reachable"];

pub fn pose(cx: &Context) -> Result<Kept<Posed<VariableSets>>, Refusal> {
    Ok(cx.cache.keep(cx.grammar()?, |grammar| Posed::new(VariableSets::new(grammar))))
}

pub fn solution(cx: &Context) -> Result<Card, Refusal> {
    let sets = pose(cx)?.questions(&cx.settings.answers)?;
    let mut lines = Vec::new();
    for (topic, question) in TOPICS.into_iter().zip(&sets.asked) {
        lines.push(Line::from(say!("{}: {}", topic, question.solution())));
    }
    Ok(Card::new("The three sets", lines))
}

pub fn frame(cx: &Context) -> Outcome {
    let sets = pose(cx)?.questions(&cx.settings.answers)?;
    let quiz = Quiz::new(cx, &*sets);
    let phases = Phase::runs(TOPICS);
    let step = cx.step(&phases);
    let frame = if step < quiz.count() {
        questions::frame(cx, &sets, step)
    } else {
        Frame {
            sentence: quiz.score(),
            panes: vec![questions::pane(&sets.result)],
            cards: vec![solution(cx)?],
            ..Frame::default()
        }
    };
    Ok(Frame { step: step as u64, phases, ..frame })
}
