//! Converting by hand: a question for each marking, and for the grammar after each pass.

use super::options::Options;
use crate::cache::Kept;
use crate::frame::Frame;
use crate::frame::refusal::Outcome;
use crate::inputs::options::Choice;
use crate::views::common::quiz::Quiz;
use crate::views::common::{practice, questions};
use crate::views::interface::Context;
use cflab_core::normal_form::Conversion;
use cflab_core::say;
use cflab_core::text::Phase;
use cflab_problems::{Posed, kinds};

/// `worked` is the algorithm's conversion by these options.
pub fn pose(
    cx: &Context,
    options: &Options,
    worked: Kept<Conversion>,
) -> Kept<Posed<kinds::Conversion>> {
    cx.cache.keep((worked, options.convention(cx.settings.style)), |(worked, convention)| {
        Posed::new(kinds::Conversion::new(Conversion::clone(worked), convention.clone()))
    })
}

/// Each question has a step, and one more step shows the result.
pub fn frame(cx: &Context, options: &Options, worked: Kept<Conversion>) -> Outcome {
    let passes = pose(cx, options, worked).questions(&cx.settings.answers)?;
    let quiz = Quiz::new(cx, &*passes);
    let phases = Phase::runs(passes.asked.iter().map(|question| question.pass().title()));
    let step = cx.step(&phases);
    let frame = if step < quiz.count() {
        questions::frame(cx, &passes, step)
    } else {
        let sentence = if quiz.count() == 0 {
            say!("No pass changes this grammar, so there is nothing to ask. Take another one.")
        } else {
            say!("This is the result. {}", quiz.score())
        };
        Frame { sentence, panes: vec![questions::pane(&passes.result)], ..Frame::default() }
    };
    let question = if options.passes.is_some() {
        say!("Apply the passes in turn.")
    } else {
        say!("Convert to {} normal form.", options.form.label())
    };
    Ok(Frame { step: step as u64, phases, question, tools: practice::tools(cx), ..frame })
}
