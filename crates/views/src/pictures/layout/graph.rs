//! A state diagram as sizes and connections, and the geometry that it is given.

use crate::frame::drawing::{Point, Rect};

/// A node, by its place in the graph.
#[derive(Clone, Copy, PartialEq)]
pub struct NodeId(pub usize);

#[derive(PartialEq)]
pub struct Node {
    pub radius: f32,
    /// Its centre, if the user has placed it.
    pub position: Option<Point>,
}

/// An arrow between two nodes. There is at most one for each ordered pair.
#[derive(PartialEq)]
pub struct Edge {
    pub from: NodeId,
    pub to: NodeId,
    /// The size of its stack of labels.
    pub label: Point,
}

impl Edge {
    pub(super) fn is_loop(&self) -> bool {
        self.from == self.to
    }
}

#[derive(PartialEq)]
pub struct Graph {
    pub nodes: Vec<Node>,
    pub edges: Vec<Edge>,
    /// The node that gets an arrow from the left.
    pub start: NodeId,
}

impl Graph {
    pub(super) fn node_ids(&self) -> impl Iterator<Item = NodeId> {
        (0..self.nodes.len()).map(NodeId)
    }
}

#[derive(Clone, Debug, Default)]
pub struct Route {
    /// A cubic Bézier curve from rim to rim.
    pub curve: [Point; 4],
    /// Where its labels stand.
    pub label: Rect,
}

#[derive(Clone, Debug)]
pub struct Layout {
    /// For each node.
    pub centres: Vec<Point>,
    /// For each edge.
    pub routes: Vec<Route>,
    pub bounds: Rect,
    /// How many arrows cover something, with their curve or their labels.
    pub overlaps: usize,
}

/// The length of the arrow that marks the start.
pub const START_ARROW: f32 = 36.0;
