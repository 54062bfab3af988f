//! What a student has done on the problems of a sheet.

use crate::lesson::Scene;
use cflab_core::link::Link;
use cflab_views::inputs::links::VIEW_LINKS;
use cflab_views::inputs::settings::Step;
use cflab_views::inputs::texts::TextKey;
use cflab_views::session::place::Place;
use std::collections::BTreeMap;

/// The keys of a link that are the student's. All others come from the sheet.
const OWN_KEYS: [&str; 5] = ["answers", "missed", "slips", "shown", "typed"];
const STEP: &str = "step";

/// The answers to one problem, as a link that has no other keys.
#[derive(Clone, Debug, PartialEq)]
pub struct Work(Link);

impl Work {
    /// `None` if nothing is answered or typed.
    pub fn of(place: &Place) -> Option<Work> {
        let (whole, mut own) = (place.link(), Link::new(place.route().key()));
        for key in own_keys(place) {
            if let Some(value) = whole.get(key).filter(|value| !value.is_empty()) {
                own.set(key, value);
            }
        }
        own.keys().next()?;
        own.set(STEP, whole.get(STEP).unwrap_or_default());
        Some(Work(own))
    }

    pub fn read(fragment: &str) -> Result<Work, String> {
        VIEW_LINKS.parse(fragment).map(Work).map_err(|error| error.to_string())
    }

    pub fn write(&self) -> String {
        VIEW_LINKS.fragment(&self.0)
    }
}

fn own_keys(place: &Place) -> Vec<&'static str> {
    if place.view().is_exercise() { vec![TextKey::Compared.key()] } else { OWN_KEYS.into() }
}

impl Scene {
    /// As the sheet sets it, with these answers. Nothing else of theirs is taken over.
    pub fn with_work(&self, work: Option<&Work>) -> Place {
        if !self.is_marked() && work.is_none() {
            return self.place.clone();
        }
        let mut link = self.link.clone();
        for key in own_keys(&self.place).into_iter().chain([STEP]) {
            link.set(key, work.and_then(|Work(own)| own.get(key)).unwrap_or_default());
        }
        let mut place = Place::read(&link).0.in_full_page();
        (place.settings.is_on_sheet, place.settings.hints) = (self.is_marked(), 0);
        if place.view().is_exercise() {
            place.settings.step = Step::At(0);
        }
        place
    }
}

/// By the place of each scene in its lesson.
pub type Works = BTreeMap<usize, Work>;

/// A line for each: the scene's number from 1, a space, and a fragment.
pub fn write_all(works: &Works) -> String {
    works.iter().map(|(scene, work)| format!("{} {}\n", scene + 1, work.write())).collect()
}

pub fn read_all(text: &str) -> Result<Works, String> {
    let mut works = Works::new();
    for line in text.lines() {
        let numbered = line
            .split_once(' ')
            .and_then(|(number, rest)| Some((number.parse::<usize>().ok()?.checked_sub(1)?, rest)));
        let (scene, fragment) =
            numbered.ok_or("This link is damaged: its answers cannot be read.")?;
        works.insert(scene, Work::read(fragment)?);
    }
    Ok(works)
}
