//! Results that outlive a step, so that stepping costs no more than drawing.

use std::any::{Any, TypeId};
use std::cell::RefCell;
use std::ops::Deref;
use std::rc::Rc;

/// Results are of one kind if the same function made them. A view shows at most this many of a kind
/// at once.
const KEPT_OF_A_KIND: usize = 4;

/// A shared result from the cache. It is compared by address, not by content, so it is a cheap key
/// for further results that are made from it.
#[derive(Debug)]
pub struct Kept<T>(Rc<T>);

impl<T> Kept<T> {
    pub fn new(value: T) -> Kept<T> {
        Kept(Rc::new(value))
    }

    pub fn into_rc(self) -> Rc<T> {
        self.0
    }
}

impl<T> Clone for Kept<T> {
    fn clone(&self) -> Kept<T> {
        Kept(Rc::clone(&self.0))
    }
}

impl<T> PartialEq for Kept<T> {
    fn eq(&self, other: &Kept<T>) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

impl<T> Deref for Kept<T> {
    type Target = T;

    fn deref(&self) -> &T {
        &self.0
    }
}

struct Entry {
    /// The type of the function that made it.
    kind: TypeId,
    key: Box<dyn Any>,
    value: Rc<dyn Any>,
}

/// A result is kept under the value that it was made from. The function that makes it may capture
/// nothing, which the compiler checks, so the key is sure to hold all that the result depends on.
#[derive(Default)]
pub struct Cache {
    /// The one used last comes last.
    entries: RefCell<Vec<Entry>>,
}

impl Cache {
    /// The result that `make` gave for this key before, or else the one that it gives now.
    pub fn keep<Key, T, Make>(&self, key: Key, make: Make) -> Kept<T>
    where
        Key: PartialEq + 'static,
        T: 'static,
        Make: FnOnce(&Key) -> T + 'static,
    {
        self.fetch(KEPT_OF_A_KIND, key, move |key| Kept::new(make(key)))
    }

    /// The same for what can fail. The failure is kept too.
    pub fn try_keep<Key, T, Error, Make>(&self, key: Key, make: Make) -> Result<Kept<T>, Error>
    where
        Key: PartialEq + 'static,
        T: 'static,
        Error: Clone + 'static,
        Make: FnOnce(&Key) -> Result<T, Error> + 'static,
    {
        self.fetch(KEPT_OF_A_KIND, key, move |key| make(key).map(Kept::new))
    }

    /// As [`Cache::try_keep`], but keeps only one result of this kind, and drops it before the next
    /// is made. This is for results that can take hundreds of megabytes.
    pub fn try_keep_one<Key, T, Error, Make>(&self, key: Key, make: Make) -> Result<Kept<T>, Error>
    where
        Key: PartialEq + 'static,
        T: 'static,
        Error: Clone + 'static,
        Make: FnOnce(&Key) -> Result<T, Error> + 'static,
    {
        self.fetch(1, key, move |key| make(key).map(Kept::new))
    }

    /// Recalls or makes a result. At most `room` results of its kind are kept.
    fn fetch<Key, T, Make>(&self, room: usize, key: Key, make: Make) -> T
    where
        Key: PartialEq + 'static,
        T: Clone + 'static,
        Make: FnOnce(&Key) -> T + 'static,
    {
        // A closure has a size only if it captures something.
        const {
            assert!(size_of::<Make>() == 0, "what a kept result depends on belongs in its key");
        }
        let kind = TypeId::of::<Make>();
        if let Some(known) = self.recall(kind, &key)
            && let Some(value) = known.downcast_ref::<T>()
        {
            return value.clone();
        }
        self.make_room(kind, room);
        let value = make(&key);
        let entry = Entry { kind, key: Box::new(key), value: Rc::new(value.clone()) };
        self.entries.borrow_mut().push(entry);
        value
    }

    /// Finds a result, and makes it the one used last.
    fn recall<Key: PartialEq + 'static>(&self, kind: TypeId, key: &Key) -> Option<Rc<dyn Any>> {
        let mut entries = self.entries.borrow_mut();
        let is_wanted = |entry: &Entry| entry.kind == kind && entry.key.downcast_ref() == Some(key);
        let position = entries.iter().position(is_wanted)?;
        let entry = entries.remove(position);
        let value = Rc::clone(&entry.value);
        entries.push(entry);
        Some(value)
    }

    /// If the results of this kind fill their `room`, drops the one that was unused for longest.
    fn make_room(&self, kind: TypeId, room: usize) {
        let mut entries = self.entries.borrow_mut();
        let count = entries.iter().filter(|entry| entry.kind == kind).count();
        if count >= room
            && let Some(stalest) = entries.iter().position(|entry| entry.kind == kind)
        {
            entries.remove(stalest);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn doubled(cache: &Cache, number: u32) -> Kept<u32> {
        cache.keep(number, |number| number * 2)
    }

    #[test]
    fn a_result_is_kept_under_its_key_and_its_function() {
        let cache = Cache::default();
        assert_eq!(doubled(&cache, 3), doubled(&cache, 3));
        assert_eq!(*doubled(&cache, 4), 8);
        assert_eq!(*cache.keep(4_u32, |number| number * 3), 12);
    }

    #[test]
    fn the_result_unused_for_longest_goes_first() {
        let cache = Cache::default();
        let kept = [0, 1, 2, 3].map(|number| doubled(&cache, number));
        doubled(&cache, 0);
        doubled(&cache, 4);
        assert_eq!(doubled(&cache, 0), kept[0]);
        assert_ne!(doubled(&cache, 1), kept[1]);
    }
}
