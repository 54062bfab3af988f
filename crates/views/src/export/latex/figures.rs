//! A drawing in LaTeX: a tree in `forest`, a diagram as a TikZ automaton, and any other shape by
//! shape.

use super::text::{Writer, colour};
use super::tikz;
use crate::frame::drawing::{Drawing, Figure, FigureEdge, FigureNode, FigureTreeNode, Point};

/// An edge that is bent by no more degrees than this is written as a straight one.
const NEGLIGIBLE_BEND: i32 = 2;

pub fn figure(writer: Writer, drawing: &Drawing) -> String {
    match &drawing.figure {
        Some(Figure::Tree(nodes)) => forest(writer, nodes),
        Some(Figure::Graph(nodes, edges)) => tikz_picture(&automaton(writer, nodes, edges)),
        None => tikz_picture(&shapes(writer, drawing)),
    }
}

/// `nodes` are in preorder.
fn forest(writer: Writer, nodes: &[FigureTreeNode]) -> String {
    let mut latex = String::from("\\begin{forest}\n");
    for (index, FigureTreeNode { depth, label }) in nodes.iter().enumerate() {
        // The brackets of all nodes that are no ancestors of the next one close here.
        let next_depth = nodes.get(index + 1).map_or(0, |next| next.depth);
        let closing = "]".repeat((depth + 1).saturating_sub(next_depth));
        let indent = "  ".repeat(*depth);
        latex += &format!("{indent}[{{{}}}{closing}\n", writer.text(label));
    }
    latex + "\\end{forest}\n"
}

fn tikz_picture(body: &str) -> String {
    format!("\\begin{{tikzpicture}}[>=stealth, initial text=]\n{body}\\end{{tikzpicture}}\n")
}

fn shapes(writer: Writer, drawing: &Drawing) -> String {
    let mut latex = String::new();
    for group in &drawing.groups {
        for shape in &group.shapes {
            latex += &tikz::command(writer, shape, group.tone);
        }
    }
    latex
}

fn automaton(writer: Writer, nodes: &[FigureNode], edges: &[FigureEdge]) -> String {
    let mut latex = String::new();
    latex.extend(nodes.iter().map(|node| state(writer, node)));
    latex += "  \\path[->]\n";
    latex.extend(edges.iter().map(|edge| transition(writer, edge)));
    latex + "  ;\n"
}

fn state(writer: Writer, node: &FigureNode) -> String {
    let mut options = String::new();
    if node.is_start {
        options += ", initial";
    }
    if node.is_accepting {
        options += ", accepting";
    }
    if let Some(colour) = colour(node.tone) {
        options += &format!(", fill=cf{colour}!15");
    }
    let centre = tikz::point(node.centre);
    let label = writer.text(&node.label);
    format!("  \\node[state{options}] (s{}) at {centre} {{{label}}};\n", node.number)
}

fn transition(writer: Writer, edge: &FigureEdge) -> String {
    let &FigureEdge { from, to, .. } = edge;
    let course = course_options(edge);
    let side = if from == to || has_labels_on_left(edge) { "left" } else { "right" };
    let labels: Vec<String> = edge.labels.iter().map(|label| writer.text(label)).collect();
    let labels = labels.join(" \\\\ ");
    format!("    (s{from}) edge{course} node[auto={side}, align=center] {{{labels}}} (s{to})\n")
}

/// The options that make TikZ curve the edge as it is curved on the screen.
fn course_options(edge: &FigureEdge) -> String {
    let [tail, first_control, last_control, tip] = edge.curve;
    let leaving = degrees(first_control - tail);
    if edge.from == edge.to {
        return format!("[loop, out={leaving}, in={}, looseness=7]", degrees(last_control - tip));
    }
    // The angle from the straight line to the curve, brought into the range from −180 to 179.
    let bend = (leaving - degrees(tip - tail) + 180).rem_euclid(360) - 180;
    if bend.abs() <= NEGLIGIBLE_BEND { String::new() } else { format!("[bend left={bend}]") }
}

/// A direction on the screen as an angle in TikZ, where y grows upwards.
fn degrees(direction: Point) -> i32 {
    (-direction.y()).atan2(direction.x()).to_degrees().round() as i32
}

/// As seen by someone who follows the edge.
fn has_labels_on_left(edge: &FigureEdge) -> bool {
    let [tail, first_control, last_control, tip] = edge.curve;
    let middle_of_curve = (tail + first_control * 3.0 + last_control * 3.0 + tip) * 0.125;
    let left = (tip - tail).normal();
    (edge.label_centre - middle_of_curve).dot(left) > 0.0
}
