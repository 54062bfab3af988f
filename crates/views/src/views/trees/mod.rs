//! The trees view.

mod ambiguity;
mod examples;
mod forest;
mod fork;
mod one_tree;
mod options;
mod practice;
mod scene;
mod two_trees;

pub use options::Options;

use crate::frame::refusal::{Outcome, Refusal, with_menus};
use crate::inputs::options::Choice;
use crate::inputs::settings::Settings;
use crate::inputs::texts::{Input, TextKey, Texts};
use crate::views::common::menus;
use crate::views::common::practice::with_tools;
use crate::views::interface::{Context, Task, Topic, View};
use cflab_core::practice::ExerciseKind;
use cflab_core::say;
use cflab_core::text::Text;
use cflab_problems::AnyPosed;
use options::{Set, Show};

/// The lines of handwriting that a worksheet leaves for the answer.
const ROOM_FOR_ONE_TREE: usize = 12;
const ROOM_FOR_TWO_TREES: usize = 14;

impl View for Options {
    fn title(&self) -> &'static str {
        "Trees"
    }

    fn idea(&self) -> &'static str {
        "A parse tree shows which rule each variable used, and forgets the order of the steps. It \
         has exactly one leftmost and one rightmost derivation. A grammar is ambiguous if some \
         word has two trees."
    }

    fn examples(&self) -> Vec<Topic> {
        examples::topics()
    }

    fn inputs(&self, _: &Settings, _: &Texts) -> Vec<Input> {
        if self.show == Show::Search {
            vec![Input::GRAMMAR]
        } else {
            vec![Input::GRAMMAR, Input::WORD]
        }
    }

    fn frame(&self, cx: &Context) -> Outcome {
        let outcome = match self.show {
            Show::Search => ambiguity::frame(cx),
            _ if cx.settings.is_practice => with_tools(cx, practice::frame(cx, self)),
            _ => with_tools(cx, forest::frame(cx, self)),
        };
        with_menus(outcome, vec![menus::restarting("Show", self.show, Set::Show)])
    }

    fn exercise_kind(&self) -> ExerciseKind {
        if self.show == Show::TwoTrees { ExerciseKind::TwoTrees } else { ExerciseKind::Derivation }
    }

    fn task(&self, _: &Context) -> Result<Task, Refusal> {
        let order = self.derivation.label();
        let from_root = match &self.root {
            Some(root) => say!(" from {}", Text::variable(root.as_str())),
            None => Text::default(),
        };
        Ok(match self.show {
            Show::OneTree => Task::new(
                say!(
                    "Give a {} derivation of the word{} and its parse tree, or say why there is \
                     none.",
                    order,
                    from_root
                ),
                ROOM_FOR_ONE_TREE,
            ),
            Show::TwoTrees => Task::new(
                say!(
                    "Does the word have two parse trees{}? If so, draw them, and give their {} \
                     derivations.",
                    from_root,
                    order
                ),
                ROOM_FOR_TWO_TREES,
            ),
            Show::Search => Task::new(
                "Is the grammar ambiguous? If so, give a shortest word with two parse trees, and \
                 draw them.",
                ROOM_FOR_TWO_TREES,
            ),
        })
    }

    fn pose(&self, cx: &Context) -> Result<AnyPosed, Refusal> {
        Ok(practice::pose(cx, self)?.into_rc().into())
    }

    fn has_practice(&self) -> bool {
        self.show != Show::Search
    }

    /// The frames list the rules themselves, so the grammar needs no further card.
    fn is_left_out_of_givens(&self, key: TextKey, _: &Context) -> bool {
        key == TextKey::Grammar
    }
}
