//! The CYK view.

mod cards;
mod examples;
mod lights;
mod menus;
mod options;
mod overview;
mod practice;
mod run;
mod scene;
mod table;
mod watch;

pub use options::Options;

use crate::frame::Card;
use crate::frame::refusal::{Outcome, Refusal};
use crate::inputs::settings::Settings;
use crate::inputs::texts::{Input, TextKey, Texts};
use crate::pictures::rules;
use crate::views::interface::Context;
use crate::views::interface::Task;
use crate::views::interface::Topic;
use crate::views::interface::View;
use options::StepSize;
use run::Run;

impl View for Options {
    fn title(&self) -> &'static str {
        "CYK"
    }

    fn idea(&self) -> &'static str {
        "To decide whether a word is in the language, find the variables that derive each of its \
         parts, short parts first. A longer part is split in two in every way, and a rule A → BC \
         puts A in its cell if B derives the left half and C the right."
    }

    fn examples(&self) -> Vec<Topic> {
        examples::topics()
    }

    fn inputs(&self, _: &Settings, _: &Texts) -> Vec<Input> {
        vec![Input::GRAMMAR, Input::WORD]
    }

    fn frame(&self, cx: &Context) -> Outcome {
        let run = Run::of(cx)?;
        if cx.settings.is_practice {
            practice::frame(cx, self, &run)
        } else {
            watch::frame(cx, self, &run)
        }
    }

    fn task(&self, cx: &Context) -> Result<Task, Refusal> {
        let question = "Fill in the CYK table for the word. Is the word in the language? If so, \
                        draw a parse tree.";
        let mut task = Task { has_form: true, ..Task::new(question, 9) };
        if cx.needs_conversion() {
            task.givens.push(Card::of_rules(
                "Rules in normal form",
                rules::plain(cx.normalised()?.grammar()),
            ));
        }
        Ok(task)
    }

    fn has_free_order(&self) -> bool {
        true
    }

    fn pictures(&self, key: TextKey, cx: &Context) -> bool {
        key == TextKey::Grammar && !cx.needs_conversion()
    }

    fn coarsen(&mut self) -> Option<&'static str> {
        let (coarser, name) = match self.step_size {
            StepSize::Split => (StepSize::Cell, "a cell"),
            StepSize::Cell => (StepSize::Row, "a row"),
            StepSize::Row => return None,
        };
        self.step_size = coarser;
        Some(name)
    }
}
