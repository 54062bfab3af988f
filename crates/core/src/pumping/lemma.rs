//! The search for a tree of a word that can be pumped, and the reason if there is none.
//!
//! A tree can be pumped if it has a *repeat*: a variable that occurs twice on one path.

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

    /// The reason in whole sentences.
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

/// What is known of the grammar in which a word is parsed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum GrammarForm {
    ChomskyNormalForm,
    AsGiven,
}

/// A word, one of its trees, and the repeats in that tree.
#[derive(Clone, Debug)]
pub struct Lemma {
    parser: Parser,
    form: GrammarForm,
    word: Word,
    tree: Option<Tree>,
    repeats: Vec<Repeat>,
}

impl Lemma {
    /// At most this many repeats of one tree are listed.
    pub const MOST_REPEATS: usize = 200;

    /// Parses the word in Chomsky normal form, for which the proof can name the constant.
    pub fn in_normal_form(grammar: &CnfGrammar, word: Word) -> Result<Lemma, Limit> {
        Lemma::search(Parser::new(grammar), GrammarForm::ChomskyNormalForm, word)
    }

    /// Parses the word in any grammar.
    pub fn as_given(grammar: &Grammar, word: Word) -> Result<Lemma, Limit> {
        Lemma::search(Parser::new(grammar), GrammarForm::AsGiven, word)
    }

    fn search(parser: Parser, form: GrammarForm, word: Word) -> Result<Lemma, Limit> {
        let tree = choose_tree(&Forest::new(&parser, &word)?)?;
        let repeats = match &tree {
            Some(tree) => Repeat::all(tree, Lemma::MOST_REPEATS),
            None => Vec::new(),
        };
        Ok(Lemma { parser, form, word, tree, repeats })
    }

    pub(super) fn is_in_normal_form(&self) -> bool {
        self.form == GrammarForm::ChomskyNormalForm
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
    #[doc(hidden)]
    pub fn word_with_repeat(&self) -> Option<Word> {
        const SHORTEST: usize = 4;
        const LONGEST: usize = 100;
        const WORDS_PER_LENGTH: usize = 2;
        const MOST_TRIED: usize = 40;
        let mut listing = Listing::new(self.grammar());
        let mut tried = 0;
        for _ in 0..=LONGEST {
            let level = listing.next_level(WORDS_PER_LENGTH).ok()?;
            if level.length < SHORTEST {
                continue;
            }
            for names in level.words {
                let word = Word::from_names(names, self.grammar().terminals());
                let lemma = Lemma::search(self.parser.clone(), self.form, word).ok()?;
                if !lemma.repeats.is_empty() {
                    return Some(lemma.word);
                }
                tried += 1;
                if tried == MOST_TRIED {
                    return None;
                }
            }
        }
        None
    }
}

/// The first tree that has a repeat, or else the first of all. `None` if the word has no tree.
fn choose_tree(forest: &Forest) -> Result<Option<Tree>, Limit> {
    // If building the first tree passes a limit, that is an error: the word must not seem to have
    // no tree. For a later tree, a limit only ends the search.
    let Some(first) = forest.tree(&0u8.into())? else { return Ok(None) };
    if has_repeat(&first) {
        return Ok(Some(first));
    }
    for number in 1..MOST_TREES {
        let Ok(Some(tree)) = forest.tree(&number.into()) else { break };
        if has_repeat(&tree) {
            return Ok(Some(tree));
        }
    }
    Ok(Some(first))
}

fn has_repeat(tree: &Tree) -> bool {
    !Repeat::all(tree, 1).is_empty()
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
