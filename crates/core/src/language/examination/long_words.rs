//! Tests long words of each language in the other, and shortens one that tells them apart.

use super::drawing::DrawnWords;
use super::effort::Effort;
use super::findings::{Findings, Spelling};
use super::subject::Tester;
use crate::budget::Budget;
use crate::language::Departure;
use crate::limit::Limit;
use rustc_hash::FxHashSet;

/// If a limit leaves fewer long words tested, the check is cut short.
const EXPECTED_WORDS: usize = 16;
/// That is not so once all words up to this length were compared, as those are long themselves.
const LONG_ENOUGH: usize = 20;

pub(super) struct Trial<'a> {
    answer: Tester<'a>,
    reference: Tester<'a>,
    effort: Effort,
    findings: &'a mut Findings,
    tried: FxHashSet<&'a [String]>,
}

impl<'a> Trial<'a> {
    pub fn new(
        answer: Tester<'a>,
        reference: Tester<'a>,
        effort: Effort,
        findings: &'a mut Findings,
    ) -> Trial<'a> {
        Trial { answer, reference, effort, findings, tried: FxHashSet::default() }
    }

    /// `given` are words of the answer, and `wanted` are words of the reference.
    pub fn run(mut self, given: &'a DrawnWords, wanted: &'a DrawnWords) {
        let mut untried_rule = given.rule_limit.clone();
        let mut budget = Budget::new(self.effort.most / 2);
        for word in &given.for_rules {
            if self.test(word, Departure::Extra, &mut budget).is_err() {
                untried_rule = Some(budget.limit());
            }
        }
        let mut budget = Budget::new(self.effort.usual);
        for word in &wanted.for_rules {
            _ = self.test(word, Departure::Missing, &mut budget);
        }
        let too_few_words = self.test_in_turns(&given.random, &wanted.random).err();
        let earlier = self.findings.cut_short_by.take();
        self.findings.cut_short_by = earlier.or(untried_rule).or(too_few_words);
    }

    fn test_in_turns(
        &mut self,
        given: &'a [Spelling],
        wanted: &'a [Spelling],
    ) -> Result<(), Limit> {
        let mut budget = Budget::new(self.effort.most);
        let most_for_one = self.effort.most / EXPECTED_WORDS as u64 / 2;
        let mut has_skipped = false;
        for turn in 0..given.len().max(wanted.len()) {
            let has_enough = self.findings.longer_words >= EXPECTED_WORDS;
            if has_enough && budget.spent() >= self.effort.usual {
                break;
            }
            for (words, departure) in [(given, Departure::Extra), (wanted, Departure::Missing)] {
                let Some(word) = words.get(turn) else { continue };
                let test = budget.share(most_for_one, |share| self.test(word, departure, share));
                has_skipped |= test.is_err();
            }
        }
        let has_few =
            self.findings.longer_words < EXPECTED_WORDS && self.findings.next_length <= LONG_ENOUGH;
        if has_skipped && has_few { Err(budget.limit()) } else { Ok(()) }
    }

    /// Tests a word of one language in the other, where it would depart in this way.
    fn test(
        &mut self,
        word: &'a [String],
        departure: Departure,
        budget: &mut Budget,
    ) -> Result<(), Limit> {
        let is_known = word.len() < self.findings.next_length || self.tried.contains(word);
        if is_known || self.findings.has_witness() {
            return Ok(());
        }
        let other = match departure {
            Departure::Missing => &mut self.answer,
            Departure::Extra => &mut self.reference,
        };
        if other.accepts(word, budget)? {
            self.tried.insert(word);
            self.findings.longer_words += 1;
        } else {
            let mut witness = word.to_vec();
            // When the budget ends, the witness is as short as it has become.
            _ = self.shorten(&mut witness, departure);
            self.findings.note(departure, witness);
        }
        Ok(())
    }

    /// Cuts out parts for as long as the word still departs in this way.
    fn shorten(&mut self, word: &mut Spelling, departure: Departure) -> Result<(), Limit> {
        let mut budget = Budget::new(self.effort.usual);
        while word.len() > self.findings.next_length
            && let Some(shorter) = self.shorter(word, departure, &mut budget)?
        {
            *word = shorter;
        }
        Ok(())
    }

    /// Tries to cut out one part or two parts of one size, the large sizes first. Two are needed
    /// where letters come in pairs, as in `aⁿbⁿ`.
    fn shorter(
        &mut self,
        word: &[String],
        departure: Departure,
        budget: &mut Budget,
    ) -> Result<Option<Spelling>, Limit> {
        let mut size = word.len() - self.findings.next_length;
        while size > 0 {
            let starts: Vec<usize> = (0..=word.len() - size).step_by(size).collect();
            for (place, &first) in starts.iter().enumerate() {
                // If both starts are the same, one part is cut out.
                for &second in &starts[place..] {
                    let between = &word[second.min(first + size)..second];
                    let shorter = [&word[..first], between, &word[second + size..]].concat();
                    if self.departs(&shorter, departure, budget)? {
                        return Ok(Some(shorter));
                    }
                }
            }
            size = if size <= 3 { size - 1 } else { size.div_ceil(2) };
        }
        Ok(None)
    }

    fn departs(
        &mut self,
        word: &[String],
        departure: Departure,
        budget: &mut Budget,
    ) -> Result<bool, Limit> {
        let is_wanted = departure == Departure::Missing;
        Ok(self.reference.accepts(word, budget)? == is_wanted
            && self.answer.accepts(word, budget)? != is_wanted)
    }
}
