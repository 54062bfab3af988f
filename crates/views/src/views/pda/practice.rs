//! Predicting each next configuration of a run.

use crate::frame::marks::Marked;
use crate::frame::refusal::Outcome;
use crate::frame::{Card, Frame, Pane};
use crate::views::common::practice::{self, AnswerBox, Hints};
use crate::views::common::run::{Moment, Trial, tallest_stack};
use crate::views::interface::Context;
use cflab_core::practice::{HandRun, configuration_hints};
use cflab_core::say;

pub fn frame(cx: &Context) -> Outcome {
    let Trial { pda, word, verdict } = Trial::new(cx, cx.pda()?)?;
    let key = (pda.clone(), word.clone(), verdict.clone(), cx.settings.answers.clone());
    let run = cx.cache.try_keep(key, |(pda, word, verdict, answers)| {
        HandRun::new(pda, word, verdict, |number| answers.get(number))
    })?;
    let phases = pda.run_phases(&run.moves);
    let step = cx.step(&phases);
    let tallest_stack = Some(tallest_stack(&pda, &run.moves));
    let moment = Moment { tallest_stack, ..Moment::new(&pda, &word, &run.moves[..step]) };
    let judgement = |number: usize| run.judgements.get(number)?.as_ref();

    let mut cards = Vec::new();
    let sentence = if let Some(&next) = run.moves.get(step) {
        let mut lines = vec![AnswerBox::new(cx, step, "").line("State, rest of the word, stack")];
        let hints = configuration_hints(&pda, &word, &moment.configuration, next);
        lines.extend(Hints::new(cx, step, judgement(step), hints).lines);
        cards.push(Card::new("The next configuration", lines));
        let prompt =
            say!("What comes after {}?", pda.show_configuration(&moment.configuration, &word));
        practice::sentence(step.checked_sub(1).and_then(judgement), judgement(step), prompt)
    } else {
        let is_accepting = verdict.accepted && verdict.run.is_whole();
        let end = if is_accepting && run.judgements.iter().all(Option::is_some) {
            pda.chosen_run_sentence(&run.moves, &word)
        } else if is_accepting {
            say!("This run accepts {}.", word.show())
        } else {
            pda.verdict_sentence(&verdict, &word)
        };
        if step == 0 {
            end
        } else {
            say!("{} {}", end, practice::score(cx, (0..step).map(judgement)))
        }
    };
    cards.insert(0, moment.computation(0));
    Ok(Frame {
        step: step as u64,
        phases,
        sentence,
        is_answer_right: practice::outcome(judgement(step)),
        marks: (0..run.moves.len()).map(|number| Marked::of(judgement(number))).collect(),
        tools: practice::tools(cx),
        flights: moment.flights(cx.cache),
        panes: vec![Pane::new(moment.machine().picture(cx.cache)), moment.stack()],
        strip: Some(moment.tape()),
        cards,
        ..Frame::default()
    })
}
