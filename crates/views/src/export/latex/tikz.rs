//! The shapes of a drawing as TikZ commands.

use super::text::{Writer, colour};
use crate::frame::drawing::{Point, Shape};
use crate::pictures::shapes::path_points;
use cflab_core::text::{Text, Tone};

const PIXELS_PER_CENTIMETRE: f32 = 62.0;

/// The TikZ command that draws a shape. It is empty for a shape that would not be seen.
pub fn command(writer: Writer, shape: &Shape, tone: Tone) -> String {
    let node = |options: &str, text: &Text, position: Point| {
        let text = writer.text(&text.clone().toned(tone));
        format!("  \\node{options} at {} {{{text}}};\n", point(position))
    };
    let painted = |outline: String| match style(shape.class(), tone) {
        Some(style) => format!("  \\path[{style}]{outline};\n"),
        None => String::new(),
    };
    match shape {
        Shape::Label(text, centre, _) => node("", text, *centre),
        Shape::Caption(text, start, _) => node("[anchor=west, inner sep=0]", text, *start),
        Shape::Path(_, svg) => painted(path(svg)),
        Shape::Circle(_, centre, radius) => {
            painted(format!(" {} circle ({})", point(*centre), centimetres(*radius)))
        }
        Shape::Box(_, rect) => {
            painted(format!(" {} rectangle {}", point(rect.min), point(rect.max)))
        }
    }
}

/// In TikZ, y grows upwards.
pub fn point(Point(x, y): Point) -> String {
    format!("({}, {})", centimetres(x), centimetres(-y))
}

/// With two decimals.
fn centimetres(pixels: f32) -> String {
    let hundredths = (pixels / PIXELS_PER_CENTIMETRE * 100.0).round() as i32;
    let sign = if hundredths < 0 { "-" } else { "" };
    format!("{sign}{}.{:02}", hundredths.abs() / 100, hundredths.abs() % 100)
}

/// Translates SVG path data to TikZ. It knows the commands `M`, `L`, `C` and `Z`, which are all
/// that the pictures use.
fn path(svg: &str) -> String {
    let mut tikz = String::new();
    for (offset, command) in svg.match_indices(char::is_alphabetic) {
        let operands = svg[offset + 1..].split(char::is_alphabetic).next().unwrap_or_default();
        let points: Vec<String> = path_points(operands).into_iter().map(point).collect();
        tikz += &match (command, &points[..]) {
            ("M", [first, rest @ ..]) => format!(" {first}{}", lines_to(rest)),
            ("C", [first, second, end]) => format!(" .. controls {first} and {second} .. {end}"),
            ("Z", _) => " -- cycle".to_owned(),
            _ => lines_to(&points),
        };
    }
    tikz
}

fn lines_to(points: &[String]) -> String {
    points.iter().map(|next| format!(" -- {next}")).collect()
}

/// The options that stand for a class of `styles/drawing.css`. `None` if it is neither drawn nor
/// filled.
fn style(class: &str, tone: Tone) -> Option<String> {
    let ink = colour(tone).map_or("black".to_owned(), |colour| format!("cf{colour}"));
    let is_lit = !matches!(tone, Tone::Plain | Tone::Soft);
    let fill = if is_lit { format!("fill={ink}!15") } else { "fill=white".to_owned() };
    let dashes = if class.ends_with("dashed") || tone == Tone::Right { ", dashed" } else { "" };
    let style = match class.split(' ').next().unwrap_or_default() {
        "arrow" | "branch" | "ring" => format!("draw={ink}{dashes}"),
        "thread" => "draw=gray, dotted".to_owned(),
        "head" => format!("fill={ink}"),
        "node" | "tag" | "shade" if is_lit => fill,
        "node" | "tag" | "shade" => return None,
        "region" if tone == Tone::Plain => "draw=gray, fill=black!6".to_owned(),
        _ => format!("draw={ink}, {fill}{dashes}"),
    };
    Some(style)
}
