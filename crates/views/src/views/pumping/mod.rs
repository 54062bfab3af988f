//! The pumping view.

mod argument;
mod argument_scene;
mod blocks;
mod bound;
mod cases;
mod examples;
mod first_words;
mod game;
mod lemma;
mod options;
mod pieces;
mod practice;
mod proving;
mod pumped_tree;
mod ruler;
mod sketch;
mod turn;
mod word;
mod written_proof;

pub use options::{Cuts, Options, Set, Show, Side};

use crate::frame::refusal::{Outcome, Refusal, with_menus};
use crate::frame::{Item, Menu};
use crate::inputs::action::Action;
use crate::inputs::options::Value;
use crate::inputs::settings::Settings;
use crate::inputs::texts::{Input, Kind, TextKey, Texts};
use crate::views::common::menus;
use crate::views::common::practice::with_tools;
use crate::views::interface::{BuiltAnswer, Context, Task, Topic, View};
use cflab_core::practice::ExerciseKind;
use cflab_core::say;
use cflab_core::text::Text;
use cflab_problems::AnyPosed;
use cflab_problems::kinds::PumpingProof;
use options::{ConstantName, PartNames};
use strum::VariantArray;

const PUMPED: Input = Input { key: TextKey::Pumped, label: "Your word", kind: Kind::Line };
const WITHIN: Input =
    Input { key: TextKey::Within, label: "Intersect first with", kind: Kind::Line };

// The room for the answer on a worksheet, in lines of handwriting.
const LINES_FOR_TREE: usize = 14;
const LINES_FOR_PROOF: usize = 18;

impl View for Options {
    fn title(&self) -> &'static str {
        "Pumping"
    }

    fn idea(&self) -> &'static str {
        "A long word has a tall tree, so some variable repeats on a path. The part between the two \
         can be cut out or copied, and the result is still a tree. A language in which some long \
         word cannot be pumped like that has no grammar."
    }

    fn examples(&self) -> Vec<Topic> {
        examples::topics()
    }

    fn inputs(&self, settings: &Settings, _: &Texts) -> Vec<Input> {
        match self.show {
            Show::Lemma => vec![Input::GRAMMAR, Input::WORD],
            Show::Game => vec![Input::LANGUAGE],
            Show::Proof if settings.is_practice => vec![Input::LANGUAGE, WITHIN],
            Show::Proof => vec![Input::LANGUAGE, PUMPED, WITHIN],
        }
    }

    fn frame(&self, cx: &Context) -> Outcome {
        let outcome = match self.show {
            Show::Lemma if cx.settings.is_practice => with_tools(cx, practice::frame(cx, self)),
            Show::Lemma => with_tools(cx, lemma::frame(cx, self)),
            Show::Game => game::frame(cx, self),
            Show::Proof if cx.settings.is_practice => with_tools(cx, proving::frame(cx, self)),
            Show::Proof => argument::frame(cx, self),
        };
        let show_menu = menus::restarting("Show", self.show, Set::Show);
        let mut outcome = with_menus(outcome, vec![show_menu]);
        if let Ok(frame) = &mut outcome {
            frame.menus.push(self.letters_menu());
        }
        outcome
    }

    fn exercise_kind(&self) -> ExerciseKind {
        if self.show == Show::Proof { ExerciseKind::Proof } else { ExerciseKind::Division }
    }

    fn task(&self, cx: &Context) -> Result<Task, Refusal> {
        Ok(match self.show {
            Show::Lemma => {
                let question = say!(
                    "If the word has a parse tree with a variable twice on one path, draw it. \
                     Then divide the word so that {} is in the language for every {}.",
                    self.letters().pumped("i"),
                    Text::variable("i")
                );
                Task::new(question, LINES_FOR_TREE)
            }
            Show::Game => Task::new(
                "Can the pumping lemma show that the language is not context-free? Choose a word, \
                 and go through its divisions.",
                LINES_FOR_PROOF,
            ),
            Show::Proof => proof_task(cx),
        })
    }

    fn pose(&self, cx: &Context) -> Result<AnyPosed, Refusal> {
        Ok(if self.show == Show::Proof {
            proving::pose(cx, self)?.into_rc().into()
        } else {
            practice::pose(cx, self)?.into_rc().into()
        })
    }

    /// A division is made by dragging its cuts.
    fn built_answer(&self) -> Option<BuiltAnswer> {
        if self.show != Show::Lemma {
            return None;
        }
        Some(BuiltAnswer { key: "cuts", text: self.cuts.as_ref().map(Cuts::write) })
    }

    fn has_practice(&self) -> bool {
        self.show != Show::Game
    }

    fn is_left_out_of_givens(&self, key: TextKey, cx: &Context) -> bool {
        match key {
            // Practice and the lemma list the rules of their tree themselves. The typed grammar is
            // added only if the tree is in a normal form that differs from it.
            TextKey::Grammar => {
                cx.settings.is_practice
                    || lemma::is_in_given_grammar(cx, self)
                    || !cx.needs_conversion()
            }
            TextKey::Pumped | TextKey::Within => true,
            _ => false,
        }
    }
}

/// The worksheet's question for a proof. It asks about the user's word if there is one, except in
/// practice, where the student is to find the word.
fn proof_task(cx: &Context) -> Task {
    let is_blank = |key: TextKey| cx.text(key).trim().is_empty();
    let is_word_given = !cx.settings.is_practice && !is_blank(TextKey::Pumped);
    let question = if is_word_given {
        say!(
            "Does the word that is given show, by the pumping lemma, that the language is not \
             context-free? Go through its divisions."
        )
    } else {
        PumpingProof::task()
    };
    let optional_inputs = [TextKey::Pumped, TextKey::Within];
    let hidden = optional_inputs.into_iter().filter(|&key| is_blank(key)).collect();
    Task { hidden, ..Task::new(question, LINES_FOR_PROOF) }
}

impl Options {
    /// Chooses the names of the five parts and of the constant, which differ between textbooks.
    fn letters_menu(&self) -> Menu {
        let choose_parts = |names| Action::set(Set::Parts(names));
        let choose_constant = |name| Action::set(Set::Constant(name));
        let mut items = vec![Item::heading("The five parts")];
        items.extend(menus::items(PartNames::VARIANTS, self.parts, choose_parts));
        items.push(Item::heading("The constant"));
        items.extend(menus::items(ConstantName::VARIANTS, self.constant, choose_constant));
        Menu { title: "Letters".into(), items }
    }
}
