//! Size limits. Reaching one is an outcome of its own, never a "no".

/// A computation was given up because it would pass a stated size.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("Limit reached: this needs more than {} {what}.", grouped(*.most))]
#[non_exhaustive]
pub struct Limit {
    /// What was counted, in the plural.
    pub what: &'static str,
    /// The largest number allowed.
    pub most: u64,
}

impl Limit {
    /// Fails if `needed` is past this limit.
    pub(crate) fn check(&self, needed: usize) -> Result<(), Limit> {
        self.check_wide(needed as u64)
    }

    /// As `check`, for products that overflow the 32-bit `usize` of WebAssembly.
    pub(crate) fn check_wide(&self, needed: u64) -> Result<(), Limit> {
        if needed > self.most { Err(self.clone()) } else { Ok(()) }
    }
}

pub(crate) const INPUT_BYTES: Limit = Limit { what: "bytes of input", most: 8_000_000 };
pub(crate) const WORD_SYMBOLS: Limit = Limit { what: "symbols in a word", most: 10_000 };
pub(crate) const RULES: Limit = Limit { what: "rules", most: 200_000 };
pub(crate) const RULE_SYMBOLS: Limit = Limit { what: "symbols in rules", most: 5_000_000 };
pub(crate) const UNIT_PAIRS: Limit = Limit { what: "pairs of variables joined by unit rules", most: 2_000_000 };
pub(crate) const TABLE_BYTES: Limit = Limit { what: "bytes for the table", most: 600_000_000 };
pub(crate) const TREE_NODES: Limit = Limit { what: "tree nodes", most: 200_000 };
pub(crate) const FOREST_ITEMS: Limit = Limit { what: "partial parses", most: 2_000_000 };
pub(crate) const LISTED_LENGTH: Limit = Limit { what: "symbols in a listed word", most: 500 };
pub(crate) const LISTED_WORDS: Limit = Limit { what: "listed words", most: 2_000_000 };
pub(crate) const WORD_SET_ENTRIES: Limit = Limit { what: "entries in sets of words", most: 4_000_000 };
pub(crate) const SUMMARIES: Limit = Limit { what: "partial runs", most: 4_000_000 };
pub(crate) const MOVES: Limit = Limit { what: "moves", most: 200_000 };

/// Writes 1234567 as `1,234,567`.
pub fn grouped(number: impl ToString) -> String {
    let digits = number.to_string();
    let mut out = String::new();
    for (at, digit) in digits.chars().enumerate() {
        if at > 0 && (digits.len() - at).is_multiple_of(3) {
            out.push(',');
        }
        out.push(digit);
    }
    out
}
