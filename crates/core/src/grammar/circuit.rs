//! A grammar as sums and binary products. Parsing and word listing work on this, so they need no
//! normal form and see each derivation of the grammar as written exactly once.
//!
//! For `S → aSb | ε`, the gate of `S` is the sum of `(a · S) · b` and ε.

use super::{Grammar, Symbol, Terminal, Variable};
use crate::ids::{Id, IdVec};
use rustc_hash::FxHashMap;
use std::cmp::Reverse;
use std::collections::BinaryHeap;

/// The place of a gate in its [`Circuit`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct GateId(usize);

impl Id for GateId {
    fn from_index(index: usize) -> GateId {
        GateId(index)
    }

    fn index(self) -> usize {
        self.0
    }
}

impl GateId {
    /// The gate of a variable has the variable's own number, in every circuit.
    pub fn of_variable(variable: Variable) -> GateId {
        GateId(variable.index())
    }

    /// The gates of the terminals follow those of all the variables.
    fn of_symbol(symbol: Symbol, variable_count: usize) -> GateId {
        match symbol {
            Symbol::Variable(variable) => GateId::of_variable(variable),
            Symbol::Terminal(terminal) => GateId(variable_count + terminal.index()),
        }
    }
}

/// One of the rules of a variable.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Summand {
    /// Its place in [`Grammar::rules`].
    pub rule: usize,
    pub body: GateId,
}

/// A gate stands for the words that a symbol or a prefix of a body derives.
#[derive(Clone, Debug)]
pub(crate) enum Gate {
    /// A variable, with a summand for each of its rules.
    Sum(Vec<Summand>),
    Terminal(Terminal),
    /// The body ε.
    Empty,
    /// A prefix of a body, and the symbol after it. Bodies that begin alike share these.
    Product(GateId, GateId),
}

/// The gates of a grammar, with what is known of each.
#[derive(Clone, Debug)]
pub(crate) struct Circuit {
    pub gates: IdVec<GateId, Gate>,
    /// For each gate, the sums and products that it is a part of.
    pub parents: IdVec<GateId, Vec<GateId>>,
    /// The length of each gate's shortest word, if it has a word.
    pub shortest: IdVec<GateId, Option<u64>>,
    pub start: GateId,
    variable_count: usize,
}

impl Circuit {
    pub fn new(grammar: &Grammar) -> Circuit {
        let gates = gates_of(grammar);
        let parents = parents_of(&gates);
        let shortest = shortest_lengths(&gates, &parents);
        let start = GateId::of_variable(grammar.start);
        Circuit { gates, parents, shortest, start, variable_count: grammar.variable_count() }
    }

    pub fn gate_of(&self, symbol: Symbol) -> GateId {
        GateId::of_symbol(symbol, self.variable_count)
    }

    /// The variable or terminal that the gate stands for, if it is one.
    pub fn symbol(&self, gate: GateId) -> Option<Symbol> {
        match self.gates[gate] {
            Gate::Sum(_) => Some(Variable(gate.index() as u32).into()),
            Gate::Terminal(terminal) => Some(terminal.into()),
            Gate::Empty | Gate::Product(..) => None,
        }
    }

    pub fn is_nullable(&self, gate: GateId) -> bool {
        self.shortest[gate] == Some(0)
    }

    /// For each gate, the fewest terminals around it in a word of the language; `None` for a
    /// useless gate.
    pub fn contexts(&self) -> IdVec<GateId, Option<u64>> {
        let mut contexts = IdVec::filled(None, self.gates.len());
        // Dijkstra's algorithm: a context never shrinks on the way down, so the first one that
        // reaches a gate is its shortest.
        let mut queue = BinaryHeap::from([Reverse((0_u64, self.start))]);
        while let Some(Reverse((context, gate))) = queue.pop() {
            if contexts[gate].is_some() || self.shortest[gate].is_none() {
                continue;
            }
            contexts[gate] = Some(context);
            match self.gates[gate] {
                Gate::Sum(ref summands) => {
                    queue.extend(summands.iter().map(|summand| Reverse((context, summand.body))));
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
fn gates_of(grammar: &Grammar) -> IdVec<GateId, Gate> {
    let variable_count = grammar.variable_count();
    let mut gates = IdVec::filled(Gate::Sum(Vec::new()), variable_count);
    for number in 0..grammar.terminals().len() as u32 {
        gates.push(Gate::Terminal(Terminal(number)));
    }
    let empty = gates.push(Gate::Empty);

    let mut products = FxHashMap::default();
    for (number, rule) in grammar.rules.iter().enumerate() {
        let mut symbols = rule.body.iter().map(|&symbol| GateId::of_symbol(symbol, variable_count));
        let mut prefix = symbols.next().unwrap_or(empty);
        for symbol in symbols {
            let product = products.entry((prefix, symbol));
            prefix = *product.or_insert_with(|| gates.push(Gate::Product(prefix, symbol)));
        }
        if let Gate::Sum(summands) = &mut gates[GateId::of_variable(rule.head)] {
            summands.push(Summand { rule: number, body: prefix });
        }
    }
    gates
}

fn parents_of(gates: &IdVec<GateId, Gate>) -> IdVec<GateId, Vec<GateId>> {
    let mut parents = IdVec::filled(Vec::new(), gates.len());
    for (parent, gate) in gates.entries() {
        match *gate {
            Gate::Sum(ref summands) => {
                for summand in summands {
                    parents[summand.body].push(parent);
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
fn shortest_lengths(
    gates: &IdVec<GateId, Gate>,
    parents: &IdVec<GateId, Vec<GateId>>,
) -> IdVec<GateId, Option<u64>> {
    let mut shortest: IdVec<GateId, Option<u64>> = IdVec::filled(None, gates.len());
    let mut queue = BinaryHeap::new();
    for (id, gate) in gates.entries() {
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
