//! The table of a long word: a map that zooms, beside a window of cells that can be asked why.

use super::lights::Lights;
use super::options::{Set, Spot};
use super::scene::Scene;
use super::sizes;
use crate::frame::drawing::{Drawing, Group, Point, Rect, Shape};
use crate::frame::interaction::Interaction;
use crate::frame::{Card, Field, Line, Pane, Part, Picture, Row, Table};
use crate::inputs::action::{Action, Packed, Submit};
use cflab_core::cyk::Cell;
use cflab_core::text::Tone;
use std::rc::Rc;

/// Cells along a side of the window.
const WINDOW: usize = 6;
/// The span of the map is divided into this many blocks.
const BLOCKS: usize = 24;
/// In pixels, with the gap to the next block.
const BLOCK_SIZE: f32 = 18.0;
const BLOCK_GAP: f32 = 1.0;
/// A block's shade comes from this many cells along each of its sides.
const SAMPLED: usize = 4;
const SHADES: usize = 4;
/// A click on the map magnifies it this many times.
const ZOOM: usize = 6;

/// The cell that is looked at, and how many cells a side of the map spans.
struct Focus {
    /// Counted from 0.
    start: usize,
    length: usize,
    span: usize,
}

impl Focus {
    /// The user's choice, kept within the table. Whatever is not chosen is taken from the cell of
    /// the current step.
    fn of(scene: &Scene) -> Focus {
        let n = scene.trace.word().len();
        let followed = cell_of_step(scene);
        let unchosen = Spot { start: followed.start + 1, length: None, span: None };
        let spot = scene.options.spot.unwrap_or(unchosen);
        let length = spot.length.unwrap_or(followed.length()).clamp(1, n);
        Focus {
            start: spot.start.clamp(1, n - length + 1) - 1,
            length,
            span: spot.span.unwrap_or(n).clamp(BLOCKS, n),
        }
    }
}

/// The cell that the step is about, or the first if it is about none.
fn cell_of_step(scene: &Scene) -> Cell {
    // Not `scene.lights`, which follow the mouse: pointing at a cell must not move the window.
    let lit_cells = Lights::of_step(scene.run, scene.step).cells;
    let accented = lit_cells.iter().find(|lit| lit.tone == Tone::Accent);
    accented.or(lit_cells.last()).map_or(Cell { start: 0, end: 1 }, |lit| lit.cell)
}

/// Moves the focus. `start` counts from 0 here, and from 1 in the option.
fn look_at(start: usize, length: usize, span: Option<usize>) -> Action {
    Action::set(Set::Spot(Some(Spot { start: start + 1, length: Some(length), span })))
}

pub fn panes(scene: &Scene) -> Vec<Pane> {
    let focus = Focus::of(scene);
    vec![
        Pane::new(Picture::Drawing(map(scene, &focus))).titled("Click to zoom in"),
        Pane::new(Picture::Table(window(scene, &focus))),
    ]
}

pub fn controls(scene: &Scene) -> Card {
    let Focus { start, length, .. } = Focus::of(scene);
    let value = format!("{}, {length}", start + 1);
    let submit = Submit::Option(Action::default(), Packed::new(Set::Spot(None)));
    let mut lines = vec![Line::field(Field::new("Start and length", &value, "Go", submit))];
    if scene.options.spot.is_some() {
        lines.push(Line::of([
            Part::button("Zoom out", look_at(start, length, None)),
            Part::button("Follow the step", Action::set(Set::Spot(None))),
        ]));
    }
    Card::new("Look at a cell", lines)
}

fn round_down(number: usize, unit: usize) -> usize {
    number / unit * unit
}

/// The square of cells that holds the focus. It moves by its whole size, so most steps shift
/// nothing.
fn window(scene: &Scene, focus: &Focus) -> Table {
    let n = scene.trace.word().len();
    let first_start = round_down(focus.start, WINDOW);
    let first_length = round_down(focus.length - 1, WINDOW) + 1;
    let starts = first_start..(first_start + WINDOW).min(n);

    let mut rows = vec![Rc::new(scene.word_row(starts.clone()))];
    let mut shown_cells = Vec::new();
    for length in first_length..first_length + WINDOW {
        let cells = starts.clone().map(|start| Cell { start, end: start + length });
        let cells: Vec<Cell> = cells.filter(|cell| cell.end <= n).collect();
        if cells.is_empty() {
            break;
        }
        let header = format!("length {length}").into();
        let slots = cells.iter().map(|&cell| scene.slot(cell)).collect();
        rows.push(Rc::new(Row { header, slots, ..Row::default() }));
        shown_cells.extend(cells);
    }
    Table {
        caption: "Part of the CYK table".to_owned(),
        rows,
        cell_size: sizes::even_cell_size(scene, shown_cells.into_iter()),
        ..Table::default()
    }
}

/// A square of cells that the map draws as one. Starts grow to the right, and lengths downwards.
struct Block {
    first_start: usize,
    first_length: usize,
    /// In cells.
    side: usize,
}

impl Block {
    fn holds(&self, focus: &Focus) -> bool {
        (self.first_start..self.first_start + self.side).contains(&focus.start)
            && (self.first_length..self.first_length + self.side).contains(&focus.length)
    }

    /// Looks at the middle of the block, on a map that spans less than this one.
    fn zoom_in(&self, span: usize) -> Action {
        let half = self.side / 2;
        let narrower_span = (span / ZOOM).max(BLOCKS);
        look_at(self.first_start + half, self.first_length + half, Some(narrower_span))
    }

    /// The block's CSS class, or `None` outside the table. The more of its sampled cells hold a
    /// variable, the darker its shade.
    fn class(&self, scene: &Scene) -> Option<String> {
        let sampled = self.side.min(SAMPLED);
        let mut samples = Vec::new();
        for start in self.first_start..self.first_start + sampled {
            for length in self.first_length..self.first_length + sampled {
                let cell = Cell { start, end: start + length };
                if cell.end <= scene.trace.word().len() {
                    samples.push(scene.trace.entries_after(scene.step, cell));
                }
            }
        }
        // The first cell is the shortest and the leftmost, so its turn comes before all the others.
        let is_reached = samples.first()?.is_some();
        if !is_reached {
            return Some("block ahead".to_owned());
        }
        let filled = samples.iter().flatten().filter(|entries| !entries.is_empty()).count();
        Some(format!("block shade-{}", (filled * SHADES).div_ceil(samples.len())))
    }
}

/// The part of the table around the focus, as shaded blocks. A click on a block zooms in.
fn map(scene: &Scene, focus: &Focus) -> Drawing {
    let n = scene.trace.word().len();
    let per_block = focus.span.div_ceil(BLOCKS);
    // Along each axis, the map is centred on the focus as far as the table allows.
    let near_edge = |centre: usize| {
        let edge = centre.saturating_sub(focus.span / 2).min(n - focus.span);
        round_down(edge, per_block)
    };
    let first_start = near_edge(focus.start);
    let first_length = near_edge(focus.length - 1) + 1;

    let block_size = Point(BLOCK_SIZE - BLOCK_GAP, BLOCK_SIZE - BLOCK_GAP);
    let mut groups = Vec::new();
    // Rounding the edges down can take one more block to cover the span.
    for row in 0..=BLOCKS {
        for column in 0..=BLOCKS {
            let block = Block {
                first_start: first_start + column * per_block,
                first_length: first_length + row * per_block,
                side: per_block,
            };
            let Some(class) = block.class(scene) else { continue };
            let centre = Point(column as f32, row as f32) * BLOCK_SIZE;
            let shape = Shape::Box(class, Rect::around(centre, block_size));
            let tone = if block.holds(focus) { Tone::Right } else { Tone::Plain };
            let mut group = Group::new(format!("{row} {column}"), tone, vec![shape]);
            group.interaction = Interaction::click(block.zoom_in(focus.span));
            groups.push(group);
        }
    }
    let side = BLOCKS as f32 * BLOCK_SIZE;
    let bounds = Rect { min: Point(0.0, 0.0), max: Point(side, side) }.grown(BLOCK_SIZE);
    let description = format!(
        "Map of the table from start {} and length {first_length}, {per_block} cells to a block.",
        first_start + 1
    );
    Drawing { bounds, groups, description, ..Drawing::default() }
}
