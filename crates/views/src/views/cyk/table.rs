//! The table in its three layouts.

use super::options::Layout;
use super::overview;
use super::scene::{LONGEST_WHOLE, Scene};
use crate::frame::{Line, Pane, Picture, Row, Table};
use cflab_core::cyk::Cell;
use cflab_core::text::Text;

pub fn panes(scene: &Scene) -> Vec<Pane> {
    match scene.trace.word().len() {
        0 => vec![Pane::new(Picture::Lines(vec![
            Text::epsilon().toned(scene.lights.tone(scene.trace.whole())).into(),
            Line::aside("The empty word has no parts, so the table has no cells."),
        ]))],
        1..=LONGEST_WHOLE => vec![Pane::new(Picture::Table(whole_table(scene)))],
        _ => overview::panes(scene),
    }
}

fn whole_table(scene: &Scene) -> Table {
    let n = scene.trace.word().len();
    let by_length = |length: usize, indent: f32| Row {
        header: format!("length {length}"),
        indent,
        slots: (0..=n - length).map(|start| scene.slot(Cell { start, end: start + length })).collect(),
        is_word: false,
    };
    let by_start = |start: usize| Row {
        header: format!("i = {}", start + 1),
        indent: start as f32,
        slots: (start + 1..=n).map(|end| scene.slot(Cell { start, end })).collect(),
        is_word: false,
    };
    let mut rows = vec![scene.word_row(0..n)];
    match scene.options.layout {
        Layout::ByLength => rows.extend((1..=n).map(|length| by_length(length, 0.0))),
        Layout::Triangle => rows.extend((0..n).map(by_start)),
        Layout::Pyramid => {
            rows.extend((1..=n).map(|length| by_length(length, (length - 1) as f32 / 2.0)));
            rows.reverse();
        }
    }
    Table { caption: format!("CYK table for {}", scene.trace.word().show()), rows, cell_size: cell_size(scene) }
}

fn cell_size(scene: &Scene) -> (f32, f32) {
    if let Some((labels, size)) = scene.run.cell_size.get()
        && labels == scene.options.labels
    {
        return size;
    }
    let n = scene.trace.word().len();
    let size = scene.cell_size((0..n).flat_map(|start| (start + 1..=n).map(move |end| Cell { start, end })));
    scene.run.cell_size.set(Some((scene.options.labels, size)));
    size
}
