//! The options that several views share.

use crate::inputs::options::{Choice, options};
use crate::inputs::texts::{Input, TextKey};
use cflab_core::normal_form::Style;
use cflab_core::tree::NodeId;
use cflab_problems::Answers;
use serde::{Deserialize, Serialize};
use strum::{EnumMessage, IntoStaticStr, VariantArray};

pub use crate::inputs::answers::Unsent;
pub use crate::inputs::step::{Step, StepRange};

options! {
    pub struct Settings, enum Setting {
        step: Step = Step("step", Viewpoint),
        /// The node around which a tree too large to draw is shown.
        top: Option<NodeId> = Top("top", Viewpoint),
        /// How many hints have been asked for.
        hints: usize = Hints("hint", Viewpoint),
        /// The length at which a search stops.
        search_bound: Option<usize> = SearchBound("max", Selection),
        answers: Answers = Answers("answers", Selection),
        /// The questions that were answered wrongly at some time, or whose answer was shown.
        missed: Vec<usize> = Missed("missed", Selection),
        /// On a sheet, the first wrong answer to each question. The teacher learns more from these
        /// than from the last answers.
        slips: Answers = Slips("slips", Selection),
        /// On a sheet, the questions whose answer was asked for. They get no points.
        forfeited: Vec<usize> = Forfeited("shown", Selection),
        /// What is typed into fields and not yet submitted.
        unsent: Unsent = Unsent("typed", Selection),
        /// The number of a random exercise.
        seed: Option<u32> = Seed("seed", Selection),
        seed_format: SeedFormat = SeedFormat("seeds", Selection),
        /// “Try it yourself”: the view asks for each step before it shows it.
        is_practice: bool = Practice("try", Visit),
        first: FirstOperand = First("first", Problem),
        is_presenting: bool = Present("present", Session),
        is_embedded: bool = Embed("embed", Session),
        /// The problem counts for points. So the student can neither swap it for another nor watch
        /// it being solved, and a question whose answer they ask to see gets no points.
        is_on_sheet: bool = OnSheet("sheet", Session),
        empty_word: EmptySign = EmptyWord("empty", Preference),
        style: Style = Style("style", Preference),
    }
}

impl Settings {
    pub fn writes_lambda(&self) -> bool {
        self.empty_word == EmptySign::Lambda
    }

    /// Something is answered or typed that a restart would forget.
    pub fn has_answers(&self) -> bool {
        self.answers != Answers::default() || self.unsent != Unsent::default()
    }

    /// The same settings, with nothing left of an attempt at a problem.
    pub fn unanswered(self) -> Settings {
        let Settings { answers, missed, slips, forfeited, unsent, hints, step, .. } =
            Settings::default();
        Settings { answers, missed, slips, forfeited, unsent, hints, step, ..self }
    }

    /// Only picture and player are shown.
    pub fn is_presented_or_embedded(&self) -> bool {
        self.is_presenting || self.is_embedded
    }
}

/// What a seed stands for.
#[derive(
    Clone,
    Copy,
    Debug,
    Default,
    PartialEq,
    Serialize,
    Deserialize,
    EnumMessage,
    IntoStaticStr,
    VariantArray,
)]
pub enum SeedFormat {
    /// One kind of exercise for a whole view.
    #[default]
    #[strum(serialize = "1")]
    ByView,
    /// A kind for each thing that a view can show.
    #[strum(serialize = "2")]
    ByTask,
}

impl Choice for SeedFormat {}

/// Which of the user's texts a construction or a comparison starts from.
#[derive(
    Clone,
    Copy,
    Debug,
    Default,
    PartialEq,
    Serialize,
    Deserialize,
    EnumMessage,
    IntoStaticStr,
    VariantArray,
)]
#[strum(serialize_all = "kebab-case")]
pub enum FirstOperand {
    #[default]
    #[strum(message = "the grammar")]
    Grammar,
    #[strum(message = "the automaton")]
    Pda,
    #[strum(message = "a language", detailed_message = "in set notation or any other way")]
    Set,
}

impl Choice for FirstOperand {}

impl FirstOperand {
    /// The editor that holds it.
    pub fn input(self) -> Input {
        match self {
            FirstOperand::Grammar => Input::GRAMMAR,
            FirstOperand::Pda => Input::MACHINE,
            FirstOperand::Set => Input::LANGUAGE,
        }
    }

    /// The operand that the text under this key can be.
    pub fn of_text(key: TextKey) -> Option<FirstOperand> {
        FirstOperand::VARIANTS.iter().copied().find(|operand| operand.input().key == key)
    }

    /// The operand for where only a grammar or a machine will do: a set gives way to the grammar.
    pub fn device(self) -> FirstOperand {
        if self == FirstOperand::Pda { FirstOperand::Pda } else { FirstOperand::Grammar }
    }
}

/// How the empty word is written.
#[derive(
    Clone,
    Copy,
    Debug,
    Default,
    PartialEq,
    Serialize,
    Deserialize,
    EnumMessage,
    IntoStaticStr,
    VariantArray,
)]
#[strum(serialize_all = "kebab-case")]
pub enum EmptySign {
    #[default]
    #[strum(message = "ε")]
    Epsilon,
    #[strum(message = "λ")]
    Lambda,
}

impl Choice for EmptySign {}
