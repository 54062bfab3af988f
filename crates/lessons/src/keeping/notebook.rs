//! One tab's view of the answers to one sheet.

use super::inheritance::{Inheritance, Offer, Relatives, Sheet};
use super::merge::{Change, Winner, disagree, has_same_answers};
use super::records::{Entry, cleared_at};
use super::store::{Millis, Store, StoreError};
use super::unsaved::{Pending, Unsaved};
use super::versions::{Posed, successions};
use crate::lesson::Lesson;
use crate::work::{Work, Works};
use std::collections::BTreeMap;

/// Problems are given by the index of their scene.
#[derive(Clone, Debug, Default)]
pub struct Notebook {
    sheet: Sheet,
    relatives: Relatives,
    pending: BTreeMap<usize, Pending>,
    /// What was stored when the tab last looked.
    last_seen: Works,
    /// The same, with the pending changes.
    works: Works,
    offer: Option<Offer>,
    has_carried_over: bool,
}

impl Notebook {
    /// `draft` is the id of the user's draft, if the lesson is its text.
    pub fn open(store: &mut impl Store, lesson: &Lesson, draft: Option<&str>) -> Notebook {
        let mut notebook = Notebook { sheet: Sheet::of(lesson, draft), ..Notebook::default() };
        let inheritance = notebook.relatives.inheritance(store, &notebook.sheet);
        notebook.has_carried_over = inheritance.other_version.is_some();
        // A draft's text is about to change, so nothing is stored under it before an answer is.
        if draft.is_none() && inheritance.entries.values().any(|entry| entry.work.is_some()) {
            // Without room for a copy, the answers are still read from where they are.
            let _ = notebook.begin(store, &inheritance);
        }
        notebook.follow(store);
        notebook
    }

    /// The author has changed the text. That stores nothing.
    pub fn revise(&mut self, store: &impl Store, lesson: &Lesson, draft: Option<&str>) {
        let earlier = std::mem::replace(&mut self.sheet, Sheet::of(lesson, draft));
        let mut pending = std::mem::take(&mut self.pending);
        for succession in successions(&earlier.outline, &self.sheet.outline, true) {
            if let Some(change) = pending.remove(&succession.earlier) {
                self.pending.insert(succession.present, change);
            }
        }
        self.has_carried_over = false;
        self.read(store);
    }

    /// The text has become that of this draft.
    pub fn set_draft(&mut self, draft: Option<&str>) {
        self.sheet.draft = draft.map(str::to_owned);
    }

    pub fn works(&self) -> &Works {
        &self.works
    }

    /// Whether opening the sheet has copied answers from another version of it.
    pub fn has_carried_over(&self) -> bool {
        self.has_carried_over && !self.works.is_empty()
    }

    pub fn offer(&self) -> Option<&Offer> {
        self.offer.as_ref()
    }

    /// Unless this is empty, the address must hold it along with the works.
    pub fn unsaved(&self) -> Unsaved {
        let mut unsaved = Unsaved::default();
        for (&scene, pending) in &self.pending {
            unsaved.0.insert(scene, Entry { changed: pending.made, work: pending.before.clone() });
        }
        unsaved
    }

    /// Takes up what an address has held in place of the storage.
    pub fn restore(&mut self, store: &mut impl Store, works: &Works, unsaved: &Unsaved) {
        let latest = unsaved.0.values().map(|entry| entry.changed).max().unwrap_or(0);
        for problem in &self.sheet.outline.problems {
            let scene = problem.scene;
            let after = works.get(&scene).cloned();
            let change = unsaved.0.get(&scene);
            let made = change.map_or(latest, |change| change.changed);
            let is_known =
                self.works.contains_key(&scene) || self.sheet.id.entry(store, scene).is_some();
            let before = match change {
                // In another browser, or one that has lost its storage, the address is all there is.
                _ if !is_known => None,
                Some(change) => change.work.clone(),
                None => after.clone(),
            };
            if !has_same_answers(before.as_ref(), after.as_ref()) {
                self.pending.insert(scene, Pending { before, after, made });
            }
        }
        self.follow(store);
    }

    /// The student has changed an attempt from `before`, as this tab showed it, to `after`. Only
    /// the difference is stored, so a step to another question stores nothing.
    pub fn record(
        &mut self,
        store: &mut impl Store,
        scene: usize,
        before: Option<&Work>,
        after: Option<&Work>,
        now: Millis,
    ) {
        if has_same_answers(before, after) {
            return;
        }
        self.drop_cleared_changes(store);
        let made = self.time_of_change(store, now);
        let mut pending = Pending { before: before.cloned(), after: after.cloned(), made };
        // `after` includes an earlier change that is still pending, so the two become one.
        if self.pending.contains_key(&scene) {
            pending.before = self.last_seen.get(&scene).cloned();
        }
        self.pending.insert(scene, pending);
        self.follow(store);
    }

    /// Whether a saved copy of the answers and this browser answer some question differently.
    pub fn disagrees_with(&self, copy: &Works) -> bool {
        let differs =
            |(scene, work)| self.works.get(scene).is_some_and(|kept| disagree(kept, work));
        copy.iter().any(differs)
    }

    /// Whether this browser has work on a problem that a saved copy has none for.
    pub fn goes_beyond(&self, copy: &Works) -> bool {
        self.works.keys().any(|scene| !copy.contains_key(scene))
    }

    /// Adds these answers to the stored ones. `winner` decides where they disagree.
    pub fn adopt(&mut self, store: &mut impl Store, copy: &Works, winner: Winner, now: Millis) {
        self.follow(store);
        for problem in self.sheet.outline.problems.clone() {
            let Some(copied) = copy.get(&problem.scene) else { continue };
            let stored = self.works.get(&problem.scene).cloned();
            let (kept, added) = match winner {
                Winner::Stored => (stored.as_ref(), Some(copied)),
                Winner::Change => (Some(copied), stored.as_ref()),
            };
            let addition = Change { before: None, after: added };
            let united = addition.applied_to(kept, Winner::Stored, problem.has_points);
            self.record(store, problem.scene, stored.as_ref(), united.as_ref(), now);
        }
    }

    /// The offer is taken like the work of a tab that has not heard of this one. So it replaces no
    /// answer that may be right.
    pub fn accept_offer(&mut self, store: &mut impl Store, now: Millis) {
        let Some(offer) = self.offer.take() else { return };
        for (&scene, work) in &offer.works {
            self.record(store, scene, None, Some(work), now);
        }
        self.settle(store, &offer, now);
    }

    pub fn decline_offer(&mut self, store: &mut impl Store, now: Millis) {
        if let Some(offer) = self.offer.take() {
            self.settle(store, &offer, now);
        }
    }

    /// Dates the problems of an offer anew, so that it is not made again.
    fn settle(&mut self, store: &mut impl Store, offer: &Offer, now: Millis) {
        let made = self.time_of_change(store, now);
        for &scene in offer.works.keys() {
            self.pending.entry(scene).or_insert(Pending { before: None, after: None, made });
        }
        self.follow(store);
    }

    /// Drops the changes that are not stored.
    pub fn forget_unsaved(&mut self) {
        self.pending.clear();
    }

    /// Stores what is pending, if there is room, and takes up what other tabs have stored.
    pub fn follow(&mut self, store: &mut impl Store) {
        self.drop_cleared_changes(store);
        if !self.pending.is_empty() {
            let inheritance = self.relatives.inheritance(store, &self.sheet);
            if self.begin(store, &inheritance).is_ok() {
                self.save_pending(store);
            }
        }
        self.read(store);
    }

    fn cleared_at(&self, store: &impl Store) -> Option<Millis> {
        cleared_at(store).max(self.sheet.id.removed_at(store))
    }

    /// A new change must not count as cleared, even if the clock has been set back.
    fn time_of_change(&self, store: &impl Store, now: Millis) -> Millis {
        self.cleared_at(store).map_or(now, |cleared| now.max(cleared.saturating_add(1)))
    }

    fn drop_cleared_changes(&mut self, store: &impl Store) {
        let cleared = self.cleared_at(store);
        self.pending.retain(|_, pending| Some(pending.made) > cleared);
    }

    /// Stores the sheet with all that it inherits.
    fn begin(&self, store: &mut impl Store, inheritance: &Inheritance) -> Result<(), StoreError> {
        let Sheet { id, draft, .. } = &self.sheet;
        let is_new = !id.is_begun(store);
        let outcome = self.save_sheet(store, inheritance, is_new);
        if outcome.is_err() && is_new {
            id.delete(store);
        }
        outcome?;
        if id.draft(store) != *draft {
            id.forget_draft(store);
        }
        // Their answers could not be found again from a text that is not known to be the draft's.
        if id.draft(store).is_some() {
            for earlier in &inheritance.superseded {
                earlier.delete(store);
            }
        }
        Ok(())
    }

    /// The text comes last, as it tells other tabs that the sheet has all its answers.
    fn save_sheet(
        &self,
        store: &mut impl Store,
        inheritance: &Inheritance,
        is_new: bool,
    ) -> Result<(), StoreError> {
        let Sheet { id, text, draft, .. } = &self.sheet;
        for (&scene, entry) in &inheritance.entries {
            id.save_entry(store, scene, entry)?;
        }
        if !is_new {
            return Ok(());
        }
        if let Some(draft) = draft {
            id.save_draft(store, draft)?;
        }
        if let Some(earlier) = &inheritance.other_version {
            id.save_earlier_version(store, earlier)?;
        }
        id.save_text(store, text)
    }

    fn save_pending(&mut self, store: &mut impl Store) {
        for problem in &self.sheet.outline.problems {
            let Some(pending) = self.pending.get(&problem.scene) else { continue };
            let stored = self.sheet.id.entry(store, problem.scene);
            let entry = merged(pending, stored.as_ref(), problem);
            if self.sheet.id.save_entry(store, problem.scene, &entry).is_err() {
                continue;
            }
            if entry.work.is_none() && pending.before.is_some() {
                self.sheet.released_keys.delete(store, problem.scene);
            }
            self.pending.remove(&problem.scene);
        }
    }

    fn read(&mut self, store: &impl Store) {
        let mut inheritance = self.relatives.inheritance(store, &self.sheet);
        self.works.clear();
        self.last_seen.clear();
        for problem in &self.sheet.outline.problems {
            let inherited = inheritance.entries.remove(&problem.scene);
            let mut entry = inherited.or_else(|| self.sheet.id.entry(store, problem.scene));
            if let Some(work) = entry.as_ref().and_then(|entry| entry.work.clone()) {
                self.last_seen.insert(problem.scene, work);
            }
            if let Some(pending) = self.pending.get(&problem.scene) {
                entry = Some(merged(pending, entry.as_ref(), problem));
            }
            if let Some(work) = entry.and_then(|entry| entry.work) {
                self.works.insert(problem.scene, work);
            }
        }
        if let Some(offer) = &mut inheritance.offer {
            offer.works.retain(|scene, _| !self.pending.contains_key(scene));
        }
        self.offer = inheritance.offer.filter(|offer| !offer.works.is_empty());
    }
}

/// Where the two disagree, the newer one wins.
fn merged(pending: &Pending, stored: Option<&Entry>, problem: &Posed) -> Entry {
    let stored_at = stored.map_or(0, |entry| entry.changed);
    let winner = if stored_at > pending.made { Winner::Stored } else { Winner::Change };
    let change = Change { before: pending.before.as_ref(), after: pending.after.as_ref() };
    let stored_work = stored.and_then(|entry| entry.work.as_ref());
    let work = change.applied_to(stored_work, winner, problem.has_points);
    Entry { changed: stored_at.max(pending.made), work }
}
