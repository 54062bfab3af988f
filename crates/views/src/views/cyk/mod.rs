//! The CYK view.

mod cards;
mod examples;
mod flights;
mod keys;
mod lights;
mod menus;
mod options;
mod overview;
mod practice;
mod run;
mod scene;
mod sizes;
mod table;
mod trees;
mod watch;

pub use options::Options;

use crate::frame::Card;
use crate::frame::refusal::{Outcome, Refusal};
use crate::inputs::options::Choice;
use crate::inputs::settings::Settings;
use crate::inputs::texts::{Input, TextKey, Texts};
use crate::pictures::rules;
use crate::views::interface::{Context, Task, Topic, View};
use cflab_problems::AnyPosed;
use cflab_problems::kinds::CykTable;
use options::StepSize;
use run::Run;

/// The lines of handwriting that a worksheet leaves for the answer.
const ROOM_FOR_TREE: usize = 9;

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
            Ok(watch::frame(cx, self, &run))
        }
    }

    fn task(&self, cx: &Context) -> Result<Task, Refusal> {
        let mut task = Task { has_form: true, ..Task::new(CykTable::task(), ROOM_FOR_TREE) };
        if cx.needs_conversion() {
            let rules = rules::plain(cx.normalised()?.grammar());
            task.givens.push(Card::of_rules("Rules in normal form", rules));
        }
        Ok(task)
    }

    fn pose(&self, cx: &Context) -> Result<AnyPosed, Refusal> {
        Ok(practice::pose(cx)?.into_rc().into())
    }

    /// The frames list the rules that CYK uses. So the typed grammar needs a card of its own only
    /// if it had to be converted.
    fn is_left_out_of_givens(&self, key: TextKey, cx: &Context) -> bool {
        key == TextKey::Grammar && !cx.needs_conversion()
    }

    fn coarsen(&mut self) -> Option<&'static str> {
        self.step_size = match self.step_size {
            StepSize::Split => StepSize::Cell,
            StepSize::Cell => StepSize::Row,
            StepSize::Row => return None,
        };
        Some(self.step_size.label())
    }
}
