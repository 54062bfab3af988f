//! SVG files. Looks are written as attributes, which drawing programs and word processors
//! understand; CSS they do not.

use super::flatten;
use super::fonts::FONT_MARK;
use super::material::Material;
use super::xml::escaped;
use crate::frame::drawing::{Drawing, Group, Point, Rect, Shape};
use crate::frame::typeset::{Run, runs, shifted};
use crate::frame::{Frame, Pane, Picture};
use crate::pictures::layout::width;
use cflab_core::text::{Face, Tone};

pub const SERIF: &str = "'CFLab Serif', 'CFLab Math', 'STIX Two Text', 'Times New Roman', serif";
pub const MONO: &str = "'CFLab Mono', 'CFLab Math', 'DejaVu Sans Mono', monospace";
const DASHED: &str = " stroke-dasharray=\"6 4\"";
const GAP: f32 = 36.0;
const TITLE_SIZE: f32 = 19.0;

/// Ink and fill, as in the light theme of `styles/tokens.css`.
pub fn colours(tone: Tone) -> (&'static str, &'static str) {
    match tone {
        Tone::Accent => ("#4b3fb5", "#ecebfb"),
        Tone::Left => ("#0a62a8", "#dfeefb"),
        Tone::Right => ("#a34f00", "#fdebd3"),
        Tone::Yes => ("#136c46", "#def3e8"),
        Tone::No | Tone::Struck => ("#b3261e", "#fbe4e2"),
        Tone::Soft => ("#5a6274", "#ffffff"),
        _ => ("#1c2230", "#ffffff"),
    }
}

fn span(run: &Run, shift: Point, size: f32) -> String {
    let scale = if run.level != crate::frame::typeset::Level::Base {
        0.7
    } else if run.face == Face::Terminal {
        0.9
    } else {
        1.0
    };
    let mut looks = format!(
        "font-size=\"{}\" dy=\"{}\"",
        (size * scale).round() as i32,
        (shift.1 * size).round() as i32
    );
    if shift.0 != 0.0 {
        looks += &format!(" dx=\"{}\"", (shift.0 * size).round() as i32);
    }
    match run.face {
        Face::Variable => looks += " font-style=\"italic\"",
        Face::Terminal => looks += &format!(" font-family=\"{MONO}\""),
        _ => {}
    }
    if run.tone != Tone::Plain {
        looks += &format!(
            " fill=\"{}\"{}",
            colours(run.tone).0,
            if run.tone == Tone::Struck { " text-decoration=\"line-through\"" } else { "" }
        );
    }
    format!("<tspan {looks}>{}</tspan>", escaped(&run.text))
}

fn shape(shape: &Shape, tone: Tone, writes_lambda: bool) -> String {
    let ((tag, attributes), (ink, fill)) = (shape.svg(), colours(tone));
    let is_lit = !matches!(tone, Tone::Plain | Tone::Soft);
    let class = attributes
        .iter()
        .find(|attribute| attribute.0 == "class")
        .map_or("", |attribute| &attribute.1);
    let (fill, stroke, more) = match class.split(' ').next().unwrap_or_default() {
        "label" => (ink, "none", " text-anchor=\"middle\""),
        "caption" | "head" => (ink, "none", ""),
        "arrow" | "branch" | "ring" => {
            ("none", ink, if class.ends_with("dashed") { DASHED } else { "" })
        }
        "shade" => (fill, "none", ""),
        "region" if tone == Tone::Plain => ("#efeee8", "#b9b6aa", ""),
        "thread" | "blank" => {
            (if is_lit { fill } else { "none" }, "#b9b6aa", " stroke-dasharray=\"2 4\"")
        }
        "tag" | "node" => (if is_lit { fill } else { "none" }, "none", ""),
        "cell" | "letter" if !is_lit => (fill, "#b9b6aa", ""),
        "block" => {
            (if class.ends_with(['1', '2', '3', '4']) { "#4b3fb5" } else { "#ecebfb" }, "none", "")
        }
        _ => (fill, ink, if tone == Tone::Right { DASHED } else { "" }),
    };
    let content: String = match shape {
        Shape::Label(text, _, size) | Shape::Caption(text, _, size) => {
            shifted(runs(text, writes_lambda))
                .map(|(run, shift)| span(&run, shift, *size))
                .collect()
        }
        _ => String::new(),
    };
    let attributes: String = attributes
        .iter()
        .filter(|attribute| attribute.0 != "class")
        .map(|(name, value)| format!(" {name}=\"{value}\""))
        .collect();
    format!("<{tag}{attributes} fill=\"{fill}\" stroke=\"{stroke}\"{more}>{content}</{tag}>\n")
}

/// Rows of drawings, one under the other, as one `<svg>` element.
fn sheet(rows: Vec<Vec<Drawing>>, writes_lambda: bool, head: &str) -> String {
    let (mut body, mut size) = (String::new(), Point(0.0, GAP / 2.0));
    for row in rows.into_iter().filter(|row| !row.is_empty()) {
        let height = row.iter().map(|drawing| drawing.bounds.size().1).fold(0.0, f32::max);
        let mut left = GAP / 2.0;
        for drawing in row {
            let shapes = drawing.groups.iter().flat_map(|group| {
                group.shapes.iter().map(|own| shape(own, group.tone, writes_lambda))
            });
            let corner = Point(left, size.1 + (height - drawing.bounds.size().1) / 2.0);
            body += &format!(
                "<g transform=\"translate({})\">\n{}</g>\n",
                corner - drawing.bounds.min,
                shapes.collect::<String>()
            );
            left += drawing.bounds.size().0 + GAP;
        }
        size = Point(size.0.max(left - GAP / 2.0), size.1 + height + GAP / 2.0);
    }
    let (width, height) = (size.0.round() as i32, size.1.round() as i32);
    format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" \
         viewBox=\"0 0 {width} {height}\" font-family=\"{SERIF}\" stroke-width=\"1.7\" \
         xml:space=\"preserve\">{head}\n<rect width=\"{width}\" height=\"{height}\" \
         fill=\"#ffffff\"/>\n{body}</svg>\n"
    )
}

/// A pane's title stands under it.
fn titled(pane: &Pane) -> Drawing {
    let mut drawing = flatten::drawing(&pane.picture);
    if !pane.title.is_empty() {
        let bounds = drawing.bounds;
        let centre = Point((bounds.min.0 + bounds.max.0) / 2.0, bounds.max.1 + TITLE_SIZE);
        let room = Rect::around(centre, Point(width(&pane.title) * 1.06, 1.6) * TITLE_SIZE);
        drawing.groups.push(Group::new(
            "title",
            Tone::Soft,
            vec![Shape::Label(pane.title.clone(), centre, TITLE_SIZE)],
        ));
        drawing.bounds = bounds.union(room);
    }
    drawing
}

fn rows(frame: &Frame) -> [Vec<Drawing>; 2] {
    [frame.panes.iter().map(titled).collect(), frame.strip.iter().map(flatten::drawing).collect()]
}

/// For use inside HTML.
pub fn inline(picture: &Picture, writes_lambda: bool) -> String {
    let drawing = flatten::drawing(picture);
    let description =
        if let Picture::Table(table) = picture { &table.caption } else { &drawing.description };
    let title = format!("<title>{}</title>", escaped(description));
    sheet(vec![vec![drawing]], writes_lambda, &title)
}

/// One step is just its picture. Several stand under each other, each with its sentence.
pub fn document(material: &Material) -> String {
    let caption = |frame: &Frame| {
        let sentence = cflab_core::say!("{}. {}", frame.step as usize, &frame.sentence);
        Vec::from_iter(
            (material.frames.len() > 1).then(|| flatten::column([(sentence, 0.0)].into_iter())),
        )
    };
    sheet(
        material
            .frames
            .iter()
            .flat_map(|frame| [caption(frame)].into_iter().chain(rows(frame)))
            .collect(),
        material.writes_lambda,
        FONT_MARK,
    )
}
