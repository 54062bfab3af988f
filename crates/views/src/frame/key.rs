//! Names for what a frame draws. A thing keeps its key from step to step, which is how it can be
//! seen to move.

use cflab_core::text::Text;
use serde::{Deserialize, Serialize};

/// Which of a frame's pictures.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Subject {
    #[default]
    Sketch,
    Table,
    Rules,
    List,
    Tree,
    Machine,
    Stack,
    Word,
    /// The picture under the panes.
    Strip,
    /// What a construction starts from, by its place among the operands.
    Operand(usize),
    /// The pane with this index, if an earlier pane has the subject that it would have.
    Another(usize),
}

impl Subject {
    /// The `id` of its element.
    pub fn id(self) -> String {
        format!("picture-{self:?}")
    }

    pub fn key(self, name: Name) -> Key {
        Key { subject: self, name }
    }
}

/// A thing within its picture. A slot is a cell of a table.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum Name {
    Title,
    /// A group of a drawing, by its key.
    Group(String),
    /// The head of a line of rules.
    Head(String),
    /// The arrow after that head.
    Arrow(String),
    /// The body of a rule, by the rule's number.
    Body(usize),
    /// The bar before a body.
    Bar(usize),
    /// A symbol of a body, by the rule's number and its place in the body.
    Symbol(usize, usize),
    /// An entry of a table, by the name of its slot and its text.
    Entry(String, String),
    /// A comma in a table, by the name of its slot and the place of the entry before it.
    Comma(String, usize),
    /// A part of a line, by its text and the number of equal ones before it.
    Part(String, usize),
}

impl Name {
    pub fn entry(slot: &str, text: &Text) -> Name {
        Name::Entry(slot.to_owned(), text.to_string())
    }
}

/// A thing within its frame.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Key {
    pub subject: Subject,
    pub name: Name,
}

impl Key {
    /// The `id` of its HTML element. An `id` may hold no blanks, so they become no-break spaces.
    pub fn id(&self) -> String {
        let name = match &self.name {
            Name::Title => "title".to_owned(),
            Name::Group(key) => format!("group:{key}"),
            Name::Head(head) => format!("head:{head}"),
            Name::Arrow(head) => format!("arrow:{head}"),
            Name::Body(body) => format!("body:{body}"),
            Name::Bar(body) => format!("bar:{body}"),
            Name::Symbol(body, place) => format!("symbol:{body}:{place}"),
            Name::Entry(slot, text) => format!("entry:{slot}:{text}"),
            Name::Comma(slot, place) => format!("comma:{slot}:{place}"),
            Name::Part(text, equals_before) => format!("part:{equals_before}:{text}"),
        };
        format!("{:?}-{}", self.subject, name.replace(' ', "\u{a0}"))
    }
}
