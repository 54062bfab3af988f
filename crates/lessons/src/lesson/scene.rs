//! A link in a lesson: what it shows, how far, and for how many points.

use cflab_core::link::Link;
use cflab_views::frame::marks::Points;
use cflab_views::inputs::links::VIEW_LINKS;
use cflab_views::inputs::options::{Scope, Value};
use cflab_views::inputs::settings::{Step, StepRange};
use cflab_views::inputs::texts::TextKey;
use cflab_views::session::place::Place;
use serde::{Deserialize, Serialize};

/// The keys that only a lesson gives a meaning.
pub const UNTIL: &str = "until";
pub const POINTS: &str = "points";

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Scene {
    /// From 1.
    pub line: usize,
    /// The heading that it stands under, as plain text.
    pub title: String,
    pub link: Link,
    /// As the link has it. `State::open` completes it.
    pub place: Place,
    pub until: Step,
    pub(crate) stated_points: Option<Points>,
    /// More than none for the problems of a sheet.
    pub points: Points,
}

impl Scene {
    pub(crate) fn read(address: &str, line: usize, title: &str) -> Result<Scene, String> {
        let fragment = address.split_once("#/").map_or(address, |(_, fragment)| fragment);
        let link = VIEW_LINKS.parse(fragment).map_err(|error| error.to_string())?;
        let (place, unknown_values) = Place::read(&link);
        if let Some(unknown) = unknown_values.first() {
            return Err(unknown.to_string());
        }
        let until = Step::read(link.get(UNTIL).filter(|step| !step.is_empty()).unwrap_or("end"));
        let until =
            until.map_err(|expected| format!("In a link, {UNTIL} takes {}.", expected.0))?;
        let misread = || {
            format!(
                "In a link, {POINTS} takes a number up to {}, with at most two decimals.",
                Points::MOST
            )
        };
        let stated_points =
            link.get(POINTS).map(|text| Points::read(text).ok_or_else(misread)).transpose()?;
        let (title, place) = (title.to_owned(), place.in_full_page());
        Ok(Scene { line, title, link, place, until, stated_points, points: Points::NONE })
    }

    pub fn is_marked(&self) -> bool {
        self.points > Points::NONE
    }

    /// The steps that it goes through, if it opens at `first`.
    pub fn steps(&self, first: Step) -> StepRange {
        StepRange { first, until: self.until }
    }

    /// Scenes that share one of these pose the same problem, whatever their text, points and place
    /// in a sheet. An exercise is known by its task and by its reference, so that either can be
    /// corrected.
    pub fn identities(&self) -> Vec<String> {
        let place = &self.place;
        let texts = place.texts.iter().filter(|&(key, _)| place.needs(key));
        let mut texts: Vec<(&str, String)> =
            texts.map(|(key, text)| (key.key(), text.to_owned())).collect();
        let entries = place
            .view()
            .entries()
            .into_iter()
            .filter(|entry| matches!(entry.scope, Scope::Visit | Scope::Problem));
        let options: Vec<(&str, String)> =
            entries.map(|entry| (entry.key, entry.value.unwrap_or_default())).collect();
        if !place.view().is_exercise() {
            return vec![self.identity(&[texts, options].concat())];
        }
        texts.retain(|(key, text)| *key == TextKey::Task.key() && !text.trim().is_empty());
        [texts, options]
            .iter()
            .filter(|keys| !keys.is_empty())
            .map(|keys| self.identity(keys))
            .collect()
    }

    /// The browser stores answers under a hash of it, so it must not change.
    fn identity(&self, own_keys: &[(&str, String)]) -> String {
        let mut link = Link::new(self.place.route().key());
        own_keys.iter().for_each(|(key, value)| link.set(key, value));
        for key in ["seed", "seeds", "style"] {
            link.set(key, self.link.get(key).unwrap_or_default());
        }
        // A default is left out, so that an option of a later release does not change it.
        let keys = link.keys().filter(|(_, value)| !value.is_empty());
        keys.fold(link.route().to_owned(), |all, (key, value)| {
            format!("{all}\n{key} {} {value}", value.len())
        })
    }
}

/// What a heading like `Problem 2 (3 points)` states.
pub fn points_in(heading: &str) -> Option<Points> {
    let words: Vec<&str> =
        heading.split([' ', '(', ')', '[', ']', ':']).filter(|word| !word.is_empty()).collect();
    let is_unit = |word: &str| {
        ["point", "points", "pt", "pts", "mark", "marks"].contains(&&*word.to_lowercase())
    };
    words
        .windows(2)
        .filter(|pair| is_unit(pair[1].trim_end_matches(['.', ','])))
        .find_map(|pair| Points::read(pair[0]))
}
