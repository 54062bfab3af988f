//! Pictures that are text can be set wide or narrow, and in columns. This finds the way that suits
//! their room.

use super::measure::{PaneElements, content_sizes};
use super::plan::Plan;
use cflab_views::frame::drawing::Point;
use cflab_views::frame::{Picture, Shown};

#[derive(Clone, Copy)]
struct Wrapping {
    columns: u32,
    /// The width at which a line wraps.
    ems: u32,
}

/// In the order of preference.
const WRAPPINGS: [Wrapping; 7] = [
    Wrapping { columns: 1, ems: 60 },
    Wrapping { columns: 1, ems: 28 },
    Wrapping { columns: 1, ems: 18 },
    Wrapping { columns: 1, ems: 11 },
    Wrapping { columns: 2, ems: 22 },
    Wrapping { columns: 2, ems: 11 },
    Wrapping { columns: 3, ems: 14 },
];
/// A later wrapping must beat the merit of an earlier one by this factor. The merit of an
/// arrangement grows with the scale that its pictures get.
const CLEARLY_BETTER: f32 = 1.12;
/// Past this merit, no further wrapping is tried, as each costs a layout.
const GOOD_ENOUGH: f32 = 1.25;
/// Extra room for a picture that is text, in pixels before scaling. It is measured at the step with
/// the most content, and another step may still be a little larger.
const SPARE: Point = Point(14.0, 8.0);

/// Leaves the pictures in the best wrapping, and returns the size to reserve for each.
pub fn wrap_best(plan: &Plan, panes: &[PaneElements]) -> Vec<Point> {
    if !plan.shown.iter().any(is_text) {
        return content_sizes(panes);
    }
    wrap(panes, best_wrapping(plan, panes));
    let mut sizes = content_sizes(panes);
    for (size, shown) in sizes.iter_mut().zip(plan.shown) {
        if is_text(shown) {
            *size = *size + SPARE;
        }
    }
    sizes
}

/// Tries them in the document, as only the browser can tell where lines break.
fn best_wrapping(plan: &Plan, panes: &[PaneElements]) -> Wrapping {
    let mut best = WRAPPINGS[0];
    let mut best_merit = 0.0;
    for wrapping in WRAPPINGS {
        wrap(panes, wrapping);
        let merit = plan.whole_arrangement(&content_sizes(panes)).merit;
        if merit > best_merit * CLEARLY_BETTER {
            best = wrapping;
            best_merit = merit;
        }
        if best_merit > plan.adapted(GOOD_ENOUGH) {
            break;
        }
    }
    best
}

fn wrap(panes: &[PaneElements], Wrapping { columns, ems }: Wrapping) {
    for pane in panes {
        let style = pane.content.style();
        let _ = style.set_property("--columns", &columns.to_string());
        let _ = style.set_property("--wrap", &format!("{ems}em"));
    }
}

fn is_text(shown: &Shown) -> bool {
    matches!(shown.picture, Picture::Rules(_) | Picture::Lines(_))
}
