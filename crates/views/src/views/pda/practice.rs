//! Predicting each next configuration of a run.

use crate::frame::marks::Marked;
use crate::frame::refusal::Outcome;
use crate::frame::{Card, Frame, Pane};
use crate::views::common::practice::{self, AnswerBox, Hints};
use crate::views::common::run::{Moment, Trial, tallest_stack};
use crate::views::interface::Context;
use cflab_core::practice::{HandRun, Judgement, configuration_hints};
use cflab_core::say;
use cflab_core::text::Text;

/// Step `k` shows the configuration after `k` moves, and asks for the next if there is one.
pub fn frame(cx: &Context) -> Outcome {
    let trial = Trial::new(cx, cx.pda()?)?;
    let Trial { pda, word, verdict } = &trial;
    let key = (pda.clone(), word.clone(), verdict.clone(), cx.settings.answers.clone());
    let run = cx.cache.try_keep(key, |(pda, word, verdict, answers)| {
        HandRun::new(pda, word, verdict, |number| answers.get(number))
    })?;
    let phases = pda.run_phases(&run.moves);
    let step = cx.step(&phases);
    let tallest_stack = Some(tallest_stack(pda, &run.moves));
    let moment = Moment { tallest_stack, ..Moment::new(pda, word, &run.moves[..step]) };

    let mut cards = vec![moment.computation(0)];
    let sentence = if step < run.moves.len() {
        cards.push(question_card(cx, &moment, &run, step));
        let prompt =
            say!("What comes after {}?", pda.show_configuration(&moment.configuration, word));
        let previous = step.checked_sub(1).and_then(|before| judgement(&run, before));
        practice::sentence(previous, judgement(&run, step), prompt)
    } else {
        closing_sentence(cx, &trial, &run)
    };
    Ok(Frame {
        step: step as u64,
        phases,
        sentence,
        is_answer_right: practice::is_answer_right(judgement(&run, step)),
        marks: judgements(&run).map(Marked::of).collect(),
        tools: practice::tools(cx),
        flights: moment.flights(cx.cache),
        panes: vec![Pane::new(moment.machine().picture(cx.cache)), moment.stack()],
        strip: Some(moment.tape()),
        cards,
        ..Frame::default()
    })
}

fn judgement(run: &HandRun, question: usize) -> Option<&Judgement> {
    run.judgements.get(question)?.as_ref()
}

/// One for each move of the run.
fn judgements(run: &HandRun) -> impl Iterator<Item = Option<&Judgement>> {
    (0..run.moves.len()).map(|question| judgement(run, question))
}

fn question_card(cx: &Context, moment: &Moment, run: &HandRun, question: usize) -> Card {
    let next_move = run.moves[question];
    let hints = configuration_hints(moment.pda, moment.word, &moment.configuration, next_move);
    let mut lines =
        vec![AnswerBox::new(cx, question, "").short_field("State, rest of the word, stack")];
    lines.extend(Hints::new(cx, question, judgement(run, question), hints).lines);
    Card::new("The next configuration", lines)
}

/// How the run ends, and the score if there were any questions.
fn closing_sentence(cx: &Context, trial: &Trial, run: &HandRun) -> Text {
    let Trial { pda, word, verdict } = trial;
    let is_accepting = verdict.accepted && verdict.run.is_whole();
    let is_all_answered = run.judgements.iter().all(Option::is_some);
    let ending = if is_accepting && is_all_answered {
        pda.chosen_run_sentence(&run.moves, word)
    } else if is_accepting {
        say!("This run accepts {}.", word.show())
    } else {
        pda.verdict_sentence(verdict, word)
    };
    if run.moves.is_empty() {
        ending
    } else {
        say!("{} {}", ending, practice::score(cx, judgements(run)))
    }
}
