//! Scales pictures to fill their room. Where one may scroll, what would get too small to read is
//! panned instead.

use super::measure::{PaneElements, all_within, find, own_size, reveal_current, screen_rect};
use super::medium::Medium;
use cflab_views::frame::drawing::{Point, Rect};
use cflab_views::frame::key::Subject;
use cflab_views::frame::{Picture, Shown};
use cflab_views::pictures::layout::panes::{Arrangement, Wish, arrange};
use gloo::utils::{document_element, window};
use web_sys::HtmlElement;

/// Pictures are made at a font size of about 24 px, so these keep their text above 11 px, or 10 px
/// on a phone.
const SMALLEST: f32 = 0.48;
const SMALLEST_ON_PHONE: f32 = 0.42;
/// A phone makes the room taller, by these steps and up to this height, until its pictures have
/// this scale.
const WANTED_ON_PHONE: f32 = 0.52;
const GROWTH_STEP: f32 = 40.0;
const TALLEST_ON_PHONE: f32 = 560.0;
/// Below this scale, the zoom buttons are offered.
const HARD_TO_READ: f32 = 0.5;
/// A smaller picture does not hold back its neighbours.
const COMFORTABLE: f32 = 0.6;
/// No picture is drawn more than this much larger than its neighbours.
const MOST_UNEVEN: f32 = 1.35;
const LARGEST_ZOOM: f32 = 4.0;
/// A picture that must scroll anyway claims no more than this share of the room.
const LARGEST_CLAIM: f32 = 0.7;
/// Ways to set text: columns, and the width in ems at which a line wraps. A later one must be
/// clearly better.
const SETTINGS: [(u32, u32); 7] = [(1, 60), (1, 28), (1, 18), (1, 11), (2, 22), (2, 11), (3, 14)];
const CLEARLY_BETTER: f32 = 1.12;
/// In pixels before scaling. Text gets it, as its fullest picture need not be its largest.
const SPARE: Point = Point(14.0, 8.0);
/// In rems.
const GAP: f32 = 0.7;
const SMALLEST_CORNER: Point = Point(12.0, 7.0);

/// The steps over which the scale is steady.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Stretch {
    pub edition: u64,
    pub phase: usize,
    pub medium: Medium,
}

struct Fitted {
    stretch: Stretch,
    room: Point,
    subjects: Vec<Subject>,
    /// The largest that each picture has been in this stretch.
    sizes: Vec<Point>,
}

/// A room for pictures.
#[derive(Default)]
pub struct Region {
    fitted: Option<Fitted>,
    /// The scales that the user has chosen. One below what fits counts as that.
    zooms: Vec<(Subject, f32)>,
}

fn rem() -> f32 {
    let style = window().get_computed_style(&document_element()).ok().flatten();
    let size = style.and_then(|style| style.get_property_value("font-size").ok());
    size.and_then(|size| size.trim_end_matches("px").parse().ok()).unwrap_or(16.0)
}

/// For a root font size of 16 px.
fn largest_scale(picture: &Picture) -> f32 {
    match picture {
        Picture::Rules(_) => 2.0,
        Picture::Table(_) => 1.6,
        Picture::Drawing(_) => 1.5,
        Picture::Lines(_) => 1.15,
    }
}

fn sizes_of(elements: &[PaneElements]) -> Vec<Point> {
    elements.iter().map(|own| own_size(&own.content).max(Point(1.0, 1.0))).collect()
}

impl Region {
    /// While no picture outgrows its place, this only reads.
    pub fn fit(&mut self, selector: &str, shown: &[Shown], stretch: Stretch) -> Option<()> {
        let elements: Vec<PaneElements> =
            shown.iter().map(|own| PaneElements::of(own.subject)).collect::<Option<_>>()?;
        let container = find(selector)?;
        let room = own_size(&container);
        let subjects: Vec<Subject> = shown.iter().map(|own| own.subject).collect();
        let is_placed = elements.iter().all(|own| own.pane.has_attribute("style"));
        let earlier = self.fitted.take().filter(|fitted| {
            is_placed
                && fitted.stretch == stretch
                && fitted.room == room
                && fitted.subjects == subjects
        });
        let fits_still = |fitted: &Fitted| {
            fitted
                .sizes
                .iter()
                .zip(sizes_of(&elements))
                .all(|(&reserved, size)| reserved.max(size) == reserved)
        };
        self.fitted = match earlier {
            Some(fitted) if fits_still(&fitted) => Some(fitted),
            _ => {
                let _ = container.style().remove_property("--needed");
                let mut plan =
                    Plan { shown, room: own_size(&container), rem: rem(), medium: stretch.medium };
                let sizes = plan.best_sizes(&elements);
                if stretch.medium == Medium::Phone {
                    let _ = container
                        .style()
                        .set_property("--needed", &format!("{}px", plan.needed_height(&sizes)));
                    plan.room = own_size(&container);
                }
                self.place(&plan, &elements, &sizes);
                Some(Fitted { stretch, room: plan.room, subjects, sizes })
            }
        };
        for own in elements.iter().filter(|own| own.scrolls()) {
            reveal_current(&own.viewport);
        }
        Some(())
    }

    fn place(&self, plan: &Plan, elements: &[PaneElements], sizes: &[Point]) {
        let boxes = plan.arrangement(sizes).boxes;
        let scales: Vec<f32> = (0..boxes.len())
            .map(|at| plan.wish(at, sizes[at]).scale_in(boxes[at].size()))
            .collect();
        let least =
            scales.iter().copied().fold(f32::MAX, f32::min).max(COMFORTABLE * plan.rem / 16.0);
        for (at, own) in boxes.into_iter().enumerate() {
            let fitting = scales[at].min(least * MOST_UNEVEN);
            let scale =
                match self.zooms.iter().find(|(subject, _)| *subject == plan.shown[at].subject) {
                    Some((_, zoom)) => zoom.max(fitting),
                    None => fitting.max(plan.smallest()),
                };
            // Not by variables: those are inherited, so the whole picture would be styled anew.
            set_rect(&elements[at].pane, "", own);
            set_scale(&elements[at], sizes[at], scale, scales[at]);
        }
    }

    /// Zooms about the middle of what is in view.
    pub fn zoom(&mut self, subject: Subject, factor: Option<f32>) -> Option<()> {
        let (own, fitted) = (PaneElements::of(subject)?, self.fitted.as_ref()?);
        let size = fitted.sizes[fitted.subjects.iter().position(|&other| other == subject)?];
        let (before, room) = (own_size(&own.sizer).0.max(1.0) / size.0, own_size(&own.pane));
        let fitting = (room.0 / size.0).min(room.1 / size.1);
        let scale = factor.map_or(0.0, |factor| (before * factor).min(LARGEST_ZOOM)).max(fitting);
        let middle =
            Point(own.viewport.scroll_left() as f32, own.viewport.scroll_top() as f32) + room * 0.5;
        set_scale(&own, size, scale, fitting);
        let corner = middle * (scale / before) - room * 0.5;
        own.viewport.scroll_to_with_x_and_y(corner.0.into(), corner.1.into());
        self.zooms.retain(|(other, _)| *other != subject);
        self.zooms.push((subject, if scale > fitting { scale } else { 0.0 }));
        Some(())
    }
}

#[derive(Clone, Copy)]
struct Plan<'a> {
    shown: &'a [Shown<'a>],
    room: Point,
    rem: f32,
    medium: Medium,
}

impl Plan<'_> {
    fn wish(&self, at: usize, size: Point) -> Wish {
        let shown = &self.shown[at];
        Wish {
            size,
            largest: largest_scale(shown.picture) * self.rem / 16.0,
            is_below: shown.is_below,
        }
    }

    /// A picture that would be smaller scrolls.
    fn smallest(&self) -> f32 {
        match self.medium {
            Medium::Page => SMALLEST,
            Medium::Phone => SMALLEST_ON_PHONE,
            Medium::Bare => 0.0,
        }
    }

    /// With every picture whole.
    fn least_scale(&self, sizes: &[Point]) -> f32 {
        let boxes = self.whole_arrangement(sizes).boxes;
        boxes
            .iter()
            .enumerate()
            .map(|(at, own)| self.wish(at, sizes[at]).scale_in(own.size()))
            .fold(f32::MAX, f32::min)
    }

    fn needed_height(&self, sizes: &[Point]) -> f32 {
        let least_scale =
            |height: f32| Plan { room: Point(self.room.0, height), ..*self }.least_scale(sizes);
        let wanted = least_scale(TALLEST_ON_PHONE).min(WANTED_ON_PHONE) * 0.97;
        let mut height = self.room.1;
        while height < TALLEST_ON_PHONE && least_scale(height) < wanted {
            height += GROWTH_STEP;
        }
        if height > self.room.1 { height } else { 0.0 }
    }

    fn arrangement(&self, sizes: &[Point]) -> Arrangement {
        if self.least_scale(sizes) >= self.smallest() {
            return self.whole_arrangement(sizes);
        }
        let largest_claim = self.room * (LARGEST_CLAIM / self.smallest());
        self.whole_arrangement(
            &sizes.iter().map(|size| size.min(largest_claim)).collect::<Vec<_>>(),
        )
    }

    fn whole_arrangement(&self, sizes: &[Point]) -> Arrangement {
        let wishes: Vec<Wish> =
            sizes.iter().enumerate().map(|(at, &size)| self.wish(at, size)).collect();
        arrange(&wishes, self.room, GAP * self.rem)
    }

    /// Tries the ways to set the pictures that are text, and leaves them in the best.
    fn best_sizes(&self, elements: &[PaneElements]) -> Vec<Point> {
        let is_text = |own: &Shown| matches!(own.picture, Picture::Rules(_) | Picture::Lines(_));
        if !self.shown.iter().any(is_text) {
            return sizes_of(elements);
        }
        let set = |(columns, wrap): (u32, u32)| {
            for own in elements {
                let _ = own.content.style().set_property("--columns", &columns.to_string());
                let _ = own.content.style().set_property("--wrap", &format!("{wrap}em"));
            }
            sizes_of(elements)
        };
        let (mut best, mut best_merit) = (SETTINGS[0], 0.0);
        for setting in SETTINGS {
            let merit = self.whole_arrangement(&set(setting)).merit;
            if merit > best_merit * CLEARLY_BETTER {
                (best, best_merit) = (setting, merit);
            }
            if best_merit > 1.25 * self.rem / 16.0 {
                break;
            }
        }
        let with_spare =
            |(size, own): (Point, &Shown)| if is_text(own) { size + SPARE } else { size };
        set(best).into_iter().zip(self.shown).map(with_spare).collect()
    }
}

/// Sets `left`, `top`, `width` and `height`, each after `prefix`.
fn set_rect(element: &HtmlElement, prefix: &str, rect: Rect) {
    let [left, top, width, height] =
        [rect.min.0, rect.min.1, rect.size().0, rect.size().1].map(|pixels| pixels as i32);
    for (name, pixels) in [("left", left), ("top", top), ("width", width), ("height", height)] {
        let _ = element.style().set_property(&format!("{prefix}{name}"), &format!("{pixels}px"));
    }
}

fn set_scale(own: &PaneElements, size: Point, scale: f32, fitting: f32) {
    let scaled = size * scale;
    own.sizer
        .style()
        .set_css_text(&format!("width: {}px; height: {}px", scaled.0 as i32, scaled.1 as i32));
    let _ = own.content.style().set_property("transform", &format!("scale({scale})"));
    let scrolls = scale > fitting;
    let _ = own.pane.toggle_attribute_with_force("data-scrolls", scrolls);
    let _ = own.pane.toggle_attribute_with_force("data-zooms", scrolls || fitting < HARD_TO_READ);
    // A region that scrolls must be reachable by keyboard.
    own.viewport.set_tab_index(if scrolls { 0 } else { -1 });
}

/// Beside the table's last `rows`, which are short. `None` if there is too little room, or the
/// table scrolls.
pub fn put_working_in_corner(scene: &HtmlElement, rows: usize) -> Option<()> {
    let table = PaneElements::of(Subject::Table).filter(|table| !table.scrolls())?;
    let all_rows = all_within(&table.content, "tr");
    let last_cell = screen_rect(&all_rows[all_rows.len().checked_sub(rows)?].last_element_child()?);
    let (whole, rem) = (screen_rect(scene), rem());
    let corner = Rect {
        min: Point(last_cell.max.0 + rem, last_cell.min.1 + rem / 3.0),
        max: screen_rect(&table.pane).max,
    };
    if corner.size().max(SMALLEST_CORNER * rem) != corner.size() {
        return None;
    }
    set_rect(
        &find("#cards")?,
        "--box-",
        Rect { min: corner.min - whole.min, max: corner.max - whole.min },
    );
    Some(())
}
