//! The table in its three layouts.

use super::options::{Labels, Layout};
use super::overview;
use super::scene::{LABEL_HEIGHT, LONGEST_WHOLE, Scene};
use crate::frame::{Line, Pane, Picture, Row, Table};
use cflab_core::cyk::Cell;
use cflab_core::text::Text;
use std::rc::Rc;

/// The table of a longer word has low rows.
const LONGEST_ROOMY: usize = 8;
/// In ems. Up to the one width, a small table has even columns. Past the other, a cell takes
/// several lines.
const WIDEST_EVEN: f32 = 4.0;
const WIDEST_TIGHT: f32 = 7.5;
/// The free corner of a smaller table has no room for the working.
const SHORTEST_WITH_CORNER: usize = 5;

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
        header: format!("length {length}").into(),
        indent,
        slots: (0..=n - length)
            .map(|start| scene.slot(Cell { start, end: start + length }))
            .collect(),
        is_word: false,
    };
    let by_start = |start: usize| Row {
        header: format!("i = {}", start + 1).into(),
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
    // On the page, a small table leaves room for the working beside it.
    let shortest_with_corner = if scene.is_bare { SHORTEST_WITH_CORNER } else { LONGEST_ROOMY + 1 };
    let has_corner = n >= shortest_with_corner && scene.written_table.is_none();
    Table {
        caption: format!("CYK table for {}", scene.trace.word().show()),
        rows: rows.into_iter().map(Rc::new).collect(),
        free_rows: (has_corner && scene.options.layout == Layout::ByLength)
            .then_some(n.div_ceil(2)),
        ..sizes(scene)
    }
}

/// A table with nothing but its sizes, which hold for every step.
fn sizes(scene: &Scene) -> Table {
    let look = (scene.options.layout, scene.options.labels, scene.written_table.is_some());
    let mut kept = scene.run.table_sizes.borrow_mut();
    if kept.as_ref().is_some_and(|(own_look, _)| *own_look != look) {
        *kept = None;
    }
    kept.get_or_insert_with(|| (look, tight_sizes(scene).unwrap_or_else(|| roomy_sizes(scene))))
        .1
        .clone()
}

fn roomy_sizes(scene: &Scene) -> Table {
    let n = scene.trace.word().len();
    let cell_size = scene
        .cell_size((0..n).flat_map(|start| (start + 1..=n).map(move |end| Cell { start, end })));
    Table { cell_size, ..Table::default() }
}

fn tight_sizes(scene: &Scene) -> Option<Table> {
    let n = scene.trace.word().len();
    // A student's answers may be wider than the right ones.
    if scene.written_table.is_some() {
        return None;
    }
    let column = |at: usize| match scene.options.layout {
        Layout::Triangle => {
            scene.tight_width(at, (0..=at).map(|start| Cell { start, end: at + 1 }))
        }
        _ => scene.tight_width(at, (at + 1..=n).map(|end| Cell { start: at, end })),
    };
    let mut column_widths: Vec<f32> = (0..n).map(column).collect();
    let widest = column_widths.iter().copied().fold(0.0, f32::max);
    let is_roomy = n <= LONGEST_ROOMY;
    if is_roomy && (widest <= WIDEST_EVEN || scene.options.layout == Layout::Pyramid) {
        return None;
    }
    let narrowest = match scene.options.layout {
        Layout::Pyramid => widest,
        _ if is_roomy => 2.6,
        _ => 0.0,
    };
    for width in &mut column_widths {
        *width = width.max(narrowest);
    }
    let height = match (is_roomy, scene.options.labels) {
        (true, Labels::None) => 2.4,
        (true, _) => 2.4 + LABEL_HEIGHT,
        (false, Labels::None) => 1.4,
        (false, _) => 2.2,
    };
    (widest <= WIDEST_TIGHT).then(|| Table {
        cell_size: (widest, height),
        column_widths,
        ..Table::default()
    })
}
