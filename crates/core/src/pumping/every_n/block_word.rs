//! A word as a pattern in `n`.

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
    /// `n` is unknown 0. Neighbouring letters differ, and no length falls as `n` grows.
    pub(super) blocks: Vec<Block>,
}

/// `2n+1`, with `name` for unknown 0.
pub(super) fn in_terms_of(name: &str, value: &Linear) -> String {
    let growing = match value.factor(0) {
        0 => return value.constant.to_string(),
        1 => name.to_owned(),
        factor => format!("{factor}{name}"),
    };
    match value.constant {
        0 => growing,
        constant if constant > 0 => format!("{growing}+{constant}"),
        constant => format!("{growing}−{}", -constant),
    }
}

/// The same, to stand in a line.
pub(super) fn typeset(formula: &str) -> Text {
    let sign = |sign: char| match sign {
        '+' | '−' => Text::math(&format!(" {sign} ")),
        _ if sign.is_alphabetic() => Text::variable(&sign.to_string()),
        _ => Text::math(&sign.to_string()),
    };
    Text::join(formula.chars().map(sign), "")
}

pub(super) fn power(letter: char, exponent: &str) -> Text {
    say!(
        "{}{}",
        Text::terminal(&letter.to_string()),
        Text::exponent(if exponent == "1" { "" } else { exponent })
    )
}

impl BlockWord {
    /// Reads a pattern like `a^n b^(2n+1) c`. The unknown may have any name. The error is a
    /// sentence.
    pub fn read(text: &str) -> Result<BlockWord, Text> {
        // As it stands in a proof: z = …
        let is_name = |name: &str| name.trim().chars().count() == 1;
        let text =
            text.split_once('=').filter(|(name, _)| is_name(name)).map_or(text, |(_, word)| word);
        let reading = SetNotation::read(text);
        let Some(sets) = reading.value else {
            return Err(reading
                .report
                .diagnostics
                .first()
                .map(ToString::to_string)
                .unwrap_or_default()
                .into());
        };
        let blocks = sets.linear().ok().and_then(|linear| linear.only_word());
        let blocks = blocks.ok_or(
            "Write blocks of single letters, with exponents like n, 2n or (n+1) in one unknown.",
        )?;
        let blocks = joined(blocks.into_iter().filter(|block| block.length.value() != Some(0)));
        if blocks.iter().any(|block| {
            block.length.factor(0) < 0 || block.length.value().is_some_and(|own| own < 0)
        }) {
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

    /// A plain word.
    pub(crate) fn spelling(letters: &[char]) -> BlockWord {
        BlockWord {
            blocks: joined(letters.iter().map(|&letter| Block { letter, length: Linear::of(1) })),
        }
    }

    /// As it is typed, with this name for the unknown.
    pub fn print(&self, unknown: &str) -> String {
        let block = |block: &Block| match in_terms_of(unknown, &block.length).replace('−', "-") {
            exponent if exponent == "1" => block.letter.to_string(),
            exponent if exponent.len() == 1 => format!("{}^{exponent}", block.letter),
            exponent => format!("{}^({exponent})", block.letter),
        };
        self.blocks.iter().map(block).collect::<Vec<String>>().join(" ")
    }

    /// Typeset.
    pub fn show(&self, letters: Letters) -> Text {
        let block =
            |block: &Block| power(block.letter, &in_terms_of(letters.constant(), &block.length));
        Text::string(self.blocks.iter().map(block), false)
    }

    /// The letter of each block.
    pub fn shape(&self) -> Vec<char> {
        self.blocks.iter().map(|block| block.letter).collect()
    }

    /// For each block, how many letters it gains as `n` grows by 1, and how many it has for `n =
    /// 0`.
    pub fn lengths(&self) -> Vec<(i64, i64)> {
        self.blocks.iter().map(|block| (block.length.factor(0), block.length.constant)).collect()
    }

    /// The length of one block, typeset.
    pub fn show_length(&self, block: usize, letters: Letters) -> Text {
        typeset(&in_terms_of(letters.constant(), &self.blocks[block].length))
    }

    /// Whether no two blocks have the same letter. Otherwise they are spoken of by their numbers.
    pub fn has_distinct_letters(&self) -> bool {
        self.letters().len() == self.blocks.len()
    }

    /// The word for this `n`. `None` if an exponent is negative, or the word is past the limit.
    pub fn at(&self, n: usize) -> Option<String> {
        let mut word = String::new();
        for block in &self.blocks {
            let length = usize::try_from(block.length.at(&[Linear::of(n as i64)]).value()?).ok()?;
            WORD_SYMBOLS.check(word.chars().count().saturating_add(length)).ok()?;
            word.extend(std::iter::repeat_n(block.letter, length));
        }
        Some(word)
    }

    /// Each once, in the order in which they first come.
    pub(super) fn letters(&self) -> Vec<char> {
        let mut letters = Vec::new();
        for letter in self.shape() {
            if !letters.contains(&letter) {
                letters.push(letter);
            }
        }
        letters
    }

    /// Where each block begins, and last where the word ends.
    pub(super) fn borders(&self) -> Vec<Linear> {
        let mut borders = vec![Linear::default()];
        for (at, block) in self.blocks.iter().enumerate() {
            borders.push(borders[at].plus(&block.length));
        }
        borders
    }

    pub(super) fn growing_blocks(&self) -> usize {
        self.blocks.iter().filter(|block| block.length.factor(0) > 0).count()
    }

    /// With `n` replaced by an expression.
    pub(super) fn with_n(&self, n: &Linear) -> BlockWord {
        let block = |own: &Block| Block {
            letter: own.letter,
            length: own.length.at(std::slice::from_ref(n)),
        };
        BlockWord { blocks: self.blocks.iter().map(block).collect() }
    }
}
