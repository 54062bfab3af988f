//! A grammar's language, one length after another.

use super::{Set, WordSets};
use crate::grammar::Grammar;
use crate::grammar::circuit::{Circuit, Gate, GateId};
use crate::limit::{LISTED_LENGTH, Limit};
use crate::names::Names;
use std::collections::VecDeque;

pub(crate) struct Slices {
    circuit: Circuit,
    terminals: Names,
    contexts: Vec<Option<u64>>,
    /// For each gate, its words by length, as far as they fit into the words listed so far.
    words: Vec<Vec<Set>>,
}

impl Slices {
    pub fn new(grammar: &Grammar) -> Slices {
        let circuit = Circuit::new(grammar);
        let (contexts, words) = (circuit.contexts(), vec![Vec::new(); circuit.gates.len()]);
        Slices { circuit, terminals: grammar.terminals().clone(), contexts, words }
    }

    /// The words of this length. Lengths must be asked for in turn, from 0, and always with the
    /// same `sets`.
    pub fn slice(&mut self, length: usize, sets: &mut WordSets) -> Result<Set, Limit> {
        LISTED_LENGTH.check(length)?;
        let grows: Vec<bool> =
            self.contexts.iter().map(|around| around.is_some_and(|n| n <= length as u64)).collect();
        let mut queue: VecDeque<GateId> =
            (0..grows.len()).rev().filter(|&gate| grows[gate]).collect();
        queue.iter().for_each(|&gate| self.words[gate].push(Set::NONE));
        let mut is_queued = grows.clone();
        // Unit rules and nullable symbols make sets of one length depend on each other, so they
        // grow to a fixpoint.
        while let Some(gate) = queue.pop_front() {
            is_queued[gate] = false;
            let own_length = self.words[gate].len() - 1;
            let set = self.evaluate(gate, own_length, sets)?;
            if std::mem::replace(&mut self.words[gate][own_length], set) != set {
                let parents = self.circuit.parents[gate].iter();
                queue.extend(parents.filter(|&&parent| {
                    grows[parent] && !std::mem::replace(&mut is_queued[parent], true)
                }));
            }
        }
        Ok(self.known(self.circuit.start, length))
    }

    fn known(&self, gate: GateId, length: usize) -> Set {
        *self.words[gate].get(length).unwrap_or(&Set::NONE)
    }

    fn evaluate(&self, gate: GateId, length: usize, sets: &mut WordSets) -> Result<Set, Limit> {
        match self.circuit.gates[gate] {
            Gate::Empty if length == 0 => Ok(Set::ONCE),
            Gate::Terminal(terminal) if length == 1 => {
                sets.word(&[self.terminals.name(terminal.index())])
            }
            Gate::Empty | Gate::Terminal(_) => Ok(Set::NONE),
            Gate::Sum(ref bodies) => {
                sets.union_all(bodies.iter().map(|&(_, body)| self.known(body, length)).collect())
            }
            Gate::Product(left, right) => {
                let product = |at: usize| {
                    sets.concatenation(self.known(left, at), self.known(right, length - at))
                };
                let products = (0..=length).map(product).collect::<Result<_, _>>()?;
                sets.union_all(products)
            }
        }
    }
}
