//! The table of each method, and where its entries come from.

use super::{Analysis, Automaton, Column, Columns, Item, Method, SetKind};
use crate::limit::{Limit, PARSER_ENTRIES};
use crate::say;
use crate::text::Text;

/// What a parser does next. Rules are known by their places, and shown counted from 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Action {
    /// LL: the variable on top is replaced by the body of this rule.
    Predict(usize),
    /// LL: the terminal on top is the next symbol, and both go. It is in no table.
    Match,
    /// The next symbol is pushed, with this state.
    Shift(usize),
    /// The body of this rule is replaced by its head.
    Reduce(usize),
    /// The state after a reduction. It is in the table, and part of that move.
    Goto(usize),
    /// The word is in the language.
    Accept,
    /// It is not. This is in no table.
    Fail,
}

impl Action {
    /// As a table has it: `s4`, `r2`, `7`.
    pub fn code(self) -> String {
        match self {
            Action::Predict(rule) => (rule + 1).to_string(),
            Action::Shift(state) => format!("s{state}"),
            Action::Reduce(rule) => format!("r{}", rule + 1),
            Action::Goto(state) => state.to_string(),
            Action::Accept => "acc".to_owned(),
            Action::Match => "match".to_owned(),
            Action::Fail => "error".to_owned(),
        }
    }

    /// As a verb with its object.
    pub fn show(self, analysis: &Analysis) -> Text {
        match self {
            Action::Predict(rule) => say!("take {}", analysis.show_rule(rule)),
            Action::Reduce(rule) => say!("reduce by {}", analysis.show_rule(rule)),
            Action::Shift(_) => say!("shift"),
            Action::Goto(state) => say!("go to state {}", state),
            Action::Accept => say!("accept"),
            Action::Match => say!("match"),
            Action::Fail => say!("reject"),
        }
    }
}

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

/// A table, with every conflict that it has.
#[derive(Clone, Debug)]
pub struct Table {
    analysis: Analysis,
    method: Method,
    automaton: Option<Automaton>,
    /// Each sorted by column.
    rows: Vec<Vec<Entry>>,
    fills: Vec<Fill>,
    conflicts: Vec<(usize, Column)>,
    entry_count: usize,
}

impl Table {
    /// The new start rule accepts on the end marker, without shifting it.
    pub fn new(analysis: &Analysis, method: Method) -> Result<Table, Limit> {
        let automaton =
            if method == Method::Ll1 { None } else { Some(Automaton::new(analysis, method)?) };
        let rows = vec![
            Vec::new();
            automaton
                .as_ref()
                .map_or(analysis.grammar().variable_count(), Automaton::state_count)
        ];
        let (fills, conflicts) = Default::default();
        let mut table = Table {
            analysis: analysis.clone(),
            method,
            automaton: None,
            rows,
            fills,
            conflicts,
            entry_count: 0,
        };
        match &automaton {
            None => table.fill_by_rules()?,
            Some(automaton) => table.fill_by_states(automaton)?,
        }
        for (number, row) in table.rows.iter_mut().enumerate() {
            row.sort_by_key(|entry| entry.column);
            let cells = row.chunk_by(|own, next| own.column == next.column);
            table
                .conflicts
                .extend(cells.filter(|cell| cell.len() > 1).map(|cell| (number, cell[0].column)));
        }
        Ok(Table { automaton, ..table })
    }

    fn fill(
        &mut self,
        row: usize,
        rule: Option<usize>,
        entries: Vec<(Column, Action)>,
    ) -> Result<(), Limit> {
        self.entry_count += entries.len();
        if !entries.is_empty() {
            let fill = self.fills.len();
            self.fills.push(Fill {
                row,
                rule,
                columns: Columns::of(entries.iter().map(|(column, _)| *column)),
            });
            self.rows[row].extend(entries.into_iter().map(|(column, action)| Entry {
                column,
                action,
                fill,
            }));
        }
        PARSER_ENTRIES.check(self.entry_count)
    }

    fn fill_by_rules(&mut self) -> Result<(), Limit> {
        let analysis = self.analysis.clone();
        for (number, rule) in analysis.grammar().rules.iter().enumerate() {
            let (first, can_vanish) = analysis.rest(Item { rule: number, dot: 0 });
            let follow = analysis.set(SetKind::Follow, rule.head).without(first);
            for column in first.iter().chain(follow.iter().filter(|_| *can_vanish)) {
                self.fill(
                    rule.head.index(),
                    Some(number),
                    vec![(column, Action::Predict(number))],
                )?;
            }
        }
        Ok(())
    }

    fn fill_by_states(&mut self, automaton: &Automaton) -> Result<(), Limit> {
        let analysis = self.analysis.clone();
        for state in 0..automaton.state_count() {
            let transitions = automaton.transitions(state).iter().map(|&(symbol, target)| {
                (
                    analysis.column(symbol),
                    if symbol.is_terminal() { Action::Shift(target) } else { Action::Goto(target) },
                )
            });
            self.fill(state, None, transitions.collect())?;
            for (Item { rule, .. }, ahead) in
                automaton.items(state).into_iter().filter(|own| analysis.next(own.0).is_none())
            {
                let (columns, action) = match self.method {
                    _ if rule == analysis.start_rule() => {
                        (Columns::of([analysis.end()]), Action::Accept)
                    }
                    Method::Lr0 => (Columns::of(0..=analysis.end()), Action::Reduce(rule)),
                    Method::Slr1 => (
                        analysis.set(SetKind::Follow, analysis.rule(rule).head).clone(),
                        Action::Reduce(rule),
                    ),
                    _ => (ahead, Action::Reduce(rule)),
                };
                self.fill(
                    state,
                    Some(rule),
                    columns.iter().map(|column| (column, action)).collect(),
                )?;
            }
        }
        Ok(())
    }

    /// Of its grammar.
    pub fn analysis(&self) -> &Analysis {
        &self.analysis
    }

    /// The method that it is for.
    pub fn method(&self) -> Method {
        self.method
    }

    /// `None` for LL(1).
    pub fn automaton(&self) -> Option<&Automaton> {
        self.automaton.as_ref()
    }

    /// For LL a row for each variable, and for LR one for each state. Each is sorted by column.
    pub fn rows(&self) -> &[Vec<Entry>] {
        &self.rows
    }

    /// Its entries, in the order in which they were written.
    pub fn cell(&self, row: usize, column: Column) -> &[Entry] {
        let row = &self.rows[row];
        &row[row.partition_point(|own| own.column < column)
            ..row.partition_point(|own| own.column <= column)]
    }

    /// The steps that fill it.
    pub fn fills(&self) -> &[Fill] {
        &self.fills
    }

    /// The cells with several entries, each as its row and column.
    pub fn conflicts(&self) -> &[(usize, Column)] {
        &self.conflicts
    }

    /// A variable, or the number of a state.
    pub fn show_row(&self, row: usize) -> Text {
        if self.method == Method::Ll1 {
            self.analysis.show(self.analysis.empty() + 1 + row)
        } else {
            Text::math(&row.to_string())
        }
    }
}
