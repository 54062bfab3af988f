//! Finding the nullable, generating and reachable variables by hand.

use crate::cache::Kept;
use crate::frame::marks::Marked;
use crate::frame::refusal::{Outcome, Refusal};
use crate::frame::{Card, Frame, Line};
use crate::views::common::{practice, questions};
use crate::views::interface::Context;
use cflab_core::practice::{Judgement, Question};
use cflab_core::say;
use cflab_core::text::Phase;

/// In the order of the questions.
const TOPICS: [&str; 3] = ["Nullable", "Generating", "Reachable"];

fn asked_questions(cx: &Context) -> Result<Kept<Vec<Question>>, Refusal> {
    Ok(cx.cache.keep(cx.grammar()?, |grammar| Question::on_variables(grammar)))
}

pub fn solution(cx: &Context) -> Result<Card, Refusal> {
    let asked = asked_questions(cx)?;
    let mut lines = Vec::new();
    for (topic, question) in TOPICS.into_iter().zip(asked.iter()) {
        lines.push(Line::from(say!("{}: {}", topic, question.solution())));
    }
    Ok(Card::new("The three sets", lines))
}

/// Each question has a step, and one more step gives the score.
pub fn frame(cx: &Context) -> Outcome {
    let grammar = cx.grammar()?;
    let asked = asked_questions(cx)?;
    let mut judgements: Vec<Option<Judgement>> = Vec::new();
    for (number, question) in asked.iter().enumerate() {
        let answer = cx.settings.answers.get(number);
        judgements.push(answer.map(|answer| question.judge(answer)));
    }
    let phases = Phase::runs(TOPICS);
    let step = cx.step(&phases);
    let frame = if step < asked.len() {
        questions::frame(cx, &asked, &judgements, step)
    } else {
        Frame {
            sentence: practice::score(cx, judgements.iter().map(Option::as_ref)),
            panes: vec![questions::pane(&grammar)],
            cards: vec![solution(cx)?],
            ..Frame::default()
        }
    };
    Ok(Frame { step: step as u64, phases, marks: Marked::all(&judgements), ..frame })
}
