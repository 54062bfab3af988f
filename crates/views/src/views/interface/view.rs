//! What each folder under `views/` provides.

use crate::frame::refusal::{Outcome, Refusal};
use crate::inputs::action::Action;
use crate::inputs::options::OptionSet;
use crate::inputs::settings::{Setting, Settings, Step};
use crate::inputs::texts::{Input, TextKey, Texts};
use crate::views::interface::{Context, Task, Topic};
use cflab_core::practice::ExerciseKind;

/// A view is implemented by the struct of its options.
pub trait View: OptionSet {
    fn title(&self) -> &'static str;

    /// A few lines on the idea.
    fn idea(&self) -> &'static str;

    /// Its examples by topic. The view opens on the first of them.
    fn examples(&self) -> Vec<Topic>;

    /// The editors that it shows. The window asks for these itself, so that typing never waits for
    /// the worker. No text may be parsed here.
    fn inputs(&self, settings: &Settings, texts: &Texts) -> Vec<Input>;

    /// The frame of the current step. It asks the core, and decides nothing about languages itself.
    fn frame(&self, cx: &Context) -> Outcome;

    /// What a worksheet asks, of which the trace is the solution.
    fn task(&self, cx: &Context) -> Result<Task, Refusal>;

    /// Whether its frames show this input themselves. The others are added to the givens.
    fn is_left_out_of_givens(&self, _: TextKey, _: &Context) -> bool {
        false
    }

    /// What is done to the inputs, if the picture does not tell. The question begins with it.
    fn operation(&self) -> Option<String> {
        None
    }

    /// Whether the user takes the steps. Its tools then stay in sight in Present and in an embed.
    fn is_hands_on(&self) -> bool {
        false
    }

    /// Whether its task is done by typing into its one editor. That then stays in sight in Present
    /// and in an embed.
    fn is_exercise(&self) -> bool {
        false
    }

    /// Whether what it shows can be turned into questions.
    fn has_practice(&self) -> bool {
        true
    }

    /// Whether its questions can be answered in any order. Otherwise a step shows the answers to
    /// those before.
    fn has_free_order(&self) -> bool {
        self.is_exercise()
    }

    /// While an exercise is being made, what opens it as students see it.
    fn opening_for_students(&self, _: &Settings, _: &Texts) -> Option<Action> {
        None
    }

    /// The kind of exercise that is drawn from a seed in this view.
    fn exercise_kind(&self) -> ExerciseKind {
        ExerciseKind::Cyk
    }

    /// Whether what it shows has other steps than in link format 1. Its links then say which steps
    /// they count.
    fn steps_differ_from_old_links(&self) -> bool {
        false
    }

    /// For a view with new steps, what leads to the place that corresponds best to a step of link
    /// format 1.
    fn step_from_old_link(&self, _: &Context, step: Step) -> Action {
        Action::set(Setting::Step(step))
    }

    /// Called when the view is opened by its tab.
    fn resume(&mut self) {}

    /// The texts that it shows without offering to edit them.
    fn fixed_texts(&self) -> Vec<TextKey> {
        Vec::new()
    }

    /// Drops what a shared link must not give away.
    fn conceal(&mut self) {}

    /// Makes each step do more, for a trace that is too long to export. Returns the new size of a
    /// step in words, like “a row”, or `None` if steps cannot do more.
    fn coarsen(&mut self) -> Option<&'static str> {
        None
    }
}
