//! Predicting each next configuration of the run.

use super::running::{self, Moment};
use crate::frame::{Card, Frame, Line, Pane};
use crate::views::{Context, Outcome, practice};
use cflab_core::practice::{Mark, judge_configuration};
use cflab_core::say;

pub fn frame(cx: &Context) -> Outcome {
    let pda = cx.pda()?;
    let word = cx.word(pda.inputs())?;
    let verdict = running::verdict(cx, &word)?;
    let moves = &verdict.run.moves;
    let mut phases = running::run_phases(&pda, &verdict);
    phases.pop();
    let asked = cx.step(&phases) as usize;
    let judge = |number: usize| {
        Some(judge_configuration(
            &pda,
            &word,
            &pda.configuration_after(&moves[..number]),
            moves[number],
            practice::answer(cx, number)?,
        ))
    };
    // An answer leads to the next step; a wrong one keeps the picture where it was.
    let feedback = asked.checked_sub(1).and_then(judge);
    let is_held = feedback.as_ref().is_some_and(|judgement| judgement.mark != Mark::Right);
    let done = asked - usize::from(is_held);
    let moment = Moment::new(&pda, &word, &moves[..done]);
    let told =
        feedback.map(|judgement| say!("{} ", practice::told(judgement.mark, &judgement.reason))).unwrap_or_default();
    let mut cards = vec![moment.computation(0)];
    let prompt = match moves.get(done) {
        Some(&next) => {
            let after = pda.show_configuration(&pda.configuration_after(&moves[..=done]), &word);
            let mut lines = vec![Line::field(practice::field(
                "State, rest of the word, stack",
                practice::answer(cx, done).filter(|_| is_held).unwrap_or_default(),
                done,
                done + 1,
            ))];
            lines.extend(practice::hints(cx, vec![say!("The move is {}.", pda.show_label(&pda.moves()[next])), after]));
            cards.push(Card::new("The next configuration", lines));
            if is_held {
                say!("Try again.")
            } else {
                say!("What comes after {}?", pda.show_configuration(&moment.configuration, &word))
            }
        }
        None => pda.verdict_sentence(&verdict, &word),
    };
    Ok(Frame {
        step: asked as u64,
        phases,
        sentence: say!("{}{}", told, prompt),
        tools: practice::tools(cx),
        panes: vec![Pane::new(moment.machine().picture(cx.cache)), moment.stack()],
        strip: Some(moment.tape()),
        cards,
        ..Frame::default()
    })
}
