//! A link in a lesson: what it shows, how far, and for how many points.

use cflab_core::link::{Link, LinkError};
use cflab_problems::Points;
use cflab_views::inputs::links::VIEW_LINKS;
use cflab_views::inputs::options::{Expected, Value};
use cflab_views::inputs::settings::{Step, StepRange};
use cflab_views::session::place::{Place, UnknownValue};
use serde::{Deserialize, Serialize};

// These keys of a link have a meaning only in a lesson.
pub const UNTIL: &str = "until";
pub const POINTS: &str = "points";

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Scene {
    /// From 1.
    pub line: usize,
    /// The heading that it stands under, as plain text.
    pub title: String,
    pub link: Link,
    /// The state of the page that the link describes. Texts that the link lacks are still missing:
    /// `State::open` fills them in.
    pub place: Place,
    /// The last step that it shows.
    pub until: Step,
    pub(super) points_in_link: Option<Points>,
    /// What it counts for. It is zero for all but the problems of a sheet.
    pub points: Points,
    pub points_source: PointsSource,
}

/// Where the points of a problem are stated.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum PointsSource {
    Unstated,
    Link,
    Heading { line: usize },
}

/// Why an address gives no scene.
#[derive(Debug, thiserror::Error)]
pub(super) enum SceneError {
    #[error(transparent)]
    Link(#[from] LinkError),
    #[error("{0}")]
    UnknownValue(UnknownValue),
    #[error("In a link, {UNTIL} takes {expected}.")]
    Until { expected: String },
    #[error(
        "In a link, {POINTS} takes a number up to {}, with at most two decimals.",
        Points::MOST
    )]
    Points,
}

impl Scene {
    /// The scene has no points yet, as those depend on the rest of the lesson.
    pub(super) fn read(address: &str, line: usize, title: &str) -> Result<Scene, SceneError> {
        let fragment = address.split_once("#/").map_or(address, |(_site, fragment)| fragment);
        let link = VIEW_LINKS.parse(fragment)?;
        let (place, unknown_values) = Place::read(&link);
        if let Some(unknown) = unknown_values.into_iter().next() {
            return Err(SceneError::UnknownValue(unknown));
        }
        let until = read_until(&link)?;
        let points_in_link = read_points(&link)?;
        Ok(Scene {
            line,
            title: title.to_owned(),
            link,
            place: place.in_full_page(),
            until,
            points_in_link,
            points: Points::NONE,
            points_source: PointsSource::Unstated,
        })
    }

    /// Whether it is a problem that is marked when the sheet is handed in.
    pub fn has_points(&self) -> bool {
        self.points > Points::NONE
    }

    /// The steps that it goes through, if it opens at `first`.
    pub fn steps(&self, first: Step) -> StepRange {
        StepRange { first, until: self.until }
    }
}

fn read_until(link: &Link) -> Result<Step, SceneError> {
    let text = match link.get(UNTIL) {
        None | Some("") => "end",
        Some(text) => text,
    };
    Step::read(text).map_err(|Expected(expected)| SceneError::Until { expected })
}

fn read_points(link: &Link) -> Result<Option<Points>, SceneError> {
    let Some(text) = link.get(POINTS) else { return Ok(None) };
    let points = Points::read(text).ok_or(SceneError::Points)?;
    Ok(Some(points))
}
