//! The shapes of a drawing as TikZ commands.

use super::latex_text::{colour, mixed};
use crate::frame::drawing::{Point, Shape};
use cflab_core::text::Tone;

/// Pixels to a centimetre.
const SCALE: f32 = 62.0;

fn centimetres(pixels: f32) -> String {
    let hundredths = (pixels / SCALE * 100.0).round() as i32;
    format!(
        "{}{}.{:02}",
        if hundredths < 0 { "-" } else { "" },
        hundredths.abs() / 100,
        hundredths.abs() % 100
    )
}

pub fn point(point: Point) -> String {
    format!("({}, {})", centimetres(point.0), centimetres(-point.1))
}

/// It takes the commands `M`, `L`, `C` and `Z` of an SVG path, which are all that the pictures use.
fn path(svg: &str) -> String {
    let mut tikz = String::new();
    for (at, command) in svg.match_indices(char::is_alphabetic) {
        let operands = svg[at + 1..].split(char::is_alphabetic).next().unwrap_or_default();
        let numbers: Vec<f32> = operands
            .split(' ')
            .filter_map(|number| Some(number.parse::<i32>().ok()? as f32))
            .collect();
        let points: Vec<String> =
            numbers.as_chunks().0.iter().map(|&[x, y]| point(Point(x, y))).collect();
        tikz += &match (command, &points[..]) {
            ("M", [first, rest @ ..]) => {
                rest.iter().fold(format!(" {first}"), |line, next| format!("{line} -- {next}"))
            }
            ("C", [first, second, end]) => format!(" .. controls {first} and {second} .. {end}"),
            ("Z", _) => " -- cycle".to_owned(),
            _ => points.iter().map(|next| format!(" -- {next}")).collect(),
        };
    }
    tikz
}

fn style(class: &str, tone: Tone) -> String {
    let ink = colour(tone).map_or("black".to_owned(), |colour| format!("cf{colour}"));
    let is_lit = !matches!(tone, Tone::Plain | Tone::Soft);
    let fill = if is_lit { format!("fill={ink}!15") } else { "fill=white".to_owned() };
    let dashes = if class.ends_with("dashed") || tone == Tone::Right { ", dashed" } else { "" };
    match class.split(' ').next().unwrap_or_default() {
        "arrow" | "branch" | "ring" => format!("draw={ink}{dashes}"),
        "thread" => "draw=gray, dotted".to_owned(),
        "head" => format!("fill={ink}"),
        "node" | "tag" | "shade" if is_lit => fill,
        "node" | "tag" | "shade" => String::new(),
        "region" if tone == Tone::Plain => "draw=gray, fill=black!6".to_owned(),
        _ => format!("draw={ink}, {fill}{dashes}"),
    }
}

pub fn command(shape: &Shape, tone: Tone, writes_lambda: bool) -> String {
    let (class, figure) = match shape {
        Shape::Path(class, svg) => (class, path(svg)),
        Shape::Circle(class, centre, radius) => {
            (class, format!(" {} circle ({})", point(*centre), centimetres(*radius)))
        }
        Shape::Box(class, rect) => {
            (class, format!(" {} rectangle {}", point(rect.min), point(rect.max)))
        }
        Shape::Label(text, at, _) | Shape::Caption(text, at, _) => {
            let anchor =
                if matches!(shape, Shape::Caption(..)) { "[anchor=west, inner sep=0]" } else { "" };
            return format!(
                "  \\node{anchor} at {} {{{}}};\n",
                point(*at),
                mixed(&text.clone().toned(tone), writes_lambda)
            );
        }
    };
    match style(class, tone) {
        style if style.is_empty() => String::new(),
        style => format!("  \\path[{style}]{figure};\n"),
    }
}
