//! Recognition for any grammar, ε-rules and cycles included: CYK's bit rows, on the gates of a
//! [`Circuit`].

use crate::grammar::circuit::{Circuit, Gate, GateId};
use crate::grammar::{Grammar, Symbol};
use crate::limit::{Limit, TABLE_BYTES};
use crate::word::Word;
use std::sync::Arc;

/// A grammar made ready for parsing. Keep it to parse many words; a clone shares its tables.
#[derive(Clone, Debug)]
pub struct Parser {
    pub(super) grammar: Arc<Grammar>,
    pub(super) circuit: Arc<Circuit>,
    /// For each gate, the gates that derive all it derives: sums, and products with a nullable
    /// other factor.
    covers: Arc<[Vec<GateId>]>,
    /// For each gate, the products that begin with it, as (right factor, product).
    begins: Arc<[Vec<(GateId, GateId)>]>,
}

/// For each gate and start position, the ends of the non-empty parts that it derives.
#[derive(Clone, Debug)]
pub(crate) struct Chart {
    gates: usize,
    width: usize,
    /// Where each row is in `bits`. Rows are made when first needed; until then they are the empty
    /// row at 0.
    rows: Vec<u32>,
    bits: Vec<u64>,
}

impl Chart {
    fn row(&self, gate: GateId, start: usize) -> usize {
        self.rows[start * self.gates + gate] as usize
    }

    fn own_row(&mut self, gate: GateId, start: usize) -> usize {
        let row = &mut self.rows[start * self.gates + gate];
        if *row == 0 {
            *row = self.bits.len() as u32;
            self.bits.resize(self.bits.len() + self.width, 0);
        }
        *row as usize
    }

    pub fn has(&self, gate: GateId, start: usize, end: usize) -> bool {
        self.bits[self.row(gate, start) + end / 64] >> (end % 64) & 1 == 1
    }

    /// Sets the bits `ends` in one word of a row, and queues those that are new.
    fn merge(
        &mut self,
        gate: GateId,
        row: usize,
        word: usize,
        ends: u64,
        queue: &mut Vec<(GateId, usize)>,
    ) {
        let mut new = ends & !self.bits[row + word];
        self.bits[row + word] |= new;
        while new != 0 {
            queue.push((gate, word * 64 + new.trailing_zeros() as usize));
            new &= new - 1;
        }
    }
}

impl Parser {
    /// Takes any grammar, with ε-rules, unit rules and cycles.
    pub fn new(grammar: &Grammar) -> Parser {
        let circuit = Circuit::new(grammar);
        let mut covers = vec![Vec::new(); circuit.gates.len()];
        let mut begins = vec![Vec::new(); circuit.gates.len()];
        for (id, gate) in circuit.gates.iter().enumerate() {
            match *gate {
                Gate::Sum(ref bodies) => bodies.iter().for_each(|&(_, body)| covers[body].push(id)),
                Gate::Product(left, right) => {
                    begins[left].push((right, id));
                    covers[left].extend(circuit.is_nullable(right).then_some(id));
                    covers[right].extend(circuit.is_nullable(left).then_some(id));
                }
                Gate::Terminal(_) | Gate::Empty => {}
            }
        }
        Parser {
            grammar: Arc::new(grammar.clone()),
            circuit: Arc::new(circuit),
            covers: covers.into(),
            begins: begins.into(),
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
        Ok(self.derives(&self.fill_chart(word, progress)?, self.circuit.start, 0, word.len()))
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
        let gate = match symbol {
            Symbol::Variable(variable) => variable.index(),
            Symbol::Terminal(terminal) => self.circuit.terminal_gate(terminal),
        };
        let is_reached = |&end: &usize| {
            starts.iter().any(|&start| start <= end && self.derives(chart, gate, start, end))
        };
        (0..=last).filter(is_reached).collect()
    }

    pub(super) fn derives(&self, chart: &Chart, gate: GateId, start: usize, end: usize) -> bool {
        if start == end { self.circuit.is_nullable(gate) } else { chart.has(gate, start, end) }
    }

    pub(crate) fn chart(&self, word: &Word) -> Result<Chart, Limit> {
        self.fill_chart(word, &mut |_| {})
    }

    fn fill_chart(&self, word: &Word, progress: &mut dyn FnMut(usize)) -> Result<Chart, Limit> {
        let (gates, width) = (self.circuit.gates.len(), word.len() / 64 + 1);
        let index_bytes = gates as u64 * (word.len() as u64 + 1) * 4;
        TABLE_BYTES.check_wide(index_bytes * 2)?;
        let mut chart =
            Chart { gates, width, rows: vec![0; gates * (word.len() + 1)], bits: vec![0; width] };
        let mut queue = Vec::new();
        for (start, terminal) in word.terminals().iter().enumerate().rev() {
            TABLE_BYTES.check_wide(index_bytes + chart.bits.capacity() as u64 * 8)?;
            let add =
                |chart: &mut Chart, gate: GateId, end: usize, queue: &mut Vec<(GateId, usize)>| {
                    let row = chart.own_row(gate, start);
                    chart.merge(gate, row, end / 64, 1 << (end % 64), queue);
                };
            if let Some(terminal) = *terminal {
                add(&mut chart, self.circuit.terminal_gate(terminal), start + 1, &mut queue);
            }
            while let Some((gate, end)) = queue.pop() {
                self.covers[gate].iter().for_each(|&cover| add(&mut chart, cover, end, &mut queue));
                for &(right, product) in &self.begins[gate] {
                    let source = chart.row(right, end);
                    if source != 0 {
                        let row = chart.own_row(product, start);
                        (end / 64..width).for_each(|at| {
                            chart.merge(product, row, at, chart.bits[source + at], &mut queue)
                        });
                    }
                }
            }
            progress(word.len() - start);
        }
        Ok(chart)
    }
}
