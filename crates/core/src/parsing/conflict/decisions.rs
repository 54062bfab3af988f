//! The decisions by which a parser, conflicts and all, would build a given tree.

use crate::parsing::machine::Machine;
use crate::parsing::{Action, Column, Table};
use crate::tree::{NodeId, Order, Tree};

/// A cell of a table.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Cell {
    pub row: usize,
    pub column: Column,
}

/// The parser looks at a cell, and takes one of its actions.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct Decision {
    pub cell: Cell,
    pub action: Action,
    /// How many symbols it has read.
    pub position: usize,
}

/// The decisions that build the tree, in order. An LL parser makes none for a terminal on top of
/// its stack, as it needs no table for that.
pub(super) fn decisions(table: &Table, tree: &Tree) -> Vec<Decision> {
    let analysis = table.analysis();
    let input: Vec<Column> =
        tree.yielded().into_iter().map(|symbol| analysis.column(symbol)).collect();
    let decision = |machine: &Machine, action: Action| {
        let row = machine.moment.row(table)?;
        let position = machine.moment.position;
        let column = input.get(position).copied().unwrap_or(analysis.end());
        Some(Decision { cell: Cell { row, column }, action, position })
    };
    let mut machine = Machine::new(table);
    let mut decisions = Vec::new();
    for node in nodes_in_parse_order(table, tree) {
        let Some(symbol) = tree.nodes[node].symbol else { continue };
        // Only the node of a variable has a rule, and only an LR table has an automaton.
        let action = match (tree.nodes[node].rule, table.automaton()) {
            (Some(rule), None) => Action::Predict(rule),
            (None, None) => Action::Match,
            (Some(rule), Some(_)) => Action::Reduce(rule),
            (None, Some(automaton)) => {
                let target = automaton.goto(machine.moment.state(), symbol);
                target.map_or(Action::Fail, Action::Shift)
            }
        };
        decisions.extend(decision(&machine, action));
        machine.perform(action);
    }
    decisions.extend(decision(&machine, Action::Accept));
    decisions
}

/// The node that each of the [`decisions`] makes or expands. The decision to accept has none.
pub(super) fn decided_nodes(table: &Table, tree: &Tree) -> Vec<NodeId> {
    if table.automaton().is_none() {
        return tree.derivation(Order::Leftmost);
    }
    let mut nodes = nodes_in_parse_order(table, tree);
    // An ε leaf is not shifted.
    nodes.retain(|&node| tree.nodes[node].symbol.is_some());
    nodes
}

/// All nodes, in the order in which the parser comes to them. LL, which has no automaton, follows a
/// leftmost derivation, and LR a rightmost one backwards.
fn nodes_in_parse_order(table: &Table, tree: &Tree) -> Vec<NodeId> {
    if table.automaton().is_none() {
        return tree.walk(Tree::ROOT, Order::Leftmost, |_| true);
    }
    let mut nodes = tree.walk(Tree::ROOT, Order::Rightmost, |_| true);
    nodes.reverse();
    nodes
}

/// The first decisions in which two runs differ.
pub(super) fn parting(first: &[Decision], second: &[Decision]) -> Option<(Decision, Decision)> {
    let mut pairs = first.iter().copied().zip(second.iter().copied());
    pairs.find(|(in_first, in_second)| in_first != in_second)
}
