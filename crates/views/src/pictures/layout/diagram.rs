//! Lays out a state diagram: tries places for the states until the arrows and labels find room.

use super::graph::{Graph, Layout};
use super::{placement, routing};
use crate::frame::drawing::{Point, Rect};

/// Between neighbouring states of the grid, besides the room for labels.
const GAP: Point = Point(56.0, 76.0);
/// Labels keep their size, so spreading the states apart by these factors makes room for them.
const SPREADS: [f32; 6] = [1.0, 1.2, 1.45, 1.75, 2.1, 2.6];
/// How many placements are tried, unless the graph is so large that there is time for only one.
const PLACEMENTS: u64 = 3;
const MOST_NODES_FOR_RETRIES: usize = 40;
/// Routing more arrows takes about a second, so it is repeated only if that is likely to help.
const MOST_EDGES_FOR_BLIND_RETRIES: usize = 100;

// The rows of states under a hand-drawn diagram.
const STATES_IN_ADDED_ROW: i32 = 4;
const ADDED_COLUMN_WIDTH: i32 = 220;
const ADDED_ROW_HEIGHT: i32 = 190;

/// The tightest layout without overlaps that is found, or else the first with the fewest.
pub fn lay_out(graph: &Graph) -> Layout {
    if graph.nodes.iter().any(|node| node.position.is_some()) {
        return routing::route(graph, hand_drawn_centres(graph));
    }
    let pitch = grid_pitch(graph);
    let route = |spots: &[Point], spread: f32| {
        let centre = |spot: &Point| Point(spot.x() * pitch.x(), spot.y() * pitch.y()) * spread;
        routing::route(graph, spots.iter().map(centre).collect())
    };
    if graph.edges.len() > MOST_EDGES_FOR_BLIND_RETRIES {
        let [.., widest] = SPREADS;
        let roomiest = route(&placement::place(graph, 0), widest);
        if roomiest.overlaps > 0 {
            return roomiest;
        }
    }
    let seeds = if graph.nodes.len() <= MOST_NODES_FOR_RETRIES { 0..PLACEMENTS } else { 0..1 };
    let placements: Vec<Vec<Point>> = seeds.map(|seed| placement::place(graph, seed)).collect();
    let mut best: Option<Layout> = None;
    for spread in SPREADS {
        for spots in &placements {
            let layout = route(spots, spread);
            if layout.overlaps == 0 {
                return layout;
            }
            if best.as_ref().is_none_or(|best| layout.overlaps < best.overlaps) {
                best = Some(layout);
            }
        }
    }
    best.expect("at least one placement is tried")
}

/// The width of a column and the height of a row, such that any state and label fit.
fn grid_pitch(graph: &Graph) -> Point {
    let diameter = 2.0 * graph.nodes.iter().map(|node| node.radius).fold(0.0, f32::max);
    let labels = graph.edges.iter().filter(|edge| !edge.is_loop()).map(|edge| edge.label);
    let largest_label = labels.fold(Point(0.0, 0.0), Point::max);
    Point(diameter, diameter) + GAP + largest_label
}

/// States that the user has placed stay there. Those that were only typed go in rows under them.
fn hand_drawn_centres(graph: &Graph) -> Vec<Point> {
    let positions = graph.nodes.iter().filter_map(|node| node.position);
    let dots = positions.map(|position| Rect::around(position, Point(0.0, 0.0)));
    let drawn = dots.reduce(Rect::union).unwrap_or_default();
    let bottom_left = Point(drawn.min.x(), drawn.max.y());

    let mut centres = Vec::new();
    let mut added = 0;
    for node in &graph.nodes {
        if let Some(position) = node.position {
            centres.push(position);
        } else {
            let right = added % STATES_IN_ADDED_ROW * ADDED_COLUMN_WIDTH;
            let down = (added / STATES_IN_ADDED_ROW + 1) * ADDED_ROW_HEIGHT;
            centres.push(bottom_left + Point(right as f32, down as f32));
            added += 1;
        }
    }
    centres
}
