//! One shape of a drawing, as an SVG element.

use cflab_core::text::{Face, Tone};
use cflab_views::frame::drawing::{BASELINE, Point, Shape};
use cflab_views::frame::typeset::{Level, Run, face_class, runs, shifted, tone_class};
use yew::prelude::*;
use yew::virtual_dom::VTag;

pub fn whole_pixels(pixels: f32) -> String {
    (pixels.round() as i32).to_string()
}

pub fn shape_element(shape: &Shape, writes_lambda: bool) -> Html {
    if let Shape::Label(text, centre, font_size) = shape
        && let [run] = &runs(text, writes_lambda)[..]
        && is_plain_variable(run)
    {
        return variable_label(&run.text, *centre, *font_size);
    }
    let (tag, attributes) = shape.svg();
    let mut element = VTag::new(tag);
    for (name, value) in attributes {
        element.add_attribute(name, value);
    }
    if let Shape::Label(text, _, font_size) | Shape::Caption(text, _, font_size) = shape {
        let runs = shifted(runs(text, writes_lambda));
        element.add_children(runs.map(|(run, ems)| text_span(run, ems * *font_size)));
    }
    element.into()
}

/// Whether it is a variable's name without highlight, and no subscript or superscript.
fn is_plain_variable(run: &Run) -> bool {
    run.face == Face::Variable && run.tone == Tone::Plain && run.level == Level::Base
}

/// A label without a `<tspan>` inside, which halves the browser's time for it. Most labels of a
/// tree are of this kind.
fn variable_label(name: &str, centre: Point, font_size: f32) -> Html {
    let x = whole_pixels(centre.x());
    let y = whole_pixels(centre.y() + font_size * BASELINE);
    html! { <text class="variable" {x} {y} font-size={whole_pixels(font_size)}>{name}</text> }
}

/// One run of a label: a stretch with one font and colour. `shift` is its distance from where the
/// run before it ends, in pixels.
fn text_span(run: Run, shift: Point) -> Html {
    let face = face_class(run.face);
    let tone = if run.tone == Tone::Plain { "" } else { tone_class(run.tone) };
    let script = if run.level == Level::Base { "" } else { " script" };
    let class = format!("{face} {tone}{script}");
    let unless_zero = |pixels: f32| if pixels == 0.0 { None } else { Some(whole_pixels(pixels)) };
    let dx = unless_zero(shift.x());
    let dy = unless_zero(shift.y());
    html! { <tspan {class} {dx} {dy}>{run.text}</tspan> }
}
