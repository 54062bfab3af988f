//! How large the cells of the table are, in ems. They are sized for what they will hold in the
//! end, so that no step changes them.
//!
//! In an *even* table all cells have one size, and a full cell takes several lines. In a *tight*
//! table every cell takes one line, and each column is only as wide as it must be.

use super::options::{Labels, Layout};
use super::run::{TableLook, TableSizes};
use super::scene::{MOST_ENTRIES, Scene};
use crate::pictures::layout::width;
use cflab_core::cyk::Cell;

/// A word up to this length is short, and its table has room for rows of full height. The tight
/// table of a longer word has low rows.
pub const LONGEST_ROOMY: usize = 8;
const ROOMY_HEIGHT: f32 = 2.4;
const LOW_HEIGHT: f32 = 1.4;
const LOW_HEIGHT_WITH_LABEL: f32 = 2.2;

/// The font size of a cell's label, and what the label adds to the cell's height.
const LABEL_SIZE: f32 = 0.84;
const LABEL_HEIGHT: f32 = 0.55;
const LABEL_PADDING: f32 = 0.5;
const LETTER_PADDING: f32 = 0.6;

/// A short word has an even table unless a tight column would be wider than this.
const WIDEST_EVEN: f32 = 4.0;
/// Any word has an even table if a tight column would be wider than this.
const WIDEST_TIGHT: f32 = 7.5;
/// For a tight table of a short word.
const NARROWEST_ROOMY_COLUMN: f32 = 2.6;

/// The sizes of the whole table. Measuring goes through all cells, so the result is kept in the run
/// until the layout, the labels or the mode change.
pub fn of_table(scene: &Scene) -> TableSizes {
    let look = TableLook {
        layout: scene.options.layout,
        labels: scene.options.labels,
        is_practice: scene.written_table.is_some(),
    };
    let mut kept = scene.run.table_sizes.borrow_mut();
    if let Some((kept_look, sizes)) = &*kept
        && *kept_look == look
    {
        return sizes.clone();
    }
    let sizes = tight_sizes(scene).unwrap_or_else(|| even_sizes(scene));
    *kept = Some((look, sizes.clone()));
    sizes
}

fn even_sizes(scene: &Scene) -> TableSizes {
    let n = scene.trace.word().len();
    let cells = (0..n).flat_map(|start| (start + 1..=n).map(move |end| Cell { start, end }));
    TableSizes { cell_size: even_cell_size(scene, cells), column_widths: Vec::new() }
}

/// The width and the height that are enough for each of these cells.
pub fn even_cell_size(scene: &Scene, cells: impl Iterator<Item = Cell>) -> (f32, f32) {
    const NARROWEST_CELL: f32 = 3.0;
    /// After each entry, for a comma and a gap. The last entry of a cell needs almost none of it.
    const SEPARATOR: f32 = 0.55;
    const SAVED_AT_END: f32 = 0.5;
    const ENTRY_PADDING: f32 = 0.4;
    /// Entries that are wider in all take several lines.
    const WIDEST_LINE: f32 = 4.0;
    const LINE_PADDING: f32 = 0.5;
    /// Lines break only between entries, so a cell of several lines gets extra width: this fraction
    /// of `least_width`.
    const WRAPPING_SLACK: f32 = 0.45;
    const LINE_HEIGHT: f32 = 1.15;
    const VERTICAL_PADDING: f32 = 0.55;

    // The entries of the fullest cell on one line, and the widest thing that cannot be broken.
    let mut fullest = 0.0f32;
    let mut least_width = NARROWEST_CELL;
    for cell in cells {
        let widths: Vec<f32> = entry_widths(scene, cell).map(|entry| entry + SEPARATOR).collect();
        fullest = fullest.max(widths.iter().sum::<f32>() - SAVED_AT_END);
        let widest_entry = widths.iter().copied().fold(0.0, f32::max) + ENTRY_PADDING;
        let letter = width(&scene.letter(cell.start)) + LETTER_PADDING;
        least_width = least_width.max(widest_entry).max(letter).max(label_width(scene, cell));
    }
    // By the square root, a fuller cell grows both in width and in height.
    let lines = (fullest / WIDEST_LINE).sqrt().ceil().max(1.0);
    let slack = if lines > 1.0 { least_width * WRAPPING_SLACK } else { LINE_PADDING };
    let cell_width = least_width.max(fullest / lines + slack);
    let entries_height = (VERTICAL_PADDING + LINE_HEIGHT * lines).max(ROOMY_HEIGHT);
    (cell_width, entries_height + label_height(scene))
}

/// The sizes of a tight table, or `None` where an even table is the better one.
fn tight_sizes(scene: &Scene) -> Option<TableSizes> {
    // A student's answers may be wider than the right ones.
    if scene.written_table.is_some() {
        return None;
    }
    let n = scene.trace.word().len();
    let mut column_widths: Vec<f32> = (0..n).map(|column| tight_width(scene, column)).collect();
    let widest = column_widths.iter().copied().fold(0.0, f32::max);
    let is_roomy = n <= LONGEST_ROOMY;
    let is_pyramid = scene.options.layout == Layout::Pyramid;
    if widest > WIDEST_TIGHT || (is_roomy && (widest <= WIDEST_EVEN || is_pyramid)) {
        return None;
    }

    // The rows of a pyramid are offset by half a cell, so all its cells need the same width.
    let narrowest = if is_pyramid {
        widest
    } else if is_roomy {
        NARROWEST_ROOMY_COLUMN
    } else {
        0.0
    };
    for column_width in &mut column_widths {
        *column_width = column_width.max(narrowest);
    }
    let height = if is_roomy {
        ROOMY_HEIGHT + label_height(scene)
    } else if scene.options.labels == Labels::None {
        LOW_HEIGHT
    } else {
        LOW_HEIGHT_WITH_LABEL
    };
    Some(TableSizes { cell_size: (widest, height), column_widths })
}

/// The width that sets each cell on one line, for the column of the letter at `position`.
fn tight_width(scene: &Scene, position: usize) -> f32 {
    const NARROWEST_LETTER: f32 = 1.2;
    /// After each entry, for a comma and a gap.
    const SEPARATOR: f32 = 0.5;
    const LINE_PADDING: f32 = 0.1;

    let mut widest = width(&scene.letter(position)).max(NARROWEST_LETTER) + LETTER_PADDING;
    for cell in cells_in_column(scene, position) {
        let line: f32 = entry_widths(scene, cell).map(|entry| entry + SEPARATOR).sum();
        widest = widest.max(line + LINE_PADDING).max(label_width(scene, cell));
    }
    widest
}

/// The cells in the column of the letter at `position`. In the triangle layout they end with that
/// letter, and in the others they start with it.
fn cells_in_column(scene: &Scene, position: usize) -> Vec<Cell> {
    if scene.options.layout == Layout::Triangle {
        (0..=position).map(|start| Cell { start, end: position + 1 }).collect()
    } else {
        let n = scene.trace.word().len();
        (position + 1..=n).map(|end| Cell { start: position, end }).collect()
    }
}

/// The width of each variable that the cell shows. If it has too many, one more is measured, as
/// room for the “+3” that counts the rest.
fn entry_widths(scene: &Scene, cell: Cell) -> impl Iterator<Item = f32> {
    let variables = scene.trace.table().entries(cell).take(MOST_ENTRIES + 1);
    variables.map(|variable| width(&scene.trace.grammar().show(variable)))
}

fn label_width(scene: &Scene, cell: Cell) -> f32 {
    width(&scene.label(cell)) * LABEL_SIZE + LABEL_PADDING
}

fn label_height(scene: &Scene) -> f32 {
    if scene.options.labels == Labels::None { 0.0 } else { LABEL_HEIGHT }
}
