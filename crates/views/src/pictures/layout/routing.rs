//! Draws arrows between states that stay where they are. Each arrow tries bends, or directions for
//! a loop, and places for its labels, and takes what covers least; a few rounds let the early ones
//! give way to the later.

use super::graph::{Graph, Layout, Route, START_ARROW};
use crate::frame::drawing::{Point, Rect};
use std::f32::consts::FRAC_PI_4;

/// Covering anything costs more than all matters of taste together.
const OVERLAP: f32 = 100.0;

pub fn on_curve([a, b, c, d]: [Point; 4], t: f32) -> Point {
    let s = 1.0 - t;
    a * (s * s * s) + b * (3.0 * s * s * t) + c * (3.0 * s * t * t) + d * (t * t * t)
}

#[derive(Clone, Default)]
struct Placed {
    route: Route,
    /// Points along the curve, closer together than any label is high.
    trail: Vec<Point>,
    extent: Rect,
}

impl Placed {
    fn new(curve: [Point; 4]) -> Placed {
        let length: f32 = curve.windows(2).map(|pair| (pair[1] - pair[0]).length()).sum();
        let count = (length / 14.0).clamp(6.0, 200.0) as usize;
        let trail: Vec<Point> =
            (0..=count).map(|at| on_curve(curve, at as f32 / count as f32)).collect();
        let extent = trail
            .iter()
            .map(|&point| Rect::around(point, Point(2.0, 2.0)))
            .reduce(Rect::union)
            .unwrap_or_default();
        Placed { route: Route { curve, label: Rect::default() }, trail, extent }
    }

    fn runs_through(&self, rect: Rect) -> bool {
        rect.size().0 > 0.0
            && self.extent.meets(rect.grown(2.0))
            && self.trail.iter().any(|&point| rect.distance(point) < 2.0)
    }
}

struct Router<'a> {
    graph: &'a Graph,
    centres: Vec<Point>,
    start_arrow: Rect,
    placed: Vec<Placed>,
}

pub fn route(graph: &Graph, centres: Vec<Point>) -> Layout {
    let start = centres.get(graph.start).zip(graph.nodes.get(graph.start));
    let start_arrow = start.map(|(&centre, node)| {
        Rect::around(centre - Point(node.radius + START_ARROW / 2.0, 0.0), Point(START_ARROW, 14.0))
    });
    let mut router =
        Router { graph, centres, start_arrow: start_arrow.unwrap_or_default(), placed: Vec::new() };
    router.placed =
        (0..graph.edges.len()).map(|edge| Placed::new(router.curves(edge)[0].0)).collect();
    let mut order: Vec<usize> = (0..graph.edges.len()).collect();
    order.sort_by_key(|&edge| graph.edges[edge].from == graph.edges[edge].to);
    let mut overlaps = 0;
    for round in 0..4 {
        overlaps = order.iter().filter(|&&edge| router.improve(edge) >= OVERLAP).count();
        if overlaps == 0 && round > 0 {
            break;
        }
    }
    let nodes = graph
        .nodes
        .iter()
        .zip(&router.centres)
        .map(|(node, &centre)| Rect::around(centre, Point(2.0, 2.0) * node.radius));
    let edges = router.placed.iter().flat_map(|placed| [placed.extent, placed.route.label]);
    let bounds = nodes.chain(edges).fold(router.start_arrow, Rect::union).grown(12.0);
    Layout {
        centres: router.centres,
        routes: router.placed.into_iter().map(|placed| placed.route).collect(),
        bounds,
        overlaps,
    }
}

impl Router<'_> {
    /// The shapes that an arrow can take, nicest first, each with what it costs in taste.
    fn curves(&self, number: usize) -> Vec<([Point; 4], f32)> {
        let edge = &self.graph.edges[number];
        let (a, b) = (self.centres[edge.from], self.centres[edge.to]);
        let (from_radius, to_radius) =
            (self.graph.nodes[edge.from].radius, self.graph.nodes[edge.to].radius);
        if edge.from == edge.to {
            let heading = |angle: f32| Point(angle.sin(), -angle.cos());
            let looped = |(eighths, cost): (f32, f32)| {
                let [out, back] = [-0.48, 0.48].map(|side| heading(eighths * FRAC_PI_4 + side));
                (
                    [
                        a + out * from_radius,
                        a + out * (from_radius + 66.0),
                        a + back * (from_radius + 66.0),
                        a + back * from_radius,
                    ],
                    cost,
                )
            };
            return [
                (0.0, 0.0),
                (4.0, 1.0),
                (2.0, 2.0),
                (6.0, 3.0),
                (1.0, 3.0),
                (7.0, 3.5),
                (3.0, 3.5),
                (5.0, 4.0),
            ]
            .map(looped)
            .into();
        }
        let has_opposite =
            self.graph.edges.iter().any(|other| (other.from, other.to) == (edge.to, edge.from));
        let bends: &[f32] = if has_opposite {
            &[42.0, 80.0, 130.0, 200.0, -130.0, -200.0]
        } else {
            &[0.0, 60.0, -60.0, 120.0, -120.0, 190.0, -190.0, 280.0, -280.0]
        };
        let bent = |&bend: &f32| {
            let control = (a + b) * 0.5 + (b - a).unit().normal() * bend;
            let (from, to) =
                (a + (control - a).unit() * from_radius, b + (control - b).unit() * to_radius);
            (
                [
                    from,
                    from + (control - from) * (2.0 / 3.0),
                    to + (control - to) * (2.0 / 3.0),
                    to,
                ],
                (bend - bends[0]).abs() / 12.0,
            )
        };
        bends.iter().map(bent).collect()
    }

    /// The places beside a curve where its labels can stand.
    fn label_places(&self, number: usize, curve: [Point; 4]) -> Vec<(Rect, f32)> {
        let edge = &self.graph.edges[number];
        let beside = |t: f32, away: Point| {
            let reach = (away.0.abs() * edge.label.0 + away.1.abs() * edge.label.1) / 2.0 + 5.0;
            Rect::around(on_curve(curve, t) + away * reach, edge.label)
        };
        let bulge = on_curve(curve, 0.5) - (curve[0] + curve[3]) * 0.5;
        if edge.from == edge.to {
            let rect = beside(0.5, bulge.unit());
            let along =
                Point(bulge.unit().1.abs() * edge.label.0, bulge.unit().0.abs() * edge.label.1);
            return [0.0f32, 0.35, -0.35]
                .map(|shift| {
                    (Rect::around(rect.centre() + along * shift, edge.label), shift.abs() * 8.0)
                })
                .into();
        }
        let outward = if bulge.length() > 2.0 { bulge } else { Point(0.01, -1.0) };
        let both_sides = |t: f32| {
            let normal = (on_curve(curve, t + 0.01) - on_curve(curve, t - 0.01)).unit().normal();
            [normal, normal * -1.0].map(|away| {
                (
                    beside(t, away),
                    (t - 0.5).abs() * 10.0 + if away.dot(outward) > 0.0 { 0.0 } else { 0.6 },
                )
            })
        };
        [0.5, 0.4, 0.6, 0.3, 0.7, 0.2, 0.8].into_iter().flat_map(both_sides).collect()
    }

    fn others(&self, number: usize) -> impl Iterator<Item = &Placed> {
        self.placed
            .iter()
            .enumerate()
            .filter(move |(other, _)| *other != number)
            .map(|(_, placed)| placed)
    }

    fn curve_cost(&self, number: usize, own: &Placed) -> f32 {
        let edge = &self.graph.edges[number];
        let hits_node = |&node: &usize| {
            let (centre, reach) = (self.centres[node], self.graph.nodes[node].radius + 8.0);
            node != edge.from
                && node != edge.to
                && own.extent.distance(centre) < reach
                && own.trail.iter().any(|&point| (point - centre).length() < reach)
        };
        let covered = (0..self.centres.len()).filter(hits_node).count()
            + self.others(number).filter(|other| own.runs_through(other.route.label)).count();
        let near = |other: &Placed| {
            let inside = own.trail.iter().filter(|&&point| other.extent.distance(point) < 10.0);
            inside
                .filter(|&&point| {
                    other.trail.iter().any(|&theirs| (point - theirs).dot(point - theirs) < 100.0)
                })
                .count()
        };
        let brushes: usize =
            self.others(number).filter(|other| other.extent.meets(own.extent)).map(near).sum();
        let per_brush = if edge.from == edge.to { 6.0 } else { 1.2 };
        OVERLAP * covered as f32
            + (per_brush * brushes as f32).min(40.0)
            + if own.runs_through(self.start_arrow) { 20.0 } else { 0.0 }
    }

    fn label_cost(&self, number: usize, own: &Placed, rect: Rect) -> f32 {
        if rect.size().0 == 0.0 {
            return 0.0;
        }
        let nodes = self
            .graph
            .nodes
            .iter()
            .zip(&self.centres)
            .filter(|(node, centre)| rect.distance(**centre) < node.radius + 2.0);
        let others = self
            .others(number)
            .filter(|other| other.route.label.meets(rect.grown(3.0)) || other.runs_through(rect));
        let covered = nodes.count()
            + others.count()
            + usize::from(own.runs_through(rect))
            + usize::from(rect.meets(self.start_arrow));
        // A label close to another arrow could be taken for that one's.
        OVERLAP * covered as f32
            + 2.0
                * self
                    .others(number)
                    .filter(|other| other.runs_through(rect.grown(16.0)))
                    .count()
                    .min(5) as f32
    }

    /// Gives one arrow its best shape among the others as they are, and returns what that costs.
    fn improve(&mut self, number: usize) -> f32 {
        let mut best = f32::INFINITY;
        for (curve, taste) in self.curves(number) {
            if taste >= best {
                continue;
            }
            let mut candidate = Placed::new(curve);
            let cost = taste + self.curve_cost(number, &candidate);
            for (rect, taste) in self.label_places(number, curve) {
                let total = if cost + taste < best {
                    cost + taste + self.label_cost(number, &candidate, rect)
                } else {
                    best
                };
                if total < best {
                    (best, candidate.route.label) = (total, rect);
                    self.placed[number] = candidate.clone();
                }
            }
        }
        best
    }
}
