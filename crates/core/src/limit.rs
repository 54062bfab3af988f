//! Size limits. Reaching one is an outcome of its own, never a "no".

/// A computation was given up because it would pass a stated size.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Limit {
    /// What was counted, in the plural.
    pub what: &'static str,
    /// The largest number allowed.
    pub most: u64,
    /// How many it would take, where that is known beforehand.
    pub needed: Option<u64>,
}

impl std::fmt::Display for Limit {
    fn fmt(&self, out: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        let Limit { what, most, needed } = self;
        match needed {
            Some(needed) => write!(
                out,
                "Limit reached: this would need up to {} {what}, and the limit is {}.",
                grouped(needed),
                grouped(most)
            ),
            None => write!(out, "Limit reached: this needs more than {} {what}.", grouped(most)),
        }
    }
}

impl std::error::Error for Limit {}

impl Limit {
    pub(crate) const fn new(what: &'static str, most: u64) -> Limit {
        Limit { what, most, needed: None }
    }

    /// As `check`, for a size that is worked out before the work begins. The error then says how
    /// much would be needed.
    pub(crate) fn check_size(&self, needed: u64) -> Result<(), Limit> {
        self.check_wide(needed).map_err(|limit| Limit { needed: Some(needed), ..limit })
    }

    /// Fails if `needed` is past this limit.
    pub(crate) fn check(&self, needed: usize) -> Result<(), Limit> {
        self.check_wide(needed as u64)
    }

    /// As `check`, for products that overflow the 32-bit `usize` of WebAssembly.
    pub(crate) fn check_wide(&self, needed: u64) -> Result<(), Limit> {
        if needed > self.most { Err(self.clone()) } else { Ok(()) }
    }
}

pub(crate) const INPUT_BYTES: Limit = Limit::new("bytes of input", 8_000_000);
pub(crate) const WORD_SYMBOLS: Limit = Limit::new("symbols in a word", 10_000);
/// Even with every character escaped, such a name is within the longest literal that the lexer
/// reads.
pub(crate) const NAME_CHARACTERS: Limit = Limit::new("characters in a name", 150);
pub(crate) const RULES: Limit = Limit::new("rules", 200_000);
/// For the grammar by which a machine's words are listed.
pub(crate) const MACHINE_RULES: Limit = Limit::new("rules", 400_000);
pub(crate) const RULE_SYMBOLS: Limit = Limit::new("symbols in rules", 5_000_000);
pub(crate) const UNIT_PAIRS: Limit =
    Limit::new("pairs of variables joined by unit rules", 2_000_000);
pub(crate) const TABLE_BYTES: Limit = Limit::new("bytes for the table", 600_000_000);
pub(crate) const TREE_NODES: Limit = Limit::new("tree nodes", 200_000);
pub(crate) const FOREST_ITEMS: Limit = Limit::new("partial parses", 2_000_000);
pub(crate) const LISTED_LENGTH: Limit = Limit::new("symbols in a listed word", 500);
pub(crate) const LISTED_SYMBOLS: Limit = Limit::new("symbols in a list of words", 10_000_000);
pub(crate) const WORD_SET_ENTRIES: Limit = Limit::new("entries in sets of words", 4_000_000);
pub(crate) const SUMMARIES: Limit = Limit::new("partial runs", 4_000_000);
pub(crate) const MOVES: Limit = Limit::new("moves", 200_000);
pub(crate) const SET_CANDIDATES: Limit =
    Limit::new("candidates for the words of one length", 1_500_000);
pub(crate) const SET_NUMBERS: Limit = Limit::new("digits in a number", 13);
pub(crate) const PARSER_SYMBOLS: Limit = Limit::new("symbols in the rules of a parser", 50_000);
pub(crate) const PARSER_STATES: Limit = Limit::new("states of a parser", 10_000);
pub(crate) const PARSER_ENTRIES: Limit = Limit::new("entries in a parser's table", 2_000_000);
pub(crate) const PARSER_STEPS: Limit = Limit::new("steps to build a parser", 10_000_000);
pub(crate) const AUTOMATON_STATES: Limit = Limit::new("states of a finite automaton", 50_000);
pub(crate) const WITNESS_SYMBOLS: Limit = Limit::new("symbols in a witness", 1_000_000);
pub(crate) const ARITHMETIC_STEPS: Limit = Limit::new("steps of arithmetic", 3_000_000);
pub(crate) const ARITHMETIC_DIGITS: Limit = Limit::new("digits in a number", 18);

/// Writes 1234567 as `1,234,567`.
#[doc(hidden)]
pub fn grouped(number: impl ToString) -> String {
    let digits = number.to_string();
    let mut grouped = String::new();
    for (at, digit) in digits.chars().enumerate() {
        let digits_to_come = digits.len() - at;
        if at > 0 && digits_to_come.is_multiple_of(3) {
            grouped.push(',');
        }
        grouped.push(digit);
    }
    grouped
}
