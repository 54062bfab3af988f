//! Looks for one rule to add, drop or change, after which a grammar agrees with a reference.

use super::comparison::differences_up_to;
use super::edits::{self, Edit};
use super::{Difference, Language};
use crate::device::Device;
use crate::grammar::Grammar;
use crate::limit::Limit;
use crate::names::Names;
use crate::say;
use crate::standing::{Bound, Conclusion};
use crate::tree::Parser;
use crate::word::Word;

/// Bounds the work: the edited grammars that are tried for one kind of edit have about this many
/// symbols in all.
const MOST_SYMBOLS_PER_KIND: usize = 200_000;
/// At most this many edited grammars are compared with the reference in full.
const MOST_COMPARED: usize = 20;

/// A grammar that differs from the user's in one rule.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Repair {
    /// The grammar with the change made.
    pub grammar: Grammar,
    /// The change, and how far it was checked.
    pub conclusion: Conclusion,
}

impl Repair {
    /// Looks for a change of one rule after which `written` and `reference` agree on all words up
    /// to length `longest`. Not every change is tried, so `None` does not mean that there is none.
    pub fn find(
        written: &Grammar,
        reference: &Language,
        longest: usize,
    ) -> Result<Option<Repair>, Limit> {
        // A new rule may need a terminal that only the reference has.
        let mut written = written.clone();
        for name in reference.alphabet().iter() {
            written.intern_terminal(name);
        }
        let compare = |grammar: &Grammar| {
            let language = Language::Device(Device::Grammar(grammar.clone()));
            differences_up_to(longest, &language, reference)
        };
        let words = FirstWords::new(&compare(&written)?, written.terminals());
        let mut tests = words.tests();

        let mut compared = 0;
        for edit in edits_to_try(&written, &words)? {
            let grammar = edit.applied_to(&written);
            // The few tests are cheap, and rule out nearly every edit.
            let parser = Parser::new(&grammar);
            if !tests.iter().all(|test| parser.accepts(&test.word) == Ok(test.is_in_reference)) {
                continue;
            }
            if compared == MOST_COMPARED {
                break;
            }
            compared += 1;

            let differences = compare(&grammar)?;
            let counterexample = differences
                .iter()
                .find_map(|difference| Test::telling_apart(difference, written.terminals()));
            // A comparison that met a limit has fewer lengths.
            let is_complete = differences.len() > longest;
            if let Some(test) = counterexample {
                // Similar edits follow, and are likely to fail on the same word.
                tests.insert(0, test);
            } else if is_complete {
                let claim = say!("{} Then they agree on all words", edit.sentence(&written));
                let conclusion = Conclusion::checked(claim, Bound::Length(longest));
                return Ok(Some(Repair { grammar, conclusion }));
            }
        }
        Ok(None)
    }
}

/// A word with the verdict that a repaired grammar must give.
struct Test {
    word: Word,
    is_in_reference: bool,
}

impl Test {
    /// A word that is in just one of the two languages, if there is one of this length.
    fn telling_apart(difference: &Difference, alphabet: &Names) -> Option<Test> {
        let word = |names: &[String]| Word::from_names(names, alphabet);
        match &difference.only_in {
            [Some(extra), _] => Some(Test { word: word(extra), is_in_reference: false }),
            [None, Some(missing)] => Some(Test { word: word(missing), is_in_reference: true }),
            [None, None] => None,
        }
    }
}

/// A few words of each length, by how the written grammar and the reference judge them.
#[derive(Default)]
struct FirstWords {
    missing: Vec<Word>,
    extra: Vec<Word>,
    common: Vec<Word>,
}

impl FirstWords {
    fn new(differences: &[Difference], alphabet: &Names) -> FirstWords {
        let word = |names: &Vec<String>| Word::from_names(names, alphabet);
        let mut words = FirstWords::default();
        for difference in differences {
            let [extra, missing] = &difference.few_only_in;
            words.missing.extend(missing.iter().map(word));
            words.extra.extend(extra.iter().map(word));
            words.common.extend(difference.common.iter().map(word));
        }
        words
    }

    /// The words that the grammar gets wrong come first, as they rule out the most edits.
    fn tests(&self) -> Vec<Test> {
        let to_accept = |word: &Word| Test { word: word.clone(), is_in_reference: true };
        let to_reject = |word: &Word| Test { word: word.clone(), is_in_reference: false };
        let mut tests: Vec<Test> = self.missing.iter().map(to_accept).collect();
        tests.extend(self.extra.iter().map(to_reject));
        tests.extend(self.common.iter().map(to_accept));
        tests
    }
}

/// The edits that could help, the simplest first. Each kind gets the same share of the work.
fn edits_to_try(
    grammar: &Grammar,
    words: &FirstWords,
) -> Result<impl Iterator<Item = Edit>, Limit> {
    let share = MOST_SYMBOLS_PER_KIND / grammar.size().max(1);
    // Dropping a rule never adds a word, and adding a rule never removes one.
    let share_of_drops = if words.missing.is_empty() { share } else { 0 };
    let share_of_additions = if words.extra.is_empty() { share } else { 0 };
    let shaped = match words.missing.first() {
        Some(word) => edits::additions_shaped_like(grammar, word)?,
        None => Vec::new(),
    };

    let drops = edits::drops(grammar).take(share_of_drops);
    let short_additions = edits::additions(grammar).take(share_of_additions);
    let replacements = edits::replacements(grammar).take(share);
    let shaped_additions = shaped.into_iter().take(share_of_additions);
    Ok(drops.chain(short_additions).chain(replacements).chain(shaped_additions))
}
