//! The parsing view: LL(1) and the LR methods.

mod automaton;
mod classes;
mod conflict;
mod examples;
mod filling;
mod grid;
mod items;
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
use crate::views::interface::{Context, Task, Topic, View};
use cflab_core::parsing::{factor_left, remove_left_recursion};
use cflab_core::practice::ExerciseKind;
use cflab_problems::AnyPosed;
use cflab_problems::kinds::Parser;
use options::{MethodChoice, Set, Show};

/// The lines of handwriting that a worksheet leaves for the answer.
const ROOM_FOR_PARSER: usize = 22;
const ROOM_FOR_GRAMMAR: usize = 8;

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
            Show::LeftRecursion | Show::Factoring => rewriting_frame(cx, self.show),
        };
        with_menus(outcome, vec![method_menu(self.method), rewrite_menu(self.show)])
    }

    fn task(&self, _: &Context) -> Result<Task, Refusal> {
        Ok(match self.show {
            Show::Parser => Task::new(Parser::task(self.method.method()), ROOM_FOR_PARSER),
            Show::LeftRecursion => Task::new(
                "Give a grammar for the same language without left recursion.",
                ROOM_FOR_GRAMMAR,
            ),
            Show::Factoring => Task::new(
                "Factor the grammar on the left, until no two bodies of a variable begin alike.",
                ROOM_FOR_GRAMMAR,
            ),
        })
    }

    fn pose(&self, cx: &Context) -> Result<AnyPosed, Refusal> {
        Ok(practice::pose(cx, self)?.into_rc().into())
    }

    fn has_practice(&self) -> bool {
        self.show == Show::Parser
    }

    /// The frames list the rules themselves, so the grammar needs no further card.
    fn is_left_out_of_givens(&self, key: TextKey, _: &Context) -> bool {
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

fn method_menu(current: MethodChoice) -> Menu {
    let choose = |method| Action::restart().with(Set::Method(method)).with(Set::Show(Show::Parser));
    menus::menu("Method", current, choose)
}

fn rewrite_menu(current: Show) -> Menu {
    let choose = |show| Action::restart().with(Set::Show(show)).with(Setting::Practice(false));
    let items = menus::items(&[Show::LeftRecursion, Show::Factoring], current, choose);
    Menu { title: "Rewrite".into(), items }
}

/// A step of left factoring or of removing left recursion, with a button that hands the result to
/// the LL(1) parser.
fn rewriting_frame(cx: &Context, show: Show) -> Outcome {
    let rewriting = cx.cache.try_keep((cx.grammar()?, show), |(grammar, show)| {
        if *show == Show::Factoring { factor_left(grammar) } else { remove_left_recursion(grammar) }
    })?;
    let frame = construction::frame(cx, &rewriting, cx.step(&rewriting.phases()), 0);
    let result =
        cx.cache.keep(rewriting, |rewriting| rewriting.result().print().trim_end().to_owned());
    let parse_result = Action::restart()
        .with_text(TextKey::Grammar, &*result)
        .announced("The result is now the grammar.")
        .with(Set::Show(Show::Parser))
        .with(Set::Method(MethodChoice::Ll1));
    Ok(Frame { tools: vec![Part::button("Use this grammar", parse_result)], ..frame })
}
