//! Ordered collections, made without the standard sort: each use of that adds about 5 KB to the page's download.

use std::collections::BTreeSet;

pub(crate) trait IntoSet: Iterator<Item: Ord> + Sized {
    /// As `collect`, which would sort.
    fn into_set(self) -> BTreeSet<Self::Item> {
        let mut set = BTreeSet::new();
        set.extend(self);
        set
    }
}

impl<Items: Iterator<Item: Ord>> IntoSet for Items {}
