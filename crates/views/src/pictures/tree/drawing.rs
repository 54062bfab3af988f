//! Draws any tree of labelled nodes.

use crate::frame::Presence;
use crate::frame::drawing::{Drawing, Figure, FigureTreeNode, Group, Home, Point, Rect, Shape};
use crate::frame::interaction::Interaction;
use crate::frame::key::Subject;
use crate::pictures::layout;
use crate::pictures::layout::tree::{Leaves, Position, PreorderId, Slot, tidy};
use cflab_core::text::{Text, Tone};

const FONT: f32 = 24.0;
const NODE_HEIGHT: f32 = 34.0;
/// From the centre of a node to its lower edge.
const HALF_NODE: Point = Point(0.0, NODE_HEIGHT / 2.0);
/// What a node is wider than its text.
const NODE_PADDING: f32 = 14.0;
/// The least room between two nodes, and between a node and the edge of the picture.
const NODE_GAP: f32 = 10.0;
const MARGIN: f32 = 6.0;

/// From one level to the next. A parse tree that is deeper than `DEEPEST_LOOSE` is set tightly.
const LEVEL_HEIGHT: f32 = 64.0;
const TIGHT_LEVEL_HEIGHT: f32 = 52.0;
const DEEPEST_LOOSE: usize = 9;
/// From the deepest level to the row of the word.
const WORD_DROP: f32 = 54.0;

/// The size of a note beside that of a label: as it is set, and as room is kept for it.
const NOTE_SCALE: f32 = 0.72;
const NOTE_ROOM_SCALE: f32 = 0.75;
/// From the centre of a node to that of its note.
const NOTE_DROP: f32 = 28.0;
/// How much further down a node reaches if it has a note.
const NOTE_HEIGHT: f32 = 22.0;

#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    /// Its leaves read from left to right.
    Parse,
    /// The order of its leaves means nothing, so it is packed more closely.
    Computation,
}

#[derive(Clone, Default)]
pub struct Node {
    pub key: String,
    pub parent: Option<PreorderId>,
    pub label: Text,
    /// Small, under the label.
    pub note: Text,
    pub tone: Tone,
    /// `Gone` draws it faintly, and `Coming` only keeps its room.
    pub presence: Presence,
    pub is_current: bool,
    pub interaction: Interaction,
    /// Where it glides in from when it appears. Without one, it grows out of its parent.
    pub home: Option<Home>,
    /// It is repeated in a row under the tree.
    pub is_in_word: bool,
}

impl Node {
    fn width(&self) -> f32 {
        let ems = layout::width(&self.label).max(layout::width(&self.note) * NOTE_ROOM_SCALE);
        (ems * FONT + NODE_PADDING).max(NODE_HEIGHT)
    }

    fn slot(&self) -> Slot {
        Slot { width: self.width() + NODE_GAP, parent: self.parent }
    }

    fn is_drawn(&self) -> bool {
        self.presence != Presence::Coming
    }

    fn is_placeholder(&self) -> bool {
        self.presence == Presence::Gone
    }

    /// Shapes in the look of this node.
    fn group(&self, key: String, shapes: Vec<Shape>) -> Group {
        let is_placeholder = self.is_placeholder();
        let tone = if is_placeholder { Tone::Soft } else { self.tone };
        Group { is_placeholder, ..Group::new(key, tone, shapes) }
    }
}

/// `nodes` are in preorder.
pub fn draw(nodes: &[Node], kind: Kind, description: String) -> Drawing {
    let slots: Vec<Slot> = nodes.iter().map(Node::slot).collect();
    let leaves = if kind == Kind::Parse { Leaves::InOrder } else { Leaves::Packed };
    let positions = tidy(&slots, leaves);
    let deepest = positions.iter().map(|position| position.depth).max().unwrap_or(0);
    let is_tight = kind == Kind::Parse && deepest > DEEPEST_LOOSE;
    let level_height = if is_tight { TIGHT_LEVEL_HEIGHT } else { LEVEL_HEIGHT };
    let word_y = deepest as f32 * level_height + WORD_DROP;
    let mut placed = Vec::new();
    for (node, Position { x, depth }) in nodes.iter().zip(positions) {
        placed.push(Placed { node, depth, centre: Point(x, depth as f32 * level_height) });
    }

    let mut drawing = Drawing {
        subject: Subject::Tree,
        description,
        figure: Some(figure(&placed)),
        ..Drawing::default()
    };
    for child in &placed {
        drawing.bounds = drawing.bounds.union(child.room(word_y));
        if !child.node.is_drawn() {
            continue;
        }
        // A tree that grows from its leaves has nodes whose parent is still to come.
        let parent = child.node.parent.map(|PreorderId(parent)| &placed[parent]);
        let parent = parent.filter(|parent| parent.node.is_drawn());
        if let Some(parent) = parent {
            drawing.groups.push(child.branch_from(parent));
        }
        if child.node.is_in_word {
            drawing.groups.extend(child.thread_and_letter(word_y));
        }
        drawing.groups.push(child.labelled_box(parent));
    }
    drawing
}

fn figure(nodes: &[Placed]) -> Figure {
    let mut drawn = Vec::new();
    for &Placed { node, depth, .. } in nodes {
        if node.is_drawn() {
            drawn.push(FigureTreeNode { depth, label: node.label.clone().toned(node.tone) });
        }
    }
    Figure::Tree(drawn)
}

/// A node with its place in the picture.
struct Placed<'a> {
    node: &'a Node,
    depth: usize,
    centre: Point,
}

impl Placed<'_> {
    fn rect(&self) -> Rect {
        Rect::around(self.centre, Point(self.node.width(), NODE_HEIGHT))
    }

    /// The room that the node takes, with its note or with its letter in the row of the word.
    fn room(&self, word_y: f32) -> Rect {
        let lowest_y = if self.node.is_in_word {
            word_y
        } else if self.node.note.is_empty() {
            self.centre.y()
        } else {
            self.centre.y() + NOTE_HEIGHT
        };
        let rect = self.rect();
        rect.grown(MARGIN).union(Rect::around(Point(self.centre.x(), lowest_y), rect.size()))
    }

    fn branch_from(&self, parent: &Placed) -> Group {
        let line = line_down("branch", parent.centre, self.centre);
        // The branch moves with its node. If the node is a copy that glides out of its original,
        // the branch glides out of the original's branch.
        let home = match &self.node.home {
            Some(Home::Group(original)) => Some(Home::Group(branch_key(original))),
            Some(Home::Away(way)) => Some(Home::Away(*way)),
            _ => None,
        };
        Group { home, ..self.node.group(branch_key(&self.node.key), vec![line]) }
    }

    /// The dotted line down to the row of the word, and the node's label there.
    fn thread_and_letter(&self, word_y: f32) -> [Group; 2] {
        let node = self.node;
        let centre = Point(self.centre.x(), word_y);
        let thread = vec![line_down("thread", self.centre, centre)];
        let letter = vec![
            Shape::Box("letter".into(), Rect::around(centre, self.rect().size())),
            Shape::Label(node.label.clone(), centre, FONT),
        ];
        [
            node.group(format!("thread {}", node.key), thread),
            node.group(format!("letter {}", node.key), letter),
        ]
    }

    /// The node itself. `parent` is its parent, if that is drawn.
    fn labelled_box(&self, parent: Option<&Placed>) -> Group {
        let node = self.node;
        let mut shapes = vec![
            Shape::Box("node".into(), self.rect()),
            Shape::Label(node.label.clone(), self.centre, FONT),
        ];
        if !node.note.is_empty() {
            let centre = self.centre + Point(0.0, NOTE_DROP);
            shapes.push(Shape::Label(node.note.clone(), centre, FONT * NOTE_SCALE));
        }
        let in_parent = parent.map(|parent| Home::Group(parent.node.key.clone()));
        Group {
            is_current: node.is_current,
            home: if node.is_placeholder() { None } else { node.home.clone().or(in_parent) },
            interaction: node.interaction.clone(),
            name: format!("{} {}", node.label, node.note),
            ..node.group(node.key.clone(), shapes)
        }
    }
}

/// A line between the edges of two boxes that have these centres.
fn line_down(class: &str, upper: Point, lower: Point) -> Shape {
    Shape::Path(class.into(), format!("M{}L{}", upper + HALF_NODE, lower - HALF_NODE))
}

fn branch_key(child: &str) -> String {
    format!("branch {child}")
}
