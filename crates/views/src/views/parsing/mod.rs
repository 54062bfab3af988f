//! The parsing view: LL(1) and the LR methods.

mod automaton;
mod classes;
mod conflict;
mod examples;
mod grid;
mod options;
mod parse;
mod practice;
mod scene;
mod sets;
mod table;
mod watch;

pub use classes::card as classes_card;
pub use options::Options;

use crate::frame::refusal::{Outcome, Refusal, with_menus};
use crate::frame::{Frame, Menu, Part};
use crate::inputs::action::Action;
use crate::inputs::options::Choice;
use crate::inputs::settings::{Setting, Settings};
use crate::inputs::texts::{Input, TextKey, Texts};
use crate::views::common::construction;
use crate::views::common::menus;
use crate::views::common::practice::with_tools;
use crate::views::interface::Context;
use crate::views::interface::Task;
use crate::views::interface::Topic;
use crate::views::interface::View;
use cflab_core::parsing::{factor_left, remove_left_recursion};
use cflab_core::practice::ExerciseKind;
use options::{MethodChoice, Set, Show};

impl View for Options {
    fn title(&self) -> &'static str {
        "Parsing"
    }

    fn idea(&self) -> &'static str {
        "A compiler cannot try all branches. Its parser is a deterministic PDA, which looks up \
         each move in a table. LL builds the tree from the top, and LR from the bottom. If a cell \
         of the table has two entries, the method does not take the grammar."
    }

    fn examples(&self) -> Vec<Topic> {
        examples::topics()
    }

    fn inputs(&self, _: &Settings, _: &Texts) -> Vec<Input> {
        if self.show == Show::Parser {
            vec![Input::GRAMMAR, Input::WORD]
        } else {
            vec![Input::GRAMMAR]
        }
    }

    fn frame(&self, cx: &Context) -> Outcome {
        let outcome = match self.show {
            Show::Parser if cx.settings.is_practice => with_tools(cx, practice::frame(cx, self)),
            Show::Parser => with_tools(cx, watch::frame(cx, self)),
            _ => rewriting(cx, self.show),
        };
        let choose = |method: MethodChoice| {
            Action::restart().with(Set::Method(method)).with(Set::Show(Show::Parser))
        };
        let rewrite =
            |show: Show| Action::restart().with(Set::Show(show)).with(Setting::Practice(false));
        let rewritings = menus::items(&[Show::LeftRecursion, Show::Factoring], self.show, rewrite);
        with_menus(
            outcome,
            vec![
                menus::menu("Method", self.method, choose),
                Menu { title: "Rewrite".into(), items: rewritings },
            ],
        )
    }

    fn task(&self, _: &Context) -> Result<Task, Refusal> {
        let method = self.method.label();
        let work = match self.method {
            MethodChoice::Ll1 => "Find FIRST and FOLLOW of each variable",
            MethodChoice::Slr1 => {
                "Find FIRST and FOLLOW of each variable, draw the automaton of items"
            }
            _ => "Draw the automaton of items",
        };
        Ok(match self.show {
            Show::Parser => Task::new(
                format!(
                    "{work}, and fill in the {method} table. If it has a conflict, name it. If \
                     not, parse the word."
                ),
                22,
            ),
            Show::LeftRecursion => {
                Task::new("Give a grammar for the same language without left recursion.", 8)
            }
            Show::Factoring => Task::new(
                "Factor the grammar on the left, until no two bodies of a variable begin alike.",
                8,
            ),
        })
    }

    fn has_practice(&self) -> bool {
        self.show == Show::Parser
    }

    fn pictures(&self, key: TextKey, _: &Context) -> bool {
        key == TextKey::Grammar
    }

    fn operation(&self) -> Option<String> {
        Some(match self.show {
            Show::Parser => self.method.label().to_owned(),
            Show::LeftRecursion => "Removing left recursion".to_owned(),
            Show::Factoring => "Left factoring".to_owned(),
        })
    }

    fn exercise_kind(&self) -> ExerciseKind {
        if self.method == MethodChoice::Ll1 {
            ExerciseKind::TopDown
        } else {
            ExerciseKind::BottomUp
        }
    }
}

fn rewriting(cx: &Context, show: Show) -> Outcome {
    let built = cx.cache.try_keep((cx.grammar()?, show), |(grammar, show)| {
        if *show == Show::Factoring { factor_left(grammar) } else { remove_left_recursion(grammar) }
    })?;
    let frame = construction::frame(cx, &built, cx.step(&built.phases()), 0);
    let result = cx.cache.keep(built, |built| built.result().print().trim_end().to_owned());
    let adopt = Action::restart()
        .with_text(TextKey::Grammar, &*result)
        .announced("The result is now the grammar.");
    let parse = adopt.with(Set::Show(Show::Parser)).with(Set::Method(MethodChoice::Ll1));
    Ok(Frame { tools: vec![Part::button("Use this grammar", parse)], ..frame })
}
