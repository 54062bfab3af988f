//! A list whose entries come and go over the steps of a trace. It stores each entry once, and no
//! snapshots.
//!
//! ```
//! use cflab_core::normal_form::{Convention, Conversion};
//! use cflab_core::notation::read_grammar;
//!
//! let grammar = read_grammar("S -> A; A -> a").value.unwrap();
//! let conversion = Conversion::chomsky(&grammar, &Convention::default())?;
//! let history = conversion.history();
//! let rules_after = |step| -> Vec<String> {
//!     let rules = history.live_after(step).into_iter().map(|id| history.value(id));
//!     rules.map(|rule| grammar.show_rule(rule).to_string()).collect()
//! };
//! assert_eq!(rules_after(0), ["S → A", "A → a"]);
//! assert_eq!(rules_after(conversion.last_step()), ["S → a"]);
//! # Ok::<(), cflab_core::Limit>(())
//! ```

/// A rule or move, with the steps that add and remove it.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Entry<T> {
    /// The rule or move itself.
    pub value: T,
    /// 0 for what is there from the start.
    pub added: usize,
    /// The step that takes it out; `None` if it stays to the end.
    pub removed: Option<usize>,
    /// The entry that is shown after this one.
    next: Option<usize>,
}

impl<T> Entry<T> {
    /// Whether it is in the list once `step` is done.
    pub(crate) fn is_live_after(&self, step: usize) -> bool {
        self.added <= step && self.removed.is_none_or(|removed| removed > step)
    }
}

/// The rules or moves of a trace, each with the steps that add and remove it.
///
/// Entries are numbered in order of arrival. They are shown in another order, in which a new entry
/// can stand beside the one that it came from.
#[derive(Clone, Debug)]
pub struct History<T> {
    entries: Vec<Entry<T>>,
    /// The entry that is shown last. Entry 0 is always shown first.
    last: Option<usize>,
}

impl<T> Default for History<T> {
    fn default() -> Self {
        History { entries: Vec::new(), last: None }
    }
}

impl<T> History<T> {
    /// Adds an entry that is shown right after `anchor`, or at the end, and returns its number.
    /// `step` must not be less than that of an earlier entry.
    pub(crate) fn add(&mut self, value: T, step: usize, anchor: Option<usize>) -> usize {
        let id = self.entries.len();
        let mut next = None;
        if let Some(previous) = anchor.or(self.last) {
            next = self.entries[previous].next;
            self.entries[previous].next = Some(id);
        }
        self.entries.push(Entry { value, added: step, removed: None, next });
        if next.is_none() {
            self.last = Some(id);
        }
        id
    }

    /// Records that `step` takes the entry out. It stays stored, for the steps before that one.
    pub(crate) fn remove(&mut self, id: usize, step: usize) {
        self.entries[id].removed = Some(step);
    }

    /// All entries there ever are, by number.
    pub fn entries(&self) -> &[Entry<T>] {
        &self.entries
    }

    /// The rule or move with this number, even if it has been removed.
    pub fn value(&self, id: usize) -> &T {
        &self.entries[id].value
    }

    /// The numbers of all entries there ever are, in display order.
    pub fn order(&self) -> impl Iterator<Item = usize> + '_ {
        let first = if self.entries.is_empty() { None } else { Some(0) };
        std::iter::successors(first, |&id| self.entries[id].next)
    }

    /// The numbers of the entries that are there once `step` is done, in display order.
    pub fn live_after(&self, step: usize) -> Vec<usize> {
        self.order().filter(|&id| self.entries[id].is_live_after(step)).collect()
    }

    /// The numbers of the entries that `step` adds.
    pub fn added_by(&self, step: usize) -> std::ops::Range<usize> {
        // Entries arrive in the order of their steps, so a binary search finds both ends.
        let start = self.entries.partition_point(|entry| entry.added < step);
        let end = self.entries.partition_point(|entry| entry.added <= step);
        start..end
    }
}
