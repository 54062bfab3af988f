//! A machine as a tuple, with its transition function δ line by line.

use crate::frame::interaction::{Interaction, Target};
use crate::frame::refusal::Outcome;
use crate::frame::{Frame, Line, Pane, Part, Picture};
use crate::inputs::action::Action;
use crate::pictures::machine::Machine;
use crate::pictures::window;
use crate::views::interface::Context;
use cflab_core::pda::Pda;
use cflab_core::text::{Phase, Text, Tone};

const DELTA_LINES_IN_VIEW: usize = 24;

struct DeltaLine {
    text: Text,
    /// The numbers of the moves that it stands for.
    moves: Vec<usize>,
}

fn delta_of(pda: &Pda) -> Vec<DeltaLine> {
    pda.delta().into_iter().map(|(text, moves)| DeltaLine { text, moves }).collect()
}

/// Step 0 tells the conventions that the machine follows, and each further step explains one line
/// of δ.
pub fn frame(cx: &Context) -> Outcome {
    let pda = cx.pda()?;
    let delta = cx.cache.keep(pda.clone(), |pda| delta_of(pda));
    let phases = vec![Phase::new("δ, line by line", delta.len() as u64)];
    let step = cx.step(&phases);
    let explained = step.checked_sub(1);
    let lit = match cx.target {
        Some(Target::Line(pointed)) if pointed < delta.len() => Some(pointed),
        _ => explained,
    };

    let mut machine = Machine::new(&pda);
    if let Some(lit) = lit {
        for &number in &delta[lit].moves {
            machine.diagram.arrows[number].tone = Tone::Accent;
        }
    }
    let mut lines: Vec<Line> = pda.tuple().into_iter().map(Line::from).collect();
    lines.extend(lines_in_view(&delta, step, lit));
    lines.push(Line::aside("Everywhere else δ is ∅."));

    let sentence = match explained {
        Some(place) => pda.delta_sentence(&delta[place].moves),
        None => pda.convention(),
    };
    let panes = vec![Pane::new(machine.picture(cx.cache)), Pane::new(Picture::Lines(lines))];
    Ok(Frame { step: step as u64, phases, sentence, panes, ..Frame::default() })
}

/// The lines of δ around that of this step, with dots for the others.
fn lines_in_view(delta: &[DeltaLine], step: usize, lit: Option<usize>) -> Vec<Line> {
    let shown = window(delta.len(), step, DELTA_LINES_IN_VIEW);
    let dots = || Line::from(Text::math("⋮"));
    let mut lines = Vec::new();
    if shown.start > 0 {
        lines.push(dots());
    }
    for place in shown.clone() {
        let tone = if lit == Some(place) { Tone::Accent } else { Tone::Plain };
        let text = delta[place].text.clone().toned(tone);
        let interaction = Interaction::click(Action::step(place + 1)).pointing(Target::Line(place));
        let part = Part { interaction, ..Part::from(text) };
        lines.push(Line::of([part]).current_if(step == place + 1));
    }
    if shown.end < delta.len() {
        lines.push(dots());
    }
    lines
}
