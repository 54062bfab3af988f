//! The three pieces of a tree as shaded regions behind it, with the five parts of its word named
//! underneath.
//!
//! The outer piece yields `u` and `y`, the middle piece `v` and `x`, and the inner piece `w`. A
//! pumped tree has several copies of the middle piece. A `Zone` is the outer piece, the inner piece
//! or one of those copies.

use crate::frame::drawing::{Drawing, Home, Point, Rect};
use crate::pictures::shapes::{label, region};
use cflab_core::pumping::{Part, Piece, Proof, ProofStep, Zone};
use cflab_core::text::{Text, Tone};
use cflab_core::tree::{NodeId, Order, Tree};

/// Where the middle piece goes when it is cut out.
const CUT_OUT: Point = Point(170.0, -30.0);
/// Between a node and the edge of its region.
const MARGIN: f32 = 4.0;
/// Half the height that is kept under the tree for the names of the parts.
const NAME_ROW: f32 = 20.0;
/// A narrower part gets no name.
const NARROWEST_NAMED: f32 = 20.0;

/// The key of the node in `zone` that is a copy of `source`, a node of the proof's tree.
pub fn node_key(zone: Zone, source: NodeId) -> String {
    format!("{zone:?} {source}")
}

pub fn piece_of(zone: Zone) -> Piece {
    match zone {
        Zone::Outer => Piece::Outer,
        Zone::Copy(_) => Piece::Middle,
        Zone::Inner => Piece::Inner,
    }
}

/// Where a node or region in `zone` glides in from when it appears: each copy of the middle piece
/// out of the copy before it, and the first from aside. `key_in` gives the key of the same node or
/// region in another zone.
pub fn home(zone: Zone, key_in: impl Fn(Zone) -> String) -> Option<Home> {
    match zone {
        Zone::Copy(0) => Some(Home::Away(CUT_OUT)),
        Zone::Copy(copy) => Some(Home::Group(key_in(Zone::Copy(copy - 1)))),
        Zone::Outer | Zone::Inner => None,
    }
}

/// The colour of a part of `piece`. It is faint while the derivation of another piece is shown.
pub fn part_tone(step: ProofStep, piece: Piece, part: Part) -> Tone {
    match step {
        ProofStep::Derivation(shown) if shown != piece => Tone::Soft,
        _ => part.tone(),
    }
}

pub fn with_room_for_pieces(bounds: Rect) -> Rect {
    Rect { min: bounds.min - Point(8.0, 8.0), max: bounds.max + Point(8.0, 2.0 * NAME_ROW) }
}

/// The two edges of a subtree, each from above its root down to the floor.
struct Outline {
    left: Vec<Point>,
    right: Vec<Point>,
}

/// The area whose leaves spell one part of the word.
struct Region {
    corners: Vec<Point>,
    /// The two ends of its base.
    feet: [Point; 2],
}

impl Region {
    /// The region between two edges, which both run from the top to the floor. Its border goes
    /// along `down`, over the floor, along `up` in reverse, and back by `way_back`.
    fn between(down: &[Point], up: &[Point], way_back: &[Point]) -> Region {
        let mut corners = down.to_vec();
        corners.extend(up.iter().rev());
        corners.extend(way_back);
        Region { corners, feet: [down[down.len() - 1], up[up.len() - 1]] }
    }
}

/// A pumped tree at one step of the proof.
pub struct Pieces<'a> {
    pub tree: &'a Tree,
    /// For each node, its zone and the node of the proof's tree that it is a copy of.
    pub origins: &'a [(Zone, NodeId)],
    pub proof: &'a Proof<'a>,
    pub step: ProofStep,
}

impl Pieces<'_> {
    /// Puts the regions behind the tree in `drawing`, whose nodes have the keys that [`node_key`]
    /// gives. Does nothing if a node is not drawn.
    pub fn shade(&self, drawing: &mut Drawing) {
        let Some(boxes) = self.node_boxes(drawing) else { return };
        let floor = drawing.bounds.max.1 + MARGIN;
        let parents = self.tree.parents();
        let roots = self.piece_roots();
        let mut background = Drawing::default();
        for (place, &root) in roots.iter().enumerate() {
            let (zone, _) = self.origins[root];
            let outer = self.outline(root, &boxes, floor);
            if let Some(&next_root) = roots.get(place + 1) {
                // The next piece hangs inside this one. The path down to it splits the rest of this
                // piece into a left and a right region.
                let inner = self.outline(next_root, &boxes, floor);
                let path = path_up(next_root, root, &parents);
                let path: Vec<Point> = path.into_iter().map(|node| boxes[node].centre()).collect();
                let left = Region::between(&outer.left, &inner.left, &path);
                let right = Region::between(&outer.right, &inner.right, &path);
                let left_part = if zone == Zone::Outer { Part::U } else { Part::V };
                let right_part = if zone == Zone::Outer { Part::Y } else { Part::X };
                self.add_region(&mut background, zone, left_part, left);
                self.add_region(&mut background, zone, right_part, right);
            } else {
                let whole = Region::between(&outer.left, &outer.right, &[]);
                self.add_region(&mut background, zone, Part::W, whole);
            }
        }
        drawing.groups.splice(..0, background.groups);
        drawing.bounds = with_room_for_pieces(drawing.bounds);
        // An export that draws the tree in its own way would lose the regions.
        drawing.figure = None;
    }

    /// The box of each node, or `None` if one is not drawn.
    fn node_boxes(&self, drawing: &Drawing) -> Option<Vec<Rect>> {
        self.origins
            .iter()
            .map(|&(zone, source)| drawing.node_box(&node_key(zone, source)))
            .collect()
    }

    /// The root of each piece, from the outside in.
    fn piece_roots(&self) -> Vec<NodeId> {
        let repeat = self.proof.repeat();
        let is_root = |&node: &NodeId| match self.origins[node] {
            (Zone::Outer, source) => source == Tree::ROOT,
            (Zone::Copy(_), source) => source == repeat.upper,
            (Zone::Inner, source) => source == repeat.lower,
        };
        self.tree.preorder().into_iter().filter(is_root).collect()
    }

    /// The outline of the subtree at `root`. On each level its edges enclose all nodes down to that
    /// level, so they never turn inwards.
    fn outline(&self, root: NodeId, boxes: &[Rect], floor: f32) -> Outline {
        let subtree = self.tree.walk(root, Order::Leftmost, |_| true);
        let mut rects: Vec<Rect> = subtree.iter().map(|&node| boxes[node].grown(MARGIN)).collect();
        let top_pixel = |rect: &Rect| rect.min.1 as i32;
        rects.sort_by_key(top_pixel);

        let mut enclosed = rects[0];
        let apex = Point(boxes[root].centre().0, enclosed.min.1);
        let mut left = vec![apex];
        let mut right = vec![apex];
        for level in rects.chunk_by(|first, second| top_pixel(first) == top_pixel(second)) {
            enclosed = level.iter().copied().fold(enclosed, Rect::union);
            let y = level[0].min.1;
            left.push(Point(enclosed.min.0, y));
            right.push(Point(enclosed.max.0, y));
        }
        left.push(Point(enclosed.min.0, floor));
        right.push(Point(enclosed.max.0, floor));
        Outline { left, right }
    }

    /// The shade, and under it the name of its part.
    fn add_region(&self, drawing: &mut Drawing, zone: Zone, part: Part, area: Region) {
        let key_in = |zone: Zone| format!("region {zone:?} {}", part.name());
        let tone = part_tone(self.step, piece_of(zone), part);
        let group = drawing.add(key_in(zone), tone, vec![region(&area.corners)]);
        group.home = home(zone, key_in);

        let [first_foot, second_foot] = area.feet;
        if (first_foot.0 - second_foot.0).abs() > NARROWEST_NAMED {
            let below = (first_foot + second_foot) * 0.5 + Point(0.0, NAME_ROW - MARGIN);
            let name = label(Text::variable(self.proof.letters().name(part)), below);
            drawing.add(format!("name of {}", key_in(zone)), tone, vec![name]);
        }
    }
}

/// The nodes from `bottom` up to its ancestor `top`, with both.
fn path_up(bottom: NodeId, top: NodeId, parents: &[Option<NodeId>]) -> Vec<NodeId> {
    let mut path = vec![bottom];
    let mut node = bottom;
    while node != top
        && let Some(parent) = parents[node]
    {
        path.push(parent);
        node = parent;
    }
    path
}
