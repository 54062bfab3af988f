//! The search for one word that can take both ways of a conflict, and so has two trees.
//!
//! A *way* is a word and its tree, for which one of the conflict's two actions is the right one.

use super::decisions::{Decision, decisions, parting};
use super::explainer::{Explainer, Ways};
use crate::tree::{AmbiguitySearch, Forest, Parser};
use crate::word::Word;

/// So many trees of a word are looked at for two that part at the conflict.
const MOST_TREES: u8 = 24;
/// Other ambiguous words are looked for up to this length, in a grammar up to this size.
const LONGEST_SEARCHED_WORD: usize = 9;
const LARGEST_SEARCHED_GRAMMAR: usize = 80;

impl Explainer<'_> {
    /// Two ways that are trees of one word. The words of the `known` ways are tried first, and then
    /// the grammar's shortest ambiguous words.
    pub fn ways_of_one_word(&self, known: &Ways) -> Option<Ways> {
        let grammar = self.table.analysis().grammar();
        let parser = Parser::new(grammar);
        let mut known_words: Vec<&Word> = known.iter().flatten().map(|way| &way.word).collect();
        known_words.sort_by_key(|word| word.len());
        for word in known_words {
            if let Some(ways) = self.parting_trees(&parser, word) {
                return Some(ways);
            }
        }

        if grammar.size() > LARGEST_SEARCHED_GRAMMAR {
            return None;
        }
        let mut search = AmbiguitySearch::new(grammar);
        for _ in 0..=LONGEST_SEARCHED_WORD {
            let ambiguous_word = search.next_length().ok()?;
            if let Some(names) = ambiguous_word {
                let word = Word::from_names(names, grammar.terminals());
                if let Some(ways) = self.parting_trees(&parser, &word) {
                    return Some(ways);
                }
            }
        }
        None
    }

    /// Two trees of the word that the parser builds alike until it comes to the conflict. There the
    /// first takes the first action, and the second the other.
    fn parting_trees(&self, parser: &Parser, word: &Word) -> Option<Ways> {
        let forest = Forest::new(parser, word).ok()?;
        let mut trees = Vec::new();
        for number in 0..MOST_TREES {
            let Ok(Some(tree)) = forest.tree(&number.into()) else { break };
            trees.push(tree);
        }
        let runs: Vec<Vec<Decision>> =
            trees.iter().map(|tree| decisions(self.table, tree)).collect();
        for (first_tree, first_run) in trees.iter().zip(&runs) {
            for (second_tree, second_run) in trees.iter().zip(&runs) {
                let Some((first, second)) = parting(first_run, second_run) else { continue };
                if first.cell == self.cell && [first.action, second.action] == self.actions {
                    let position = Some(first.position);
                    return Some([
                        self.way(first_tree.in_preorder(), first.action, position),
                        self.way(second_tree.in_preorder(), second.action, position),
                    ]);
                }
            }
        }
        None
    }
}
