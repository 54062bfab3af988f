//! Scales pictures to fill their room. Where one may scroll, what would get too small to read is
//! panned instead.

use super::measure::{
    PaneElements, all_within, content_sizes, find, layout_size, reveal_current, screen_rect,
};
use super::medium::Medium;
use super::plan::{Plan, USUAL_REM};
use super::wrapping::wrap_best;
use cflab_views::frame::Shown;
use cflab_views::frame::drawing::{Point, Rect};
use cflab_views::frame::key::Subject;
use gloo::utils::{document_element, window};
use web_sys::HtmlElement;

/// Below this scale, the zoom buttons are offered.
const HARD_TO_READ: f32 = 0.5;
/// No picture is drawn more than this much larger than its neighbours.
const MOST_UNEVEN: f32 = 1.35;
/// A picture of a smaller scale holds back its neighbours only as if it had this one.
const COMFORTABLE: f32 = 0.6;
const LARGEST_ZOOM: f32 = 4.0;
/// The least width and height of a table's empty corner in which the cards may stand, in rems.
const SMALLEST_CORNER: Point = Point(12.0, 7.0);

/// Names a stretch of steps. While it stays the same, the pictures keep their scale if they can.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Stretch {
    /// Changes with the trace and with the size of the window.
    pub generation: u64,
    pub phase: usize,
    pub medium: Medium,
}

/// What the pictures were last placed for.
struct Fitted {
    stretch: Stretch,
    room: Point,
    subjects: Vec<Subject>,
    /// The unscaled size that is reserved for each picture.
    sizes: Vec<Point>,
}

impl Fitted {
    /// Whether no picture has outgrown what is reserved for it.
    fn has_room_for(&self, panes: &[PaneElements]) -> bool {
        let sizes = content_sizes(panes);
        sizes.iter().zip(&self.sizes).all(|(&size, &reserved)| fits_in(size, reserved))
    }

    fn size_of(&self, wanted: Subject) -> Option<Point> {
        let index = self.subjects.iter().position(|&subject| subject == wanted)?;
        Some(self.sizes[index])
    }
}

/// A scale that the user has chosen. One below what fits counts as that.
struct Zoom {
    subject: Subject,
    scale: f32,
}

/// A part of the screen that pictures share, and how they were last placed in it.
#[derive(Default)]
pub struct Region {
    fitted: Option<Fitted>,
    zooms: Vec<Zoom>,
}

impl Region {
    /// Places the pictures in the element that `selector` finds. While no picture outgrows its
    /// place, the earlier placing is kept.
    pub fn fit(&mut self, selector: &str, shown: &[Shown], stretch: Stretch) {
        let subjects: Vec<Subject> = shown.iter().map(|picture| picture.subject).collect();
        let panes: Option<Vec<_>> = subjects.iter().copied().map(PaneElements::of).collect();
        let Some(panes) = panes else { return };
        let Some(container) = find(selector) else { return };

        let room = layout_size(&container);
        // A pane that is new in the document has no style yet.
        let are_placed = panes.iter().all(|elements| elements.pane.has_attribute("style"));
        let fits_still = self.fitted.as_ref().is_some_and(|fitted| {
            are_placed
                && fitted.stretch == stretch
                && fitted.room == room
                && fitted.subjects == subjects
                && fitted.has_room_for(&panes)
        });
        if !fits_still {
            let (plan, sizes) = make_plan(&container, shown, &panes, stretch.medium);
            self.place(&plan, &panes, &sizes);
            self.fitted = Some(Fitted { stretch, room: plan.room, subjects, sizes });
        }
        for pane in &panes {
            if pane.scrolls() {
                reveal_current(&pane.viewport);
            }
        }
    }

    /// Gives each pane its box, and its picture a scale.
    fn place(&self, plan: &Plan, panes: &[PaneElements], sizes: &[Point]) {
        let boxes = plan.arrangement(sizes).boxes;
        let whole_scales = plan.whole_scales(sizes, &boxes);
        let least_scale = whole_scales.iter().copied().fold(f32::MAX, f32::min);
        // The smallest picture holds back the others, so that their text is of a similar size.
        let largest_scale = least_scale.max(plan.adapted(COMFORTABLE)) * MOST_UNEVEN;
        for (index, rect) in boxes.into_iter().enumerate() {
            let even_scale = whole_scales[index].min(largest_scale);
            let subject = plan.shown[index].subject;
            let scale = match self.zooms.iter().find(|zoom| zoom.subject == subject) {
                Some(zoom) => zoom.scale.max(even_scale),
                None => even_scale.max(plan.smallest_scale()),
            };
            // Set directly and not by CSS variables: those are inherited, so the whole picture
            // would be styled anew.
            set_rect(&panes[index].pane, "", rect);
            set_scale(&panes[index], sizes[index], scale, whole_scales[index]);
        }
    }

    /// Zooms by `factor` about the middle of what is in view. `None` shows all of the picture.
    pub fn zoom(&mut self, subject: Subject, factor: Option<f32>) {
        let Some(elements) = PaneElements::of(subject) else { return };
        let Some(fitted) = &self.fitted else { return };
        let Some(size) = fitted.size_of(subject) else { return };

        let old_scale = layout_size(&elements.sizer).x().max(1.0) / size.x();
        let room = layout_size(&elements.pane);
        let whole_scale = (room.x() / size.x()).min(room.y() / size.y());
        let wanted_scale = factor.map_or(0.0, |factor| (old_scale * factor).min(LARGEST_ZOOM));
        let scale = wanted_scale.max(whole_scale);

        let viewport = &elements.viewport;
        let old_scroll = Point(viewport.scroll_left() as f32, viewport.scroll_top() as f32);
        let old_middle = old_scroll + room * 0.5;
        set_scale(&elements, size, scale, whole_scale);
        let scroll = old_middle * (scale / old_scale) - room * 0.5;
        viewport.scroll_to_with_x_and_y(scroll.x().into(), scroll.y().into());

        // A zoom of 0 keeps the picture whole, however it grows.
        let kept_scale = if scale > whole_scale { scale } else { 0.0 };
        self.zooms.retain(|zoom| zoom.subject != subject);
        self.zooms.push(Zoom { subject, scale: kept_scale });
    }
}

/// Wraps the pictures that are text, and on a phone makes the container as tall as they need.
/// Returns the plan for the room that results, and the size to reserve for each picture.
fn make_plan<'a>(
    container: &HtmlElement,
    shown: &'a [Shown<'a>],
    panes: &[PaneElements],
    medium: Medium,
) -> (Plan<'a>, Vec<Point>) {
    let _ = container.style().remove_property("--needed");
    let mut plan = Plan { shown, room: layout_size(container), rem: root_font_size(), medium };
    let sizes = wrap_best(&plan, panes);
    if medium == Medium::Phone {
        let height = plan.needed_height(&sizes);
        let _ = container.style().set_property("--needed", &format!("{height}px"));
        plan.room = layout_size(container);
    }
    (plan, sizes)
}

/// In pixels.
fn root_font_size() -> f32 {
    let Ok(Some(style)) = window().get_computed_style(&document_element()) else {
        return USUAL_REM;
    };
    let size = style.get_property_value("font-size").unwrap_or_default();
    size.trim_end_matches("px").parse().unwrap_or(USUAL_REM)
}

fn fits_in(size: Point, room: Point) -> bool {
    room.max(size) == room
}

/// Sets the style properties `left`, `top`, `width` and `height`. With a `prefix` like `--box-`, it
/// sets CSS variables instead.
fn set_rect(element: &HtmlElement, prefix: &str, rect: Rect) {
    let set = |name: &str, pixels: f32| {
        let value = format!("{}px", pixels as i32);
        let _ = element.style().set_property(&format!("{prefix}{name}"), &value);
    };
    set("left", rect.min.x());
    set("top", rect.min.y());
    set("width", rect.width());
    set("height", rect.height());
}

/// Draws a picture of the unscaled `size` at `scale`. `whole_scale` is the largest at which all of
/// it is seen: above that, it scrolls.
fn set_scale(elements: &PaneElements, size: Point, scale: f32, whole_scale: f32) {
    let PaneElements { pane, viewport, sizer, content } = elements;
    let Point(width, height) = size * scale;
    sizer.style().set_css_text(&format!("width: {}px; height: {}px", width as i32, height as i32));
    let _ = content.style().set_property("transform", &format!("scale({scale})"));
    let scrolls = scale > whole_scale;
    let _ = pane.toggle_attribute_with_force("data-scrolls", scrolls);
    let _ = pane.toggle_attribute_with_force("data-zooms", scrolls || whole_scale < HARD_TO_READ);
    // A region that scrolls must be reachable by keyboard.
    viewport.set_tab_index(if scrolls { 0 } else { -1 });
}

/// Moves the cards with the step's calculation into the empty corner of a triangular table, to the
/// right of its last `free_rows` rows. `None` if there is too little room, or the table scrolls.
pub fn put_working_in_corner(scene: &HtmlElement, free_rows: usize) -> Option<()> {
    let table = PaneElements::of(Subject::Table)?;
    if table.scrolls() {
        return None;
    }
    let rows = all_within(&table.content, "tr");
    let first_free_row = &rows[rows.len().checked_sub(free_rows)?];
    let last_cell = screen_rect(&first_free_row.last_element_child()?);
    let scene_origin = screen_rect(scene).min;
    let rem = root_font_size();
    let corner = Rect {
        min: Point(last_cell.max.x() + rem, last_cell.min.y() + rem / 3.0),
        max: screen_rect(&table.pane).max,
    };
    if !fits_in(SMALLEST_CORNER * rem, corner.size()) {
        return None;
    }
    let within_scene = Rect { min: corner.min - scene_origin, max: corner.max - scene_origin };
    set_rect(&find("#cards")?, "--box-", within_scene);
    Some(())
}
