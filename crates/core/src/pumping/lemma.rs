//! The search for a tree of a word that can be pumped, and the reason if there is none.

use super::{Division, Repeat};
use crate::grammar::{CnfGrammar, Grammar, Size};
use crate::language::Listing;
use crate::limit::Limit;
use crate::normal_form::{Normalised, Style};
use crate::say;
use crate::standing::Conclusion;
use crate::tree::{Forest, Parser, Tree};
use crate::word::Word;

/// A word below the lemma's constant may have a repeat in only some of its trees, so this many are
/// looked at.
const MOST_TREES: u8 = 100;

/// Why a word gives no division.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum NoRepeat {
    /// It has no tree.
    NotInLanguage,
    /// No word of the language can be pumped.
    FiniteLanguage,
    /// The language is infinite, so a longer word will do.
    WordTooShort,
}

impl NoRepeat {
    /// A few words, for a line of output.
    pub fn reason(self) -> &'static str {
        match self {
            NoRepeat::NotInLanguage => "the word is not in the language",
            NoRepeat::FiniteLanguage => "the language is finite, so no word can be pumped",
            NoRepeat::WordTooShort => "no path of its tree repeats a variable: try a longer word",
        }
    }

    /// The same in full.
    pub fn conclusion(self, word: &Word) -> Conclusion {
        match self {
            NoRepeat::NotInLanguage => Conclusion::proved(say!(
                "{} is not in the language, so it has no tree to pump",
                word.show()
            )),
            NoRepeat::FiniteLanguage => Conclusion::proved(
                "This language is finite, so no word can be pumped",
            )
            .remarking("The lemma still holds: its constant is larger than the longest word."),
            NoRepeat::WordTooShort => Conclusion::proved(say!(
                "No path in this tree of {} repeats a variable",
                word.show()
            ))
            .remarking("The lemma promises a repeat only for long words."),
        }
    }
}

/// A word, one of its trees, and the repeats in that tree.
#[derive(Clone, Debug)]
pub struct Lemma {
    parser: Parser,
    pub(super) is_in_normal_form: bool,
    word: Word,
    tree: Option<Tree>,
    repeats: Vec<Repeat>,
}

impl Lemma {
    /// No more repeats of one tree are listed.
    pub const MOST_REPEATS: usize = 200;

    /// In a grammar as the proof wants it, for which the constant can be named.
    pub fn in_normal_form(grammar: &CnfGrammar, word: Word) -> Result<Lemma, Limit> {
        Lemma::search(Parser::new(grammar), true, word)
    }

    /// In any grammar.
    pub fn as_given(grammar: &Grammar, word: Word) -> Result<Lemma, Limit> {
        Lemma::search(Parser::new(grammar), false, word)
    }

    fn search(parser: Parser, is_in_normal_form: bool, word: Word) -> Result<Lemma, Limit> {
        let forest = Forest::new(&parser, &word)?;
        // A limit on the first tree is reported. Otherwise the word would pass for one without a
        // tree.
        let first = forest.tree(&0u8.into())?;
        let later = (1..MOST_TREES).map_while(|number| forest.tree(&number.into()).ok().flatten());
        let with_repeat =
            first.iter().cloned().chain(later).find(|tree| !Repeat::all(tree, 1).is_empty());
        let repeats = with_repeat
            .as_ref()
            .map(|tree| Repeat::all(tree, Lemma::MOST_REPEATS))
            .unwrap_or_default();
        Ok(Lemma { parser, is_in_normal_form, word, tree: with_repeat.or(first), repeats })
    }

    /// The parser of the tree's grammar.
    pub fn parser(&self) -> &Parser {
        &self.parser
    }

    /// The tree's grammar.
    pub fn grammar(&self) -> &Grammar {
        self.parser.grammar()
    }

    /// The word that is to be pumped.
    pub fn word(&self) -> &Word {
        &self.word
    }

    /// A tree with a repeat if one was found, and else the word's first; `None` if it has none.
    pub fn tree(&self) -> Option<&Tree> {
        self.tree.as_ref()
    }

    /// The tree's first repeats, beginning with the one that the proof takes.
    pub fn repeats(&self) -> &[Repeat] {
        &self.repeats
    }

    /// The division that the proof takes, or why there is none.
    pub fn division(&self) -> Result<Division, NoRepeat> {
        if let Some(repeat) = self.repeats.first() {
            Ok(repeat.division)
        } else if self.tree.is_none() {
            Err(NoRepeat::NotInLanguage)
        } else if Size::of(self.grammar()) == Size::Infinite {
            Err(NoRepeat::WordTooShort)
        } else {
            Err(NoRepeat::FiniteLanguage)
        }
    }

    /// A short word of the language whose tree has a repeat, if one turns up soon.
    pub fn word_with_repeat(&self) -> Option<Word> {
        const SHORTEST: usize = 4;
        const LONGEST: usize = 100;
        const MOST_TRIED: usize = 40;
        let mut listing = Listing::new(self.grammar());
        let levels = (0..=LONGEST).map_while(|_| listing.next_level(2).ok());
        for names in levels
            .filter(|level| level.length >= SHORTEST)
            .flat_map(|level| level.words)
            .take(MOST_TRIED)
        {
            let word = Word::from_names(names, self.grammar().terminals());
            let lemma = Lemma::search(self.parser.clone(), self.is_in_normal_form, word).ok()?;
            if !lemma.repeats.is_empty() {
                return Some(lemma.word);
            }
        }
        None
    }
}

/// Divides a word as the lemma does: by a tree of the normal form, or failing that by one of the
/// grammar as given.
pub fn divide(grammar: &Grammar, word: &Word) -> Result<Result<Division, NoRepeat>, Limit> {
    let normalised = Normalised::new(grammar, Style::default())?;
    match Lemma::in_normal_form(normalised.grammar(), word.clone())?.division() {
        Err(NoRepeat::WordTooShort) => Ok(Lemma::as_given(grammar, word.clone())?.division()),
        outcome => Ok(outcome),
    }
}
