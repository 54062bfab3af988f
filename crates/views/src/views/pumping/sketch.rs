//! A parse tree sketched as three nested triangles: the outer piece yields `u` and `y`, the middle
//! piece `v` and `x`, and the inner piece `w`. A pumped tree is drawn beside the original one.

use super::pieces::part_tone;
use crate::frame::drawing::{Drawing, Home, Point, Rect, Shape};
use crate::pictures::shapes::{arc, arrow_head, label, region, text_width};
use cflab_core::pumping::{Lemma, Part, Piece, Proof, ProofStep};
use cflab_core::say;
use cflab_core::text::{Text, Tone};
use cflab_core::tree::{NodeId, Tree};
use std::ops::Range;

/// From one variable down to the next, unless the whole would be taller than [`TALLEST`].
const LEVEL_HEIGHT: f32 = 76.0;
const TALLEST: f32 = 380.0;
const NODE_RADIUS: f32 = 19.0;
const GAP_BETWEEN_TREES: f32 = 36.0;
/// The width of a pumped part that is empty.
const SLIVER: f32 = 18.0;
const NARROWEST_W: f32 = 84.0;
const NARROWEST_PART: f32 = 40.0;
const PART_PADDING: f32 = 16.0;
/// The heights of the lines of text under a part.
const TEXT_ROWS: [f32; 2] = [24.0, 56.0];
/// Of a longer part, only the first and the last symbol are written.
const LONGEST_SPELLED: usize = 7;
/// The same, for a word that has blanks between its symbols.
const LONGEST_SPELLED_SPACED: usize = 2;
/// For the symbols of all five parts together.
const WIDEST_SPELLED: f32 = 280.0;
/// How far the arrow between the trees bulges.
const ARROW_LIFT: f32 = 34.0;

/// The sketch at this step. Room is kept for up to `planned_copies` middle pieces, so that pumping
/// leaves the scale as it is.
pub fn draw(lemma: &Lemma, proof: &Proof, step: ProofStep, planned_copies: usize) -> Drawing {
    let derivations = Piece::ALL.map(|piece| proof.derivation(piece).to_string());
    let description = format!("A sketch of the tree in three pieces: {}.", derivations.join(", "));
    let mut drawing = Drawing { description, ..Drawing::default() };
    let sketch = Sketch { lemma, proof, step };
    let original = Triangle { role: Role::Original, spine: 0.0, copies: 1 };
    let Some(copies) = step.exponent() else {
        sketch.add_tree(&mut drawing, original);
        return drawing;
    };
    let most_copies = copies.max(planned_copies);
    let spine = sketch.reach(RIGHT, 1) + GAP_BETWEEN_TREES + sketch.reach(LEFT, most_copies);
    let pumped = Triangle { role: Role::Pumped, spine, copies };
    // The planned tree is drawn and erased again, which leaves the bounds wide enough for it.
    sketch.add_tree(&mut drawing, Triangle { copies: planned_copies, ..pumped });
    drawing.groups.clear();

    sketch.add_tree(&mut drawing, original);
    sketch.add_tree(&mut drawing, pumped);
    sketch.add_arrow(&mut drawing, pumped);
    drawing
}

#[derive(Clone, Copy)]
enum Role {
    Original,
    Pumped,
}

impl Role {
    /// What the keys of the tree's groups begin with.
    fn key(self) -> &'static str {
        match self {
            Role::Original => "own",
            Role::Pumped => "pumped",
        }
    }

    fn band_key(self, part: Part, copy: usize) -> String {
        format!("{} {} {copy}", self.key(), part.name())
    }
}

/// One of the two trees. Its base is at height 0.
#[derive(Clone, Copy)]
struct Triangle {
    role: Role,
    /// The x of its spine: the vertical line on which its repeated variables stand.
    spine: f32,
    /// Of the middle piece.
    copies: usize,
}

impl Triangle {
    /// There is a level for each copy, one for the inner piece and one for the outer.
    fn level_height(self) -> f32 {
        LEVEL_HEIGHT.min(TALLEST / (self.copies + 2) as f32)
    }

    /// The top of a piece. Levels are counted upwards, and the inner piece has level 0.
    fn apex(self, level: usize) -> Point {
        Point(self.spine, -self.level_height() * (level + 1) as f32)
    }
}

/// One side of the spine, and the parts that lie there.
#[derive(Clone, Copy)]
struct Flank {
    /// The sign of x on this side.
    direction: f32,
    outer: Part,
    pumped: Part,
}

const LEFT: Flank = Flank { direction: -1.0, outer: Part::U, pumped: Part::V };
const RIGHT: Flank = Flank { direction: 1.0, outer: Part::Y, pumped: Part::X };

/// The area over one part of the word, from the spine down to the base.
struct Band {
    part: Part,
    /// Counted from the inside.
    copy: usize,
    piece: Piece,
    upper_apex: Point,
    /// The two ends of its base.
    feet: [Point; 2],
    lower_apex: Point,
}

struct Sketch<'a> {
    lemma: &'a Lemma,
    proof: &'a Proof<'a>,
    step: ProofStep,
}

impl Sketch<'_> {
    fn range(&self, part: Part) -> Range<usize> {
        self.proof.repeat().division.range(part, self.lemma.word().len())
    }

    /// The symbols of a part; or nothing, if those of all five would make the sketch too wide. The
    /// card of derivations has them too.
    fn spelled(&self, part: Part) -> Text {
        let widths = Part::ALL.iter().map(|&part| text_width(&self.shortened(part)));
        if widths.sum::<f32>() > WIDEST_SPELLED { Text::default() } else { self.shortened(part) }
    }

    fn shortened(&self, part: Part) -> Text {
        let word = self.lemma.word();
        let range = self.range(part);
        let longest = if word.is_spaced() { LONGEST_SPELLED_SPACED } else { LONGEST_SPELLED };
        if range.len() <= longest {
            return word.show_part(range);
        }
        let first = word.show_part(range.start..range.start + 1);
        let last = word.show_part(range.end - 1..range.end);
        Text::formula("{}…{}", vec![first, last])
    }

    /// There is none if the root is the upper variable of the repeat.
    fn has_outer_piece(&self) -> bool {
        self.proof.repeat().upper != Tree::ROOT
    }

    /// Of the base of a part's band.
    fn width(&self, part: Part) -> f32 {
        let narrowest = if part == Part::W { NARROWEST_W } else { NARROWEST_PART };
        match part {
            Part::U | Part::Y if !self.has_outer_piece() => 0.0,
            Part::V | Part::X if self.range(part).is_empty() => SLIVER,
            _ => (text_width(&self.spelled(part)) + PART_PADDING).max(narrowest),
        }
    }

    /// How far a tree with so many middle pieces reaches from its spine to one side.
    fn reach(&self, flank: Flank, copies: usize) -> f32 {
        let all_copies = copies as f32 * self.width(flank.pumped);
        self.width(flank.outer) + all_copies + self.width(Part::W) / 2.0
    }

    /// The point on the base that lies past half of `w` and so many copies of the pumped part.
    fn foot(&self, tree: Triangle, flank: Flank, copies: usize) -> Point {
        let distance = self.width(Part::W) / 2.0 + copies as f32 * self.width(flank.pumped);
        Point(tree.spine + flank.direction * distance, 0.0)
    }

    /// In the order in which they are drawn.
    fn bands(&self, tree: Triangle) -> Vec<Band> {
        let mut bands = Vec::new();
        if self.has_outer_piece() {
            bands.push(self.outer_band(tree, RIGHT));
            bands.push(self.outer_band(tree, LEFT));
        }
        for flank in [LEFT, RIGHT] {
            for copy in 0..tree.copies {
                bands.push(self.middle_band(tree, flank, copy));
            }
        }
        bands.push(self.inner_band(tree));
        bands
    }

    fn outer_band(&self, tree: Triangle, flank: Flank) -> Band {
        let inner_foot = self.foot(tree, flank, tree.copies);
        let outer_foot = inner_foot + Point(flank.direction * self.width(flank.outer), 0.0);
        Band {
            part: flank.outer,
            copy: 0,
            piece: Piece::Outer,
            upper_apex: tree.apex(tree.copies + 1),
            feet: [outer_foot, inner_foot],
            lower_apex: tree.apex(tree.copies),
        }
    }

    fn middle_band(&self, tree: Triangle, flank: Flank, copy: usize) -> Band {
        Band {
            part: flank.pumped,
            copy,
            piece: Piece::Middle,
            upper_apex: tree.apex(copy + 1),
            feet: [self.foot(tree, flank, copy + 1), self.foot(tree, flank, copy)],
            lower_apex: tree.apex(copy),
        }
    }

    fn inner_band(&self, tree: Triangle) -> Band {
        Band {
            part: Part::W,
            copy: 0,
            piece: Piece::Inner,
            upper_apex: tree.apex(0),
            feet: [self.foot(tree, LEFT, 0), self.foot(tree, RIGHT, 0)],
            lower_apex: tree.apex(0),
        }
    }

    fn add_tree(&self, drawing: &mut Drawing, tree: Triangle) {
        for band in self.bands(tree) {
            self.add_band(drawing, tree.role, band);
        }
        let name = tree.role.key();
        let has_room_for_all = tree.level_height() >= 2.0 * NODE_RADIUS;
        for level in 0..=tree.copies {
            if has_room_for_all || level == 0 || level == tree.copies {
                let shapes = self.node_shapes(self.proof.repeat().upper, tree.apex(level));
                drawing.add(format!("{name} node {level}"), Tone::Accent, shapes);
            }
        }
        if self.has_outer_piece() {
            let shapes = self.node_shapes(Tree::ROOT, tree.apex(tree.copies + 1));
            drawing.add(format!("{name} node root"), Tone::Plain, shapes);
        }
    }

    /// The shade, and under it the symbols and the name of its part.
    fn add_band(&self, drawing: &mut Drawing, role: Role, band: Band) {
        let Band { part, feet: [first_foot, second_foot], .. } = band;
        let key = role.band_key(part, band.copy);
        let tone = part_tone(self.step, band.piece, part);
        let corners = [band.upper_apex, first_foot, second_foot, band.lower_apex];
        let group = drawing.add(&key, tone, vec![region(&corners)]);
        // Every copy of the middle piece comes out of the original one.
        if matches!(role, Role::Pumped) && band.piece == Piece::Middle {
            group.home = Some(Home::Group(Role::Original.band_key(part, 0)));
        }

        let mut texts = vec![self.spelled(part), Text::variable(self.proof.letters().name(part))];
        texts.retain(|text| !text.is_empty());
        let x = (first_foot.0 + second_foot.0) / 2.0;
        let labels = texts.into_iter().zip(TEXT_ROWS).map(|(text, y)| label(text, Point(x, y)));
        drawing.add(format!("{key} words"), tone, labels.collect());
    }

    fn show_variable(&self, node: NodeId) -> Text {
        self.lemma.grammar().show_form(&self.proof.tree().symbols(&[node]))
    }

    /// The node's variable in a circle, or in a box if its name is too long for that.
    fn node_shapes(&self, node: NodeId, centre: Point) -> Vec<Shape> {
        let variable = self.show_variable(node);
        let width = text_width(&variable) + 10.0;
        let outline = if width <= 2.0 * NODE_RADIUS {
            Shape::Circle("handle".into(), centre, NODE_RADIUS)
        } else {
            Shape::Box("handle".into(), Rect::around(centre, Point(width, 2.0 * NODE_RADIUS - 6.0)))
        };
        vec![outline, label(variable, centre)]
    }

    /// A labelled arrow from the middle piece of the original tree to where it is copied or left
    /// out.
    fn add_arrow(&self, drawing: &mut Drawing, pumped: Triangle) {
        let variable = self.show_variable(self.proof.repeat().upper);
        let clear_of_node = NODE_RADIUS.max(text_width(&variable) / 2.0 + 5.0) + 14.0;
        let target_level = pumped.copies.min(2);
        let from = Point(clear_of_node, -2.0 * LEVEL_HEIGHT - 8.0);
        let to =
            Point(pumped.spine - clear_of_node, -LEVEL_HEIGHT * (target_level + 1) as f32 - 8.0);
        // The head points along the end of the curve, away from the control point that `arc` uses.
        let control = to + Point((from.0 - to.0) * 0.15, -ARROW_LIFT * 4.0 / 3.0);
        let middle = (from + to) * 0.5;
        let action = match pumped.copies {
            0 => say!("cut out"),
            1 => say!("as it was"),
            _ => say!("copied in"),
        };
        let shapes = vec![
            arc("branch dashed", from, to, -ARROW_LIFT),
            arrow_head(control, to),
            label(action, Point(middle.0, middle.1 - ARROW_LIFT - 26.0)),
        ];
        drawing.add(format!("arrow {}", pumped.copies), Tone::Accent, shapes);
    }
}
