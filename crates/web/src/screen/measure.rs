//! Where things are on the screen.

use cflab_views::frame::drawing::{Point, Rect};
use cflab_views::frame::key::{Key, Subject};
use gloo::utils::document;
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement};

pub fn find(selector: &str) -> Option<HtmlElement> {
    document().query_selector(selector).ok()?.map(JsCast::unchecked_into)
}

pub fn all_within(root: &Element, selector: &str) -> Vec<Element> {
    let Ok(found) = root.query_selector_all(selector) else { return Vec::new() };
    (0..found.length()).filter_map(|at| found.get(at)).map(JsCast::unchecked_into).collect()
}

pub fn screen_rect(element: &Element) -> Rect {
    let rect = element.get_bounding_client_rect();
    Rect {
        min: Point(rect.left() as f32, rect.top() as f32),
        max: Point(rect.right() as f32, rect.bottom() as f32),
    }
}

/// Whatever transform it has.
pub fn own_size(element: &HtmlElement) -> Point {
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
        Some(PaneElements {
            pane: viewport.parent_element()?.unchecked_into(),
            viewport,
            sizer,
            content,
        })
    }

    pub fn scrolls(&self) -> bool {
        self.pane.has_attribute("data-scrolls")
    }
}

/// How a picture's own coordinates lie on the screen.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Pose {
    pub origin: Point,
    pub scale: f32,
    /// Of the picture with its title.
    pub top_left: Point,
    /// All that is in sight of a picture that scrolls.
    pub window: Option<Rect>,
}

impl Pose {
    pub fn of(subject: Subject) -> Option<Pose> {
        let elements = PaneElements::of(subject)?;
        let whole = screen_rect(&elements.content);
        Some(Pose {
            origin: screen_rect(&elements.content.query_selector(".origin").ok()??).min,
            scale: (whole.size().0 / own_size(&elements.content).0.max(1.0)).max(0.001),
            top_left: whole.min,
            window: elements.scrolls().then(|| screen_rect(&elements.viewport)),
        })
    }

    pub fn local(self, on_screen: Point) -> Point {
        (on_screen - self.origin) * self.scale.recip()
    }

    pub fn on_screen(self, local: Point) -> Point {
        self.origin + local * self.scale
    }
}

/// A thing, or a whole picture, as it was seen at one moment.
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
    let (outer, inner) = (screen_rect(container), screen_rect(&current));
    let excess = |start: f32, end: f32, least: f32, most: f32| {
        let margin = ((most - least - (end - start)) / 2.0).clamp(0.0, 36.0);
        if start < least {
            start - least - margin
        } else if end > most {
            (end - most + margin).min(start - least)
        } else {
            0.0
        }
    };
    let across = excess(inner.min.0, inner.max.0, outer.min.0, outer.max.0);
    let down = excess(inner.min.1, inner.max.1, outer.min.1, outer.max.1);
    if across != 0.0 || down != 0.0 {
        container.scroll_by_with_x_and_y(across.into(), down.into());
    }
}
