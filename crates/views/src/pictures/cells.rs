//! The cells that the stack and the input tape are made of.

use crate::frame::drawing::{Point, Rect, Shape};
use crate::pictures::layout::width;
use cflab_core::text::Text;

const FONT: f32 = 22.0;
/// The height of a cell, and its least width.
pub const CELL: f32 = 46.0;
/// Between the boxes of neighbouring cells.
pub const CELL_GAP: f32 = 4.0;
/// What a cell is wider than its symbol.
pub const CELL_PADDING: f32 = 20.0;

/// In pixels, as it is set in a cell.
pub fn text_width(text: &Text) -> f32 {
    width(text) * FONT
}

pub fn cell(text: Text, centre: Point, width: f32) -> Vec<Shape> {
    let size = Point(width - CELL_GAP, CELL - CELL_GAP);
    vec![Shape::Box("cell".into(), Rect::around(centre, size)), Shape::Label(text, centre, FONT)]
}
