//! A table without conflicts, run on a word.

use super::{Action, Column, Columns, Method, Table};
use crate::grammar::Symbol;
use crate::limit::{Limit, TREE_NODES};
use crate::text::Text;
use crate::tree::{Node, NodeId, Order, Tree};
use crate::word::Word;

/// A symbol on the parser's stack.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Stacked {
    /// What it is.
    pub symbol: Symbol,
    /// For LR, the state that is pushed with it.
    pub state: Option<usize>,
    /// Its node in [`Parse::tree`].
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

/// A parser at work. Its nodes are numbered as they are made; for LR, node 0 waits for the root.
#[derive(Clone)]
struct Machine<'a> {
    table: &'a Table,
    moment: Moment,
    tree: Tree,
    /// The lowest that the stack has been since the last shift.
    lowest: usize,
}

impl<'a> Machine<'a> {
    fn new(table: &'a Table) -> Machine<'a> {
        let start = table.analysis().grammar().start;
        let root = (table.method() == Method::Ll1).then_some(Stacked {
            symbol: start.into(),
            state: None,
            node: Tree::ROOT,
        });
        Machine {
            table,
            moment: Moment { stack: Vec::from_iter(root), position: 0 },
            tree: Tree::new(start),
            lowest: 0,
        }
    }

    /// `next` is `None` for a foreign symbol.
    fn action(&self, next: Option<Column>) -> Action {
        let (table, top) = (self.table, self.moment.stack.last());
        let Some(next) = next else { return Action::Fail };
        // Only useless rules can make it reduce for ever. It has then come round to a state again.
        let is_looping = table.method() != Method::Ll1
            && self.moment.stack.len() > self.lowest + table.rows().len() + 1;
        match (self.moment.row(table), top) {
            (Some(row), _) if !is_looping => {
                table.cell(row, next).first().map_or(Action::Fail, |entry| entry.action)
            }
            (None, Some(top)) if table.analysis().column(top.symbol) == next => Action::Match,
            (None, None) if next == table.analysis().end() => Action::Accept,
            _ => Action::Fail,
        }
    }

    fn push(&mut self, node: Node, state: Option<usize>) {
        self.moment.stack.extend(node.symbol.map(|symbol| Stacked {
            symbol,
            state,
            node: self.tree.nodes.len(),
        }));
        self.tree.nodes.push(node);
    }

    fn make(&mut self, action: Action) {
        let (table, stack) = (self.table, &mut self.moment.stack);
        match (action, table.automaton()) {
            (Action::Predict(number), _) => {
                let (rule, node) =
                    (table.analysis().rule(number), stack.pop().map_or(Tree::ROOT, |top| top.node));
                self.tree.expand(node, number, rule);
                let children = rule.body.iter().zip(&self.tree.nodes[node].children).rev();
                stack.extend(children.map(|(&symbol, &node)| Stacked {
                    symbol,
                    state: None,
                    node,
                }));
            }
            (Action::Match, _) => {
                stack.pop();
                self.moment.position += 1;
            }
            (Action::Shift(state), Some(automaton)) => {
                self.push(Node::leaf(automaton.entry(state)), Some(state));
                (self.moment.position, self.lowest) =
                    (self.moment.position + 1, self.moment.stack.len());
            }
            (Action::Reduce(number), Some(automaton)) => {
                let rule = table.analysis().rule(number);
                let mut children: Vec<NodeId> =
                    stack.drain(stack.len() - rule.body.len()..).map(|own| own.node).collect();
                self.lowest = self.lowest.min(stack.len());
                if children.is_empty() {
                    children.push(self.tree.nodes.len());
                    self.tree.nodes.push(Node::leaf(None));
                }
                let state = self
                    .moment
                    .row(table)
                    .and_then(|below| automaton.goto(below, rule.head.into()));
                self.push(
                    Node { symbol: Some(rule.head.into()), rule: Some(number), children },
                    state,
                );
            }
            _ => {}
        }
    }

    /// Whether it would get past this symbol.
    fn takes(mut self, next: Column) -> bool {
        for _ in 0..TREE_NODES.most {
            match self.action(Some(next)) {
                action @ (Action::Predict(_) | Action::Reduce(_)) => self.make(action),
                action => return action != Action::Fail,
            }
        }
        false
    }
}

impl Moment {
    /// The row of the table that says what to do. `None` where LL has no variable on top.
    pub fn row(&self, table: &Table) -> Option<usize> {
        if table.method() == Method::Ll1 {
            Some(self.stack.last()?.symbol.variable()?.index())
        } else {
            Some(self.stack.last().and_then(|top| top.state).unwrap_or(0))
        }
    }
}

/// The moves of a parser on a word. The last is to accept or to fail.
#[derive(Clone, Debug)]
pub struct Parse {
    word: Word,
    end: Column,
    moves: Vec<Action>,
    tree: Tree,
    /// For each node, the move that makes it. The root of LL is there before any.
    births: Vec<Option<usize>>,
    expected: Columns,
    highest_stack: usize,
}

impl Parse {
    /// `None` if the table has a conflict.
    pub fn new(table: &Table, word: &Word) -> Result<Option<Parse>, Limit> {
        if !table.conflicts().is_empty() {
            return Ok(None);
        }
        let (mut machine, end) = (Machine::new(table), table.analysis().end());
        let (moves, expected, highest_stack) = Default::default();
        let mut parse = Parse {
            word: word.clone(),
            end,
            moves,
            tree: machine.tree.clone(),
            births: vec![None],
            expected,
            highest_stack,
        };
        let mut moves_to_last_symbol = 0;
        while !matches!(parse.moves.last(), Some(Action::Accept | Action::Fail)) {
            TREE_NODES.check(machine.tree.nodes.len())?;
            parse.highest_stack = parse.highest_stack.max(machine.moment.stack.len());
            let action = machine.action(parse.next(&machine.moment));
            machine.make(action);
            parse.births.resize(machine.tree.nodes.len(), Some(parse.moves.len()));
            parse.moves.push(action);
            if matches!(action, Action::Match | Action::Shift(_)) {
                moves_to_last_symbol = parse.moves.len();
            }
        }
        if table.method() != Method::Ll1 {
            machine.tree.nodes[Tree::ROOT].children =
                machine.moment.stack.iter().map(|own| own.node).collect();
        }
        parse.tree = machine.tree;
        if !parse.accepts() {
            // The row at which it fails can hold too much or too little: moves were made on the
            // wrong symbol.
            let before = parse.machine(table, moves_to_last_symbol);
            parse.expected = Columns::of((0..=end).filter(|&next| before.clone().takes(next)));
        }
        Ok(Some(parse))
    }

    fn machine<'a>(&self, table: &'a Table, done: usize) -> Machine<'a> {
        let mut machine = Machine::new(table);
        self.moves[..done].iter().for_each(|&action| machine.make(action));
        machine
    }

    /// Once this many moves are made. `table` is the one that it was run with.
    pub fn moment(&self, table: &Table, done: usize) -> Moment {
        self.machine(table, done).moment
    }

    /// The next symbol, or the end marker. `None` for a foreign symbol.
    pub fn next(&self, moment: &Moment) -> Option<Column> {
        self.word
            .terminals()
            .get(moment.position)
            .map_or(Some(self.end), |terminal| terminal.map(|own| own.index()))
    }

    /// The sentential form that a moment stands for: for LL what is read and then the stack, and
    /// for LR the stack and then what is not.
    pub fn form(&self, table: &Table, moment: &Moment) -> Text {
        let grammar = table.analysis().grammar();
        let stack = moment.stack.iter().map(|own| grammar.show(own.symbol));
        let input = |at: usize| self.word.show_part(at..at + 1);
        let symbols: Vec<Text> = if table.method() == Method::Ll1 {
            (0..moment.position).map(input).chain(stack.rev()).collect()
        } else {
            stack.chain((moment.position..self.word.len()).map(input)).collect()
        };
        Text::string(symbols, grammar.is_spaced())
    }

    /// The most symbols that the stack holds.
    pub fn highest_stack(&self) -> usize {
        self.highest_stack
    }

    /// The word that is parsed.
    pub fn word(&self) -> &Word {
        &self.word
    }

    /// In order.
    pub fn moves(&self) -> &[Action] {
        &self.moves
    }

    /// Whether the word is in the language.
    pub fn accepts(&self) -> bool {
        self.moves.last() == Some(&Action::Accept)
    }

    /// What it would have taken where it failed.
    pub fn expected(&self) -> &Columns {
        &self.expected
    }

    /// All that it builds. For LR the root only holds the trees that are on the stack in the end.
    pub fn tree(&self) -> &Tree {
        &self.tree
    }

    /// The move that makes a node of [`Parse::tree`]; `None` for the root.
    pub fn birth(&self, node: NodeId) -> Option<usize> {
        self.births[node]
    }

    /// The tree of an accepted word, numbered in preorder.
    pub fn parse_tree(&self) -> Option<Tree> {
        let mut tree = self.accepts().then(|| self.tree.clone())?;
        if let (None, [top]) = (tree.nodes[Tree::ROOT].rule, &tree.nodes[Tree::ROOT].children[..]) {
            tree.nodes[Tree::ROOT] = tree.nodes[*top].clone();
        }
        Some(tree.in_preorder())
    }
}

/// A decision of a parser: the row and column that it looks at, what it does, and how many symbols
/// it has read.
pub(super) type Decision = (usize, Column, Action, usize);

/// The decisions by which a parser with this table, conflicts and all, would build the tree.
pub(super) fn decisions(table: &Table, tree: &Tree) -> Vec<Decision> {
    let analysis = table.analysis();
    let input: Vec<Column> =
        tree.yielded().into_iter().map(|symbol| analysis.column(symbol)).collect();
    let mut order = tree.walk(
        Tree::ROOT,
        if table.automaton().is_some() { Order::Rightmost } else { Order::Leftmost },
        |_| true,
    );
    if table.automaton().is_some() {
        order.reverse();
    }
    let (mut machine, mut decisions) = (Machine::new(table), Vec::new());
    let mut decide = |choose: &dyn Fn(usize) -> Option<Action>| {
        let (row, position) = (machine.moment.row(table), machine.moment.position);
        let action = choose(row.unwrap_or(0)).unwrap_or(Action::Fail);
        decisions.extend(row.map(|row| {
            (row, input.get(position).copied().unwrap_or(analysis.end()), action, position)
        }));
        machine.make(action);
    };
    for Node { symbol, rule, .. } in order.into_iter().map(|node| &tree.nodes[node]) {
        match (*symbol, *rule, table.automaton()) {
            (None, ..) => {}
            (_, Some(rule), None) => decide(&|_| Some(Action::Predict(rule))),
            (_, Some(rule), Some(_)) => decide(&|_| Some(Action::Reduce(rule))),
            (Some(_), None, None) => decide(&|_| Some(Action::Match)),
            (Some(symbol), None, Some(automaton)) => {
                decide(&|state| automaton.goto(state, symbol).map(Action::Shift))
            }
        }
    }
    decide(&|_| Some(Action::Accept));
    decisions
}
