//! How two languages compare, length by length.

use crate::frame::drawing::{Drawing, Point, Rect, Shape};
use crate::frame::{Line, Pane, Picture};
use crate::pictures::window;
use cflab_core::language::{Difference, Witness, show_names};
use cflab_core::text::{Text, Tone};
use cflab_core::{BigUint, grouped, say};

const MOST_CHIPS: usize = 15;
const CHIP: Point = Point(31.0, 52.0);
const CHIP_FONT: f32 = 20.0;
const MOST_LENGTHS: usize = 5;
/// The words of one line have up to this many symbols together, unless there is just one.
const LINE_LENGTH: usize = 20;

fn has_words(difference: &&Difference) -> bool {
    difference.counts.iter().any(|count| *count > BigUint::ZERO)
}

/// A mark for each length. Of many, only those with words, around the first that differs.
pub fn strip(differences: &[Difference]) -> Picture {
    let listed: Vec<&Difference> = differences
        .iter()
        .filter(|own| differences.len() <= MOST_CHIPS || has_words(own))
        .collect();
    let focus = listed.iter().position(|difference| !difference.agrees()).unwrap_or(0);
    let mut drawing = Drawing::default();
    drawing.add(
        "title",
        Tone::Soft,
        vec![Shape::Label("Length".into(), Point(-CHIP.0 - 20.0, 0.0), CHIP_FONT)],
    );
    let shown = window(listed.len(), focus, MOST_CHIPS);
    for (place, difference) in listed[shown.clone()].iter().enumerate() {
        let (mark, tone) = if difference.agrees() { ("✓", Tone::Yes) } else { ("✗", Tone::No) };
        let (text, centre) = (
            say!("{} {}", difference.length, Text::math(mark)),
            Point(place as f32 * (CHIP.0 + 4.0), 0.0),
        );
        let [own, reference] = difference.counts.each_ref().map(grouped);
        drawing.description +=
            &format!("Length {text}: {own} words of yours, {reference} of the reference. ");
        let shapes = vec![
            Shape::Box("tag".into(), Rect::around(centre, CHIP)),
            Shape::Label(
                say!("{}", difference.length),
                centre - Point(0.0, CHIP.1 / 4.0),
                CHIP_FONT,
            ),
            Shape::Label(Text::math(mark), centre + Point(0.0, CHIP.1 / 4.0), CHIP_FONT),
        ];
        drawing.add(difference.length, tone, shapes);
    }
    if shown.end < listed.len() {
        drawing.add(
            "more",
            Tone::Soft,
            vec![Shape::Label(
                Text::math("…"),
                Point(shown.len() as f32 * (CHIP.0 + 4.0) - 4.0, 0.0),
                CHIP_FONT,
            )],
        );
    }
    // Room for a full row, so that a few marks are no larger than many.
    drawing.bounds = drawing.bounds.widened_to((MOST_CHIPS + 4) as f32 * CHIP.0);
    Picture::Drawing(drawing)
}

/// For a difference that is too long to be explained by a tree or a run.
pub fn far_word(word: &Witness) -> Pane {
    let length = Line::aside(format!(
        "It has {} symbols. They agree on all shorter words.",
        grouped(word.length())
    ));
    Pane::new(Picture::Lines(vec![word.show().toned(Tone::No).into(), length]))
        .titled("The first word that tells them apart")
}

/// For two languages that agree so far.
pub fn common_words(differences: &[Difference]) -> Pane {
    let line = |difference: &Difference| {
        let room =
            (LINE_LENGTH / difference.length.max(1)).clamp(1, difference.common.len().max(1));
        let mut line =
            Line::of(difference.common.iter().take(room).map(|word| show_names(word).into()));
        if difference.counts[0] > room.into() {
            line = line.and(
                Text::from(format!("and {} more", grouped(&difference.counts[0] - room)))
                    .toned(Tone::Soft),
            );
        }
        line
    };
    let mut lines: Vec<Line> =
        differences.iter().filter(has_words).take(MOST_LENGTHS).map(line).collect();
    if lines.is_empty() {
        lines.push(Line::aside("None so far."));
    }
    Pane::new(Picture::Lines(lines)).titled("The first words of both")
}
