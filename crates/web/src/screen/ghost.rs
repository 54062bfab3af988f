//! Copies of things, in a layer over the pictures: what has left a frame, and what flies between
//! two.

use super::measure::{Sighting, all_within};
use cflab_views::frame::drawing::{Point, Rect};
use gloo::utils::{document, window};
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement};

const SVG: &str = "http://www.w3.org/2000/svg";

/// An element without size, whose content is centred on it. A transform puts it on the screen.
pub struct Ghost {
    pub element: Element,
    pub centre: Point,
    pub scale: f32,
    /// It is seen only within this.
    pub window: Option<Rect>,
}

fn element(tag: &str, class: &str) -> Option<Element> {
    let element = document().create_element(tag).ok()?;
    element.set_class_name(class);
    Some(element)
}

impl Ghost {
    pub fn of(original: &Sighting) -> Option<Ghost> {
        let copy: Element = original.element.clone_node_with_deep(true).ok()?.unchecked_into();
        for named in all_within(&copy, "[id]").iter().chain([&copy]) {
            named.remove_attribute("id").ok()?;
        }
        let is_shape = original.element.namespace_uri().as_deref() == Some(SVG);
        let setting = if is_shape {
            drawing_around(original)?
        } else {
            text_around(original, copy.unchecked_ref())?
        };
        setting.append_child(&copy).ok()?;
        let ghost = element("div", "ghost")?;
        ghost.append_child(&setting).ok()?;
        Some(Ghost {
            element: ghost,
            centre: original.centre(),
            scale: original.pose.scale,
            window: original.pose.window,
        })
    }

    pub fn token() -> Option<Element> {
        let ghost = element("div", "ghost")?;
        ghost.append_child(&*element("div", "token")?).ok()?;
        Some(ghost)
    }

    pub fn show_in(&self, layer: &Element) -> Option<()> {
        let Some(Rect { min, max }) = self.window else {
            return layer.append_child(&self.element).ok().map(drop);
        };
        let clip = element("div", "clip")?;
        let inset =
            format!("{}px calc(100% - {}px) calc(100% - {}px) {}px", min.1, max.0, max.1, min.0);
        clip.set_attribute("style", &format!("clip-path: inset({inset})")).ok()?;
        clip.append_child(&self.element).ok()?;
        layer.append_child(&clip).ok().map(drop)
    }
}

/// A tiny drawing at the middle of a shape, which overflows it.
fn drawing_around(shape: &Sighting) -> Option<Element> {
    let middle = shape.pose.local(shape.centre());
    let svg = document().create_element_ns(Some(SVG), "svg").ok()?;
    let view_box = format!("{} {} 2 2", middle.0 - 1.0, middle.1 - 1.0);
    for (name, value) in
        [("class", "drawing"), ("width", "2"), ("height", "2"), ("viewBox", &view_box)]
    {
        svg.set_attribute(name, value).ok()?;
    }
    Some(svg)
}

/// Gives `copy` what the original had from the elements around it.
fn text_around(original: &Sighting, copy: &HtmlElement) -> Option<Element> {
    let computed = window().get_computed_style(&original.element).ok()??;
    for property in
        ["font-family", "font-size", "font-weight", "line-height", "color", "white-space"]
    {
        copy.style().set_property(property, &computed.get_property_value(property).ok()?).ok()?;
    }
    // The ghost has the scale, so a whole picture must not bring its own.
    copy.style().remove_property("transform").ok()?;
    let width = original.rect.size().0 / original.pose.scale;
    copy.style().set_property("width", &format!("{}px", width + 0.5)).ok()?;
    element("span", &format!("setting {}", original.element.parent_element()?.class_name()))
}
