//! Puts states on a grid by simulated annealing: short straight arrows that run to the right, cross
//! little and pass through no state. Columns come in halves, so a state can sit centred under two
//! others.

use super::graph::Graph;
use crate::frame::drawing::Point;

/// Half-columns and rows.
type Spot = (i32, i32);

struct Placement {
    spots: Vec<Spot>,
    /// Each joined pair once, and whether arrows go both ways.
    links: Vec<(usize, usize, bool)>,
    start: usize,
}

fn point((half_column, row): Spot) -> Point {
    Point(half_column as f32 / 2.0, row as f32)
}

/// Positions in units of the grid. The same graph and seed give the same picture.
pub fn place(graph: &Graph, seed: u64) -> Vec<Point> {
    let count = graph.nodes.len();
    let mut links: Vec<(usize, usize, bool)> = Vec::new();
    for edge in graph.edges.iter().filter(|edge| edge.from != edge.to) {
        match links.iter_mut().find(|link| (link.0, link.1) == (edge.to, edge.from)) {
            Some(link) => link.2 = true,
            None => links.push((edge.from, edge.to, false)),
        }
    }
    let columns = ((count as f32 * 2.0).sqrt().ceil() as i32).max(4);
    let rows = (count as i32 + columns - 1) / columns + 2;
    let spots = (0..count as i32).map(|node| (node % columns * 2, node / columns)).collect();
    let mut placement = Placement { spots, links, start: graph.start };
    let mut rng = fastrand::Rng::with_seed(seed);
    let rounds = (count * 1_200).min(3_000_000 / (placement.links.len() + count).max(1));
    for round in 0..rounds {
        let heat = 6.0 * (1.0 - round as f32 / rounds as f32).powi(3);
        let node = rng.u32(..count as u32) as usize;
        let from = placement.spots[node];
        let to = match rng.bool() {
            true => (rng.i32(0..=columns * 2), rng.i32(0..rows)),
            false => (
                (from.0 + rng.i32(-2..=2)).clamp(0, columns * 2),
                (from.1 + rng.i32(-1..=1)).clamp(0, rows - 1),
            ),
        };
        placement.try_move(node, to, -heat * rng.f32().max(1e-6).ln());
    }
    placement.spots.into_iter().map(point).collect()
}

impl Placement {
    /// Moves a node, or swaps it with the one that is there, unless that costs more than
    /// `allowance`.
    fn try_move(&mut self, node: usize, to: Spot, allowance: f32) {
        let is_in_way = |&other: &usize| {
            other != node && self.spots[other].1 == to.1 && (self.spots[other].0 - to.0).abs() < 2
        };
        let other = (0..self.spots.len()).find(is_in_way);
        let (from, to) = (self.spots[node], other.map_or(to, |other| self.spots[other]));
        let moved = [node, other.unwrap_or(node)];
        let before = self.cost(moved);
        self.spots[moved[1]] = from;
        self.spots[node] = to;
        if self.cost(moved) > before + allowance {
            self.spots[moved[1]] = to;
            self.spots[node] = from;
        }
    }

    /// The part of the cost that depends on where the `moved` nodes are.
    fn cost(&self, moved: [usize; 2]) -> f32 {
        let at = |node: usize| point(self.spots[node]);
        let mut cost = 0.0;
        for &(from, to, is_mutual) in &self.links {
            let (a, b) = (at(from), at(to));
            let passes = |node: &usize| {
                *node != from && *node != to && distance_to_segment(at(*node), a, b) < 0.42
            };
            if !moved.contains(&from) && !moved.contains(&to) {
                cost += 5.0
                    * moved[..1 + usize::from(moved[0] != moved[1])]
                        .iter()
                        .copied()
                        .filter(passes)
                        .count() as f32;
                continue;
            }
            let run = b - a;
            cost += run.dot(run)
                + 0.6 * run.1.abs()
                + if run.0 < 0.0 && !is_mutual { 0.5 } else { 0.0 };
            cost += 5.0 * (0..self.spots.len()).filter(passes).count() as f32;
            cost += 3.0
                * self.links.iter().filter(|other| crosses(a, b, at(other.0), at(other.1))).count()
                    as f32;
        }
        let start = self.spots[self.start];
        let blocks_start = |spot: &&Spot| spot.0 < start.0 || spot.0 == start.0 && spot.1 < start.1;
        let extent = |along: fn(&Spot) -> i32| {
            self.spots.iter().map(along).max().unwrap_or(0)
                - self.spots.iter().map(along).min().unwrap_or(0)
        };
        // The picture is scaled into a wide pane, so whichever side runs out first decides how
        // large it gets.
        let (width, height) = (extent(|spot| spot.0) as f32 / 2.0, extent(|spot| spot.1) as f32);
        cost + 1.2 * self.spots.iter().filter(blocks_start).count().min(4) as f32
            + 2.0 * (width - 2.0).max(height * 1.2).max(0.0)
            + 0.05 * (width + height)
    }
}

fn distance_to_segment(point: Point, a: Point, b: Point) -> f32 {
    let along = ((point - a).dot(b - a) / (b - a).dot(b - a).max(1e-6)).clamp(0.0, 1.0);
    (point - (a + (b - a) * along)).length()
}

fn crosses(a: Point, b: Point, c: Point, d: Point) -> bool {
    let separates = |from: Point, to: Point, p: Point, q: Point| {
        (to - from).normal().dot(p - from) * (to - from).normal().dot(q - from) < 0.0
    };
    separates(a, b, c, d) && separates(c, d, a, b)
}
