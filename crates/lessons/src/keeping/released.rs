//! Finds the answers that were stored in format 1.
//!
//! That format knew no sheets. It stored an exercise twice, under its task and under its reference,
//! so an exercise that shared either with another could overwrite one of the two copies.

use super::store::{Store, hashed};
use crate::lesson::Lesson;
use crate::work::Work;
use std::collections::BTreeMap;

pub(super) const PREFIX: &str = "cflab.1.work.";

/// The keys of each problem of a sheet, by the index of its scene. An exercise with a task has that
/// of its task and then that of its reference.
#[derive(Clone, Debug, Default)]
pub(super) struct ReleasedKeys(BTreeMap<usize, Vec<String>>);

pub(super) struct Found {
    pub work: Work,
    /// Otherwise it may be the answer to another exercise.
    pub is_evident: bool,
}

/// The same, as it is stored.
struct StoredCopy {
    fragment: String,
    is_evident: bool,
}

impl ReleasedKeys {
    pub fn of(lesson: &Lesson) -> ReleasedKeys {
        let key = |identity: &String| format!("{PREFIX}{}", hashed(identity));
        let mut keys = BTreeMap::new();
        for (index, scene) in lesson.scenes.iter().enumerate() {
            if scene.place.is_problem() {
                keys.insert(index, scene.identities().iter().map(key).collect());
            }
        }
        ReleasedKeys(keys)
    }

    pub fn find(&self, store: &impl Store, scene: usize) -> Option<Found> {
        let StoredCopy { fragment, is_evident } = self.believed_copy(store, scene)?;
        Some(Found { work: Work::read(&fragment).ok()?, is_evident })
    }

    /// An exercise that has overwritten a copy has left a twin of it under its other key.
    fn believed_copy(&self, store: &impl Store, scene: usize) -> Option<StoredCopy> {
        let (task, reference) = match &self.0.get(&scene)?[..] {
            [key] => return Some(StoredCopy { fragment: store.get(key)?, is_evident: true }),
            [task, reference] => (task, reference),
            _ => return None,
        };
        let (key, fragment) = match (store.get(task), store.get(reference)) {
            (Some(by_task), Some(by_reference)) => {
                // If both have a twin, this sheet may show which of the two keys is shared.
                let is_task_safer = !has_twin(store, task, &by_task)
                    || (self.is_only_one_with(task) && !self.is_only_one_with(reference));
                let is_overwritten = is_task_safer && has_twin(store, reference, &by_reference);
                let fragment = if is_overwritten { by_task } else { by_reference };
                return Some(StoredCopy { fragment, is_evident: true });
            }
            (Some(fragment), None) => (task, fragment),
            (None, Some(fragment)) => (reference, fragment),
            (None, None) => return None,
        };
        if self.is_claimed(store, key) {
            return None;
        }
        let is_evident = self.is_only_one_with(key) && !has_twin(store, key, &fragment);
        Some(StoredCopy { fragment, is_evident })
    }

    fn is_only_one_with(&self, key: &String) -> bool {
        self.0.values().filter(|keys| keys.contains(key)).count() == 1
    }

    /// Whether a problem of this sheet has this key, and has been answered.
    fn is_claimed(&self, store: &impl Store, key: &String) -> bool {
        self.0.values().any(|keys| keys.contains(key) && has_all(store, keys))
    }

    /// Deletes the copies that are evidently of this problem's answer.
    pub fn delete(&self, store: &mut impl Store, scene: usize) {
        let Some(StoredCopy { fragment, is_evident: true }) = self.believed_copy(store, scene)
        else {
            return;
        };
        for key in &self.0[&scene] {
            if store.get(key).as_ref() == Some(&fragment) {
                store.remove(key);
            }
        }
    }
}

fn has_all(store: &impl Store, keys: &[String]) -> bool {
    keys.iter().all(|key| store.get(key).is_some())
}

/// Whether another key of format 1 has the same value.
fn has_twin(store: &impl Store, key: &str, value: &str) -> bool {
    let is_twin = |other: &String| {
        other.starts_with(PREFIX) && other != key && store.get(other).as_deref() == Some(value)
    };
    store.keys().iter().any(is_twin)
}
