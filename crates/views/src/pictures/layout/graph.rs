//! A state diagram as sizes and connections, and the geometry that it is given.

use crate::frame::drawing::{Point, Rect};

#[derive(PartialEq)]
pub struct Node {
    pub radius: f32,
    pub position: Option<Point>,
}

/// At most one for each ordered pair of nodes.
#[derive(PartialEq)]
pub struct Edge {
    pub from: usize,
    pub to: usize,
    /// The size of its stack of labels.
    pub label: Point,
}

#[derive(PartialEq)]
pub struct Graph {
    pub nodes: Vec<Node>,
    pub edges: Vec<Edge>,
    /// It gets an arrow from the left.
    pub start: usize,
}

#[derive(Clone, Debug, Default)]
pub struct Route {
    /// A cubic Bézier curve from rim to rim.
    pub curve: [Point; 4],
    pub label: Rect,
}

#[derive(Clone, Debug)]
pub struct Layout {
    pub centres: Vec<Point>,
    pub routes: Vec<Route>,
    pub bounds: Rect,
    /// How many labels and arrows cover something.
    pub overlaps: usize,
}

pub const START_ARROW: f32 = 36.0;
