//! What a teacher draws on the board: words, lines, arrows, braces and shaded regions.

use crate::frame::drawing::{Drawing, Group, Point, Rect, Shape};
use crate::pictures::layout::width;
use cflab_core::text::{Text, Tone};

pub const FONT: f32 = 24.0;
const BRACE_DEPTH: f32 = 9.0;
const HEAD_LENGTH: f32 = 11.0;
/// Half the width of an arrow's head, as a share of its length.
const HEAD_SPREAD: f32 = 0.4;
/// How far the control points of an arc lie inside its ends, as a share of its width.
const ARC_INSET: f32 = 0.15;

// The room that is kept for a shape. The widths of texts are estimates, so they get some slack.
const TEXT_SLACK: f32 = 1.08;
const TEXT_PADDING: f32 = 4.0;
const TEXT_HEIGHT_IN_EMS: f32 = 1.5;
const POINT_ROOM: Point = Point(4.0, 4.0);
const CIRCLE_ROOM_IN_RADII: f32 = 2.2;
const BOX_MARGIN: f32 = 3.0;

/// In pixels.
pub fn text_width(text: &Text) -> f32 {
    width(text) * FONT
}

pub fn label(text: impl Into<Text>, centre: Point) -> Shape {
    Shape::Label(text.into(), centre, FONT)
}

/// It begins at the point.
pub fn caption(text: impl Into<Text>, start: Point) -> Shape {
    Shape::Caption(text.into(), start, FONT)
}

/// The SVG path that joins these points by straight lines.
fn through(points: &[Point]) -> String {
    let points: Vec<String> = points.iter().map(Point::to_string).collect();
    format!("M{}", points.join("L"))
}

pub fn line(points: &[Point]) -> Shape {
    Shape::Path("branch".into(), through(points))
}

pub fn region(corners: &[Point]) -> Shape {
    Shape::Path("region".into(), through(corners) + "Z")
}

/// The head of an arrow that arrives at `tip` from the direction of `from`.
pub fn arrow_head(from: Point, tip: Point) -> Shape {
    let back = (from - tip).unit() * HEAD_LENGTH;
    let side = back.normal() * HEAD_SPREAD;
    Shape::Path("head".into(), through(&[tip, tip + back + side, tip + back - side]) + "Z")
}

/// It bulges by `depth`: downwards if that is positive.
pub fn arc(class: &str, from: Point, to: Point, depth: f32) -> Shape {
    let inset = (to.x() - from.x()) * ARC_INSET;
    // A cubic curve gets three quarters of the way to its control points.
    let drop = depth * 4.0 / 3.0;
    let first_control = from + Point(inset, drop);
    let last_control = to + Point(-inset, drop);
    Shape::Path(class.into(), format!("M{from}C{first_control} {last_control} {to}"))
}

/// A square brace at the height `y`, over the stretch from `left` to `right`.
pub fn overbrace(left: f32, right: f32, y: f32) -> Shape {
    brace(left, right, y, y + BRACE_DEPTH)
}

/// The same, under the stretch.
pub fn underbrace(left: f32, right: f32, y: f32) -> Shape {
    brace(left, right, y, y - BRACE_DEPTH)
}

fn brace(left: f32, right: f32, y: f32, ends_y: f32) -> Shape {
    line(&[Point(left, ends_y), Point(left, y), Point(right, y), Point(right, ends_y)])
}

/// The room that a shape takes. `None` for a path without points.
fn extent(shape: &Shape) -> Option<Rect> {
    match shape {
        Shape::Path(_, path) => {
            // A curve stays within its control points.
            let dots = path_points(path).into_iter().map(|point| Rect::around(point, POINT_ROOM));
            dots.reduce(Rect::union)
        }
        Shape::Circle(_, centre, radius) => {
            Some(Rect::around(*centre, Point(*radius, *radius) * CIRCLE_ROOM_IN_RADII))
        }
        Shape::Box(_, rect) => Some(rect.grown(BOX_MARGIN)),
        Shape::Label(text, centre, font) => Some(Rect::around(*centre, text_room(text, *font))),
        Shape::Caption(text, start, font) => {
            let size = text_room(text, *font);
            Some(Rect::around(*start + Point(size.x() / 2.0, 0.0), size))
        }
    }
}

fn text_room(text: &Text, font: f32) -> Point {
    Point(width(text) * font * TEXT_SLACK + TEXT_PADDING, font * TEXT_HEIGHT_IN_EMS)
}

/// The points that an SVG path, or a part of one, names. Pictures write them in whole pixels.
pub fn path_points(path: &str) -> Vec<Point> {
    let words = path.split(|c: char| c == ' ' || c.is_alphabetic());
    let numbers: Vec<i32> = words.filter_map(|word| word.parse().ok()).collect();
    let (pairs, _) = numbers.as_chunks();
    pairs.iter().map(|&[x, y]| Point(x as f32, y as f32)).collect()
}

impl Drawing {
    /// Keeps room for shapes, whether or not they are drawn.
    pub fn reserve(&mut self, shapes: &[Shape]) {
        self.bounds = shapes.iter().filter_map(extent).fold(self.bounds, Rect::union);
    }

    /// Draws a group on top of the others, and makes room for it.
    pub fn add(&mut self, key: impl ToString, tone: Tone, shapes: Vec<Shape>) -> &mut Group {
        self.reserve(&shapes);
        self.groups.push(Group::new(key, tone, shapes));
        let last = self.groups.len() - 1;
        &mut self.groups[last]
    }

    /// The box of the tree's node that has this key, if that is drawn.
    pub fn node_box(&self, key: &str) -> Option<Rect> {
        let node = self.groups.iter().find(|group| group.key == key)?;
        match node.shapes.first()? {
            Shape::Box(_, rect) => Some(*rect),
            _ => None,
        }
    }
}
