//! Measures the states and labels of a diagram, and has them laid out.

use super::model::{Arrow, Diagram, Node};
use crate::cache::{Cache, Kept};
use crate::frame::drawing::Point;
use crate::pictures::layout::diagram::lay_out;
use crate::pictures::layout::graph::{self, Graph, Layout, NodeId};
use crate::pictures::layout::width;

pub const FONT: f32 = 22.0;
const LINE_HEIGHT: f32 = 27.0;
const LEAST_RADIUS: f32 = 30.0;
/// Between the name of a state and its rim.
const STATE_PADDING: f32 = 12.0;
/// What a column of labels is wider than its widest: alone, and beside other columns.
const LABEL_PADDING: f32 = 8.0;
const COLUMN_PADDING: f32 = 28.0;
/// More labels than this on one curve may be set in columns.
const ALWAYS_STACKED: usize = 4;
/// A block of labels is meant to be about this many times as wide as high.
const BLOCK_SHAPE: f32 = 3.0;
/// A token's way along an arrow is made of this many straight pieces.
const COURSE_PIECES: usize = 12;

/// All arrows from one node to another. They share one curve, and their labels form a block.
pub struct Bundle<'a> {
    pub from: usize,
    pub to: usize,
    pub arrows: Vec<&'a Arrow>,
}

/// How the labels of a bundle are set. They fill one column after the other.
pub struct LabelBlock {
    /// The room for one label.
    pub cell: Point,
    columns: usize,
    pub rows: usize,
}

impl Bundle<'_> {
    pub fn label_block(&self) -> LabelBlock {
        let count = self.arrows.len();
        let widest = self.arrows.iter().map(|arrow| width(&arrow.label)).fold(0.0, f32::max) * FONT;
        // This solves columns × widest = BLOCK_SHAPE × LINE_HEIGHT × count / columns.
        let best_columns = (BLOCK_SHAPE * LINE_HEIGHT * count as f32 / widest.max(1.0)).sqrt();
        let columns = (best_columns.round() as usize).clamp(1, count.div_ceil(ALWAYS_STACKED));
        let padding = if columns > 1 { COLUMN_PADDING } else { LABEL_PADDING };
        let cell =
            if widest == 0.0 { Point(0.0, 0.0) } else { Point(widest + padding, LINE_HEIGHT) };
        LabelBlock { cell, columns, rows: count.div_ceil(columns) }
    }

    fn edge(&self) -> graph::Edge {
        graph::Edge {
            from: NodeId(self.from),
            to: NodeId(self.to),
            label: self.label_block().size(),
        }
    }
}

impl LabelBlock {
    fn size(&self) -> Point {
        Point(self.cell.x() * self.columns as f32, self.cell.y() * self.rows as f32)
    }

    /// The centre of the label at this place, from the top left corner of the block.
    pub fn centre_of(&self, place: usize) -> Point {
        let column = (place / self.rows) as f32;
        let row = (place % self.rows) as f32;
        Point(self.cell.x() * (column + 0.5), self.cell.y() * (row + 0.5))
    }
}

impl Node {
    pub(super) fn radius(&self) -> f32 {
        (width(&self.label) * FONT / 2.0 + STATE_PADDING).max(LEAST_RADIUS)
    }
}

impl Arrow {
    fn ends(&self) -> (usize, usize) {
        (self.from, self.to)
    }
}

impl Diagram {
    /// In the order of the layout's routes.
    pub(super) fn bundles(&self) -> Vec<Bundle<'_>> {
        let mut arrows: Vec<&Arrow> = self.arrows.iter().collect();
        arrows.sort_by_key(|arrow| arrow.ends());
        let mut bundles = Vec::new();
        for parallel in arrows.chunk_by(|arrow, next| arrow.ends() == next.ends()) {
            let (from, to) = parallel[0].ends();
            bundles.push(Bundle { from, to, arrows: parallel.to_vec() });
        }
        bundles
    }

    /// Where the states, curves and labels go. That depends on sizes and connections alone, so
    /// steps that change only colours share one cached layout.
    pub fn layout(&self, cache: &Cache) -> Kept<Layout> {
        let measured = |node: &Node| graph::Node { radius: node.radius(), position: node.position };
        let graph = Graph {
            nodes: self.nodes.iter().map(measured).collect(),
            edges: self.bundles().iter().map(Bundle::edge).collect(),
            start: NodeId(self.final_start.unwrap_or(self.start)),
        };
        cache.keep(graph, lay_out)
    }

    /// Points along the arrow with this number, from its tail to its tip.
    pub fn course(&self, number: usize, cache: &Cache) -> Vec<Point> {
        let Some(arrow) = self.arrows.get(number) else { return Vec::new() };
        let holds_arrow = |bundle: &Bundle| (bundle.from, bundle.to) == arrow.ends();
        let route = self.bundles().iter().position(holds_arrow).expect("each arrow has a bundle");
        let [tail, first_control, last_control, tip] = self.layout(cache).routes[route].curve;
        let point_on_curve = |piece: usize| {
            let along = piece as f32 / COURSE_PIECES as f32;
            let rest = 1.0 - along;
            // The formula of a cubic Bézier curve.
            let pull = (first_control * rest + last_control * along) * (3.0 * rest * along);
            tail * rest.powi(3) + pull + tip * along.powi(3)
        };
        (0..=COURSE_PIECES).map(point_on_curve).collect()
    }
}
