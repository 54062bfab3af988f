//! "All cases": every legal division, grouped as a written proof would group them.

use super::word::Rows;
use crate::frame::drawing::Drawing;
use crate::frame::{Card, Frame, Line, Pane, Picture};
use crate::inputs::action::Action;
use crate::pictures::window;
use cflab_core::notation::Word;
use cflab_core::pumping::{Case, Letters, Round, RoundStep};
use cflab_core::text::{Text, Tone};
use cflab_core::{say, say_in};

const CASES_IN_VIEW: usize = 6;
/// No room is kept for a higher `i`: a word that is pumped so often gets a scale of its own.
const HIGHEST_PLANNED_EXPONENT: usize = 3;

/// The frame of the case with the number `current`, or of the conclusion if that is `None`. A case
/// survives if no `i` that was tried pumps it out of the language.
pub fn frame(round: &Round, current: Option<usize>, letters: Letters) -> Frame {
    let cases = round.cases();
    let conclusion = match current {
        Some(number) => round.case_conclusion(&cases[number]),
        None => round.conclusion(),
    };
    let surviving = cases.iter().position(|case| case.survives_up_to.is_some());
    let mut panes = Vec::new();
    if let Ok(z) = round.z() {
        let drawn = current.or(surviving).unwrap_or(cases.len() - 1);
        panes.push(Pane::new(Picture::Drawing(draw_example(z, cases, drawn, letters))));
    }
    Frame {
        sentence: conclusion.sentence(),
        // Above the picture, so that no scrolling hides the one case that decides the game.
        banner: surviving.map(|number| case_line(round, number, current)),
        panes,
        cards: vec![list_card(round, current, letters)],
        ..Frame::default()
    }
}

/// A case as a numbered line that links to its step. Those steps follow the moves of the game.
fn case_line(round: &Round, number: usize, current: Option<usize>) -> Line {
    let tone = if current == Some(number) { Tone::Accent } else { Tone::Plain };
    let label = Text::from(format!("{}.", number + 1)).toned(tone);
    let text = say!("{} {}", label, round.case_line(&round.cases()[number]));
    Line::clickable(text, Action::step(RoundStep::MOVES.len() + number))
}

fn list_card(round: &Round, current: Option<usize>, letters: Letters) -> Card {
    let case_count = round.cases().len();
    let shown = window(case_count, current.unwrap_or(case_count), CASES_IN_VIEW);
    let title = say!("Cases {} to {} of {}", shown.start + 1, shown.end, case_count);
    let mut lines = Vec::new();
    for number in shown {
        lines.push(case_line(round, number, current).current_if(current == Some(number)));
    }
    lines.push(Line::aside(say_in!(
        letters,
        "Where just one of $v$ and $x$ is empty, the other is called $v$."
    )));
    Card { is_prose: true, ..Card::new(title, lines) }
}

/// The example of the case with the number `drawn`. It has room for that of any other case, so
/// that the scale does not change from case to case.
fn draw_example(z: &Word, cases: &[Case], drawn: usize, letters: Letters) -> Drawing {
    let pumped =
        |case: &Case, exponent: usize| Rows::new(z, Some(case.example), letters).draw(&[exponent]);
    let mut drawing = pumped(&cases[drawn], cases[drawn].example_exponent);
    for case in cases {
        let planned = pumped(case, case.example_exponent.min(HIGHEST_PLANNED_EXPONENT));
        drawing.bounds = drawing.bounds.union(planned.bounds);
    }
    drawing
}
