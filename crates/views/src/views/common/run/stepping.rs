//! The frames that step through the run which shows that a machine accepts or rejects a word.

use super::moment::{Moment, tallest_stack};
use super::trial::Trial;
use crate::frame::interaction::Interaction;
use crate::frame::{Frame, Pane, Picture, Verdict};
use crate::inputs::action::Action;
use crate::pictures::diagram::Diagram;
use crate::views::interface::Context;
use cflab_core::text::Tone;

/// The run after `done` steps. Each step makes a move, and one more gives the verdict. `first_step`
/// is the step of the view that shows the initial configuration.
pub fn frame(cx: &Context, trial: &Trial, done: usize, first_step: usize) -> Frame {
    let Trial { pda, word, verdict } = trial;
    let moves = &verdict.run.moves;
    let is_over = done > moves.len();
    let made = &moves[..done.min(moves.len())];
    // Of a very long run only the beginning is kept, and the machine has not stopped at its end.
    let has_stopped = is_over && verdict.run.is_whole();
    let moment = Moment {
        is_moving: !has_stopped,
        tallest_stack: Some(tallest_stack(pda, moves)),
        ..Moment::new(pda, word, made)
    };

    let mut machine = moment.machine();
    if has_stopped {
        let tone = if verdict.accepted { Tone::Yes } else { Tone::No };
        machine.diagram.nodes[moment.configuration.state.index()].tone = tone;
    }
    link_labels(&mut machine.diagram, moves, made.len(), first_step);
    let sentence = if is_over {
        pda.verdict_sentence(verdict, word)
    } else {
        pda.last_move_sentence(made, word)
    };
    Frame {
        sentence,
        verdict: Some(Verdict { accepted: verdict.accepted, is_due: is_over }),
        panes: vec![Pane::new(machine.picture(cx.cache)), moment.stack()],
        strip: Some(moment.tape()),
        flights: moment.flights(cx.cache),
        cards: vec![moment.computation(first_step)],
        ..Frame::default()
    }
}

/// Makes a click on an arrow's label go to the next step that makes its move, or if there is none
/// to the first that did. `made` is how many of the run's `moves` are done.
fn link_labels(diagram: &mut Diagram, moves: &[usize], made: usize, first_step: usize) {
    // The moves to come are visited first, and an arrow keeps the first link that it gets.
    for position in (made..moves.len()).chain(0..made) {
        let arrow = &mut diagram.arrows[moves[position]];
        if arrow.interaction.action.is_none() {
            arrow.interaction = Interaction::click(Action::step(first_step + position + 1));
        }
    }
}

/// Makes the pictures of a run unclickable, for a view that has no steps for the links to go to.
pub fn without_links(mut panes: Vec<Pane>) -> Vec<Pane> {
    for pane in &mut panes {
        match &mut pane.picture {
            Picture::Drawing(drawing) => {
                for group in &mut drawing.groups {
                    group.interaction = Interaction::default();
                }
            }
            Picture::Lines(lines) => {
                for part in lines.iter_mut().flat_map(|line| &mut line.parts) {
                    part.interaction = Interaction::default();
                }
            }
            _ => {}
        }
    }
    panes
}
