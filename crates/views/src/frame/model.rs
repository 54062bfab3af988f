//! One step of one view, as data: all that the page draws. Views make frames in the worker; parts
//! draw them.

use crate::frame::drawing::{Drawing, Point};
use crate::frame::interaction::Interaction;
use crate::frame::key::{Key, Subject};
use crate::frame::marks::{Marked, Tally};
use crate::inputs::action::{Action, Submit};
use cflab_core::text::{Phase, Text, Tone};
use serde::{Deserialize, Serialize};
use std::rc::Rc;

/// It says what each part is for: given, picture, working or control. Each medium lays them out
/// from that.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Frame {
    pub step: u64,
    pub phases: Vec<Phase>,
    pub sentence: Text,
    pub verdict: Option<Verdict>,
    pub menus: Vec<Menu>,
    /// Buttons at the right end of the toolbar.
    pub tools: Vec<Part>,
    /// The problem in one line, for where the editors are out of sight.
    pub question: Text,
    /// Beside the question: the formula that every step applies.
    pub principle: Text,
    /// What the problem consists of. They stay whole, and in their place from step to step.
    pub givens: Vec<Card>,
    /// A line above the picture.
    pub banner: Option<Line>,
    /// The picture: panes side by side, and perhaps a strip under them.
    pub panes: Vec<Pane>,
    pub strip: Option<Picture>,
    /// What travels on the way from the step before to this one.
    pub flights: Vec<Flight>,
    /// The working and the controls, beside the picture. Working may be shortened.
    pub cards: Vec<Card>,
    /// Under the input. Without that, only those with controls are shown.
    pub side: Vec<Card>,
    /// At a step that waits for a choice, the one that Next makes.
    pub onward: Option<Action>,
    /// In practice, the mark of this step's answer. `None` without one that counts as a try.
    pub is_answer_right: Option<bool>,
    /// In practice and exercises, the mark of every question. Marking is done in the worker.
    #[serde(skip)]
    pub marks: Vec<Marked>,
    /// What they come to.
    pub tally: Tally,
    /// On a sheet, the step that is the last for now, as the next would show the answer to its
    /// question.
    pub reach: Option<u64>,
    /// A search goes on: the page asks for this frame again at once. The action stops it.
    pub search: Option<Action>,
    /// The paragraphs of the proof that the steps go through. Only exports use it, and they are
    /// made in the worker.
    #[serde(skip)]
    pub proof: Vec<Text>,
}

impl Frame {
    pub fn last_step(&self) -> u64 {
        self.phases.iter().map(|phase| phase.steps).sum()
    }

    pub fn pictures(&self) -> impl Iterator<Item = &Picture> {
        self.panes.iter().map(|pane| &pane.picture).chain(&self.strip)
    }

    /// The panes and then the strip, each with a subject of its own.
    pub fn shown(&self) -> Vec<Shown<'_>> {
        let mut shown: Vec<Shown> = Vec::new();
        for (place, pane) in self.panes.iter().enumerate() {
            let is_taken = shown.iter().any(|earlier| earlier.subject == pane.subject);
            let subject = if is_taken { Subject::Another(place) } else { pane.subject };
            let title = if pane.title.is_empty() { None } else { Some(&pane.title) };
            shown.push(Shown {
                subject,
                title,
                picture: &pane.picture,
                stand_ins: &pane.stand_ins,
                is_below: pane.is_below,
            });
        }
        if let Some(picture) = &self.strip {
            shown.push(Shown {
                subject: Subject::Strip,
                title: None,
                picture,
                stand_ins: &[],
                is_below: true,
            });
        }
        shown
    }

    fn phase_starts(&self) -> impl Iterator<Item = u64> {
        self.phases.iter().scan(1, |next, phase| Some(std::mem::replace(next, *next + phase.steps)))
    }

    /// From the last phase, that is the last step.
    pub fn phase_start_after(&self, step: u64) -> u64 {
        self.phase_starts().find(|&start| start > step).unwrap_or(self.last_step())
    }

    pub fn phase_start_before(&self, step: u64) -> u64 {
        self.phase_starts().take_while(|&start| start < step).last().unwrap_or(0)
    }

    /// The place of the step's phase. Step 0 counts to the first.
    pub fn phase(&self) -> usize {
        let mut end = 0;
        let reaches_step = |phase: &Phase| {
            end += phase.steps;
            self.step <= end
        };
        self.phases.iter().position(reaches_step).unwrap_or(0)
    }
}

#[derive(Clone, Copy)]
pub struct Shown<'a> {
    pub subject: Subject,
    pub title: Option<&'a Text>,
    pub picture: &'a Picture,
    pub stand_ins: &'a [Picture],
    pub is_below: bool,
}

/// Something that is seen only between two steps.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Flight {
    /// A copy of one thing travels to another, and turns into it.
    Copy { from: Key, to: Key },
    /// A copy sets out for another thing, and drops out on the way.
    Drop { from: Key, to: Key },
    /// A token runs through these points of a drawing.
    Token(Subject, Vec<Point>),
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Verdict {
    pub accepted: bool,
    /// The trace has come to it. Before that it is shown only on request, so as not to spoil a
    /// lecture.
    pub is_due: bool,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub enum Look {
    #[default]
    Inline,
    Link,
    Button,
    /// A button that is switched on, or is the obvious one to press.
    Chosen,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Part {
    pub text: Text,
    pub interaction: Interaction,
    pub look: Look,
    /// The number key that presses it.
    pub digit: Option<u8>,
}

impl Part {
    pub fn new(text: impl Into<Text>, look: Look, action: Action) -> Part {
        Part { text: text.into(), interaction: Interaction::click(action), look, digit: None }
    }

    pub fn button(text: impl Into<Text>, action: Action) -> Part {
        Part::new(text, Look::Button, action)
    }

    pub fn toggle(text: impl Into<Text>, is_on: bool, action: Action) -> Part {
        Part::new(text, if is_on { Look::Chosen } else { Look::Button }, action)
    }
}

impl From<Text> for Part {
    fn from(text: Text) -> Part {
        Part { text, ..Part::default() }
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub enum Emphasis {
    #[default]
    Normal,
    /// The line this step is about. It is kept in view.
    Current,
    /// Small print.
    Aside,
    Heading,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Line {
    pub parts: Vec<Part>,
    pub emphasis: Emphasis,
    pub field: Option<Box<Field>>,
}

impl Line {
    pub fn of(parts: impl IntoIterator<Item = Part>) -> Line {
        Line { parts: parts.into_iter().collect(), ..Line::default() }
    }

    pub fn aside(text: impl Into<Text>) -> Line {
        Line { emphasis: Emphasis::Aside, ..text.into().into() }
    }

    pub fn heading(text: impl Into<Text>) -> Line {
        Line { emphasis: Emphasis::Heading, ..text.into().into() }
    }

    pub fn clickable(text: Text, action: Action) -> Line {
        Line::of([Part::new(text, Look::Inline, action)])
    }

    pub fn field(field: Field) -> Line {
        Line { field: Some(Box::new(field)), ..Line::default() }
    }

    /// Says that a list goes on, if only `shown` of its `count` members are there.
    pub fn rest(shown: usize, count: usize) -> Option<Line> {
        if count > shown {
            Some(Line::aside(format!("And {} more.", cflab_core::grouped(count - shown))))
        } else {
            None
        }
    }

    pub fn has_controls(&self) -> bool {
        self.field.is_some()
            || self.parts.iter().any(|part| matches!(part.look, Look::Button | Look::Chosen))
    }

    pub fn current_if(self, is_current: bool) -> Line {
        Line { emphasis: if is_current { Emphasis::Current } else { self.emphasis }, ..self }
    }

    pub fn and(mut self, part: impl Into<Part>) -> Line {
        self.parts.push(part.into());
        self
    }
}

impl From<Text> for Line {
    fn from(text: Text) -> Line {
        Line::of([text.into()])
    }
}

/// A small form in a card.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Field {
    pub label: String,
    pub value: String,
    /// With a name, what is typed is kept in the place until it is submitted, and is shown instead
    /// of the value.
    pub name: Option<String>,
    pub submit: Submit,
    pub button: String,
    pub is_multiline: bool,
    pub takes_focus: bool,
}

impl Field {
    pub fn new(label: &str, value: &str, button: &str, submit: Submit) -> Field {
        Field {
            label: label.into(),
            value: value.into(),
            name: None,
            submit,
            button: button.into(),
            is_multiline: false,
            takes_focus: false,
        }
    }
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Card {
    pub title: Text,
    pub lines: Vec<Line>,
    /// Drawn under the lines.
    pub rules: Option<Rules>,
    /// It is a derivation or a computation, which exports include.
    pub is_sequence: bool,
    /// Its lines are sentences, which need a wider column.
    pub is_prose: bool,
    pub given: Given,
}

/// What a card among the givens is to the inputs. Each medium shows other ones.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub enum Given {
    /// What the steps work with.
    #[default]
    Own,
    /// An input, typeset as it was read.
    AsRead,
    /// The same, where the question holds it too.
    InQuestion,
    /// An input as its editor shows it.
    AsTyped,
}

impl Card {
    pub fn new(title: impl Into<Text>, lines: impl IntoIterator<Item = Line>) -> Card {
        Card { title: title.into(), lines: lines.into_iter().collect(), ..Card::default() }
    }

    pub fn of_rules(title: &str, rules: Rules) -> Card {
        Card { rules: Some(rules), ..Card::new(title, []) }
    }

    pub fn has_controls(&self) -> bool {
        self.lines.iter().any(Line::has_controls)
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Menu {
    pub title: Text,
    pub items: Vec<Item>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Item {
    pub label: Text,
    pub hint: Text,
    /// `None` makes it a heading.
    pub action: Option<Action>,
    pub is_checked: bool,
    /// Small buttons beside it, each with a sign and a name. The menu stays open for an item that
    /// has some.
    pub extras: Vec<(String, String, Action)>,
}

impl Item {
    pub fn new(label: impl Into<Text>, is_checked: bool, action: Action) -> Item {
        Item { label: label.into(), action: Some(action), is_checked, ..Item::default() }
    }

    pub fn heading(label: &str) -> Item {
        Item { label: label.into(), ..Item::default() }
    }

    pub fn hinted(self, hint: impl Into<Text>) -> Item {
        Item { hint: hint.into(), ..self }
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Pane {
    pub title: Text,
    pub subject: Subject,
    /// It stands under the pane before it, unless there is much more room beside it.
    pub is_below: bool,
    pub picture: Picture,
    /// Larger pictures that it shows during this phase. They take their room unseen, so that the
    /// scale is steady.
    pub stand_ins: Vec<Picture>,
}

impl Pane {
    pub fn new(picture: Picture) -> Pane {
        let subject = match &picture {
            Picture::Rules(_) => Subject::Rules,
            Picture::Table(_) => Subject::Table,
            Picture::Drawing(drawing) => drawing.subject,
            Picture::Lines(_) => Subject::List,
        };
        Pane { title: Text::default(), subject, is_below: false, picture, stand_ins: Vec::new() }
    }

    pub fn with_room_for(self, stand_ins: Vec<Picture>) -> Pane {
        Pane { stand_ins, ..self }
    }

    pub fn titled(self, title: impl Into<Text>) -> Pane {
        Pane { title: title.into(), ..self }
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Picture {
    Rules(Rules),
    Table(Table),
    Drawing(Drawing),
    Lines(Vec<Line>),
}

/// A grammar, a line for each head.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Rules {
    pub lines: Vec<RuleLine>,
    /// Rules that a large grammar does not draw.
    pub left_out: usize,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct RuleLine {
    pub head: Text,
    pub bodies: Vec<Body>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub enum Presence {
    #[default]
    Here,
    Arriving,
    Leaving,
    /// Struck out earlier, and still holding its place.
    Gone,
    /// Not there yet, but its room is kept free.
    Coming,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Body {
    pub id: usize,
    pub text: Text,
    pub presence: Presence,
    pub is_current: bool,
    pub interaction: Interaction,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Table {
    pub caption: String,
    /// Shared, so that the page can keep the rows that a step leaves as they are.
    pub rows: Vec<Rc<Row>>,
    /// In ems.
    pub cell_size: (f32, f32),
    /// In ems, for a table that is set tightly: then each column is only as wide as it must be.
    pub column_widths: Vec<f32>,
    /// This many rows at the bottom are so short that the working can stand beside them.
    pub free_rows: Option<usize>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Row {
    pub header: Text,
    /// In cell widths.
    pub indent: f32,
    pub slots: Vec<Slot>,
    /// It holds the word's symbols, not cells.
    pub is_word: bool,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Slot {
    /// Tells it from the other slots of its table.
    pub name: String,
    pub label: Text,
    /// `None` for a cell whose turn has not come.
    pub entries: Option<Vec<Part>>,
    pub tone: Tone,
    pub interaction: Interaction,
}
