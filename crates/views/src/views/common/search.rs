//! A search by length does one length for each frame, so the page can show progress and cancel
//! between them.

use crate::frame::{Line, Part};
use crate::inputs::action::Action;
use crate::inputs::settings::Setting;
use crate::views::interface::Context;
use cflab_core::search::{ByLength, Search};

/// No search goes beyond words of this length.
const LONGEST: usize = 500;
/// A search that has ended offers to go half as far again, but at least this much further.
const LEAST_EXTENSION: usize = 4;

pub struct Progress {
    /// While the search runs, what stops it.
    pub stop: Option<Action>,
    /// How far it is, or why it ended, with the button that fits.
    pub status: Line,
}

/// Takes the search one length further, unless it is at its end. `usual_bound` gives the length to
/// stop at if the user has set none. It is asked anew after the search has advanced.
pub fn advance<Engine: ByLength>(
    cx: &Context,
    search: &mut Search<Engine>,
    usual_bound: impl Fn(&Search<Engine>) -> usize,
) -> Progress {
    let bound = |search: &Search<Engine>| {
        cx.settings.search_bound.unwrap_or_else(|| usual_bound(search)).min(LONGEST)
    };
    if search.goes_on(bound(search)) {
        search.advance();
    }
    let reached = search.reached().unwrap_or(0);
    if search.goes_on(bound(search)) {
        let line = Line::aside(format!("Searching length {} of {}…", reached + 1, bound(search)));
        let status = line.and(Part::button("Cancel", search_to(reached)));
        return Progress { stop: Some(search_to(reached)), status };
    }
    let further = (reached + LEAST_EXTENSION).max(reached * 3 / 2).min(LONGEST);
    let status = if let Some(limit) = search.limit() {
        Line::aside(format!("The search stops here. {limit}"))
    } else if further == reached {
        Line::aside("That is as far as the search goes.")
    } else {
        Line::of([Part::button(format!("Go on to length {further}"), search_to(further))])
    };
    Progress { stop: None, status }
}

fn search_to(length: usize) -> Action {
    Action::set(Setting::SearchBound(Some(length)))
}
