//! Converting by hand: a question for each marking, and for the grammar after each pass.

use crate::cache::Kept;
use crate::frame::Frame;
use crate::frame::marks::Marked;
use crate::views::common::{practice, questions};
use crate::views::interface::Context;
use cflab_core::normal_form::{Convention, Conversion};
use cflab_core::practice::HandConversion;
use cflab_core::say;
use cflab_core::text::Phase;

pub fn frame(cx: &Context, conversion: &Kept<Conversion>, convention: Convention) -> Frame {
    let key = (conversion.clone(), convention, cx.settings.answers.clone());
    let work = cx.cache.keep(key, |(conversion, convention, answers)| {
        HandConversion::new(conversion, convention, |number| answers.get(number))
    });
    let phases = Phase::runs(work.questions.iter().map(|question| question.pass().title()));
    let step = cx.step(&phases);
    let frame = if step < work.questions.len() {
        questions::frame(cx, &work.questions, &work.judgements, step)
    } else {
        let sentence = if work.questions.is_empty() {
            say!("No pass changes this grammar, so there is nothing to ask. Take another one.")
        } else {
            say!(
                "This is the result. {}",
                practice::score(cx, work.judgements.iter().map(Option::as_ref))
            )
        };
        Frame { sentence, panes: vec![questions::pane(&work.result)], ..Frame::default() }
    };
    Frame {
        step: step as u64,
        phases,
        marks: Marked::all(&work.judgements),
        tools: practice::tools(cx),
        ..frame
    }
}
