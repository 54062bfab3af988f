//! Points and rectangles on the screen, where y grows downwards.

use serde::{Deserialize, Serialize};
use std::ops::{Add, Mul, Sub};

/// A vector shorter than this has no direction to speak of.
const NEGLIGIBLE_LENGTH: f32 = 1e-3;

/// A position, a vector or a size, as x and y.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Point(pub f32, pub f32);

impl Point {
    pub fn x(self) -> f32 {
        self.0
    }

    pub fn y(self) -> f32 {
        self.1
    }

    pub fn length(self) -> f32 {
        self.dot(self).sqrt()
    }

    /// The same direction with length 1. A vector without a direction is taken to point right.
    pub fn unit(self) -> Point {
        let length = self.length();
        if length < NEGLIGIBLE_LENGTH { Point(1.0, 0.0) } else { self * length.recip() }
    }

    /// Turned a quarter to the left, as seen on the screen.
    pub fn normal(self) -> Point {
        Point(self.y(), -self.x())
    }

    pub fn min(self, other: Point) -> Point {
        Point(self.x().min(other.x()), self.y().min(other.y()))
    }

    pub fn max(self, other: Point) -> Point {
        Point(self.x().max(other.x()), self.y().max(other.y()))
    }

    pub fn dot(self, other: Point) -> f32 {
        self.x() * other.x() + self.y() * other.y()
    }
}

impl Add for Point {
    type Output = Point;
    fn add(self, other: Point) -> Point {
        Point(self.x() + other.x(), self.y() + other.y())
    }
}

impl Sub for Point {
    type Output = Point;
    fn sub(self, other: Point) -> Point {
        Point(self.x() - other.x(), self.y() - other.y())
    }
}

impl Mul<f32> for Point {
    type Output = Point;
    fn mul(self, factor: f32) -> Point {
        Point(self.x() * factor, self.y() * factor)
    }
}

/// In whole pixels, as SVG paths take it.
impl std::fmt::Display for Point {
    fn fmt(&self, out: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(out, "{} {}", self.x().round() as i32, self.y().round() as i32)
    }
}

/// A rectangle by its top left and bottom right corners.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Rect {
    pub min: Point,
    pub max: Point,
}

impl Rect {
    pub fn around(centre: Point, size: Point) -> Rect {
        Rect { min: centre - size * 0.5, max: centre + size * 0.5 }
    }

    pub fn size(self) -> Point {
        self.max - self.min
    }

    pub fn width(self) -> f32 {
        self.size().x()
    }

    pub fn height(self) -> f32 {
        self.size().y()
    }

    pub fn centre(self) -> Point {
        (self.min + self.max) * 0.5
    }

    pub fn grown(self, margin: f32) -> Rect {
        Rect { min: self.min - Point(margin, margin), max: self.max + Point(margin, margin) }
    }

    /// At least this wide, with the same centre.
    pub fn widened_to(self, width: f32) -> Rect {
        Rect::around(self.centre(), Point(width.max(self.width()), self.height()))
    }

    /// The smallest rectangle that holds both.
    pub fn union(self, other: Rect) -> Rect {
        Rect { min: self.min.min(other.min), max: self.max.max(other.max) }
    }

    /// Whether the two overlap. Touching does not count.
    pub fn meets(self, other: Rect) -> bool {
        self.min.x() < other.max.x()
            && other.min.x() < self.max.x()
            && self.min.y() < other.max.y()
            && other.min.y() < self.max.y()
    }

    /// How far the point is from the rectangle: 0 if it is inside.
    pub fn distance(self, point: Point) -> f32 {
        let nearest_x = point.x().clamp(self.min.x(), self.max.x());
        let nearest_y = point.y().clamp(self.min.y(), self.max.y());
        (point - Point(nearest_x, nearest_y)).length()
    }
}
