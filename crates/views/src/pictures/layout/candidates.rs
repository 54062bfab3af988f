//! The curves that an arrow can take, and the places beside a curve where its labels can stand.
//! Each has a cost for how much worse it looks than the nicest, whatever else is in the diagram.

use super::graph::Edge;
use crate::frame::drawing::{Point, Rect};
use std::f32::consts::FRAC_PI_4;

/// The directions of a loop, in eighths of a turn clockwise from straight up, each with its cost.
const LOOP_DIRECTIONS: [(f32, f32); 8] = [
    (0.0, 0.0),
    (4.0, 1.0),
    (2.0, 2.0),
    (6.0, 3.0),
    (1.0, 3.0),
    (7.0, 3.5),
    (3.0, 3.5),
    (5.0, 4.0),
];
/// A loop leaves and returns this far to either side of its direction, in radians.
const LOOP_OPENING: f32 = 0.48;
/// How far the control points of a loop lie outside its state.
const LOOP_REACH: f32 = 66.0;

/// How far to the left an arrow is bent, nicest first.
pub const BENDS_ALONE: &[f32] = &[0.0, 60.0, -60.0, 120.0, -120.0, 190.0, -190.0, 280.0, -280.0];
/// The same where another arrow comes back. If both bend to their left, they stay apart.
pub const BENDS_WITH_OPPOSITE: &[f32] = &[42.0, 80.0, 130.0, 200.0, -130.0, -200.0];
/// Bending by this much more or less than the nicest bend costs 1.
const BEND_PER_COST: f32 = 12.0;

/// Between a curve and its labels.
const LABEL_GAP: f32 = 5.0;
/// How far the labels of a loop may slide sideways, as a share of their size.
const LOOP_LABEL_SHIFTS: [f32; 3] = [0.0, 0.35, -0.35];
const COST_PER_SHIFT: f32 = 8.0;
/// Where along any other curve its labels may stand, from 0 at its tail to 1 at its tip.
const LABEL_STATIONS: [f32; 7] = [0.5, 0.4, 0.6, 0.3, 0.7, 0.2, 0.8];
const MIDDLE: f32 = 0.5;
const COST_PER_WAY_FROM_MIDDLE: f32 = 10.0;
const COST_OF_INNER_SIDE: f32 = 0.6;
/// A curve that bulges no more than this is straight.
const LEAST_BULGE: f32 = 2.0;
/// The outer side of a straight arrow: above it, or to its right if it is vertical.
const UP_OR_RIGHT: Point = Point(0.01, -1.0);
/// The direction of a curve is measured between the points this far before and after a station.
const TANGENT_STEP: f32 = 0.01;

/// A cubic Bézier curve: its tail, its two control points and its tip.
pub type Curve = [Point; 4];

/// The point of the curve at `t`, from 0 to 1.
pub fn on_curve([a, b, c, d]: Curve, t: f32) -> Point {
    let s = 1.0 - t;
    a * (s * s * s) + b * (3.0 * s * s * t) + c * (3.0 * s * t * t) + d * (t * t * t)
}

/// A state where it stands.
#[derive(Clone, Copy)]
pub struct Circle {
    pub centre: Point,
    pub radius: f32,
}

impl Circle {
    fn rim_towards(self, point: Point) -> Point {
        self.centre + (point - self.centre).unit() * self.radius
    }
}

pub struct CurveCandidate {
    pub curve: Curve,
    pub cost: f32,
}

pub struct LabelCandidate {
    pub rect: Rect,
    pub cost: f32,
}

/// The loops at a state, nicest first.
pub fn loops(Circle { centre, radius }: Circle) -> Vec<CurveCandidate> {
    let heading = |angle: f32| Point(angle.sin(), -angle.cos());
    let mut candidates = Vec::new();
    for (eighths, cost) in LOOP_DIRECTIONS {
        let angle = eighths * FRAC_PI_4;
        let out = heading(angle - LOOP_OPENING);
        let back = heading(angle + LOOP_OPENING);
        let curve = [
            centre + out * radius,
            centre + out * (radius + LOOP_REACH),
            centre + back * (radius + LOOP_REACH),
            centre + back * radius,
        ];
        candidates.push(CurveCandidate { curve, cost });
    }
    candidates
}

/// A curve from one state to another for each of the `bends`.
pub fn arcs(from: Circle, to: Circle, bends: &[f32]) -> Vec<CurveCandidate> {
    let middle = (from.centre + to.centre) * 0.5;
    let left = (to.centre - from.centre).unit().normal();
    let nicest_bend = bends[0];
    let mut candidates = Vec::new();
    for &bend in bends {
        let control = middle + left * bend;
        let curve = as_cubic(from.rim_towards(control), control, to.rim_towards(control));
        candidates.push(CurveCandidate { curve, cost: (bend - nicest_bend).abs() / BEND_PER_COST });
    }
    candidates
}

/// The quadratic Bézier curve of these points, written as a cubic one.
fn as_cubic(tail: Point, control: Point, tip: Point) -> Curve {
    [tail, tail + (control - tail) * (2.0 / 3.0), tip + (control - tip) * (2.0 / 3.0), tip]
}

/// The places for the labels of an edge that takes this curve.
pub fn label_places(edge: &Edge, curve: Curve) -> Vec<LabelCandidate> {
    if edge.is_loop() {
        places_at_loop(curve, edge.label)
    } else {
        places_at_arc(curve, edge.label)
    }
}

/// Beyond the far end of the loop, centred or slid to one side.
fn places_at_loop(curve: Curve, size: Point) -> Vec<LabelCandidate> {
    let outward = bulge(curve).unit();
    let centre = beside(on_curve(curve, MIDDLE), outward, size).centre();
    let sideways = Point(outward.y().abs() * size.x(), outward.x().abs() * size.y());
    let mut candidates = Vec::new();
    for shift in LOOP_LABEL_SHIFTS {
        let rect = Rect::around(centre + sideways * shift, size);
        candidates.push(LabelCandidate { rect, cost: shift.abs() * COST_PER_SHIFT });
    }
    candidates
}

/// Places for labels of this size, on both sides of the curve at each of the `LABEL_STATIONS`. The
/// middle of the outer side is nicest.
fn places_at_arc(curve: Curve, size: Point) -> Vec<LabelCandidate> {
    let bulge = bulge(curve);
    let outward = if bulge.length() > LEAST_BULGE { bulge } else { UP_OR_RIGHT };
    let mut candidates = Vec::new();
    for station in LABEL_STATIONS {
        let ahead = on_curve(curve, station + TANGENT_STEP);
        let behind = on_curve(curve, station - TANGENT_STEP);
        let left = (ahead - behind).unit().normal();
        let cost_of_station = (station - MIDDLE).abs() * COST_PER_WAY_FROM_MIDDLE;
        for side in [left, left * -1.0] {
            let cost_of_side = if side.dot(outward) > 0.0 { 0.0 } else { COST_OF_INNER_SIDE };
            candidates.push(LabelCandidate {
                rect: beside(on_curve(curve, station), side, size),
                cost: cost_of_station + cost_of_side,
            });
        }
    }
    candidates
}

/// The vector from the point halfway between the curve's ends to the middle of the curve.
fn bulge(curve: Curve) -> Point {
    let [tail, _, _, tip] = curve;
    on_curve(curve, MIDDLE) - (tail + tip) * 0.5
}

/// A rectangle of this size that is just clear of `point`, in the unit `direction` from it.
fn beside(point: Point, direction: Point, size: Point) -> Rect {
    let depth = direction.x().abs() * size.x() + direction.y().abs() * size.y();
    Rect::around(point + direction * (depth / 2.0 + LABEL_GAP), size)
}
