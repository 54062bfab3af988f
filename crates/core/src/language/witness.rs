//! A word that tells two languages apart, kept as blocks of equal symbols.

use super::show_names;
use crate::limit::{Limit, WITNESS_SYMBOLS};
use crate::say;
use crate::text::Text;

/// A longer word is shown with exponents.
const LONGEST_SPELLED: u64 = 16;

/// A word in just one of two languages. It may be far too long to spell.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Witness {
    blocks: Vec<Block>,
}

/// A symbol, and how often it stands there in a row.
#[derive(Clone, Debug, PartialEq, Eq)]
struct Block {
    name: String,
    count: u64,
}

impl Block {
    fn show(&self) -> Text {
        let exponent = if self.count > 1 { self.count.to_string() } else { String::new() };
        say!("{}{}", Text::terminal(&self.name), Text::exponent(&exponent))
    }
}

impl Witness {
    pub(super) fn of_names(names: Vec<String>) -> Witness {
        let runs = names.chunk_by(|name, next| name == next);
        let blocks = runs.map(|run| Block { name: run[0].clone(), count: run.len() as u64 });
        Witness { blocks: blocks.collect() }
    }

    /// The word that has the letters in this order, each as often as its count says.
    pub(super) fn of_counts(letters: &[&str], counts: &[i64]) -> Witness {
        let mut blocks = Vec::new();
        for (&name, &count) in letters.iter().zip(counts) {
            if count > 0 {
                blocks.push(Block { name: name.to_owned(), count: count as u64 });
            }
        }
        Witness { blocks }
    }

    /// The number of its symbols.
    pub fn length(&self) -> u64 {
        self.blocks.iter().map(|block| block.count).sum()
    }

    /// The name of each symbol. A very long word passes a limit.
    pub fn names(&self) -> Result<Vec<String>, Limit> {
        WITNESS_SYMBOLS.check_size(self.length())?;
        let mut names = Vec::new();
        for block in &self.blocks {
            names.extend(std::iter::repeat_n(block.name.clone(), block.count as usize));
        }
        Ok(names)
    }

    /// The word, typeset. A long one gets exponents.
    pub fn show(&self) -> Text {
        if self.length() <= LONGEST_SPELLED {
            return show_names(&self.names().unwrap_or_default());
        }
        let needs_gaps = self.blocks.iter().any(|block| block.name.chars().count() > 1);
        Text::string(self.blocks.iter().map(Block::show), needs_gaps)
    }
}
