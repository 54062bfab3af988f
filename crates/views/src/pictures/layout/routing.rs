//! Draws arrows between states that stay where they are. Each arrow tries bends, or directions for
//! a loop, and places for its labels, and takes what covers least; a few rounds let the early ones
//! give way to the later.

use super::candidates::{self, Circle, Curve, CurveCandidate, on_curve};
use super::graph::{Edge, Graph, Layout, NodeId, Route, START_ARROW};
use crate::frame::drawing::{Point, Rect};

const MOST_ROUNDS: usize = 4;
/// Around the whole diagram.
const MARGIN: f32 = 12.0;
const START_ARROW_HEIGHT: f32 = 14.0;

/// In tests for overlaps, a curve is replaced by its trail: points along it about this far apart,
/// which is less than any label is high.
const TRAIL_SPACING: f32 = 14.0;
const FEWEST_TRAIL_PIECES: f32 = 6.0;
const MOST_TRAIL_PIECES: f32 = 200.0;
/// How thick a curve is taken to be.
const STROKE: f32 = 2.0;

// Things that come closer than this cover each other.
const GAP_OF_CURVE_AND_STATE: f32 = 8.0;
const GAP_OF_LABEL_AND_STATE: f32 = 2.0;
const GAP_OF_LABELS: f32 = 3.0;
/// Covering anything costs more than all matters of taste together.
const COST_OF_OVERLAP: f32 = 100.0;

/// A point of a trail brushes another curve if it comes closer to it than this.
const BRUSH_DISTANCE: f32 = 10.0;
const COST_PER_BRUSH: f32 = 1.2;
const COST_PER_BRUSH_OF_LOOP: f32 = 6.0;
const MOST_COST_OF_BRUSHES: f32 = 40.0;
const COST_OF_CROSSING_START_ARROW: f32 = 20.0;

/// A label could be taken for that of any arrow that comes this close.
const CONFUSING_DISTANCE: f32 = 16.0;
const COST_PER_CONFUSING_ARROW: f32 = 2.0;
const MOST_CONFUSING_ARROWS: usize = 5;

/// An edge, by its place in the graph.
#[derive(Clone, Copy, PartialEq)]
struct EdgeId(usize);

/// A route, with what it takes to test it for overlaps.
#[derive(Clone)]
struct Arrow {
    route: Route,
    /// Points along the curve, which stand for it in those tests.
    trail: Vec<Point>,
    /// It holds the whole trail, so what is far from it need not be tested point by point.
    extent: Rect,
}

impl Arrow {
    /// Its labels have no place yet.
    fn along(curve: Curve) -> Arrow {
        // A Bézier curve is no longer than the way through its control points.
        let length: f32 = curve.windows(2).map(|pair| (pair[1] - pair[0]).length()).sum();
        let pieces =
            (length / TRAIL_SPACING).clamp(FEWEST_TRAIL_PIECES, MOST_TRAIL_PIECES) as usize;
        let trail: Vec<Point> =
            (0..=pieces).map(|piece| on_curve(curve, piece as f32 / pieces as f32)).collect();
        let dots = trail.iter().map(|&point| Rect::around(point, Point(STROKE, STROKE)));
        let extent = dots.reduce(Rect::union).unwrap_or_default();
        Arrow { route: Route { curve, label: Rect::default() }, trail, extent }
    }

    /// A rectangle without width, like that of an empty label, is in nobody's way.
    fn runs_through(&self, rect: Rect) -> bool {
        rect.width() > 0.0
            && self.extent.meets(rect.grown(STROKE))
            && self.trail.iter().any(|&point| rect.distance(point) < STROKE)
    }

    fn runs_over(&self, state: Circle) -> bool {
        let reach = state.radius + GAP_OF_CURVE_AND_STATE;
        self.extent.distance(state.centre) < reach
            && self.trail.iter().any(|&point| (point - state.centre).length() < reach)
    }

    /// Whether the point comes within `BRUSH_DISTANCE` of the trail.
    fn is_brushed_by(&self, point: Point) -> bool {
        let is_close = |gap: Point| gap.dot(gap) < BRUSH_DISTANCE * BRUSH_DISTANCE;
        self.extent.distance(point) < BRUSH_DISTANCE
            && self.trail.iter().any(|&on_trail| is_close(point - on_trail))
    }

    /// How many points of this trail brush `other`. None count if their extents are apart.
    fn count_brushes(&self, other: &Arrow) -> usize {
        if !other.extent.meets(self.extent) {
            return 0;
        }
        self.trail.iter().filter(|&&point| other.is_brushed_by(point)).count()
    }
}

/// Finds a curve and a place for the labels of each edge. `centres` has a point for each node.
pub fn route(graph: &Graph, centres: Vec<Point>) -> Layout {
    let mut router = Router::new(graph, &centres);
    // Loops come last, as they can turn to wherever the other arrows leave room.
    let mut order: Vec<EdgeId> = (0..graph.edges.len()).map(EdgeId).collect();
    order.sort_by_key(|&edge| router.edge(edge).is_loop());

    let mut overlaps = 0;
    for round in 0..MOST_ROUNDS {
        overlaps = 0;
        for &edge in &order {
            let cost = router.improve(edge);
            if cost >= COST_OF_OVERLAP {
                overlaps += 1;
            }
        }
        // In the first round, the early arrows have not seen where the later ones end up.
        if overlaps == 0 && round > 0 {
            break;
        }
    }

    let bounds = router.bounds();
    let routes = router.arrows.into_iter().map(|arrow| arrow.route).collect();
    Layout { centres, routes, bounds, overlaps }
}

struct Router<'a> {
    graph: &'a Graph,
    /// For each node.
    states: Vec<Circle>,
    start_arrow: Rect,
    /// For each edge, the best arrow so far.
    arrows: Vec<Arrow>,
}

impl<'a> Router<'a> {
    /// Every arrow begins with its nicest curve.
    fn new(graph: &'a Graph, centres: &[Point]) -> Router<'a> {
        let nodes = graph.nodes.iter().zip(centres);
        let states: Vec<Circle> =
            nodes.map(|(node, &centre)| Circle { centre, radius: node.radius }).collect();
        let NodeId(start) = graph.start;
        let start_arrow = states.get(start).map(room_for_start_arrow).unwrap_or_default();
        let mut router = Router { graph, states, start_arrow, arrows: Vec::new() };
        for edge in (0..graph.edges.len()).map(EdgeId) {
            let nicest = router.curves(edge)[0].curve;
            router.arrows.push(Arrow::along(nicest));
        }
        router
    }

    fn state(&self, NodeId(index): NodeId) -> Circle {
        self.states[index]
    }

    fn edge(&self, EdgeId(index): EdgeId) -> &Edge {
        &self.graph.edges[index]
    }

    fn arrow_mut(&mut self, EdgeId(index): EdgeId) -> &mut Arrow {
        &mut self.arrows[index]
    }

    fn arrows_except(&self, edge: EdgeId) -> impl Iterator<Item = &Arrow> {
        let numbered = self.arrows.iter().enumerate();
        numbered.filter(move |&(index, _)| EdgeId(index) != edge).map(|(_, arrow)| arrow)
    }

    /// The curves that an edge can take, nicest first.
    fn curves(&self, edge: EdgeId) -> Vec<CurveCandidate> {
        let &Edge { from, to, .. } = self.edge(edge);
        if from == to {
            return candidates::loops(self.state(from));
        }
        let has_opposite = self.graph.edges.iter().any(|back| back.from == to && back.to == from);
        let bends =
            if has_opposite { candidates::BENDS_WITH_OPPOSITE } else { candidates::BENDS_ALONE };
        candidates::arcs(self.state(from), self.state(to), bends)
    }

    /// Gives one edge its best arrow among the others as they are, and returns what that costs.
    ///
    /// No cost is negative, so a candidate is dropped as soon as a part of its cost reaches the
    /// best total.
    fn improve(&mut self, edge: EdgeId) -> f32 {
        let mut best = f32::INFINITY;
        for CurveCandidate { curve, cost } in self.curves(edge) {
            if cost >= best {
                continue;
            }
            let mut arrow = Arrow::along(curve);
            let cost_of_curve = cost + self.curve_cost(edge, &arrow);
            for label in candidates::label_places(self.edge(edge), curve) {
                let cost_so_far = cost_of_curve + label.cost;
                if cost_so_far >= best {
                    continue;
                }
                let total = cost_so_far + self.label_cost(edge, &arrow, label.rect);
                if total < best {
                    best = total;
                    arrow.route.label = label.rect;
                    *self.arrow_mut(edge) = arrow.clone();
                }
            }
        }
        best
    }

    /// What the curve of `arrow` costs for all that it covers or comes close to.
    fn curve_cost(&self, edge: EdgeId, arrow: &Arrow) -> f32 {
        let &Edge { from, to, .. } = self.edge(edge);
        let bystanders = self.graph.node_ids().filter(|&node| node != from && node != to);
        let mut covered = bystanders.filter(|&node| arrow.runs_over(self.state(node))).count();
        let mut brushes = 0;
        for other in self.arrows_except(edge) {
            if arrow.runs_through(other.route.label) {
                covered += 1;
            }
            brushes += arrow.count_brushes(other);
        }

        let per_brush = if from == to { COST_PER_BRUSH_OF_LOOP } else { COST_PER_BRUSH };
        let mut cost = COST_OF_OVERLAP * covered as f32;
        cost += (per_brush * brushes as f32).min(MOST_COST_OF_BRUSHES);
        if arrow.runs_through(self.start_arrow) {
            cost += COST_OF_CROSSING_START_ARROW;
        }
        cost
    }

    /// What the labels of `arrow` cost in this place, for all that they cover or come close to.
    fn label_cost(&self, edge: EdgeId, arrow: &Arrow, label: Rect) -> f32 {
        if label.width() == 0.0 {
            return 0.0;
        }
        let covers_state =
            |state: &&Circle| label.distance(state.centre) < state.radius + GAP_OF_LABEL_AND_STATE;
        let mut covered = self.states.iter().filter(covers_state).count();
        if arrow.runs_through(label) {
            covered += 1;
        }
        if label.meets(self.start_arrow) {
            covered += 1;
        }
        let mut confusing = 0;
        for other in self.arrows_except(edge) {
            if other.route.label.meets(label.grown(GAP_OF_LABELS)) || other.runs_through(label) {
                covered += 1;
            }
            if other.runs_through(label.grown(CONFUSING_DISTANCE)) {
                confusing += 1;
            }
        }
        COST_OF_OVERLAP * covered as f32
            + COST_PER_CONFUSING_ARROW * MOST_CONFUSING_ARROWS.min(confusing) as f32
    }

    fn bounds(&self) -> Rect {
        let mut bounds = self.start_arrow;
        for state in &self.states {
            bounds = bounds.union(Rect::around(state.centre, Point(2.0, 2.0) * state.radius));
        }
        for arrow in &self.arrows {
            bounds = bounds.union(arrow.extent).union(arrow.route.label);
        }
        bounds.grown(MARGIN)
    }
}

fn room_for_start_arrow(start: &Circle) -> Rect {
    let centre = start.centre - Point(start.radius + START_ARROW / 2.0, 0.0);
    Rect::around(centre, Point(START_ARROW, START_ARROW_HEIGHT))
}
