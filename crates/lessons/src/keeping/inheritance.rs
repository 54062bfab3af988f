//! Finds the answers that a sheet takes over from its other versions and from format 1.

use super::records::{Entry, SheetId};
use super::released::ReleasedKeys;
use super::store::Store;
use super::versions::{Outline, successions};
use crate::lesson::Lesson;
use crate::work::Works;
use std::collections::BTreeMap;

/// The sheet that a tab has open.
#[derive(Clone, Debug, Default)]
pub(super) struct Sheet {
    pub id: SheetId,
    pub text: String,
    pub outline: Outline,
    pub released_keys: ReleasedKeys,
    /// The draft that it is the text of, if the user is its author.
    pub draft: Option<String>,
}

impl Sheet {
    pub fn of(lesson: &Lesson, draft: Option<&str>) -> Sheet {
        Sheet {
            id: SheetId::of(&lesson.text),
            text: lesson.text.clone(),
            outline: Outline::of(lesson),
            released_keys: ReleasedKeys::of(lesson),
            draft: draft.map(str::to_owned),
        }
    }
}

/// Answers that may or may not be meant for this sheet's unanswered problems.
#[derive(Clone, Debug, PartialEq)]
pub struct Offer {
    /// The title of the sheet that they were given on, if that is known.
    pub title: Option<String>,
    pub works: Works,
}

#[derive(Default)]
pub(super) struct Inheritance {
    /// What belongs to this sheet and is not yet stored under it, by the index of the scene.
    pub entries: BTreeMap<usize, Entry>,
    /// Some of that is from another version, and not from the author's own draft.
    pub is_from_other_version: bool,
    /// Earlier texts of the author's draft, all of whose answers have a place in this one.
    pub superseded: Vec<SheetId>,
    pub offer: Option<Offer>,
}

/// The outlines of the stored sheets. An id always stands for the same text, so each is read once.
#[derive(Clone, Debug, Default)]
pub(super) struct Relatives(BTreeMap<SheetId, Outline>);

impl Relatives {
    fn update(&mut self, store: &impl Store, sheet: &Sheet) {
        let mut known = std::mem::take(&mut self.0);
        for id in SheetId::all(store) {
            let read = || Some(Outline::of(&Lesson::read(&id.text(store)?)));
            if id != sheet.id
                && let Some(outline) = known.remove(&id).or_else(read)
            {
                self.0.insert(id, outline);
            }
        }
    }

    /// Once a sheet is begun it goes its own way, and is only offered answers. But all texts of one
    /// draft share theirs.
    pub fn inheritance(&mut self, store: &impl Store, sheet: &Sheet) -> Inheritance {
        let mut found = Inheritance::default();
        if sheet.outline.problems.is_empty() {
            return found;
        }
        self.update(store, sheet);
        let is_begun = sheet.id.is_begun(store);
        let removed = sheet.id.removed_at(store);
        let mut offers = Vec::new();
        for (id, outline) in &self.0 {
            let is_same_draft = sheet.draft.is_some() && id.draft(store) == sheet.draft;
            let mut offered = Works::new();
            let mut last_change = 0;
            let mut placed = 0;
            for succession in successions(outline, &sheet.outline, is_same_draft) {
                let Some(entry) = id.entry(store, succession.earlier) else { continue };
                let scene = succession.present;
                if Some(entry.changed) <= removed {
                    continue;
                }
                if succession.is_evident && (is_same_draft || !is_begun) {
                    placed += 1;
                    let rival = found.entries.get(&scene).cloned();
                    let rival = rival.or_else(|| sheet.id.entry(store, scene));
                    if rival.is_none_or(|rival| rival.changed < entry.changed) {
                        found.is_from_other_version |= !is_same_draft && entry.work.is_some();
                        found.entries.insert(scene, entry);
                    }
                } else if let Some(work) = entry.work {
                    last_change = last_change.max(entry.changed);
                    offered.insert(scene, work);
                }
            }
            let entries = outline.problems.iter().filter_map(|old| id.entry(store, old.scene));
            if is_same_draft && entries.count() == placed {
                found.superseded.push(id.clone());
            }
            let title = Some(outline.title.clone());
            offers.push((last_change, Offer { title, works: offered }));
        }
        if removed.is_none() {
            offers.push((0, found.add_released(store, sheet, is_begun)));
        }
        for (_, offer) in &mut offers {
            offer.works.retain(|&scene, _| found.is_open(store, sheet, scene));
        }
        offers.retain(|(_, offer)| !offer.works.is_empty());
        found.offer = offers.into_iter().max_by_key(|(time, _)| *time).map(|(_, offer)| offer);
        found
    }
}

impl Inheritance {
    /// Whether nothing is known about the student's answer to this problem.
    fn is_open(&self, store: &impl Store, sheet: &Sheet, scene: usize) -> bool {
        !self.entries.contains_key(&scene) && sheet.id.entry(store, scene).is_none()
    }

    /// Takes what format 1 evidently holds for the open problems, and returns the rest.
    fn add_released(&mut self, store: &impl Store, sheet: &Sheet, is_begun: bool) -> Offer {
        let mut works = Works::new();
        for problem in &sheet.outline.problems {
            if self.is_open(store, sheet, problem.scene)
                && let Some(found) = sheet.released_keys.find(store, problem.scene)
            {
                if found.is_evident && !is_begun {
                    let entry = Entry { changed: 0, work: Some(found.work) };
                    self.entries.insert(problem.scene, entry);
                } else {
                    works.insert(problem.scene, found.work);
                }
            }
        }
        Offer { title: None, works }
    }
}
