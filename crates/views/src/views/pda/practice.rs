//! Predicting each next configuration of the run.

use crate::common::practice;
use crate::common::run::{Moment, Trial, tallest_stack};
use crate::context::Context;
use crate::frame::{Card, Frame, Line, Pane};
use crate::problem::Outcome;
use cflab_core::practice::{Mark, configuration_hints, judge_configuration};
use cflab_core::say;

pub fn frame(cx: &Context) -> Outcome {
    let Trial { pda, word, verdict } = Trial::new(cx, cx.pda()?)?;
    let moves = &verdict.run.moves;
    let phases = pda.run_phases(moves);
    let step = cx.step(&phases);

    // An answer leads to the next step; a wrong one keeps the picture where it was.
    let last_answer = step.checked_sub(1).and_then(|question| cx.settings.answers.get(question));
    let judgement = last_answer.map(|answer| {
        let before = pda.configuration_after(&moves[..step - 1]);
        judge_configuration(&pda, &word, &before, moves[step - 1], answer)
    });
    let is_held = judgement.as_ref().is_some_and(|judgement| judgement.mark != Mark::Right);
    let done = if is_held { step - 1 } else { step };
    let moment = Moment { tallest_stack: Some(tallest_stack(&pda, moves)), ..Moment::new(&pda, &word, &moves[..done]) };

    let mut cards = vec![moment.computation(0)];
    let mut prompt = pda.verdict_sentence(&verdict, &word);
    if let Some(&next) = moves.get(done) {
        let value = if is_held { last_answer.unwrap_or_default() } else { "" };
        let field = practice::field("State, rest of the word, stack", value, done, practice::go_to(done + 1));
        let mut lines = vec![Line::field(field)];
        lines.extend(practice::hints(cx, configuration_hints(&pda, &word, &moment.configuration, next)));
        cards.push(Card::new("The next configuration", lines));
        prompt = if is_held {
            say!("Try again.")
        } else {
            say!("What comes after {}?", pda.show_configuration(&moment.configuration, &word))
        };
    }
    let sentence = match &judgement {
        Some(judgement) => say!("{} {}", practice::feedback(judgement), prompt),
        None => prompt,
    };
    Ok(Frame {
        step: step as u64,
        phases,
        sentence,
        tools: practice::tools(cx),
        flights: moment.flights(cx.cache),
        panes: vec![Pane::new(moment.machine().picture(cx.cache)), moment.stack()],
        strip: Some(moment.tape()),
        cards,
        ..Frame::default()
    })
}
