//! The scope of an option, which says what resets it.

use serde::{Deserialize, Serialize};

/// How long an option lasts, from the shortest on. Whatever ends one scope ends the shorter ones
/// too.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub enum Scope {
    /// Says where in a trace one looks, not which trace it is.
    Viewpoint,
    /// What is chosen, selected or answered. It loses its meaning when the input changes.
    Selection,
    /// Until its view is left. Only up to this scope may two views use the same key.
    Visit,
    /// Carries over from view to view, until another example is opened.
    Problem,
    /// Until it is changed.
    Session,
    /// The browser remembers it for the next time, too.
    Preference,
}

impl Scope {
    /// The options of these scopes say which task is worked on.
    pub(crate) const OF_TASK: &[Scope] = &[Scope::Visit, Scope::Problem];
    /// Those of all scopes but the viewpoint say which trace is shown.
    pub(crate) const OF_TRACE: &[Scope] =
        &[Scope::Selection, Scope::Visit, Scope::Problem, Scope::Session, Scope::Preference];
}

/// An option as a link has it.
#[derive(Clone, Debug, PartialEq)]
pub struct Entry {
    pub key: &'static str,
    pub scope: Scope,
    /// `None` for the default, which stays out of the link.
    pub value: Option<String>,
}

/// The entries that have one of these scopes.
pub(crate) fn in_scopes(mut entries: Vec<Entry>, scopes: &[Scope]) -> Vec<Entry> {
    entries.retain(|entry| scopes.contains(&entry.scope));
    entries
}
