//! The steps of CYK, by number: fill the table, give the verdict, then read a parse tree back out.

use super::{Cell, Table};
use crate::grammar::{CnfGrammar, Grammar, Symbol, Variable};
use crate::limit::Limit;
use crate::text::Phase;
use crate::tree::{NodeId, Tree};
use crate::word::Word;

/// How much of the table one step fills.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Grain {
    /// One way of cutting one cell in two.
    #[default]
    Split,
    /// One cell, with all its splits.
    Cell,
    /// All cells of one length.
    Row,
}

/// What is done in one step. [`Trace::step`] gives it for a number.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Step {
    /// The empty table.
    Begin,
    /// One way of cutting a cell in two is tried.
    Split {
        /// The cell that is being filled.
        cell: Cell,
        /// The position at which its right part begins.
        middle: usize,
    },
    /// A whole cell is filled.
    Cell(Cell),
    /// All cells of this length.
    Row(usize),
    /// The start variable is looked for in the cell of the whole word.
    Verdict,
    /// This many rules of the leftmost derivation are applied.
    Derive(usize),
    /// What does parse of a rejected word.
    Account,
}

/// CYK on one grammar in Chomsky normal form and one word.
#[derive(Clone, Debug)]
pub struct Trace {
    pub(super) grammar: Grammar,
    pub(super) word: Word,
    pub(super) table: Table,
    by_head: Vec<Vec<usize>>,
    tree: Option<Tree>,
    /// The inner nodes of the tree in leftmost order, each with its cell.
    derivation: Vec<(NodeId, Cell)>,
}

impl Trace {
    /// Fills the table and, if the word is in the language, reads a parse tree out of it.
    pub fn of(grammar: CnfGrammar, word: Word) -> Result<Trace, Limit> {
        Trace::new(grammar.into_grammar(), word)
    }

    /// As [`Trace::of`], which is safer: here nothing checks that `grammar` is in Chomsky normal
    /// form, and the verdict can be wrong if it is not.
    pub fn new(grammar: Grammar, word: Word) -> Result<Trace, Limit> {
        let table = Table::fill(&grammar, &word)?;
        let by_head = grammar.rules_by_head();
        let mut trace = Trace { grammar, word, table, by_head, tree: None, derivation: Vec::new() };
        trace.read_tree();
        Ok(trace)
    }

    fn read_tree(&mut self) {
        let mut tree = Tree::new(self.grammar.start);
        let mut pending = vec![(Tree::ROOT, self.grammar.start, self.whole())];
        while let Some((node, variable, cell)) = pending.pop() {
            let Some((rule, middle)) = self.reasons(variable, cell).next() else { return };
            tree.expand(node, rule, &self.grammar.rules[rule]);
            self.derivation.push((node, cell));
            if let [Symbol::Variable(left), Symbol::Variable(right)] =
                self.grammar.rules[rule].body[..]
            {
                let (children, cells) = (&tree.nodes[node].children, cell.split(middle));
                pending.extend([(children[1], right, cells.1), (children[0], left, cells.0)]);
            }
        }
        self.tree = Some(tree);
    }

    /// The grammar whose variables and rule numbers the trace uses.
    pub fn grammar(&self) -> &Grammar {
        &self.grammar
    }

    /// The word whose parts the cells stand for.
    pub fn word(&self) -> &Word {
        &self.word
    }

    /// The finished table. [`Trace::entries_after`] gives it at an earlier step.
    pub fn table(&self) -> &Table {
        &self.table
    }

    /// The cell of the whole word.
    pub fn whole(&self) -> Cell {
        Cell { start: 0, end: self.word.len() }
    }

    /// Whether the word is in the language.
    pub fn accepts(&self) -> bool {
        self.tree.is_some()
    }

    /// The tree that splits each cell as far left as it can.
    pub fn tree(&self) -> Option<&Tree> {
        self.tree.as_ref()
    }

    /// The inner nodes of [`Trace::tree`] in leftmost order, each with its cell. Empty for a
    /// rejected word.
    pub fn derivation(&self) -> &[(NodeId, Cell)] {
        &self.derivation
    }

    fn applies(&self, rule: usize, cell: Cell, middle: usize) -> bool {
        let (before, after) = cell.split(middle);
        match self.grammar.rules[rule].body[..] {
            [] => cell.length() == 0,
            [Symbol::Terminal(terminal)] => {
                cell.length() == 1 && self.word.terminals()[cell.start] == Some(terminal)
            }
            [Symbol::Variable(left), Symbol::Variable(right)] => {
                self.table.has(left, before) && self.table.has(right, after)
            }
            _ => false,
        }
    }

    /// The splits of a cell. One too short to split counts as split at its end.
    fn middles(cell: Cell) -> std::ops::Range<usize> {
        if cell.length() > 1 { cell.middles() } else { cell.end..cell.end + 1 }
    }

    /// Every rule and split that puts `variable` into `cell`, leftmost split first.
    pub fn reasons(
        &self,
        variable: Variable,
        cell: Cell,
    ) -> impl Iterator<Item = (usize, usize)> + '_ {
        let rules = &self.by_head[variable.index()];
        let pairs = Trace::middles(cell)
            .flat_map(move |middle| rules.iter().map(move |&rule| (rule, middle)));
        pairs.filter(move |&(rule, middle)| self.applies(rule, cell, middle))
    }

    /// The rules that apply at one split of a cell; for a cell of length 1, `middle` is its end.
    pub fn matches(&self, cell: Cell, middle: usize) -> Vec<usize> {
        (0..self.grammar.rules.len()).filter(|&rule| self.applies(rule, cell, middle)).collect()
    }

    fn steps_per_cell(grain: Grain, length: usize) -> u64 {
        if grain == Grain::Split { (length as u64 - 1).max(1) } else { 1 }
    }

    fn steps_in_row(&self, grain: Grain, length: usize) -> u64 {
        let cells = (self.word.len() - length + 1) as u64;
        if grain == Grain::Row { 1 } else { cells * Trace::steps_per_cell(grain, length) }
    }

    fn steps_before_row(&self, grain: Grain, length: usize) -> u64 {
        (1..length).map(|shorter| self.steps_in_row(grain, shorter)).sum()
    }

    /// The number of the step [`Step::Verdict`], which follows the last cell.
    pub fn verdict_step(&self, grain: Grain) -> u64 {
        self.steps_before_row(grain, self.word.len() + 1) + 1
    }

    /// The number of the step that completes the parse tree, or that ends the account of a rejected
    /// word.
    pub fn last_step(&self, grain: Grain) -> u64 {
        let after =
            if self.accepts() { self.derivation.len() } else { usize::from(!self.word.is_empty()) };
        self.verdict_step(grain) + after as u64
    }

    /// A phase for each row of the table, and one for all that follows.
    pub fn phases(&self, grain: Grain) -> Vec<Phase> {
        let row = |length: usize| {
            Phase::new(format!("Length {length}"), self.steps_in_row(grain, length))
        };
        let after = self.last_step(grain) - self.verdict_step(grain);
        let end = Phase::new(if self.accepts() { "Parse tree" } else { "Verdict" }, 1 + after);
        (1..=self.word.len()).map(row).chain([end]).collect()
    }

    /// The step with this number; past the end, the last one.
    pub fn step(&self, grain: Grain, number: u64) -> Step {
        let Some(mut rest) = number.min(self.last_step(grain)).checked_sub(1) else {
            return Step::Begin;
        };
        for length in 1..=self.word.len() {
            if let Some(beyond) = rest.checked_sub(self.steps_in_row(grain, length)) {
                rest = beyond;
                continue;
            }
            let per_cell = Trace::steps_per_cell(grain, length);
            let start = (rest / per_cell) as usize;
            let cell = Cell { start, end: start + length };
            return match grain {
                Grain::Row => Step::Row(length),
                Grain::Split if length > 1 => {
                    Step::Split { cell, middle: start + 1 + (rest % per_cell) as usize }
                }
                _ => Step::Cell(cell),
            };
        }
        match rest {
            0 => Step::Verdict,
            applied if self.accepts() => Step::Derive(applied as usize),
            _ => Step::Account,
        }
    }

    /// The number of the step that looks at this split of this cell.
    pub fn step_of(&self, grain: Grain, cell: Cell, middle: usize) -> u64 {
        let per_cell = Trace::steps_per_cell(grain, cell.length());
        let in_cell = (middle.saturating_sub(cell.start + 1) as u64).min(per_cell - 1);
        let in_row = if grain == Grain::Row { 0 } else { cell.start as u64 * per_cell + in_cell };
        self.steps_before_row(grain, cell.length()) + in_row + 1
    }

    /// What stands in `cell` once `step` is done; `None` if its turn has not come.
    pub fn entries_after(&self, step: Step, cell: Cell) -> Option<Vec<Variable>> {
        let place = |cell: Cell| (cell.length(), cell.start);
        let is_reached = match step {
            Step::Begin => false,
            Step::Split { cell: current, .. } | Step::Cell(current) => {
                place(cell) <= place(current)
            }
            Step::Row(length) => cell.length() <= length,
            Step::Verdict | Step::Derive(_) | Step::Account => true,
        };
        let is_found = |&variable: &Variable| match step {
            Step::Split { cell: current, middle } if current == cell => {
                self.reasons(variable, cell).next().is_some_and(|(_, first)| first <= middle)
            }
            _ => true,
        };
        is_reached.then(|| self.table.entries(cell).filter(is_found).collect())
    }
}
