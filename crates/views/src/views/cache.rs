//! Results that outlive a step, so that stepping costs no more than drawing.

use std::any::Any;
use std::cell::RefCell;
use std::rc::Rc;

/// A view shows at most three things of a kind at once.
const KEPT_OF_A_KIND: usize = 3;
/// These can take hundreds of megabytes each.
const HEAVY: [&str; 3] = ["cyk", "forest", "search"];

type Entry = (&'static str, String, Rc<dyn Any>);

#[derive(Default)]
pub struct Cache(RefCell<Vec<Entry>>);

impl Cache {
    /// `key` must hold all that `make` depends on.
    pub fn keep<T: 'static>(&self, kind: &'static str, key: String, make: impl FnOnce() -> T) -> Rc<T> {
        if let Some(value) = self.recall(kind, &key).and_then(|value| value.downcast().ok()) {
            return value;
        }
        let value = Rc::new(make());
        self.0.borrow_mut().push((kind, key, value.clone()));
        value
    }

    /// On a miss, makes room.
    fn recall(&self, kind: &'static str, key: &str) -> Option<Rc<dyn Any>> {
        let mut entries = self.0.borrow_mut();
        if let Some(at) = entries.iter().position(|entry| entry.0 == kind && entry.1 == key) {
            entries[at..].rotate_left(1);
            return entries.last().map(|entry| entry.2.clone());
        }
        let room = if HEAVY.contains(&kind) { 1 } else { KEPT_OF_A_KIND };
        if entries.iter().filter(|entry| entry.0 == kind).count() >= room {
            let oldest = entries.iter().position(|entry| entry.0 == kind)?;
            entries.remove(oldest);
        }
        None
    }

    /// Whether `key` differs from the one last given for this `kind`.
    pub fn has_changed(&self, kind: &'static str, key: &str) -> bool {
        let mut entries = self.0.borrow_mut();
        let is_same = entries.iter().any(|entry| entry.0 == kind && entry.1 == key);
        if !is_same {
            entries.retain(|entry| entry.0 != kind);
            entries.push((kind, key.to_owned(), Rc::new(())));
        }
        !is_same
    }
}
