//! A grammar's language, one length after another.
//!
//! It works on the gates of a [`Circuit`], each of which stands for a symbol or a prefix of a body.
//! The *context* of a gate is the fewest terminals around it in any word. For words of length `n`,
//! a gate with context `c` is needed only up to length `n − c`.

use super::{Set, WordSets};
use crate::grammar::Grammar;
use crate::grammar::circuit::{Circuit, Gate, GateId};
use crate::graph::components;
use crate::ids::{Id, IdVec};
use crate::limit::{LISTED_LENGTH, Limit};
use crate::names::Names;
use std::collections::VecDeque;

/// What it costs to look at a gate, apart from its sets.
const STEPS_PER_GATE: usize = 3;

/// A slice is the set of a language's words of one length.
pub(crate) struct Slices {
    circuit: Circuit,
    terminals: Names,
    /// For each gate, the fewest terminals around it in a word; `None` for a useless gate.
    contexts: IdVec<GateId, Option<u64>>,
    /// For each gate, its words by length, as far as they fit into the words listed so far.
    words: IdVec<GateId, Vec<Set>>,
    /// For each gate, its rank: its newest words depend on no newest words of a higher rank.
    ranks: Vec<usize>,
    /// The useful gates, sorted by rank.
    order: Vec<GateId>,
}

impl Slices {
    pub fn new(grammar: &Grammar) -> Slices {
        let circuit = Circuit::new(grammar);
        let contexts = circuit.contexts();
        let words = IdVec::filled(Vec::new(), circuit.gates.len());
        let ranks = components(&dependencies(&circuit, &contexts));
        let mut order: Vec<GateId> = words.ids().rev().collect();
        order.retain(|&gate| contexts[gate].is_some());
        order.sort_by_key(|gate| ranks[gate.index()]);
        Slices { circuit, terminals: grammar.terminals().clone(), contexts, words, ranks, order }
    }

    /// The words of this length. Lengths must be asked for in turn, from 0, and always with the
    /// same `sets`.
    pub fn slice(&mut self, length: usize, sets: &mut WordSets) -> Result<Set, Limit> {
        LISTED_LENGTH.check(length)?;
        sets.budget.spend(self.order.len())?;
        let mut fitting = self.order.clone();
        fitting.retain(|&gate| self.fits(gate, length));
        let mut is_queued = IdVec::filled(false, self.words.len());
        // Each gate that fits gets a set for one more length, which is empty at first.
        for &gate in &fitting {
            self.words[gate].push(Set::NONE);
            is_queued[gate] = true;
        }
        // Unit rules and nullable symbols make the sets of one rank depend on each other, so they
        // grow to a fixpoint.
        let mut queue = VecDeque::new();
        let rank = |gate: &GateId| self.ranks[gate.index()];
        for group in fitting.chunk_by(|gate, next| rank(gate) == rank(next)) {
            queue.extend(group);
            while let Some(gate) = queue.pop_front() {
                sets.budget.spend(STEPS_PER_GATE)?;
                is_queued[gate] = false;
                let gate_length = self.words[gate].len() - 1;
                let words = self.evaluate(gate, gate_length, sets)?;
                if words == self.words[gate][gate_length] {
                    continue;
                }
                self.words[gate][gate_length] = words;
                sets.budget.spend(self.circuit.parents[gate].len() / 2)?;
                for &parent in &self.circuit.parents[gate] {
                    if !is_queued[parent]
                        && rank(&parent) == rank(&gate)
                        && self.fits(parent, length)
                    {
                        queue.push_back(parent);
                        is_queued[parent] = true;
                    }
                }
            }
        }
        Ok(self.known(self.circuit.start, length))
    }

    /// Whether a word of this length has room for the gate's context.
    fn fits(&self, gate: GateId, length: usize) -> bool {
        self.contexts[gate].is_some_and(|context| context <= length as u64)
    }

    /// The gate's words of this length, as far as they are worked out. A length that is not yet
    /// begun counts as empty: such words are too long for any word listed so far.
    fn known(&self, gate: GateId, length: usize) -> Set {
        self.words[gate].get(length).copied().unwrap_or(Set::NONE)
    }

    /// The gate's words of this length, from what is known of the gates below it.
    fn evaluate(&self, gate: GateId, length: usize, sets: &mut WordSets) -> Result<Set, Limit> {
        match self.circuit.gates[gate] {
            Gate::Empty if length == 0 => Ok(Set::EPSILON),
            Gate::Terminal(terminal) if length == 1 => {
                sets.word(&[self.terminals.name(terminal.index())])
            }
            Gate::Empty | Gate::Terminal(_) => Ok(Set::NONE),
            Gate::Sum(ref summands) => {
                sets.budget.spend(summands.len())?;
                let of_bodies = summands.iter().map(|summand| self.known(summand.body, length));
                sets.union_all(of_bodies.collect())
            }
            Gate::Product(left, right) => {
                let mut splits = Vec::new();
                for left_length in 0..=length {
                    let prefixes = self.known(left, left_length);
                    let suffixes = self.known(right, length - left_length);
                    if prefixes != Set::NONE && suffixes != Set::NONE {
                        splits.push(sets.concatenation(prefixes, suffixes)?);
                    }
                }
                sets.budget.spend(length / 2 + 2 * splits.len())?;
                sets.union_all(splits)
            }
        }
    }
}

/// For each gate, the parts whose newest words it needs for its own. Those are the parts whose
/// shortest context goes through the gate; any other part is some lengths ahead.
fn dependencies(circuit: &Circuit, contexts: &IdVec<GateId, Option<u64>>) -> Vec<Vec<usize>> {
    let mut dependencies = vec![Vec::new(); circuit.gates.len()];
    for (id, gate) in circuit.gates.entries() {
        let Some(context) = contexts[id] else { continue };
        let mut add_part = |part: GateId, beside: Option<u64>| {
            if contexts[part] == Some(context.saturating_add(beside.unwrap_or(0))) {
                dependencies[id.index()].push(part.index());
            }
        };
        match *gate {
            Gate::Sum(ref summands) => {
                for summand in summands {
                    add_part(summand.body, None);
                }
            }
            Gate::Product(left, right) => {
                add_part(left, circuit.shortest[right]);
                add_part(right, circuit.shortest[left]);
            }
            Gate::Terminal(_) | Gate::Empty => {}
        }
    }
    dependencies
}
