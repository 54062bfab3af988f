//! Grammars, tables and lines are HTML on the screen. For an image, they become shapes like the
//! other pictures.

use crate::frame::drawing::{Drawing, Group, Point, Rect, Shape};
use crate::frame::{Line, Picture, Row, RuleLine, Rules, Slot, Table};
use crate::pictures::layout::width;
use cflab_core::text::{Text, Tone};

const FONT: f32 = 24.0;
const LINE_HEIGHT: f32 = 38.0;
/// The widths of texts are estimates, so they get this much more room.
pub const TEXT_SLACK: f32 = 1.06;

const CELL_GAP: f32 = 5.0;
/// What a cell is wider than its text, at least.
const CELL_PADDING: f32 = 8.0;
const CELL_MARGIN: f32 = 3.0;
/// The headers of the rows stand to the left of a table.
const HEADER_WIDTH: f32 = 90.0;
const HEADER_FONT: f32 = 16.0;
/// A cell's label is centred this far under its top, and pushes its text down.
const LABEL_DROP: f32 = 11.0;
const TEXT_DROP_UNDER_LABEL: f32 = 7.0;
const LABEL_FONT: f32 = 13.0;

/// The bodies that are printed at this step. Those that the step removes are among them, as they
/// are shown struck out. Those removed earlier, or still to come, are not.
pub fn present_bodies(line: &RuleLine) -> Vec<Text> {
    let present = line.bodies.iter().filter(|body| body.presence.is_present());
    present.map(|body| body.text.clone()).collect()
}

/// A line of a grammar as two texts.
pub struct RuleText {
    pub head: Text,
    /// With bars between them.
    pub bodies: Text,
}

/// The lines that have any [`present_bodies`].
pub fn present_lines(rules: &Rules) -> Vec<RuleText> {
    let mut lines = Vec::new();
    for line in &rules.lines {
        let bodies = present_bodies(line);
        if !bodies.is_empty() {
            let bodies = Text::join(bodies, Text::math(" | "));
            lines.push(RuleText { head: line.head.clone(), bodies });
        }
    }
    lines
}

/// The text of a line without its buttons.
pub fn line_text(line: &Line) -> Text {
    let printed = line.parts.iter().filter(|part| !part.is_button());
    Text::join(printed.map(|part| part.text.clone()), "  ")
}

/// The [`line_text`] of each line that has any.
pub fn line_texts(lines: &[Line]) -> impl Iterator<Item = Text> {
    lines.iter().map(line_text).filter(|text| !text.is_empty())
}

pub fn slot_text(slot: &Slot) -> Text {
    let entries = slot.entries.as_deref().unwrap_or_default();
    Text::join(entries.iter().map(|part| part.text.clone()), Text::math(", "))
}

/// Any picture as shapes.
pub fn drawing(picture: &Picture) -> Drawing {
    match picture {
        Picture::Drawing(drawing) => drawing.clone(),
        Picture::Table(table) => of_table(table),
        Picture::Lines(lines) => of_texts(line_texts(lines)),
        Picture::Rules(rules) => of_rules(rules),
    }
}

/// One under the other, flush left.
pub fn of_texts(texts: impl IntoIterator<Item = Text>) -> Drawing {
    let mut drawing = Drawing::default();
    for text in texts {
        add_line(&mut drawing, text, 0.0);
    }
    drawing
}

/// The heads stand out to the left, so that the arrows line up.
fn of_rules(rules: &Rules) -> Drawing {
    let mut drawing = Drawing::default();
    for RuleText { head, bodies } in present_lines(rules) {
        let head_width = width(&head) * FONT;
        add_line(&mut drawing, Text::formula("{} → {}", vec![head, bodies]), head_width);
    }
    if rules.left_out > 0 {
        add_line(&mut drawing, format!("and {} more rules", rules.left_out).into(), 0.0);
    }
    drawing
}

/// Adds a line under those of the drawing. It begins `overhang` to the left of x = 0.
fn add_line(drawing: &mut Drawing, text: Text, overhang: f32) {
    let number = drawing.groups.len();
    let start = Point(-overhang, number as f32 * LINE_HEIGHT);
    let size = Point(width(&text) * FONT * TEXT_SLACK, LINE_HEIGHT);
    drawing.bounds = drawing.bounds.union(Rect::around(start + Point(size.x() / 2.0, 0.0), size));
    drawing.groups.push(Group::new(number, Tone::Plain, vec![Shape::Caption(text, start, FONT)]));
}

fn of_table(table: &Table) -> Drawing {
    let (cell_width, cell_height) = table.cell_size;
    let size = Point(cell_width, cell_height) * FONT;
    let mut drawing = Drawing::default();
    for (down, row) in table.rows.iter().enumerate() {
        let y = down as f32 * (size.y() + CELL_GAP);
        let header = Shape::Label(row.header.clone(), Point(-HEADER_WIDTH / 2.0, y), HEADER_FONT);
        drawing.groups.push(Group::new("", Tone::Soft, vec![header]));
        for (across, slot) in row.slots.iter().enumerate() {
            let x = (across as f32 + row.indent + 0.5) * (size.x() + CELL_GAP);
            let centre = Point(x, y);
            drawing.groups.push(cell(row, slot, centre, size));
            drawing.bounds = drawing.bounds.union(Rect::around(centre, size).grown(CELL_MARGIN));
        }
    }
    drawing.bounds.min = Point(-HEADER_WIDTH, drawing.bounds.min.y());
    drawing
}

fn cell(row: &Row, slot: &Slot, centre: Point, size: Point) -> Group {
    let class = if row.is_heading {
        "tag"
    } else if slot.entries.is_none() {
        "blank"
    } else {
        "cell"
    };
    let label_centre = centre - Point(0.0, size.y() / 2.0 - LABEL_DROP);
    let text = slot_text(slot);
    let text_drop = if slot.label.is_empty() { 0.0 } else { TEXT_DROP_UNDER_LABEL };
    // A long text is set smaller, to fit. An empty one must not divide by 0.
    let font = FONT.min((size.x() - CELL_PADDING) / width(&text).max(0.1));
    let shapes = vec![
        Shape::Box(class.into(), Rect::around(centre, size)),
        Shape::Label(slot.label.clone().toned(Tone::Soft), label_centre, LABEL_FONT),
        Shape::Label(text, centre + Point(0.0, text_drop), font),
    ];
    Group::new("", slot.tone, shapes)
}
