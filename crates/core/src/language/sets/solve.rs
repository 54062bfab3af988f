//! Finds the values of a clause's unknowns. First the numbers: their ranges are halved, and each
//! part that cannot fit is dropped. Then the letters of the word variables, one by one.

use super::interval::{HUGE, Interval};
use super::knowledge::{Knowledge, PartialWord, Slot};
use super::syntax::{Clause, Direction, Refusal, UnknownId};
use crate::budget::Budget;
use crate::limit::{Limit, SET_CANDIDATES, SET_NUMBERS, WORD_SYMBOLS};
use std::collections::BTreeSet;
use std::ops::ControlFlow;

/// An upper bound for an unknown is looked for among this many powers of 2.
const BOUND_BITS: u32 = 40;
/// One call of `narrowed` raises the lower bound of an unknown by at most this much.
const LOWER_BOUND_STEPS: i64 = 4;

pub(super) fn single_ranges(values: &[i64]) -> Vec<Interval> {
    values.iter().copied().map(Interval::exactly).collect()
}

/// The place of the widest range, unless each is a single number.
fn widest_range(ranges: &[Interval]) -> Option<usize> {
    let (place, widest) =
        ranges.iter().enumerate().max_by_key(|(_, range)| range.high - range.low)?;
    if widest.value().is_some() { None } else { Some(place) }
}

/// The first word variable with an open letter, and the position of that letter.
fn first_open_letter(words: &[PartialWord]) -> Option<(UnknownId, usize)> {
    for (place, letters) in words.iter().enumerate() {
        if let Some(position) = letters.iter().position(Option::is_none) {
            return Some((UnknownId(place), position));
        }
    }
    None
}

impl Clause {
    /// What it costs to test the condition, if the word variables have so many letters in all.
    pub(super) fn steps_to_test(&self, letter_count: usize) -> usize {
        (4 + self.condition.size()) * (8 + letter_count) / 8
    }

    /// False only if no values in these ranges give a word with one of these lengths.
    fn may_fit(&self, ranges: &[Interval], lengths: Interval) -> bool {
        let known = Knowledge::of_numbers(ranges);
        let Some(possible) = known.length(&self.pattern) else { return false };
        let lengths_overlap = possible.low <= lengths.high && lengths.low <= possible.high;
        lengths_overlap && known.truth(&self.condition) != Some(false)
    }

    /// Ranges that hold all values for words of up to `longest` symbols. An unbounded one ends in
    /// `HUGE`.
    fn ranges(&self, longest: i64) -> Vec<Interval> {
        let count = self.unknowns.len();
        let lengths = Interval { low: 0, high: longest };
        let mut ranges = vec![Interval { low: 0, high: HUGE }; count];
        // A bound on one unknown can give one on the next, as in `i < j < k`. These rounds carry it
        // along a chain of all unknowns, in whatever order they stand.
        for _ in 0..=count {
            for unknown in 0..count {
                ranges[unknown] = self.narrowed(&ranges, UnknownId(unknown), lengths);
            }
        }
        ranges
    }

    /// The range of one unknown, without some values at its ends that are ruled out.
    fn narrowed(&self, ranges: &[Interval], unknown: UnknownId, lengths: Interval) -> Interval {
        let is_ruled_out = |part: Interval| {
            let mut tried = ranges.to_vec();
            tried[unknown.index()] = part;
            !self.may_fit(&tried, lengths)
        };
        let Interval { mut low, mut high } = ranges[unknown.index()];
        // From above: find the least power of 2 from which on no value fits.
        for bits in 0..BOUND_BITS {
            let cut = 1 << bits;
            if cut <= high && is_ruled_out(Interval { low: cut, high }) {
                high = cut - 1;
                break;
            }
        }
        // From below: drop the first few values, for as long as each is ruled out.
        let highest_low = high.min(low + LOWER_BOUND_STEPS);
        low = (low..highest_low)
            .find(|&value| !is_ruled_out(Interval::exactly(value)))
            .unwrap_or(highest_low);
        Interval { low, high }
    }

    /// A length that no word exceeds, if the condition alone bounds every unknown.
    pub(super) fn length_bound(&self) -> Option<usize> {
        let ranges = self.ranges(HUGE);
        let length = Knowledge::of_numbers(&ranges).length(&self.pattern)?;
        if length.high < HUGE { usize::try_from(length.high).ok() } else { None }
    }

    /// Refuses the clause if a word of bounded length may need ever larger values of an unknown.
    pub(super) fn check_bounded(&self) -> Result<(), Refusal> {
        let ranges = self.ranges(WORD_SYMBOLS.most as i64);
        let Some(place) = ranges.iter().position(|range| range.high == HUGE) else {
            return Ok(());
        };
        let unknown = &self.unknowns[place];
        let name = match unknown.name {
            Some(name) => name.to_string(),
            None => "This repetition".to_owned(),
        };
        let advice = "Let it count a part that is never empty, or bound it in the condition.";
        let message = format!(
            "{name} has no bound that could be found from the length of the word, so \
             membership could not be decided exactly. {advice}"
        );
        Err(Refusal::new(unknown.span, message))
    }

    /// Each choice of numbers for the unknowns that gives the pattern this length, and that the
    /// condition does not rule out before any letter is known.
    pub(super) fn values_for_length(
        &self,
        length: usize,
        budget: &mut Budget,
    ) -> Result<Vec<Vec<i64>>, Limit> {
        const TESTS_TO_NARROW: usize = 8;
        let count = self.unknowns.len();
        let steps_per_test = self.steps_to_test(0) + 3 * self.pattern.len();
        budget
            .spend_wide((count * (count + 1) * TESTS_TO_NARROW) as u64 * steps_per_test as u64)?;
        let mut choices = Vec::new();
        let mut pending = vec![self.ranges(length as i64)];
        let mut work = 0;
        while let Some(mut ranges) = pending.pop() {
            SET_CANDIDATES.check(work)?;
            work += 1;
            budget.spend(steps_per_test)?;
            if !self.may_fit(&ranges, Interval::exactly(length as i64)) {
                continue;
            }
            if let Some(widest) = widest_range(&ranges) {
                let Interval { low, high } = ranges[widest];
                let middle = low + (high - low) / 2;
                ranges[widest] = Interval { low: middle + 1, high };
                pending.push(ranges.clone());
                ranges[widest] = Interval { low, high: middle };
                pending.push(ranges);
                continue;
            }
            // All unknowns are settled, so the length is too, unless a number overflowed.
            let pattern_length = Knowledge::of_numbers(&ranges).length(&self.pattern);
            if pattern_length.and_then(Interval::value).is_none() {
                return Err(SET_NUMBERS);
            }
            choices.push(ranges.iter().map(|range| range.low).collect());
        }
        Ok(choices)
    }

    /// For each word variable, a word of the length that `values` give it, with all letters open.
    pub(super) fn blank_words(&self, values: &[i64]) -> Result<Vec<PartialWord>, Limit> {
        let mut words = Vec::with_capacity(values.len());
        for (unknown, &length) in self.unknowns.iter().zip(values) {
            if unknown.is_word() {
                WORD_SYMBOLS.check_wide(length as u64)?;
                words.push(vec![None; length as usize]);
            } else {
                words.push(Vec::new());
            }
        }
        Ok(words)
    }

    /// Whether the clause gives `word` with these `values`, which must be for the word's length.
    pub(super) fn matches(
        &self,
        values: &[i64],
        word: &[char],
        budget: &mut Budget,
    ) -> Result<bool, Limit> {
        budget.spend(8 + word.len() / 2)?;
        let ranges = single_ranges(values);
        let mut words = self.blank_words(values)?;
        if !self.lay_pattern_over(word, &ranges, &mut words) {
            return Ok(false);
        }
        // A word variable that stands only in the condition is still open.
        let mut work = 0;
        let stop_at_first = |_: &Knowledge| ControlFlow::Break(());
        let search = self.complete(&ranges, words, &mut work, budget, |_, _| 0, stop_at_first)?;
        Ok(search.is_break())
    }

    /// Fills in the letters that the word variables must have for the pattern to spell `word`, and
    /// says whether that is possible.
    fn lay_pattern_over(
        &self,
        word: &[char],
        ranges: &[Interval],
        variables: &mut [PartialWord],
    ) -> bool {
        let mut letters = word.iter();
        let mut lay_slot = |slot: Slot| {
            let Some(&letter) = letters.next() else { return ControlFlow::Break(()) };
            let fits = match slot {
                Slot::Letter(wanted) => letter == wanted,
                Slot::InWord { word: variable, position } => {
                    let settled = *variables[variable.index()][position].get_or_insert(letter);
                    let alphabet = self.unknowns[variable.index()].alphabet();
                    settled == letter && alphabet.contains(&letter)
                }
            };
            if fits { ControlFlow::Continue(()) } else { ControlFlow::Break(()) }
        };
        let known = Knowledge::of_numbers(ranges);
        known.walk(&self.pattern, Direction::Forwards, &mut lay_slot).is_continue()
    }

    /// Adds all words that the clause gives with these `values`. `work` counts towards the limit.
    pub(super) fn add_words(
        &self,
        values: &[i64],
        found: &mut BTreeSet<Vec<char>>,
        work: &mut usize,
        budget: &mut Budget,
    ) -> Result<(), Limit> {
        let add_word = |known: &Knowledge| {
            if let Some(letters) = known.spell(&self.pattern) {
                found.insert(letters.into_iter().flatten().collect());
            }
            ControlFlow::Continue(())
        };
        let words = self.blank_words(values)?;
        _ = self.complete(&single_ranges(values), words, work, budget, |_, _| 0, add_word)?;
        Ok(())
    }

    /// One word that the clause gives with these `values`. For each letter of a word variable,
    /// `next_letter` gives a number, which says which letter of its alphabet is tried first.
    pub(super) fn one_word(
        &self,
        values: &[i64],
        mut next_letter: impl FnMut() -> usize,
        budget: &mut Budget,
    ) -> Result<Option<Vec<char>>, Limit> {
        let words = self.blank_words(values)?;
        let mut preferences: Vec<Vec<usize>> = Vec::new();
        for word in &words {
            preferences.push(word.iter().map(|_| next_letter()).collect());
        }
        let preferred = |word: UnknownId, position: usize| preferences[word.index()][position];
        let mut found = None;
        let keep_first = |known: &Knowledge| {
            found = known.spell(&self.pattern);
            ControlFlow::Break(())
        };
        _ = self.complete(&single_ranges(values), words, &mut 0, budget, preferred, keep_first)?;
        Ok(found.map(|letters| letters.into_iter().flatten().collect()))
    }

    /// Tries all letters at the open positions of `words`, and visits each way that meets the
    /// condition. The result says whether `visit` broke off. `preferred` turns the order in which
    /// the letters are tried at a position of a word variable.
    fn complete(
        &self,
        ranges: &[Interval],
        words: Vec<PartialWord>,
        work: &mut usize,
        budget: &mut Budget,
        preferred: impl Fn(UnknownId, usize) -> usize,
        mut visit: impl FnMut(&Knowledge) -> ControlFlow<()>,
    ) -> Result<ControlFlow<()>, Limit> {
        const STEPS_TO_COPY: usize = 12;
        let steps = STEPS_TO_COPY + self.steps_to_test(words.iter().map(Vec::len).sum());
        let mut pending = vec![words];
        while let Some(mut words) = pending.pop() {
            *work += 1;
            SET_CANDIDATES.check(*work)?;
            budget.spend(steps)?;
            let known = Knowledge { ranges, words: &words };
            let truth = known.truth(&self.condition);
            if truth == Some(false) {
                continue;
            }
            if let Some((word, position)) = first_open_letter(&words) {
                let alphabet = self.unknowns[word.index()].alphabet();
                for turn in 0..alphabet.len() {
                    let letter = alphabet[(preferred(word, position) + turn) % alphabet.len()];
                    words[word.index()][position] = Some(letter);
                    pending.push(words.clone());
                }
            } else if truth.is_none() {
                // Everything is settled, so a number must be too large to work with.
                return Err(SET_NUMBERS);
            } else if visit(&known).is_break() {
                return Ok(ControlFlow::Break(()));
            }
        }
        Ok(ControlFlow::Continue(()))
    }

    /// The word that the pattern gives if its only unknown, a number, is `n`. The condition is not
    /// looked at. `None` if an exponent is negative, or the word is far too long.
    pub(super) fn instance(&self, n: i64) -> Option<String> {
        let known = Knowledge { ranges: &[Interval::exactly(n)], words: &[Vec::new()] };
        known.spell(&self.pattern)?.into_iter().collect()
    }
}
