//! The last few results of a costly function.

use std::cell::RefCell;

/// Checking an answer looks at the attempt before it and after it, and typing adds one more.
const ROOM: usize = 3;

pub(crate) struct Recent<Key, Value> {
    /// The one used last comes last.
    entries: RefCell<Vec<(Key, Value)>>,
}

impl<Key: Clone + PartialEq, Value: Clone> Recent<Key, Value> {
    pub fn new() -> Recent<Key, Value> {
        Recent { entries: RefCell::default() }
    }

    /// The value for this key if it is still known, and else the one that `make` gives.
    pub fn get_or(&self, key: &Key, make: impl FnOnce() -> Value) -> Value {
        let value = self.take(key).unwrap_or_else(make);
        let mut entries = self.entries.borrow_mut();
        if entries.len() == ROOM {
            entries.remove(0);
        }
        entries.push((key.clone(), value.clone()));
        value
    }

    fn take(&self, key: &Key) -> Option<Value> {
        let mut entries = self.entries.borrow_mut();
        let position = entries.iter().position(|(known, _)| known == key)?;
        let (_, value) = entries.remove(position);
        Some(value)
    }
}
