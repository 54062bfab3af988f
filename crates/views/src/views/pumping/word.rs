//! Draws a word as a row of cells, coloured by its five parts `uvwxy`, and pumped words under it.

use crate::frame::drawing::{Cut, Drawing, Grip, Group, Home, Point, Rect, Shape};
use crate::frame::key::Subject;
use crate::pictures::shapes::{label, text_width};
use cflab_core::notation::Word;
use cflab_core::pumping::{Division, Letters, Part};
use cflab_core::text::{Text, Tone};
use std::ops::Range;

const CELL_HEIGHT: f32 = 44.0;
const NARROWEST_CELL: f32 = 34.0;
const CELL_PADDING: f32 = 14.0;
const CELL_GAP: f32 = 3.0;
/// How far a pumped word stands below the row above it.
const ROW_PITCH: f32 = 110.0;
/// A longer word may be written with exponents.
const LONGEST_SPELLED: usize = 18;
/// In a word that is written with exponents, a cell is this much wider.
const EXPONENT_WIDTH: f32 = 26.0;
/// A longer row ends in dots.
const MOST_CELLS: usize = 140;
const HANDLE_RADIUS: f32 = 15.0;
const HANDLE_FONT: f32 = 20.0;
/// How much higher each handle stands than the next.
const HANDLE_PITCH: f32 = 31.0;
const HANDLE_ROOM: Point = Point(36.0, 36.0);

/// One copy of one part, in a pumped word.
struct Stretch {
    part: Part,
    copy: usize,
    /// Its positions in the word that is pumped.
    range: Range<usize>,
}

/// The stretches of `uvⁱwxⁱy` that are not empty.
fn stretches(division: Division, length: usize, exponent: usize) -> Vec<Stretch> {
    let mut stretches = Vec::new();
    for part in Part::ALL {
        let range = division.range(part, length);
        if range.is_empty() {
            continue;
        }
        // Each copy takes at least a cell, so this many already overflow the row.
        let copies = if part.is_pumped() { exponent.min(MOST_CELLS + 1) } else { 1 };
        stretches.extend((0..copies).map(|copy| Stretch { part, copy, range: range.clone() }));
    }
    stretches
}

/// A symbol, or a run of equal symbols with an exponent.
struct Cell {
    /// Of its first symbol, in the word that is pumped.
    position: usize,
    text: Text,
}

/// A row while it is filled from left to right.
struct Row {
    /// Row 0 is the word itself.
    number: usize,
    cell_width: f32,
    cells_drawn: usize,
}

impl Row {
    fn y(&self) -> f32 {
        self.number as f32 * ROW_PITCH
    }

    /// Where the next cell begins.
    fn end(&self) -> f32 {
        self.cells_drawn as f32 * self.cell_width
    }

    /// Where a cell glides in from. A copy comes out of the copy before it, the first copy out of
    /// the word in row 0, and that word drops in from above.
    fn home(&self, position: usize, copy: usize) -> Home {
        if copy > 0 {
            Home::Group(letter_key(self.number, position, copy - 1))
        } else if self.number > 0 {
            Home::Group(letter_key(0, position, 0))
        } else {
            Home::Away(Point(0.0, -CELL_HEIGHT))
        }
    }

    fn add_cells(&mut self, drawing: &mut Drawing, stretch: &Stretch, cells: Vec<Cell>) {
        let left = self.end();
        self.cells_drawn += cells.len();
        for (place, Cell { position, text }) in cells.into_iter().enumerate() {
            let centre = Point(left + (place as f32 + 0.5) * self.cell_width, self.y());
            let rect = Rect::around(centre, Point(self.cell_width - CELL_GAP, CELL_HEIGHT));
            let shapes = vec![Shape::Box("cell".into(), rect), label(text, centre)];
            let key = letter_key(self.number, position, stretch.copy);
            let home = Some(self.home(position, stretch.copy));
            drawing.groups.push(Group { home, ..Group::new(key, stretch.part.tone(), shapes) });
        }
    }

    /// Names the stretch whose `cell_count` cells begin at `left`.
    fn name_group(&self, stretch: &Stretch, name: &str, left: f32, cell_count: usize) -> Group {
        let x = left + cell_count as f32 * self.cell_width / 2.0;
        let shapes =
            vec![label(Text::variable(name), Point(x, self.y() + CELL_HEIGHT / 2.0 + 15.0))];
        let key = format!("{} {} {}", self.number, stretch.part.name(), stretch.copy);
        Group::new(key, stretch.part.tone(), shapes)
    }

    /// A sign that takes the room of a cell.
    fn add_closing_sign(&mut self, drawing: &mut Drawing, sign: Text) {
        let centre = Point((self.cells_drawn as f32 + 0.5) * self.cell_width, self.y());
        let key = format!("{} end", self.number);
        drawing.groups.push(Group::new(key, Tone::Plain, vec![label(sign, centre)]));
        self.cells_drawn += 1;
    }

    /// With room for the names of the parts.
    fn bounds(&self) -> Rect {
        Rect {
            min: Point(-16.0, self.y() - CELL_HEIGHT / 2.0 - 3.0),
            max: Point(self.end() + 16.0, self.y() + CELL_HEIGHT / 2.0 + 32.0),
        }
    }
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
    joins_runs: bool,
}

impl<'a> Rows<'a> {
    /// With a cell for each symbol, as handles need it.
    pub fn spelled(word: &'a Word, division: Option<Division>, letters: Letters) -> Rows<'a> {
        Rows { word, division, letters, joins_runs: false }
    }

    /// With a cell for each symbol of a short word. In a long word, `aaaa` becomes one cell `a⁴`.
    pub fn new(word: &'a Word, division: Option<Division>, letters: Letters) -> Rows<'a> {
        Rows { word, division, letters, joins_runs: word.len() > LONGEST_SPELLED }
    }

    /// The word, and under it a row `uvⁱwxⁱy` for each `i` of `exponents`.
    pub fn draw(self, exponents: &[usize]) -> Drawing {
        let mut drawing = Drawing { subject: Subject::Word, ..Drawing::default() };
        self.add_row(&mut drawing, 0, 1);
        for (place, &exponent) in exponents.iter().enumerate() {
            self.add_row(&mut drawing, place + 1, exponent);
        }
        drawing
    }

    /// Of a cell that holds any one symbol of the word.
    fn symbol_width(self) -> f32 {
        let names = self.word.names().iter();
        let widths = names.map(|name| text_width(&Text::terminal(name)) + CELL_PADDING);
        widths.fold(NARROWEST_CELL, f32::max)
    }

    fn cells(self, range: Range<usize>) -> Vec<Cell> {
        let mut cells = Vec::new();
        let mut position = range.start;
        let names = &self.word.names()[range];
        for run in names.chunk_by(|left, right| self.joins_runs && left == right) {
            let symbol = self.word.show_part(position..position + 1);
            let text = if run.len() > 1 { symbol.raised(&run.len().to_string()) } else { symbol };
            cells.push(Cell { position, text });
            position += run.len();
        }
        cells
    }

    /// Draws `uvⁱwxⁱy` for `i = exponent` as the row with this number, with each part named
    /// underneath.
    fn add_row(self, drawing: &mut Drawing, number: usize, exponent: usize) {
        let length = self.word.len();
        let all_in_u = Division([length; 4]);
        let division = self.division.unwrap_or(all_in_u);
        let exponent_room = if self.joins_runs { EXPONENT_WIDTH } else { 0.0 };
        let mut row =
            Row { number, cell_width: self.symbol_width() + exponent_room, cells_drawn: 0 };
        let mut is_cut_off = false;
        for stretch in stretches(division, length, exponent) {
            let mut cells = self.cells(stretch.range.clone());
            let cells_left = MOST_CELLS - row.cells_drawn;
            if cells.len() > cells_left {
                cells.truncate(cells_left);
                is_cut_off = true;
            }
            let left = row.end();
            let cell_count = cells.len();
            row.add_cells(drawing, &stretch, cells);
            if self.division.is_some() && cell_count > 0 {
                let name = self.letters.name(stretch.part);
                drawing.groups.push(row.name_group(&stretch, name, left, cell_count));
            }
        }
        if row.cells_drawn == 0 {
            row.add_closing_sign(drawing, Text::epsilon());
        } else if is_cut_off {
            row.add_closing_sign(drawing, Text::math("…"));
        }
        drawing.bounds = drawing.bounds.union(row.bounds());
        drawing.description += &format!("{}. ", division.show_pumped(self.word, exponent));
    }

    /// Handles for the four cuts of the first row, each at its own height so that none hides
    /// another.
    pub fn add_handles(self, drawing: &mut Drawing) {
        let Some(Division(cuts)) = self.division else { return };
        let symbol_width = self.symbol_width();
        for (cut, part) in [Part::V, Part::W, Part::X, Part::Y].into_iter().enumerate() {
            let position = cuts[cut];
            let name = self.letters.name(part);
            let handles_after = cuts.len() - 1 - cut;
            let x = position as f32 * symbol_width;
            let knob = Point(x, -CELL_HEIGHT - HANDLE_PITCH * handles_after as f32);
            let foot = Point(x, CELL_HEIGHT / 2.0 + 4.0);
            let shapes = vec![
                Shape::Path("arrow".into(), format!("M{knob}L{foot}")),
                Shape::Circle("handle".into(), knob, HANDLE_RADIUS),
                Shape::Label(Text::variable(name), knob, HANDLE_FONT),
            ];
            let length = self.word.len();
            drawing.groups.push(Group {
                name: format!("Where {name} begins: after {position} symbols. Arrow keys move it."),
                grip: Some(Grip::Cut(Cut { moved: cut, cuts, length, symbol_width, case: 0 })),
                ..Group::new(format!("cut {cut}"), part.tone(), shapes)
            });
            drawing.bounds = drawing.bounds.union(Rect::around(knob, HANDLE_ROOM));
        }
    }
}
