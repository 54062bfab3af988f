//! A word as a pattern in `n`.

use super::formula::{N, in_terms_of, power, typeset};
use crate::arithmetic::Linear;
use crate::language::{Block, SetNotation, joined};
use crate::limit::WORD_SYMBOLS;
use crate::pumping::Letters;
use crate::say;
use crate::text::Text;

/// The cases of a word with more blocks would be no proof to read.
pub(super) const MOST_BLOCKS: usize = 10;

/// Blocks of equal letters, like `aⁿb²ⁿ⁺¹c`. Each length is a constant plus a multiple of `n`.
#[derive(Clone, Debug, PartialEq)]
pub struct BlockWord {
    /// The lengths have `n` as their only unknown. Neighbouring letters differ, and no length falls
    /// as `n` grows.
    pub(super) blocks: Vec<Block>,
}

/// The pattern without the `z =` that stands before it in a proof.
fn without_name(text: &str) -> &str {
    match text.split_once('=') {
        Some((name, pattern)) if name.trim().chars().count() == 1 => pattern,
        _ => text,
    }
}

/// Whether a length is negative for all large `n`.
fn is_eventually_negative(length: &Linear) -> bool {
    length.factor(N) < 0 || length.value().is_some_and(|constant| constant < 0)
}

impl BlockWord {
    /// Reads a pattern like `a^n b^(2n+1) c`. The unknown may have any name. The error is a
    /// sentence.
    pub fn read(text: &str) -> Result<BlockWord, Text> {
        let reading = SetNotation::read(without_name(text));
        let Some(sets) = reading.value else {
            let first_diagnostic = reading.report.diagnostics.first();
            return Err(first_diagnostic.map(ToString::to_string).unwrap_or_default().into());
        };
        let Some(mut blocks) = sets.linear().ok().and_then(|linear| linear.only_word()) else {
            return Err(Text::from(
                "Write blocks of single letters, with exponents like n, 2n or (n+1) in one \
                 unknown.",
            ));
        };
        blocks.retain(|block| block.length.value() != Some(0));
        let blocks = joined(blocks);
        if blocks.iter().any(|block| is_eventually_negative(&block.length)) {
            return Err("An exponent is negative, or becomes so as its unknown grows.".into());
        }
        if blocks.len() > MOST_BLOCKS {
            return Err(say!(
                "It has {} blocks of equal letters, and a proof takes up to {}.",
                blocks.len(),
                MOST_BLOCKS
            ));
        }
        Ok(BlockWord { blocks })
    }

    /// A plain word, without `n`.
    pub(crate) fn spelling(letters: &[char]) -> BlockWord {
        let single_letters = letters.iter().map(|&letter| Block { letter, length: Linear::of(1) });
        BlockWord { blocks: joined(single_letters) }
    }

    /// As it is typed, with this name for the unknown.
    pub fn print(&self, unknown: &str) -> String {
        let mut powers = Vec::new();
        for Block { letter, length } in &self.blocks {
            let exponent = in_terms_of(unknown, length).replace('−', "-");
            powers.push(if exponent == "1" {
                letter.to_string()
            } else if exponent.len() == 1 {
                format!("{letter}^{exponent}")
            } else {
                format!("{letter}^({exponent})")
            });
        }
        powers.join(" ")
    }

    /// The word, typeset with raised exponents. `letters` says what `n` is called.
    #[doc(hidden)]
    pub fn show(&self, letters: Letters) -> Text {
        let show_block =
            |block: &Block| power(block.letter, &in_terms_of(letters.constant(), &block.length));
        let is_spaced = false;
        Text::string(self.blocks.iter().map(show_block), is_spaced)
    }

    /// The letter of each block.
    pub fn shape(&self) -> Vec<char> {
        self.blocks.iter().map(|block| block.letter).collect()
    }

    /// For each block, how many letters it gains as `n` grows by 1, and how many it has for
    /// `n = 0`.
    pub fn lengths(&self) -> Vec<(i64, i64)> {
        self.blocks.iter().map(|block| (block.length.factor(N), block.length.constant)).collect()
    }

    /// The length of one block, typeset.
    #[doc(hidden)]
    pub fn show_length(&self, block: usize, letters: Letters) -> Text {
        typeset(&in_terms_of(letters.constant(), &self.blocks[block].length))
    }

    /// Whether no two blocks have the same letter. If two do, sentences call the blocks by their
    /// numbers.
    #[doc(hidden)]
    pub fn has_distinct_letters(&self) -> bool {
        self.letters().len() == self.blocks.len()
    }

    /// The word for this `n`. `None` if an exponent is negative, or the word is past the limit.
    pub fn at(&self, n: usize) -> Option<String> {
        let mut word = String::new();
        for block in &self.blocks {
            let exponent = block.length.substitute(&[Linear::of(n as i64)]).value()?;
            let length = usize::try_from(exponent).ok()?;
            WORD_SYMBOLS.check(word.chars().count().saturating_add(length)).ok()?;
            word.extend(std::iter::repeat_n(block.letter, length));
        }
        Some(word)
    }

    /// Its letters, each once, in the order in which they first come.
    pub(super) fn letters(&self) -> Vec<char> {
        let mut letters = Vec::new();
        for letter in self.shape() {
            if !letters.contains(&letter) {
                letters.push(letter);
            }
        }
        letters
    }

    /// The letters that have no growing block, like the `#` in `aⁿ#aⁿ`.
    pub(super) fn separators(&self) -> Vec<char> {
        let mut letters = self.letters();
        for block in &self.blocks {
            if block.length.value().is_none() {
                letters.retain(|&letter| letter != block.letter);
            }
        }
        letters
    }

    /// Where each block begins, and last where the word ends.
    pub(super) fn borders(&self) -> Vec<Linear> {
        let mut borders = vec![Linear::default()];
        for (number, block) in self.blocks.iter().enumerate() {
            borders.push(borders[number].plus(&block.length));
        }
        borders
    }

    /// The length of the whole word.
    pub(super) fn length(&self) -> Linear {
        self.blocks.iter().fold(Linear::default(), |sum, block| sum.plus(&block.length))
    }

    /// How many of its blocks grow with `n`.
    pub(super) fn growing_blocks(&self) -> usize {
        self.blocks.iter().filter(|block| block.length.factor(N) > 0).count()
    }

    /// With `n` replaced by an expression.
    pub(super) fn with_n(&self, n: &Linear) -> BlockWord {
        let mut word = self.clone();
        for block in &mut word.blocks {
            block.length = block.length.substitute(std::slice::from_ref(n));
        }
        word
    }
}
