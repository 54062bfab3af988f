//! Converting by hand: a question for each marking, and for the grammar after each pass.

use super::KEYS;
use crate::frame::{Card, Field, Frame, Line, Look, Pane, Part, Picture};
use crate::pictures::rules;
use crate::views::{Context, practice};
use cflab_core::normal_form::Conversion;
use cflab_core::notation::print_grammar;
use cflab_core::practice::{Mark, Question, Topic};
use cflab_core::say;
use cflab_core::text::{Phase, Tone};

fn phase(question: &Question) -> &'static str {
    match question.topic {
        Topic::Useless(pass) | Topic::Grammar(pass) => pass.title(),
        Topic::UnitReachable(_) => "Unit rules",
        _ => "ε-rules",
    }
}

pub fn frame(cx: &Context, conversion: &Conversion) -> Frame {
    let questions = cx.cache.keep("questions", cx.signature(KEYS), || Question::all(conversion));
    let phases = Phase::runs(questions.iter().map(phase));
    let step = cx.step(&phases) as usize;
    let judge = |number: usize| Some(questions[number].judge(practice::answer(cx, number)?));
    let picture = |grammar| Picture::Rules(rules::marked(grammar, &[], Tone::Plain));
    let base = Frame { step: step as u64, phases, tools: practice::tools(cx), ..Frame::default() };
    let Some(question) = questions.get(step) else {
        let right =
            (0..step).filter(|&number| judge(number).is_some_and(|judgement| judgement.mark == Mark::Right)).count();
        let sentence = if step == 0 {
            say!("No pass changes this grammar, so there is nothing to ask. Take another one.")
        } else {
            say!("{} of your {} answers are right as they stand. Shown here is one correct result.", right, step)
        };
        return Frame { sentence, panes: vec![Pane::new(picture(conversion.result()))], ..base };
    };
    let judgement = judge(step);
    let mut panes = vec![Pane::new(picture(&question.before))];
    let given = practice::answer(cx, step);
    let mut lines = Vec::new();
    if matches!(question.topic, Topic::Grammar(_)) {
        let text = given.map_or_else(|| print_grammar(&question.before).trim_end().to_owned(), str::to_owned);
        lines.push(Line::field(Field { is_multiline: true, ..practice::field("Change this copy", &text, step, step) }));
        lines.extend(practice::hints(cx, vec![say!("One right answer is shown beside the grammar.")]));
        panes.extend(
            (!cx.get("hint").is_empty()).then(|| Pane::new(picture(&question.after)).titled("One right answer")),
        );
    } else {
        lines.push(Line::field(practice::field(
            "Variables, or nothing for none",
            given.unwrap_or_default(),
            step,
            step,
        )));
        lines.extend(practice::hints(cx, vec![question.solution()]));
    }
    let is_right = judgement.as_ref().is_some_and(|judgement| judgement.mark == Mark::Right);
    lines.extend(is_right.then(|| Line::of([Part::new("Next question", Look::Chosen, practice::go_to(step + 1))])));
    let sentence =
        judgement.map_or_else(|| question.prompt(), |judgement| practice::told(judgement.mark, &judgement.reason));
    Frame { sentence, panes, cards: vec![Card::new(question.prompt(), lines)], ..base }
}
