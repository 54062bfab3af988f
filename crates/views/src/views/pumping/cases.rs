//! "All cases": every legal division, grouped as a written proof would group them.

use super::word::Rows;
use crate::frame::drawing::Rect;
use crate::frame::{Card, Emphasis, Frame, Line, Pane, Picture};
use crate::inputs::action::Action;
use crate::pictures::window;
use cflab_core::pumping::{Case, Letters, Round, RoundStep};
use cflab_core::text::{Text, Tone};
use cflab_core::{say, say_in};

const CASES_IN_VIEW: usize = 6;

/// At the case with this number, or without one at the conclusion.
pub fn frame(round: &Round, current: Option<usize>, letters: Letters) -> Frame {
    let cases = round.cases();
    let line = |number: usize| {
        let is_current = current == Some(number);
        let label = Text::from(format!("{}.", number + 1)).toned(if is_current {
            Tone::Accent
        } else {
            Tone::Plain
        });
        let text = say!("{} {}", label, round.case_line(&cases[number]));
        Line::clickable(text, Action::step(RoundStep::MOVES.len() + number)).current_if(is_current)
    };
    let shown = window(cases.len(), current.unwrap_or(cases.len()), CASES_IN_VIEW);
    let title = say!("Cases {} to {} of {}", shown.start + 1, shown.end, cases.len());
    let mut list = Card { is_prose: true, ..Card::new(title, shown.map(line)) };
    list.lines.push(Line::aside(say_in!(
        letters,
        "Where just one of $v$ and $x$ is empty, the other is called $v$."
    )));

    let surviving = cases.iter().position(|case| case.survives_up_to.is_some());
    let (conclusion, drawn) = match current {
        Some(number) => (round.case_conclusion(&cases[number]), number),
        None => (round.conclusion(), surviving.unwrap_or(cases.len() - 1)),
    };
    let panes = round.z().ok().map(|z| {
        let rows = Rows::new(z, Some(cases[drawn].example), letters);
        let times = cases[drawn].example_exponent;
        // The scale must not change from case to case.
        let mut drawing = rows.draw(&[times]);
        drawing.bounds = cases
            .iter()
            .map(|case| room_for(round, case, letters))
            .fold(drawing.bounds, Rect::union);
        Pane::new(Picture::Drawing(drawing))
    });
    Frame {
        sentence: conclusion.sentence(),
        // Above the picture, so that no scrolling hides the one case that decides the game.
        banner: surviving.map(|number| Line { emphasis: Emphasis::Normal, ..line(number) }),
        panes: Vec::from_iter(panes),
        cards: vec![list],
        ..Frame::default()
    }
}

/// A word that is pumped very often is left out: it gets its own scale.
fn room_for(round: &Round, case: &Case, letters: Letters) -> Rect {
    const MOST_PLANNED: usize = 3;
    let times = case.example_exponent.min(MOST_PLANNED);
    round
        .z()
        .map(|z| Rows::new(z, Some(case.example), letters).draw(&[times]).bounds)
        .unwrap_or_default()
}
