//! Reading and writing links without a [`Scheme`], for programs that were written against those
//! methods. The routes and keys here are frozen. The page does not use them: it declares its own,
//! beside its views and lessons.

use super::model::{Link, LinkError};
use super::scheme::{Scheme, route_of};

const VIEWS_AND_LESSON: &[&str] = &[
    "grammar",
    "normal-forms",
    "cyk",
    "trees",
    "parsing",
    "pda",
    "pumping",
    "constructions",
    "compare",
    LESSON,
];

/// The routes that [`Link::parse`] takes.
#[deprecated = "the page may have more routes: name those you expect in `Link::parse_among`"]
pub const ROUTES: &[&str] = VIEWS_AND_LESSON;
/// The route of a lesson, whose text is in the key `t`.
pub const LESSON: &str = "lesson";

/// The keys of link format 1 for `route`, on a page with these `routes`; `docs/links.md` says what
/// each key holds. Only reading checks the route, so writing needs no `routes`.
fn scheme<'a>(route: &str, routes: &'a [&'a str]) -> Scheme<'a> {
    let of_views = Scheme {
        routes,
        summed_keys: &["g", "m", "l", "b", "b2", "c", "r", "h", "ref"],
        first_keys: &["g", "m", "w"],
        last_key: "step",
        altered: LinkError::Altered,
    };
    if route == LESSON {
        let summed_keys = &["t", "student", "work"];
        Scheme { summed_keys, altered: LinkError::AlteredLesson, ..of_views }
    } else {
        of_views
    }
}

impl Link {
    /// Reads a fragment, with or without its `#`.
    #[deprecated = "the page may have more routes: use `Link::parse_among`"]
    pub fn parse(fragment: &str) -> Result<Link, LinkError> {
        Link::parse_among(fragment, VIEWS_AND_LESSON)
    }

    /// Reads a fragment, with or without its `#`, that leads to one of these routes.
    pub fn parse_among(fragment: &str, routes: &[&str]) -> Result<Link, LinkError> {
        scheme(route_of(fragment), routes).parse(fragment)
    }

    /// What can be read of a link that [`Link::parse`] found cut off or altered.
    #[deprecated = "the page may have more routes: use `Link::salvage_among`"]
    pub fn salvage(fragment: &str) -> Option<Link> {
        Link::salvage_among(fragment, VIEWS_AND_LESSON)
    }

    /// What can be read of a link that [`Link::parse_among`] found cut off or altered.
    pub fn salvage_among(fragment: &str, routes: &[&str]) -> Option<Link> {
        scheme(route_of(fragment), routes).salvage(fragment)
    }

    /// The legible form, starting with `#`.
    pub fn fragment(&self) -> String {
        scheme(self.route(), &[]).fragment(self)
    }

    /// The legible form, unless that is long and the compressed form is shorter.
    pub fn short_fragment(&self) -> String {
        scheme(self.route(), &[]).short_fragment(self)
    }
}
