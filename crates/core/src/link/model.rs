//! A route with its keys, and why a link may be refused.

use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;

/// A route with its keys.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Link {
    route: String,
    keys: BTreeMap<String, String>,
}

/// Why a link cannot be trusted.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum LinkError {
    /// The version or the checksum is missing or incomplete.
    #[error("This link is cut off: its end is missing.")]
    CutOff,
    /// The checksum does not match the texts.
    #[error("This link is damaged: its grammar or automaton is not the one it was made with.")]
    Altered,
    /// The value of this key cannot be decoded.
    #[error("This link is damaged or cut off in the value of “{0}”.")]
    Garbled(String),
    /// The page has no such route.
    #[error("This link is damaged or cut off: there is no view called “{0}”.")]
    UnknownRoute(String),
    /// The format has a version that this library does not read.
    #[error("This link has format version {0}, which needs a newer CFLab.")]
    UnknownVersion(String),
    /// The compressed part unpacks to more than any input may be.
    #[error("This link unpacks to more than 8 MB, which is past the limit.")]
    TooLarge,
    /// The checksum of a lesson does not match its texts.
    #[error("This link is damaged: its lesson or answers are not those it was made with.")]
    AlteredLesson,
}

impl Link {
    /// A link without keys.
    pub fn new(route: &str) -> Link {
        Link { route: route.to_owned(), keys: BTreeMap::new() }
    }

    /// The view that it opens, like `cyk`.
    pub fn route(&self) -> &str {
        &self.route
    }

    /// Points it at another view, and keeps the keys.
    pub fn set_route(&mut self, route: &str) {
        route.clone_into(&mut self.route);
    }

    /// The value of a key, decoded.
    pub fn get(&self, key: &str) -> Option<&str> {
        self.keys.get(key).map(String::as_str)
    }

    /// Adds a key or replaces its value, which needs no escaping. `v`, `z` and `sum` belong to the
    /// format.
    pub fn set(&mut self, key: &str, value: &str) {
        self.keys.insert(key.to_owned(), value.to_owned());
    }

    /// Takes a key out, if it is there.
    pub fn remove(&mut self, key: &str) {
        self.keys.remove(key);
    }

    /// Each key with its value, in alphabetical order.
    pub fn keys(&self) -> impl Iterator<Item = (&str, &str)> {
        self.keys.iter().map(|(key, value)| (key.as_str(), value.as_str()))
    }
}
