//! Lists that are indexed by an id type, so that one kind of number cannot be taken for another.

use std::marker::PhantomData;
use std::ops::{Index, IndexMut};

/// The number of a thing among others of its kind, counted from 0.
pub(crate) trait Id: Copy {
    fn from_index(index: usize) -> Self;
    fn index(self) -> usize;
}

/// A value for each id, from the first one on.
#[derive(Clone, Debug)]
pub(crate) struct IdVec<Key, Value> {
    values: Vec<Value>,
    key: PhantomData<Key>,
}

impl<Key: Id, Value> IdVec<Key, Value> {
    pub fn new() -> Self {
        IdVec { values: Vec::new(), key: PhantomData }
    }

    /// The same value for each of the first `count` ids.
    pub fn filled(value: Value, count: usize) -> Self
    where
        Value: Clone,
    {
        IdVec { values: vec![value; count], key: PhantomData }
    }

    pub fn len(&self) -> usize {
        self.values.len()
    }

    /// Adds a value under the next id, and returns that id.
    pub fn push(&mut self, value: Value) -> Key {
        let id = Key::from_index(self.values.len());
        self.values.push(value);
        id
    }

    /// All ids, in ascending order. The list may be changed while they are gone through.
    pub fn ids(&self) -> impl DoubleEndedIterator<Item = Key> + use<Key, Value> {
        (0..self.values.len()).map(Key::from_index)
    }

    /// Each id with its value, in ascending order.
    pub fn entries(&self) -> impl Iterator<Item = (Key, &Value)> {
        self.ids().zip(&self.values)
    }
}

impl<Key: Id, Value> Index<Key> for IdVec<Key, Value> {
    type Output = Value;

    fn index(&self, id: Key) -> &Value {
        &self.values[id.index()]
    }
}

impl<Key: Id, Value> IndexMut<Key> for IdVec<Key, Value> {
    fn index_mut(&mut self, id: Key) -> &mut Value {
        &mut self.values[id.index()]
    }
}
