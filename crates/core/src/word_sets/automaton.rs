//! Sets of words of one length, as a shared acyclic automaton. Equal sets are the same node, so a
//! language with millions of words of a length usually takes a few hundred nodes.
//!
//! The operations recurse once for each symbol of a word; `LISTED_LENGTH` keeps that shallow.

use crate::limit::{Limit, WORD_SET_ENTRIES};
use crate::names::Names;
use indexmap::IndexSet;
use num_bigint::BigUint;
use rustc_hash::{FxBuildHasher, FxHashMap, FxHashSet};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Set(u32);

impl Set {
    pub const NONE: Set = Set(0);
    /// The set of the empty word.
    pub const ONCE: Set = Set(1);
    /// The same, reached in more than one way.
    const REPEATED: Set = Set(2);
    const LEAVES: u32 = 3;
}

/// A letter, and what may follow it. A node's branches are sorted by letter.
type Branch = (u32, Set);

#[derive(Debug, Default)]
pub(crate) struct WordSets {
    letters: Names,
    nodes: IndexSet<Box<[Branch]>, FxBuildHasher>,
    unions: FxHashMap<(Set, Set), Set>,
    products: FxHashMap<(Set, Set), Set>,
    sizes: FxHashMap<Set, BigUint>,
    entries: usize,
    tells_repeats: bool,
}

impl WordSets {
    /// Sets that remember which words were put in more than once.
    pub fn telling_repeats() -> WordSets {
        WordSets { tells_repeats: true, ..WordSets::default() }
    }

    fn branches(&self, set: Set) -> &[Branch] {
        set.0.checked_sub(Set::LEAVES).map_or(&[], |node| &self.nodes[node as usize])
    }

    fn node(&mut self, branches: Vec<Branch>) -> Result<Set, Limit> {
        self.entries += branches.len();
        WORD_SET_ENTRIES.check(self.entries)?;
        Ok(Set(self.nodes.insert_full(branches.into()).0 as u32 + Set::LEAVES))
    }

    pub fn word<Name: AsRef<str>>(&mut self, word: &[Name]) -> Result<Set, Limit> {
        word.iter().rev().try_fold(Set::ONCE, |rest, name| {
            let letter = self.letters.intern(name.as_ref()) as u32;
            self.node(vec![(letter, rest)])
        })
    }

    /// A set of `other`, as one of these. `copies` are those of its parts that have been made.
    pub fn copy(
        &mut self,
        other: &WordSets,
        set: Set,
        copies: &mut FxHashMap<Set, Set>,
    ) -> Result<Set, Limit> {
        if set.0 < Set::LEAVES {
            return Ok(set);
        } else if let Some(&known) = copies.get(&set) {
            return Ok(known);
        }
        let mut branches = Vec::new();
        for &(letter, rest) in other.branches(set) {
            let letter = self.letters.intern(other.letters.name(letter as usize)) as u32;
            branches.push((letter, self.copy(other, rest, copies)?));
        }
        branches.sort_by_key(|branch| branch.0);
        let copy = self.node(branches)?;
        copies.insert(set, copy);
        Ok(copy)
    }

    pub fn union(&mut self, a: Set, b: Set) -> Result<Set, Limit> {
        let (a, b) = (a.min(b), a.max(b));
        if a == Set::NONE || a == b && !self.tells_repeats {
            return Ok(b);
        } else if b.0 < Set::LEAVES {
            return Ok(Set::REPEATED);
        } else if let Some(&known) = self.unions.get(&(a, b)) {
            return Ok(known);
        }
        let mut all = [self.branches(a), self.branches(b)].concat();
        all.sort_by_key(|branch| branch.0);
        let mut merged: Vec<Branch> = Vec::with_capacity(all.len());
        for (letter, rest) in all {
            match merged.last_mut() {
                Some(last) if last.0 == letter => last.1 = self.union(last.1, rest)?,
                _ => merged.push((letter, rest)),
            }
        }
        let set = self.node(merged)?;
        self.unions.insert((a, b), set);
        Ok(set)
    }

    /// Unites in pairs, so that a thousand one-word sets do not cost a million steps.
    pub fn union_all(&mut self, mut sets: Vec<Set>) -> Result<Set, Limit> {
        sets.retain(|&set| set != Set::NONE);
        while sets.len() > 1 {
            let united =
                sets.chunks(2).map(|pair| self.union(pair[0], *pair.get(1).unwrap_or(&Set::NONE)));
            sets = united.collect::<Result<_, _>>()?;
        }
        Ok(sets.pop().unwrap_or(Set::NONE))
    }

    pub fn concatenation(&mut self, a: Set, b: Set) -> Result<Set, Limit> {
        match (a, b) {
            (Set::NONE, _) | (_, Set::NONE) => return Ok(Set::NONE),
            (Set::ONCE, other) | (other, Set::ONCE) => return Ok(other),
            (Set::REPEATED, _) => return self.union(b, b),
            _ => {}
        }
        if let Some(&known) = self.products.get(&(a, b)) {
            return Ok(known);
        }
        let mut branches = self.branches(a).to_vec();
        for branch in &mut branches {
            branch.1 = self.concatenation(branch.1, b)?;
        }
        let set = self.node(branches)?;
        self.products.insert((a, b), set);
        Ok(set)
    }

    pub fn size(&mut self, set: Set) -> BigUint {
        if set.0 < Set::LEAVES {
            return BigUint::from(u8::from(set != Set::NONE));
        } else if let Some(known) = self.sizes.get(&set) {
            return known.clone();
        }
        let branches = self.branches(set).to_vec();
        let size: BigUint = branches.into_iter().map(|(_, rest)| self.size(rest)).sum();
        self.sizes.insert(set, size.clone());
        size
    }

    /// The number of words in both. `known` holds it for the pairs that were met before.
    pub fn common_size(
        &self,
        a: Set,
        b: Set,
        known: &mut FxHashMap<(Set, Set), BigUint>,
    ) -> BigUint {
        if a.0 < Set::LEAVES || b.0 < Set::LEAVES {
            return BigUint::from(u8::from(a != Set::NONE && b != Set::NONE));
        } else if let Some(size) = known.get(&(a, b)) {
            return size.clone();
        }
        let others = self.branches(b);
        let mut size = BigUint::ZERO;
        for &(letter, rest) in self.branches(a) {
            if let Ok(at) = others.binary_search_by_key(&letter, |branch| branch.0) {
                size += self.common_size(rest, others[at].1, known);
            }
        }
        known.insert((a, b), size.clone());
        size
    }

    /// Walks the words of `set` in alphabetical order, beside the same prefixes in `other`, and
    /// collects up to `most` of those whose two ends are `wanted`. A pair of nodes that gave
    /// nothing is not entered again.
    fn search(
        &self,
        set: Set,
        other: Set,
        most: usize,
        wanted: impl Fn(Set, Set) -> bool,
    ) -> Vec<Vec<String>> {
        enum Task {
            Enter(Option<u32>, Set, Set),
            Leave(Set, Set, usize),
        }
        let mut found: Vec<Vec<String>> = Vec::new();
        let mut barren = FxHashSet::default();
        let mut prefix: Vec<Option<u32>> = Vec::new();
        let mut tasks = vec![Task::Enter(None, set, other)];
        while let Some(task) = tasks.pop().filter(|_| found.len() < most) {
            match task {
                Task::Enter(_, set, other)
                    if set == Set::NONE || barren.contains(&(set, other)) => {}
                Task::Enter(letter, set, other) => {
                    prefix.push(letter);
                    tasks.push(Task::Leave(set, other, found.len()));
                    if set.0 < Set::LEAVES && wanted(set, other) {
                        found.push(
                            prefix
                                .iter()
                                .flatten()
                                .map(|&at| self.letters.name(at as usize).to_owned())
                                .collect(),
                        );
                    }
                    let mut branches = self.branches(set).to_vec();
                    branches.sort_by_key(|&(letter, _)| {
                        std::cmp::Reverse(self.letters.name(letter as usize))
                    });
                    let beside = self.branches(other);
                    tasks.extend(branches.into_iter().map(|(letter, rest)| {
                        let at = beside.binary_search_by_key(&letter, |branch| branch.0);
                        Task::Enter(Some(letter), rest, at.map_or(Set::NONE, |at| beside[at].1))
                    }));
                }
                Task::Leave(set, other, before) => {
                    prefix.pop();
                    if found.len() == before {
                        barren.insert((set, other));
                    }
                }
            }
        }
        found
    }

    pub fn first_words(&self, set: Set, most: usize) -> Vec<Vec<String>> {
        self.search(set, Set::NONE, most, |_, _| true)
    }

    pub fn first_repeated(&self, set: Set) -> Option<Vec<String>> {
        self.search(set, Set::NONE, 1, |end, _| end == Set::REPEATED).pop()
    }

    pub fn first_common(&self, set: Set, other: Set, most: usize) -> Vec<Vec<String>> {
        self.search(set, other, most, |_, end| end != Set::NONE)
    }

    /// The first words of `set` that `other` lacks.
    pub fn first_outside(&self, set: Set, other: Set, most: usize) -> Vec<Vec<String>> {
        if set == other {
            Vec::new()
        } else {
            self.search(set, other, most, |_, end| end == Set::NONE)
        }
    }
}
