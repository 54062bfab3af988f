//! The alphabetically first words of a set, or of those that a second set has or lacks.

use super::automaton::{Letter, Set, WordSets};
use rustc_hash::FxHashSet;
use std::cmp::Reverse;

/// What may follow one prefix in the set that is searched, and in the set that it is compared with.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Pair {
    searched: Set,
    compared: Set,
}

/// A step of the depth-first search.
enum Task {
    /// Go to a pair. Only the first is reached without a letter.
    Enter { letter: Option<Letter>, pair: Pair },
    /// All that lies below a pair has been searched. `found_before` words were known on entering
    /// it.
    Leave { pair: Pair, found_before: usize },
}

impl WordSets {
    /// Walks the words of the searched set in alphabetical order, and collects up to `most` of
    /// those that end at a pair that `is_wanted`.
    fn search(
        &self,
        start: Pair,
        most: usize,
        is_wanted: impl Fn(Pair) -> bool,
    ) -> Vec<Vec<String>> {
        let mut found = Vec::new();
        // What lies below a pair does not depend on the prefix that led to it. So a pair that gave
        // no word need not be entered again.
        let mut fruitless = FxHashSet::default();
        let mut prefix: Vec<Letter> = Vec::new();
        let mut tasks = vec![Task::Enter { letter: None, pair: start }];
        while found.len() < most
            && let Some(task) = tasks.pop()
        {
            match task {
                Task::Enter { letter, pair } => {
                    if pair.searched == Set::NONE || fruitless.contains(&pair) {
                        continue;
                    }
                    prefix.extend(letter);
                    tasks.push(Task::Leave { pair, found_before: found.len() });
                    if pair.searched.is_leaf() && is_wanted(pair) {
                        found.push(self.names(&prefix));
                    }
                    self.push_branches(pair, &mut tasks);
                }
                Task::Leave { pair, found_before } => {
                    prefix.pop();
                    if found.len() == found_before {
                        fruitless.insert(pair);
                    }
                }
            }
        }
        found
    }

    /// The alphabetically first letter goes on top of the stack, so that it is entered first.
    fn push_branches(&self, pair: Pair, tasks: &mut Vec<Task>) {
        let mut branches = self.branches(pair.searched).to_vec();
        branches.sort_by_key(|branch| Reverse(self.name(branch.letter)));
        for branch in branches {
            let compared = self.after(pair.compared, branch.letter);
            let pair = Pair { searched: branch.rest, compared };
            tasks.push(Task::Enter { letter: Some(branch.letter), pair });
        }
    }

    fn names(&self, word: &[Letter]) -> Vec<String> {
        word.iter().map(|&letter| self.name(letter).to_owned()).collect()
    }

    pub fn first_words(&self, set: Set, most: usize) -> Vec<Vec<String>> {
        self.search(Pair { searched: set, compared: Set::NONE }, most, |_| true)
    }

    /// The first word that was put into `set` more than once.
    pub fn first_repeated(&self, set: Set) -> Option<Vec<String>> {
        let start = Pair { searched: set, compared: Set::NONE };
        self.search(start, 1, |end| end.searched == Set::REPEATED).pop()
    }

    /// The first words that are in both sets.
    pub fn first_common(&self, searched: Set, compared: Set, most: usize) -> Vec<Vec<String>> {
        self.search(Pair { searched, compared }, most, |end| end.compared != Set::NONE)
    }

    /// The first word that is in just one of two sets, and whether that is the first set. Equal
    /// sets are one node, so it never takes a wrong branch.
    pub fn first_difference(&self, mut first: Set, mut second: Set) -> Option<(Vec<String>, bool)> {
        let mut word = Vec::new();
        while !(first.is_leaf() && second.is_leaf()) {
            let branches = self.branches(first).iter().chain(self.branches(second));
            let letter = branches
                .map(|branch| branch.letter)
                .filter(|&letter| self.after(first, letter) != self.after(second, letter))
                .min_by_key(|&letter| self.name(letter))?;
            word.push(letter);
            first = self.after(first, letter);
            second = self.after(second, letter);
        }
        if first == second { None } else { Some((self.names(&word), second == Set::NONE)) }
    }

    /// The first words of `searched` that `compared` lacks.
    pub fn first_outside(&self, searched: Set, compared: Set, most: usize) -> Vec<Vec<String>> {
        if searched == compared {
            return Vec::new();
        }
        self.search(Pair { searched, compared }, most, |end| end.compared == Set::NONE)
    }
}
