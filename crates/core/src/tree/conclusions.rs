//! What the number of a word's trees, and the search for an ambiguous word, say about a grammar.

use super::{AmbiguitySearch, Count, Forest};
use crate::grammar::Grammar;
use crate::limit::{Limit, grouped};
use crate::say;
use crate::search::{ByLength, Search};
use crate::standing::Conclusion;
use crate::text::{Text, Tone};
use crate::word::Word;
use num_bigint::BigUint;

impl Forest {
    /// How many trees there are, and what follows from that. It takes the grammar and word that it
    /// was made from.
    pub fn conclusion(&self, grammar: &Grammar, word: &Word) -> Conclusion {
        let claim = match self.count() {
            Count::Finite(count) if count == BigUint::ZERO => no_tree(word),
            Count::Finite(count) if count == BigUint::from(1u8) => {
                say!("{} has exactly one parse tree", word.show())
            }
            Count::Finite(count) => {
                say!(
                    "{} has {} parse trees, so the grammar is ambiguous",
                    word.show(),
                    grouped(count)
                )
            }
            Count::Infinite => self.infinitely_many(grammar, word),
        };
        Conclusion::proved(claim)
    }

    fn infinitely_many(&self, grammar: &Grammar, word: &Word) -> Text {
        let (variable, cycle) = self.cycle().unwrap_or((grammar.start(), Vec::new()));
        let show_rule =
            |&number: &usize| grammar.show_rule(&grammar.rules()[number]).toned(Tone::Accent);
        say!(
            "{} has infinitely many parse trees: by {}, {} derives just itself, as often as you \
             like",
            word.show(),
            Text::list(cycle.iter().map(show_rule), "and"),
            grammar.show(variable)
        )
    }
}

/// Says that the word has no tree, and names its first symbol that is no terminal, if it has one.
fn no_tree(word: &Word) -> Text {
    let Some(foreign) = word.first_foreign() else {
        return say!("{} has no parse tree: it is not in the language", word.show());
    };
    let tone_at = |position: usize| match word.terminals()[position] {
        Some(_) => Tone::Plain,
        None => Tone::No,
    };
    say!(
        "{} has no parse tree: {}, at position {}, is not a terminal of this grammar",
        word.show_toned(0..word.len(), tone_at),
        word.show_part(foreign..foreign + 1).toned(Tone::No),
        foreign + 1
    )
}

impl ByLength for AmbiguitySearch {
    type Finding = Option<Vec<String>>;

    fn look_further(&mut self) -> Result<Option<Vec<String>>, Limit> {
        self.next_length()
    }

    /// One ambiguous word ends the search.
    fn is_settled(findings: &[Option<Vec<String>>]) -> bool {
        findings.iter().any(Option::is_some)
    }
}

impl Search<AmbiguitySearch> {
    /// A shortest word with two trees, if the lengths so far have one.
    pub fn ambiguous_word(&self) -> Option<&[String]> {
        self.findings().iter().find_map(Option::as_deref)
    }

    /// A word with two trees proves ambiguity. Without one, the conclusion holds only for the
    /// lengths searched.
    pub fn conclusion(&self, grammar: &Grammar) -> Conclusion {
        let Some(names) = self.ambiguous_word() else {
            let so_far = self.so_far("There is no ambiguous word", "the grammar is ambiguous");
            return so_far.remarking(
                "That proves nothing about longer words: no algorithm decides ambiguity.",
            );
        };
        let word = Word::from_names(names, grammar.terminals()).show().toned(Tone::Accent);
        let claim = say!("{} has more than one parse tree, so the grammar is ambiguous", word);
        Conclusion::proved(claim).remarking("No shorter word has.")
    }
}
