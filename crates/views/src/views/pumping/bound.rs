//! Why a long word forces a long path: a tree of so many levels has only so many leaves.
//!
//! The root is on level 0, and the leaves are on level `bound.levels`.

use crate::frame::drawing::{Drawing, Point, Shape};
use crate::pictures::shapes::{caption, label, line};
use cflab_core::pumping::Bound;
use cflab_core::say;
use cflab_core::text::{Text, Tone};

const WIDTH: f32 = 240.0;
const ROW_PITCH: f32 = 62.0;
const NODE_RADIUS: f32 = 6.0;
const DOT_RADIUS: f32 = 2.5;
const CAPTION_GAP: f32 = 16.0;
/// A level with more nodes is a row of small dots.
const MOST_NODES: usize = 16;
const DOTS_IN_A_ROW: usize = 2 * MOST_NODES;
/// Of a taller tree, the levels between so many at the top and at the bottom are left out.
const TOP_LEVELS: usize = 3;
const BOTTOM_LEVELS: usize = 2;

pub fn draw(bound: Bound) -> Drawing {
    let leaves = show_node_count(bound, bound.levels);
    let description =
        format!("A tree with {} levels of variables has at most {leaves} leaves.", bound.levels);
    let mut drawing = Drawing { description, ..Drawing::default() };
    let levels = drawn_levels(bound);
    for (row, &level) in levels.iter().enumerate() {
        let y = row as f32 * ROW_PITCH;
        let branches =
            if row == 0 { Vec::new() } else { branches(bound, levels[row - 1], level, y) };
        drawing.add(format!("branches {level}"), Tone::Plain, branches);

        let mut shapes = nodes(bound, level, y);
        shapes.push(caption(level_caption(bound, level), Point(WIDTH + CAPTION_GAP, y)));
        let tone = if level == bound.levels { Tone::Accent } else { Tone::Plain };
        drawing.add(format!("level {level}"), tone, shapes);
    }
    drawing
}

fn drawn_levels(bound: Bound) -> Vec<usize> {
    let mut levels: Vec<usize> = (0..=bound.levels).collect();
    if levels.len() > TOP_LEVELS + BOTTOM_LEVELS {
        levels.drain(TOP_LEVELS..levels.len() - BOTTOM_LEVELS);
    }
    levels
}

/// How often the tree has branched above a level. In Chomsky normal form (`ends_singly`) a leaf is
/// an only child, so the last level adds no branching.
fn branchings_above(bound: Bound, level: usize) -> usize {
    if level == bound.levels && bound.ends_singly { level - 1 } else { level }
}

fn show_node_count(bound: Bound, level: usize) -> Text {
    Bound::power(bound.branching, branchings_above(bound, level))
}

/// `None` if the level has too many nodes to draw.
fn node_count(bound: Bound, level: usize) -> Option<usize> {
    let count = bound.branching.checked_pow(branchings_above(bound, level) as u32)?;
    (count <= MOST_NODES).then_some(count)
}

/// The nodes of a row share its width equally.
fn node_x(place: usize, count: usize) -> f32 {
    (place as f32 + 0.5) * WIDTH / count as f32
}

fn nodes(bound: Bound, level: usize, y: f32) -> Vec<Shape> {
    let (count, radius) = match node_count(bound, level) {
        Some(count) => (count, NODE_RADIUS),
        None => (DOTS_IN_A_ROW, DOT_RADIUS),
    };
    let circle = |place| Shape::Circle("handle".into(), Point(node_x(place, count), y), radius);
    (0..count).map(circle).collect()
}

/// From the row above down to that of `level`, which is at the height `y`. Dots stand in for the
/// branches where nodes or levels are left out.
fn branches(bound: Bound, level_above: usize, level: usize, y: f32) -> Vec<Shape> {
    if level_above + 1 == level
        && let Some(parent_count) = node_count(bound, level_above)
        && let Some(child_count) = node_count(bound, level)
    {
        let branch = |child: usize| {
            let parent = child * parent_count / child_count;
            let top = Point(node_x(parent, parent_count), y - ROW_PITCH + NODE_RADIUS);
            let bottom = Point(node_x(child, child_count), y - NODE_RADIUS);
            line(&[top, bottom])
        };
        return (0..child_count).map(branch).collect();
    }
    vec![label(Text::math("⋮"), Point(WIDTH / 2.0, y - ROW_PITCH / 2.0))]
}

fn level_caption(bound: Bound, level: usize) -> Text {
    let most = show_node_count(bound, level);
    if level == bound.levels {
        say!("≤ {} leaves", most)
    } else {
        say!("level {}: ≤ {}", level + 1, most)
    }
}
