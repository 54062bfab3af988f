//! The state diagram, for automata and for the dependency graph of a grammar.

use crate::cache::{Cache, Kept};
use crate::frame::Presence;
use crate::frame::drawing::{
    Drawing, Figure, FigureEdge, FigureNode, Grip, Group, Point, Rect, Shape,
};
use crate::frame::interaction::Interaction;
use crate::frame::key::Subject;
use crate::pictures::layout::diagram::lay_out;
use crate::pictures::layout::graph::{self, Graph, Layout, START_ARROW};
use crate::pictures::layout::width;
use cflab_core::text::{Text, Tone};

const FONT: f32 = 22.0;
const LINE_HEIGHT: f32 = 27.0;
/// More labels than this on one arrow may be set in columns, up to a block that is about this much
/// wider than high.
const ALWAYS_STACKED: usize = 4;
const BLOCK_SHAPE: f32 = 3.0;
/// A token's way along an arrow is made of this many straight pieces.
const COURSE_PIECES: usize = 12;

#[derive(Clone, Default)]
pub struct Node {
    pub name: String,
    pub label: Text,
    pub is_accepting: bool,
    pub position: Option<Point>,
    pub tone: Tone,
    pub presence: Presence,
    pub interaction: Interaction,
}

/// One label on the arrow between two nodes. It may be empty.
#[derive(Clone, Default)]
pub struct Arrow {
    pub from: usize,
    pub to: usize,
    pub label: Text,
    pub tone: Tone,
    pub presence: Presence,
    pub interaction: Interaction,
}

#[derive(Clone, Default)]
pub struct Diagram {
    pub nodes: Vec<Node>,
    pub arrows: Vec<Arrow>,
    pub start: usize,
    /// The start that the layout is made for, if a later step changes it.
    pub final_start: Option<usize>,
    /// States can be dragged.
    pub is_editable: bool,
}

fn arrowhead(tip: Point, from: Point) -> Shape {
    let back = (from - tip).unit();
    let base = tip + back * 14.0;
    Shape::Path(
        "head".into(),
        format!("M{tip}L{}L{}Z", base + back.normal() * 5.5, base - back.normal() * 5.5),
    )
}

pub fn state_key(name: &str) -> String {
    format!("state {name}")
}

fn is_drawn(presence: Presence) -> bool {
    !matches!(presence, Presence::Coming | Presence::Gone)
}

impl Diagram {
    /// The arrows, by number, that share each pair of nodes.
    fn bundles(&self) -> Vec<Vec<usize>> {
        let mut numbers: Vec<usize> = (0..self.arrows.len()).collect();
        let ends = |&number: &usize| (self.arrows[number].from, self.arrows[number].to);
        numbers.sort_by_key(ends);
        numbers.chunk_by(|a, b| ends(a) == ends(b)).map(<[usize]>::to_vec).collect()
    }

    /// The size of one label of a bundle, and how many columns and rows of them there are.
    fn grid(&self, bundle: &[usize]) -> (Point, usize, usize) {
        let widest =
            bundle.iter().map(|&number| width(&self.arrows[number].label)).fold(0.0, f32::max)
                * FONT;
        let by_shape = (BLOCK_SHAPE * LINE_HEIGHT * bundle.len() as f32 / widest.max(1.0))
            .sqrt()
            .round() as usize;
        let columns = by_shape.clamp(1, bundle.len().div_ceil(ALWAYS_STACKED));
        let size = if widest == 0.0 {
            Point(0.0, 0.0)
        } else {
            Point(widest + if columns > 1 { 28.0 } else { 8.0 }, LINE_HEIGHT)
        };
        (size, columns, bundle.len().div_ceil(columns))
    }

    fn radius(node: &Node) -> f32 {
        (width(&node.label) * FONT / 2.0 + 12.0).max(30.0)
    }

    pub fn layout(&self, cache: &Cache) -> Kept<Layout> {
        let edge = |bundle: &Vec<usize>| {
            let (size, columns, rows) = self.grid(bundle);
            let Arrow { from, to, .. } = self.arrows[bundle[0]];
            graph::Edge { from, to, label: Point(size.0 * columns as f32, size.1 * rows as f32) }
        };
        let graph = Graph {
            nodes: self
                .nodes
                .iter()
                .map(|node| graph::Node { radius: Diagram::radius(node), position: node.position })
                .collect(),
            edges: self.bundles().iter().map(edge).collect(),
            start: self.final_start.unwrap_or(self.start),
        };
        cache.keep(graph, lay_out)
    }

    /// Points along the arrow with this number, from its tail to its tip.
    pub fn course(&self, arrow: usize, cache: &Cache) -> Vec<Point> {
        let Some(bundle) = self.bundles().iter().position(|bundle| bundle.contains(&arrow)) else {
            return Vec::new();
        };
        let [a, b, c, d] = self.layout(cache).routes[bundle].curve;
        let point = |piece: usize| {
            let along = piece as f32 / COURSE_PIECES as f32;
            let rest = 1.0 - along;
            a * rest.powi(3) + (b * rest + c * along) * (3.0 * rest * along) + d * along.powi(3)
        };
        (0..=COURSE_PIECES).map(point).collect()
    }

    pub fn draw(&self, cache: &Cache) -> Drawing {
        let layout = self.layout(cache);
        let mut drawing = Drawing {
            subject: Subject::Machine,
            bounds: layout.bounds,
            description: self.description(),
            ..Drawing::default()
        };
        let (mut labels, mut figure_nodes, mut figure_edges) = (Vec::new(), Vec::new(), Vec::new());
        for (bundle, route) in self.bundles().iter().zip(&layout.routes) {
            let drawn: Vec<&Arrow> = bundle
                .iter()
                .map(|&number| &self.arrows[number])
                .filter(|arrow| is_drawn(arrow.presence))
                .collect();
            let Some(first) = drawn.first() else { continue };
            let tone = drawn
                .iter()
                .map(|arrow| arrow.tone)
                .find(|tone| !matches!(tone, Tone::Plain | Tone::Struck))
                .unwrap_or(first.tone);
            let texts = drawn.iter().map(|arrow| arrow.label.clone().toned(arrow.tone)).collect();
            figure_edges.push(FigureEdge {
                from: first.from,
                to: first.to,
                curve: route.curve,
                labels: texts,
                label_centre: route.label.centre(),
            });
            let [a, b, c, tip] = route.curve;
            let shapes = vec![
                Shape::Path(
                    "arrow".into(),
                    format!("M{a}C{b} {c} {}", tip + (c - tip).unit() * 8.0),
                ),
                arrowhead(tip, c),
            ];
            drawing.groups.push(Group::new(format!("{}>{}", first.from, first.to), tone, shapes));
            let (size, _, rows) = self.grid(bundle);
            // Labels fill up from the side of their arrow.
            let gap = if route.label.centre().1 < (a.1 + tip.1) / 2.0 && bundle.len() == rows {
                rows - drawn.len()
            } else {
                0
            };
            for (place, arrow) in (gap..).zip(drawn).filter(|(_, arrow)| !arrow.label.is_empty()) {
                let centre = route.label.min
                    + Point(
                        size.0 * ((place / rows) as f32 + 0.5),
                        size.1 * ((place % rows) as f32 + 0.5),
                    );
                let shapes = vec![
                    Shape::Box("tag".into(), Rect::around(centre, size)),
                    Shape::Label(arrow.label.clone(), centre, FONT),
                ];
                labels.push(Group {
                    interaction: arrow.interaction.clone(),
                    name: format!(
                        "{} to {}: {}",
                        self.nodes[arrow.from].name, self.nodes[arrow.to].name, arrow.label
                    ),
                    ..Group::new(
                        format!("{}>{}:{}", arrow.from, arrow.to, arrow.label),
                        arrow.tone,
                        shapes,
                    )
                });
            }
        }
        for (at, (node, &centre)) in self
            .nodes
            .iter()
            .zip(&layout.centres)
            .enumerate()
            .filter(|(_, (node, _))| is_drawn(node.presence))
        {
            let Node { tone, is_accepting, .. } = *node;
            figure_nodes.push(FigureNode {
                number: at,
                label: node.label.clone(),
                centre,
                tone,
                is_start: at == self.start,
                is_accepting,
            });
            let radius = Diagram::radius(node);
            let mut shapes = vec![Shape::Circle("state".into(), centre, radius)];
            shapes.extend(
                node.is_accepting.then(|| Shape::Circle("ring".into(), centre, radius - 5.0)),
            );
            shapes.push(Shape::Label(node.label.clone(), centre, FONT + 2.0));
            if at == self.start {
                let (tail, tip) =
                    (centre - Point(radius + START_ARROW, 0.0), centre - Point(radius, 0.0));
                let shaft =
                    Shape::Path("arrow".into(), format!("M{tail}L{}", tip - Point(8.0, 0.0)));
                drawing.groups.push(Group::new(
                    "start",
                    Tone::Plain,
                    vec![shaft, arrowhead(tip, tail)],
                ));
                drawing.bounds = drawing.bounds.union(Rect::around(tail, Point(8.0, 8.0)));
            }
            drawing.groups.push(Group {
                is_current: node.tone == Tone::Accent,
                interaction: node.interaction.clone(),
                name: format!("State {}", node.name),
                grip: self.is_editable.then(|| Grip::State(node.name.clone(), centre)),
                ..Group::new(state_key(&node.name), node.tone, shapes)
            });
            if self.is_editable && node.tone == Tone::Accent {
                let handle = centre + Point(0.95, 0.95) * radius;
                let shapes = vec![
                    Shape::Circle("handle".into(), handle, 15.0),
                    Shape::Label(Text::math("→"), handle, 20.0),
                ];
                labels.push(Group {
                    grip: Some(Grip::Arrow(node.name.clone(), centre)),
                    ..Group::new("handle", Tone::Accent, shapes)
                });
            }
        }
        drawing.groups.append(&mut labels);
        Drawing { figure: Some(Figure::Graph(figure_nodes, figure_edges)), ..drawing }
    }

    fn description(&self) -> String {
        let state = |(at, node): (usize, &Node)| {
            let marks = [
                (at == self.start, " (start)"),
                (node.is_accepting, " (accepting)"),
                (node.tone == Tone::Accent, " (current)"),
            ];
            marks
                .into_iter()
                .filter(|mark| mark.0)
                .fold(node.name.clone(), |name, mark| name + mark.1)
        };
        let states: Vec<String> = self
            .nodes
            .iter()
            .enumerate()
            .filter(|(_, node)| is_drawn(node.presence))
            .map(state)
            .collect();
        let arrow = |arrow: &Arrow| {
            format!(
                " From {} to {} {}.",
                self.nodes[arrow.from].name, self.nodes[arrow.to].name, arrow.label
            )
        };
        let arrows: String =
            self.arrows.iter().filter(|arrow| is_drawn(arrow.presence)).map(arrow).collect();
        format!("Diagram of {}.{arrows}", states.join(", "))
    }
}
