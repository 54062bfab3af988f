//! The options of the CYK view.

use crate::inputs::action::ViewAssignment;
use crate::inputs::options::{Choice, Expected, Value, options};
use crate::inputs::route::Route;
use cflab_core::cyk::{Grain, Naming};
use serde::{Deserialize, Serialize};
use strum::{EnumMessage, IntoStaticStr, VariantArray};

options! {
    pub struct Options, enum Set {
        layout: Layout = Layout("layout", Preference),
        labels: Labels = Labels("labels", Preference),
        cell_names: CellNames = CellNames("cells", Preference),
        step_size: StepSize = StepSize("grain", Session),
        /// The cell that the user looks at in the table of a long word. Without one, the visible
        /// part of the table follows the step.
        spot: Option<Spot> = Spot("at", Selection),
        /// In practice, the numbers of the variables that the answer box opens with. Only links set
        /// it.
        picked: Vec<usize> = Picked("pick", Selection),
    }
}

impl ViewAssignment for Set {
    const ROUTE: Route = Route::Cyk;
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
pub enum Layout {
    #[default]
    #[strum(message = "by length", detailed_message = "rows by length, downwards")]
    ByLength,
    #[strum(message = "triangle", detailed_message = "T[i, j] above the diagonal")]
    Triangle,
    #[strum(message = "pyramid", detailed_message = "the word at the bottom")]
    Pyramid,
}

impl Choice for Layout {}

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
pub enum Labels {
    #[default]
    #[strum(message = "none")]
    None,
    #[strum(message = "indices", detailed_message = "first and last position")]
    Indices,
    #[strum(message = "start and length")]
    Lengths,
    #[strum(message = "substrings")]
    Substrings,
    #[strum(message = "names", detailed_message = "as in the recurrence")]
    Names,
}

impl Choice for Labels {}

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
pub enum CellNames {
    #[default]
    #[strum(message = "to suit the layout")]
    Layout,
    #[strum(message = "N(i, k)", detailed_message = "start and length")]
    N,
    #[strum(message = "T[i, j]", detailed_message = "first and last position")]
    T,
    #[strum(message = "V(i, j)", detailed_message = "first and last position")]
    V,
}

impl Choice for CellNames {}

impl Options {
    /// What the recurrence, the cards and the labels call a cell.
    pub fn naming(&self) -> Naming {
        match self.cell_names {
            CellNames::N => Naming::N,
            CellNames::T => Naming::T,
            CellNames::V => Naming::V,
            CellNames::Layout => self.naming_to_suit_layout(),
        }
    }

    fn naming_to_suit_layout(&self) -> Naming {
        match (self.layout, self.labels) {
            (_, Labels::Lengths) => Naming::N,
            (Layout::Triangle, _) => Naming::T,
            (Layout::ByLength, Labels::None | Labels::Names) => Naming::N,
            _ => Naming::V,
        }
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
pub enum StepSize {
    #[default]
    #[strum(message = "a split", detailed_message = "every pair that is tried")]
    Split,
    #[strum(message = "a cell")]
    Cell,
    #[strum(message = "a row", detailed_message = "all parts of one length")]
    Row,
}

impl Choice for StepSize {}

impl StepSize {
    pub fn grain(self) -> Grain {
        match self {
            StepSize::Split => Grain::Split,
            StepSize::Cell => Grain::Cell,
            StepSize::Row => Grain::Row,
        }
    }
}

/// The cell that is looked at, in a table so large that it is shown as a map. Without a length it
/// is as long as the step's cell, and without a span the map shows the whole table.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Spot {
    /// Counted from 1.
    pub start: usize,
    pub length: Option<usize>,
    /// How many cells a side of the map spans.
    pub span: Option<usize>,
}

impl Value for Spot {
    /// People type this one, so anything may stand between the numbers.
    fn read(text: &str) -> Result<Spot, Expected> {
        let mut numbers =
            text.split(|c: char| !c.is_ascii_digit()).filter_map(|digits| usize::read(digits).ok());
        let Some(start) = numbers.next() else {
            return Err(Expected("a start and a length, like 3, 12".to_owned()));
        };
        Ok(Spot { start, length: numbers.next(), span: numbers.next() })
    }

    fn write(&self) -> String {
        let mut numbers = vec![self.start];
        numbers.extend(self.length);
        numbers.extend(self.span);
        numbers.write()
    }
}
