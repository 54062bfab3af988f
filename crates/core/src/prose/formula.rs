//! A typeset formula: arrays of rows of cells.

use crate::text::Text;

/// A typeset formula.
///
/// ```
/// use cflab_core::prose::Formula;
///
/// let formula = Formula::read(r"S \Rightarrow^* a^n\,\foo");
/// assert_eq!(formula.in_line().to_string(), r"S ⇒^{*} a^{n} \foo");
/// assert_eq!(formula.unknown_commands, ["foo"]);
/// ```
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Formula {
    /// From left to right. Most formulas have just one, of a single cell.
    pub arrays: Vec<Array>,
    /// Without their backslash. They are shown as they were typed.
    pub unknown_commands: Vec<String>,
}

/// A part of a formula: an environment like `aligned`, or what stands before or after one.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Array {
    /// The name of its environment, if it is one.
    pub environment: String,
    /// `\\` ends a row, and `&` a cell.
    pub rows: Vec<Vec<Text>>,
}

impl Formula {
    /// All its cells, one after the other.
    pub fn in_line(&self) -> Text {
        let cells = self.arrays.iter().flat_map(|array| array.rows.iter().flatten());
        Text::join(cells.filter(|cell| !cell.is_empty()).cloned(), " ")
    }
}
