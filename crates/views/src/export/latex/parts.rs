//! The pictures and cards of a frame in LaTeX.

use super::text::Writer;
use super::{figures, table};
use crate::export::flatten::{self, line_text, line_texts, present_bodies};
use crate::frame::drawing::Point;
use crate::frame::{Card, Frame, Line, Pane, Picture, Rules};
use crate::pictures::layout::width;
use cflab_core::text::{Face, Text};

/// In ems.
const WIDEST_LINE: f32 = 26.0;
/// The narrowest column that a card is set in, in ems.
pub const NARROWEST_COLUMN: f32 = 10.0;
/// The room for the picture on a slide is this many times as wide as high.
const SLIDE_ASPECT: f32 = 1.8;

/// A frame's panes side by side with their titles, and its strip under them, as one box.
pub fn pictures(writer: Writer, frame: &Frame) -> String {
    let is_one_row =
        frame.panes.iter().any(|pane| pane.is_below) && is_one_row_larger(&frame.panes);
    let mut rows = Vec::new();
    for row in frame.panes.chunk_by(|_, next| is_one_row || !next.is_below) {
        let boxes: Vec<String> = row.iter().map(|pane| pane_box(writer, pane)).collect();
        rows.push(boxes.join("\\qquad\n"));
    }
    if let Some(strip) = &frame.strip {
        rows.push(picture(writer, strip));
    }
    stacked(&rows)
}

/// Whether the panes come out larger on a slide if all stand in one row than if each that
/// `is_below` begins a new row.
fn is_one_row_larger(panes: &[Pane]) -> bool {
    let mut in_rows = Point(0.0, 0.0);
    for row in panes.chunk_by(|_, next| !next.is_below) {
        let row = size_side_by_side(row);
        in_rows = Point(in_rows.x().max(row.x()), in_rows.y() + row.y());
    }
    let needed_height = |size: Point| size.y().max(size.x() / SLIDE_ASPECT);
    needed_height(size_side_by_side(panes)) < needed_height(in_rows)
}

fn size_side_by_side(panes: &[Pane]) -> Point {
    let mut size = Point(0.0, 0.0);
    for pane in panes {
        let bounds = flatten::drawing(&pane.picture).bounds;
        size = Point(size.x() + bounds.width(), size.y().max(bounds.height()));
    }
    size
}

/// Its picture under its title, centred in the height of its row.
fn pane_box(writer: Writer, pane: &Pane) -> String {
    let mut parts = Vec::new();
    if !pane.title.is_empty() {
        parts.push(format!("{{\\footnotesize {}}}\n", writer.text(&pane.title)));
    }
    parts.push(picture(writer, &pane.picture));
    format!("\\begin{{adjustbox}}{{valign=m}}\n{}\\end{{adjustbox}}\n", stacked(&parts))
}

/// One under the other, centred.
fn stacked(parts: &[String]) -> String {
    if let [only] = parts {
        return only.clone();
    }
    let rows = parts.join("\\\\[1ex]\n");
    format!("\\begin{{tabular}}{{@{{}}c@{{}}}}\n{rows}\\end{{tabular}}\n")
}

fn picture(writer: Writer, picture: &Picture) -> String {
    match picture {
        Picture::Rules(rules) => grammar(writer, rules),
        Picture::Table(table) => {
            let content =
                |down: usize, across: usize| table::slot(writer, &table.rows[down].slots[across]);
            table::tabular(writer, table, content)
        }
        Picture::Drawing(drawing) => figures::figure(writer, drawing),
        Picture::Lines(lines) => list(writer, lines),
    }
}

fn grammar(writer: Writer, rules: &Rules) -> String {
    let mut rows = String::new();
    for line in &rules.lines {
        for (index, bodies) in wrapped(present_bodies(line)).iter().enumerate() {
            let start = if index == 0 {
                format!("{} & \\to", writer.math(&line.head))
            } else {
                "& \\mid".to_owned()
            };
            rows += &format!("  {start} & {} \\\\\n", writer.math(bodies));
        }
    }
    if rules.left_out > 0 {
        rows += &format!("  & & \\text{{and {} more rules}}\n", rules.left_out);
    }
    format!("$\\begin{{array}}{{@{{}}r@{{\\;}}c@{{\\;}}l@{{}}}}\n{rows}\\end{{array}}$\n")
}

/// Bodies with bars between them, in as many lines as they need.
fn wrapped(bodies: Vec<Text>) -> Vec<Text> {
    let mut lines: Vec<Text> = Vec::new();
    for body in bodies {
        match lines.last_mut() {
            Some(line) if width(line) + width(&body) < WIDEST_LINE => {
                line.push(Text::formula(" | {}", vec![body]))
            }
            _ => lines.push(body),
        }
    }
    lines
}

fn list(writer: Writer, lines: &[Line]) -> String {
    let wraps = lines.iter().any(|line| width(&line_text(line)) > WIDEST_LINE);
    let column = if wraps {
        format!(">{{\\raggedright\\arraybackslash}}p{{{WIDEST_LINE}em}}")
    } else {
        "l".to_owned()
    };
    let rows: String =
        line_texts(lines).map(|text| format!("  {} \\\\\n", writer.text(&text))).collect();
    format!("\\begin{{tabular}}{{{column}}}\n{rows}\\end{{tabular}}\n")
}

/// A card with a paragraph for each line, as wide as the text around it.
pub fn card(writer: Writer, card: &Card) -> String {
    let lines: Vec<String> = line_texts(&card.lines).map(|line| fitted(writer, &line)).collect();
    card_around(writer, card, &lines.join("\\par\n"))
}

/// A card whose lines run on in one paragraph, as suits a derivation or computation.
pub fn running_card(writer: Writer, card: &Card) -> String {
    let lines: Vec<String> = line_texts(&card.lines).map(|line| writer.text(&line)).collect();
    card_around(writer, card, &lines.join("\n"))
}

/// A line of words can wrap. A long formula cannot, so it is scaled to fit.
fn fitted(writer: Writer, line: &Text) -> String {
    let has_words =
        line.pieces().iter().any(|piece| piece.face == Face::Prose && piece.text.contains(' '));
    if !has_words && width(line) > NARROWEST_COLUMN {
        format!("\\adjustbox{{max width=\\linewidth}}{{{}}}", writer.text(line))
    } else {
        writer.text(line)
    }
}

/// The card's title, then its `lines` as they have been set, then its rules.
fn card_around(writer: Writer, card: &Card, lines: &str) -> String {
    let title = writer.text(&card.title);
    let rules = match &card.rules {
        Some(rules) => format!(
            "\\begin{{adjustbox}}{{max width=\\linewidth}}\n{}\\end{{adjustbox}}",
            grammar(writer, rules)
        ),
        None => String::new(),
    };
    format!(
        "{{\\raggedright\\parskip=0pt{{\\footnotesize\\textcolor{{cfsoft}}{{{title}}}}}\\par\n\
         {lines}{rules}\\par}}\\medskip\n"
    )
}
