//! The options that several views share.

use crate::inputs::options::{Choice, Expected, Value, options};
use crate::inputs::texts::{Input, TextKey};
use cflab_core::normal_form::Style;
use cflab_core::tree::NodeId;
use serde::{Deserialize, Serialize};
use strum::{EnumMessage, IntoStaticStr, VariantArray};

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
        /// On a sheet, the first wrong answer to each question. The marker learns more from these than from the last.
        slips: Answers = Slips("slips", Selection),
        /// On a sheet, the questions whose answer was asked for. They get no points.
        forfeited: Vec<usize> = Forfeited("shown", Selection),
        unsent: Unsent = Unsent("typed", Selection),
        /// The number of a made-up exercise.
        seed: Option<u32> = Seed("seed", Selection),
        seed_format: SeedFormat = SeedFormat("seeds", Selection),
        is_practice: bool = Practice("try", Visit),
        first: FirstOperand = First("first", Problem),
        is_presenting: bool = Present("present", Session),
        is_embedded: bool = Embed("embed", Session),
        /// The problem counts for points, so it cannot be swapped or watched, and seeing an answer costs them.
        is_on_sheet: bool = OnSheet("sheet", Session),
        empty_word: EmptySign = EmptyWord("empty", Preference),
        style: Style = Style("style", Preference),
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Step {
    At(u64),
    /// The last one, however long the trace becomes.
    End,
}

impl Default for Step {
    fn default() -> Step {
        Step::At(0)
    }
}

impl Step {
    /// Its number in a trace whose last step is `last`.
    pub fn within(self, last: u64) -> u64 {
        match self {
            Step::At(number) => number.min(last),
            Step::End => last,
        }
    }
}

/// The part of a trace that a scene of a lesson goes through.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct StepRange {
    pub first: Step,
    pub until: Step,
}

impl StepRange {
    /// Its steps in a trace whose last step is `last`. It has at least its first.
    pub fn within(self, last: u64) -> std::ops::RangeInclusive<u64> {
        let first = self.first.within(last);
        first..=self.until.within(last).max(first)
    }
}

impl Value for Step {
    fn read(text: &str) -> Result<Step, Expected> {
        match text {
            "" => Ok(Step::default()),
            "end" => Ok(Step::End),
            // Digits fail to parse only if they are past the end of any trace.
            _ if text.bytes().all(|byte| byte.is_ascii_digit()) => {
                Ok(Step::At(text.parse().unwrap_or(u64::MAX)))
            }
            _ => Err(Expected("a whole number, or end".to_owned())),
        }
    }

    fn write(&self) -> String {
        match self {
            Step::At(number) => number.to_string(),
            Step::End => "end".to_owned(),
        }
    }
}

/// A student's answers, by the number of their question.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Answers(Vec<String>);

impl Answers {
    /// ASCII's record separator, which nobody types.
    const SEPARATOR: &str = "\u{1e}";

    /// What an empty box answers. The blank tells it from a ∅ that was typed.
    pub const BLANK: &str = "∅ ";

    pub fn get(&self, question: usize) -> Option<&str> {
        self.0.get(question).map(String::as_str).filter(|answer| !answer.is_empty())
    }

    /// Without the answers after this one.
    pub fn up_to(&self, question: usize) -> Answers {
        Answers(self.0.iter().take(question + 1).cloned().collect())
    }

    /// To write nothing is to answer with the empty set, which differs from giving no answer.
    pub fn set(&mut self, question: usize, answer: &str) {
        self.0.resize(self.0.len().max(question + 1), String::new());
        self.0[question] = if answer.trim().is_empty() {
            Answers::BLANK.to_owned()
        } else {
            answer.replace(Self::SEPARATOR, " ")
        };
    }
}

impl Value for Answers {
    fn read(text: &str) -> Result<Answers, Expected> {
        Ok(Answers(text.split_terminator(Answers::SEPARATOR).map(str::to_owned).collect()))
    }

    fn write(&self) -> String {
        self.0.join(Answers::SEPARATOR)
    }
}

/// What is typed into fields and not yet submitted, by the name of each field.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Unsent(Vec<(String, String)>);

impl Unsent {
    /// ASCII's unit separator, between a name and its text.
    const JOINER: &str = "\u{1f}";

    pub fn get(&self, field: &str) -> Option<&str> {
        self.0.iter().find(|(name, _)| *name == Unsent::plain(field)).map(|(_, text)| text.as_str())
    }

    pub fn set(&mut self, field: &str, text: Option<&str>) {
        let field = Unsent::plain(field);
        self.0.retain(|(name, _)| *name != field);
        self.0.extend(text.map(|text| (field, Unsent::plain(text))));
    }

    fn plain(text: &str) -> String {
        text.replace(Answers::SEPARATOR, " ").replace(Unsent::JOINER, " ")
    }
}

impl Value for Unsent {
    fn read(text: &str) -> Result<Unsent, Expected> {
        let entry = |entry: &str| {
            entry.split_once(Unsent::JOINER).map(|(name, text)| (name.to_owned(), text.to_owned()))
        };
        let entries: Option<Vec<(String, String)>> =
            text.split_terminator(Answers::SEPARATOR).map(entry).collect();
        entries.map(Unsent).ok_or_else(|| Expected("only what the page writes there".to_owned()))
    }

    fn write(&self) -> String {
        let entries: Vec<String> =
            self.0.iter().map(|(name, text)| [name, Unsent::JOINER, text].concat()).collect();
        entries.join(Answers::SEPARATOR)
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
    pub fn input(self) -> Input {
        match self {
            FirstOperand::Grammar => Input::GRAMMAR,
            FirstOperand::Pda => Input::MACHINE,
            FirstOperand::Set => Input::LANGUAGE,
        }
    }

    pub fn of_text(key: TextKey) -> Option<FirstOperand> {
        FirstOperand::VARIANTS.iter().copied().find(|operand| operand.input().key == key)
    }

    /// Where only a grammar or a machine will do.
    pub fn device(self) -> FirstOperand {
        if self == FirstOperand::Pda { FirstOperand::Pda } else { FirstOperand::Grammar }
    }
}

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

impl Settings {
    pub fn writes_lambda(&self) -> bool {
        self.empty_word == EmptySign::Lambda
    }

    /// Something is answered or typed that a restart would forget.
    pub fn has_answers(&self) -> bool {
        self.answers != Answers::default() || self.unsent != Unsent::default()
    }

    /// Without any trace of an attempt at a problem.
    pub fn unanswered(self) -> Settings {
        let Settings { answers, missed, slips, forfeited, unsent, hints, step, .. } =
            Settings::default();
        Settings { answers, missed, slips, forfeited, unsent, hints, step, ..self }
    }

    /// Only picture and player are shown.
    pub fn is_bare(&self) -> bool {
        self.is_presenting || self.is_embedded
    }
}
