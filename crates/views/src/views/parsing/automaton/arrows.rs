//! The shapes of the arrows between boxes.

use super::layout::{ARROW_ROOM, LINE_HEIGHT, MARGIN, NUMBER_ROOM, StateBox};
use crate::frame::drawing::{Point, Rect, Shape};
use crate::pictures::shapes::{FONT, arrow_head, caption, label, text_width};
use cflab_core::text::Text;

/// The part of [`ARROW_ROOM`] that lies before an arrow's bend.
const BEFORE_BEND: f32 = 12.0;

/// Straight down, with the symbol beside it.
pub fn down(from: Rect, to: Rect, symbol: Text) -> Vec<Shape> {
    let x = to.min.0 + NUMBER_ROOM;
    let start = Point(x, from.max.1);
    let tip = Point(x, to.min.1);
    let beside_middle = (start + tip) * 0.5 + Point(2.0 * MARGIN, 0.0);
    vec![
        Shape::Path("arrow".into(), format!("M{start}L{tip}")),
        arrow_head(start, tip),
        caption(symbol, beside_middle),
    ]
}

/// To the right, then up or down, and to the right again with the symbol above it.
pub fn across(from: Rect, to: Rect, symbol: Text) -> Vec<Shape> {
    // Low on the first line of `to`, so that the symbol above the arrow is beside that line.
    let tip = Point(to.min.0, to.min.1 + MARGIN + LINE_HEIGHT * 0.85);
    let start_y = tip.1.clamp(from.min.1 + MARGIN, from.max.1 - MARGIN);
    let start = Point(from.max.0, start_y);
    let bend_x = tip.0 - text_width(&symbol) - ARROW_ROOM + BEFORE_BEND;
    let first_bend = Point(bend_x, start_y);
    let second_bend = Point(bend_x, tip.1);
    let above_last_stretch = Point((bend_x + tip.0) / 2.0 - 3.0, tip.1 - FONT * 0.65);
    vec![
        Shape::Path("arrow".into(), format!("M{start}L{first_bend}L{second_bend}L{tip}")),
        arrow_head(second_bend, tip),
        label(symbol, above_last_stretch),
    ]
}

/// A curve from one line of a box to the top of any box, even the same.
pub fn curve(from: &StateBox, line: usize, to: &StateBox) -> Vec<Shape> {
    let start = CurveEnd::new(from, to, (line as f32 + 0.5) * LINE_HEIGHT);
    let tip_depth = if to.state == from.state { 0.0 } else { LINE_HEIGHT / 3.0 };
    let tip = CurveEnd::new(to, from, tip_depth);
    let path = format!("M{}C{} {} {}", start.point, start.control, tip.control, tip.point);
    vec![Shape::Path("arrow".into(), path), arrow_head(tip.control, tip.point)]
}

/// Where a Bézier curve meets a box, and its control point outside the box.
struct CurveEnd {
    point: Point,
    control: Point,
}

impl CurveEnd {
    /// The end lies on the side of `state_box` that faces `opposite`, or on the right if both are
    /// in one column. It is `depth` below the top of the first line.
    fn new(state_box: &StateBox, opposite: &StateBox, depth: f32) -> CurveEnd {
        let rect = state_box.rect;
        let faces_left = state_box.column > opposite.column;
        let x = if faces_left { rect.min.0 } else { rect.max.0 };
        let outward = if faces_left { -ARROW_ROOM } else { ARROW_ROOM };
        let point = Point(x, rect.min.1 + MARGIN + depth);
        CurveEnd { point, control: point + Point(outward, 0.0) }
    }
}
