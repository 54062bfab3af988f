//! What a student has done on the problems of a sheet.
//!
//! A link names a whole state of the page by keys and values. So a student's work is kept as those
//! keys of a link that hold their answers.

use crate::lesson::Scene;
use cflab_core::link::{Link, LinkError};
use cflab_views::inputs::links::VIEW_LINKS;
use cflab_views::inputs::settings::Step;
use cflab_views::session::place::Place;
use std::collections::BTreeMap;

pub(crate) const STEP: &str = "step";

/// The answers to one problem and the step that the student is at, as a link without other keys.
/// Browsers store its fragment and hand-ins carry it, so that must not change.
#[derive(Clone, Debug, PartialEq)]
pub struct Work {
    pub(crate) link: Link,
}

impl Work {
    /// The answers in this state of the page. `None` if nothing is answered or typed.
    pub fn of(place: &Place) -> Option<Work> {
        let whole_link = place.link();
        let mut link = Link::new(place.route().key());
        let mut has_answers = false;
        for key in place.attempt_keys() {
            if let Some(value) = whole_link.get(key)
                && !value.is_empty()
            {
                link.set(key, value);
                has_answers = true;
            }
        }
        if !has_answers {
            return None;
        }
        link.set(STEP, whole_link.get(STEP).unwrap_or_default());
        Some(Work { link })
    }

    pub fn read(fragment: &str) -> Result<Work, LinkError> {
        Ok(Work { link: VIEW_LINKS.parse(fragment)? })
    }

    pub fn write(&self) -> String {
        VIEW_LINKS.fragment(&self.link)
    }
}

impl Scene {
    /// The state of the page that this scene opens, with the answers and the step of `work`. No
    /// other key is taken over, so a student cannot change the problem. Without `work`, a problem
    /// with points opens unanswered, even if its link has answers.
    pub fn with_work(&self, work: Option<&Work>) -> Place {
        if !self.has_points() && work.is_none() {
            return self.place.clone();
        }
        let students_value = |key: &str| work.and_then(|work| work.link.get(key));
        let mut link = self.link.clone();
        for key in self.place.attempt_keys() {
            link.set(key, students_value(key).unwrap_or_default());
        }
        link.set(STEP, students_value(STEP).unwrap_or_default());

        let (place, _unknown_values) = Place::read(&link);
        let mut place = place.in_full_page();
        place.settings.is_on_sheet = self.has_points();
        place.settings.hints = 0;
        if place.view().is_exercise() {
            place.settings.step = Step::At(0);
        }
        place
    }
}

/// A student's work, by the index of each scene in its lesson.
pub type Works = BTreeMap<usize, Work>;

/// Why the answers in a link cannot be read.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub enum WorksError {
    #[error("This link is damaged: its answers cannot be read.")]
    NoSceneNumber,
    #[error(transparent)]
    Fragment(#[from] LinkError),
}

/// Writes a line for each work: the scene's number from 1, a space, and a fragment.
pub fn write_all(works: &Works) -> String {
    works.iter().map(|(index, work)| format!("{} {}\n", index + 1, work.write())).collect()
}

/// Reads what [`write_all`] writes.
pub fn read_all(text: &str) -> Result<Works, WorksError> {
    let mut works = Works::new();
    for line in text.lines() {
        let (number, fragment) = line.split_once(' ').ok_or(WorksError::NoSceneNumber)?;
        let number: usize = number.parse().map_err(|_| WorksError::NoSceneNumber)?;
        let index = number.checked_sub(1).ok_or(WorksError::NoSceneNumber)?;
        works.insert(index, Work::read(fragment)?);
    }
    Ok(works)
}
