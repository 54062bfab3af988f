//! What each folder under `views/` provides.

use crate::frame::refusal::{Outcome, Refusal};
use crate::inputs::action::Action;
use crate::inputs::options::OptionSet;
use crate::inputs::settings::{Setting, Settings, Step};
use crate::inputs::texts::{Input, TextKey, Texts};
use crate::views::interface::{Context, Task, Topic};
use cflab_core::Device;
use cflab_core::practice::ExerciseKind;
use cflab_problems::AnyPosed;

/// An answer that one of a view's options holds.
pub struct BuiltAnswer {
    /// The option's key in links.
    pub key: &'static str,
    /// `None` until the student has begun.
    pub text: Option<String>,
}

/// One tab of the page. The trait is implemented by the struct that holds the view's options.
///
/// Present is the mode for a lecture, and an embed is a view inside another page. Both hide most
/// controls.
pub trait View: OptionSet {
    fn title(&self) -> &'static str;

    /// A few lines that explain the idea of its subject to a student.
    fn idea(&self) -> &'static str;

    /// Its examples by topic. The view opens on the first of them.
    fn examples(&self) -> Vec<Topic>;

    /// The editors that it shows. This must not parse any text: it runs on the page's main thread,
    /// so that typing never waits for the thread that makes frames.
    fn inputs(&self, settings: &Settings, texts: &Texts) -> Vec<Input>;

    /// The frame of the current step. It asks the core, and decides nothing about languages itself.
    fn frame(&self, cx: &Context) -> Outcome;

    /// The question that a printed worksheet asks. The view's steps are its solution.
    fn task(&self, cx: &Context) -> Result<Task, Refusal>;

    /// Whether this input is not repeated among the givens, which state the problem beside the
    /// picture. Mostly that is because the view's frames show the input themselves.
    fn is_left_out_of_givens(&self, _: TextKey, _: &Context) -> bool {
        false
    }

    /// What is done to the inputs, like “Removing left recursion”, if the picture does not tell.
    /// The frame's one-line question begins with it.
    fn operation(&self) -> Option<String> {
        None
    }

    /// Whether the user chooses each step, and does not just watch. The view's buttons then stay in
    /// sight in Present and in an embed.
    fn is_hands_on(&self) -> bool {
        false
    }

    /// Whether its task is done by typing into its one editor. The editor then stays in sight in
    /// Present and in an embed.
    fn is_exercise(&self) -> bool {
        false
    }

    /// Whether what it shows can be turned into questions.
    fn has_practice(&self) -> bool {
        true
    }

    /// What it asks in practice, or as an exercise. Its frames picture this very value.
    fn pose(&self, _: &Context) -> Result<AnyPosed, Refusal> {
        Err(Refusal::new("This view asks nothing."))
    }

    /// What an exercise takes its answer to mean, if the text by itself means something else.
    fn other_reading(&self, _: &Context) -> Option<Device> {
        None
    }

    /// An answer to the first question that is built in the picture, and not in a box.
    fn built_answer(&self) -> Option<BuiltAnswer> {
        None
    }

    /// While a teacher is writing an exercise, the action that opens it as students see it.
    fn opening_for_students(&self, _: &Settings, _: &Texts) -> Option<Action> {
        None
    }

    /// The kind of random exercise that “Another one” makes in this view.
    fn exercise_kind(&self) -> ExerciseKind {
        ExerciseKind::Cyk
    }

    /// Whether it numbers its steps differently than links of format 1 did. A new link then says
    /// which numbering it uses.
    fn steps_differ_from_old_links(&self) -> bool {
        false
    }

    /// If the numberings differ, the action that goes to the best match for `step` of an old link.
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
