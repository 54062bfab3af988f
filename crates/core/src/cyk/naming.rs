//! The recurrence and its cells, as the courses write them.

use super::Cell;
use crate::say;
use crate::text::{Text, Tone};

/// What a course calls the cells of the table.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Naming {
    /// `N(i, k)`, by start and length. The left part has the length `j`.
    N,
    /// `T[i, j]`, by first and last position. The left part ends at `k`.
    T,
    /// `V(i, j)`, in the same way.
    V,
}

impl Naming {
    fn named(self, indices: [Text; 2]) -> Text {
        let (letter, template) = match self {
            Naming::N => ("N", "{}({}, {})"),
            Naming::T => ("T", "{}[{}, {}]"),
            Naming::V => ("V", "{}({}, {})"),
        };
        Text::formula(template, [vec![Text::variable(letter)], indices.into()].concat())
    }

    /// The name of a cell, with positions counted from 1.
    pub fn cell(self, cell: Cell) -> Text {
        let second = if self == Naming::N { cell.length() } else { cell.end };
        self.named([cell.start + 1, second].map(|number| Text::math(&number.to_string())))
    }

    /// How a longer part's cell is made from shorter ones.
    pub fn recurrence(self) -> Text {
        let [i, j, k, x, y, z] = ["i", "j", "k", "X", "Y", "Z"].map(Text::variable);
        let of = |template: &str, left: &Text, right: &Text| {
            Text::formula(template, vec![left.clone(), right.clone()])
        };
        let (whole, left, right, split) = match self {
            Naming::N => (
                [i.clone(), k.clone()],
                [i.clone(), j.clone()],
                [of("{} + {}", &i, &j), of("{} − {}", &k, &j)],
                j,
            ),
            _ => (
                [i.clone(), j.clone()],
                [i, k.clone()],
                [of("{} + {}", &k, &Text::math("1")), j],
                k,
            ),
        };
        say!(
            "{} = { {} : {}, {} ∈ {}, {} ∈ {} for some {} }",
            self.named(whole).toned(Tone::Accent),
            &x,
            Text::formula("{} → {}{}", vec![x.clone(), y.clone(), z.clone()]),
            y,
            self.named(left).toned(Tone::Left),
            z,
            self.named(right).toned(Tone::Right),
            split
        )
    }

    /// What the letters of the recurrence are at a cell, and at the split before the position
    /// `middle`.
    pub fn values(self, cell: Cell, middle: Option<usize>) -> Text {
        let value = |letter: &str, number: usize, tone: Tone| {
            Text::formula("{} = {}", vec![Text::variable(letter), Text::math(&number.to_string())])
                .toned(tone)
        };
        let (second, split) = match self {
            Naming::N => (("k", cell.length()), middle.map(|middle| ("j", middle - cell.start))),
            _ => (("j", cell.end), middle.map(|middle| ("k", middle))),
        };
        let mut values =
            vec![value("i", cell.start + 1, Tone::Accent), value(second.0, second.1, Tone::Accent)];
        values.extend(split.map(|(letter, number)| value(letter, number, Tone::Left)));
        Text::join(values, ", ")
    }
}
