//! A language's first words, and whether they are all that were found.

use super::{Level, Listing};
use crate::limit::Limit;
use crate::standing::{Bound, Conclusion};
use num_bigint::BigUint;

/// No longer words are sought.
const LONGEST: usize = 40;
/// Every sample covers this length, unless the words are very many before it.
const USUAL_LENGTH: usize = 8;
/// A sparse language is followed until this many lengths have words.
const ENOUGH_LENGTHS: usize = 6;
/// So many words of one length end the sample.
const MANY_WORDS: u32 = 2_000;

/// The beginning of a language, by length.
#[derive(Clone, Debug)]
#[doc(hidden)]
pub struct Sample {
    levels: Vec<Level>,
    /// A word is known that is longer than all the levels.
    has_longer: bool,
    /// How many lengths were looked at. That can be more than there are levels.
    searched: usize,
    limit: Option<Limit>,
}

impl Sample {
    /// It lists up to this many words of each length, and so knows this many first words of the
    /// language.
    pub const WORDS: usize = 8;

    /// Goes on until several lengths have words, or the words get long or very many.
    pub fn new(mut listing: Listing) -> Sample {
        let mut sample = Sample { levels: Vec::new(), has_longer: false, searched: 0, limit: None };
        while sample.searched <= LONGEST && !sample.has_longer {
            let level = match listing.next_level(Sample::WORDS) {
                Ok(level) => level,
                Err(limit) => return Sample { limit: Some(limit), ..sample },
            };
            sample.searched += 1;
            if level.length > USUAL_LENGTH && sample.inhabited().count() >= ENOUGH_LENGTHS {
                // The sample is full. It only remains to see whether the language goes on.
                sample.has_longer = !level.words.is_empty();
                continue;
            }
            let is_dense = level.count > BigUint::from(MANY_WORDS);
            sample.levels.push(level);
            if is_dense {
                break;
            }
        }
        sample
    }

    /// The levels, one for each length, that have at least one word.
    pub fn inhabited(&self) -> impl Iterator<Item = &Level> {
        self.levels.iter().filter(|level| !level.words.is_empty())
    }

    /// The limit that ended it, if one did.
    pub fn limit(&self) -> Option<&Limit> {
        self.limit.as_ref()
    }

    /// The first words, shortest first and none skipped, each as the names of its symbols.
    pub fn first_words(&self) -> Vec<&[String]> {
        let words = self.levels.iter().flat_map(|level| &level.words);
        words.map(Vec::as_slice).take(Sample::WORDS).collect()
    }

    /// A good example word: long enough to show something, and short enough to draw. Words that
    /// `is_wanted` accepts are preferred. If all words are long, it is the first.
    pub(crate) fn telling_word(&self, is_wanted: impl Fn(&[String]) -> bool) -> Option<&[String]> {
        const BEST_LENGTH: usize = 4;
        const LONGEST_DRAWN: usize = 12;
        let short_levels = self.levels.iter().take_while(|level| level.length <= LONGEST_DRAWN);
        let is_of_one_letter = |word: &[String]| word.iter().all(|name| *name == word[0]);
        // Tuples compare from the left, so being unwanted weighs most.
        let drawbacks = |word: &&Vec<String>| {
            (!is_wanted(word), is_of_one_letter(word), word.len().abs_diff(BEST_LENGTH))
        };
        match short_levels.flat_map(|level| &level.words).min_by_key(drawbacks) {
            Some(best) => Some(best),
            None => self.first_words().first().copied(),
        }
    }

    /// The conclusion that the language has no words but [`Sample::first_words`], up to the length
    /// that was searched. `None` if it is known to have more.
    pub fn end(&self) -> Option<Conclusion> {
        let count: BigUint = self.levels.iter().map(|level| &level.count).sum();
        if self.has_longer || count > BigUint::from(Sample::WORDS) {
            return None;
        }
        let claim = if count == BigUint::ZERO { "None" } else { "No more" };
        Some(self.up_to(self.searched, claim))
    }

    /// For a list of the first `shown` lengths that have words: the conclusion that the lengths it
    /// skips have none. That holds up to the next length with words, or the end of the sample.
    pub fn other_lengths(&self, shown: usize) -> Conclusion {
        let first_unshown =
            self.inhabited().nth(shown).map_or(self.levels.len(), |level| level.length);
        let claim = if self.inhabited().next().is_none() {
            "No word"
        } else {
            "Other lengths have no words"
        };
        self.up_to(first_unshown, claim)
    }

    /// `claim`, as checked for the lengths below `end`. If there are none, nothing is known.
    fn up_to(&self, end: usize, claim: &str) -> Conclusion {
        match end.checked_sub(1) {
            Some(length) => Conclusion::checked(claim, Bound::Length(length)),
            None => Conclusion::unknown("there is a word"),
        }
    }
}
