//! SVG files. Looks are written as attributes, which drawing programs and word processors
//! understand; CSS they do not.

use super::flatten::{self, TEXT_SLACK};
use super::fonts::FONT_MARK;
use super::material::Material;
use super::xml::escaped;
use crate::frame::drawing::{Drawing, Group, Point, Rect, Shape};
use crate::frame::typeset::{Level, Run, runs, shifted};
use crate::frame::{Pane, Picture};
use crate::pictures::layout::width;
use cflab_core::say;
use cflab_core::text::{Face, Tone};

pub const SERIF: &str = "'CFLab Serif', 'CFLab Math', 'STIX Two Text', 'Times New Roman', serif";
pub const MONO: &str = "'CFLab Mono', 'CFLab Math', 'DejaVu Sans Mono', monospace";
const DASHED: &str = " stroke-dasharray=\"6 4\"";
const DOTTED: &str = " stroke-dasharray=\"2 4\"";
const CENTRED: &str = " text-anchor=\"middle\"";
const GREY_LINE: &str = "#b9b6aa";
const GREY_AREA: &str = "#efeee8";
/// Between drawings in a row. Half of it lies between rows, and around the whole.
const GAP: f32 = 36.0;
const TITLE_SIZE: f32 = 19.0;
const TITLE_HEIGHT_IN_EMS: f32 = 1.6;
/// The size of scripts and of terminals, as a share of the size of their label.
const SCRIPT_SCALE: f32 = 0.7;
const TERMINAL_SCALE: f32 = 0.9;

/// The colours of a tone, as in the light theme of `styles/tokens.css`.
pub struct Colours {
    /// For text and lines.
    pub ink: &'static str,
    /// For areas.
    pub tint: &'static str,
}

pub fn colours(tone: Tone) -> Colours {
    match tone {
        Tone::Accent => Colours { ink: "#4b3fb5", tint: "#ecebfb" },
        Tone::Left => Colours { ink: "#0a62a8", tint: "#dfeefb" },
        Tone::Right => Colours { ink: "#a34f00", tint: "#fdebd3" },
        Tone::Yes => Colours { ink: "#136c46", tint: "#def3e8" },
        Tone::No | Tone::Struck => Colours { ink: "#b3261e", tint: "#fbe4e2" },
        Tone::Soft => Colours { ink: "#5a6274", tint: "#ffffff" },
        _ => Colours { ink: "#1c2230", tint: "#ffffff" },
    }
}

/// One step is just its picture. Several stand under each other, each with its sentence.
pub fn document(material: &Material) -> String {
    let mut rows = Vec::new();
    for frame in &material.frames {
        if material.frames.len() > 1 {
            let sentence = say!("{}. {}", frame.step as usize, &frame.sentence);
            rows.push(vec![flatten::of_texts([sentence])]);
        }
        if !frame.panes.is_empty() {
            rows.push(frame.panes.iter().map(titled).collect());
        }
        if let Some(strip) = &frame.strip {
            rows.push(vec![flatten::drawing(strip)]);
        }
    }
    sheet(&rows, material.writes_lambda, FONT_MARK)
}

/// One picture as an `<svg>` element for use inside HTML.
pub fn inline(picture: &Picture, writes_lambda: bool) -> String {
    let drawing = flatten::drawing(picture);
    let description =
        if let Picture::Table(table) = picture { &table.caption } else { &drawing.description };
    let title = format!("<title>{}</title>", escaped(description));
    sheet(&[vec![drawing]], writes_lambda, &title)
}

/// A pane's picture with its title under it.
fn titled(pane: &Pane) -> Drawing {
    let mut drawing = flatten::drawing(&pane.picture);
    if !pane.title.is_empty() {
        let bounds = drawing.bounds;
        let centre = Point(bounds.centre().x(), bounds.max.y() + TITLE_SIZE);
        let size = Point(width(&pane.title) * TEXT_SLACK, TITLE_HEIGHT_IN_EMS) * TITLE_SIZE;
        let title = Shape::Label(pane.title.clone(), centre, TITLE_SIZE);
        drawing.groups.push(Group::new("title", Tone::Soft, vec![title]));
        drawing.bounds = bounds.union(Rect::around(centre, size));
    }
    drawing
}

/// Rows of drawings, one under the other, as one `<svg>` element that begins with `head`.
fn sheet(rows: &[Vec<Drawing>], writes_lambda: bool, head: &str) -> String {
    let mut body = String::new();
    let mut widest: f32 = 0.0;
    let mut top = GAP / 2.0;
    for row in rows {
        let row_height = row.iter().map(|drawing| drawing.bounds.height()).fold(0.0, f32::max);
        let mut left = GAP / 2.0;
        for drawing in row {
            let corner = Point(left, top + (row_height - drawing.bounds.height()) / 2.0);
            body += &placed(drawing, corner, writes_lambda);
            left += drawing.bounds.width() + GAP;
        }
        widest = widest.max(left - GAP / 2.0);
        top = top + row_height + GAP / 2.0;
    }
    let width = widest.round() as i32;
    let height = top.round() as i32;
    format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" \
         viewBox=\"0 0 {width} {height}\" font-family=\"{SERIF}\" stroke-width=\"1.7\" \
         xml:space=\"preserve\">{head}\n<rect width=\"{width}\" height=\"{height}\" \
         fill=\"#ffffff\"/>\n{body}</svg>\n"
    )
}

/// A drawing with its top left corner at this point.
fn placed(drawing: &Drawing, corner: Point, writes_lambda: bool) -> String {
    let mut elements = String::new();
    for group in &drawing.groups {
        for shape in &group.shapes {
            elements += &element(shape, group.tone, writes_lambda);
        }
    }
    let shift = corner - drawing.bounds.min;
    format!("<g transform=\"translate({shift})\">\n{elements}</g>\n")
}

fn element(shape: &Shape, tone: Tone, writes_lambda: bool) -> String {
    let (tag, attributes) = shape.svg();
    let mut geometry = String::new();
    for (name, value) in attributes {
        if name != "class" {
            geometry += &format!(" {name}=\"{value}\"");
        }
    }
    let mut content = String::new();
    if let Shape::Label(text, _, font_size) | Shape::Caption(text, _, font_size) = shape {
        for (run, shift) in shifted(runs(text, writes_lambda)) {
            content += &span(&run, shift, *font_size);
        }
    }
    let Paint { fill, stroke, more } = paint(shape.class(), tone);
    format!("<{tag}{geometry} fill=\"{fill}\" stroke=\"{stroke}\"{more}>{content}</{tag}>\n")
}

/// The attributes that stand for a class of `styles/drawing.css`.
struct Paint {
    fill: &'static str,
    stroke: &'static str,
    /// Any further attributes, written out.
    more: &'static str,
}

/// How a shape of this CSS class is filled and outlined. The first word of the class decides, and a
/// second can modify it, as in `branch dashed`.
fn paint(class: &str, tone: Tone) -> Paint {
    let Colours { ink, tint } = colours(tone);
    let is_lit = !matches!(tone, Tone::Plain | Tone::Soft);
    let tint_if_lit = if is_lit { tint } else { "none" };
    let area = |fill| Paint { fill, stroke: "none", more: "" };
    match class.split(' ').next().unwrap_or_default() {
        "label" => Paint { more: CENTRED, ..area(ink) },
        "caption" | "head" => area(ink),
        "arrow" | "branch" | "ring" => {
            let more = if class.ends_with("dashed") { DASHED } else { "" };
            Paint { fill: "none", stroke: ink, more }
        }
        "shade" => area(tint),
        "region" if tone == Tone::Plain => Paint { fill: GREY_AREA, stroke: GREY_LINE, more: "" },
        "thread" | "blank" => Paint { fill: tint_if_lit, stroke: GREY_LINE, more: DOTTED },
        "tag" | "node" => area(tint_if_lit),
        "cell" | "letter" if !is_lit => Paint { fill: tint, stroke: GREY_LINE, more: "" },
        "block" if class.ends_with(['1', '2', '3', '4']) => area(colours(Tone::Accent).ink),
        "block" => area(colours(Tone::Accent).tint),
        _ => Paint { fill: tint, stroke: ink, more: if tone == Tone::Right { DASHED } else { "" } },
    }
}

/// One run of a label. `shift` is in ems.
fn span(run: &Run, shift: Point, font_size: f32) -> String {
    let pixels = |ems: f32| (ems * font_size).round() as i32;
    let scale = if run.level != Level::Base {
        SCRIPT_SCALE
    } else if run.face == Face::Terminal {
        TERMINAL_SCALE
    } else {
        1.0
    };
    let mut looks = format!("font-size=\"{}\" dy=\"{}\"", pixels(scale), pixels(shift.y()));
    if shift.x() != 0.0 {
        looks += &format!(" dx=\"{}\"", pixels(shift.x()));
    }
    match run.face {
        Face::Variable => looks += " font-style=\"italic\"",
        Face::Terminal => looks += &format!(" font-family=\"{MONO}\""),
        _ => {}
    }
    if run.tone != Tone::Plain {
        looks += &format!(" fill=\"{}\"", colours(run.tone).ink);
    }
    if run.tone == Tone::Struck {
        looks += " text-decoration=\"line-through\"";
    }
    format!("<tspan {looks}>{}</tspan>", escaped(&run.text))
}
