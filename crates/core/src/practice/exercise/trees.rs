//! Exercises on the trees of a word: deriving it, finding two trees, and dividing it.
//!
//! Each function `for_…` draws one random grammar, and returns `None` unless it finds a word that
//! suits the exercise.

use super::Exercise;
use super::random::{Candidate, has_no_useless_variable, strings, two_bodies_each};
use crate::BigUint;
use crate::pumping::{Division, Repeat};
use crate::tree::{Count, Forest, Order, Parser, Tree};
use crate::word::Word;
use fastrand::Rng;
use std::collections::BTreeSet;
use std::ops::RangeInclusive;

/// So many words are tried on each grammar.
const WORDS_PER_GRAMMAR: usize = 12;
/// How many steps the derivation of a tree may have.
const STEPS: RangeInclusive<usize> = 4..=9;

/// The word that an exercise needs.
struct WantedWord {
    lengths: RangeInclusive<u32>,
    tree_count: u8,
    /// Each of its trees must pass this test.
    is_good_tree: fn(&Tree) -> bool,
}

pub fn for_derivation(rng: &mut Rng) -> Option<Exercise> {
    grammar_with(rng, WantedWord { lengths: 5..=6, tree_count: 1, is_good_tree: uses_most_rules })
}

pub fn for_two_trees(rng: &mut Rng) -> Option<Exercise> {
    grammar_with(rng, WantedWord { lengths: 3..=5, tree_count: 2, is_good_tree: |_| true })
}

pub fn for_division(rng: &mut Rng) -> Option<Exercise> {
    grammar_with(
        rng,
        WantedWord { lengths: 6..=8, tree_count: 1, is_good_tree: pumps_in_two_places },
    )
}

/// Whether the tree uses at least five of the grammar's six rules.
fn uses_most_rules(tree: &Tree) -> bool {
    let rules: BTreeSet<usize> = tree.nodes().iter().filter_map(|node| node.rule).collect();
    rules.len() >= 5
}

/// Whether a variable repeats on some path, and no repeat has an empty `v` or `x`.
fn pumps_in_two_places(tree: &Tree) -> bool {
    let no_limit = usize::MAX;
    let repeats = Repeat::all(tree, no_limit);
    let has_both_parts = |repeat: &Repeat| {
        let Division([v_start, v_end, x_start, x_end]) = repeat.division;
        v_start < v_end && x_start < x_end
    };
    !repeats.is_empty() && repeats.iter().all(has_both_parts)
}

/// A grammar without useless variables, and the first of a few random words that is as wanted.
fn grammar_with(rng: &mut Rng, wanted: WantedWord) -> Option<Exercise> {
    let Candidate { grammar, text } = two_bodies_each(rng, &["S", "A", "B"], 0..=2)?;
    if !has_no_useless_variable(&grammar) {
        return None;
    }
    let parser = Parser::new(&grammar);
    let words = strings(rng, WORDS_PER_GRAMMAR, &["a", "b"], wanted.lengths.clone());
    let word = words.into_iter().find(|word| wanted.is_met_by(word, &parser))?;
    Some(Exercise { text, word })
}

impl WantedWord {
    /// Whether the word has both letters and just the wanted trees, each small enough for paper.
    fn is_met_by(&self, text: &str, parser: &Parser) -> bool {
        if !text.contains('a') || !text.contains('b') {
            return false;
        }
        let Ok(word) = Word::read(text, parser.grammar().terminals()) else { return false };
        let Ok(forest) = Forest::new(parser, &word) else { return false };
        if forest.count() != Count::Finite(self.tree_count.into()) {
            return false;
        }
        (0..self.tree_count).all(|number| {
            let Ok(Some(tree)) = forest.tree(&BigUint::from(number)) else { return false };
            let steps = tree.derivation(Order::Leftmost).len();
            STEPS.contains(&steps) && (self.is_good_tree)(&tree)
        })
    }
}
