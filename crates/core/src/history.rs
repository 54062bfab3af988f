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
//!     history.live_after(step).iter().map(|&id| grammar.show_rule(history.value(id)).to_string()).collect()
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
    next: Option<usize>,
}

impl<T> Entry<T> {
    /// Whether it is in the list once `step` is done.
    pub(crate) fn is_live_after(&self, step: usize) -> bool {
        self.added <= step && self.removed.is_none_or(|removed| removed > step)
    }
}

/// Entries are numbered in order of arrival, but shown in an order of their own, so that nothing
/// jumps.
#[derive(Clone, Debug)]
pub struct History<T> {
    entries: Vec<Entry<T>>,
    last: Option<usize>,
}

impl<T> Default for History<T> {
    fn default() -> Self {
        History { entries: Vec::new(), last: None }
    }
}

impl<T> History<T> {
    /// Adds an entry that is shown right after `anchor`, or at the end.
    pub(crate) fn add(&mut self, value: T, step: usize, anchor: Option<usize>) -> usize {
        let id = self.entries.len();
        let before = anchor.or(self.last);
        let next = before.and_then(|before| self.entries[before].next.replace(id));
        self.entries.push(Entry { value, added: step, removed: None, next });
        if next.is_none() {
            self.last = Some(id);
        }
        id
    }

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
        std::iter::successors((!self.entries.is_empty()).then_some(0), |&id| self.entries[id].next)
    }

    /// The numbers of the entries that are there once `step` is done, in display order.
    pub fn live_after(&self, step: usize) -> Vec<usize> {
        self.order().filter(|&id| self.entries[id].is_live_after(step)).collect()
    }

    /// The numbers of the entries that `step` adds.
    pub fn added_by(&self, step: usize) -> std::ops::Range<usize> {
        self.entries.partition_point(|entry| entry.added < step)
            ..self.entries.partition_point(|entry| entry.added <= step)
    }
}
