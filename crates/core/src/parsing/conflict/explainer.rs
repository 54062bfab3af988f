//! What the searches for the ways of one conflict have in common.

use super::context::{Search, Stacks, Visit};
use super::decisions::{Cell, Decision, decided_nodes, decisions};
use super::yields::Yields;
use crate::parsing::{Action, Table};
use crate::tree::{NodeId, Tree};
use crate::word::Word;

/// A word for which one of the actions of a conflict is the right one.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Way {
    /// The tree that the parser builds if it takes the action.
    pub tree: Tree,
    /// Its leaves.
    pub word: Word,
    /// How many symbols are read when the parser comes to the conflict.
    pub position: usize,
    /// The node that the action makes or expands.
    pub node: NodeId,
}

/// A way for each of the two actions, as far as one was found.
pub(super) type Ways = [Option<Way>; 2];

pub(super) fn has_both(ways: &Ways) -> bool {
    ways.iter().all(Option::is_some)
}

/// What the search for the two ways has found.
pub(super) struct Findings {
    pub ways: Ways,
    /// Both ways begin with the same input, and the parser has done the same with it.
    pub is_shared: bool,
    /// No input comes to the cell before so many symbols are read.
    pub least_position: Option<usize>,
}

/// Looks for words that need the first two actions of one cell.
pub(super) struct Explainer<'a> {
    pub table: &'a Table,
    pub cell: Cell,
    pub actions: [Action; 2],
    /// The shortest words of the symbols, and the shortest that begin with the cell's terminal.
    pub yields: Yields<'a>,
}

impl<'a> Explainer<'a> {
    /// For the conflict at this place in [`Table::conflicts`].
    pub fn new(table: &'a Table, conflict: usize) -> Explainer<'a> {
        let (row, column) = table.conflicts()[conflict];
        let entries = table.cell(row, column);
        Explainer {
            table,
            cell: Cell { row, column },
            actions: [entries[0].action, entries[1].action],
            yields: Yields::new(table.analysis(), column),
        }
    }

    /// The shortest tree that passes through one of the `starts`, with the cell's symbol next.
    pub fn search(&self, stacks: Stacks, starts: &[Visit]) -> Option<Tree> {
        let analysis = self.table.analysis();
        Search { analysis, yields: &self.yields, stacks, next: self.cell.column }.tree(starts)
    }

    /// The tree as a way, if the parser takes the action at the cell in building it. With a
    /// `position`, it must do so there.
    pub fn way(&self, tree: Tree, action: Action, position: Option<usize>) -> Option<Way> {
        let is_conflict = |decision: &Decision| {
            decision.cell == self.cell
                && decision.action == action
                && position.is_none_or(|position| position == decision.position)
        };
        let run = decisions(self.table, &tree);
        let index_in_run = run.iter().position(is_conflict)?;
        let node =
            decided_nodes(self.table, &tree).get(index_in_run).copied().unwrap_or(Tree::ROOT);
        let grammar = self.table.analysis().grammar();
        let names = tree.yielded().into_iter().map(|symbol| grammar.name(symbol));
        let word = Word::from_names(names, grammar.terminals());
        Some(Way { tree, word, position: run[index_in_run].position, node })
    }
}
