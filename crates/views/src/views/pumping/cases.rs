//! "All cases": every legal division, grouped as a written proof would group them.

use super::word::add_row;
use crate::action::Action;
use crate::drawing::Drawing;
use crate::frame::{Frame, Line, Pane, Picture};
use crate::pictures::window;
use cflab_core::pumping::{Round, RoundStep};
use cflab_core::say;
use cflab_core::text::{Text, Tone};

const CASES_IN_VIEW: usize = 14;

/// At the case with this number, or without one at the conclusion.
pub fn frame(round: &Round, current: Option<usize>) -> Frame {
    let cases = round.cases();
    let mut lines = Vec::new();
    let shown = window(cases.len(), current.unwrap_or(cases.len()), CASES_IN_VIEW);
    for number in shown.clone() {
        let is_current = current == Some(number);
        let label = Text::from(format!("{}.", number + 1)).toned(if is_current { Tone::Accent } else { Tone::Plain });
        let text = say!("{} {}", label, round.case_line(&cases[number]));
        lines.push(Line::clickable(text, Action::step(RoundStep::MOVES.len() + number)).current_if(is_current));
    }
    if shown.len() < cases.len() {
        lines.push(Line::aside(say!("Cases {} to {} of {}.", shown.start + 1, shown.end, cases.len())));
    }
    lines.push(Line::aside("Where just one of v and x is empty, the other is called v."));

    let (conclusion, shown_case) = match current {
        Some(number) => (round.case_conclusion(&cases[number]), Some(&cases[number])),
        None => (round.conclusion(), round.surviving_case()),
    };
    let mut strip = Drawing::default();
    if let Ok(z) = round.z() {
        add_row(&mut strip, z, shown_case.map(|case| case.example), 1, 0.0);
    }
    Frame {
        sentence: conclusion.sentence(),
        panes: vec![Pane::new(Picture::Lines(lines))],
        strip: Some(Picture::Drawing(strip)),
        ..Frame::default()
    }
}
