//! The scope of an option, which says what resets it.

use serde::{Deserialize, Serialize};

/// How long an option lasts, from the shortest on. Whatever ends one scope ends the shorter ones
/// too.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub enum Scope {
    /// Says where one looks in a trace (the steps of an algorithm), not which trace it is.
    Viewpoint,
    /// What is chosen, selected or answered. It loses its meaning when the input changes.
    Selection,
    /// Lasts until its view is left. Two views may use the same key in links only for options of
    /// this scope or a shorter one.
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
