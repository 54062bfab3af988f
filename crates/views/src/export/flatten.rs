//! Grammars, tables and lines are HTML on the screen. For an image, they become shapes like the
//! other pictures.

use crate::frame::drawing::{Drawing, Group, Point, Rect, Shape};
use crate::frame::{Body, Line, Look, Picture, Presence, RuleLine, Rules, Slot, Table};
use crate::pictures::layout::width;
use cflab_core::text::{Text, Tone};

const FONT: f32 = 24.0;
const LINE_HEIGHT: f32 = 38.0;

/// The bodies that the grammar has, and the one that this step strikes out.
pub fn present_bodies(line: &RuleLine) -> Vec<Text> {
    let is_present = |body: &&Body| !matches!(body.presence, Presence::Coming | Presence::Gone);
    line.bodies.iter().filter(is_present).map(|body| body.text.clone()).collect()
}

/// Each head that has such bodies, and those with bars between them.
pub fn present_lines(rules: &Rules) -> impl Iterator<Item = (Text, Text)> {
    let lines = rules
        .lines
        .iter()
        .map(|line| (line, present_bodies(line)))
        .filter(|(_, bodies)| !bodies.is_empty());
    lines.map(|(line, bodies)| (line.head.clone(), Text::join(bodies, Text::math(" | "))))
}

/// Without its buttons.
pub fn line_text(line: &Line) -> Text {
    Text::join(
        line.parts
            .iter()
            .filter(|part| !matches!(part.look, Look::Button | Look::Chosen))
            .map(|part| part.text.clone()),
        "  ",
    )
}

pub fn slot_text(slot: &Slot) -> Text {
    Text::join(slot.entries.iter().flatten().map(|part| part.text.clone()), Text::math(", "))
}

/// Lines that begin `indent` before the left edge.
pub fn column(lines: impl Iterator<Item = (Text, f32)>) -> Drawing {
    let mut drawing = Drawing::default();
    for (at, (text, indent)) in lines.filter(|line| !line.0.is_empty()).enumerate() {
        let start = Point(-indent, at as f32 * LINE_HEIGHT);
        // The widths are estimates, so there is some slack.
        let size = Point(width(&text) * FONT * 1.06, LINE_HEIGHT);
        drawing.bounds = drawing.bounds.union(Rect::around(start + Point(size.0 / 2.0, 0.0), size));
        drawing.groups.push(Group::new(at, Tone::Plain, vec![Shape::Caption(text, start, FONT)]));
    }
    drawing
}

fn table(table: &Table) -> Drawing {
    let size = Point(table.cell_size.0, table.cell_size.1) * FONT;
    let mut drawing = Drawing::default();
    for (down, row) in table.rows.iter().enumerate() {
        let y = down as f32 * (size.1 + 5.0);
        drawing.groups.push(Group::new(
            "",
            Tone::Soft,
            vec![Shape::Label(row.header.clone(), Point(-45.0, y), 16.0)],
        ));
        for (across, slot) in row.slots.iter().enumerate() {
            let centre = Point((across as f32 + row.indent + 0.5) * (size.0 + 5.0), y);
            let class = if row.is_word {
                "tag"
            } else if slot.entries.is_none() {
                "blank"
            } else {
                "cell"
            };
            let text = slot_text(slot);
            let font = FONT.min((size.0 - 8.0) / width(&text).max(0.1));
            let lift = if slot.label.is_empty() { 0.0 } else { 7.0 };
            let label = Shape::Label(
                slot.label.clone().toned(Tone::Soft),
                centre - Point(0.0, size.1 / 2.0 - 11.0),
                13.0,
            );
            let shapes = vec![
                Shape::Box(class.into(), Rect::around(centre, size)),
                label,
                Shape::Label(text, centre + Point(0.0, lift), font),
            ];
            drawing.groups.push(Group::new("", slot.tone, shapes));
            drawing.bounds = drawing.bounds.union(Rect::around(centre, size).grown(3.0));
        }
    }
    drawing.bounds.min.0 = -90.0;
    drawing
}

pub fn drawing(picture: &Picture) -> Drawing {
    match picture {
        Picture::Drawing(drawing) => drawing.clone(),
        Picture::Table(own) => table(own),
        Picture::Lines(lines) => column(lines.iter().map(|line| (line_text(line), 0.0))),
        Picture::Rules(rules) => {
            let lines = present_lines(rules).map(|(head, bodies)| {
                (Text::formula("{} → {}", vec![head.clone(), bodies]), width(&head) * FONT)
            });
            column(
                lines.chain(
                    (rules.left_out > 0)
                        .then(|| (format!("and {} more rules", rules.left_out).into(), 0.0)),
                ),
            )
        }
    }
}
