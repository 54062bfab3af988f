//! Ordered collections, made without the standard sort, which makes the page's download larger.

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
