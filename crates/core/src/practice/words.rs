//! The words that an answer loses or gains.

use crate::BigUint;
use crate::grammar::{Alignment, Grammar, Rule, ShortestWords};
use crate::language::Comparison;
use crate::say;
use crate::text::Text;
use crate::tree::{Forest, Parser};
use crate::word::Word;

/// All words are compared up to the one length, and up to the other for as long as they are few.
const DENSE_LENGTH: usize = 10;
const SPARSE_LENGTH: usize = 30;
const MANY_WORDS: u32 = 256;
/// So many rules of each side get a word of their own.
const MOST_PROBES: usize = 40;

#[derive(Default)]
pub(super) struct WordCheck {
    pub lost: Option<Word>,
    pub gained: Option<Word>,
    /// `None` if not even ε could be compared.
    length: Option<usize>,
    differs_in_empty_word: bool,
}

impl WordCheck {
    /// Length by length, and then on a word for each rule in which the two differ, however long
    /// that is.
    pub fn new(alignment: &Alignment, ignores_empty_word: bool) -> WordCheck {
        let Alignment { expected, written, missing, extra } = alignment;
        let mut check = WordCheck::default();
        let mut comparison = Comparison::of_grammars(expected, written);
        while let Ok(level) = comparison.next_length() {
            check.length = Some(level.length);
            if level.length == 0 && ignores_empty_word {
                check.differs_in_empty_word = !level.agrees();
                continue;
            }
            let [lost, gained] =
                level.only_in.map(|names| Some(Word::from_names(names?, written.terminals())));
            (check.lost, check.gained) = (check.lost.or(lost), check.gained.or(gained));
            let is_dense = level.counts.iter().any(|count| *count >= BigUint::from(MANY_WORDS));
            if level.length
                >= if is_dense || !check.agrees() { DENSE_LENGTH } else { SPARSE_LENGTH }
            {
                break;
            }
        }
        check.lost = check.lost.or_else(|| probe(expected, missing, written));
        check.gained = check.gained.or_else(|| probe(written, extra, expected));
        check
    }

    pub fn agrees(&self) -> bool {
        self.lost.is_none() && self.gained.is_none()
    }

    /// How far they were seen to agree.
    pub fn agreement(&self) -> Text {
        let which = if self.differs_in_empty_word { " other than ε" } else { "" };
        match self.length {
            Some(length) => say!("The words{} are the same up to length {}.", which, length),
            None => say!("It is too large for its words to be compared."),
        }
    }
}

/// A word through one of these rules of `grammar` that `other` does not derive.
fn probe(grammar: &Grammar, rules: &[Rule], other: &Grammar) -> Option<Word> {
    let (shortest, parser) = (ShortestWords::new(grammar), Parser::new(other));
    let forms =
        rules.iter().filter_map(|rule| shortest.through(rule)).filter(|form| !form.is_empty());
    let mut words = forms.take(MOST_PROBES).map(|form| {
        Word::from_names(form.iter().map(|&symbol| grammar.name(symbol)), other.terminals())
    });
    words.find(|word| parser.accepts(word) == Ok(false))
}

/// The rules in a tree of the word, from the top.
pub(super) fn rules_used(grammar: &Grammar, word: &Word) -> Vec<Rule> {
    let tree =
        Forest::new(&Parser::new(grammar), word).and_then(|forest| forest.tree(&BigUint::ZERO));
    let Ok(Some(tree)) = tree else { return Vec::new() };
    let mut rules = Vec::new();
    for rule in tree.preorder().into_iter().filter_map(|node| tree.nodes()[node].rule) {
        if !rules.contains(&grammar.rules[rule]) {
            rules.push(grammar.rules[rule].clone());
        }
    }
    rules
}
