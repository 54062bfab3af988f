//! Whether a word has two trees, without counting them all.

use super::Parser;
use super::items::Item;
use crate::budget::Budget;
use crate::grammar::Variable;
use crate::grammar::circuit::{Gate, GateId};
use crate::limit::Limit;
use crate::word::Word;
use rustc_hash::FxHashSet;

/// Visiting an item counts as so many steps, beside one for each way that it might be derived.
const STEPS_PER_ITEM: u64 = 8;

impl Parser {
    /// Whether `variable` derives the word by more than one tree.
    ///
    /// It walks down one tree. There is a second just if some item of it has a second way.
    pub(super) fn has_two_trees(
        &self,
        variable: Variable,
        word: &Word,
        budget: &mut Budget,
    ) -> Result<bool, Limit> {
        let chart = self.chart_within(word, budget)?;
        let holds = |item: Item| self.derives(&chart, item.gate, item.start, item.end);
        let mut pending =
            vec![Item { gate: GateId::of_variable(variable), start: 0, end: word.len() }];
        // Only an empty part can occur twice in a tree, but then exponentially often.
        let mut empty_gates = FxHashSet::default();
        while let Some(item) = pending.pop() {
            if item.length() == 0 && !empty_gates.insert(item.gate) {
                continue;
            }
            let mut ways = 0;
            let mut steps = STEPS_PER_ITEM;
            match self.circuit.gates[item.gate] {
                Gate::Sum(ref summands) => {
                    steps += summands.len() as u64;
                    for summand in summands {
                        let body = Item { gate: summand.body, ..item };
                        if holds(body) {
                            ways += 1;
                            pending.push(body);
                        }
                    }
                }
                Gate::Product(left_gate, right_gate) => {
                    steps += item.length() as u64;
                    for middle in item.start..=item.end {
                        let left = Item { gate: left_gate, start: item.start, end: middle };
                        let right = Item { gate: right_gate, start: middle, end: item.end };
                        if holds(left) && holds(right) {
                            ways += 1;
                            pending.extend([left, right]);
                        }
                    }
                }
                Gate::Terminal(_) | Gate::Empty => {}
            }
            if ways > 1 {
                return Ok(true);
            }
            budget.spend_wide(steps)?;
        }
        Ok(false)
    }
}
