//! The route and keys of the links to lessons.

use cflab_core::link::{LinkError, Scheme, route_of};
use cflab_views::inputs::links::VIEW_LINKS;

/// The route of every lesson.
pub const LESSON: &str = "lesson";

/// Reads and writes the link to a lesson.
pub const LESSON_LINKS: Scheme = Scheme {
    routes: &[LESSON],
    // Link format 1 fixes this list.
    summed_keys: &["t", "student", "work"],
    first_keys: &[],
    last_key: "step",
    altered: LinkError::AlteredLesson,
};

/// The scheme that reads this fragment or bare route, which may lead to a view or to a lesson.
pub fn scheme_of(fragment: &str) -> Scheme<'static> {
    if route_of(fragment) == LESSON { LESSON_LINKS } else { VIEW_LINKS }
}
