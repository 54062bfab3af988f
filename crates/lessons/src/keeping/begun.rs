//! The sheets that a student has begun, and how they are removed.

use super::records::{self, CLEARED, STUDENT, SheetId};
use super::released::{self, ReleasedKeys};
use super::store::{Millis, Store};
use super::versions::Outline;
use crate::lesson::Lesson;

/// A sheet or lesson with at least one stored answer.
#[derive(Clone, Debug, PartialEq)]
pub struct BegunSheet {
    pub text: String,
    pub title: String,
    pub problems: usize,
    pub begun_problems: usize,
    /// `None` if all its answers are from format 1, which has no times.
    pub changed: Option<Millis>,
    /// The user's draft, if they have only tried their own problems.
    pub draft: Option<String>,
    /// Its answers were copied to a version that the student opened later.
    pub has_later_version: bool,
}

/// The one that was worked on last comes first.
pub fn begun_sheets(store: &impl Store) -> Vec<BegunSheet> {
    let mut sheets = Vec::new();
    let ids = SheetId::all(store);
    let earlier_versions: Vec<SheetId> =
        ids.iter().filter_map(|id| id.earlier_version(store)).collect();
    for id in ids {
        let Some(text) = id.text(store) else { continue };
        let outline = Outline::of(&Lesson::read(&text));
        let entries = outline.problems.iter().filter_map(|problem| id.entry(store, problem.scene));
        let times: Vec<Millis> =
            entries.filter(|entry| entry.work.is_some()).map(|entry| entry.changed).collect();
        if !times.is_empty() {
            sheets.push(BegunSheet {
                text,
                title: outline.title,
                problems: outline.problems.len(),
                begun_problems: times.len(),
                changed: times.into_iter().max().filter(|&time| time > 0),
                draft: id.draft(store),
                has_later_version: earlier_versions.contains(&id),
            });
        }
    }
    sheets.sort_by_key(|sheet| (std::cmp::Reverse(sheet.changed), sheet.has_later_version));
    sheets
}

/// Deletes the answers to the sheet with this text. Its other versions keep theirs.
pub fn remove_sheet(store: &mut impl Store, text: &str, now: Millis) {
    let lesson = Lesson::read(text);
    let released_keys = ReleasedKeys::of(&lesson);
    for scene in 0..lesson.scenes.len() {
        released_keys.delete(store, scene);
    }
    let id = SheetId::of(&lesson.text);
    id.delete(store);
    // It takes less room than what has just been deleted.
    let _ = id.note_removed(store, now);
}

fn is_students(key: &str) -> bool {
    let is_answer = key.starts_with(records::PREFIX) || key.starts_with(released::PREFIX);
    key == STUDENT || (is_answer && key != CLEARED)
}

pub fn has_anything_to_clear(store: &impl Store) -> bool {
    store.keys().iter().any(|key| is_students(key))
}

/// Deletes the name and the answers to all sheets. Drafts stay.
pub fn clear_all(store: &mut impl Store, now: Millis) {
    for key in store.keys() {
        if is_students(&key) {
            store.remove(&key);
        }
    }
    // By this, other tabs and old addresses know to drop what they hold.
    let _ = store.set(CLEARED, &now.to_string());
}
