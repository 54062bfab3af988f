//! Converting by hand: a question for each marking, and for the grammar after each pass.

use crate::cache::Kept;
use crate::common::practice;
use crate::context::Context;
use crate::frame::{Card, Field, Frame, Line, Look, Pane, Part, Picture};
use crate::pictures::rules;
use cflab_core::grammar::Grammar;
use cflab_core::normal_form::Conversion;
use cflab_core::notation::print_grammar;
use cflab_core::practice::{Mark, Question, Topic};
use cflab_core::say;
use cflab_core::text::Phase;

fn pane(grammar: &Grammar) -> Pane {
    Pane::new(Picture::Rules(rules::plain(grammar)))
}

pub fn frame(cx: &Context, conversion: &Kept<Conversion>) -> Frame {
    let questions = cx.cache.keep(conversion.clone(), |conversion| Question::all(conversion));
    let phases = Phase::runs(questions.iter().map(|question| question.pass().title()));
    let step = cx.step(&phases);
    let frame = match questions.get(step) {
        Some(question) => asking(cx, question, step),
        None => {
            let sentence = Question::score(&questions, |number| cx.settings.answers.get(number));
            Frame { sentence, panes: vec![pane(conversion.result())], ..Frame::default() }
        }
    };
    Frame { step: step as u64, phases, tools: practice::tools(cx), ..frame }
}

fn asking(cx: &Context, question: &Question, number: usize) -> Frame {
    let answer = cx.settings.answers.get(number);
    let field = |label: &str, value: &str| practice::field(label, value, number, practice::go_to(number));
    let mut panes = vec![pane(&question.before)];
    let mut lines = Vec::new();
    if matches!(question.topic, Topic::Grammar(_)) {
        let copy = print_grammar(&question.before);
        let editor = field("Change this copy", answer.unwrap_or(copy.trim_end()));
        lines.push(Line::field(Field { is_multiline: true, ..editor }));
        lines.extend(practice::hints(cx, vec![say!("One right answer is shown beside the grammar.")]));
        if cx.settings.hints > 0 {
            panes.push(pane(&question.after).titled("One right answer"));
        }
    } else {
        lines.push(Line::field(field("Variables, or nothing for none", answer.unwrap_or_default())));
        lines.extend(practice::hints(cx, vec![question.solution()]));
    }
    let judgement = answer.map(|answer| question.judge(answer));
    if judgement.as_ref().is_some_and(|judgement| judgement.mark == Mark::Right) {
        lines.push(Line::of([Part::new("Next question", Look::Chosen, practice::go_to(number + 1))]));
    }
    let sentence = judgement.as_ref().map_or_else(|| question.prompt(), practice::feedback);
    Frame { sentence, panes, cards: vec![Card::new(question.prompt(), lines)], ..Frame::default() }
}
