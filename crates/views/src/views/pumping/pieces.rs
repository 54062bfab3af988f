//! The three pieces of a tree as shaded regions behind it, with the five parts of its word named
//! underneath.

use crate::frame::drawing::{Drawing, Home, Point, Rect};
use crate::pictures::shapes::{label, region};
use cflab_core::pumping::{Part, Piece, Proof, ProofStep, Zone};
use cflab_core::text::{Text, Tone};
use cflab_core::tree::{NodeId, Order, Tree};

/// Where the middle piece goes when it is cut out.
pub const CUT_OUT: Point = Point(170.0, -30.0);
/// Between a node and the edge of its region.
const MARGIN: f32 = 4.0;
const NAME_ROW: f32 = 20.0;

pub fn key(zone: Zone, source: NodeId) -> String {
    format!("{zone:?} {source}")
}

pub fn with_room_for_pieces(bounds: Rect) -> Rect {
    Rect { min: bounds.min - Point(8.0, 8.0), max: bounds.max + Point(8.0, 2.0 * NAME_ROW) }
}

/// A pumped tree, with where each of its nodes comes from.
pub struct Pieces<'a> {
    pub tree: &'a Tree,
    pub origins: &'a [(Zone, NodeId)],
    pub proof: &'a Proof<'a>,
    pub step: ProofStep,
}

impl Pieces<'_> {
    /// `drawing` is the tree's, with the keys that [`key`] gives.
    pub fn shade(&self, drawing: &mut Drawing) {
        let boxes: Option<Vec<Rect>> = self
            .origins
            .iter()
            .map(|&(zone, source)| drawing.node_box(&key(zone, source)))
            .collect();
        let Some(boxes) = boxes else { return };
        let (repeat, floor, parents) =
            (self.proof.repeat(), drawing.bounds.max.1 + MARGIN, self.tree.parents());
        // The root of each piece, from the outside in.
        let is_top = |&node: &NodeId| match self.origins[node] {
            (Zone::Outer, source) => source == Tree::ROOT,
            (Zone::Copy(_), source) => source == repeat.upper,
            (Zone::Inner, source) => source == repeat.lower,
        };
        let tops: Vec<NodeId> = self.tree.preorder().into_iter().filter(is_top).collect();
        let mut behind = Drawing::default();
        for (place, &top) in tops.iter().enumerate() {
            let (zone, [left, right]) = (self.origins[top].0, self.outline(top, &boxes, floor));
            let Some(&next) = tops.get(place + 1) else {
                let corners: Vec<Point> = left.iter().chain(right.iter().rev()).copied().collect();
                self.add(
                    &mut behind,
                    zone,
                    Part::W,
                    &corners,
                    [left[left.len() - 1], right[right.len() - 1]],
                );
                continue;
            };
            // The path down to the next piece parts the two halves of this one.
            let path =
                std::iter::successors(Some(next), |&node| parents[node].filter(|_| node != top));
            let path: Vec<Point> = path.map(|node| boxes[node].centre()).collect();
            let parts = if zone == Zone::Outer { [Part::U, Part::Y] } else { [Part::V, Part::X] };
            for ((part, outer), inner) in
                parts.into_iter().zip([left, right]).zip(self.outline(next, &boxes, floor))
            {
                let corners: Vec<Point> =
                    outer.iter().chain(inner.iter().rev()).chain(&path).copied().collect();
                self.add(
                    &mut behind,
                    zone,
                    part,
                    &corners,
                    [outer[outer.len() - 1], inner[inner.len() - 1]],
                );
            }
        }
        drawing.groups.splice(..0, behind.groups);
        drawing.bounds = with_room_for_pieces(drawing.bounds);
        drawing.figure = None;
    }

    /// The left and the right edge of a subtree, from above its root down to the floor.
    fn outline(&self, top: NodeId, boxes: &[Rect], floor: f32) -> [Vec<Point>; 2] {
        let mut nodes: Vec<Rect> = self
            .tree
            .walk(top, Order::Leftmost, |_| true)
            .into_iter()
            .map(|node| boxes[node].grown(MARGIN))
            .collect();
        nodes.sort_by_key(|own| own.min.1 as i32);
        let apex = Point(boxes[top].centre().0, nodes[0].min.1);
        let (mut edges, mut reach) = ([vec![apex], vec![apex]], nodes[0]);
        for level in nodes.chunk_by(|a, b| a.min.1 as i32 == b.min.1 as i32) {
            reach = level.iter().copied().fold(reach, Rect::union);
            edges[0].push(Point(reach.min.0, level[0].min.1));
            edges[1].push(Point(reach.max.0, level[0].min.1));
        }
        edges[0].push(Point(reach.min.0, floor));
        edges[1].push(Point(reach.max.0, floor));
        edges
    }

    /// `feet` are the two ends of the region's base.
    fn add(
        &self,
        drawing: &mut Drawing,
        zone: Zone,
        part: Part,
        corners: &[Point],
        feet: [Point; 2],
    ) {
        let name = |zone: Zone| format!("region {zone:?} {}", part.name());
        let (piece, home) = match zone {
            Zone::Outer => (Piece::Outer, None),
            Zone::Copy(0) => (Piece::Middle, Some(Home::Away(CUT_OUT))),
            Zone::Copy(copy) => (Piece::Middle, Some(Home::Group(name(Zone::Copy(copy - 1))))),
            Zone::Inner => (Piece::Inner, None),
        };
        let tone = if matches!(self.step, ProofStep::Derivation(shown) if shown != piece) {
            Tone::Soft
        } else {
            part.tone()
        };
        drawing.add(name(zone), tone, vec![region(corners)]).home = home;
        if (feet[0].0 - feet[1].0).abs() > NAME_ROW {
            let below = (feet[0] + feet[1]) * 0.5 + Point(0.0, NAME_ROW - MARGIN);
            drawing.add(
                format!("name of {}", name(zone)),
                tone,
                vec![label(Text::variable(self.proof.letters().name(part)), below)],
            );
        }
    }
}
