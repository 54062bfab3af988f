//! The table of a long word: a map that zooms, beside a window of cells that can be asked why.

use super::lights::Lights;
use super::options::{Set, Spot};
use super::scene::Scene;
use crate::frame::drawing::{Drawing, Group, Point, Rect, Shape};
use crate::frame::interaction::Interaction;
use crate::frame::{Card, Field, Line, Pane, Part, Picture, Row, Table};
use crate::inputs::action::{Action, Packed, Submit};
use cflab_core::cyk::Cell;
use cflab_core::text::Tone;
use std::rc::Rc;

/// Cells along a side of the window, and blocks along a side of the map.
const WINDOW: usize = 6;
const BLOCKS: usize = 24;
const BLOCK_SIZE: f32 = 18.0;
/// A block's shade comes from this many cells along each of its sides.
const SAMPLED: usize = 4;
const SHADES: usize = 4;
/// A click on the map magnifies it this many times.
const ZOOM: usize = 6;

/// The cell that is looked at, and how many cells a side of the map spans.
struct Focus {
    start: usize,
    length: usize,
    span: usize,
}

fn focus(scene: &Scene) -> Focus {
    let n = scene.trace.word().len();
    // The pointer's lights must not move the window from under it.
    let lit = Lights::of_step(scene.run, scene.step).cells;
    let of_step = lit.iter().find(|(_, tone)| *tone == Tone::Accent).or(lit.last());
    let followed = of_step.map_or(Cell { start: 0, end: 1 }, |(cell, _)| *cell);
    let spot =
        scene.options.spot.unwrap_or(Spot { start: followed.start + 1, length: None, span: None });
    let length = spot.length.unwrap_or(followed.length()).clamp(1, n);
    Focus {
        start: spot.start.clamp(1, n - length + 1) - 1,
        length,
        span: spot.span.unwrap_or(n).clamp(BLOCKS, n),
    }
}

fn look_at(start: usize, length: usize, span: Option<usize>) -> Action {
    Action::set(Set::Spot(Some(Spot { start: start + 1, length: Some(length), span })))
}

pub fn panes(scene: &Scene) -> Vec<Pane> {
    let n = scene.trace.word().len();
    let focus = focus(scene);
    let first_start = focus.start / WINDOW * WINDOW;
    let first_length = (focus.length - 1) / WINDOW * WINDOW + 1;
    let cells = |length: usize| {
        (first_start..(first_start + WINDOW).min(n + 1 - length))
            .map(move |start| Cell { start, end: start + length })
    };
    let lengths = first_length..(first_length + WINDOW).min(n + 1 - first_start);
    let mut rows = vec![Rc::new(scene.word_row(first_start..(first_start + WINDOW).min(n)))];
    for length in lengths.clone() {
        let slots = cells(length).map(|cell| scene.slot(cell)).collect();
        rows.push(Rc::new(Row {
            header: format!("length {length}").into(),
            slots,
            ..Row::default()
        }));
    }
    let cell_size = scene.cell_size(lengths.flat_map(cells));
    vec![
        Pane::new(Picture::Drawing(map(scene, &focus))).titled("Click to zoom in"),
        Pane::new(Picture::Table(Table {
            caption: "Part of the CYK table".to_owned(),
            rows,
            cell_size,
            ..Table::default()
        })),
    ]
}

pub fn controls(scene: &Scene) -> Card {
    let Focus { start, length, .. } = focus(scene);
    let submit = Submit::Option(Action::default(), Packed::new(Set::Spot(None)));
    let mut lines = vec![Line::field(Field::new(
        "Start and length",
        &format!("{}, {length}", start + 1),
        "Go",
        submit,
    ))];
    if scene.options.spot.is_some() {
        let follow = Part::button("Follow the step", Action::set(Set::Spot(None)));
        lines.push(Line::of([Part::button("Zoom out", look_at(start, length, None)), follow]));
    }
    Card::new("Look at a cell", lines)
}

/// The class of the block whose first cell is `first`; `None` outside the table.
/// It is darker the more of its sampled cells hold a variable.
fn block_class(scene: &Scene, first: Cell, per_block: usize) -> Option<String> {
    let mut samples = Vec::new();
    for later in 0..per_block.min(SAMPLED) {
        for longer in 0..per_block.min(SAMPLED) {
            let cell = Cell { start: first.start + later, end: first.end + later + longer };
            if cell.end <= scene.trace.word().len() {
                samples.push(scene.trace.entries_after(scene.step, cell));
            }
        }
    }
    if samples.first()?.is_none() {
        return Some("block ahead".to_owned());
    }
    let filled = samples.iter().flatten().filter(|entries| !entries.is_empty()).count();
    Some(format!("block shade-{}", (filled * SHADES).div_ceil(samples.len())))
}

fn map(scene: &Scene, focus: &Focus) -> Drawing {
    let n = scene.trace.word().len();
    let per_block = focus.span.div_ceil(BLOCKS);
    let corner =
        |at: usize| at.saturating_sub(focus.span / 2).min(n - focus.span) / per_block * per_block;
    let (left, top) = (corner(focus.start), corner(focus.length - 1));
    let mut groups = Vec::new();
    for row in 0..=BLOCKS {
        for column in 0..=BLOCKS {
            let (start, length) = (left + column * per_block, top + row * per_block + 1);
            let Some(class) = block_class(scene, Cell { start, end: start + length }, per_block)
            else {
                continue;
            };
            let is_here = (start..start + per_block).contains(&focus.start)
                && (length..length + per_block).contains(&focus.length);
            let centre = Point(column as f32, row as f32) * BLOCK_SIZE;
            let shape =
                Shape::Box(class, Rect::around(centre, Point(BLOCK_SIZE - 1.0, BLOCK_SIZE - 1.0)));
            let zoom = look_at(
                start + per_block / 2,
                length + per_block / 2,
                Some((focus.span / ZOOM).max(BLOCKS)),
            );
            let tone = if is_here { Tone::Right } else { Tone::Plain };
            groups.push(Group {
                interaction: Interaction::click(zoom),
                ..Group::new(format!("{row} {column}"), tone, vec![shape])
            });
        }
    }
    let side = BLOCKS as f32 * BLOCK_SIZE;
    let bounds = Rect { min: Point(0.0, 0.0), max: Point(side, side) }.grown(BLOCK_SIZE);
    let description = format!(
        "Map of the table from start {} and length {}, {per_block} cells to a block.",
        left + 1,
        top + 1
    );
    Drawing { bounds, groups, description, ..Drawing::default() }
}
