//! The compare view: is my grammar right?

mod attempt;
mod comparing;
mod examples;
mod exercise;
mod extra;
mod lengths;
mod missing;
mod options;

pub use options::Options;

use crate::frame::refusal::{Outcome, Refusal, with_menus};
use crate::inputs::action::Action;
use crate::inputs::settings::{Setting, Settings};
use crate::inputs::texts::{Input, Kind, TextKey, Texts};
use crate::views::common::menus;
use crate::views::interface::Task;
use crate::views::interface::Topic;
use crate::views::interface::View;
use crate::views::interface::{Context, value_of};
use comparing::Side;
use options::{Set, Show};

const REFERENCE: Input =
    Input { key: TextKey::Compared, label: "Reference: grammar, PDA or set", kind: Kind::Language };
const TASK: Input = Input { key: TextKey::Task, label: "Task", kind: Kind::Lines };
const ANSWER: Input =
    Input { key: TextKey::Compared, label: "Your grammar or PDA", kind: Kind::Device };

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
            Show::Make => {
                cx.first_language().and_then(|reference| exercise::make(cx, &reference, self))
            }
            Show::Solve => return exercise::solve(cx, self),
        };
        let choose = |show: Show| Action::restart().with(Set::Show(show));
        let mut shows = menus::menu("Show", self.show, choose);
        // An exercise is reached by its link, not by the menu.
        shows.items = menus::items(&[Show::Two, Show::Make], self.show, choose);
        with_menus(
            outcome,
            vec![shows, menus::restarting("Take", cx.settings.first, Setting::First)],
        )
    }

    fn task(&self, cx: &Context) -> Result<Task, Refusal> {
        match self.show {
            Show::Two => Ok(Task::new(
                "Do the two have the same words? If not, give a shortest word that only one of \
                 them has.",
                8,
            )),
            Show::Make => {
                Ok(exercise::task(cx, self, cx.settings.first.input().key, &*cx.first_language()?))
            }
            Show::Solve => {
                Ok(exercise::task(cx, self, TextKey::Compared, &*exercise::reference(cx, self)?))
            }
        }
    }

    fn has_practice(&self) -> bool {
        false
    }

    fn pictures(&self, key: TextKey, cx: &Context) -> bool {
        // An embedded exercise needs its room for the editor.
        key == TextKey::Task || self.show == Show::Solve && cx.settings.is_bare()
    }

    fn is_exercise(&self) -> bool {
        self.show == Show::Solve
    }

    fn opening_for_students(&self, settings: &Settings, texts: &Texts) -> Option<Action> {
        (self.show == Show::Make).then(|| exercise::opening(settings, texts))
    }

    /// An exercise waits in its view until it is left.
    fn resume(&mut self) {
        if self.reference.is_some() {
            self.show = Show::Solve;
        }
    }

    fn fixed_texts(&self) -> Vec<TextKey> {
        if self.show == Show::Solve { vec![TextKey::Task] } else { Vec::new() }
    }

    fn conceal(&mut self) {
        if self.show != Show::Solve {
            self.reference = None;
        }
    }
}

fn two_languages(cx: &Context, options: &Options) -> Outcome {
    let own =
        Side { language: cx.first_language()?, text: Some(cx.text(cx.settings.first.input().key)) };
    let text = cx.text(TextKey::Compared);
    let reference =
        Side { language: value_of(&cx.language_reading(text), "The reference")?, text: Some(text) };
    comparing::frame(cx, options, &own, &reference)
}
