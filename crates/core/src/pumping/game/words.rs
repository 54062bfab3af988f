//! Words of the language that the computer may play as `z`.

use super::Game;
use crate::grammar::Terminal;
use crate::language::{Language, Listing};
use crate::limit::Limit;
use crate::word::Word;

/// Up to this `n`, the computer tries many words as `z`, and above it a few.
const SMALL_N: usize = 10;
/// Words are listed up to this length for a small `n`, and this far beyond a larger one.
pub(super) const LISTED_LENGTHS: usize = 64;

/// What comes of looking for a word of at least `n` symbols.
pub(super) enum LongWord {
    Found(Word),
    NotFound {
        /// The first length that was not looked at.
        unseen_length: usize,
    },
}

/// Every way to extend one of the words by a block of `n`, `n + 1` or 1 equal letters. The letter
/// differs from the word's last.
fn with_another_block(
    words: &[Vec<Terminal>],
    letters: &[Terminal],
    n: usize,
) -> Vec<Vec<Terminal>> {
    let mut longer_words = Vec::new();
    for word in words {
        for letter in letters {
            if word.last() == Some(letter) {
                continue;
            }
            for block_length in [n, n + 1, 1] {
                let mut longer = word.clone();
                longer.extend(std::iter::repeat_n(*letter, block_length));
                longer_words.push(longer);
            }
        }
    }
    longer_words
}

impl Game<'_> {
    /// Words of the language with at least `n` symbols, the most promising first.
    pub(super) fn candidates(&self, n: usize) -> Result<Vec<Word>, Limit> {
        let mut candidates = if n <= SMALL_N { self.words_of_blocks(n)? } else { Vec::new() };
        candidates.extend(self.listed_words(n)?);
        if candidates.is_empty()
            && self.can_list_words_up_to(n)
            && let LongWord::Found(word) = self.first_long_word(n)?
        {
            candidates.push(word);
        }
        Ok(candidates)
    }

    /// Words of the language that consist of a few blocks, each of `n`, `n + 1` or 1 equal letters.
    fn words_of_blocks(&self, n: usize) -> Result<Vec<Word>, Limit> {
        const MOST_LETTERS: usize = 4;
        const MOST_WORDS: usize = 150;
        let letter_count = self.language.alphabet().len().min(MOST_LETTERS);
        let letters: Vec<Terminal> = (0..letter_count as u32).map(Terminal).collect();
        // With few letters there are few words, so one more block is affordable.
        let most_blocks = if letter_count <= 2 { 5 } else { 4 };
        let mut found = Vec::new();
        let mut words = vec![Vec::new()];
        for _ in 0..most_blocks {
            words = with_another_block(&words, &letters, n);
            for word in &words {
                if word.len() >= n
                    && found.len() < MOST_WORDS
                    && self.is_in_language(word.clone())?
                {
                    found.push(self.word_of(word));
                }
            }
        }
        Ok(found)
    }

    /// The language's first words of each length from `n` on.
    fn listed_words(&self, n: usize) -> Result<Vec<Word>, Limit> {
        const WORDS_PER_LENGTH: usize = 3;
        const LONGEST_FOR_SMALL_N: usize = 80;
        /// The listing ends at a length with this many words. The exception is a length up to `n`
        /// in a language that is cheap to list that far.
        const CROWDED: u32 = 2_000;
        let is_small = n <= SMALL_N;
        let most_words = if is_small { 40 } else { 4 };
        let longest = if is_small {
            // That leaves room for a word of n² letters, or for six blocks of `n` letters.
            (n * n).max(6 * n).min(LONGEST_FOR_SMALL_N)
        } else {
            n + LISTED_LENGTHS
        };
        let mut listing = Listing::of(self.language)?;
        let mut words = Vec::new();
        for _ in 0..=longest {
            let Ok(level) = listing.next_level(WORDS_PER_LENGTH) else { break };
            let is_affordable = level.length <= n && self.can_list_words_up_to(n);
            if level.count >= CROWDED.into() && !is_affordable {
                break;
            }
            if level.length < n {
                continue;
            }
            for names in level.words {
                words.push(Word::from_names(names, self.language.alphabet()));
                if words.len() == most_words {
                    return Ok(words);
                }
            }
        }
        Ok(words)
    }

    /// Whether it is cheap to list the language up to length `n`. It is for a grammar or machine.
    /// But a set is listed word by word, and for a large `n` it may have too many short ones.
    pub(super) fn can_list_words_up_to(&self, n: usize) -> bool {
        n <= SMALL_N || matches!(self.language, Language::Device(_))
    }

    /// Lists the language until a word of at least `n` symbols comes.
    pub(super) fn first_long_word(&self, n: usize) -> Result<LongWord, Limit> {
        let mut listing = Listing::of(self.language)?;
        let longest = if n <= SMALL_N { LISTED_LENGTHS } else { n + LISTED_LENGTHS };
        for length in 0..=longest {
            let Ok(level) = listing.next_level(1) else {
                return Ok(LongWord::NotFound { unseen_length: length });
            };
            if length >= n
                && let Some(names) = level.words.into_iter().next()
            {
                return Ok(LongWord::Found(Word::from_names(names, self.language.alphabet())));
            }
        }
        Ok(LongWord::NotFound { unseen_length: longest + 1 })
    }
}
