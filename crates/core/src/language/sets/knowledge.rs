//! Evaluates numbers, patterns and conditions while the unknowns are only partly known.

use super::interval::Interval;
use super::syntax::{Condition, Direction, Number, Operator, Term, UnknownId};
use crate::limit::WORD_SYMBOLS;
use std::ops::ControlFlow;

/// Only smaller numbers are tested for being primes or squares, so that trial division is quick.
const TESTED_BELOW: i64 = 1 << 44;

/// A word whose length is known. Its letters are `None` where they are still open.
pub(super) type PartialWord = Vec<Option<char>>;

/// What is known of the unknowns of a clause.
pub(super) struct Knowledge<'a> {
    /// For each unknown, the values that it may have.
    pub ranges: &'a [Interval],
    /// A word for each unknown, which is empty for a number. Until the numbers are settled, there
    /// are none at all.
    pub words: &'a [PartialWord],
}

/// One position of the word that a pattern gives.
#[derive(Clone, Copy)]
pub(super) enum Slot {
    Letter(char),
    InWord { word: UnknownId, position: usize },
}

/// The numbers below `count`, in this direction.
fn positions(count: usize, direction: Direction) -> impl Iterator<Item = usize> {
    (0..count).map(move |step| match direction {
        Direction::Forwards => step,
        Direction::Backwards => count - 1 - step,
    })
}

fn is_prime(n: i64) -> bool {
    n > 1 && (2..=n.isqrt()).all(|divisor| n % divisor != 0)
}

fn is_square(n: i64) -> bool {
    n >= 0 && n.isqrt().pow(2) == n
}

impl<'a> Knowledge<'a> {
    /// Nothing is known of the letters.
    pub fn of_numbers(ranges: &'a [Interval]) -> Knowledge<'a> {
        Knowledge { ranges, words: &[] }
    }

    /// The values that the expression may have.
    fn number(&self, number: &Number) -> Interval {
        match number {
            Number::Constant(value) => Interval::exactly(*value),
            Number::Unknown(unknown) => self.ranges[unknown.index()],
            Number::Count(letter, word) => self.letter_count(*letter, *word),
            Number::Factorial(inner) => self.number(inner).factorial(),
            Number::Operation(operator, left, right) => {
                self.number(left).apply(*operator, self.number(right))
            }
        }
    }

    /// How often the letter may occur in the word variable.
    fn letter_count(&self, letter: char, word: UnknownId) -> Interval {
        let Some(letters) = self.words.get(word.index()) else {
            return Interval { low: 0, high: self.ranges[word.index()].high };
        };
        let certain = letters.iter().filter(|&&known| known == Some(letter)).count() as i64;
        let open = letters.iter().filter(|known| known.is_none()).count() as i64;
        Interval { low: certain, high: certain + open }
    }

    /// The lengths that the terms may have. `None` if an exponent must be negative.
    pub fn length(&self, terms: &[Term]) -> Option<Interval> {
        let mut length = Interval::exactly(0);
        for term in terms {
            length = length.apply(Operator::Add, self.term_length(term)?);
        }
        Some(length)
    }

    fn term_length(&self, term: &Term) -> Option<Interval> {
        match term {
            Term::Letter(_) => Some(Interval::exactly(1)),
            Term::Word(word) => Some(self.ranges[word.index()]),
            Term::Reversed(inner) => self.length(inner),
            Term::Repeated(inner, exponent) => {
                let exponent = self.number(exponent);
                if exponent.high < 0 {
                    return None;
                }
                let times = Interval { low: exponent.low.max(0), high: exponent.high };
                Some(self.length(inner)?.apply(Operator::Multiply, times))
            }
        }
    }

    /// Calls `visit` for each position of the word that `terms` spell, until it breaks off. All
    /// ranges must be single numbers.
    pub fn walk(
        &self,
        terms: &[Term],
        direction: Direction,
        visit: &mut impl FnMut(Slot) -> ControlFlow<()>,
    ) -> ControlFlow<()> {
        for place in positions(terms.len(), direction) {
            match &terms[place] {
                Term::Letter(letter) => visit(Slot::Letter(*letter))?,
                Term::Word(word) => {
                    let length = self.ranges[word.index()].low as usize;
                    for position in positions(length, direction) {
                        visit(Slot::InWord { word: *word, position })?;
                    }
                }
                Term::Reversed(inner) => self.walk(inner, direction.reversed(), visit)?,
                // An empty base adds nothing. It is skipped, as its exponent may be huge even in a
                // short word.
                Term::Repeated(inner, _) if self.length(inner) == Some(Interval::exactly(0)) => {}
                Term::Repeated(inner, exponent) => {
                    for _ in 0..self.number(exponent).low {
                        self.walk(inner, direction, visit)?;
                    }
                }
            }
        }
        ControlFlow::Continue(())
    }

    /// The word that the terms give. `None` while the numbers are not settled, or if it is far too
    /// long.
    pub fn spell(&self, terms: &[Term]) -> Option<PartialWord> {
        let length = self.length(terms)?.value()?;
        let has_words = self.words.len() == self.ranges.len();
        if length as u64 > WORD_SYMBOLS.most || !has_words {
            return None;
        }
        let mut letters = Vec::new();
        _ = self.walk(terms, Direction::Forwards, &mut |slot| {
            letters.push(match slot {
                Slot::Letter(letter) => Some(letter),
                Slot::InWord { word, position } => self.words[word.index()][position],
            });
            ControlFlow::Continue(())
        });
        Some(letters)
    }

    /// Whether the condition holds. `None` if that may depend on what is not known yet.
    pub fn truth(&self, condition: &Condition) -> Option<bool> {
        match condition {
            Condition::AtMost(left, right) => self.is_at_most(left, right),
            Condition::Prime(number) => self.testable_value(number).map(is_prime),
            Condition::Square(number) => self.testable_value(number).map(is_square),
            Condition::SameWord(left, right) => self.is_same_word(left, right),
            Condition::Not(inner) => self.truth(inner).map(|truth| !truth),
            Condition::All(parts) => {
                self.has_part_with_truth(parts, false).map(|has_false| !has_false)
            }
            Condition::Any(parts) => self.has_part_with_truth(parts, true),
        }
    }

    /// Whether one of the parts has this truth value. `None` if none is known to, but some are
    /// still open.
    fn has_part_with_truth(&self, parts: &[Condition], wanted_truth: bool) -> Option<bool> {
        let mut is_open = false;
        for part in parts {
            match self.truth(part) {
                Some(truth) if truth == wanted_truth => return Some(true),
                Some(_) => {}
                None => is_open = true,
            }
        }
        if is_open { None } else { Some(false) }
    }

    /// The value of the number, if it is settled and small enough to test for a prime or square.
    fn testable_value(&self, number: &Number) -> Option<i64> {
        self.number(number).value().filter(|&value| value < TESTED_BELOW)
    }

    fn is_at_most(&self, left: &Number, right: &Number) -> Option<bool> {
        let left = self.number(left);
        let right = self.number(right);
        if left.high <= right.low {
            Some(true)
        } else if left.low > right.high {
            Some(false)
        } else {
            None
        }
    }

    fn is_same_word(&self, left: &[Term], right: &[Term]) -> Option<bool> {
        let left = self.spell(left)?;
        let right = self.spell(right)?;
        if left.len() != right.len() {
            return Some(false);
        }
        let mut is_open = false;
        for letters in left.into_iter().zip(right) {
            match letters {
                (Some(first), Some(second)) if first != second => return Some(false),
                (Some(_), Some(_)) => {}
                _ => is_open = true,
            }
        }
        if is_open { None } else { Some(true) }
    }
}
