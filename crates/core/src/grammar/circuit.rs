//! A grammar as sums and binary products. Parsing and word listing work on this, so they need no
//! normal form and see each derivation of the grammar as written exactly once.

use super::{Grammar, Symbol, Terminal, Variable};
use rustc_hash::FxHashMap;
use std::cmp::Reverse;
use std::collections::BinaryHeap;

pub(crate) type GateId = usize;

/// A gate stands for the words that a symbol or a prefix of a body derives.
#[derive(Clone, Debug)]
pub(crate) enum Gate {
    /// A variable: each rule's number, with the gate of its body.
    Sum(Vec<(usize, GateId)>),
    Terminal(Terminal),
    /// The body ε.
    Empty,
    /// A prefix of a body, and the symbol after it. Bodies that begin alike share these.
    Product(GateId, GateId),
}

/// The gates of the variables come first, under the variables' own numbers; then those of the
/// terminals.
#[derive(Clone, Debug)]
pub(crate) struct Circuit {
    pub gates: Vec<Gate>,
    /// For each gate, the sums and products that it is a part of.
    pub parents: Vec<Vec<GateId>>,
    /// The length of each gate's shortest word, if it has a word.
    pub shortest: Vec<Option<u64>>,
    pub start: GateId,
    first_terminal: GateId,
}

impl Circuit {
    pub fn new(grammar: &Grammar) -> Circuit {
        let first_terminal = grammar.variable_count();
        let gates = gates_of(grammar);
        let parents = parents_of(&gates);
        let shortest = shortest_lengths(&gates, &parents);
        Circuit { gates, parents, shortest, start: grammar.start.index(), first_terminal }
    }

    pub fn terminal_gate(&self, terminal: Terminal) -> GateId {
        self.first_terminal + terminal.index()
    }

    /// The variable or terminal that the gate stands for, if it is one.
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
        // Dijkstra's algorithm: a context never shrinks on the way down, so the first one that
        // reaches a gate is its shortest.
        let mut queue = BinaryHeap::from([Reverse((0_u64, self.start))]);
        while let Some(Reverse((context, gate))) = queue.pop() {
            if contexts[gate].is_some() || self.shortest[gate].is_none() {
                continue;
            }
            contexts[gate] = Some(context);
            match self.gates[gate] {
                Gate::Sum(ref bodies) => {
                    queue.extend(bodies.iter().map(|&(_, body)| Reverse((context, body))));
                }
                Gate::Product(left, right) => {
                    // The product has a word, so both of its factors have one.
                    let with_word_of =
                        |factor: GateId| context.saturating_add(self.shortest[factor].unwrap_or(0));
                    queue.push(Reverse((with_word_of(right), left)));
                    queue.push(Reverse((with_word_of(left), right)));
                }
                Gate::Terminal(_) | Gate::Empty => {}
            }
        }
        contexts
    }
}

/// The gates of the variables, of the terminals and of ε, and then the products.
fn gates_of(grammar: &Grammar) -> Vec<Gate> {
    let mut gates = vec![Gate::Sum(Vec::new()); grammar.variable_count()];
    let first_terminal = gates.len();
    for number in 0..grammar.terminals().len() as u32 {
        gates.push(Gate::Terminal(Terminal(number)));
    }
    let empty = gates.len();
    gates.push(Gate::Empty);

    let gate_of = |symbol: &Symbol| match *symbol {
        Symbol::Variable(variable) => variable.index(),
        Symbol::Terminal(terminal) => first_terminal + terminal.index(),
    };
    let mut products = FxHashMap::default();
    for (number, rule) in grammar.rules.iter().enumerate() {
        let mut symbols = rule.body.iter().map(gate_of);
        let mut prefix = symbols.next().unwrap_or(empty);
        for symbol in symbols {
            prefix = *products.entry((prefix, symbol)).or_insert_with(|| {
                gates.push(Gate::Product(prefix, symbol));
                gates.len() - 1
            });
        }
        if let Gate::Sum(bodies) = &mut gates[rule.head.index()] {
            bodies.push((number, prefix));
        }
    }
    gates
}

fn parents_of(gates: &[Gate]) -> Vec<Vec<GateId>> {
    let mut parents = vec![Vec::new(); gates.len()];
    for (parent, gate) in gates.iter().enumerate() {
        match *gate {
            Gate::Sum(ref bodies) => {
                for &(_, body) in bodies {
                    parents[body].push(parent);
                }
            }
            Gate::Product(left, right) => {
                parents[left].push(parent);
                if right != left {
                    parents[right].push(parent);
                }
            }
            Gate::Terminal(_) | Gate::Empty => {}
        }
    }
    parents
}

/// Knuth's generalisation of Dijkstra's algorithm. No gate is shorter than the parts that give its
/// word, so the shortest gate that is left is settled.
fn shortest_lengths(gates: &[Gate], parents: &[Vec<GateId>]) -> Vec<Option<u64>> {
    let mut shortest: Vec<Option<u64>> = vec![None; gates.len()];
    let mut queue = BinaryHeap::new();
    for (id, gate) in gates.iter().enumerate() {
        match gate {
            Gate::Empty => queue.push(Reverse((0, id))),
            Gate::Terminal(_) => queue.push(Reverse((1, id))),
            Gate::Sum(_) | Gate::Product(..) => {}
        }
    }
    while let Some(Reverse((length, gate))) = queue.pop() {
        if shortest[gate].is_some() {
            continue;
        }
        shortest[gate] = Some(length);
        for &parent in &parents[gate] {
            let parent_length = match gates[parent] {
                Gate::Product(left, right) => match (shortest[left], shortest[right]) {
                    (Some(left_length), Some(right_length)) => {
                        left_length.saturating_add(right_length)
                    }
                    // It is met again when its other factor is settled.
                    _ => continue,
                },
                _ => length,
            };
            queue.push(Reverse((parent_length, parent)));
        }
    }
    shortest
}
