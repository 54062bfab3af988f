//! A machine as a table: a row for each state, and a column for each top of the stack.

use crate::frame::refusal::Refusal;
use crate::frame::{Part, Row, Slot, Table};
use crate::pictures::layout::width;
use cflab_core::pda::{Acceptance, Move, Pda, StackSymbol, State};
use cflab_core::text::{Text, Tone};
use std::rc::Rc;

const MOST_CELLS: usize = 600;
const MOST_MOVES: usize = 600;
// The measures of a cell, in ems.
const NARROWEST_ENTRY: f32 = 2.0;
const ENTRY_HEIGHT: f32 = 1.15;
const SIDE_PADDING: f32 = 1.3;
const VERTICAL_PADDING: f32 = 0.7;

/// The table of all moves, with move number `current_move` lit.
pub fn of(pda: &Pda, current_move: Option<usize>) -> Result<Table, Refusal> {
    if pda.moves().len() > MOST_MOVES {
        return Err(too_large());
    }
    let tops = stack_tops(pda);
    if tops.len() * pda.state_count() > MOST_CELLS {
        return Err(too_large());
    }
    let mut rows = vec![Rc::new(title_row(pda, &tops))];
    for state in pda.states() {
        let mut slots = Vec::new();
        for (column, top) in tops.iter().enumerate() {
            let name = format!("{} {column}", state.index());
            slots.push(Slot { name, ..cell(pda, state, top, current_move) });
        }
        rows.push(Rc::new(Row { header: header(pda, state), slots, ..Row::default() }));
    }
    Ok(Table {
        caption: "The moves by state and top of the stack: what is read, the next state, and what \
                  is pushed"
            .to_owned(),
        cell_size: (cell_width(pda), cell_height(&rows)),
        rows,
        ..Table::default()
    })
}

fn too_large() -> Refusal {
    Refusal::new(format!(
        "A table takes up to {MOST_MOVES} moves and {MOST_CELLS} cells. Show the definition \
         instead."
    ))
}

/// What the moves pop, each once, in the order of the moves.
fn stack_tops(pda: &Pda) -> Vec<&[StackSymbol]> {
    let mut tops = Vec::new();
    for transition in pda.moves() {
        let top = transition.pop.as_slice();
        if !tops.contains(&top) {
            tops.push(top);
        }
    }
    tops
}

fn title_row(pda: &Pda, tops: &[&[StackSymbol]]) -> Row {
    let mut slots = Vec::new();
    for (column, top) in tops.iter().enumerate() {
        let label = if top.is_empty() { "no pop" } else { "top" };
        slots.push(Slot {
            name: format!("top {column}"),
            label: label.into(),
            entries: Some(vec![pda.show_stack(top).into()]),
            ..Slot::default()
        });
    }
    Row { header: "state".into(), slots, is_heading: true, ..Row::default() }
}

/// The state, with an arrow if it is the start and a star if it accepts.
fn header(pda: &Pda, state: State) -> Text {
    let is_final = pda.is_accepting(state) && pda.acceptance() == Acceptance::FinalState;
    let arrow = if state == pda.start() { "→ " } else { "" };
    let star = if is_final { "* " } else { "" };
    Text::formula("{}{}", vec![Text::math(&format!("{arrow}{star}")), pda.show_state(state)])
}

/// The moves that leave `state` and pop `top`.
fn cell(pda: &Pda, state: State, top: &[StackSymbol], current_move: Option<usize>) -> Slot {
    let mut slot = Slot::default();
    for (number, transition) in pda.moves().iter().enumerate() {
        if transition.from != state || transition.pop != top {
            continue;
        }
        let is_current = Some(number) == current_move;
        let tone = if is_current { Tone::Accent } else { Tone::Plain };
        slot.entries.get_or_insert_default().push(Part::from(entry(pda, transition).toned(tone)));
        if is_current {
            slot.tone = Tone::Accent;
        }
    }
    slot
}

/// A move as `a → (q, AZ)`: what it reads, its next state and what it pushes.
fn entry(pda: &Pda, transition: &Move) -> Text {
    let parts = vec![
        pda.show_input(&transition.read),
        pda.show_state(transition.to),
        pda.show_stack(&transition.push),
    ];
    Text::formula("{} → ({}, {})", parts)
}

fn cell_width(pda: &Pda) -> f32 {
    let widths = pda.moves().iter().map(|transition| width(&entry(pda, transition)));
    widths.fold(NARROWEST_ENTRY, f32::max) + SIDE_PADDING
}

fn cell_height(rows: &[Rc<Row>]) -> f32 {
    let slots = rows.iter().flat_map(|row| &row.slots);
    let most_entries = slots.filter_map(|slot| slot.entries.as_ref()).map(Vec::len).max();
    VERTICAL_PADDING + ENTRY_HEIGHT * most_entries.unwrap_or(1) as f32
}
