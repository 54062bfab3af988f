//! A word of blocks, drawn for no one `n`: where `v` and `x` lie in it, and what pumping makes of
//! it.

use crate::frame::drawing::{Cut, Drawing, Grip, Group, Home, Point, Rect, Shape};
use crate::frame::key::Subject;
use crate::pictures::shapes::{brace, label, text_width};
use cflab_core::pumping::{Argument, BlockWord, Division, Letters, Part, Placement};
use cflab_core::say_in;
use cflab_core::text::{Text, Tone};
use std::ops::Range;

/// A block of `n` letters is this many units wide, and one that grows faster a little more.
pub const N: usize = 8;
const FASTER: usize = 2;
/// A block of a constant length gets a unit for each letter, up to this many.
const LONGEST_CONSTANT: i64 = 3;
/// The units share this width, as far as they stay within these bounds.
const WIDTH: f32 = 590.0;
const UNIT: [f32; 2] = [18.0, 30.0];
/// Pumping up adds this many units to an example.
const GROWTH: usize = 4;
const LEAST_LEFT: usize = 3;
const HEIGHT: f32 = 60.0;
const TITLE_FONT: f32 = 28.0;
const WORD_ROW: f32 = 128.0;
const PUMPED_ROW: f32 = 340.0;
/// An `i` that is larger, or grows with `n`, is drawn as this.
const MOST_COPIES: usize = 3;

pub struct Blocks<'a> {
    z: &'a BlockWord,
    letters: Letters,
    /// In units: where each block begins, and last where the word ends.
    borders: Vec<usize>,
    unit: f32,
    pub drawing: Drawing,
}

/// `a…a`, or what there is room for.
fn filling(letter: char, units: usize, is_whole: bool) -> Text {
    let letter = Text::terminal(&letter.to_string());
    if units < 3 {
        Text::join(vec![letter; if is_whole { units } else { 1 }], "")
    } else {
        Text::formula("{}…{}", vec![letter.clone(), letter])
    }
}

impl<'a> Blocks<'a> {
    /// Nothing is drawn yet, but there is room for everything.
    pub fn new(z: &'a BlockWord, letters: Letters) -> Blocks<'a> {
        let mut borders = vec![0];
        for (slope, constant) in z.lengths() {
            let units = if slope == 0 {
                constant.min(LONGEST_CONSTANT) as usize
            } else {
                N + FASTER * (slope.min(3) as usize - 1)
            };
            borders.push(borders[borders.len() - 1] + units);
        }
        let description = format!("The word {}. ", z.show(letters));
        let room = (borders[borders.len() - 1] + GROWTH) as f32;
        let unit = (WIDTH / room).clamp(UNIT[0], UNIT[1]);
        let bounds = Rect {
            min: Point(-14.0, -22.0),
            max: Point(room * unit + 14.0, PUMPED_ROW + HEIGHT / 2.0 + 60.0),
        };
        Blocks {
            z,
            letters,
            borders,
            unit,
            drawing: Drawing { subject: Subject::Word, description, bounds, ..Drawing::default() },
        }
    }

    fn span(&self, units: &Range<usize>, row: f32, height: f32) -> Rect {
        let (left, right) =
            (units.start as f32 * self.unit + 1.5, units.end as f32 * self.unit - 1.5);
        Rect { min: Point(left, row - height / 2.0), max: Point(right, row + height / 2.0) }
    }

    pub fn length(&self) -> usize {
        self.borders[self.borders.len() - 1]
    }

    fn units(&self, block: usize) -> Range<usize> {
        self.borders[block]..self.borders[block + 1]
    }

    fn block_at(&self, unit: usize) -> usize {
        self.borders.partition_point(|&border| border <= unit) - 1
    }

    /// `None` if `v` and `x` are both empty.
    pub fn placement(&self, Division([v, w, x, y]): Division) -> Option<Placement> {
        let touched = |from: usize, to: usize| {
            (from < to).then(|| self.block_at(from)..self.block_at(to - 1) + 1)
        };
        let mut parts = [touched(v, w), touched(x, y)].into_iter().flatten();
        Some(Placement { v: parts.next()?, x: parts.next().unwrap_or_default() })
    }

    /// A division that lies so. Its parts are as near to each other as they can be, or just short
    /// of that.
    pub fn division(&self, Placement { v, x }: &Placement, is_tight: bool) -> Division {
        let (first, last) = (self.units(v.start), self.units(v.end - 1));
        let margin = |block: &Range<usize>| usize::from(!is_tight && block.len() >= N);
        let width = |block: &Range<usize>| block.len().min(2);
        let shares_block = x.start + 1 == v.end && !x.is_empty();
        let v_end = match v.len() {
            1 if shares_block || x.is_empty() => {
                (last.start + last.len() / 2).max(last.start + 1).min(last.end)
            }
            1 => last.end - margin(&last),
            _ => last.start + 1,
        };
        let v_start = if v.len() == 1 {
            v_end.saturating_sub(width(&first)).max(first.start)
        } else {
            first.end - 1
        };
        if x.is_empty() {
            return Division([v_start, v_end, v_end, v_end]);
        }
        let (first, last) = (self.units(x.start), self.units(x.end - 1));
        Division(match x.len() {
            1 => {
                let start = (first.start.max(v_end) + margin(&first)).min(first.end - 1);
                [v_start, v_end, start, (start + 2).min(first.end)]
            }
            _ => [v_start, v_end, (first.end - 1).max(v_end), last.start + 1],
        })
    }

    fn add_title(&mut self, key: &str, text: Text, row: f32) {
        self.drawing.add(key, Tone::Plain, vec![Shape::Caption(text, Point(0.0, row), TITLE_FONT)]);
    }

    /// A box, and under it a brace with its length. The letters keep clear of `covered`.
    fn add_block(
        &mut self,
        key: String,
        letter: char,
        units: &Range<usize>,
        row: f32,
        look: (Tone, Text),
        covered: &Range<usize>,
    ) -> &mut Group {
        let (rect, (tone, length)) = (self.span(units, row, HEIGHT), look);
        let free = [
            units.start..units.end.min(covered.start.max(units.start)),
            covered.end.clamp(units.start, units.end)..units.end,
        ];
        let free = free.into_iter().max_by_key(Range::len).unwrap_or_default();
        if !free.is_empty() {
            // Text of its own, so that it glides when the division moves.
            let text = label(
                filling(letter, free.len(), free == *units),
                self.span(&free, row, HEIGHT).centre(),
            );
            self.drawing.add(format!("{key} letters"), Tone::Plain, vec![text]).home =
                Some(Home::Group(key.clone()));
        }
        if !length.is_empty() && text_width(&length) < rect.size().0 + 3.0 * self.unit {
            let under = rect.max.1 + 22.0;
            let shapes = vec![
                brace(rect.min.0, rect.max.0, under, true),
                label(length, Point(rect.centre().0, under + 18.0)),
            ];
            self.drawing.add(format!("{key} length"), tone, shapes);
        }
        let place = self
            .drawing
            .groups
            .iter()
            .position(|group| group.key.starts_with(&key))
            .unwrap_or(self.drawing.groups.len());
        self.drawing
            .groups
            .insert(place, Group::new(key, tone, vec![Shape::Box("cell".into(), rect)]));
        &mut self.drawing.groups[place]
    }

    pub fn add_word(&mut self, division: Option<Division>) {
        self.add_title("title", say_in!(self.letters, "$z$ = {}", self.z.show(self.letters)), 0.0);
        let covered = division.map_or(0..0, |Division([v, .., y])| v..y);
        for (block, letter) in self.z.shape().into_iter().enumerate() {
            let (units, mut length) = (self.units(block), self.z.show_length(block, self.letters));
            if units.len() == 1 {
                length = Text::default();
            }
            // A single letter stays in sight, also between v and x.
            let is_between = units.len() < N
                && division.is_none_or(|Division([_, w, x, _])| w <= units.start && units.end <= x);
            self.add_block(
                format!("z {block}."),
                letter,
                &units,
                WORD_ROW,
                (Tone::Plain, length),
                &if is_between { 0..0 } else { covered.clone() },
            );
            if !self.z.has_distinct_letters() {
                let name = if units.len() < N {
                    (block + 1).to_string()
                } else {
                    format!("block {}", block + 1)
                };
                let below =
                    Point(self.span(&units, 0.0, 0.0).centre().0, WORD_ROW + HEIGHT / 2.0 + 66.0);
                self.drawing.add(
                    format!("number {block}"),
                    Tone::Plain,
                    vec![Shape::Label(name.into(), below, 20.0)],
                );
            }
        }
    }

    pub fn add_window(&mut self, units: &Range<usize>, tone: Tone) {
        let (rect, text) =
            (self.span(units, WORD_ROW, HEIGHT), say_in!(self.letters, "$vwx$, at most $n$ long"));
        let (height, half) = (rect.min.1 - 34.0, text_width(&text) / 2.0);
        self.drawing.add("window", tone, vec![brace(rect.min.0, rect.max.0, height, false)]);
        self.drawing.add(
            "window name",
            tone,
            vec![label(text, Point(rect.centre().0.max(half), height - 20.0))],
        );
    }

    /// `v` and `x` on top of the word.
    pub fn add_parts(&mut self, division: Division) {
        for part in [Part::V, Part::X] {
            let units = division.range(part, self.length());
            if !units.is_empty() {
                let rect = self.span(&units, WORD_ROW, HEIGHT + 14.0);
                let shapes = vec![
                    Shape::Box("cell".into(), rect),
                    label(Text::variable(self.letters.name(part)), rect.centre()),
                ];
                self.drawing.add(part.name(), part.tone(), shapes).home =
                    Some(Home::Group("window".to_owned()));
            }
        }
    }

    /// Those of `v` stand above the word, and those of `x` below, so that none hides another.
    pub fn add_handles(&mut self, division: Division, case: usize) {
        let length = self.length();
        for (cut, position) in division.0.into_iter().enumerate() {
            let (part, side) = if cut < 2 { (Part::V, -1.0) } else { (Part::X, 1.0) };
            let centre = Point(position as f32 * self.unit, WORD_ROW + side * (HEIGHT / 2.0 + 7.0));
            let group = self.drawing.add(
                format!("cut {cut}"),
                part.tone(),
                vec![Shape::Circle("handle".into(), centre, 9.0)],
            );
            let edge = if cut % 2 == 0 { "begins" } else { "ends" };
            group.name = format!("Where {} {edge}. Arrow keys move it.", self.letters.name(part));
            group.grip = Some(Grip::Cut(Cut {
                moved: cut,
                cuts: division.0,
                length,
                symbol_width: self.unit,
                case,
            }));
        }
    }

    /// What a case makes of the division; without cases, what the surviving division gives.
    pub fn add_pumped(
        &mut self,
        argument: &Argument,
        case: usize,
        division: Division,
        placement: &Placement,
    ) {
        let (exponent, shape) = (argument.exponent_name(case, self.letters), self.z.shape());
        let mut title = self.letters.pumped(&exponent);
        // Of several i, the one that is drawn need not be the one that works.
        if !argument.has_several_exponents(case) {
            let (sign, tone) =
                if argument.is_proof() { (" ∉ {}", Tone::No) } else { (" ∈ {}", Tone::Yes) };
            title.push(Text::formula(sign, vec![argument.language_name()]).toned(tone));
        }
        self.drawing.description += &format!("{title}.");
        self.add_title("pumped title", title, PUMPED_ROW - HEIGHT / 2.0 - 30.0);
        let times = exponent
            .parse()
            .unwrap_or(if argument.is_proof() { MOST_COPIES } else { 2 })
            .min(MOST_COPIES);
        let origins: Vec<usize> = (0..self.length()).map(|unit| self.block_at(unit)).collect();
        let (pumped, mut start) = (division.pumped(&origins, times), 0);
        for (place, run) in pumped.chunk_by(|a, b| shape[a.0] == shape[b.0]).enumerate() {
            let block = run[0].0;
            // What is left of a growing block is still long, and needs room for its length.
            let least = if self.units(block).len() >= N && times == 0 { LEAST_LEFT } else { 1 };
            let units = start..start + run.len().max(least);
            let is_one_block = run.iter().all(|own| own.0 == block);
            let is_changed = run.iter().any(|own| placement.touches(own.0));
            let has_length = is_one_block
                && (!is_changed || !placement.is_mixed())
                && self.units(block).len() > 1;
            let length = if has_length {
                argument.pumped_length(case, placement, block, self.letters)
            } else {
                Text::default()
            };
            let tone = match (is_changed, argument.is_proof()) {
                (false, _) => Tone::Plain,
                (true, true) => Tone::No,
                (true, false) => Tone::Yes,
            };
            self.add_block(
                format!("pumped {place}."),
                shape[block],
                &units,
                PUMPED_ROW,
                (tone, length),
                &(0..0),
            )
            .home = Some(Home::Group(format!("z {block}.")));
            start = units.end;
        }
    }
}
