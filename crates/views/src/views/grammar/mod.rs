//! The grammar view.

mod derive;
mod emptiness;
mod examples;
mod finiteness;
mod options;
mod overview;
mod practice;
mod suggestion;

pub use options::Options;

use crate::frame::refusal::{Outcome, Refusal, with_menus};
use crate::inputs::action::Action;
use crate::inputs::settings::{Settings, Step};
use crate::inputs::texts::{Input, TextKey, Texts};
use crate::views::common::menus;
use crate::views::common::practice::with_tools;
use crate::views::interface::{Context, Task, Topic, View};
use cflab_core::practice::ExerciseKind;
use cflab_problems::AnyPosed;
use options::{Set, Show};

/// The lines of handwriting that a worksheet leaves for the answer.
const ROOM_FOR_SETS: usize = 5;
const ROOM_FOR_TEXT: usize = 7;
const ROOM_FOR_DRAWING: usize = 12;

impl View for Options {
    fn title(&self) -> &'static str {
        "Grammar"
    }

    fn idea(&self) -> &'static str {
        "A grammar describes words by rewriting: begin with the start variable, and replace a \
         variable by the body of one of its rules until only terminals are left. See what yours \
         generates, derive a word by hand, or watch how emptiness and finiteness are decided."
    }

    fn examples(&self) -> Vec<Topic> {
        examples::topics()
    }

    fn inputs(&self, _: &Settings, _: &Texts) -> Vec<Input> {
        match self.show {
            Show::Derive => vec![Input::GRAMMAR, Input { label: "Target word", ..Input::WORD }],
            Show::Overview | Show::Emptiness | Show::Finiteness => vec![Input::GRAMMAR],
        }
    }

    fn frame(&self, cx: &Context) -> Outcome {
        let outcome = match self.show {
            Show::Overview | Show::Emptiness if cx.settings.is_practice => {
                with_tools(cx, practice::frame(cx))
            }
            Show::Overview => with_tools(cx, overview::frame(cx, self.fact)),
            Show::Derive => derive::frame(cx, self),
            Show::Emptiness => with_tools(cx, emptiness::frame(cx)),
            Show::Finiteness => finiteness::frame(cx),
        };
        with_menus(outcome, vec![menus::restarting("Show", self.show, Set::Show)])
    }

    fn pose(&self, cx: &Context) -> Result<AnyPosed, Refusal> {
        Ok(practice::pose(cx)?.into_rc().into())
    }

    fn exercise_kind(&self) -> ExerciseKind {
        ExerciseKind::Variables
    }

    fn steps_differ_from_old_links(&self) -> bool {
        self.show == Show::Overview
    }

    /// In links of format 1 the overview has steps: step 0 is the summary, and each further one
    /// explains a fact. Here the fact is an option instead.
    fn step_from_old_link(&self, _: &Context, step: Step) -> Action {
        const FACTS: u64 = 7;
        let step = step.within(FACTS) as usize;
        let fact = if step == 0 { None } else { Some(step - 1) };
        Action::step(0).with(Set::Fact(fact))
    }

    fn is_hands_on(&self) -> bool {
        self.show == Show::Derive
    }

    fn task(&self, cx: &Context) -> Result<Task, Refusal> {
        Ok(match self.show {
            Show::Overview | Show::Emptiness if cx.settings.is_practice => Task {
                answer: vec![practice::solution(cx)?],
                room: ROOM_FOR_SETS,
                ..Task::default()
            },
            Show::Overview => Task::new(
                "List the variables and the terminals. Is the language empty, finite or infinite? \
                 Which are its shortest words?",
                ROOM_FOR_TEXT,
            ),
            Show::Derive => Task::new(
                "Derive the target word and draw the parse tree, or say why that cannot be done.",
                ROOM_FOR_DRAWING,
            ),
            Show::Emptiness => Task::new(
                "Mark the generating variables, round by round. Is the language empty?",
                ROOM_FOR_TEXT,
            ),
            Show::Finiteness => Task::new(
                "Is the language finite? Decide it by the dependency graph of the variables.",
                ROOM_FOR_DRAWING,
            ),
        })
    }

    fn has_practice(&self) -> bool {
        matches!(self.show, Show::Overview | Show::Emptiness)
    }

    /// The givens are cards that restate the inputs. All modes but deriving show the grammar
    /// themselves.
    fn is_left_out_of_givens(&self, _: TextKey, _: &Context) -> bool {
        self.show != Show::Derive
    }
}
