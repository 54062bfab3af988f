//! The table that a [`Parser`](super::Parser) fills: CYK's bit rows, one for each gate and start.
//!
//! A gate stands for a symbol or a prefix of a body. A product is the gate of a prefix: its left
//! factor is the prefix without the last symbol, and its right factor that symbol. Bit `end` of a
//! row is set if the gate derives the part `start..end` of the word.

use crate::grammar::circuit::GateId;
use crate::ids::Id;
use crate::limit::{Limit, TABLE_BYTES};

/// A row is stored in blocks of this many bits.
const BLOCK_BITS: usize = u64::BITS as usize;

/// Where a row begins among the blocks.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
struct Row(u32);

impl Row {
    /// Most rows never get a bit, and they all share this one.
    const EMPTY: Row = Row(0);

    /// The place of its block with this number.
    fn block(self, number: usize) -> usize {
        self.0 as usize + number
    }
}

/// News from the chart: the gate derives the part from the current start to `end`.
#[derive(Clone, Copy)]
pub(super) struct Finding {
    pub gate: GateId,
    pub end: usize,
}

/// For each gate and start position, the ends of the non-empty parts that it derives.
#[derive(Clone, Debug)]
pub(crate) struct Chart {
    gate_count: usize,
    blocks_per_row: usize,
    /// The [`Row`]s by start position, and within that by gate. They are bare numbers here, as a
    /// list of zeros takes no memory until it is written to.
    rows: Vec<u32>,
    blocks: Vec<u64>,
}

impl Chart {
    /// A chart in which no gate derives anything.
    pub(super) fn new(gate_count: usize, word_length: usize) -> Result<Chart, Limit> {
        let row_count = gate_count as u64 * (word_length as u64 + 1);
        // The list of rows may take half the room. The rest is for their bits.
        TABLE_BYTES.check_wide(row_count * size_of::<Row>() as u64 * 2)?;
        let blocks_per_row = word_length / BLOCK_BITS + 1;
        Ok(Chart {
            gate_count,
            blocks_per_row,
            rows: vec![Row::EMPTY.0; row_count as usize],
            // The blocks of the shared empty row.
            blocks: vec![0; blocks_per_row],
        })
    }

    /// Fails if it has grown too large.
    pub(super) fn check_size(&self) -> Result<(), Limit> {
        let row_bytes = self.rows.len() as u64 * size_of::<Row>() as u64;
        let block_bytes = self.blocks.capacity() as u64 * size_of::<u64>() as u64;
        TABLE_BYTES.check_wide(row_bytes + block_bytes)
    }

    /// Whether the gate derives the part `start..end`, which must not be empty.
    pub fn has(&self, gate: GateId, start: usize, end: usize) -> bool {
        let block = self.blocks[self.row(gate, start).block(end / BLOCK_BITS)];
        block & (1 << (end % BLOCK_BITS)) != 0
    }

    /// Notes that the gate derives `start..end`, and adds that to `news` if it is new.
    pub(super) fn add(&mut self, gate: GateId, start: usize, end: usize, news: &mut Vec<Finding>) {
        let row = self.writable_row(gate, start);
        self.merge(gate, row, end / BLOCK_BITS, 1 << (end % BLOCK_BITS), news);
    }

    /// Given that a product's left factor derives `start..middle`, notes that the product gets from
    /// `start` to wherever its right factor gets from `middle`. What is new is added to `news`.
    pub(super) fn add_product(
        &mut self,
        product: GateId,
        right_factor: GateId,
        start: usize,
        middle: usize,
        news: &mut Vec<Finding>,
    ) {
        let source = self.row(right_factor, middle);
        if source == Row::EMPTY {
            return;
        }
        let target = self.writable_row(product, start);
        // No part ends before it starts, so the earlier blocks are empty.
        for number in middle / BLOCK_BITS..self.blocks_per_row {
            let ends = self.blocks[source.block(number)];
            self.merge(product, target, number, ends, news);
        }
    }

    fn row(&self, gate: GateId, start: usize) -> Row {
        Row(self.rows[start * self.gate_count + gate.index()])
    }

    /// As [`Chart::row`], but a row that is still the shared empty one first gets blocks of its
    /// own.
    fn writable_row(&mut self, gate: GateId, start: usize) -> Row {
        let row = &mut self.rows[start * self.gate_count + gate.index()];
        if Row(*row) == Row::EMPTY {
            *row = self.blocks.len() as u32;
            self.blocks.resize(self.blocks.len() + self.blocks_per_row, 0);
        }
        Row(*row)
    }

    /// Sets the bits `ends` in one block of the gate's row, and adds the new ones to `news`.
    fn merge(&mut self, gate: GateId, row: Row, number: usize, ends: u64, news: &mut Vec<Finding>) {
        let block = &mut self.blocks[row.block(number)];
        let mut new_ends = ends & !*block;
        *block |= new_ends;
        while new_ends != 0 {
            let lowest_bit = new_ends.trailing_zeros() as usize;
            news.push(Finding { gate, end: number * BLOCK_BITS + lowest_bit });
            // This clears the lowest bit.
            new_ends &= new_ends - 1;
        }
    }
}
