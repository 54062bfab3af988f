//! The working of one split: each pair of variables from its two cells, and the rules that have it
//! as their body.

use super::{Cell, Trace};
use crate::grammar::{Symbol, Variable};

/// A variable from the left cell of a split, followed by one from the right.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Pair {
    /// The two variables.
    pub body: Vec<Symbol>,
    /// The heads of the rules with that body.
    pub heads: Vec<Variable>,
}

impl Trace {
    /// How many pairs this split has.
    pub fn pair_count(&self, cell: Cell, middle: usize) -> usize {
        let (left, right) = cell.split(middle);
        self.table().entries(left).count().saturating_mul(self.table().entries(right).count())
    }

    /// The pairs of this split. If they are more than `most`, then up to `most` of those that are
    /// bodies.
    pub fn pairs(&self, cell: Cell, middle: usize, most: usize) -> Vec<Pair> {
        let matches: Vec<_> = self
            .matches(cell, middle)
            .into_iter()
            .map(|rule| &self.grammar().rules()[rule])
            .collect();
        let mut bodies: Vec<Vec<Symbol>> = Vec::new();
        if self.pair_count(cell, middle) <= most {
            let (left, right) = cell.split(middle);
            for first in self.table().entries(left) {
                bodies.extend(
                    self.table().entries(right).map(|second| vec![first.into(), second.into()]),
                );
            }
        } else {
            bodies.extend(matches.iter().map(|rule| rule.body.clone()));
            bodies.sort();
            bodies.dedup();
            bodies.truncate(most);
        }
        let pair = |body: Vec<Symbol>| {
            let heads =
                matches.iter().filter(|rule| rule.body == body).map(|rule| rule.head).collect();
            Pair { body, heads }
        };
        bodies.into_iter().map(pair).collect()
    }
}
