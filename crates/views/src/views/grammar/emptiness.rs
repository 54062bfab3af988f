//! Deciding whether the language is empty, by marking the generating variables.

use crate::frame::refusal::Outcome;
use crate::frame::{Frame, Pane, Picture, Rules};
use crate::pictures::rules;
use crate::views::common::marking::{self, Progress};
use crate::views::interface::Context;
use cflab_core::grammar::{Emptiness, EmptinessStep, Grammar};
use cflab_core::text::Tone;

pub fn frame(cx: &Context) -> Outcome {
    let grammar = cx.grammar()?;
    let emptiness = cx.cache.keep(grammar.clone(), |grammar| Emptiness::new(grammar));
    let phases = emptiness.phases();
    let number = cx.step(&phases);
    let step = emptiness.step(number);
    let progress = if is_marking_over(step) {
        Progress::Ended
    } else {
        Progress::Marked(emptiness.marked_after(step).len())
    };
    Ok(Frame {
        step: number as u64,
        phases,
        sentence: emptiness.sentence(&grammar, step),
        panes: vec![Pane::new(Picture::Rules(marked_rules(&grammar, &emptiness, step)))],
        cards: vec![marking::card(&grammar, emptiness.marking(), progress)],
        ..Frame::default()
    })
}

fn is_marking_over(step: EmptinessStep) -> bool {
    matches!(step, EmptinessStep::MarkingEnds | EmptinessStep::Answer)
}

/// The rule of the step is lit, and so is each variable that is marked by then. Once the marking is
/// over, the other heads are known not to generate.
fn marked_rules(grammar: &Grammar, emptiness: &Emptiness, step: EmptinessStep) -> Rules {
    let mut is_marked = vec![false; grammar.variable_count()];
    for (variable, _) in emptiness.marked_after(step) {
        is_marked[variable.index()] = true;
    }
    rules::of_grammar(grammar, emptiness.rule_of(step), |body, head_tone| {
        let rule = &grammar.rules()[body.id];
        let symbol_tone = |index: usize| {
            let variable = rule.body[index].variable();
            if body.is_current {
                Tone::Accent
            } else if variable.is_some_and(|variable| is_marked[variable.index()]) {
                Tone::Yes
            } else {
                Tone::Plain
            }
        };
        body.text = grammar.show_form_toned(&rule.body, symbol_tone);
        if is_marked[rule.head.index()] {
            *head_tone = Tone::Yes;
        } else if is_marking_over(step) {
            *head_tone = Tone::No;
        }
    })
}
