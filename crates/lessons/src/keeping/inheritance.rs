//! Finds the answers that a sheet takes over from its other versions and from format 1.

use super::merge::has_same_answers;
use super::records::{Entry, SheetId};
use super::released::{Found, ReleasedKeys};
use super::store::{Millis, Store};
use super::versions::{Outline, Posed, Succession, successions};
use crate::lesson::Lesson;
use crate::work::{Work, Works};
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

/// Answers that may or may not be meant for this sheet. Each is for a problem that has none here, or
/// only an older one.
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
    /// The other version that some of this is from. The author's own draft does not count as one.
    pub other_version: Option<SheetId>,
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
        let mut offers = Vec::new();
        for (id, outline) in &self.0 {
            offers.push(found.add_relative(store, sheet, id, outline));
        }
        if sheet.id.removed_at(store).is_none() {
            offers.push(found.add_released(store, sheet));
        }
        found.offer = found.latest_offer(store, sheet, offers);
        found
    }
}

/// What one source has for this sheet, and has not passed on unasked.
struct Leftovers {
    title: Option<String>,
    entries: Vec<Leftover>,
}

struct Leftover {
    /// The problem of this sheet that it may be for.
    scene: usize,
    work: Work,
    changed: Millis,
    /// The two problems are surely one, in two versions of the sheet.
    is_evident: bool,
}

impl Inheritance {
    /// Takes the answers of another stored sheet that belong to this one, and returns the rest.
    fn add_relative(
        &mut self,
        store: &impl Store,
        sheet: &Sheet,
        id: &SheetId,
        outline: &Outline,
    ) -> Leftovers {
        let is_same_draft = sheet.draft.is_some() && id.draft(store) == sheet.draft;
        let passes_on = is_same_draft || !sheet.id.is_begun(store);
        let removed = sheet.id.removed_at(store);
        let mut leftovers = Vec::new();
        let mut placed = 0;
        for succession in successions(outline, &sheet.outline, is_same_draft) {
            let Succession { earlier, present: scene, is_evident } = succession;
            let Some(entry) = id.entry(store, earlier) else { continue };
            if Some(entry.changed) <= removed {
                continue;
            }
            if is_evident && passes_on {
                placed += 1;
                let rival = self.entry(store, sheet, scene);
                if rival.is_none_or(|rival| rival.changed < entry.changed) {
                    if !is_same_draft && entry.work.is_some() {
                        self.other_version = Some(id.clone());
                    }
                    self.entries.insert(scene, entry);
                }
            } else if let Some(work) = entry.work {
                leftovers.push(Leftover { scene, work, changed: entry.changed, is_evident });
            }
        }
        let entries = outline.problems.iter().filter_map(|old| id.entry(store, old.scene));
        if is_same_draft && entries.count() == placed {
            self.superseded.push(id.clone());
        }
        Leftovers { title: Some(outline.title.clone()), entries: leftovers }
    }

    /// Of the sources that have something to offer, the one that was worked on last.
    fn latest_offer(
        &self,
        store: &impl Store,
        sheet: &Sheet,
        mut sources: Vec<Leftovers>,
    ) -> Option<Offer> {
        let is_news = |leftover: &Leftover| match self.entry(store, sheet, leftover.scene) {
            None => true,
            // The student has gone on in another version since.
            Some(entry) => {
                leftover.is_evident
                    && leftover.changed > entry.changed
                    && !has_same_answers(Some(&leftover.work), entry.work.as_ref())
            }
        };
        for source in &mut sources {
            source.entries.retain(is_news);
        }
        sources.retain(|source| !source.entries.is_empty());
        let last_change = |source: &Leftovers| source.entries.iter().map(|left| left.changed).max();
        let Leftovers { title, entries } = sources.into_iter().max_by_key(last_change)?;
        let works = entries.into_iter().map(|leftover| (leftover.scene, leftover.work)).collect();
        Some(Offer { title, works })
    }

    /// What is known of the student's answer to this problem.
    fn entry(&self, store: &impl Store, sheet: &Sheet, scene: usize) -> Option<Entry> {
        self.entries.get(&scene).cloned().or_else(|| sheet.id.entry(store, scene))
    }

    /// Takes what format 1 evidently holds for the open problems, and returns the rest.
    fn add_released(&mut self, store: &impl Store, sheet: &Sheet) -> Leftovers {
        let is_begun = sheet.id.is_begun(store);
        let mut entries = Vec::new();
        for &Posed { scene, .. } in &sheet.outline.problems {
            if self.entry(store, sheet, scene).is_none()
                && let Some(Found { work, is_evident }) = sheet.released_keys.find(store, scene)
            {
                if is_evident && !is_begun {
                    self.entries.insert(scene, Entry { changed: 0, work: Some(work) });
                } else {
                    entries.push(Leftover { scene, work, changed: 0, is_evident });
                }
            }
        }
        Leftovers { title: None, entries }
    }
}
