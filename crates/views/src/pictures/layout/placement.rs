//! Puts states on a grid by simulated annealing: short straight arrows that run to the right, cross
//! little and pass through no state. Columns come in halves, so a state can sit centred under two
//! others.

use super::graph::{Graph, NodeId};
use crate::frame::drawing::Point;

const FEWEST_COLUMNS: i32 = 4;
/// The grid has this many more rows than the nodes fill.
const SPARE_ROWS: i32 = 2;
const ROUNDS_PER_NODE: usize = 1_200;
/// A round takes longer with every node and link, so a large graph gets fewer: rounds times nodes
/// and links is at most this.
const MOST_WORK: usize = 3_000_000;
/// The rise in cost that is accepted on average in the first round. It falls to 0 by the last.
const FIRST_HEAT: f32 = 6.0;
/// A link that comes closer to a node than this, in units of the grid, passes through it.
const NODE_RADIUS: f32 = 0.42;
/// Keeps a divisor, or the argument of a logarithm, away from 0.
const NEARLY_ZERO: f32 = 1e-6;

// A link costs the square of its length. These costs are on the same scale.
const COST_PER_ROW_SPANNED: f32 = 0.6;
const COST_OF_RUNNING_LEFT: f32 = 0.5;
const COST_PER_NODE_PASSED: f32 = 5.0;
const COST_PER_CROSSING: f32 = 3.0;
const COST_PER_NODE_BEFORE_START: f32 = 1.2;
const MOST_COUNTED_BEFORE_START: usize = 4;
const COST_OF_TIGHTER_SIDE: f32 = 2.0;
const COST_OF_BOTH_SIDES: f32 = 0.05;

/// The picture is scaled into a wide pane. So this many columns cost nothing, and a row costs as
/// much as `COLUMNS_PER_ROW` further columns.
const FREE_COLUMNS: f32 = 2.0;
const COLUMNS_PER_ROW: f32 = 1.2;

/// A place on the grid. Spots are ordered from left to right, and then from top to bottom.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Spot {
    half_column: i32,
    row: i32,
}

impl Spot {
    fn point(self) -> Point {
        Point(self.half_column as f32 / 2.0, self.row as f32)
    }

    /// A node is a whole column wide.
    fn overlaps(self, other: Spot) -> bool {
        self.row == other.row && (self.half_column - other.half_column).abs() < 2
    }
}

struct Grid {
    columns: i32,
    rows: i32,
}

impl Grid {
    /// A grid that the nodes fill about twice as wide as high.
    fn for_nodes(count: usize) -> Grid {
        let columns = ((count as f32 * 2.0).sqrt().ceil() as i32).max(FEWEST_COLUMNS);
        let filled_rows = (count as i32 + columns - 1) / columns;
        Grid { columns, rows: filled_rows + SPARE_ROWS }
    }

    /// At first the nodes fill the grid row by row.
    fn first_spot(&self, NodeId(index): NodeId) -> Spot {
        let index = index as i32;
        Spot { half_column: index % self.columns * 2, row: index / self.columns }
    }

    /// Half of the time any spot, and otherwise one near `from`.
    fn random_spot(&self, from: Spot, rng: &mut fastrand::Rng) -> Spot {
        let last_half_column = self.columns * 2;
        if rng.bool() {
            Spot { half_column: rng.i32(0..=last_half_column), row: rng.i32(0..self.rows) }
        } else {
            Spot {
                half_column: (from.half_column + rng.i32(-2..=2)).clamp(0, last_half_column),
                row: (from.row + rng.i32(-1..=1)).clamp(0, self.rows - 1),
            }
        }
    }
}

/// Two different nodes that are joined by an arrow.
struct Link {
    from: NodeId,
    to: NodeId,
    /// An arrow goes back too.
    is_mutual: bool,
}

/// Each joined pair once. Loops have no bearing on where a node goes.
fn links(graph: &Graph) -> Vec<Link> {
    let mut links: Vec<Link> = Vec::new();
    for edge in graph.edges.iter().filter(|edge| !edge.is_loop()) {
        match links.iter_mut().find(|link| link.from == edge.to && link.to == edge.from) {
            Some(opposite) => opposite.is_mutual = true,
            None => links.push(Link { from: edge.from, to: edge.to, is_mutual: false }),
        }
    }
    links
}

/// A position for each node, in units of the grid. The same graph and seed give the same positions.
pub fn place(graph: &Graph, seed: u64) -> Vec<Point> {
    let count = graph.nodes.len();
    let grid = Grid::for_nodes(count);
    let mut placement = Placement {
        spots: graph.node_ids().map(|node| grid.first_spot(node)).collect(),
        links: links(graph),
        start: graph.start,
    };
    let size = placement.links.len() + count;
    let rounds = (count * ROUNDS_PER_NODE).min(MOST_WORK / size.max(1));
    let mut rng = fastrand::Rng::with_seed(seed);
    for round in 0..rounds {
        let heat = FIRST_HEAT * (1.0 - round as f32 / rounds as f32).powi(3);
        // Drawn as a `u32`, as a `usize` would give other numbers in the page.
        let node = NodeId(rng.u32(..count as u32) as usize);
        let target = grid.random_spot(placement.spot(node), &mut rng);
        // With this allowance, a rise in cost is accepted with the probability e^(−rise / heat).
        let allowance = -heat * rng.f32().max(NEARLY_ZERO).ln();
        placement.try_move(node, target, allowance);
    }
    placement.spots.into_iter().map(Spot::point).collect()
}

struct Placement {
    /// For each node.
    spots: Vec<Spot>,
    links: Vec<Link>,
    start: NodeId,
}

impl Placement {
    fn nodes(&self) -> impl Iterator<Item = NodeId> + use<> {
        (0..self.spots.len()).map(NodeId)
    }

    fn spot(&self, NodeId(index): NodeId) -> Spot {
        self.spots[index]
    }

    fn put(&mut self, NodeId(index): NodeId, spot: Spot) {
        self.spots[index] = spot;
    }

    fn swap(&mut self, NodeId(first): NodeId, NodeId(second): NodeId) {
        self.spots.swap(first, second);
    }

    /// Moves a node, or swaps it with the one that is in the way, unless that raises the cost by
    /// more than `allowance`.
    fn try_move(&mut self, node: NodeId, target: Spot, allowance: f32) {
        let mut others = self.nodes().filter(|&other| other != node);
        match others.find(|&other| self.spot(other).overlaps(target)) {
            Some(occupant) => {
                let highest_cost = self.cost(&[node, occupant]) + allowance;
                self.swap(node, occupant);
                if self.cost(&[node, occupant]) > highest_cost {
                    self.swap(node, occupant);
                }
            }
            None => {
                let highest_cost = self.cost(&[node]) + allowance;
                let origin = self.spot(node);
                self.put(node, target);
                if self.cost(&[node]) > highest_cost {
                    self.put(node, origin);
                }
            }
        }
    }

    /// The part of the cost that depends on where the `moved` nodes are. The rest is the same
    /// before and after their move, so it has no bearing on whether that is made.
    fn cost(&self, moved: &[NodeId]) -> f32 {
        let mut cost = 0.0;
        for link in &self.links {
            if moved.contains(&link.from) || moved.contains(&link.to) {
                cost += self.cost_of_course(link);
                cost += COST_PER_NODE_PASSED * self.count_passed(link, self.nodes()) as f32;
                cost += COST_PER_CROSSING * self.count_crossings(link) as f32;
            } else {
                cost +=
                    COST_PER_NODE_PASSED * self.count_passed(link, moved.iter().copied()) as f32;
            }
        }

        let start = self.spot(self.start);
        let before_start = self.spots.iter().filter(|&&spot| spot < start).count();
        cost += COST_PER_NODE_BEFORE_START * before_start.min(MOST_COUNTED_BEFORE_START) as f32;

        // Whichever side runs out of room first decides how large the picture gets.
        let width = self.extent(|spot| spot.half_column) as f32 / 2.0;
        let height = self.extent(|spot| spot.row) as f32;
        let tighter_side = (width - FREE_COLUMNS).max(height * COLUMNS_PER_ROW).max(0.0);
        cost + COST_OF_TIGHTER_SIDE * tighter_side + COST_OF_BOTH_SIDES * (width + height)
    }

    fn segment(&self, link: &Link) -> Segment {
        Segment { from: self.spot(link.from).point(), to: self.spot(link.to).point() }
    }

    /// What a link costs for its length and direction.
    fn cost_of_course(&self, link: &Link) -> f32 {
        let run = self.segment(link).vector();
        let runs_left = run.x() < 0.0 && !link.is_mutual;
        let cost_of_direction = if runs_left { COST_OF_RUNNING_LEFT } else { 0.0 };
        run.dot(run) + COST_PER_ROW_SPANNED * run.y().abs() + cost_of_direction
    }

    /// How many of these nodes the link passes through on its way.
    fn count_passed(&self, link: &Link, nodes: impl Iterator<Item = NodeId>) -> usize {
        let segment = self.segment(link);
        nodes
            .filter(|&node| node != link.from && node != link.to)
            .filter(|&node| segment.distance(self.spot(node).point()) < NODE_RADIUS)
            .count()
    }

    fn count_crossings(&self, link: &Link) -> usize {
        let segment = self.segment(link);
        self.links.iter().filter(|other| segment.crosses(self.segment(other))).count()
    }

    /// How far apart the outermost nodes are in one coordinate.
    fn extent(&self, coordinate: impl Fn(&Spot) -> i32) -> i32 {
        let highest = self.spots.iter().map(&coordinate).max().unwrap_or(0);
        let lowest = self.spots.iter().map(&coordinate).min().unwrap_or(0);
        highest - lowest
    }
}

/// The straight line between two points.
#[derive(Clone, Copy)]
struct Segment {
    from: Point,
    to: Point,
}

impl Segment {
    fn vector(self) -> Point {
        self.to - self.from
    }

    fn distance(self, point: Point) -> f32 {
        let vector = self.vector();
        let along = (point - self.from).dot(vector) / vector.dot(vector).max(NEARLY_ZERO);
        let nearest = self.from + vector * along.clamp(0.0, 1.0);
        (point - nearest).length()
    }

    /// Touching does not count, so segments with a common end do not cross.
    fn crosses(self, other: Segment) -> bool {
        self.separates_ends_of(other) && other.separates_ends_of(self)
    }

    /// Whether the ends of `other` lie on opposite sides of the line through this segment.
    fn separates_ends_of(self, other: Segment) -> bool {
        let normal = self.vector().normal();
        normal.dot(other.from - self.from) * normal.dot(other.to - self.from) < 0.0
    }
}
