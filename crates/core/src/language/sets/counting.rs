//! The words of one length, without spelling them out, where the condition only counts letters.
//!
//! Two prefixes with the same counts can go on in the same ways. So there are polynomially many
//! cases to look at, though `{ w | #a(w) = #b(w) }` has exponentially many words.

use super::interval::Interval;
use super::knowledge::{Knowledge, PartialWord, Slot};
use super::solve::single_ranges;
use super::syntax::{Clause, Condition, Direction, Number, UnknownId};
use crate::limit::{Limit, SET_CANDIDATES, SET_NUMBERS};
use crate::word_sets::{Set, WordSets};
use rustc_hash::FxHashMap;
use std::ops::ControlFlow;

/// The counts of a prefix, side by side in one number.
type Counts = u128;
/// Enough for a count within `LISTED_LENGTH`.
const COUNT_BITS: usize = 9;
const STEPS_PER_PREFIX: usize = 8;

impl Clause {
    /// The words that the clause gives with these `values`. `None` unless the pattern shows each
    /// word variable exactly once, and the condition compares no words.
    pub(super) fn counted_words(
        &self,
        values: &[i64],
        candidates: &mut usize,
        sets: &mut WordSets,
    ) -> Result<Option<Set>, Limit> {
        let Some(counted) = self.counted_letters() else { return Ok(None) };
        let ranges = single_ranges(values);
        let words = self.blank_words(values)?;
        let Some(slots) = self.slots_without_repeats(&ranges, &words) else { return Ok(None) };
        let known = FxHashMap::default();
        let mut counter =
            Counter { clause: self, counted, ranges, words, slots, known, candidates, sets };
        counter.suffixes(0, 0).map(Some)
    }

    /// Each letter that the condition counts, with the word in which it does so.
    fn counted_letters(&self) -> Option<Vec<(char, UnknownId)>> {
        let mut numbers: Vec<&Number> = Vec::new();
        let mut conditions = vec![&self.condition];
        while let Some(condition) = conditions.pop() {
            match condition {
                Condition::AtMost(left, right) => numbers.extend([left, right]),
                Condition::Prime(number) | Condition::Square(number) => numbers.push(number),
                Condition::SameWord(..) => return None,
                Condition::Not(inner) => conditions.push(inner),
                Condition::All(parts) | Condition::Any(parts) => conditions.extend(parts),
            }
        }
        let mut counted = Vec::new();
        while let Some(number) = numbers.pop() {
            match number {
                Number::Count(letter, word) if !counted.contains(&(*letter, *word)) => {
                    counted.push((*letter, *word));
                }
                Number::Factorial(inner) => numbers.push(inner),
                Number::Operation(_, left, right) => numbers.extend([&**left, &**right]),
                Number::Count(..) | Number::Constant(_) | Number::Unknown(_) => {}
            }
        }
        if counted.len() * COUNT_BITS <= Counts::BITS as usize { Some(counted) } else { None }
    }

    /// The positions of the pattern, if each letter of `words` is at exactly one of them.
    fn slots_without_repeats(
        &self,
        ranges: &[Interval],
        words: &[PartialWord],
    ) -> Option<Vec<Slot>> {
        let mut slots = Vec::new();
        let mut uses = vec![0; words.len()];
        _ = Knowledge::of_numbers(ranges).walk(&self.pattern, Direction::Forwards, &mut |slot| {
            if let Slot::InWord { word, .. } = slot {
                uses[word.index()] += 1;
            }
            slots.push(slot);
            ControlFlow::Continue(())
        });
        let is_once = words.iter().map(Vec::len).eq(uses);
        if is_once { Some(slots) } else { None }
    }
}

struct Counter<'a> {
    clause: &'a Clause,
    counted: Vec<(char, UnknownId)>,
    ranges: Vec<Interval>,
    /// The letters of the current prefix. Those after it are left over from earlier prefixes.
    words: Vec<PartialWord>,
    slots: Vec<Slot>,
    known: FxHashMap<(usize, Counts), Set>,
    candidates: &'a mut usize,
    sets: &'a mut WordSets,
}

impl Counter<'_> {
    /// What may follow the current prefix, which has this length and these counts. It recurses once
    /// for each symbol, and `LISTED_LENGTH` keeps that shallow.
    fn suffixes(&mut self, length: usize, counts: Counts) -> Result<Set, Limit> {
        if let Some(&known) = self.known.get(&(length, counts)) {
            return Ok(known);
        }
        *self.candidates += 1;
        SET_CANDIDATES.check(*self.candidates)?;
        self.sets.budget.spend(STEPS_PER_PREFIX)?;
        let clause = self.clause;
        let suffixes = match self.slots.get(length).copied() {
            None => self.ending()?,
            Some(Slot::Letter(letter)) => {
                let rest = self.suffixes(length + 1, counts)?;
                self.sets.branching(&[(letter, rest)])?
            }
            Some(Slot::InWord { word, position }) => {
                let mut branches = Vec::new();
                for &letter in clause.unknowns[word.index()].alphabet() {
                    self.words[word.index()][position] = Some(letter);
                    let place = self.counted.iter().position(|&pair| pair == (letter, word));
                    let added: Counts = place.map_or(0, |place| 1 << (place * COUNT_BITS));
                    branches.push((letter, self.suffixes(length + 1, counts + added)?));
                }
                self.sets.branching(&branches)?
            }
        };
        self.known.insert((length, counts), suffixes);
        Ok(suffixes)
    }

    /// The empty word if the whole word meets the condition, and else nothing.
    fn ending(&mut self) -> Result<Set, Limit> {
        self.sets.budget.spend(self.clause.steps_to_test(self.slots.len()))?;
        let known = Knowledge { ranges: &self.ranges, words: &self.words };
        match known.truth(&self.clause.condition) {
            Some(true) => Ok(Set::EPSILON),
            Some(false) => Ok(Set::NONE),
            // Everything is settled, so a number must be too large to work with.
            None => Err(SET_NUMBERS),
        }
    }
}
