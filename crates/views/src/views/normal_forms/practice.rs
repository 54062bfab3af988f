//! Converting by hand: a question for each marking, and for the grammar after each pass.

use super::options::Options;
use crate::cache::Kept;
use crate::frame::Frame;
use crate::frame::marks::Marked;
use crate::inputs::options::Choice;
use crate::views::common::{practice, questions};
use crate::views::interface::Context;
use cflab_core::normal_form::Conversion;
use cflab_core::practice::HandConversion;
use cflab_core::say;
use cflab_core::text::Phase;

/// Each question has a step, and one more step shows the result.
pub fn frame(cx: &Context, options: &Options, conversion: &Kept<Conversion>) -> Frame {
    let convention = options.convention(cx.settings.style);
    let key = (conversion.clone(), convention, cx.settings.answers.clone());
    let work = cx.cache.keep(key, |(conversion, convention, answers)| {
        HandConversion::new(conversion, convention, |number| answers.get(number))
    });
    let phases = Phase::runs(work.questions.iter().map(|question| question.pass().title()));
    let step = cx.step(&phases);
    let frame = if step < work.questions.len() {
        questions::frame(cx, &work.questions, &work.judgements, step)
    } else {
        result_frame(cx, &work)
    };
    let question = if options.passes.is_some() {
        say!("Apply the passes in turn.")
    } else {
        say!("Convert to {} normal form.", options.form.label())
    };
    Frame {
        step: step as u64,
        phases,
        question,
        marks: Marked::all(&work.judgements),
        tools: practice::tools(cx),
        ..frame
    }
}

fn result_frame(cx: &Context, work: &HandConversion) -> Frame {
    let sentence = if work.questions.is_empty() {
        say!("No pass changes this grammar, so there is nothing to ask. Take another one.")
    } else {
        let score = practice::score(cx, work.judgements.iter().map(Option::as_ref));
        say!("This is the result. {}", score)
    };
    Frame { sentence, panes: vec![questions::pane(&work.result)], ..Frame::default() }
}
