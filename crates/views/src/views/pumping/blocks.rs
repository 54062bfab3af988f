//! Draws a word of blocks, like `aⁿbⁿcⁿ`, without choosing an `n`: where `v` and `x` lie in it, and
//! what pumping makes of it. Positions along the word are in the units of its [`Ruler`]. A block is
//! said to grow if its length depends on `n`.

use super::ruler::Ruler;
use crate::frame::drawing::{Cut, Drawing, Grip, Group, Home, Point, Rect, Shape};
use crate::frame::key::Subject;
use crate::pictures::shapes::{label, overbrace, text_width, underbrace};
use cflab_core::pumping::{Argument, BlockWord, Division, Letters, Part, Placement};
use cflab_core::say_in;
use cflab_core::text::{Text, Tone};
use std::ops::Range;

/// The units share this width, as far as each stays within the two bounds below.
const WIDTH: f32 = 590.0;
const NARROWEST_UNIT: f32 = 18.0;
const WIDEST_UNIT: f32 = 30.0;
/// Room is kept for the units that pumping up adds to an example.
const GROWTH: usize = 4;
/// The least units of a growing block after pumping down.
const LEAST_LEFT: usize = 3;
/// The least units in which `a…a` fits.
const ROOM_FOR_DOTS: usize = 3;
const BLOCK_HEIGHT: f32 = 60.0;
/// On each side of a box, so that neighbours do not touch.
const INSET: f32 = 1.5;
/// How far `v` and `x` stand out above the word, and below it.
const OVERHANG: f32 = 7.0;
const HANDLE_RADIUS: f32 = 9.0;
const TITLE_FONT: f32 = 28.0;
const NUMBER_FONT: f32 = 20.0;
// The heights of the rows' middles.
const WORD_ROW: f32 = 128.0;
const NUMBER_ROW: f32 = WORD_ROW + BLOCK_HEIGHT / 2.0 + 66.0;
const PUMPED_ROW: f32 = 340.0;
const PUMPED_TITLE_ROW: f32 = PUMPED_ROW - BLOCK_HEIGHT / 2.0 - 30.0;
/// An `i` that is larger, or grows with `n`, is drawn as this.
const MOST_COPIES: usize = 3;
/// A division that stays in the language for every `i` is drawn with this `i`.
const COPIES_OF_SURVIVOR: usize = 2;

pub struct Blocks<'a> {
    z: &'a BlockWord,
    ruler: &'a Ruler,
    letters: Letters,
    unit_width: f32,
    pub drawing: Drawing,
}

/// A run of one letter, as it is drawn.
struct BlockBox {
    key: String,
    letter: char,
    units: Range<usize>,
    /// The y of its middle.
    row: f32,
    tone: Tone,
    /// Written under it, unless it is empty.
    length: Text,
    /// The units that `vwx` lies over, in which no letters are written.
    covered: Range<usize>,
    home: Option<Home>,
}

impl BlockBox {
    /// The longer of its stretches before and after the covered units.
    fn free_units(&self) -> Range<usize> {
        let Range { start, end } = self.units;
        let before = start..self.covered.start.clamp(start, end);
        let after = self.covered.end.clamp(start, end)..end;
        if before.len() > after.len() { before } else { after }
    }

    /// The letters that are written in the box: `a…a` if the `free` units have room for it.
    /// Otherwise a letter for each unit if nothing of the box is covered, or else just one.
    fn filling(&self, free: &Range<usize>) -> Text {
        let letter = Text::terminal(&self.letter.to_string());
        if free.len() >= ROOM_FOR_DOTS {
            return Text::formula("{}…{}", vec![letter.clone(), letter]);
        }
        let count = if *free == self.units { free.len() } else { 1 };
        Text::join(vec![letter; count], "")
    }
}

fn block_key(block: usize) -> String {
    format!("z {block}.")
}

/// How many copies of `v` and `x` are drawn for the `i` that is written as `exponent`.
fn drawn_copies(argument: &Argument, exponent: &str) -> usize {
    match exponent.parse::<usize>() {
        Ok(copies) => copies.min(MOST_COPIES),
        Err(_) if argument.is_proof() => MOST_COPIES,
        Err(_) => COPIES_OF_SURVIVOR,
    }
}

impl<'a> Blocks<'a> {
    /// Nothing is drawn yet, but there is room for everything.
    pub fn new(z: &'a BlockWord, ruler: &'a Ruler, letters: Letters) -> Blocks<'a> {
        let most_units = (ruler.length() + GROWTH) as f32;
        let unit_width = (WIDTH / most_units).clamp(NARROWEST_UNIT, WIDEST_UNIT);
        let bounds = Rect {
            min: Point(-14.0, -22.0),
            max: Point(most_units * unit_width + 14.0, PUMPED_ROW + BLOCK_HEIGHT / 2.0 + 60.0),
        };
        let description = format!("The word {}. ", z.show(letters));
        let drawing = Drawing { subject: Subject::Word, description, bounds, ..Drawing::default() };
        Blocks { z, ruler, letters, unit_width, drawing }
    }

    fn rect(&self, units: &Range<usize>, row: f32, height: f32) -> Rect {
        let left = units.start as f32 * self.unit_width + INSET;
        let right = units.end as f32 * self.unit_width - INSET;
        Rect { min: Point(left, row - height / 2.0), max: Point(right, row + height / 2.0) }
    }

    fn add_title(&mut self, key: &str, text: Text, row: f32) {
        self.drawing.add(key, Tone::Plain, vec![Shape::Caption(text, Point(0.0, row), TITLE_FONT)]);
    }

    /// The box, its letters, and under it a brace with its length.
    fn add_box(&mut self, block: BlockBox) {
        let key = &block.key;
        let rect = self.rect(&block.units, block.row, BLOCK_HEIGHT);
        let outline = Group::new(key, block.tone, vec![Shape::Box("cell".into(), rect)]);
        self.drawing.groups.push(Group { home: block.home.clone(), ..outline });

        // The letters are a group of their own, so that they glide when the division moves.
        let free = block.free_units();
        if !free.is_empty() {
            let centre = self.rect(&free, block.row, BLOCK_HEIGHT).centre();
            let shapes = vec![label(block.filling(&free), centre)];
            let group = self.drawing.add(format!("{key} letters"), Tone::Plain, shapes);
            group.home = Some(Home::Group(key.clone()));
        }

        let room_for_length = rect.size().0 + 3.0 * self.unit_width;
        if !block.length.is_empty() && text_width(&block.length) < room_for_length {
            let brace_y = rect.max.1 + 22.0;
            let shapes = vec![
                underbrace(rect.min.x(), rect.max.x(), brace_y),
                label(block.length, Point(rect.centre().0, brace_y + 18.0)),
            ];
            self.drawing.add(format!("{key} length"), block.tone, shapes);
        }
    }

    /// Draws `z` as a row of boxes under its formula. The letters in the boxes make way for `vwx`,
    /// if there is a division.
    pub fn add_word(&mut self, division: Option<Division>) {
        self.add_title("title", say_in!(self.letters, "$z$ = {}", self.z.show(self.letters)), 0.0);
        for (block, letter) in self.z.shape().into_iter().enumerate() {
            let units = self.ruler.units(block);
            let length = if units.len() == 1 {
                Text::default()
            } else {
                self.z.show_length(block, self.letters)
            };
            self.add_box(BlockBox {
                key: block_key(block),
                letter,
                units,
                row: WORD_ROW,
                tone: Tone::Plain,
                length,
                covered: division.map_or(0..0, |division| self.covered_units(block, division)),
                home: None,
            });
            if !self.z.has_distinct_letters() {
                self.add_block_number(block);
            }
        }
    }

    /// The letters of a block keep clear of `vwx`, but a constant block within `w` stays in sight.
    fn covered_units(&self, block: usize, division: Division) -> Range<usize> {
        let Division([v_start, w_start, x_start, y_start]) = division;
        let units = self.ruler.units(block);
        let is_within_w = w_start <= units.start && units.end <= x_start;
        if is_within_w && !self.ruler.grows(block) { 0..0 } else { v_start..y_start }
    }

    /// Where a letter has several blocks, the proof speaks of blocks by their numbers.
    fn add_block_number(&mut self, block: usize) {
        let number = block + 1;
        let name =
            if self.ruler.grows(block) { format!("block {number}") } else { number.to_string() };
        let x = self.rect(&self.ruler.units(block), WORD_ROW, BLOCK_HEIGHT).centre().0;
        let shapes = vec![Shape::Label(name.into(), Point(x, NUMBER_ROW), NUMBER_FONT)];
        self.drawing.add(format!("number {block}"), Tone::Plain, shapes);
    }

    /// A brace over the units of `vwx`.
    pub fn add_window(&mut self, units: &Range<usize>, tone: Tone) {
        let rect = self.rect(units, WORD_ROW, BLOCK_HEIGHT);
        let brace_y = rect.min.1 - 34.0;
        self.drawing.add("window", tone, vec![overbrace(rect.min.x(), rect.max.x(), brace_y)]);
        let name = say_in!(self.letters, "$vwx$, at most $n$ long");
        // The name must not begin left of the word.
        let name_x = rect.centre().0.max(text_width(&name) / 2.0);
        self.drawing.add("window name", tone, vec![label(name, Point(name_x, brace_y - 20.0))]);
    }

    /// `v` and `x` on top of the word.
    pub fn add_parts(&mut self, division: Division) {
        for part in [Part::V, Part::X] {
            let units = division.range(part, self.ruler.length());
            if units.is_empty() {
                continue;
            }
            let rect = self.rect(&units, WORD_ROW, BLOCK_HEIGHT + 2.0 * OVERHANG);
            let name = label(Text::variable(self.letters.name(part)), rect.centre());
            let shapes = vec![Shape::Box("cell".into(), rect), name];
            let group = self.drawing.add(part.name(), part.tone(), shapes);
            group.home = Some(Home::Group("window".to_owned()));
        }
    }

    /// A handle to drag for each of the four cuts. Those of `v` stand above the word, and those of
    /// `x` below, so that none hides another.
    pub fn add_handles(&mut self, division: Division, case: usize) {
        let Division(cuts) = division;
        let edges =
            [(Part::V, "begins"), (Part::V, "ends"), (Part::X, "begins"), (Part::X, "ends")];
        let distance = BLOCK_HEIGHT / 2.0 + OVERHANG;
        for (cut, (part, edge)) in edges.into_iter().enumerate() {
            let y = if part == Part::V { WORD_ROW - distance } else { WORD_ROW + distance };
            let centre = Point(cuts[cut] as f32 * self.unit_width, y);
            let shapes = vec![Shape::Circle("handle".into(), centre, HANDLE_RADIUS)];
            let group = self.drawing.add(format!("cut {cut}"), part.tone(), shapes);
            group.name = format!("Where {} {edge}. Arrow keys move it.", self.letters.name(part));
            group.grip = Some(Grip::Cut(Cut {
                moved: cut,
                cuts,
                length: self.ruler.length(),
                symbol_width: self.unit_width,
                case,
            }));
        }
    }

    /// Draws the pumped word under `z`, with the `i` that this case of the proof takes. If the
    /// argument is no proof, it is a word that stays in the language.
    pub fn add_pumped(
        &mut self,
        argument: &Argument,
        case: usize,
        division: Division,
        placement: &Placement,
    ) {
        let exponent = argument.exponent_name(case, self.letters);
        self.add_pumped_title(argument, case, &exponent);
        let copies = drawn_copies(argument, &exponent);
        let tone_of_change = if argument.is_proof() { Tone::No } else { Tone::Yes };

        let block_letters = self.z.shape();
        let origins = self.pumped_origins(division, copies);
        let runs = origins.chunk_by(|&left, &right| block_letters[left] == block_letters[right]);
        let mut start = 0;
        for (place, run) in runs.enumerate() {
            let block = run[0];
            // What is left of a growing block is still long, and needs room for its length.
            let least = if copies == 0 && self.ruler.grows(block) { LEAST_LEFT } else { 1 };
            let end = start + run.len().max(least);
            let is_changed = run.iter().any(|&origin| placement.touches(origin));
            let is_one_block = run.iter().all(|&origin| origin == block);
            // Copies of a part with different letters scatter the blocks that it touches.
            let is_scattered = is_changed && placement.is_mixed();
            let length = if is_one_block && !is_scattered && self.ruler.units(block).len() > 1 {
                argument.pumped_length(case, placement, block, self.letters)
            } else {
                Text::default()
            };
            self.add_box(BlockBox {
                key: format!("pumped {place}."),
                letter: block_letters[block],
                units: start..end,
                row: PUMPED_ROW,
                tone: if is_changed { tone_of_change } else { Tone::Plain },
                length,
                covered: 0..0,
                home: Some(Home::Group(block_key(block))),
            });
            start = end;
        }
    }

    /// `uvⁱwxⁱy`, and whether that is in the language.
    fn add_pumped_title(&mut self, argument: &Argument, case: usize, exponent: &str) {
        let mut title = self.letters.pumped(exponent);
        // If the case needs several values of i, the one that is drawn may not be the one that
        // takes this division out of the language. So the title claims nothing.
        if !argument.has_several_exponents(case) {
            let language = vec![argument.language_name()];
            title.push(if argument.is_proof() {
                Text::formula(" ∉ {}", language).toned(Tone::No)
            } else {
                Text::formula(" ∈ {}", language).toned(Tone::Yes)
            });
        }
        self.drawing.description += &format!("{title}.");
        self.add_title("pumped title", title, PUMPED_TITLE_ROW);
    }

    /// For each unit of the pumped word, the block that it comes from.
    fn pumped_origins(&self, division: Division, copies: usize) -> Vec<usize> {
        let origins: Vec<usize> =
            (0..self.ruler.length()).map(|unit| self.ruler.block_at(unit)).collect();
        division.pumped(&origins, copies).into_iter().map(|(block, _part)| block).collect()
    }
}
