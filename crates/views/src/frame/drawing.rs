//! A picture as plain shapes. Trees, diagrams, stacks and tapes all become one, for the screen and
//! for export alike.

use crate::frame::interaction::Interaction;
use crate::frame::key::{Key, Subject};
use cflab_core::text::{Text, Tone};
use serde::{Deserialize, Serialize};

pub use crate::frame::geometry::{Point, Rect};

/// How far a label's baseline lies below its middle, in ems.
pub const BASELINE: f32 = 0.27;
/// A box that is higher than this has rounder corners.
const LOW_BOX_HEIGHT: f32 = 20.0;

/// The first field of a path, circle or box is its CSS class from `styles/drawing.css`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Shape {
    /// The second field is SVG path data, like `M0 0L10 20`.
    Path(String, String),
    /// By its centre and radius.
    Circle(String, Point, f32),
    Box(String, Rect),
    /// Text that is centred on its point, in this font size.
    Label(Text, Point, f32),
    /// Text that begins at its point, in this font size.
    Caption(Text, Point, f32),
}

/// The name and value of an SVG attribute.
type Attribute = (&'static str, String);

fn in_whole_pixels(name: &'static str, value: f32) -> Attribute {
    (name, (value.round() as i32).to_string())
}

impl Shape {
    pub(crate) fn class(&self) -> &str {
        match self {
            Shape::Path(class, _) | Shape::Circle(class, ..) | Shape::Box(class, _) => class,
            Shape::Label(..) => "label",
            Shape::Caption(..) => "caption",
        }
    }

    /// The text of a label or caption.
    pub(crate) fn text(&self) -> Option<&Text> {
        match self {
            Shape::Label(text, ..) | Shape::Caption(text, ..) => Some(text),
            _ => None,
        }
    }

    /// Its SVG element and attributes. A label's text is left to the caller.
    pub fn svg(&self) -> (&'static str, Vec<Attribute>) {
        let class = ("class", self.class().to_owned());
        match self {
            Shape::Path(_, course) => ("path", vec![class, ("d", course.clone())]),
            Shape::Circle(_, centre, radius) => {
                let attributes = vec![
                    in_whole_pixels("cx", centre.x()),
                    in_whole_pixels("cy", centre.y()),
                    in_whole_pixels("r", *radius),
                    class,
                ];
                ("circle", attributes)
            }
            Shape::Box(_, rect) => {
                let corner_radius = if rect.height() > LOW_BOX_HEIGHT { 6.0 } else { 2.0 };
                let attributes = vec![
                    in_whole_pixels("x", rect.min.x()),
                    in_whole_pixels("y", rect.min.y()),
                    in_whole_pixels("width", rect.width()),
                    in_whole_pixels("height", rect.height()),
                    in_whole_pixels("rx", corner_radius),
                    class,
                ];
                ("rect", attributes)
            }
            Shape::Label(_, anchor, font_size) | Shape::Caption(_, anchor, font_size) => {
                let attributes = vec![
                    in_whole_pixels("x", anchor.x()),
                    in_whole_pixels("y", anchor.y() + font_size * BASELINE),
                    in_whole_pixels("font-size", *font_size),
                    class,
                ];
                ("text", attributes)
            }
        }
    }
}

/// What dragging a group does.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Grip {
    /// Moves the state that has this name and centre.
    State(String, Point),
    /// Draws an arrow from the state that has this name and centre.
    Arrow(String, Point),
    Cut(Cut),
}

/// One of the four cuts that divide a word into the parts `uvwxy` of the pumping lemma.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Cut {
    /// The index in `cuts` of the one that is dragged.
    pub moved: usize,
    /// Where all four are.
    pub cuts: [usize; 4],
    /// The length of the word.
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
    /// This step is about it.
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
    /// Tells this picture from the others of its frame.
    pub subject: Subject,
    pub bounds: Rect,
    /// Later ones are drawn on top.
    pub groups: Vec<Group>,
    /// The picture in words, for a screen reader.
    pub description: String,
    /// A double click on the background adds a state with this name.
    pub next_state: Option<String>,
    /// Not sent to the page: only exports use it, and they are made where the frame is.
    #[serde(skip)]
    pub figure: Option<Figure>,
}

/// What a drawing is of, for formats that have trees and automata of their own.
#[derive(Clone, Debug, PartialEq)]
pub enum Figure {
    /// Its nodes are in preorder.
    Tree(Vec<FigureTreeNode>),
    Graph(Vec<FigureNode>, Vec<FigureEdge>),
}

#[derive(Clone, Debug, PartialEq)]
pub struct FigureTreeNode {
    pub depth: usize,
    pub label: Text,
}

/// A node of a graph.
#[derive(Clone, Debug, PartialEq)]
pub struct FigureNode {
    pub number: usize,
    pub label: Text,
    pub centre: Point,
    pub tone: Tone,
    pub is_start: bool,
    pub is_accepting: bool,
}

/// An arrow between the nodes that have the numbers `from` and `to`.
#[derive(Clone, Debug, PartialEq)]
pub struct FigureEdge {
    pub from: usize,
    pub to: usize,
    /// A cubic Bézier curve.
    pub curve: [Point; 4],
    pub labels: Vec<Text>,
    pub label_centre: Point,
}
