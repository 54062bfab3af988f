//! The compare view: is my grammar right?

mod advice;
mod attempt;
mod comparing;
mod examples;
mod exercise;
mod extra;
mod lengths;
mod missing;
mod options;
mod sides;
mod solving;
mod word_lists;

pub use options::Options;

use crate::frame::Menu;
use crate::frame::refusal::{Outcome, Refusal, with_menus};
use crate::inputs::action::Action;
use crate::inputs::settings::{Setting, Settings};
use crate::inputs::texts::{Input, Kind, TextKey, Texts};
use crate::views::common::menus;
use crate::views::interface::{Context, Task, Topic, View, value_of};
use cflab_core::Device;
use cflab_problems::AnyPosed;
use options::{Set, Show};
use sides::{Side, Sides};

const REFERENCE: Input =
    Input { key: TextKey::Compared, label: "Reference: grammar, PDA or set", kind: Kind::Language };
const TASK: Input = Input { key: TextKey::Task, label: "Task", kind: Kind::Lines };
const ANSWER: Input =
    Input { key: TextKey::Compared, label: "Your grammar or PDA", kind: Kind::Device };

/// The lines of handwriting that a worksheet leaves for the answer.
const ROOM_FOR_ANSWER: usize = 8;

impl View for Options {
    fn title(&self) -> &'static str {
        "Compare"
    }

    fn idea(&self) -> &'static str {
        "Is my grammar right? No algorithm decides whether two grammars have the same words. But \
         all words up to some length can be compared, and a mistake nearly always shows in a short \
         one. For regular languages, and those within a*b*c*…, it can be decided."
    }

    fn examples(&self) -> Vec<Topic> {
        examples::topics()
    }

    fn inputs(&self, settings: &Settings, _: &Texts) -> Vec<Input> {
        match self.show {
            Show::Two => vec![settings.first.input(), REFERENCE],
            Show::Make => vec![TASK, settings.first.input()],
            Show::Solve => vec![ANSWER],
        }
    }

    fn frame(&self, cx: &Context) -> Outcome {
        let outcome = match self.show {
            Show::Two => two_languages(cx, self),
            Show::Make => exercise::making_frame(cx, self),
            Show::Solve => return solving::frame(cx, self),
        };
        let operand_menu = menus::restarting("Take", cx.settings.first, Setting::First);
        with_menus(outcome, vec![show_menu(self.show), operand_menu])
    }

    fn task(&self, cx: &Context) -> Result<Task, Refusal> {
        match self.show {
            Show::Two => Ok(Task::new(
                "Do the two have the same words? If not, give a shortest word that only one of \
                 them has.",
                ROOM_FOR_ANSWER,
            )),
            Show::Make => {
                let posed = exercise::pose_for(cx, self, cx.first_language()?);
                Ok(exercise::task(posed.kind(), cx.settings.first.input().key))
            }
            Show::Solve => Ok(exercise::task(exercise::pose(cx, self)?.kind(), TextKey::Compared)),
        }
    }

    fn pose(&self, cx: &Context) -> Result<AnyPosed, Refusal> {
        Ok(exercise::pose(cx, self)?.into_rc().into())
    }

    fn other_reading(&self, cx: &Context) -> Option<Device> {
        if self.show == Show::Solve { solving::other_reading(cx, self) } else { None }
    }

    fn has_practice(&self) -> bool {
        false
    }

    /// The givens are cards that restate the inputs. The task needs none, as it has its own pane.
    fn is_left_out_of_givens(&self, key: TextKey, cx: &Context) -> bool {
        if key == TextKey::Task {
            return true;
        }
        // An embedded exercise needs its room for the editor. An answer that the exercise reads in
        // its own way gets a card that shows that reading.
        self.show == Show::Solve
            && (cx.settings.is_presented_or_embedded() || self.other_reading(cx).is_some())
    }

    fn is_exercise(&self) -> bool {
        self.show == Show::Solve
    }

    fn opening_for_students(&self, settings: &Settings, texts: &Texts) -> Option<Action> {
        if self.show == Show::Make { Some(exercise::opening(settings, texts)) } else { None }
    }

    /// Coming back to this tab returns to the exercise, unless the user has left that.
    fn resume(&mut self) {
        if self.reference.is_some() {
            self.show = Show::Solve;
        }
    }

    fn fixed_texts(&self) -> Vec<TextKey> {
        if self.show == Show::Solve { vec![TextKey::Task] } else { Vec::new() }
    }

    /// A shared link holds the hidden reference only if it opens the exercise.
    fn conceal(&mut self) {
        if self.show != Show::Solve {
            self.reference = None;
        }
    }
}

fn show_menu(current: Show) -> Menu {
    let choose = |show: Show| Action::restart().with(Set::Show(show));
    // An exercise is reached by its link, not by the menu.
    let items = menus::items(&[Show::Two, Show::Make], current, choose);
    Menu { items, ..menus::menu("Show", current, choose) }
}

fn two_languages(cx: &Context, options: &Options) -> Outcome {
    let answer_text = cx.text(cx.settings.first.input().key);
    let answer = Side { language: cx.first_language()?, text: Some(answer_text) };
    let reference_text = cx.text(TextKey::Compared);
    let reference = Side {
        language: value_of(&cx.language_reading(reference_text), "The reference")?,
        text: Some(reference_text),
    };
    comparing::frame(cx, options, &Sides { answer, reference }, None)
}
