//! A table without conflicts, run on a word.

use super::machine::Machine;
use super::{Action, Column, Columns, Method, Moment, Table};
use crate::limit::{Limit, TREE_NODES};
use crate::text::Text;
use crate::tree::{NodeId, Tree};
use crate::word::Word;

/// The moves of a parser on a word. The last is to accept or to fail.
#[derive(Clone, Debug)]
pub struct Parse {
    word: Word,
    /// The column of the end marker.
    end: Column,
    moves: Vec<Action>,
    tree: Tree,
    /// For each node, the move that makes it. The root of LL is there before any.
    births: Vec<Option<usize>>,
    expected: Columns,
    highest_stack: usize,
}

impl Parse {
    /// Runs the parser on the word. `None` if the table has a conflict.
    pub fn new(table: &Table, word: &Word) -> Result<Option<Parse>, Limit> {
        if !table.conflicts().is_empty() {
            return Ok(None);
        }
        let end = table.analysis().end();
        let mut machine = Machine::new(table);
        let mut moves = Vec::new();
        let mut births = vec![None];
        let mut highest_stack = 0;
        while !matches!(moves.last(), Some(Action::Accept | Action::Fail)) {
            TREE_NODES.check(machine.tree.nodes.len())?;
            highest_stack = highest_stack.max(machine.moment.stack.len());
            let action = match column_at(word, machine.moment.position, end) {
                Some(next) => machine.action(next),
                None => Action::Fail,
            };
            machine.perform(action);
            // The nodes that are new are born of this move.
            births.resize(machine.tree.nodes.len(), Some(moves.len()));
            moves.push(action);
        }
        let has_failed = moves.last() == Some(&Action::Fail);
        let expected =
            if has_failed { expected_columns(table, &moves) } else { Columns::default() };
        let tree = machine.into_tree();
        Ok(Some(Parse { word: word.clone(), end, moves, tree, births, expected, highest_stack }))
    }

    /// The parser once this many moves are made. `table` is the one that it was run with.
    pub fn moment(&self, table: &Table, done: usize) -> Moment {
        replay(table, &self.moves[..done]).moment
    }

    /// The next symbol, or the end marker. `None` for a symbol that is no terminal of the grammar.
    pub fn next(&self, moment: &Moment) -> Option<Column> {
        column_at(&self.word, moment.position, self.end)
    }

    /// The sentential form that a moment stands for: for LL the input that is read and then the
    /// stack, and for LR the stack and then the unread input.
    #[doc(hidden)]
    pub fn form(&self, table: &Table, moment: &Moment) -> Text {
        let grammar = table.analysis().grammar();
        let stack = moment.stack.iter().map(|stacked| grammar.show(stacked.symbol));
        let show_input = |position: usize| self.word.show_part(position..position + 1);
        let symbols: Vec<Text> = if table.method() == Method::Ll1 {
            let read = (0..moment.position).map(show_input);
            read.chain(stack.rev()).collect()
        } else {
            let unread = (moment.position..self.word.len()).map(show_input);
            stack.chain(unread).collect()
        };
        Text::string(symbols, grammar.is_spaced())
    }

    /// The most symbols that the stack holds.
    #[doc(hidden)]
    pub fn highest_stack(&self) -> usize {
        self.highest_stack
    }

    /// The word that is parsed.
    pub fn word(&self) -> &Word {
        &self.word
    }

    /// Its moves, in order.
    pub fn moves(&self) -> &[Action] {
        &self.moves
    }

    /// Whether the word is in the language.
    pub fn accepts(&self) -> bool {
        self.moves.last() == Some(&Action::Accept)
    }

    /// The symbols with which the parser could have gone on where it failed. Empty if it accepts.
    pub fn expected(&self) -> &Columns {
        &self.expected
    }

    /// All that it builds. For LR the root only holds the trees that are on the stack in the end.
    pub fn tree(&self) -> &Tree {
        &self.tree
    }

    /// The move that makes a node of [`Parse::tree`]; `None` for the root.
    #[doc(hidden)]
    pub fn birth(&self, node: NodeId) -> Option<usize> {
        self.births[node]
    }

    /// The tree of an accepted word, numbered in preorder.
    pub fn parse_tree(&self) -> Option<Tree> {
        if !self.accepts() {
            return None;
        }
        let mut tree = self.tree.clone();
        // For LR the root has no rule. Its only child is the real root.
        let root = &tree.nodes[Tree::ROOT];
        if root.rule.is_none()
            && let [real_root] = root.children[..]
        {
            tree.nodes[Tree::ROOT] = tree.nodes[real_root].clone();
        }
        Some(tree.in_preorder())
    }
}

/// The column of the symbol at this position, or `end` after the last symbol. `None` for a symbol
/// that is no terminal of the grammar.
fn column_at(word: &Word, position: usize, end: Column) -> Option<Column> {
    match word.terminals().get(position) {
        Some(Some(terminal)) => Some(terminal.index()),
        Some(None) => None,
        None => Some(end),
    }
}

/// A parser that has made these moves.
fn replay<'a>(table: &'a Table, moves: &[Action]) -> Machine<'a> {
    let mut machine = Machine::new(table);
    for &action in moves {
        machine.perform(action);
    }
    machine
}

/// What the parser would have taken in place of the symbol at which these moves fail.
///
/// The table's row at the failure can list too many symbols or too few, because the parser may have
/// predicted or reduced with the wrong symbol next. So it is taken back to the moment just after it
/// last read a symbol, and each column is tried from there.
fn expected_columns(table: &Table, moves: &[Action]) -> Columns {
    let reads = |action: &Action| matches!(action, Action::Match | Action::Shift(_));
    let sound_moves = moves.iter().rposition(reads).map_or(0, |last_read| last_read + 1);
    let machine = replay(table, &moves[..sound_moves]);
    let columns = 0..=table.analysis().end();
    Columns::of(columns.filter(|&next| machine.clone().takes(next)))
}
