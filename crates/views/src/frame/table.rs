//! A table as it is displayed, like that of CYK or of a parser.

use crate::frame::Part;
use crate::frame::interaction::Interaction;
use cflab_core::text::{Text, Tone};
use serde::{Deserialize, Serialize};
use std::rc::Rc;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Table {
    pub caption: String,
    /// Shared, so that the page can keep the rows that a step leaves as they are.
    pub rows: Vec<Rc<Row>>,
    /// The width and height of a cell, in ems.
    pub cell_size: (f32, f32),
    /// The width of each column in ems, if columns are only as wide as they must be. Empty if all
    /// have the width in `cell_size`.
    pub column_widths: Vec<f32>,
    /// This many rows at the bottom are so short that the cards which explain the step can stand
    /// beside them.
    pub free_rows: Option<usize>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Row {
    pub header: Text,
    /// In cell widths.
    pub indent: f32,
    pub slots: Vec<Slot>,
    /// It heads the columns, as the word's symbols do in the CYK table.
    pub is_heading: bool,
}

/// One place in a row: a cell, or a symbol of the word.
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
