//! Compares all words, one length after another.

use super::findings::{Findings, Spelling};
use super::subject::{Subject, Tester};
use crate::budget::Budget;
use crate::language::Departure;
use crate::language::source::Source;
use crate::limit::Limit;
use crate::word_sets::{Set, WordSets};
use std::collections::BTreeSet;

/// A language's words by length, as far as they have been asked for and its budget has lasted.
pub(super) struct Slicer {
    /// The limit, once one has been reached.
    source: Result<Source, Limit>,
    sets: WordSets,
    slices: Vec<Set>,
}

impl Slicer {
    pub fn new(subject: &Subject, most_steps: u64) -> Slicer {
        let mut sets = WordSets::default();
        sets.budget.allow(most_steps);
        Slicer { source: subject.source(), sets, slices: Vec::new() }
    }

    pub fn budget(&mut self) -> &mut Budget {
        &mut self.sets.budget
    }

    fn slice(&mut self, length: usize) -> Result<Set, Limit> {
        while self.slices.len() <= length {
            let source = self.source.as_mut().map_err(|limit| limit.clone())?;
            match source.fresh_slice(self.slices.len(), &mut self.sets) {
                Ok(slice) => self.slices.push(slice),
                Err(limit) => self.source = Err(limit),
            }
        }
        Ok(self.slices[length])
    }
}

/// Compares whole slices, up to the first length with a difference or else up to `longest`.
pub(super) fn compare_slices(
    answer: &mut Slicer,
    reference: &mut Slicer,
    longest: usize,
    findings: &mut Findings,
) -> Result<(), Limit> {
    while findings.next_length <= longest && !findings.has_witness() {
        compare_next_slices(answer, reference, findings)?;
    }
    Ok(())
}

/// The answer's budget pays for the comparison, so the reference's is spent on its words alone.
pub(super) fn compare_next_slices(
    answer: &mut Slicer,
    reference: &mut Slicer,
    findings: &mut Findings,
) -> Result<(), Limit> {
    let given = answer.slice(findings.next_length)?;
    let wanted = reference.slice(findings.next_length)?;
    let sets = &mut answer.sets;
    let wanted = sets.copy(&reference.sets, wanted)?;
    if let Some((word, is_given)) = sets.first_difference(given, wanted) {
        findings.note(if is_given { Departure::Extra } else { Departure::Missing }, word);
        // A word in which the union differs from one of the two is a word that this one lacks.
        let all = sets.union(given, wanted)?;
        for (departure, lacking) in [(Departure::Missing, given), (Departure::Extra, wanted)] {
            if findings.witness(departure).is_none()
                && let Some((word, _)) = sets.first_difference(all, lacking)
            {
                findings.note(departure, word);
            }
        }
    }
    findings.next_length += 1;
    Ok(())
}

/// As [`compare_slices`], but it tests every string. That needs no grammar for a machine, and no
/// sets of words.
pub(super) fn compare_one_by_one(
    answer: &mut Tester,
    reference: &mut Tester,
    longest: usize,
    budget: &mut Budget,
    findings: &mut Findings,
) -> Result<(), Limit> {
    let alphabets = [answer.subject, reference.subject].map(|subject| subject.language.alphabet());
    let letters: BTreeSet<&str> = alphabets.iter().flat_map(|alphabet| alphabet.iter()).collect();
    let letters = Vec::from_iter(letters);
    while findings.next_length <= longest && !findings.has_witness() {
        let mut places = vec![0; findings.next_length];
        let mut has_string = places.is_empty() || !letters.is_empty();
        while has_string && !findings.has_both_witnesses() {
            let word: Spelling = places.iter().map(|&place| letters[place].to_owned()).collect();
            match (answer.accepts(&word, budget)?, reference.accepts(&word, budget)?) {
                (true, false) => findings.note(Departure::Extra, word),
                (false, true) => findings.note(Departure::Missing, word),
                _ => {}
            }
            has_string = count_up(&mut places, letters.len());
        }
        findings.next_length += 1;
    }
    Ok(())
}

/// Goes to the next number with these digits. False after the last.
fn count_up(digits: &mut [usize], base: usize) -> bool {
    for digit in digits.iter_mut().rev() {
        *digit = (*digit + 1) % base;
        if *digit != 0 {
            return true;
        }
    }
    false
}
