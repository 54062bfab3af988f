//! The normal forms view.

mod cards;
mod examples;
mod flights;
mod menus;
mod options;
mod practice;
mod scene;

pub use options::{Epsilon, NormalForm, Nullable, Options, Set};

use crate::cache::Kept;
use crate::frame::refusal::{Outcome, Refusal, with_menus};
use crate::frame::{Frame, Part};
use crate::inputs::action::Action;
use crate::inputs::settings::{Setting, Settings};
use crate::inputs::texts::{Input, TextKey, Texts};
use crate::views::common::practice::tools as practice_tools;
use crate::views::interface::{Context, Task, Topic, View};
use cflab_core::grammar::Form;
use cflab_core::normal_form::{Conversion, Event, Style};
use cflab_core::notation::print_grammar;
use cflab_core::practice::ExerciseKind;
use cflab_problems::{AnyPosed, kinds};
use scene::Scene;

/// The lines of handwriting that a worksheet leaves for the answer.
const ROOM_FOR_PASSES: usize = 20;

impl View for Options {
    fn title(&self) -> &'static str {
        "Normal forms"
    }

    fn idea(&self) -> &'static str {
        "Every grammar can be rewritten so that all its rules have one simple shape, without \
         changing its words. Proofs and parsers then have fewer cases to handle. Books differ in \
         the order of the passes and in the new names, so choose yours under Style."
    }

    fn examples(&self) -> Vec<Topic> {
        examples::topics()
    }

    fn inputs(&self, _: &Settings, _: &Texts) -> Vec<Input> {
        vec![Input::GRAMMAR]
    }

    fn frame(&self, cx: &Context) -> Outcome {
        let outcome = convert(cx, self).and_then(|conversion| {
            if cx.settings.is_practice {
                practice::frame(cx, self, conversion)
            } else {
                Ok(watching_frame(cx, &conversion))
            }
        });
        with_menus(outcome, menus::menus(self, cx.settings.style))
    }

    fn task(&self, cx: &Context) -> Result<Task, Refusal> {
        let convention = self.convention(cx.settings.style);
        let form = match self.form {
            NormalForm::Chomsky => Form::Chomsky,
            NormalForm::Greibach => Form::Greibach,
        };
        Ok(Task::new(kinds::Conversion::task(form, &convention), ROOM_FOR_PASSES))
    }

    fn pose(&self, cx: &Context) -> Result<AnyPosed, Refusal> {
        Ok(practice::pose(cx, self, convert(cx, self)?).into_rc().into())
    }

    /// In practice each question shows its own grammar. While watching, the picture changes, so the
    /// grammar as typed gets a card.
    fn is_left_out_of_givens(&self, _: TextKey, cx: &Context) -> bool {
        cx.settings.is_practice
    }

    fn exercise_kind(&self) -> ExerciseKind {
        if self.form == NormalForm::Greibach {
            ExerciseKind::Greibach
        } else {
            ExerciseKind::NormalForm
        }
    }
}

fn convert(cx: &Context, options: &Options) -> Result<Kept<Conversion>, Refusal> {
    let key = (cx.grammar()?, options.form, options.convention(cx.settings.style));
    let converted = cx.cache.try_keep(key, |(grammar, form, convention)| match form {
        NormalForm::Chomsky => Conversion::chomsky(grammar, convention),
        NormalForm::Greibach => Conversion::greibach(grammar, convention),
    });
    converted.map_err(|limit| Refusal::from(limit).offering(compact_order_offer(cx)))
}

/// For a conversion that grows past a limit, a button that switches to the compact order of passes.
/// `None` if that order is in use already.
fn compact_order_offer(cx: &Context) -> Option<Part> {
    if cx.settings.style == Style::Compact {
        return None;
    }
    let switch = Action::restart()
        .with(Setting::Style(Style::Compact))
        .with(Set::Passes(None))
        .with(Set::Form(NormalForm::Chomsky));
    Some(Part::button("Use the compact order", switch))
}

fn watching_frame(cx: &Context, conversion: &Kept<Conversion>) -> Frame {
    let phases = conversion.phases();
    let step = cx.step(&phases);
    let scene = Scene::new(cx, conversion, step);
    let mut tools = Vec::new();
    if matches!(conversion.event(step), Some(Event::Done | Event::PassEnds)) {
        let adopt = Action::restart()
            .with_text(TextKey::Grammar, print_grammar(&scene.grammar).trim_end())
            .announced("The result is now the grammar.");
        tools.push(Part::button("Use this grammar", adopt));
    }
    tools.extend(practice_tools(cx));
    Frame {
        step: step as u64,
        phases,
        sentence: conversion.sentence(step),
        tools,
        panes: vec![scene.pane()],
        flights: flights::of_step(conversion, step),
        cards: cards::step_details(&scene),
        side: vec![cards::faults(&scene), cards::sizes(&scene)],
        ..Frame::default()
    }
}
