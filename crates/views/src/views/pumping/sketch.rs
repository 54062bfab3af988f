//! The three pieces of a tree as triangles. While it is pumped, the word's own tree stays beside
//! it.

use crate::frame::drawing::{Drawing, Home, Point, Rect, Shape};
use crate::pictures::shapes::{arc, arrow_head, label, region, text_width};
use cflab_core::pumping::{Lemma, Part, Piece, Proof, ProofStep};
use cflab_core::say;
use cflab_core::text::{Text, Tone};
use cflab_core::tree::{NodeId, Tree};

/// From one variable down to the next, while the whole is no taller than the second.
const LEVEL: f32 = 76.0;
const TALLEST: f32 = 380.0;
const RADIUS: f32 = 19.0;
const GAP: f32 = 36.0;
/// The width of a pumped part that is empty.
const SLIVER: f32 = 18.0;
/// A longer part is spelled by its ends.
const LONGEST_SPELLED: usize = 7;
const WIDEST_SPELLED: f32 = 280.0;

struct Sketch<'a> {
    lemma: &'a Lemma,
    proof: &'a Proof<'a>,
    step: ProofStep,
    drawing: Drawing,
}

/// Room is kept for up to `largest` middle pieces, so that pumping leaves the scale as it is.
pub fn draw(lemma: &Lemma, proof: &Proof, step: ProofStep, largest: usize) -> Drawing {
    let pieces = Piece::ALL.map(|piece| proof.derivation(piece).to_string());
    let description = format!("A sketch of the tree in three pieces: {}.", pieces.join(", "));
    let mut sketch =
        Sketch { lemma, proof, step, drawing: Drawing { description, ..Drawing::default() } };
    let Some(times) = step.exponent() else {
        sketch.tree("own", 0.0, 1);
        return sketch.drawing;
    };
    let beside = sketch.reach(1)[1] + GAP + sketch.reach(times.max(largest))[0];
    sketch.tree("pumped", beside, largest);
    sketch.drawing.groups.clear();
    sketch.tree("own", 0.0, 1);
    sketch.tree("pumped", beside, times);
    sketch.arrow(beside, times);
    sketch.drawing
}

impl Sketch<'_> {
    /// Nothing, where the five together would make the sketch too wide. The card has them too.
    fn spelled(&self, part: Part) -> Text {
        let all: f32 = Part::ALL.iter().map(|&own| text_width(&self.shortened(own))).sum();
        if all > WIDEST_SPELLED { Text::default() } else { self.shortened(part) }
    }

    fn shortened(&self, part: Part) -> Text {
        let word = self.lemma.word();
        let range = self.proof.repeat().division.range(part, word.len());
        if range.len() <= if word.is_spaced() { 2 } else { LONGEST_SPELLED } {
            return word.show_part(range);
        }
        Text::formula(
            "{}…{}",
            vec![
                word.show_part(range.start..range.start + 1),
                word.show_part(range.end - 1..range.end),
            ],
        )
    }

    fn width(&self, part: Part) -> f32 {
        let is_empty = self.proof.repeat().division.range(part, self.lemma.word().len()).is_empty();
        let least = if part == Part::W { 84.0 } else { 40.0 };
        match part {
            _ if !self.is_drawn(part) => 0.0,
            Part::V | Part::X if is_empty => SLIVER,
            _ => (text_width(&self.spelled(part)) + 16.0).max(least),
        }
    }

    /// If the root repeats, there is no outer piece.
    fn is_drawn(&self, part: Part) -> bool {
        !matches!(part, Part::U | Part::Y) || self.proof.repeat().upper != Tree::ROOT
    }

    /// How far a tree with so many middle pieces reaches to the left and to the right.
    fn reach(&self, times: usize) -> [f32; 2] {
        let side = |outer: Part, pumped: Part| {
            self.width(outer) + times as f32 * self.width(pumped) + self.width(Part::W) / 2.0
        };
        [side(Part::U, Part::V), side(Part::Y, Part::X)]
    }

    fn tone(&self, piece: Piece, own: Tone) -> Tone {
        if matches!(self.step, ProofStep::Derivation(shown) if shown != piece) {
            Tone::Soft
        } else {
            own
        }
    }

    /// Its base is at height 0, and its path at `spine`.
    fn tree(&mut self, name: &str, spine: f32, times: usize) {
        let level = LEVEL.min(TALLEST / (times + 2) as f32);
        let apex = |levels: usize| Point(spine, -level * (levels + 1) as f32);
        let half = self.width(Part::W) / 2.0;
        let mut bands = Vec::new();
        for (side, outer, pumped) in [(-1.0, Part::U, Part::V), (1.0, Part::Y, Part::X)] {
            let pitch = self.width(pumped);
            let foot = |copies: usize| Point(spine + side * (half + copies as f32 * pitch), 0.0);
            for below in 0..times {
                let home = if name == "own" {
                    None
                } else {
                    Some(Home::Group(format!("own {} 0", pumped.name())))
                };
                bands.push((
                    pumped,
                    below,
                    Piece::Middle,
                    [apex(below + 1), foot(below + 1), foot(below), apex(below)],
                    home,
                ));
            }
            if self.is_drawn(outer) {
                let end = foot(times) + Point(side * self.width(outer), 0.0);
                bands.insert(
                    0,
                    (
                        outer,
                        0,
                        Piece::Outer,
                        [apex(times + 1), end, foot(times), apex(times)],
                        None,
                    ),
                );
            }
        }
        bands.push((
            Part::W,
            0,
            Piece::Inner,
            [apex(0), Point(spine - half, 0.0), Point(spine + half, 0.0), apex(0)],
            None,
        ));
        for (part, copy, piece, corners, home) in bands {
            let (key, tone, x) = (
                format!("{name} {} {copy}", part.name()),
                self.tone(piece, part.tone()),
                (corners[1].0 + corners[2].0) / 2.0,
            );
            self.drawing.add(&key, tone, vec![region(&corners)]).home = home;
            let rows = [self.spelled(part), Text::variable(self.proof.letters().name(part))]
                .into_iter()
                .filter(|row| !row.is_empty());
            let words = rows.zip([24.0, 56.0]).map(|(row, y)| label(row, Point(x, y))).collect();
            self.drawing.add(format!("{key} words"), tone, words);
        }
        let upper = self.proof.repeat().upper;
        let mut nodes: Vec<(usize, NodeId)> = (0..=times).map(|levels| (levels, upper)).collect();
        nodes.retain(|&(levels, _)| level >= 2.0 * RADIUS || levels == 0 || levels == times);
        nodes.extend(self.is_drawn(Part::U).then_some((times + 1, Tree::ROOT)));
        for (levels, node) in nodes {
            let variable = self.lemma.grammar().show_form(&self.proof.tree().symbols(&[node]));
            let size = Point(text_width(&variable) + 10.0, 2.0 * RADIUS - 6.0);
            let outline = if size.0 <= 2.0 * RADIUS {
                Shape::Circle("handle".into(), apex(levels), RADIUS)
            } else {
                Shape::Box("handle".into(), Rect::around(apex(levels), size))
            };
            let (key, tone) = if node == upper {
                (levels.to_string(), Tone::Accent)
            } else {
                ("root".to_owned(), Tone::Plain)
            };
            let shapes = vec![outline, label(variable, apex(levels))];
            self.drawing.add(format!("{name} node {key}"), tone, shapes);
        }
    }

    /// From the middle piece of the word's own tree to where it is copied or left out.
    fn arrow(&mut self, spine: f32, times: usize) {
        let variable = self
            .lemma
            .grammar()
            .show_form(&self.proof.tree().symbols(&[self.proof.repeat().upper]));
        let clear = RADIUS.max(text_width(&variable) / 2.0 + 5.0) + 14.0;
        let (from, to) = (
            Point(clear, -2.0 * LEVEL - 8.0),
            Point(spine - clear, -LEVEL * (times.min(2) + 1) as f32 - 8.0),
        );
        let deed = match times {
            0 => say!("cut out"),
            1 => say!("as it was"),
            _ => say!("copied in"),
        };
        let (middle, lift) = ((from + to) * 0.5, 34.0);
        let top = Point(middle.0, middle.1 - lift - 26.0);
        let shapes = vec![
            arc("branch dashed", from, to, -lift),
            arrow_head(to + Point((from.0 - to.0) * 0.15, -lift * 4.0 / 3.0), to),
            label(deed, top),
        ];
        self.drawing.add(format!("arrow {times}"), Tone::Accent, shapes);
    }
}
