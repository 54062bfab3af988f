//! Sets of words of one length, as a shared acyclic automaton. Equal sets are the same node, so a
//! language with millions of words of a length usually takes a few hundred nodes.
//!
//! The operations recurse once for each symbol of a word; `LISTED_LENGTH` keeps that shallow.

use crate::budget::Budget;
use crate::limit::{Limit, WORD_SET_ENTRIES};
use crate::names::Names;
use indexmap::IndexSet;
use num_bigint::BigUint;
use rustc_hash::{FxBuildHasher, FxHashMap};

/// What it costs to make a node and remember it, apart from its branches.
const STEPS_PER_NODE: usize = 8;

/// A set of words in one [`WordSets`]: one of three leaves, or a node with branches.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Set(u32);

impl Set {
    /// The empty set.
    pub const NONE: Set = Set(0);
    /// The set of the empty word.
    pub const EPSILON: Set = Set(1);
    /// The empty word too, but put in more than once. A word that ends at this leaf was put into
    /// its set more than once, which is how ambiguity is found.
    pub(super) const REPEATED: Set = Set(2);
    const LEAF_COUNT: u32 = 3;

    fn of_node(index: usize) -> Set {
        Set(index as u32 + Set::LEAF_COUNT)
    }

    pub(super) fn is_leaf(self) -> bool {
        self.0 < Set::LEAF_COUNT
    }

    /// Its place among the nodes; `None` for a leaf.
    fn node_index(self) -> Option<usize> {
        self.0.checked_sub(Set::LEAF_COUNT).map(|index| index as usize)
    }
}

/// A letter of one [`WordSets`]. Letters are numbered as they arrive, not alphabetically.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) struct Letter(u32);

/// The words of a set that begin with one letter.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct Branch {
    pub letter: Letter,
    /// What may follow the letter. It is never the empty set.
    pub rest: Set,
}

/// Holds sets, and remembers the results of operations on them.
#[derive(Debug, Default)]
pub(crate) struct WordSets {
    /// Pays for the nodes, and for the work of those who fill the sets.
    pub budget: Budget,
    letters: Names,
    /// The branches of each node, sorted by letter.
    nodes: IndexSet<Box<[Branch]>, FxBuildHasher>,
    unions: FxHashMap<(Set, Set), Set>,
    concatenations: FxHashMap<(Set, Set), Set>,
    sizes: FxHashMap<Set, BigUint>,
    /// How many branches have been made, also for nodes that were known. It measures the work.
    branches_made: usize,
    /// Whether uniting a word with itself marks it as [`Set::REPEATED`].
    tracks_repeats: bool,
}

impl WordSets {
    /// Sets that remember which words were put in more than once.
    pub fn telling_repeats() -> WordSets {
        WordSets { tracks_repeats: true, ..WordSets::default() }
    }

    fn letter_named(&mut self, name: &str) -> Letter {
        Letter(self.letters.intern(name) as u32)
    }

    pub(super) fn name(&self, Letter(number): Letter) -> &str {
        self.letters.name(number as usize)
    }

    pub(super) fn branches(&self, set: Set) -> &[Branch] {
        match set.node_index() {
            Some(index) => &self.nodes[index],
            None => &[],
        }
    }

    /// What follows `letter` in the words of `set` that begin with it.
    pub(super) fn after(&self, set: Set, letter: Letter) -> Set {
        let branches = self.branches(set);
        match branches.binary_search_by_key(&letter, |branch| branch.letter) {
            Ok(place) => branches[place].rest,
            Err(_) => Set::NONE,
        }
    }

    /// The one node with these branches, which must be sorted by letter.
    fn node(&mut self, branches: Vec<Branch>) -> Result<Set, Limit> {
        self.branches_made += branches.len();
        WORD_SET_ENTRIES.check(self.branches_made)?;
        self.budget.spend(STEPS_PER_NODE + branches.len())?;
        let (index, _) = self.nodes.insert_full(branches.into());
        Ok(Set::of_node(index))
    }

    /// The set of just this word.
    pub fn word<Name: AsRef<str>>(&mut self, word: &[Name]) -> Result<Set, Limit> {
        let mut suffix = Set::EPSILON;
        for name in word.iter().rev() {
            let letter = self.letter_named(name.as_ref());
            suffix = self.node(vec![Branch { letter, rest: suffix }])?;
        }
        Ok(suffix)
    }

    /// The words that begin with one of these letters, and go on with a word of its set. The letters
    /// must be distinct.
    pub fn branching(&mut self, continuations: &[(char, Set)]) -> Result<Set, Limit> {
        let mut branches = Vec::with_capacity(continuations.len());
        for &(letter, rest) in continuations {
            if rest != Set::NONE {
                let letter = self.letter_named(letter.encode_utf8(&mut [0; 4]));
                branches.push(Branch { letter, rest });
            }
        }
        if branches.is_empty() {
            return Ok(Set::NONE);
        }
        branches.sort_by_key(|branch| branch.letter);
        self.node(branches)
    }

    /// The set of what follows the first `skipped` letters in `words`. These must be sorted, have
    /// one length, and agree in those letters.
    pub fn of_sorted(&mut self, words: &[Vec<char>], skipped: usize) -> Result<Set, Limit> {
        if words.first().is_some_and(|word| word.len() == skipped) {
            return Ok(Set::EPSILON);
        }
        let mut continuations = Vec::new();
        for alike in words.chunk_by(|word, next| word[skipped] == next[skipped]) {
            continuations.push((alike[0][skipped], self.of_sorted(alike, skipped + 1)?));
        }
        self.branching(&continuations)
    }

    /// Copies a set that is stored in `source` into this store.
    pub fn copy(&mut self, source: &WordSets, set: Set) -> Result<Set, Limit> {
        self.copy_remembering(source, set, &mut FxHashMap::default())
    }

    fn copy_remembering(
        &mut self,
        source: &WordSets,
        set: Set,
        copies: &mut FxHashMap<Set, Set>,
    ) -> Result<Set, Limit> {
        if set.is_leaf() {
            return Ok(set);
        }
        if let Some(&known) = copies.get(&set) {
            return Ok(known);
        }
        let mut branches = Vec::new();
        for branch in source.branches(set) {
            let letter = self.letter_named(source.name(branch.letter));
            let rest = self.copy_remembering(source, branch.rest, copies)?;
            branches.push(Branch { letter, rest });
        }
        // The letters may have other numbers here.
        branches.sort_by_key(|branch| branch.letter);
        let copy = self.node(branches)?;
        copies.insert(set, copy);
        Ok(copy)
    }

    /// The words of either set, which must all have the same length.
    pub fn union(&mut self, first: Set, second: Set) -> Result<Set, Limit> {
        // The order does not matter, so one entry serves for both orders.
        let lower = first.min(second);
        let higher = first.max(second);
        if lower == Set::NONE || (lower == higher && !self.tracks_repeats) {
            return Ok(higher);
        }
        if higher.is_leaf() {
            // Leaves have the lowest numbers, so both sets hold the empty word.
            return Ok(Set::REPEATED);
        }
        if let Some(&known) = self.unions.get(&(lower, higher)) {
            return Ok(known);
        }
        let lower_count = self.branches(lower).len();
        let mut merged = Vec::with_capacity(lower_count.max(self.branches(higher).len()));
        merged.extend_from_slice(self.branches(higher));
        for number in 0..lower_count {
            let branch = self.branches(lower)[number];
            match merged.binary_search_by_key(&branch.letter, |known| known.letter) {
                Ok(place) => merged[place].rest = self.union(merged[place].rest, branch.rest)?,
                Err(place) => merged.insert(place, branch),
            }
        }
        let union = self.node(merged)?;
        self.unions.insert((lower, higher), union);
        Ok(union)
    }

    /// Unites in pairs, so that a thousand one-word sets do not cost a million steps.
    pub fn union_all(&mut self, mut sets: Vec<Set>) -> Result<Set, Limit> {
        sets.retain(|&set| set != Set::NONE);
        while sets.len() > 1 {
            let mut unions = Vec::with_capacity(sets.len().div_ceil(2));
            for pair in sets.chunks(2) {
                match *pair {
                    [first, second] => unions.push(self.union(first, second)?),
                    _ => unions.extend(pair),
                }
            }
            sets = unions;
        }
        Ok(sets.pop().unwrap_or(Set::NONE))
    }

    /// Each word of `prefixes`, followed by each word of `suffixes`.
    pub fn concatenation(&mut self, prefixes: Set, suffixes: Set) -> Result<Set, Limit> {
        match (prefixes, suffixes) {
            (Set::NONE, _) | (_, Set::NONE) => return Ok(Set::NONE),
            (Set::EPSILON, _) => return Ok(suffixes),
            (_, Set::EPSILON) => return Ok(prefixes),
            // After a prefix that is reached twice, each suffix is reached twice.
            (Set::REPEATED, _) => return self.union(suffixes, suffixes),
            _ => {}
        }
        if let Some(&known) = self.concatenations.get(&(prefixes, suffixes)) {
            return Ok(known);
        }
        let mut branches = self.branches(prefixes).to_vec();
        for branch in &mut branches {
            branch.rest = self.concatenation(branch.rest, suffixes)?;
        }
        let concatenation = self.node(branches)?;
        self.concatenations.insert((prefixes, suffixes), concatenation);
        Ok(concatenation)
    }

    /// The number of its words. A repeated word counts once.
    pub fn size(&mut self, set: Set) -> BigUint {
        if set == Set::NONE {
            return BigUint::ZERO;
        }
        if set.is_leaf() {
            return BigUint::from(1_u8);
        }
        if let Some(known) = self.sizes.get(&set) {
            return known.clone();
        }
        let branches = self.branches(set).to_vec();
        let mut size = BigUint::ZERO;
        for branch in branches {
            size += self.size(branch.rest);
        }
        self.sizes.insert(set, size.clone());
        size
    }

    /// The number of words in both sets, whose words must have the same length.
    pub fn common_size(&self, first: Set, second: Set) -> BigUint {
        self.common_size_remembering(first, second, &mut FxHashMap::default())
    }

    fn common_size_remembering(
        &self,
        first: Set,
        second: Set,
        sizes: &mut FxHashMap<(Set, Set), BigUint>,
    ) -> BigUint {
        if first == Set::NONE || second == Set::NONE {
            return BigUint::ZERO;
        }
        if first.is_leaf() || second.is_leaf() {
            return BigUint::from(1_u8);
        }
        if let Some(known) = sizes.get(&(first, second)) {
            return known.clone();
        }
        let mut size = BigUint::ZERO;
        for branch in self.branches(first) {
            let second_rest = self.after(second, branch.letter);
            size += self.common_size_remembering(branch.rest, second_rest, sizes);
        }
        sizes.insert((first, second), size.clone());
        size
    }
}
