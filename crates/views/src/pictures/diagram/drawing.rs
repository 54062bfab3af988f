//! Turns a diagram and its layout into shapes.

use super::measuring::{Bundle, FONT};
use super::model::{Arrow, Diagram, Node, state_key};
use crate::cache::Cache;
use crate::frame::drawing::{
    Drawing, Figure, FigureEdge, FigureNode, Grip, Group, Point, Rect, Shape,
};
use crate::frame::key::Subject;
use crate::pictures::layout::graph::{Route, START_ARROW};
use cflab_core::text::{Text, Tone};

const STATE_FONT: f32 = FONT + 2.0;
/// Between the two circles of an accepting state.
const RING_GAP: f32 = 5.0;
const HEAD_LENGTH: f32 = 14.0;
const HEAD_HALF_WIDTH: f32 = 5.5;
/// A shaft ends this far before the tip, inside the head, so that the tip stays sharp.
const SHAFT_GAP: f32 = 8.0;
/// The room that is kept around the tail of the start arrow.
const START_TAIL_ROOM: Point = Point(8.0, 8.0);
/// From the centre of a state to that of its handle, in radii.
const HANDLE_OFFSET: Point = Point(0.95, 0.95);
const HANDLE_RADIUS: f32 = 15.0;
const HANDLE_FONT: f32 = 20.0;

impl Diagram {
    pub fn draw(&self, cache: &Cache) -> Drawing {
        let layout = self.layout(cache);
        let mut canvas = Canvas { bounds: layout.bounds, ..Canvas::default() };
        for (bundle, route) in self.bundles().iter().zip(&layout.routes) {
            canvas.add_bundle(self, bundle, route);
        }
        for (number, &centre) in layout.centres.iter().enumerate() {
            if self.nodes[number].presence.is_present() {
                canvas.add_state(self, number, centre);
            }
        }
        canvas.groups.append(&mut canvas.on_top);
        Drawing {
            subject: Subject::Machine,
            bounds: canvas.bounds,
            groups: canvas.groups,
            description: self.description(),
            figure: Some(Figure::Graph(canvas.figure_nodes, canvas.figure_edges)),
            ..Drawing::default()
        }
    }
}

/// What has been drawn of a diagram so far.
#[derive(Default)]
struct Canvas {
    bounds: Rect,
    groups: Vec<Group>,
    /// Labels and handles, which lie over all curves and states.
    on_top: Vec<Group>,
    figure_nodes: Vec<FigureNode>,
    figure_edges: Vec<FigureEdge>,
}

impl Canvas {
    /// Draws the one curve and the labels of all arrows from one state to another, if any of them
    /// is there at this step.
    fn add_bundle(&mut self, diagram: &Diagram, bundle: &Bundle, route: &Route) {
        let present: Vec<&Arrow> =
            bundle.arrows.iter().copied().filter(|arrow| arrow.presence.is_present()).collect();
        let Some(tone) = curve_tone(&present) else { return };
        let &Bundle { from, to, .. } = bundle;
        self.groups.push(Group::new(format!("{from}>{to}"), tone, curved_arrow(route.curve)));
        self.figure_edges.push(FigureEdge {
            from,
            to,
            curve: route.curve,
            labels: present.iter().map(|arrow| arrow.label.clone().toned(arrow.tone)).collect(),
            label_centre: route.label.centre(),
        });

        // Room is kept for labels that are absent at this step. In a single column above the
        // curve, that room is left at the top, so that the labels present stay next to the curve.
        let block = bundle.label_block();
        let [tail, _, _, tip] = route.curve;
        let is_above = route.label.centre().y() < (tail.y() + tip.y()) / 2.0;
        let is_one_column = bundle.arrows.len() == block.rows;
        let first_place = if is_above && is_one_column { block.rows - present.len() } else { 0 };
        for (place, arrow) in (first_place..).zip(present) {
            if !arrow.label.is_empty() {
                let centre = route.label.min + block.centre_of(place);
                self.on_top.push(label(diagram, arrow, centre, block.cell));
            }
        }
    }

    fn add_state(&mut self, diagram: &Diagram, number: usize, centre: Point) {
        let node = &diagram.nodes[number];
        let is_start = number == diagram.start;
        self.figure_nodes.push(FigureNode {
            number,
            label: node.label.clone(),
            centre,
            tone: node.tone,
            is_start,
            is_accepting: node.is_accepting,
        });
        if is_start {
            self.add_start_arrow(centre, node.radius());
        }
        let mut group = state(node, centre);
        if diagram.is_editable {
            group.grip = Some(Grip::State(node.name.clone(), centre));
            if group.is_current {
                self.on_top.push(handle(node, centre));
            }
        }
        self.groups.push(group);
    }

    fn add_start_arrow(&mut self, centre: Point, radius: f32) {
        let tail = centre - Point(radius + START_ARROW, 0.0);
        let tip = centre - Point(radius, 0.0);
        let shaft = Shape::Path("arrow".into(), format!("M{tail}L{}", tip - Point(SHAFT_GAP, 0.0)));
        self.groups.push(Group::new("start", Tone::Plain, vec![shaft, arrow_head(tail, tip)]));
        // The layout has kept room for this arrow only at the state that is the start in the last
        // step, which may be another.
        self.bounds = self.bounds.union(Rect::around(tail, START_TAIL_ROOM));
    }
}

/// The colour of a curve that these arrows share: that of the first that is highlighted, or else of
/// the first of all. `None` without arrows.
fn curve_tone(arrows: &[&Arrow]) -> Option<Tone> {
    let lit = arrows.iter().find(|arrow| !matches!(arrow.tone, Tone::Plain | Tone::Struck));
    Some(lit.or(arrows.first())?.tone)
}

fn curved_arrow([tail, first_control, last_control, tip]: [Point; 4]) -> Vec<Shape> {
    let shaft_end = tip + (last_control - tip).unit() * SHAFT_GAP;
    let shaft = format!("M{tail}C{first_control} {last_control} {shaft_end}");
    vec![Shape::Path("arrow".into(), shaft), arrow_head(last_control, tip)]
}

/// The head of an arrow that arrives at `tip` from the direction of `from`.
fn arrow_head(from: Point, tip: Point) -> Shape {
    let back = (from - tip).unit();
    let base = tip + back * HEAD_LENGTH;
    let side = back.normal() * HEAD_HALF_WIDTH;
    Shape::Path("head".into(), format!("M{tip}L{}L{}Z", base + side, base - side))
}

fn label(diagram: &Diagram, arrow: &Arrow, centre: Point, size: Point) -> Group {
    let &Arrow { from, to, .. } = arrow;
    let text = &arrow.label;
    let shapes = vec![
        Shape::Box("tag".into(), Rect::around(centre, size)),
        Shape::Label(text.clone(), centre, FONT),
    ];
    Group {
        interaction: arrow.interaction.clone(),
        name: format!("{} to {}: {text}", diagram.nodes[from].name, diagram.nodes[to].name),
        ..Group::new(format!("{from}>{to}:{text}"), arrow.tone, shapes)
    }
}

fn state(node: &Node, centre: Point) -> Group {
    let radius = node.radius();
    let mut shapes = vec![Shape::Circle("state".into(), centre, radius)];
    if node.is_accepting {
        shapes.push(Shape::Circle("ring".into(), centre, radius - RING_GAP));
    }
    shapes.push(Shape::Label(node.label.clone(), centre, STATE_FONT));
    Group {
        is_current: node.tone == Tone::Accent,
        interaction: node.interaction.clone(),
        name: format!("State {}", node.name),
        ..Group::new(state_key(&node.name), node.tone, shapes)
    }
}

/// What the user drags to draw a new arrow from this state.
fn handle(node: &Node, state_centre: Point) -> Group {
    let centre = state_centre + HANDLE_OFFSET * node.radius();
    let shapes = vec![
        Shape::Circle("handle".into(), centre, HANDLE_RADIUS),
        Shape::Label(Text::math("→"), centre, HANDLE_FONT),
    ];
    Group {
        grip: Some(Grip::Arrow(node.name.clone(), state_centre)),
        ..Group::new("handle", Tone::Accent, shapes)
    }
}
