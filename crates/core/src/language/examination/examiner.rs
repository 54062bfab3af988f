//! The order of the stages, and the work on the reference that all answers share.

use super::drawing::DrawnWords;
use super::effort::{Effort, expected_length};
use super::findings::{Examination, Findings};
use super::long_words::Trial;
use super::short_words::{Slicer, compare_next_slices, compare_one_by_one, compare_slices};
use super::subject::{Subject, Tester};
use crate::budget::Budget;
use crate::language::{Equality, Language};
use std::cell::{OnceCell, RefCell};

/// Even where the words are few, not all longer ones are compared.
const LONGEST_LISTED: usize = 100;
/// Words up to this length are tried on a large machine before its grammar is made.
const LONGEST_BEFORE_CONVERTING: usize = 2;
/// After a missing or an extra word, the other kind is sought in so many more lengths.
const LENGTHS_FOR_SECOND_WITNESS: usize = 10;
/// No proof is tried for a grammar with more symbols.
const LARGEST_PROVED: usize = 30_000;

/// Examines any number of answers against one reference.
#[doc(hidden)]
pub struct Examiner {
    reference: Subject,
    effort: Effort,
    /// These two have budgets of their own, so they do not depend on the answer that asks first.
    slicer: OnceCell<RefCell<Slicer>>,
    drawn_words: OnceCell<DrawnWords>,
}

impl Examiner {
    /// Nothing is worked out until an answer comes.
    pub fn new(reference: Language) -> Examiner {
        Examiner {
            reference: Subject::new(reference),
            effort: Effort::THOROUGH,
            slicer: OnceCell::new(),
            drawn_words: OnceCell::new(),
        }
    }

    /// With a smaller budget, for one of several answers that are marked together.
    pub(crate) fn brief(reference: Language) -> Examiner {
        Examiner { effort: Effort::BRIEF, ..Examiner::new(reference) }
    }

    /// The language that answers should have.
    pub fn reference(&self) -> &Language {
        &self.reference.language
    }

    /// The result depends on the two languages alone: not on the clock, nor on earlier answers.
    pub fn examine(&self, answer: &Language) -> Examination {
        let mut findings = Findings::default();
        if let Err(limit) = Subject::check_size(answer).and(Subject::check_size(self.reference())) {
            findings.cut_short_by = Some(limit);
            return findings.concluded();
        }
        let answer = Subject::new(answer.clone());
        if answer.is_large_machine() || self.reference.is_large_machine() {
            let longest = LONGEST_BEFORE_CONVERTING;
            self.compare_strings(&answer, longest, self.effort.usual, &mut findings);
            if findings.has_witness() {
                return findings.concluded();
            }
        }

        let mut given = Slicer::new(&answer, self.effort.most);
        let new_slicer = || RefCell::new(Slicer::new(&self.reference, self.effort.most));
        let wanted = &mut *self.slicer.get_or_init(new_slicer).borrow_mut();
        let expected = expected_length(self.reference().alphabet().len());
        let listing = compare_slices(&mut given, wanted, expected, &mut findings);
        if !findings.has_witness()
            && let Some(equality) = self.decide(&answer)
        {
            return findings.decided_by(&equality);
        }
        if let Err(limit) = listing {
            self.compare_strings(&answer, expected, self.effort.most, &mut findings);
            if findings.next_length <= expected {
                findings.cut_short_by = Some(limit);
            }
        } else if !findings.has_witness() {
            given.budget().allow(self.effort.usual);
            // This is meant to go on until the budget ends.
            _ = compare_slices(&mut given, wanted, LONGEST_LISTED, &mut findings);
        }

        if findings.has_witness() {
            self.seek_second_witness(&mut given, wanted, &mut findings);
        } else {
            self.try_long_words(&answer, expected, &mut findings);
        }
        findings.concluded()
    }

    /// Tests every string up to `longest`, or as far as the steps last.
    fn compare_strings(
        &self,
        answer: &Subject,
        longest: usize,
        steps: u64,
        findings: &mut Findings,
    ) {
        let mut given = Tester::new(answer);
        let mut wanted = Tester::new(&self.reference);
        _ = compare_one_by_one(&mut given, &mut wanted, longest, &mut Budget::new(steps), findings);
    }

    fn decide(&self, answer: &Subject) -> Option<Equality> {
        for subject in [answer, &self.reference] {
            if subject.grammar().ok()?.is_some_and(|grammar| grammar.size() > LARGEST_PROVED) {
                return None;
            }
        }
        Equality::decide_within(&answer.language, self.reference(), self.effort.proof)
    }

    /// Goes on for as long as that costs the answer little.
    fn seek_second_witness(
        &self,
        given: &mut Slicer,
        wanted: &mut Slicer,
        findings: &mut Findings,
    ) {
        let budget = given.budget();
        if budget.is_used_up() {
            return;
        }
        budget.allow(budget.spent() + self.effort.usual / 10);
        for _ in 0..LENGTHS_FOR_SECOND_WITNESS {
            if findings.has_both_witnesses()
                || compare_next_slices(given, wanted, findings).is_err()
            {
                return;
            }
        }
    }

    fn try_long_words(&self, answer: &Subject, expected: usize, findings: &mut Findings) {
        let reference = &self.reference;
        let wanted = self.drawn_words.get_or_init(|| {
            DrawnWords::new(reference, expected + 1, self.effort)
                .with_variations(reference, self.effort)
        });
        let given = DrawnWords::new(answer, findings.next_length, self.effort);
        Trial::new(Tester::new(answer), Tester::new(reference), self.effort, findings)
            .run(&given, wanted);
    }
}
