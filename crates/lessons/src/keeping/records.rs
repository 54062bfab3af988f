//! The keys and values of storage format 2. They must not change by a byte.
//!
//! Each problem has a key of its own, so tabs that work on different problems never write to the
//! same key.

use super::store::{Millis, Store, StoreError, hashed};
use crate::scheme::{LESSON, LESSON_LINKS};
use crate::work::Work;
use cflab_core::link::Link;

pub(super) const PREFIX: &str = "cflab.2.";
/// The name has kept its key from format 1.
pub(super) const STUDENT: &str = "cflab.1.student";
pub(super) const CLEARED: &str = "cflab.2.cleared";
const SHEET_PREFIX: &str = "cflab.2.sheet.";
const TEXT: &str = "t";

pub fn student(store: &impl Store) -> String {
    store.get(STUDENT).unwrap_or_default()
}

pub fn save_student(store: &mut impl Store, name: &str) -> Result<(), StoreError> {
    store.set(STUDENT, name)
}

/// When the name and all answers were last cleared.
pub fn cleared_at(store: &impl Store) -> Option<Millis> {
    store.get(CLEARED)?.parse().ok()
}

/// What is stored for one problem of one sheet.
#[derive(Clone, Debug, PartialEq)]
pub(super) struct Entry {
    pub changed: Millis,
    /// `None` if the student has emptied the problem, or declined an earlier answer to it. Unlike a
    /// missing entry, that keeps earlier answers away.
    pub work: Option<Work>,
}

impl Entry {
    pub fn read(text: &str) -> Option<Entry> {
        let (time, work) = match text.split_once(' ') {
            Some((time, fragment)) => (time, Some(Work::read(fragment).ok()?)),
            None => (text, None),
        };
        Some(Entry { changed: time.parse().ok()?, work })
    }

    pub fn write(&self) -> String {
        match &self.work {
            Some(work) => format!("{} {}", self.changed, work.write()),
            None => self.changed.to_string(),
        }
    }
}

/// The hash of a sheet's text, which leads to all that is stored of that sheet.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct SheetId(String);

impl SheetId {
    pub fn of(text: &str) -> SheetId {
        SheetId(hashed(text.trim()))
    }

    /// Those of the sheets whose text is stored.
    pub fn all(store: &impl Store) -> Vec<SheetId> {
        let mut ids = Vec::new();
        for key in store.keys() {
            if let Some(hash) = key.strip_prefix(SHEET_PREFIX) {
                ids.push(SheetId(hash.to_owned()));
            }
        }
        ids.sort();
        ids
    }

    fn key(&self, kind: &str) -> String {
        format!("{PREFIX}{kind}.{}", self.0)
    }

    fn entry_key(&self, scene: usize) -> String {
        format!("{}.{}", self.key("work"), scene + 1)
    }

    pub fn is_begun(&self, store: &impl Store) -> bool {
        store.get(&self.key("sheet")).is_some()
    }

    pub fn text(&self, store: &impl Store) -> Option<String> {
        let link = LESSON_LINKS.parse(&store.get(&self.key("sheet"))?).ok()?;
        link.get(TEXT).map(str::to_owned)
    }

    pub fn save_text(&self, store: &mut impl Store, text: &str) -> Result<(), StoreError> {
        let mut link = Link::new(LESSON);
        link.set(TEXT, text);
        store.set(&self.key("sheet"), &LESSON_LINKS.short_fragment(&link))
    }

    pub fn entry(&self, store: &impl Store, scene: usize) -> Option<Entry> {
        Entry::read(&store.get(&self.entry_key(scene))?)
    }

    pub fn save_entry(
        &self,
        store: &mut impl Store,
        scene: usize,
        entry: &Entry,
    ) -> Result<(), StoreError> {
        store.set(&self.entry_key(scene), &entry.write())
    }

    /// The draft that had this text, if its problems were only ever tried there.
    pub fn draft(&self, store: &impl Store) -> Option<String> {
        store.get(&self.key("draft"))
    }

    pub fn save_draft(&self, store: &mut impl Store, draft: &str) -> Result<(), StoreError> {
        store.set(&self.key("draft"), draft)
    }

    pub fn forget_draft(&self, store: &mut impl Store) {
        store.remove(&self.key("draft"));
    }

    /// The version of this sheet from which it got its first answers.
    pub fn earlier_version(&self, store: &impl Store) -> Option<SheetId> {
        store.get(&self.key("earlier")).map(SheetId)
    }

    pub fn save_earlier_version(
        &self,
        store: &mut impl Store,
        SheetId(earlier): &SheetId,
    ) -> Result<(), StoreError> {
        store.set(&self.key("earlier"), earlier)
    }

    /// When the student last removed this sheet. Nothing from before then may return to it.
    pub fn removed_at(&self, store: &impl Store) -> Option<Millis> {
        store.get(&self.key("removed"))?.parse().ok()
    }

    pub fn note_removed(&self, store: &mut impl Store, now: Millis) -> Result<(), StoreError> {
        store.set(&self.key("removed"), &now.to_string())
    }

    /// Deletes its text and answers.
    pub fn delete(&self, store: &mut impl Store) {
        let entry_prefix = self.key("work") + ".";
        for key in store.keys() {
            if key.starts_with(&entry_prefix) {
                store.remove(&key);
            }
        }
        self.forget_draft(store);
        store.remove(&self.key("earlier"));
        store.remove(&self.key("sheet"));
    }
}
