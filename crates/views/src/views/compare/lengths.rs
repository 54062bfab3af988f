//! How two languages compare, length by length.

use crate::frame::drawing::{Drawing, Point, Rect, Shape};
use crate::frame::{Line, Pane, Picture};
use crate::pictures::window;
use cflab_core::language::{Difference, Witness, show_names};
use cflab_core::text::{Text, Tone};
use cflab_core::{BigUint, grouped, say};

const MOST_CHIPS: usize = 15;
/// In pixels.
const CHIP_WIDTH: f32 = 31.0;
const CHIP_HEIGHT: f32 = 52.0;
const CHIP_GAP: f32 = 4.0;
const CHIP_FONT: f32 = 20.0;
const TITLE_CENTRE: Point = Point(-CHIP_WIDTH - 20.0, 0.0);
/// Room for a full row with its title, so that a few chips are drawn no larger than many.
const STRIP_WIDTH: f32 = (MOST_CHIPS + 4) as f32 * CHIP_WIDTH;
/// The common words of this many lengths are listed.
const MOST_LENGTHS: usize = 5;
/// The words of one line have up to this many symbols together, unless there is just one.
const SYMBOLS_PER_LINE: usize = 20;

fn has_words(difference: &Difference) -> bool {
    difference.counts.iter().any(|count| *count > BigUint::ZERO)
}

/// A row with a small box (a chip) for each length, which says whether the languages agree there.
/// If there are too many lengths, it shows only those with words, around the first that differs.
pub fn strip(differences: &[Difference]) -> Picture {
    let mut listed: Vec<&Difference> = differences.iter().collect();
    if listed.len() > MOST_CHIPS {
        listed.retain(|difference| has_words(difference));
    }
    let focus = listed.iter().position(|difference| !difference.agrees()).unwrap_or(0);
    let shown = window(listed.len(), focus, MOST_CHIPS);

    let mut drawing = Drawing::default();
    drawing.add("title", Tone::Soft, vec![Shape::Label("Length".into(), TITLE_CENTRE, CHIP_FONT)]);
    for (place, difference) in listed[shown.clone()].iter().enumerate() {
        draw_chip(&mut drawing, difference, Point(chip_x(place), 0.0));
    }
    if shown.end < listed.len() {
        let centre = Point(chip_x(shown.len()) - CHIP_GAP, 0.0);
        drawing.add("more", Tone::Soft, vec![Shape::Label(Text::math("…"), centre, CHIP_FONT)]);
    }
    drawing.bounds = drawing.bounds.widened_to(STRIP_WIDTH);
    Picture::Drawing(drawing)
}

fn chip_x(place: usize) -> f32 {
    place as f32 * (CHIP_WIDTH + CHIP_GAP)
}

/// Draws the length above a tick or a cross, and adds its counts to the description.
fn draw_chip(drawing: &mut Drawing, difference: &Difference, centre: Point) {
    let mark = Text::math(if difference.agrees() { "✓" } else { "✗" });
    let tone = if difference.agrees() { Tone::Yes } else { Tone::No };

    let text = say!("{} {}", difference.length, &mark);
    let [in_answer, in_reference] = difference.counts.each_ref().map(grouped);
    drawing.description +=
        &format!("Length {text}: {in_answer} words of yours, {in_reference} of the reference. ");

    let quarter = Point(0.0, CHIP_HEIGHT / 4.0);
    let shapes = vec![
        Shape::Box("tag".into(), Rect::around(centre, Point(CHIP_WIDTH, CHIP_HEIGHT))),
        Shape::Label(say!("{}", difference.length), centre - quarter, CHIP_FONT),
        Shape::Label(mark, centre + quarter, CHIP_FONT),
    ];
    drawing.add(difference.length, tone, shapes);
}

/// For a difference that is too long to be explained by a tree or a run.
pub fn long_witness_pane(word: &Witness) -> Pane {
    let length = Line::aside(format!("It has {} symbols.", grouped(word.length())));
    let lines = vec![word.show().toned(Tone::No).into(), length];
    Pane::new(Picture::Lines(lines)).titled("A word that tells them apart")
}

/// The same for one that is known to be a shortest.
pub fn first_witness_pane(word: &Witness) -> Pane {
    let length = grouped(word.length());
    let lines = vec![
        word.show().toned(Tone::No).into(),
        Line::aside(format!("It has {length} symbols. They agree on all shorter words.")),
    ];
    Pane::new(Picture::Lines(lines)).titled("The first word that tells them apart")
}

/// For two languages that agree so far.
pub fn common_words_pane(differences: &[Difference]) -> Pane {
    let with_words = differences.iter().filter(|difference| has_words(difference));
    let mut lines: Vec<Line> = with_words.take(MOST_LENGTHS).map(common_words_line).collect();
    if lines.is_empty() {
        lines.push(Line::aside("None so far."));
    }
    Pane::new(Picture::Lines(lines)).titled("The first words of both")
}

/// As many words of one length as fit, and the number of the others.
fn common_words_line(difference: &Difference) -> Line {
    let fitting = SYMBOLS_PER_LINE / difference.length.max(1);
    let shown = fitting.clamp(1, difference.common.len().max(1));
    let line = Line::of(difference.common.iter().take(shown).map(|word| show_names(word).into()));
    // The languages agree, so either count is that of the common words.
    let [count, _] = &difference.counts;
    if *count > shown.into() {
        let remark = format!("and {} more", grouped(count - shown));
        line.and(Text::from(remark).toned(Tone::Soft))
    } else {
        line
    }
}
