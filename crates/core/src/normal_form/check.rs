//! A check of a conversion by other means: the short words of its result are compared with those of
//! the given grammar.

use super::Conversion;
use crate::language::Comparison;
use crate::limit::grouped;
use crate::say;
use crate::search::Search;
use crate::standing::Conclusion;
use crate::text::Tone;
use num_bigint::BigUint;

/// The words are compared up to this length, or until there are too many.
const CHECKED_LENGTH: usize = 8;
const MOST_CHECKED_WORDS: u32 = 50_000;

impl Conversion {
    /// Compares the short words of the result with those of the given grammar.
    pub fn check(&self) -> Conclusion {
        let comparison = Comparison::of_grammars(&self.grammar_after(0), self.result());
        let mut search = Search::new(comparison);
        let most_words = BigUint::from(MOST_CHECKED_WORDS);
        while search.goes_on(CHECKED_LENGTH) && words_of_result(&search) < most_words {
            search.advance();
        }

        // There is a finding for each length, whether or not the two differ there.
        for difference in search.findings() {
            let is_intended = difference.length == 0 && self.drops_empty_word();
            if !difference.agrees() && !is_intended {
                let claim =
                    say!("The two grammars differ on a word of length {}", difference.length);
                return Conclusion::proved(claim.toned(Tone::No))
                    .remarking("This is a fault in CFLab.");
            }
        }

        let both = if self.drops_empty_word() { "Apart from ε, both" } else { "Both" };
        let claim = say!("{} grammars generate the same words", both);
        let conclusion = search.so_far(claim, "their short words agree");
        if search.reached().is_none() {
            return conclusion.remarking("The grammars are too large to compare.");
        }
        conclusion.remarking(format!("That is {} in all.", grouped(words_of_result(&search))))
    }
}

/// How many words the result has, of the lengths that are compared so far.
fn words_of_result(search: &Search<Comparison>) -> BigUint {
    let mut total = BigUint::ZERO;
    for difference in search.findings() {
        let [_in_given, in_result] = &difference.counts;
        total += in_result;
    }
    total
}
