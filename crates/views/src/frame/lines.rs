//! A line of text, with its buttons or its field.

use crate::frame::interaction::Interaction;
use crate::inputs::action::{Action, Submit};
use cflab_core::text::Text;
use serde::{Deserialize, Serialize};

/// How a part is drawn.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub enum Look {
    #[default]
    Inline,
    Link,
    Button,
    /// A button that is switched on, or is the obvious one to press.
    Chosen,
}

/// A piece of a line: plain text, a link or a button.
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

    pub(crate) fn is_button(&self) -> bool {
        matches!(self.look, Look::Button | Look::Chosen)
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

/// Parts in a row, or a field to type into.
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
        Line { emphasis: Emphasis::Aside, ..Line::from(text.into()) }
    }

    pub fn heading(text: impl Into<Text>) -> Line {
        Line { emphasis: Emphasis::Heading, ..Line::from(text.into()) }
    }

    pub fn clickable(text: Text, action: Action) -> Line {
        Line::of([Part::new(text, Look::Inline, action)])
    }

    pub fn field(field: Field) -> Line {
        Line { field: Some(Box::new(field)), ..Line::default() }
    }

    /// The line “And 5 more.” for a list of `count` members that is cut off after `shown`. `None`
    /// if nothing is cut off.
    pub fn rest(shown: usize, count: usize) -> Option<Line> {
        if count > shown {
            Some(Line::aside(format!("And {} more.", cflab_core::grouped(count - shown))))
        } else {
            None
        }
    }

    pub fn has_controls(&self) -> bool {
        self.field.is_some() || self.parts.iter().any(Part::is_button)
    }

    /// Marks it as the line that this step is about, if `is_current`.
    pub fn current_if(self, is_current: bool) -> Line {
        if is_current { Line { emphasis: Emphasis::Current, ..self } } else { self }
    }

    /// Adds a part at the end.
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
    /// If the field has a name, what the user types is stored under it until it is submitted, and
    /// is shown instead of `value`.
    pub name: Option<String>,
    pub submit: Submit,
    /// The label of the button that submits it.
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
