//! The parser itself: a stack that a table drives, and the tree that it builds.

use super::{Action, Automaton, Column, Method, Table};
use crate::grammar::Symbol;
use crate::limit::TREE_NODES;
use crate::tree::{Node, NodeId, Tree};

/// A symbol on the parser's stack.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Stacked {
    /// What it is.
    pub symbol: Symbol,
    /// For LR, the state that is pushed with it.
    pub state: Option<usize>,
    /// Its node in [`Parse::tree`](super::Parse::tree).
    pub node: NodeId,
}

/// The parser between two moves.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Moment {
    /// The top comes last. The end marker of LL and state 0 of LR lie under it.
    pub stack: Vec<Stacked>,
    /// How many symbols of the word are read.
    pub position: usize,
}

impl Moment {
    /// The row of the table that says what to do. `None` where LL has no variable on top.
    #[doc(hidden)]
    pub fn row(&self, table: &Table) -> Option<usize> {
        if table.method() == Method::Ll1 {
            let top = self.stack.last()?;
            Some(top.symbol.variable()?.index())
        } else {
            Some(self.state())
        }
    }

    /// The state that an LR parser is in.
    pub(super) fn state(&self) -> usize {
        self.state_below(0)
    }

    /// The state that an LR parser is in once it has popped so many symbols.
    pub(super) fn state_below(&self, popped: usize) -> usize {
        let uncovered = self.stack.iter().nth_back(popped);
        uncovered.and_then(|stacked| stacked.state).unwrap_or(0)
    }
}

/// A parser at work. The nodes of its tree are numbered as they are made. LR makes the real root
/// last, so there node 0 is a placeholder.
#[derive(Clone)]
pub(super) struct Machine<'a> {
    table: &'a Table,
    pub moment: Moment,
    pub tree: Tree,
    /// The lowest that the stack has been since the last shift.
    lowest_stack: usize,
}

impl<'a> Machine<'a> {
    pub fn new(table: &'a Table) -> Machine<'a> {
        let start = table.analysis().grammar().start;
        let mut stack = Vec::new();
        if table.method() == Method::Ll1 {
            stack.push(Stacked { symbol: start.into(), state: None, node: Tree::ROOT });
        }
        let moment = Moment { stack, position: 0 };
        Machine { table, moment, tree: Tree::new(start), lowest_stack: 0 }
    }

    /// What it does with this symbol next.
    pub fn action(&self, next: Column) -> Action {
        if self.is_looping() {
            return Action::Fail;
        }
        if let Some(row) = self.moment.row(self.table) {
            return self.table.cell(row, next).first().map_or(Action::Fail, |entry| entry.action);
        }
        // LL has a terminal on top, or an empty stack.
        let analysis = self.table.analysis();
        match self.moment.stack.last() {
            Some(top) if analysis.column(top.symbol) == next => Action::Match,
            None if next == analysis.end() => Action::Accept,
            _ => Action::Fail,
        }
    }

    /// Whether an LR parser will reduce for ever, which only useless rules can cause. If the stack
    /// has grown by more than the number of states since the last shift, some state has been pushed
    /// twice with the same symbol next, and so will be again and again.
    fn is_looping(&self) -> bool {
        let state_count = self.table.rows().len();
        self.table.method() != Method::Ll1
            && self.moment.stack.len() > self.lowest_stack + state_count + 1
    }

    /// Makes one move. To accept or to fail changes nothing.
    pub fn perform(&mut self, action: Action) {
        match (action, self.table.automaton()) {
            (Action::Predict(rule), _) => self.predict(rule),
            (Action::Match, _) => {
                self.moment.stack.pop();
                self.moment.position += 1;
            }
            (Action::Shift(state), Some(automaton)) => {
                self.push(Node::leaf(automaton.entry(state)), Some(state));
                self.moment.position += 1;
                self.lowest_stack = self.moment.stack.len();
            }
            (Action::Reduce(rule), Some(automaton)) => self.reduce(rule, automaton),
            _ => {}
        }
    }

    /// Replaces the variable on top by the body of the rule, whose first symbol comes on top.
    fn predict(&mut self, number: usize) {
        let rule = self.table.analysis().rule(number);
        let parent = self.moment.stack.pop().map_or(Tree::ROOT, |top| top.node);
        self.tree.expand(parent, number, rule);
        let children = &self.tree.nodes[parent].children;
        for (&symbol, &node) in rule.body.iter().zip(children).rev() {
            self.moment.stack.push(Stacked { symbol, state: None, node });
        }
    }

    /// Replaces the body of the rule, which is on top, by its head.
    fn reduce(&mut self, number: usize, automaton: &Automaton) {
        let rule = self.table.analysis().rule(number);
        let body_start = self.moment.stack.len() - rule.body.len();
        let popped = self.moment.stack.drain(body_start..);
        let mut children: Vec<NodeId> = popped.map(|stacked| stacked.node).collect();
        self.lowest_stack = self.lowest_stack.min(body_start);
        if children.is_empty() {
            // An empty body gets an ε leaf.
            children.push(self.tree.nodes.len());
            self.tree.nodes.push(Node::leaf(None));
        }
        let head = Symbol::from(rule.head);
        let state = automaton.goto(self.moment.state(), head);
        self.push(Node { symbol: Some(head), rule: Some(number), children }, state);
    }

    /// Adds a node to the tree, and puts its symbol on the stack.
    fn push(&mut self, node: Node, state: Option<usize>) {
        if let Some(symbol) = node.symbol {
            self.moment.stack.push(Stacked { symbol, state, node: self.tree.nodes.len() });
        }
        self.tree.nodes.push(node);
    }

    /// Whether the parser, with this symbol next, would in the end read it or accept, and not fail.
    pub fn takes(mut self, next: Column) -> bool {
        for _ in 0..TREE_NODES.most {
            let action = self.action(next);
            if !matches!(action, Action::Predict(_) | Action::Reduce(_)) {
                return action != Action::Fail;
            }
            self.perform(action);
        }
        false
    }

    /// All that it has built. For LR, the root gets the trees that are on the stack.
    pub fn into_tree(mut self) -> Tree {
        if self.table.method() != Method::Ll1 {
            let stacked_nodes = self.moment.stack.iter().map(|stacked| stacked.node);
            self.tree.nodes[Tree::ROOT].children = stacked_nodes.collect();
        }
        self.tree
    }
}
