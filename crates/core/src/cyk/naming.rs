//! The recurrence and its cells, as the courses write them.

use super::{Cell, Trace};
use crate::say;
use crate::text::{Text, Tone};

/// What a course calls the cells of the table.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
#[doc(hidden)]
pub enum Naming {
    /// `N(i, k)`, by start and length. The left part has the length `j`.
    N,
    /// `T[i, j]`, by first and last position. The left part ends at `k`.
    T,
    /// `V(i, j)`, in the same way.
    V,
}

impl Naming {
    /// The name of the cell with these two indices.
    fn indexed(self, first: Text, second: Text) -> Text {
        let (letter, template) = match self {
            Naming::N => ("N", "{}({}, {})"),
            Naming::T => ("T", "{}[{}, {}]"),
            Naming::V => ("V", "{}({}, {})"),
        };
        Text::formula(template, vec![Text::variable(letter), first, second])
    }

    /// The name of a cell, with positions counted from 1.
    pub fn cell(self, cell: Cell) -> Text {
        let second = if self == Naming::N { cell.length() } else { cell.end };
        self.indexed(numeral(cell.start + 1), numeral(second))
    }

    /// How a longer part's cell is made from shorter ones.
    pub fn recurrence(self) -> Text {
        let [i, j, k] = ["i", "j", "k"].map(Text::variable);
        let recurrence = match self {
            Naming::N => {
                let right_start = Text::formula("{} + {}", vec![i.clone(), j.clone()]);
                let right_length = Text::formula("{} − {}", vec![k.clone(), j.clone()]);
                Recurrence {
                    whole: self.indexed(i.clone(), k),
                    left: self.indexed(i, j.clone()),
                    right: self.indexed(right_start, right_length),
                    split: j,
                }
            }
            Naming::T | Naming::V => {
                let right_start = Text::formula("{} + {}", vec![k.clone(), numeral(1)]);
                Recurrence {
                    whole: self.indexed(i.clone(), j.clone()),
                    left: self.indexed(i, k.clone()),
                    right: self.indexed(right_start, j),
                    split: k,
                }
            }
        };
        recurrence.show()
    }

    /// What the letters of the recurrence are at a cell, and at the split before the position
    /// `middle`.
    pub fn values(self, cell: Cell, middle: Option<usize>) -> Text {
        let mut values = vec![equation("i", cell.start + 1, Tone::Accent)];
        match self {
            Naming::N => {
                values.push(equation("k", cell.length(), Tone::Accent));
                if let Some(middle) = middle {
                    values.push(equation("j", middle - cell.start, Tone::Left));
                }
            }
            Naming::T | Naming::V => {
                values.push(equation("j", cell.end, Tone::Accent));
                if let Some(middle) = middle {
                    values.push(equation("k", middle, Tone::Left));
                }
            }
        }
        Text::join(values, ", ")
    }
}

impl Trace {
    /// How a cell for two or more symbols follows from shorter ones, in the tones of a split.
    #[doc(hidden)]
    pub fn recurrence() -> Text {
        let [i, j, k] = ["i", "j", "k"].map(Text::variable);
        // These cells have the letter N, but are indexed by their first and last position.
        let cell = |first: Text, last: Text| Naming::N.indexed(first, last);
        let right_start = Text::formula("{} + 1", vec![k.clone()]);
        let recurrence = Recurrence {
            whole: cell(i.clone(), j.clone()),
            left: cell(i, k.clone()),
            right: cell(right_start, j),
            split: k,
        };
        recurrence.show()
    }
}

/// The names in the recurrence: of a cell, of its two parts, and of the index that splits it.
struct Recurrence {
    whole: Text,
    left: Text,
    right: Text,
    split: Text,
}

impl Recurrence {
    /// `whole = { X : X → YZ, Y ∈ left, Z ∈ right for some split }`. The three cells get the tones,
    /// or highlight colours, that they have in the table.
    fn show(self) -> Text {
        let [x, y, z] = ["X", "Y", "Z"].map(Text::variable);
        let rule = Text::formula("{} → {}{}", vec![x.clone(), y.clone(), z.clone()]);
        say!(
            "{} = { {} : {}, {} ∈ {}, {} ∈ {} for some {} }",
            self.whole.toned(Tone::Accent),
            x,
            rule,
            y,
            self.left.toned(Tone::Left),
            z,
            self.right.toned(Tone::Right),
            self.split
        )
    }
}

fn numeral(number: usize) -> Text {
    Text::math(&number.to_string())
}

/// Like `i = 3`, highlighted in this tone.
fn equation(letter: &str, number: usize, tone: Tone) -> Text {
    Text::formula("{} = {}", vec![Text::variable(letter), numeral(number)]).toned(tone)
}
