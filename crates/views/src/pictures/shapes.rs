//! What a teacher draws on the board: words, lines, arrows, braces and shaded regions.

use crate::frame::drawing::{Drawing, Group, Point, Rect, Shape};
use crate::pictures::layout::width;
use cflab_core::text::{Text, Tone};

pub const FONT: f32 = 24.0;
const BRACE_DEPTH: f32 = 9.0;
const HEAD_LENGTH: f32 = 11.0;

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
    let side = back.normal() * 0.4;
    Shape::Path("head".into(), through(&[tip, tip + back + side, tip + back - side]) + "Z")
}

/// It bulges by `depth`: downwards if that is positive.
pub fn arc(class: &str, from: Point, to: Point, depth: f32) -> Shape {
    let lift = Point((to.0 - from.0) * 0.15, depth * 4.0 / 3.0);
    Shape::Path(
        class.into(),
        format!("M{from}C{} {} {to}", from + lift, to + Point(-lift.0, lift.1)),
    )
}

/// A square brace over the stretch from `left` to `right`, or under it.
pub fn brace(left: f32, right: f32, y: f32, is_under: bool) -> Shape {
    let ends = if is_under { y - BRACE_DEPTH } else { y + BRACE_DEPTH };
    line(&[Point(left, ends), Point(left, y), Point(right, y), Point(right, ends)])
}

fn extent(shape: &Shape) -> Option<Rect> {
    // The widths are estimates, so there is some slack.
    let size = |text: &Text, font: f32| Point(width(text) * font * 1.08 + 4.0, font * 1.5);
    match shape {
        Shape::Path(_, path) => {
            let numbers: Vec<i32> = path
                .split(|c: char| c == ' ' || c.is_alphabetic())
                .filter_map(|own| own.parse().ok())
                .collect();
            // A curve stays well within its control points.
            let points = numbers.as_chunks().0.iter().map(|&[x, y]| Point(x as f32, y as f32));
            points.map(|point| Rect::around(point, Point(4.0, 4.0))).reduce(Rect::union)
        }
        Shape::Circle(_, centre, radius) => {
            Some(Rect::around(*centre, Point(*radius, *radius) * 2.2))
        }
        Shape::Box(_, rect) => Some(rect.grown(3.0)),
        Shape::Label(text, centre, font) => Some(Rect::around(*centre, size(text, *font))),
        Shape::Caption(text, start, font) => {
            Some(Rect::around(*start + Point(size(text, *font).0 / 2.0, 0.0), size(text, *font)))
        }
    }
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
        match self.groups.iter().find(|group| group.key == key)?.shapes.first()? {
            Shape::Box(_, rect) => Some(*rect),
            _ => None,
        }
    }
}
