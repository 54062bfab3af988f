//! Changes that the storage has not taken. The address holds them until it does.

use super::records::Entry;
use super::store::Millis;
use crate::work::Work;
use std::collections::BTreeMap;

/// For each problem with such a change, when that was made and what the attempt was before it. With
/// the attempt as it is now, that tells the change from what other tabs have stored meanwhile.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Unsaved(pub(super) BTreeMap<usize, Entry>);

impl Unsaved {
    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// Reads what [`Unsaved::write`] writes, and passes over any other line.
    pub fn read(text: &str) -> Unsaved {
        let read_line = |line: &str| {
            let (number, entry) = line.split_once(' ')?;
            Some((number.parse::<usize>().ok()?.checked_sub(1)?, Entry::read(entry)?))
        };
        Unsaved(text.lines().filter_map(read_line).collect())
    }

    /// A line for each problem: the scene's number from 1, the time, and the fragment if any.
    pub fn write(&self) -> String {
        self.0.iter().map(|(index, entry)| format!("{} {}\n", index + 1, entry.write())).collect()
    }
}

/// A change to one problem that is yet to be stored.
#[derive(Clone, Debug)]
pub(super) struct Pending {
    pub before: Option<Work>,
    pub after: Option<Work>,
    pub made: Millis,
}
