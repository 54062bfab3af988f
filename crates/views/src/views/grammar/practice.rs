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

const TOPICS: [&str; 3] = ["Nullable", "Generating", "Reachable"];

fn asked(cx: &Context) -> Result<Kept<Vec<Question>>, Refusal> {
    Ok(cx.cache.keep(cx.grammar()?, |grammar| Question::on_variables(grammar)))
}

pub fn solution(cx: &Context) -> Result<Card, Refusal> {
    let line = |(topic, question): (&&str, &Question)| {
        Line::from(say!("{}: {}", *topic, question.solution()))
    };
    Ok(Card::new("The three sets", TOPICS.iter().zip(asked(cx)?.iter()).map(line)))
}

pub fn frame(cx: &Context) -> Outcome {
    let grammar = cx.grammar()?;
    let asked = asked(cx)?;
    let judge = |(number, question): (usize, &Question)| {
        Some(question.judge(cx.settings.answers.get(number)?))
    };
    let judgements: Vec<Option<Judgement>> = asked.iter().enumerate().map(judge).collect();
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
