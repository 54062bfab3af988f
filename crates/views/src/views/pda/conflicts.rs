//! Whether a machine is deterministic, and each pair of its moves that compete.

use crate::frame::interaction::Interaction;
use crate::frame::refusal::Outcome;
use crate::frame::{Card, Frame, Line, Pane};
use crate::inputs::action::Action;
use crate::pictures::machine::Machine;
use crate::pictures::window;
use crate::views::interface::Context;
use cflab_core::pda::{Conflict, Move, Pda, State};
use cflab_core::say;
use cflab_core::standing::Conclusion;
use cflab_core::text::{Phase, Tone};

const MOST_CONFLICTS: usize = 10_000;
const CONFLICTS_IN_VIEW: usize = 30;

struct Findings {
    conflicts: Vec<Conflict>,
    determinism: Conclusion,
}

/// Step 0 gives the verdict, and each further step shows one conflict.
pub fn frame(cx: &Context) -> Outcome {
    let pda = cx.pda()?;
    let findings = cx.cache.keep(pda.clone(), |pda| Findings {
        conflicts: pda.conflicts().take(MOST_CONFLICTS).collect(),
        determinism: pda.determinism(MOST_CONFLICTS),
    });
    let conflicts = &findings.conflicts;
    let states = conflicts.iter().map(|&conflict| state_of(&pda, conflict));
    let phases = Phase::runs(states.map(|state| pda.state_name(state)));
    let step = cx.step(&phases);
    let current = step.checked_sub(1).map(|place| conflicts[place]);
    let sentence = match current {
        Some(conflict) => pda.conflict_sentence(conflict),
        None => findings.determinism.sentence(),
    };
    Ok(Frame {
        step: step as u64,
        phases,
        sentence,
        panes: vec![Pane::new(marked_machine(&pda, conflicts, current).picture(cx.cache))],
        cards: vec![list_card(&pda, conflicts, step)],
        ..Frame::default()
    })
}

fn moves_of(pda: &Pda, conflict: Conflict) -> [&Move; 2] {
    conflict.moves.map(|number| &pda.moves()[number])
}

/// The state that both moves leave.
fn state_of(pda: &Pda, conflict: Conflict) -> State {
    let [first, _] = moves_of(pda, conflict);
    first.from
}

/// The diagram with the two moves of the `current` conflict in colour. Without a current one, all
/// moves that compete are marked.
fn marked_machine<'a>(
    pda: &'a Pda,
    conflicts: &[Conflict],
    current: Option<Conflict>,
) -> Machine<'a> {
    let mut machine = Machine::new(pda);
    let arrows = &mut machine.diagram.arrows;
    // Backwards, so that a click on a move leads to the first of its conflicts.
    for (place, conflict) in conflicts.iter().enumerate().rev() {
        for number in conflict.moves {
            arrows[number].interaction = Interaction::click(Action::step(place + 1));
            if current.is_none() {
                arrows[number].tone = Tone::No;
            }
        }
    }
    if let Some(conflict) = current {
        let [first, second] = conflict.moves;
        arrows[first].tone = Tone::Left;
        arrows[second].tone = Tone::Right;
    }
    machine
}

fn list_card(pda: &Pda, conflicts: &[Conflict], step: usize) -> Card {
    let mut lines = Vec::new();
    for place in window(conflicts.len(), step, CONFLICTS_IN_VIEW) {
        let [first, second] = moves_of(pda, conflicts[place]);
        let state = pda.show_state(first.from);
        let text = say!("{}: {} and {}", state, pda.show_label(first), pda.show_label(second));
        lines.push(Line::clickable(text, Action::step(place + 1)).current_if(step == place + 1));
    }
    if lines.is_empty() {
        lines.push(Line::aside("None."));
    }
    Card::new("Conflicts", lines)
}
