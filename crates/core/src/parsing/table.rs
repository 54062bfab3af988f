//! The table of each method, and where its entries come from.

use super::{Action, Analysis, Automaton, Column, Columns, Item, Method, SetKind};
use crate::budget::Budget;
use crate::grammar::Variable;
use crate::limit::{Limit, PARSER_ENTRIES};
use crate::text::Text;

/// One action in one cell.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Entry {
    /// See [`Analysis::column`].
    pub column: Column,
    /// What the parser does there.
    pub action: Action,
    /// The place of the [`Fill`] that wrote it.
    pub fill: usize,
}

/// One step of filling a table. All its entries are in one row.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Fill {
    /// For LL the number of a variable, and for LR a state.
    pub row: usize,
    /// The rule that is predicted or reduced. Without one, these are the transitions of a state.
    pub rule: Option<usize>,
    /// Where it writes.
    pub columns: Columns,
}

/// An LL or LR parsing table, with every conflict that it has.
#[derive(Clone, Debug)]
pub struct Table {
    analysis: Analysis,
    method: Method,
    automaton: Option<Automaton>,
    /// The entries of each row, sorted by column.
    rows: Vec<Vec<Entry>>,
    fills: Vec<Fill>,
    conflicts: Vec<(usize, Column)>,
    entry_count: usize,
}

impl Table {
    /// Builds the method's table, conflicts and all. An LR table accepts on the end marker, without
    /// shifting it.
    pub fn new(analysis: &Analysis, method: Method) -> Result<Table, Limit> {
        Table::within(analysis, method, &mut Budget::default())
    }

    /// As [`Table::new`], with the work on the states counted.
    pub(super) fn within(
        analysis: &Analysis,
        method: Method,
        budget: &mut Budget,
    ) -> Result<Table, Limit> {
        let automaton = if method == Method::Ll1 {
            None
        } else {
            Some(Automaton::new(analysis, method, budget)?)
        };
        let row_count = match &automaton {
            None => analysis.grammar().variable_count(),
            Some(automaton) => automaton.state_count(),
        };
        let mut table = Table {
            analysis: analysis.clone(),
            method,
            automaton: None,
            rows: vec![Vec::new(); row_count],
            fills: Vec::new(),
            conflicts: Vec::new(),
            entry_count: 0,
        };
        match &automaton {
            None => table.fill_predictions(analysis)?,
            Some(automaton) => {
                for state in 0..automaton.state_count() {
                    table.fill_transitions(automaton, state)?;
                    table.fill_reductions(automaton, state)?;
                }
            }
        }
        table.automaton = automaton;
        table.sort_and_find_conflicts();
        Ok(table)
    }

    /// Writes entries into one row, as one step. Without entries there is no step.
    fn fill(
        &mut self,
        row: usize,
        rule: Option<usize>,
        entries: Vec<(Column, Action)>,
    ) -> Result<(), Limit> {
        if entries.is_empty() {
            return Ok(());
        }
        self.entry_count += entries.len();
        let fill = self.fills.len();
        let mut columns = Columns::default();
        for (column, action) in entries {
            columns.insert(column);
            self.rows[row].push(Entry { column, action, fill });
        }
        self.fills.push(Fill { row, rule, columns });
        PARSER_ENTRIES.check(self.entry_count)
    }

    /// LL: a rule is predicted on what its body can begin with, and if that can vanish, on what can
    /// follow its head.
    fn fill_predictions(&mut self, analysis: &Analysis) -> Result<(), Limit> {
        for (number, rule) in analysis.grammar().rules.iter().enumerate() {
            let body = analysis.first_after_dot(Item::start_of(number));
            let mut columns: Vec<Column> = body.terminals.iter().collect();
            if body.can_vanish {
                let follow = analysis.set(SetKind::Follow, rule.head);
                columns.extend(follow.without(&body.terminals).iter());
            }
            for column in columns {
                let entry = (column, Action::Predict(number));
                self.fill(rule.head.index(), Some(number), vec![entry])?;
            }
        }
        Ok(())
    }

    /// LR: a transition on a terminal is a shift, and one on a variable a goto.
    fn fill_transitions(&mut self, automaton: &Automaton, state: usize) -> Result<(), Limit> {
        let mut entries = Vec::new();
        for &(symbol, target) in automaton.transitions(state) {
            let action =
                if symbol.is_terminal() { Action::Shift(target) } else { Action::Goto(target) };
            entries.push((self.analysis.column(symbol), action));
        }
        self.fill(state, None, entries)
    }

    /// LR: a complete item is reduced, or if it is of the new start rule, accepted.
    fn fill_reductions(&mut self, automaton: &Automaton, state: usize) -> Result<(), Limit> {
        for (item, lookaheads) in automaton.items(state) {
            let is_complete = self.analysis.next(item).is_none();
            if !is_complete {
                continue;
            }
            let entries = if item.rule == self.analysis.start_rule() {
                vec![(self.analysis.end(), Action::Accept)]
            } else {
                let columns = self.reduction_columns(item.rule, lookaheads);
                columns.iter().map(|column| (column, Action::Reduce(item.rule))).collect()
            };
            self.fill(state, Some(item.rule), entries)?;
        }
        Ok(())
    }

    /// Where the method reduces by a rule whose complete item has these lookaheads.
    fn reduction_columns(&self, rule: usize, lookaheads: Columns) -> Columns {
        let analysis = &self.analysis;
        match self.method {
            Method::Lr0 => Columns::of(0..=analysis.end()),
            Method::Slr1 => analysis.set(SetKind::Follow, analysis.rule(rule).head).clone(),
            _ => lookaheads,
        }
    }

    fn sort_and_find_conflicts(&mut self) {
        for (row, entries) in self.rows.iter_mut().enumerate() {
            // The sort is stable, so a cell keeps its entries in the order of their writing.
            entries.sort_by_key(|entry| entry.column);
            for cell in entries.chunk_by(|entry, next| entry.column == next.column) {
                if cell.len() > 1 {
                    self.conflicts.push((row, cell[0].column));
                }
            }
        }
    }

    /// The analysis of its grammar.
    pub fn analysis(&self) -> &Analysis {
        &self.analysis
    }

    /// The method that it is for.
    pub fn method(&self) -> Method {
        self.method
    }

    /// The automaton whose states are its rows; `None` for LL(1).
    pub fn automaton(&self) -> Option<&Automaton> {
        self.automaton.as_ref()
    }

    /// For LL a row for each variable, and for LR one for each state. Each is sorted by column.
    pub fn rows(&self) -> &[Vec<Entry>] {
        &self.rows
    }

    /// The entries of one cell, in the order in which they were written.
    pub fn cell(&self, row: usize, column: Column) -> &[Entry] {
        let entries = &self.rows[row];
        let start = entries.partition_point(|entry| entry.column < column);
        let end = entries.partition_point(|entry| entry.column <= column);
        &entries[start..end]
    }

    /// The steps that fill it.
    pub fn fills(&self) -> &[Fill] {
        &self.fills
    }

    /// The cells with several entries, each as its row and column.
    pub fn conflicts(&self) -> &[(usize, Column)] {
        &self.conflicts
    }

    /// The heading of a row: a variable for LL, and the number of a state for LR.
    #[doc(hidden)]
    pub fn show_row(&self, row: usize) -> Text {
        if self.method == Method::Ll1 {
            self.analysis.grammar().show(Variable(row as u32))
        } else {
            Text::math(&row.to_string())
        }
    }
}
