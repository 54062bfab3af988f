//! The names of the table's cells and of what they hold. An animation names its start and its end
//! by these.

use crate::frame::key::{Key, Name, Subject};
use cflab_core::cyk::{Cell, Trace};
use cflab_core::grammar::Variable;

pub fn cell_slot_name(cell: Cell) -> String {
    format!("{}-{}", cell.start, cell.end)
}

pub fn letter_slot_name(position: usize) -> String {
    position.to_string()
}

pub fn entry_key(trace: &Trace, variable: Variable, cell: Cell) -> Key {
    let text = trace.grammar().show(variable);
    Subject::Table.key(Name::entry(&cell_slot_name(cell), &text))
}

pub fn letter_key(trace: &Trace, position: usize) -> Key {
    let text = trace.word().show_part(position..position + 1);
    Subject::Table.key(Name::entry(&letter_slot_name(position), &text))
}
