//! A picture as plain shapes. Trees, diagrams, stacks and tapes all become one, for the screen and
//! for export alike.

use crate::frame::interaction::Interaction;
use crate::frame::key::{Key, Subject};
use cflab_core::text::{Text, Tone};
use serde::{Deserialize, Serialize};
use std::ops::{Add, Mul, Sub};

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Point(pub f32, pub f32);

impl Point {
    pub fn length(self) -> f32 {
        (self.0 * self.0 + self.1 * self.1).sqrt()
    }

    pub fn unit(self) -> Point {
        if self.length() < 1e-3 { Point(1.0, 0.0) } else { self * self.length().recip() }
    }

    /// Turned a quarter to the left, as seen on the screen.
    pub fn normal(self) -> Point {
        Point(self.1, -self.0)
    }

    pub fn min(self, other: Point) -> Point {
        Point(self.0.min(other.0), self.1.min(other.1))
    }

    pub fn max(self, other: Point) -> Point {
        Point(self.0.max(other.0), self.1.max(other.1))
    }

    pub fn dot(self, other: Point) -> f32 {
        self.0 * other.0 + self.1 * other.1
    }
}

impl Add for Point {
    type Output = Point;
    fn add(self, other: Point) -> Point {
        Point(self.0 + other.0, self.1 + other.1)
    }
}

impl Sub for Point {
    type Output = Point;
    fn sub(self, other: Point) -> Point {
        Point(self.0 - other.0, self.1 - other.1)
    }
}

impl Mul<f32> for Point {
    type Output = Point;
    fn mul(self, factor: f32) -> Point {
        Point(self.0 * factor, self.1 * factor)
    }
}

/// In whole pixels, as SVG paths take it.
impl std::fmt::Display for Point {
    fn fmt(&self, out: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(out, "{} {}", self.0.round() as i32, self.1.round() as i32)
    }
}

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

    pub fn centre(self) -> Point {
        (self.min + self.max) * 0.5
    }

    pub fn grown(self, margin: f32) -> Rect {
        Rect { min: self.min - Point(margin, margin), max: self.max + Point(margin, margin) }
    }

    /// About its centre.
    pub fn widened_to(self, width: f32) -> Rect {
        Rect::around(self.centre(), Point(width.max(self.size().0), self.size().1))
    }

    pub fn union(self, other: Rect) -> Rect {
        Rect { min: self.min.min(other.min), max: self.max.max(other.max) }
    }

    pub fn meets(self, other: Rect) -> bool {
        self.min.0 < other.max.0
            && other.min.0 < self.max.0
            && self.min.1 < other.max.1
            && other.min.1 < self.max.1
    }

    pub fn distance(self, point: Point) -> f32 {
        (point
            - Point(point.0.clamp(self.min.0, self.max.0), point.1.clamp(self.min.1, self.max.1)))
        .length()
    }
}

/// How far a label's baseline lies below its middle, in ems.
pub const BASELINE: f32 = 0.27;

/// Each has a class from `styles/drawing.css`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Shape {
    Path(String, String),
    Circle(String, Point, f32),
    Box(String, Rect),
    /// Centred on its point, in this font size.
    Label(Text, Point, f32),
    /// The same, beginning at its point.
    Caption(Text, Point, f32),
}

impl Shape {
    /// Its SVG element and attributes. A label's text is left to the caller.
    pub fn svg(&self) -> (&'static str, Vec<(&'static str, String)>) {
        let (tag, class, numbers): (_, &str, &[(&'static str, f32)]) = match self {
            Shape::Path(class, path) => {
                return ("path", vec![("class", class.clone()), ("d", path.clone())]);
            }
            Shape::Circle(class, centre, radius) => {
                ("circle", class, &[("cx", centre.0), ("cy", centre.1), ("r", *radius)])
            }
            Shape::Box(class, rect) => {
                let corner = if rect.size().1 > 20.0 { 6.0 } else { 2.0 };
                (
                    "rect",
                    class,
                    &[
                        ("x", rect.min.0),
                        ("y", rect.min.1),
                        ("width", rect.size().0),
                        ("height", rect.size().1),
                        ("rx", corner),
                    ],
                )
            }
            Shape::Label(_, centre, size) | Shape::Caption(_, centre, size) => {
                let class = if matches!(self, Shape::Label(..)) { "label" } else { "caption" };
                (
                    "text",
                    class,
                    &[("x", centre.0), ("y", centre.1 + size * BASELINE), ("font-size", *size)],
                )
            }
        };
        let numbers =
            numbers.iter().map(|&(name, value)| (name, (value.round() as i32).to_string()));
        (tag, numbers.chain([("class", class.to_owned())]).collect())
    }
}

/// What dragging a group does.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Grip {
    /// Moves the state with this name, which is now here.
    State(String, Point),
    /// Draws an arrow from this state.
    Arrow(String, Point),
    Cut(Cut),
}

/// One of four cuts along a word.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Cut {
    pub moved: usize,
    /// Where all four are.
    pub cuts: [usize; 4],
    /// Of the word.
    pub length: usize,
    pub symbol_width: f32,
    /// The case of a proof that the cuts are shown for. Other cases keep their own example.
    pub case: usize,
}

/// Where a group comes from when it enters the picture, and goes to when it leaves.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Home {
    /// The group of the same drawing that has this key.
    Group(String),
    /// A thing in another picture.
    Elsewhere(Key),
    /// This far from where it stands.
    Away(Point),
}

/// Shapes that are coloured, animated and clicked as one.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Group {
    /// A group keeps its element from step to step as long as it keeps its key.
    pub key: String,
    pub shapes: Vec<Shape>,
    pub tone: Tone,
    pub is_current: bool,
    pub home: Option<Home>,
    /// It only holds the place of what is to come, which will enter as a new thing.
    pub is_placeholder: bool,
    pub interaction: Interaction,
    /// For a screen reader, if it can be clicked.
    pub name: String,
    pub grip: Option<Grip>,
}

impl Group {
    pub fn new(key: impl ToString, tone: Tone, shapes: Vec<Shape>) -> Group {
        Group { key: key.to_string(), tone, shapes, ..Group::default() }
    }
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Drawing {
    pub subject: Subject,
    pub bounds: Rect,
    pub groups: Vec<Group>,
    /// The text equivalent.
    pub description: String,
    /// A double click on the background adds a state with this name.
    pub next_state: Option<String>,
    /// Only exports use it, and they are made in the worker.
    #[serde(skip)]
    pub figure: Option<Figure>,
}

/// What a drawing is of, for formats that have trees and automata of their own.
#[derive(Clone, Debug, PartialEq)]
pub enum Figure {
    /// Each node's depth and label, in preorder.
    Tree(Vec<(usize, Text)>),
    Graph(Vec<FigureNode>, Vec<FigureEdge>),
}

#[derive(Clone, Debug, PartialEq)]
pub struct FigureNode {
    pub number: usize,
    pub label: Text,
    pub centre: Point,
    pub tone: Tone,
    pub is_start: bool,
    pub is_accepting: bool,
}

#[derive(Clone, Debug, PartialEq)]
pub struct FigureEdge {
    pub from: usize,
    pub to: usize,
    pub curve: [Point; 4],
    pub labels: Vec<Text>,
    pub label_centre: Point,
}
