//! The table in its three layouts.

use super::options::Layout;
use super::overview;
use super::scene::{LONGEST_WHOLE, Scene};
use super::sizes::{self, LONGEST_ROOMY};
use crate::frame::{Line, Pane, Picture, Row, Table};
use cflab_core::cyk::Cell;
use cflab_core::text::Text;
use std::rc::Rc;

/// The table of a shorter word has no room for a card in its empty corner.
const SHORTEST_WITH_CORNER: usize = 5;

/// The table, or for a long word a map and then a part of the table.
pub fn panes(scene: &Scene) -> Vec<Pane> {
    match scene.trace.word().len() {
        0 => vec![empty_word_pane(scene)],
        1..=LONGEST_WHOLE => vec![Pane::new(Picture::Table(whole_table(scene)))],
        _ => overview::panes(scene),
    }
}

fn empty_word_pane(scene: &Scene) -> Pane {
    let tone = scene.lights.tone(scene.trace.whole());
    Pane::new(Picture::Lines(vec![
        Text::epsilon().toned(tone).into(),
        Line::aside("The empty word has no parts, so the table has no cells."),
    ]))
}

fn whole_table(scene: &Scene) -> Table {
    let n = scene.trace.word().len();
    let mut rows = vec![scene.word_row(0..n)];
    match scene.options.layout {
        Layout::ByLength => rows.extend((1..=n).map(|length| row_of_length(scene, length))),
        Layout::Triangle => rows.extend((0..n).map(|start| row_of_start(scene, start))),
        Layout::Pyramid => {
            for length in 1..=n {
                let indent = (length - 1) as f32 / 2.0;
                rows.push(Row { indent, ..row_of_length(scene, length) });
            }
            rows.reverse();
        }
    }
    let sizes = sizes::of_table(scene);
    Table {
        caption: format!("CYK table for {}", scene.trace.word().show()),
        rows: rows.into_iter().map(Rc::new).collect(),
        cell_size: sizes.cell_size,
        column_widths: sizes.column_widths,
        free_rows: free_rows(scene),
    }
}

fn row_of_length(scene: &Scene, length: usize) -> Row {
    let starts = 0..=scene.trace.word().len() - length;
    Row {
        header: format!("length {length}").into(),
        indent: 0.0,
        slots: starts.map(|start| scene.slot(Cell { start, end: start + length })).collect(),
        is_heading: false,
    }
}

fn row_of_start(scene: &Scene, start: usize) -> Row {
    let ends = start + 1..=scene.trace.word().len();
    Row {
        header: format!("i = {}", start + 1).into(),
        indent: start as f32,
        slots: ends.map(|end| scene.slot(Cell { start, end })).collect(),
        is_heading: false,
    }
}

/// How many rows at the bottom are so short that the card which explains the step can stand to
/// their right. Only the layout by length has such an empty corner, and practice does not use it.
fn free_rows(scene: &Scene) -> Option<usize> {
    let is_practice = scene.written_table.is_some();
    if scene.options.layout != Layout::ByLength || is_practice {
        return None;
    }
    let n = scene.trace.word().len();
    // On the full page the card fits beside a small table, so only a large one offers its corner.
    let shortest_with_corner =
        if scene.is_presented_or_embedded { SHORTEST_WITH_CORNER } else { LONGEST_ROOMY + 1 };
    if n >= shortest_with_corner { Some(n.div_ceil(2)) } else { None }
}
