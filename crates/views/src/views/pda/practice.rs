//! Predicting each next configuration of a run.

use crate::cache::Kept;
use crate::frame::refusal::{Outcome, Refusal};
use crate::frame::{Card, Frame, Pane};
use crate::views::common::practice;
use crate::views::common::quiz::Quiz;
use crate::views::common::run::{Moment, Trial, tallest_stack};
use crate::views::interface::Context;
use cflab_core::say;
use cflab_core::text::Text;
use cflab_problems::Posed;
use cflab_problems::kinds::Run;

pub fn pose(cx: &Context) -> Result<Kept<Posed<Run>>, Refusal> {
    let Trial { pda, word, verdict } = Trial::new(cx, cx.pda()?)?;
    Ok(cx.cache.keep((pda, word, verdict), |(pda, word, verdict)| {
        Posed::new(Run::new(pda, word, verdict))
    }))
}

/// Step `k` shows the configuration after `k` moves, and asks for the next if there is one.
pub fn frame(cx: &Context) -> Outcome {
    let trial = Trial::new(cx, cx.pda()?)?;
    let Trial { pda, word, .. } = &trial;
    let run = pose(cx)?.questions(&cx.settings.answers)?;
    let quiz = Quiz::new(cx, &*run);
    let phases = pda.run_phases(&run.moves);
    let step = cx.step(&phases);
    let tallest_stack = Some(tallest_stack(pda, &run.moves));
    let moment = Moment { tallest_stack, ..Moment::new(pda, word, &run.moves[..step]) };

    let mut cards = vec![moment.computation(0)];
    let sentence = if step < quiz.count() {
        cards.push(question_card(quiz, step));
        quiz.sentence_after_previous(step)
    } else {
        closing_sentence(&trial, &run.moves, quiz)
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

fn question_card(quiz: Quiz, question: usize) -> Card {
    let mut lines = vec![quiz.answer_box(question).short_field("State, rest of the word, stack")];
    lines.extend(quiz.hints(question).lines);
    Card::new("The next configuration", lines)
}

/// How the run with these moves ends, and the score if there were any questions.
fn closing_sentence(trial: &Trial, moves: &[usize], quiz: Quiz) -> Text {
    let Trial { pda, word, verdict } = trial;
    let is_accepting = verdict.accepted && verdict.run.is_whole();
    let is_all_answered = (0..quiz.count()).all(|question| quiz.mark(question).is_answered());
    let ending = if is_accepting && is_all_answered {
        pda.chosen_run_sentence(moves, word)
    } else if is_accepting {
        say!("This run accepts {}.", word.show())
    } else {
        pda.verdict_sentence(verdict, word)
    };
    if moves.is_empty() { ending } else { say!("{} {}", ending, quiz.score()) }
}
