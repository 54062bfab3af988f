//! Lays out a state diagram: tries places for the states until the arrows and labels find room.

use super::graph::{Edge, Graph, Layout};
use super::{placement, routing};
use crate::frame::drawing::{Point, Rect};

pub fn lay_out(graph: &Graph) -> Layout {
    if graph.nodes.iter().any(|node| node.position.is_some()) {
        return routing::route(graph, beside_the_placed(graph));
    }
    let largest = |size: &dyn Fn(&Edge) -> f32| {
        graph.edges.iter().filter(|edge| edge.from != edge.to).map(size).fold(0.0, f32::max)
    };
    let diameter = 2.0 * graph.nodes.iter().map(|node| node.radius).fold(0.0, f32::max);
    let pitch = Point(
        diameter + 56.0 + largest(&|edge| edge.label.0),
        diameter + 76.0 + largest(&|edge| edge.label.1),
    );
    let mut best: Option<Layout> = None;
    let grids: Vec<Vec<Point>> = (0..if graph.nodes.len() <= 40 { 3 } else { 1 })
        .map(|seed| placement::place(graph, seed))
        .collect();
    // Labels keep their size, so spreading the states apart makes room for them.
    for spread in [1.0, 1.2, 1.45, 1.75, 2.1, 2.6] {
        for grid in &grids {
            let layout = routing::route(
                graph,
                grid.iter().map(|at| Point(at.0 * pitch.0, at.1 * pitch.1) * spread).collect(),
            );
            if layout.overlaps == 0 {
                return layout;
            }
            best = best.filter(|best| best.overlaps <= layout.overlaps).or(Some(layout));
        }
    }
    best.unwrap_or_else(|| routing::route(graph, Vec::new()))
}

/// States that were typed into a hand-drawn diagram go in rows under it.
fn beside_the_placed(graph: &Graph) -> Vec<Point> {
    let placed =
        graph.nodes.iter().filter_map(|node| Some(Rect::around(node.position?, Point(0.0, 0.0))));
    let drawn = placed.reduce(Rect::union).unwrap_or_default();
    let mut free = (0..).map(|at: i32| {
        Point(drawn.min.0 + (at % 4 * 220) as f32, drawn.max.1 + ((at / 4 + 1) * 190) as f32)
    });
    graph
        .nodes
        .iter()
        .map(|node| node.position.or_else(|| free.next()).unwrap_or_default())
        .collect()
}
