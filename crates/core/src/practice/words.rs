//! The words that an answer loses or gains.

use crate::BigUint;
use crate::grammar::{Alignment, Grammar, Rule, ShortestWords};
use crate::language::Comparison;
use crate::say;
use crate::text::{Text, Tone};
use crate::tree::{Forest, Parser};
use crate::word::Word;

/// All words are compared up to this length.
const DENSE_LENGTH: usize = 10;
/// The comparison goes on to this length while it has found no difference and the words are few.
const SPARSE_LENGTH: usize = 30;
/// So many words of one length are no longer few.
const MANY_WORDS: u32 = 256;
/// Of the rules that only one of the grammars has, so many are each tried on a word that uses them.
const MOST_PROBES: usize = 40;

/// The words on which two grammars must agree.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Compared {
    AllWords,
    NonEmptyWords,
}

/// What a comparison of the student's words with the expected ones has found.
#[derive(Default)]
pub(super) struct WordCheck {
    /// A word that only the expected grammar derives.
    pub lost: Option<Word>,
    /// A word that only the student's derives.
    pub gained: Option<Word>,
    /// How far all words were compared; `None` if not even ε could be.
    length: Option<usize>,
    /// Whether they differ in ε where that does not count.
    differs_in_empty_word: bool,
}

impl WordCheck {
    /// Compares the short words, length by length. Then, for each rule that only one grammar has,
    /// it tries a word that uses the rule, however long that word is.
    pub fn new(alignment: &Alignment, compared: Compared) -> WordCheck {
        let Alignment { expected, written, missing, extra } = alignment;
        let mut check = WordCheck::of_short_words(expected, written, compared);
        if check.lost.is_none() {
            check.lost = probe(expected, missing, written);
        }
        if check.gained.is_none() {
            check.gained = probe(written, extra, expected);
        }
        check
    }

    /// Looks for a first lost and a first gained word, length by length.
    fn of_short_words(expected: &Grammar, written: &Grammar, compared: Compared) -> WordCheck {
        let word_of = |names: Vec<String>| Word::from_names(names, written.terminals());
        let mut check = WordCheck::default();
        let mut comparison = Comparison::of_grammars(expected, written);
        while let Ok(difference) = comparison.next_length() {
            check.length = Some(difference.length);
            if difference.length == 0 && compared == Compared::NonEmptyWords {
                check.differs_in_empty_word = !difference.agrees();
                continue;
            }
            let [only_expected, only_written] = difference.only_in;
            check.lost = check.lost.or(only_expected.map(word_of));
            check.gained = check.gained.or(only_written.map(word_of));

            let is_dense =
                difference.counts.iter().any(|count| *count >= BigUint::from(MANY_WORDS));
            let longest = if is_dense || !check.agrees() { DENSE_LENGTH } else { SPARSE_LENGTH };
            if difference.length >= longest {
                break;
            }
        }
        check
    }

    fn agrees(&self) -> bool {
        self.lost.is_none() && self.gained.is_none()
    }

    /// A sentence on how far the two grammars were seen to agree.
    pub fn agreement(&self) -> Text {
        let which = if self.differs_in_empty_word { " other than ε" } else { "" };
        match self.length {
            Some(length) => say!("The words{} are the same up to length {}.", which, length),
            None => say!("It is too large for its words to be compared."),
        }
    }
}

/// Tries for each of these rules of `grammar` a shortest word whose derivation uses it. Returns the
/// first that `rival` does not derive.
fn probe(grammar: &Grammar, rules: &[Rule], rival: &Grammar) -> Option<Word> {
    let shortest = ShortestWords::new(grammar);
    let parser = Parser::new(rival);
    let probes = rules.iter().filter_map(|rule| shortest.through(rule));
    for symbols in probes.filter(|symbols| !symbols.is_empty()).take(MOST_PROBES) {
        let names = symbols.iter().map(|&symbol| grammar.name(symbol));
        let word = Word::from_names(names, rival.terminals());
        if parser.accepts(&word) == Ok(false) {
            return Some(word);
        }
    }
    None
}

/// The distinct rules in a tree of the word, from the top. Empty if no tree is found.
pub(super) fn rules_used(grammar: &Grammar, word: &Word) -> Vec<Rule> {
    let parser = Parser::new(grammar);
    let Ok(forest) = Forest::new(&parser, word) else { return Vec::new() };
    let Ok(Some(tree)) = forest.tree(&BigUint::ZERO) else { return Vec::new() };
    let mut rules = Vec::new();
    for number in tree.preorder().into_iter().filter_map(|node| tree.nodes()[node].rule) {
        let rule = &grammar.rules[number];
        if !rules.contains(rule) {
            rules.push(rule.clone());
        }
    }
    rules
}

/// Says that the student's grammar derives a wrong word by these rules, where no one of them can be
/// blamed.
pub(super) fn gained_by(written: &Grammar, word: &Word, rules: &[Rule]) -> Text {
    let rules = Text::list(rules.iter().map(|rule| written.show_rule(rule)), "and");
    say!("The word {} is gained, by way of {}.", word.show().toned(Tone::No), rules)
}
