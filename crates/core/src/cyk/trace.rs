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
    rules_by_head: Vec<Vec<usize>>,
    tree: Option<Tree>,
    /// The inner nodes of the tree in leftmost order, each with its cell.
    derivation: Vec<(NodeId, Cell)>,
}

impl Trace {
    /// Fills the table and, if the word is in the language, reads a parse tree out of it.
    pub fn of(grammar: CnfGrammar, word: Word) -> Result<Trace, Limit> {
        Trace::build(grammar.into_grammar(), word)
    }

    /// As [`Trace::of`], which is safer: here nothing checks that `grammar` is in Chomsky normal
    /// form, and the verdict can be wrong if it is not.
    #[deprecated = "it does not check the normal form: use `Trace::of`"]
    pub fn new(grammar: Grammar, word: Word) -> Result<Trace, Limit> {
        Trace::build(grammar, word)
    }

    fn build(grammar: Grammar, word: Word) -> Result<Trace, Limit> {
        let table = Table::fill(&grammar, &word)?;
        let rules_by_head = grammar.rules_by_head();
        let mut trace =
            Trace { grammar, word, table, rules_by_head, tree: None, derivation: Vec::new() };
        trace.read_tree();
        Ok(trace)
    }

    /// Reads a parse tree out of the table, from the top down, if the word has one.
    fn read_tree(&mut self) {
        let mut tree = Tree::new(self.grammar.start);
        let mut pending = vec![(Tree::ROOT, self.grammar.start, self.whole())];
        while let Some((node, variable, cell)) = pending.pop() {
            // Only the root can lack a reason: every other variable was found in its cell.
            let Some((number, middle)) = self.reasons(variable, cell).next() else { return };
            let rule = &self.grammar.rules[number];
            tree.expand(node, number, rule);
            self.derivation.push((node, cell));
            if let [Symbol::Variable(left), Symbol::Variable(right)] = rule.body[..]
                && let [left_node, right_node] = tree.nodes[node].children[..]
            {
                let (left_cell, right_cell) = cell.split(middle);
                // The left child is pushed last, so that it is expanded first.
                pending.push((right_node, right, right_cell));
                pending.push((left_node, left, left_cell));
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

    /// Whether the body of this rule derives the cell's part of the word, split at `middle`.
    fn applies(&self, rule: usize, cell: Cell, middle: usize) -> bool {
        let (left_cell, right_cell) = cell.split(middle);
        match self.grammar.rules[rule].body[..] {
            [] => cell.length() == 0,
            [Symbol::Terminal(terminal)] => {
                cell.length() == 1 && self.word.terminals()[cell.start] == Some(terminal)
            }
            [Symbol::Variable(left), Symbol::Variable(right)] => {
                self.table.has(left, left_cell) && self.table.has(right, right_cell)
            }
            _ => false,
        }
    }

    /// Every rule and split that puts `variable` into `cell`, as the rule's number and the position
    /// of the split, leftmost split first. A cell that is too short to split counts as split at its
    /// end.
    pub fn reasons(
        &self,
        variable: Variable,
        cell: Cell,
    ) -> impl Iterator<Item = (usize, usize)> + '_ {
        let rules = &self.rules_by_head[variable.index()];
        let middles = if cell.length() > 1 { cell.middles() } else { cell.end..cell.end + 1 };
        let candidates =
            middles.flat_map(move |middle| rules.iter().map(move |&rule| (rule, middle)));
        candidates.filter(move |&(rule, middle)| self.applies(rule, cell, middle))
    }

    /// The rules that apply at one split of a cell; for a cell of length 1, `middle` is its end.
    pub fn matches(&self, cell: Cell, middle: usize) -> Vec<usize> {
        (0..self.grammar.rules.len()).filter(|&rule| self.applies(rule, cell, middle)).collect()
    }

    /// One for each split if the steps go split by split, and else one.
    fn steps_per_cell(grain: Grain, length: usize) -> u64 {
        if grain == Grain::Split && length > 1 { length as u64 - 1 } else { 1 }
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
        self.verdict_step(grain) + self.steps_after_verdict()
    }

    fn steps_after_verdict(&self) -> u64 {
        if self.accepts() {
            self.derivation.len() as u64
        } else if self.word.is_empty() {
            // The empty word has no parts to give an account of.
            0
        } else {
            1
        }
    }

    /// A phase for each row of the table, and one for all that follows.
    #[doc(hidden)]
    pub fn phases(&self, grain: Grain) -> Vec<Phase> {
        let mut phases = Vec::new();
        for length in 1..=self.word.len() {
            phases.push(Phase::new(format!("Length {length}"), self.steps_in_row(grain, length)));
        }
        let last_name = if self.accepts() { "Parse tree" } else { "Verdict" };
        phases.push(Phase::new(last_name, 1 + self.steps_after_verdict()));
        phases
    }

    /// The step with this number; past the end, the last one.
    pub fn step(&self, grain: Grain, number: u64) -> Step {
        if number == 0 {
            return Step::Begin;
        }
        let mut steps_to_skip = number.min(self.last_step(grain)) - 1;
        for length in 1..=self.word.len() {
            let steps_in_row = self.steps_in_row(grain, length);
            if steps_to_skip < steps_in_row {
                return Trace::step_in_row(grain, length, steps_to_skip);
            }
            steps_to_skip -= steps_in_row;
        }
        match steps_to_skip {
            0 => Step::Verdict,
            applied if self.accepts() => Step::Derive(applied as usize),
            _ => Step::Account,
        }
    }

    /// The step at this place, counted from 0, among those that fill the cells of one length.
    fn step_in_row(grain: Grain, length: usize, place: u64) -> Step {
        let steps_per_cell = Trace::steps_per_cell(grain, length);
        let start = (place / steps_per_cell) as usize;
        let earlier_splits = (place % steps_per_cell) as usize;
        let cell = Cell { start, end: start + length };
        match grain {
            Grain::Row => Step::Row(length),
            Grain::Split if length > 1 => Step::Split { cell, middle: start + 1 + earlier_splits },
            _ => Step::Cell(cell),
        }
    }

    /// The number of the step that looks at this split of this cell.
    #[doc(hidden)]
    pub fn step_of(&self, grain: Grain, cell: Cell, middle: usize) -> u64 {
        let first_of_row = self.steps_before_row(grain, cell.length()) + 1;
        if grain == Grain::Row {
            return first_of_row;
        }
        let steps_per_cell = Trace::steps_per_cell(grain, cell.length());
        let first_of_cell = first_of_row + cell.start as u64 * steps_per_cell;
        let earlier_splits = middle.saturating_sub(cell.start + 1) as u64;
        first_of_cell + earlier_splits.min(steps_per_cell - 1)
    }

    /// What stands in `cell` once `step` is done; `None` if its turn has not come.
    pub fn entries_after(&self, step: Step, cell: Cell) -> Option<Vec<Variable>> {
        if !is_begun(cell, step) {
            return None;
        }
        let mut entries: Vec<Variable> = self.table.entries(cell).collect();
        // The cell that is being filled holds only what its splits so far have given.
        if let Step::Split { cell: current, middle } = step
            && current == cell
        {
            entries.retain(|&variable| {
                let first_reason = self.reasons(variable, cell).next();
                first_reason.is_some_and(|(_, first_middle)| first_middle <= middle)
            });
        }
        Some(entries)
    }
}

/// Whether `step` or an earlier one works on `cell`. Cells are filled by length, and then from left
/// to right.
fn is_begun(cell: Cell, step: Step) -> bool {
    match step {
        Step::Begin => false,
        Step::Split { cell: current, .. } | Step::Cell(current) => {
            (cell.length(), cell.start) <= (current.length(), current.start)
        }
        Step::Row(length) => cell.length() <= length,
        Step::Verdict | Step::Derive(_) | Step::Account => true,
    }
}
