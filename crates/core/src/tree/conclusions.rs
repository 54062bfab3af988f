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
        Conclusion::proved(match self.count() {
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
            Count::Infinite => {
                let (variable, cycle) = self.cycle().unwrap_or((grammar.start(), Vec::new()));
                let rules = cycle
                    .iter()
                    .map(|&rule| grammar.show_rule(&grammar.rules()[rule]).toned(Tone::Accent));
                say!(
                    "{} has infinitely many parse trees: by {}, {} derives just itself, as often \
                     as you like",
                    word.show(),
                    Text::list(rules, "and"),
                    grammar.show(variable)
                )
            }
        })
    }
}

fn no_tree(word: &Word) -> Text {
    let Some(foreign) = word.first_foreign() else {
        return say!("{} has no parse tree: it is not in the language", word.show());
    };
    let tone = |at: usize| if word.terminals()[at].is_none() { Tone::No } else { Tone::Plain };
    say!(
        "{} has no parse tree: {}, at position {}, is not a terminal of this grammar",
        word.show_toned(0..word.len(), tone),
        word.show_part(foreign..foreign + 1).toned(Tone::No),
        foreign + 1
    )
}

impl ByLength for AmbiguitySearch {
    type Finding = Option<Vec<String>>;

    fn look_further(&mut self) -> Result<Option<Vec<String>>, Limit> {
        self.next_length()
    }

    fn is_settled(findings: &[Option<Vec<String>>]) -> bool {
        findings.iter().any(Option::is_some)
    }
}

impl Search<AmbiguitySearch> {
    /// A shortest word with two trees, if the lengths so far have one.
    pub fn ambiguous_word(&self) -> Option<&[String]> {
        self.findings().iter().find_map(Option::as_deref)
    }

    /// Ambiguity is proved by its word. Its absence is only ever checked.
    pub fn conclusion(&self, grammar: &Grammar) -> Conclusion {
        match self.ambiguous_word() {
            Some(names) => {
                let word = Word::from_names(names, grammar.terminals()).show().toned(Tone::Accent);
                Conclusion::proved(say!(
                    "{} has more than one parse tree, so the grammar is ambiguous",
                    word
                ))
                .remarking("No shorter word has.")
            }
            None => {
                self.so_far("There is no ambiguous word", "the grammar is ambiguous").remarking(
                    "That proves nothing about longer words: no algorithm decides ambiguity.",
                )
            }
        }
    }
}
