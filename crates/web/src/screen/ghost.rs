//! Ghosts are copies of elements, in a layer over the pictures. They animate what the document no
//! longer holds, or never does: what a step removes, and what flies from one spot to another.

use super::measure::{Pose, Sighting, all_within};
use cflab_views::frame::drawing::{Point, Rect};
use gloo::utils::{document, window};
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement};

const SVG: &str = "http://www.w3.org/2000/svg";
/// What text takes from the elements around it, so that a copy must be given it.
const INHERITED: [&str; 6] =
    ["font-family", "font-size", "font-weight", "line-height", "color", "white-space"];
/// A copy of text is this many pixels wider, so that rounding does not make it wrap.
const SPARE_WIDTH: f32 = 0.5;

/// An element without size, whose content is centred on it. A transform puts it on the screen.
pub struct Ghost {
    pub element: Element,
    /// Where the original stood on the screen.
    pub centre: Point,
    pub scale: f32,
    /// The ghost is clipped to this part of the screen, if its picture scrolls.
    pub window: Option<Rect>,
}

impl Ghost {
    /// A copy that looks as the original does. It is not yet in the document.
    pub fn of(original: &Sighting) -> Option<Ghost> {
        let copy = copy_without_ids(&original.element)?;
        let is_shape = original.element.namespace_uri().as_deref() == Some(SVG);
        let wrapper = if is_shape {
            wrapper_of_shape(original)?
        } else {
            style_like(original, copy.unchecked_ref())?;
            wrapper_of_text(original)?
        };
        wrapper.append_child(&copy).ok()?;
        Ghost::holding(&wrapper, original.centre(), original.pose)
    }

    /// The marker that runs along a path in a picture. `pose` is that picture's position and scale.
    pub fn token(pose: Pose) -> Option<Ghost> {
        Ghost::holding(&new_element("div", "token")?, pose.origin, pose)
    }

    fn holding(content: &Element, centre: Point, pose: Pose) -> Option<Ghost> {
        let element = new_element("div", "ghost")?;
        element.append_child(content).ok()?;
        Some(Ghost { element, centre, scale: pose.scale, window: pose.window })
    }

    pub fn show_in(&self, layer: &Element) -> Option<()> {
        if let Some(window) = self.window {
            let clip = clip_to(window)?;
            clip.append_child(&self.element).ok()?;
            layer.append_child(&clip).ok()?;
        } else {
            layer.append_child(&self.element).ok()?;
        }
        Some(())
    }
}

fn new_element(tag: &str, class: &str) -> Option<Element> {
    let element = document().create_element(tag).ok()?;
    element.set_class_name(class);
    Some(element)
}

/// Things are found by their ids, and a copy must not be taken for the thing.
fn copy_without_ids(original: &Element) -> Option<Element> {
    let copy: Element = original.clone_node_with_deep(true).ok()?.unchecked_into();
    for descendant in all_within(&copy, "[id]") {
        descendant.remove_attribute("id").ok()?;
    }
    copy.remove_attribute("id").ok()?;
    Some(copy)
}

/// An element whose content is seen only within `window`.
fn clip_to(window: Rect) -> Option<Element> {
    let Rect { min: Point(left, top), max: Point(right, bottom) } = window;
    let inset = format!("{top}px calc(100% - {right}px) calc(100% - {bottom}px) {left}px");
    let clip = new_element("div", "clip")?;
    clip.set_attribute("style", &format!("clip-path: inset({inset})")).ok()?;
    Some(clip)
}

/// The `<svg>` that a copied shape needs around it. It is two pixels wide and centred on the shape,
/// which is seen by overflowing it.
fn wrapper_of_shape(shape: &Sighting) -> Option<Element> {
    let middle = shape.pose.local(shape.centre());
    let view_box = format!("{} {} 2 2", middle.x() - 1.0, middle.y() - 1.0);
    let svg = document().create_element_ns(Some(SVG), "svg").ok()?;
    svg.set_attribute("class", "drawing").ok()?;
    svg.set_attribute("width", "2").ok()?;
    svg.set_attribute("height", "2").ok()?;
    svg.set_attribute("viewBox", &view_box).ok()?;
    Some(svg)
}

/// The element around a copied text. It has the classes of the original's parent, so that the same
/// style rules apply within it.
fn wrapper_of_text(original: &Sighting) -> Option<Element> {
    let parent_classes = original.element.parent_element()?.class_name();
    new_element("span", &format!("setting {parent_classes}"))
}

/// Gives `copy` what the original had from the elements around it.
fn style_like(original: &Sighting, copy: &HtmlElement) -> Option<()> {
    let computed = window().get_computed_style(&original.element).ok()??;
    let style = copy.style();
    for property in INHERITED {
        let value = computed.get_property_value(property).ok()?;
        style.set_property(property, &value).ok()?;
    }
    // The ghost has the scale, so a whole picture must not bring its own.
    style.remove_property("transform").ok()?;
    let width = original.rect.width() / original.pose.scale;
    style.set_property("width", &format!("{}px", width + SPARE_WIDTH)).ok()
}
