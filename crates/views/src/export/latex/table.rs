//! A table as a `tabular`.

use super::text::{Writer, colour};
use crate::export::flatten::slot_text;
use crate::frame::{Row, Slot, Table};

const POINTS_PER_EM: f32 = 10.0;
/// What LaTeX puts on each side of a column, in points.
const COLUMN_PADDING: usize = 6;

/// The content of one cell.
pub fn slot(writer: Writer, slot: &Slot) -> String {
    let mut latex = String::new();
    if let Some(colour) = colour(slot.tone) {
        latex += &format!("\\cellcolor{{cf{colour}!15}}");
    }
    if !slot.label.is_empty() {
        latex += &format!("{{\\tiny {}}} ", writer.text(&slot.label));
    }
    latex + &writer.text(&slot_text(slot))
}

/// `content` gives the content of the cell in a row and at a place in that row.
pub fn tabular(writer: Writer, table: &Table, content: impl Fn(usize, usize) -> String) -> String {
    // A pyramid needs half columns, so there each cell spans two.
    let is_pyramid = table.rows.iter().any(|row| row.indent.fract() > 0.0);
    let span = if is_pyramid { 2 } else { 1 };
    let columns = table.rows.iter().map(|row| row.slots.len()).max().unwrap_or(1) * span;
    let is_tight = !table.column_widths.is_empty();
    let column = if is_tight { "c".to_owned() } else { column_of_fixed_width(table, span) };
    let stretch = if is_tight { "1.1" } else { "1.9" };

    let mut latex = format!(
        "{{\\renewcommand{{\\arraystretch}}{{{stretch}}}\
         \\begin{{tabular}}{{r*{{{columns}}}{{{column}}}}}\n"
    );
    for (down, row) in table.rows.iter().enumerate() {
        latex += &tabular_row(writer, row, span, |across| content(down, across));
    }
    // An empty row of single columns gives each its width.
    let empty_row = "&".repeat(columns);
    format!("{latex}  {empty_row} \\\\[-\\arraystretch\\normalbaselineskip]\n\\end{{tabular}}}}\n")
}

/// The `tabular` type of a centred column. A cell spans `span` such columns, and the padding
/// between them counts towards its width.
fn column_of_fixed_width(table: &Table, span: usize) -> String {
    let (cell_width, _) = table.cell_size;
    let width = (cell_width * POINTS_PER_EM) as usize / span - COLUMN_PADDING * (span - 1);
    format!("wc{{{width}pt}}")
}

/// One row, in which each cell spans `span` columns. Cells have borders, except in a heading row.
fn tabular_row(
    writer: Writer,
    row: &Row,
    span: usize,
    content: impl Fn(usize) -> String,
) -> String {
    let skipped = (row.indent * span as f32) as usize;
    // Columns count from 1, and the first holds the header.
    let first_column = skipped + 2;
    let last_column = skipped + 1 + row.slots.len() * span;
    let border = if row.is_heading {
        String::new()
    } else {
        format!("\\cline{{{first_column}-{last_column}}}")
    };

    let mut cells = String::new();
    for across in 0..row.slots.len() {
        let edges = if row.is_heading {
            "c"
        } else if across == 0 {
            "|c|"
        } else {
            "c|"
        };
        cells += &format!(" & \\multicolumn{{{span}}}{{{edges}}}{{{}}}", content(across));
    }
    let header = writer.text(&row.header);
    let indent = " &".repeat(skipped);
    format!("  {border}\n  {{\\footnotesize {header}}}{indent}{cells} \\\\ {border}\n")
}
