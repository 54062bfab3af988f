//! What is tried at one split: each pair of variables from its two cells, and the rules that have
//! it as their body.

use super::{Cell, Trace};
use crate::grammar::{Rule, Symbol, Variable};

/// A variable from the left cell of a split, followed by one from the right.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
#[doc(hidden)]
pub struct Pair {
    /// The two variables.
    pub body: Vec<Symbol>,
    /// The heads of the rules with that body.
    pub heads: Vec<Variable>,
}

#[doc(hidden)]
impl Trace {
    /// How many pairs this split has.
    pub fn pair_count(&self, cell: Cell, middle: usize) -> usize {
        let (left, right) = cell.split(middle);
        let left_count = self.table.entries(left).count();
        let right_count = self.table.entries(right).count();
        left_count.saturating_mul(right_count)
    }

    /// The pairs of this split. If there are more than `most`, only those that are the body of a
    /// rule are given, and at most `most` of them.
    pub fn pairs(&self, cell: Cell, middle: usize, most: usize) -> Vec<Pair> {
        let matches = self.matches(cell, middle);
        let rules: Vec<&Rule> = matches.iter().map(|&rule| &self.grammar.rules[rule]).collect();
        let bodies = if self.pair_count(cell, middle) <= most {
            self.all_pairs(cell, middle)
        } else {
            first_bodies(&rules, most)
        };

        let mut pairs = Vec::new();
        for body in bodies {
            let rules_with_body = rules.iter().filter(|rule| rule.body == body);
            let heads = rules_with_body.map(|rule| rule.head).collect();
            pairs.push(Pair { body, heads });
        }
        pairs
    }

    pub(super) fn all_pairs(&self, cell: Cell, middle: usize) -> Vec<Vec<Symbol>> {
        let (left, right) = cell.split(middle);
        let mut pairs = Vec::new();
        for first in self.table.entries(left) {
            for second in self.table.entries(right) {
                pairs.push(vec![first.into(), second.into()]);
            }
        }
        pairs
    }
}

/// Up to `most` distinct bodies of these rules, in ascending order.
fn first_bodies(rules: &[&Rule], most: usize) -> Vec<Vec<Symbol>> {
    let mut bodies: Vec<Vec<Symbol>> = rules.iter().map(|rule| rule.body.clone()).collect();
    bodies.sort();
    bodies.dedup();
    bodies.truncate(most);
    bodies
}
