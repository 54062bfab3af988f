//! Where things are on the screen.

use cflab_views::frame::drawing::{Point, Rect};
use cflab_views::frame::key::{Key, Subject};
use gloo::utils::document;
use std::ops::Range;
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement};

/// What is scrolled into view gets up to this many pixels of room beyond it.
const REVEAL_MARGIN: f32 = 36.0;
/// A picture that is not laid out counts as having this scale, so that one can divide by it.
const LEAST_SCALE: f32 = 0.001;

pub fn find(selector: &str) -> Option<HtmlElement> {
    document().query_selector(selector).ok()?.map(JsCast::unchecked_into)
}

pub fn all_within(root: &Element, selector: &str) -> Vec<Element> {
    let Ok(found) = root.query_selector_all(selector) else { return Vec::new() };
    (0..found.length()).filter_map(|index| found.get(index)).map(JsCast::unchecked_into).collect()
}

pub fn screen_rect(element: &Element) -> Rect {
    let rect = element.get_bounding_client_rect();
    Rect {
        min: Point(rect.left() as f32, rect.top() as f32),
        max: Point(rect.right() as f32, rect.bottom() as f32),
    }
}

/// The size before any transform.
pub fn layout_size(element: &HtmlElement) -> Point {
    Point(element.offset_width() as f32, element.offset_height() as f32)
}

/// The elements of one picture, from the outside in.
pub struct PaneElements {
    pub pane: HtmlElement,
    /// It scrolls if the picture is larger.
    pub viewport: HtmlElement,
    /// It has the size of the picture as scaled.
    pub sizer: HtmlElement,
    pub content: HtmlElement,
}

impl PaneElements {
    pub fn of(subject: Subject) -> Option<PaneElements> {
        let content: HtmlElement = document().get_element_by_id(&subject.id())?.unchecked_into();
        let sizer: HtmlElement = content.parent_element()?.unchecked_into();
        let viewport: HtmlElement = sizer.parent_element()?.unchecked_into();
        let pane: HtmlElement = viewport.parent_element()?.unchecked_into();
        Some(PaneElements { pane, viewport, sizer, content })
    }

    pub fn scrolls(&self) -> bool {
        self.pane.has_attribute("data-scrolls")
    }
}

/// The unscaled size of each picture, which is at least one pixel each way.
pub fn content_sizes(panes: &[PaneElements]) -> Vec<Point> {
    panes.iter().map(|pane| layout_size(&pane.content).max(Point(1.0, 1.0))).collect()
}

/// The position and scale of a picture: how its own coordinates lie on the screen.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Pose {
    pub origin: Point,
    pub scale: f32,
    /// The corner of the whole picture, with its title.
    pub top_left: Point,
    /// All that is in sight of a picture that scrolls.
    pub window: Option<Rect>,
}

impl Pose {
    pub fn of(subject: Subject) -> Option<Pose> {
        let elements = PaneElements::of(subject)?;
        let whole = screen_rect(&elements.content);
        let origin = screen_rect(&elements.content.query_selector(".origin").ok()??).min;
        let unscaled_width = layout_size(&elements.content).x().max(1.0);
        let scale = (whole.width() / unscaled_width).max(LEAST_SCALE);
        let window = if elements.scrolls() { Some(screen_rect(&elements.viewport)) } else { None };
        Some(Pose { origin, scale, top_left: whole.min, window })
    }

    /// The point in the picture's own coordinates.
    pub fn local(self, on_screen: Point) -> Point {
        (on_screen - self.origin) * self.scale.recip()
    }

    pub fn on_screen(self, local: Point) -> Point {
        self.origin + local * self.scale
    }
}

/// An element of a picture, or a whole picture, and where it was on the screen when it was
/// measured.
#[derive(Clone)]
pub struct Sighting {
    pub element: Element,
    pub rect: Rect,
    pub pose: Pose,
}

impl Sighting {
    pub fn of(key: &Key, pose: Pose) -> Option<Sighting> {
        let element = document().get_element_by_id(&key.id())?;
        Some(Sighting { rect: screen_rect(&element), element, pose })
    }

    pub fn of_picture(subject: Subject, pose: Pose) -> Option<Sighting> {
        let element: Element = PaneElements::of(subject)?.content.into();
        Some(Sighting { rect: screen_rect(&element), element, pose })
    }

    pub fn centre(&self) -> Point {
        self.rect.centre()
    }
}

/// Scrolls `container`, and nothing around it, so that its `.is-current` is in view.
pub fn reveal_current(container: &Element) {
    let Ok(Some(current)) = container.query_selector(".is-current") else { return };
    let view = screen_rect(container);
    let target = screen_rect(&current);
    let across = scroll_needed(target.min.x()..target.max.x(), view.min.x()..view.max.x());
    let down = scroll_needed(target.min.y()..target.max.y(), view.min.y()..view.max.y());
    if across != 0.0 || down != 0.0 {
        container.scroll_by_with_x_and_y(across.into(), down.into());
    }
}

/// How far to scroll along one axis to bring `target` into `view`.
fn scroll_needed(target: Range<f32>, view: Range<f32>) -> f32 {
    let spare = (view.end - view.start) - (target.end - target.start);
    let margin = (spare / 2.0).clamp(0.0, REVEAL_MARGIN);
    let to_start = target.start - view.start;
    if target.start < view.start {
        to_start - margin
    } else if target.end > view.end {
        // Of a target that is larger than the view, the start is shown.
        (target.end - view.end + margin).min(to_start)
    } else {
        0.0
    }
}
