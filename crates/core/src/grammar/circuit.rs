//! A grammar as sums and binary products. Parsing and word listing work on this, so they need no
//! normal form and see each derivation of the grammar as written exactly once.

use super::{Grammar, Symbol, Terminal, Variable};
use rustc_hash::FxHashMap;
use std::cmp::Reverse;
use std::collections::BinaryHeap;

pub(crate) type GateId = usize;

#[derive(Clone, Debug)]
pub(crate) enum Gate {
    /// A variable: each rule's number, with the gate of its body.
    Sum(Vec<(usize, GateId)>),
    Terminal(Terminal),
    Empty,
    /// A prefix of a body, and the symbol after it. Bodies that begin alike share these.
    Product(GateId, GateId),
}

/// The gates of the variables come first, under the variables' own numbers; then those of the
/// terminals.
#[derive(Clone, Debug)]
pub(crate) struct Circuit {
    pub gates: Vec<Gate>,
    pub parents: Vec<Vec<GateId>>,
    /// The length of each gate's shortest word, if it has a word.
    pub shortest: Vec<Option<u64>>,
    pub start: GateId,
    first_terminal: GateId,
}

impl Circuit {
    pub fn new(grammar: &Grammar) -> Circuit {
        let first_terminal = grammar.variable_count();
        let mut gates = vec![Gate::Sum(Vec::new()); first_terminal];
        gates.extend(
            (0..grammar.terminals().len() as u32)
                .map(|terminal| Gate::Terminal(Terminal(terminal))),
        );
        let empty = gates.len();
        gates.push(Gate::Empty);
        let gate_of = |symbol: &Symbol| match *symbol {
            Symbol::Variable(variable) => variable.index(),
            Symbol::Terminal(terminal) => first_terminal + terminal.index(),
        };
        let mut products = FxHashMap::default();
        for (number, rule) in grammar.rules.iter().enumerate() {
            let body = rule.body.iter().map(gate_of).reduce(|prefix, next| {
                *products.entry((prefix, next)).or_insert_with(|| {
                    gates.push(Gate::Product(prefix, next));
                    gates.len() - 1
                })
            });
            if let Gate::Sum(bodies) = &mut gates[rule.head.index()] {
                bodies.push((number, body.unwrap_or(empty)));
            }
        }
        let mut parents = vec![Vec::new(); gates.len()];
        for (id, gate) in gates.iter().enumerate() {
            match *gate {
                Gate::Sum(ref bodies) => {
                    bodies.iter().for_each(|&(_, body)| parents[body].push(id))
                }
                Gate::Product(left, right) if left == right => parents[left].push(id),
                Gate::Product(left, right) => {
                    [left, right].into_iter().for_each(|factor| parents[factor].push(id))
                }
                Gate::Terminal(_) | Gate::Empty => {}
            }
        }
        let shortest = shortest_lengths(&gates, &parents);
        Circuit { gates, parents, shortest, start: grammar.start.index(), first_terminal }
    }

    pub fn terminal_gate(&self, terminal: Terminal) -> GateId {
        self.first_terminal + terminal.index()
    }

    pub fn symbol(&self, gate: GateId) -> Option<Symbol> {
        match self.gates[gate] {
            Gate::Sum(_) => Some(Variable(gate as u32).into()),
            Gate::Terminal(terminal) => Some(terminal.into()),
            Gate::Empty | Gate::Product(..) => None,
        }
    }

    pub fn is_nullable(&self, gate: GateId) -> bool {
        self.shortest[gate] == Some(0)
    }

    /// For each gate, the fewest terminals around it in a word of the language; `None` for a
    /// useless gate.
    pub fn contexts(&self) -> Vec<Option<u64>> {
        let mut contexts = vec![None; self.gates.len()];
        let mut queue = BinaryHeap::from([Reverse((0u64, self.start))]);
        while let Some(Reverse((around, gate))) = queue.pop() {
            if contexts[gate].is_some() || self.shortest[gate].is_none() {
                continue;
            }
            contexts[gate] = Some(around);
            let beside = |other: GateId| around.saturating_add(self.shortest[other].unwrap_or(0));
            match self.gates[gate] {
                Gate::Sum(ref bodies) => {
                    queue.extend(bodies.iter().map(|&(_, body)| Reverse((around, body))))
                }
                Gate::Product(left, right) => {
                    queue.extend([Reverse((beside(right), left)), Reverse((beside(left), right))]);
                }
                Gate::Terminal(_) | Gate::Empty => {}
            }
        }
        contexts
    }
}

/// Knuth's generalisation of Dijkstra's algorithm: a gate is settled when it is the shortest one
/// left.
fn shortest_lengths(gates: &[Gate], parents: &[Vec<GateId>]) -> Vec<Option<u64>> {
    let mut shortest: Vec<Option<u64>> = vec![None; gates.len()];
    let leaves = gates.iter().enumerate().filter_map(|(id, gate)| match gate {
        Gate::Empty => Some(Reverse((0, id))),
        Gate::Terminal(_) => Some(Reverse((1, id))),
        _ => None,
    });
    let mut queue: BinaryHeap<Reverse<(u64, GateId)>> = leaves.collect();
    while let Some(Reverse((length, gate))) = queue.pop() {
        if shortest[gate].is_some() {
            continue;
        }
        shortest[gate] = Some(length);
        for &parent in &parents[gate] {
            let length = match gates[parent] {
                Gate::Product(left, right) => {
                    shortest[left].zip(shortest[right]).map(|(a, b)| a.saturating_add(b))
                }
                _ => Some(length),
            };
            queue.extend(length.map(|length| Reverse((length, parent))));
        }
    }
    shortest
}
