//! Recognition for any grammar, ε-rules and cycles included: CYK on the gates of a [`Circuit`].
//!
//! A gate stands for a terminal, for ε, for a variable (a sum of its bodies), or for a prefix of a
//! body (a product of a shorter prefix and one more symbol).

use super::chart::{Chart, Finding};
use crate::budget::Budget;
use crate::grammar::circuit::{Circuit, Gate, GateId};
use crate::grammar::{Grammar, Symbol};
use crate::ids::IdVec;
use crate::limit::Limit;
use crate::word::Word;
use std::sync::Arc;

/// A grammar made ready for parsing. Keep it to parse many words; a clone shares its tables.
#[derive(Clone, Debug)]
pub struct Parser {
    pub(super) grammar: Arc<Grammar>,
    pub(super) circuit: Arc<Circuit>,
    /// For each gate, the gates that derive everything it derives: the sums that have it as a body,
    /// and the products in which its partner is nullable.
    covers: Arc<IdVec<GateId, Vec<GateId>>>,
    /// For each gate, the products whose left factor it is.
    continuations: Arc<IdVec<GateId, Vec<Continuation>>>,
}

/// A product, as seen from its left factor.
#[derive(Clone, Copy, Debug)]
struct Continuation {
    product: GateId,
    right_factor: GateId,
}

impl Parser {
    /// Takes any grammar, with ε-rules, unit rules and cycles.
    pub fn new(grammar: &Grammar) -> Parser {
        let circuit = Circuit::new(grammar);
        let mut covers = IdVec::filled(Vec::new(), circuit.gates.len());
        let mut continuations = IdVec::filled(Vec::new(), circuit.gates.len());
        for (id, gate) in circuit.gates.entries() {
            match *gate {
                Gate::Sum(ref summands) => {
                    for summand in summands {
                        covers[summand.body].push(id);
                    }
                }
                Gate::Product(left, right) => {
                    continuations[left].push(Continuation { product: id, right_factor: right });
                    if circuit.is_nullable(right) {
                        covers[left].push(id);
                    }
                    if circuit.is_nullable(left) {
                        covers[right].push(id);
                    }
                }
                Gate::Terminal(_) | Gate::Empty => {}
            }
        }
        Parser {
            grammar: Arc::new(grammar.clone()),
            circuit: Arc::new(circuit),
            covers: Arc::new(covers),
            continuations: Arc::new(continuations),
        }
    }

    /// The grammar whose rule numbers its trees use.
    pub fn grammar(&self) -> &Grammar {
        &self.grammar
    }

    /// Whether the word, which must be over the grammar's terminals, is in the language.
    pub fn accepts(&self, word: &Word) -> Result<bool, Limit> {
        self.accepts_with_progress(word, &mut |_| {})
    }

    /// As [`Parser::accepts`]. `progress` is told how many of the word's symbols are done; later
    /// ones take longer.
    pub fn accepts_with_progress(
        &self,
        word: &Word,
        progress: &mut dyn FnMut(usize),
    ) -> Result<bool, Limit> {
        if word.first_foreign().is_some() {
            return Ok(false);
        }
        let chart = self.fill_chart(word, progress, &mut Budget::default())?;
        Ok(self.derives(&chart, self.circuit.start, 0, word.len()))
    }

    /// As [`Parser::accepts`], with the work counted.
    pub(crate) fn accepts_within(&self, word: &Word, budget: &mut Budget) -> Result<bool, Limit> {
        let chart = self.chart_within(word, budget)?;
        Ok(self.derives(&chart, self.circuit.start, 0, word.len()))
    }

    /// Whether the sentential form `form` derives `word`.
    pub fn form_derives(&self, form: &[Symbol], word: &Word) -> Result<bool, Limit> {
        let chart = self.chart(word)?;
        let mut ends = vec![0];
        for &symbol in form {
            ends = self.ends_after(&chart, symbol, &ends, word.len());
        }
        Ok(ends.contains(&word.len()))
    }

    /// The positions up to `last` that `symbol` can reach from one of `starts`.
    pub(super) fn ends_after(
        &self,
        chart: &Chart,
        symbol: Symbol,
        starts: &[usize],
        last: usize,
    ) -> Vec<usize> {
        let gate = self.circuit.gate_of(symbol);
        let is_reached = |&end: &usize| {
            starts.iter().any(|&start| start <= end && self.derives(chart, gate, start, end))
        };
        (0..=last).filter(is_reached).collect()
    }

    /// Whether the gate derives the part `start..end` of the chart's word. It may be empty.
    pub(super) fn derives(&self, chart: &Chart, gate: GateId, start: usize, end: usize) -> bool {
        if start == end { self.circuit.is_nullable(gate) } else { chart.has(gate, start, end) }
    }

    /// As [`Parser::chart`], with the work counted.
    pub(super) fn chart_within(&self, word: &Word, budget: &mut Budget) -> Result<Chart, Limit> {
        const EMPTY_ROWS_PER_STEP: u64 = 16;
        let row_count = self.circuit.gates.len() as u64 * (word.len() as u64 + 1);
        budget.spend_wide(row_count / EMPTY_ROWS_PER_STEP)?;
        self.fill_chart(word, &mut |_| {}, budget)
    }

    pub(crate) fn chart(&self, word: &Word) -> Result<Chart, Limit> {
        self.fill_chart(word, &mut |_| {}, &mut Budget::default())
    }

    /// Finds all that each gate derives in the word. It takes the start positions from right to
    /// left, so when a left factor is found to end somewhere, all that a right factor derives from
    /// there is known.
    fn fill_chart(
        &self,
        word: &Word,
        progress: &mut dyn FnMut(usize),
        budget: &mut Budget,
    ) -> Result<Chart, Limit> {
        let mut chart = Chart::new(self.circuit.gates.len(), word.len())?;
        // The findings for the current start whose consequences are not drawn yet.
        let mut news = Vec::new();
        for (start, &terminal) in word.terminals().iter().enumerate().rev() {
            chart.check_size()?;
            if let Some(terminal) = terminal {
                chart.add(self.circuit.gate_of(terminal.into()), start, start + 1, &mut news);
            }
            while let Some(Finding { gate, end }) = news.pop() {
                let row_steps = 1 + (word.len() - end) / 256;
                let product_steps = self.continuations[gate].len() * row_steps;
                budget.spend(1 + self.covers[gate].len() + product_steps)?;
                for &cover in &self.covers[gate] {
                    chart.add(cover, start, end, &mut news);
                }
                for &Continuation { product, right_factor } in &self.continuations[gate] {
                    chart.add_product(product, right_factor, start, end, &mut news);
                }
            }
            progress(word.len() - start);
        }
        Ok(chart)
    }
}
