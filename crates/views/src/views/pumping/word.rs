//! A word in its five parts.

use crate::frame::drawing::{Cut, Drawing, Grip, Group, Home, Point, Rect, Shape};
use crate::frame::key::Subject;
use crate::pictures::layout::width;
use cflab_core::notation::Word;
use cflab_core::pumping::{Division, Letters, Part};
use cflab_core::text::{Text, Tone};
use std::ops::Range;

const FONT: f32 = 24.0;
const HEIGHT: f32 = 44.0;
/// How far a pumped word stands below the row above it.
const ROW_PITCH: f32 = 110.0;
/// A longer word may be written with exponents, for which a cell is this much wider.
const LONGEST_SPELLED: usize = 18;
const EXPONENT_WIDTH: f32 = 26.0;
/// A longer row ends in dots.
const MOST_DRAWN: usize = 140;

fn cell_width(word: &Word) -> f32 {
    word.names().iter().map(|name| width(&Text::terminal(name)) * FONT + 14.0).fold(34.0, f32::max)
}

/// The stretches of `uvⁱwxⁱy` that are not empty, each with its part and the number of its copy.
fn stretches(division: Division, length: usize, times: usize) -> Vec<(Part, usize, Range<usize>)> {
    let mut stretches = Vec::new();
    for part in Part::ALL {
        let range = division.range(part, length);
        let copies = if part.is_pumped() { times.min(MOST_DRAWN + 1) } else { 1 };
        if !range.is_empty() {
            stretches.extend((0..copies).map(|copy| (part, copy, range.clone())));
        }
    }
    stretches
}

fn letter_key(row: usize, position: usize, copy: usize) -> String {
    format!("{row} letter {position} {copy}")
}

/// A word, and under it what pumping makes of it.
#[derive(Clone, Copy)]
pub struct Rows<'a> {
    word: &'a Word,
    /// Without one, the word is shown plain.
    division: Option<Division>,
    letters: Letters,
    /// Equal symbols side by side share a cell, and get an exponent.
    is_short: bool,
}

impl<'a> Rows<'a> {
    /// With a cell for each symbol, as handles need it.
    pub fn spelled(word: &'a Word, division: Option<Division>, letters: Letters) -> Rows<'a> {
        Rows { word, division, letters, is_short: false }
    }

    /// Spelled only if that stays readable.
    pub fn new(word: &'a Word, division: Option<Division>, letters: Letters) -> Rows<'a> {
        Rows { word, division, letters, is_short: word.len() > LONGEST_SPELLED }
    }

    /// The word, and a row for each of these exponents.
    pub fn draw(self, exponents: &[usize]) -> Drawing {
        let mut drawing = Drawing { subject: Subject::Word, ..Drawing::default() };
        for (row, &times) in [1].iter().chain(exponents).enumerate() {
            self.add_row(&mut drawing, row, times);
        }
        drawing
    }

    /// The first position of each cell of a stretch, and what it says.
    fn cells(self, range: Range<usize>) -> Vec<(usize, Text)> {
        let (names, mut cells, mut position) =
            (&self.word.names()[range.clone()], Vec::new(), range.start);
        for run in names.chunk_by(|a, b| self.is_short && a == b) {
            let symbol = self.word.show_part(position..position + 1);
            cells.push((
                position,
                if run.len() > 1 { symbol.raised(&run.len().to_string()) } else { symbol },
            ));
            position += run.len();
        }
        cells
    }

    /// Each part is named underneath.
    fn add_row(self, drawing: &mut Drawing, row: usize, times: usize) {
        let (word, y) = (self.word, row as f32 * ROW_PITCH);
        let cell = cell_width(word) + if self.is_short { EXPONENT_WIDTH } else { 0.0 };
        let cuts = self.division.unwrap_or(Division([word.len(); 4]));
        let (mut drawn, mut is_cut_off) = (0, false);
        for (part, copy, range) in stretches(cuts, word.len(), times) {
            let mut cells = self.cells(range);
            is_cut_off |= cells.len() > MOST_DRAWN - drawn;
            cells.truncate(MOST_DRAWN - drawn);
            let (left, count) = (drawn as f32 * cell, cells.len());
            for (place, (position, text)) in cells.into_iter().enumerate() {
                let centre = Point(left + (place as f32 + 0.5) * cell, y);
                let shapes = vec![
                    Shape::Box("cell".into(), Rect::around(centre, Point(cell - 3.0, HEIGHT))),
                    Shape::Label(text, centre, FONT),
                ];
                let home = match copy.checked_sub(1) {
                    Some(earlier) => Home::Group(letter_key(row, position, earlier)),
                    None if row > 0 => Home::Group(letter_key(0, position, 0)),
                    None => Home::Away(Point(0.0, -HEIGHT)),
                };
                let group = Group::new(letter_key(row, position, copy), part.tone(), shapes);
                drawing.groups.push(Group { home: Some(home), ..group });
            }
            if self.division.is_some() && count > 0 {
                let below = Point(left + count as f32 * cell / 2.0, y + HEIGHT / 2.0 + 15.0);
                let name = Shape::Label(Text::variable(self.letters.name(part)), below, FONT);
                drawing.groups.push(Group::new(
                    format!("{row} {} {copy}", part.name()),
                    part.tone(),
                    vec![name],
                ));
            }
            drawn += count;
        }
        if drawn == 0 || is_cut_off {
            let sign = if drawn == 0 { Text::epsilon() } else { Text::math("…") };
            let label = Shape::Label(sign, Point((drawn as f32 + 0.5) * cell, y), FONT);
            drawing.groups.push(Group::new(format!("{row} end"), Tone::Plain, vec![label]));
            drawn += 1;
        }
        drawing.bounds = drawing.bounds.union(Rect {
            min: Point(-16.0, y - HEIGHT / 2.0 - 3.0),
            max: Point(drawn as f32 * cell + 16.0, y + HEIGHT / 2.0 + 32.0),
        });
        drawing.description += &format!("{}. ", cuts.show_pumped(word, times));
    }

    /// Handles for the four cuts of the first row, each at its own height so that none hides
    /// another.
    pub fn add_handles(self, drawing: &mut Drawing) {
        let (Some(division), cell) = (self.division, cell_width(self.word)) else { return };
        for (cut, (position, part)) in
            division.0.into_iter().zip([Part::V, Part::W, Part::X, Part::Y]).enumerate()
        {
            let (top, name) = (
                Point(position as f32 * cell, -HEIGHT - 31.0 * (3 - cut) as f32),
                self.letters.name(part),
            );
            let shapes = vec![
                Shape::Path("arrow".into(), format!("M{top}L{}", Point(top.0, HEIGHT / 2.0 + 4.0))),
                Shape::Circle("handle".into(), top, 15.0),
                Shape::Label(Text::variable(name), top, 20.0),
            ];
            drawing.groups.push(Group {
                name: format!("Where {name} begins: after {position} symbols. Arrow keys move it."),
                grip: Some(Grip::Cut(Cut {
                    moved: cut,
                    cuts: division.0,
                    length: self.word.len(),
                    symbol_width: cell,
                    case: 0,
                })),
                ..Group::new(format!("cut {cut}"), part.tone(), shapes)
            });
            drawing.bounds = drawing.bounds.union(Rect::around(top, Point(36.0, 36.0)));
        }
    }
}
