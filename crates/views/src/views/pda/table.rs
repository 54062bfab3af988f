//! A machine as a table: a row for each state, and a column for each top of the stack.

use crate::frame::refusal::Refusal;
use crate::frame::{Part, Row, Slot, Table};
use crate::pictures::layout::width;
use cflab_core::pda::{Acceptance, Move, Pda, StackSymbol, State};
use cflab_core::text::{Text, Tone};
use std::rc::Rc;

const MOST_CELLS: usize = 600;
const MOST_MOVES: usize = 600;

/// `a → (q, AZ)`.
fn entry(pda: &Pda, transition: &Move) -> Text {
    let parts = vec![
        pda.show_input(&transition.read),
        pda.show_state(transition.to),
        pda.show_stack(&transition.push),
    ];
    Text::formula("{} → ({}, {})", parts)
}

fn header(pda: &Pda, state: State) -> Text {
    let start = if state == pda.start() { "→ " } else { "" };
    let accepts = if pda.is_accepting(state) && pda.acceptance() == Acceptance::FinalState {
        "* "
    } else {
        ""
    };
    Text::formula("{}{}", vec![Text::math(&format!("{start}{accepts}")), pda.show_state(state)])
}

/// With the move that has the number `current` lit.
pub fn of(pda: &Pda, current: Option<usize>) -> Result<Table, Refusal> {
    let mut tops: Vec<&[StackSymbol]> = Vec::new();
    for transition in pda.moves().iter().take(MOST_MOVES) {
        if !tops.contains(&&transition.pop[..]) {
            tops.push(&transition.pop);
        }
    }
    if pda.moves().len() > MOST_MOVES || tops.len() * pda.state_count() > MOST_CELLS {
        return Err(Refusal::new(format!(
            "A table takes up to {MOST_MOVES} moves and {MOST_CELLS} cells. Show the definition \
             instead."
        )));
    }
    let title = |(column, top): (usize, &&[StackSymbol])| Slot {
        name: format!("top {column}"),
        label: if top.is_empty() { "no pop" } else { "top" }.into(),
        entries: Some(vec![pda.show_stack(top).into()]),
        ..Slot::default()
    };
    let titles = Row {
        header: "state".into(),
        slots: tops.iter().enumerate().map(title).collect(),
        is_word: true,
        ..Row::default()
    };
    let (mut rows, mut fullest) = (vec![Rc::new(titles)], 1);
    for state in pda.states() {
        let slot = |(column, top): (usize, &&[StackSymbol])| {
            let mut slot = Slot { name: format!("{} {column}", state.index()), ..Slot::default() };
            for (number, own) in pda
                .moves()
                .iter()
                .enumerate()
                .filter(|(_, own)| own.from == state && own.pop == *top)
            {
                let tone = if Some(number) == current { Tone::Accent } else { Tone::Plain };
                slot.entries.get_or_insert_default().push(Part::from(entry(pda, own).toned(tone)));
                slot.tone = if tone == Tone::Accent { tone } else { slot.tone };
            }
            fullest = fullest.max(slot.entries.as_ref().map_or(0, Vec::len));
            slot
        };
        let slots = tops.iter().enumerate().map(slot).collect();
        rows.push(Rc::new(Row { header: header(pda, state), slots, ..Row::default() }));
    }
    let widest = pda.moves().iter().map(|own| width(&entry(pda, own))).fold(2.0, f32::max);
    Ok(Table {
        caption: "The moves by state and top of the stack: what is read, the next state, and what \
                  is pushed"
            .to_owned(),
        rows,
        cell_size: (widest + 1.3, 0.7 + 1.15 * fullest as f32),
        ..Table::default()
    })
}
