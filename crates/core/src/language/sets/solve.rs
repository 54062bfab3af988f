//! Finds the values of a clause's unknowns by halving their ranges, and dropping each part that
//! cannot fit.

use super::interval::{HUGE, Interval};
use super::syntax::{Clause, Condition, Number, Operator, Refusal, Term, Unknown};
use crate::limit::{Limit, SET_CANDIDATES, SET_NUMBERS, WORD_SYMBOLS};
use std::collections::BTreeSet;

/// What is known of the unknowns: a range for each, and for a word the letters that are settled.
struct Knowledge<'a> {
    ranges: &'a [Interval],
    words: &'a [Vec<Option<char>>],
}

/// One position of a pattern: a letter, or a word variable and a position in it.
#[derive(Clone, Copy, PartialEq)]
enum Slot {
    Letter(char),
    Of(usize, usize),
}

impl Knowledge<'_> {
    fn number(&self, number: &Number) -> Interval {
        match number {
            Number::Constant(value) => Interval::exactly(*value),
            Number::Unknown(unknown) => self.ranges[*unknown],
            Number::Count(letter, word) => match self.words.get(*word) {
                Some(letters) => {
                    let count = |wanted: Option<char>| {
                        letters.iter().filter(|&&own| own == wanted).count() as i64
                    };
                    Interval { low: count(Some(*letter)), high: count(Some(*letter)) + count(None) }
                }
                None => Interval { low: 0, ..self.ranges[*word] },
            },
            Number::Factorial(inner) => self.number(inner).factorial(),
            Number::Operation(operator, sides) => {
                self.number(&sides[0]).apply(*operator, self.number(&sides[1]))
            }
        }
    }

    /// `None` if an exponent must be negative.
    fn length(&self, terms: &[Term]) -> Option<Interval> {
        terms.iter().try_fold(Interval::exactly(0), |sum, term| {
            let own = match term {
                Term::Letter(_) => Interval::exactly(1),
                Term::Word(word) => self.ranges[*word],
                Term::Reversed(inner) => self.length(inner)?,
                Term::Repeated(inner, times) => {
                    let times = Some(self.number(times)).filter(|times| times.high >= 0)?;
                    self.length(inner)?
                        .apply(Operator::Multiply, Interval { low: times.low.max(0), ..times })
                }
            };
            Some(sum.apply(Operator::Add, own))
        })
    }

    /// Visits the positions of `terms` for as long as `visit` agrees. All ranges must be single
    /// numbers.
    fn walk(&self, terms: &[Term], is_reversed: bool, visit: &mut dyn FnMut(Slot) -> bool) -> bool {
        let ordered =
            |count: usize| (0..count).map(move |at| if is_reversed { count - 1 - at } else { at });
        ordered(terms.len()).all(|at| match &terms[at] {
            Term::Letter(letter) => visit(Slot::Letter(*letter)),
            Term::Word(word) => {
                ordered(self.ranges[*word].low as usize).all(|at| visit(Slot::Of(*word, at)))
            }
            Term::Reversed(inner) => self.walk(inner, !is_reversed, visit),
            Term::Repeated(inner, times) => {
                self.length(inner) == Some(Interval::exactly(0))
                    || (0..self.number(times).low).all(|_| self.walk(inner, is_reversed, visit))
            }
        })
    }

    /// `None` while the numbers are not settled, or if it is far too long.
    fn spell(&self, terms: &[Term]) -> Option<Vec<Option<char>>> {
        self.length(terms)?.value().filter(|&length| {
            length as u64 <= WORD_SYMBOLS.most && self.words.len() == self.ranges.len()
        })?;
        let mut letters = Vec::new();
        self.walk(terms, false, &mut |slot| {
            letters.push(match slot {
                Slot::Letter(letter) => Some(letter),
                Slot::Of(word, at) => self.words[word][at],
            });
            true
        });
        Some(letters)
    }

    /// `None` if it depends on what is not known yet.
    fn truth(&self, condition: &Condition) -> Option<bool> {
        let small = |number: &Number| self.number(number).value().filter(|value| *value < 1 << 44);
        let settle = |parts: &[Condition], decisive: bool| {
            let truths: Vec<Option<bool>> = parts.iter().map(|part| self.truth(part)).collect();
            if truths.contains(&Some(decisive)) {
                Some(decisive)
            } else {
                (!truths.contains(&None)).then_some(!decisive)
            }
        };
        match condition {
            Condition::AtMost(a, b) => {
                let (a, b) = (self.number(a), self.number(b));
                if a.high <= b.low { Some(true) } else { (a.low > b.high).then_some(false) }
            }
            Condition::Prime(number) => {
                small(number).map(|n| n > 1 && (2..=n.isqrt()).all(|divisor| n % divisor != 0))
            }
            Condition::Square(number) => small(number).map(|n| n >= 0 && n.isqrt().pow(2) == n),
            Condition::SameWord(a, b) => {
                let (a, b) = (self.spell(a)?, self.spell(b)?);
                let differ = a.len() != b.len()
                    || a.iter().zip(&b).any(|(a, b)| a.zip(*b).is_some_and(|(a, b)| a != b));
                if differ {
                    Some(false)
                } else {
                    (!a.contains(&None) && !b.contains(&None)).then_some(true)
                }
            }
            Condition::Not(inner) => self.truth(inner).map(|truth| !truth),
            Condition::All(parts) => settle(parts, false),
            Condition::Any(parts) => settle(parts, true),
        }
    }
}

fn exactly(values: &[i64]) -> Vec<Interval> {
    values.iter().copied().map(Interval::exactly).collect()
}

impl Clause {
    fn may_fit(&self, ranges: &[Interval], lengths: Interval) -> bool {
        let known = Knowledge { ranges, words: &[] };
        known
            .length(&self.pattern)
            .is_some_and(|own| own.low <= lengths.high && lengths.low <= own.high)
            && known.truth(&self.condition) != Some(false)
    }

    /// Ranges that hold all values for words of up to `longest` symbols. An unbounded one ends in
    /// `HUGE`.
    fn ranges(&self, longest: i64) -> Vec<Interval> {
        let mut ranges = vec![Interval { low: 0, high: HUGE }; self.unknowns.len()];
        for unknown in (0..ranges.len()).cycle().take(ranges.len() * (ranges.len() + 1)) {
            let own = ranges[unknown];
            let rules_out = |part: Interval| {
                let tried = [&ranges[..unknown], &[part], &ranges[unknown + 1..]].concat();
                !self.may_fit(&tried, Interval { low: 0, high: longest })
            };
            let high = (0..40)
                .map(|bits| 1 << bits)
                .find(|&from| from <= own.high && rules_out(Interval { low: from, ..own }))
                .map_or(own.high, |from| from - 1);
            let low = (own.low..high.min(own.low + 4))
                .find(|&value| !rules_out(Interval::exactly(value)))
                .unwrap_or(high.min(own.low + 4));
            ranges[unknown] = Interval { low, high };
        }
        ranges
    }

    /// A length that no word exceeds, if the condition alone bounds every unknown.
    pub(super) fn length_bound(&self) -> Option<usize> {
        let ranges = self.ranges(HUGE);
        let length = Knowledge { ranges: &ranges, words: &[] }.length(&self.pattern)?;
        (length.high < HUGE).then(|| length.high.try_into().ok())?
    }

    pub(super) fn check_bounded(&self) -> Result<(), Refusal> {
        let ranges = self.ranges(WORD_SYMBOLS.most as i64);
        let Some((unknown, _)) =
            self.unknowns.iter().zip(ranges).find(|(_, range)| range.high == HUGE)
        else {
            return Ok(());
        };
        let name = if unknown.name == '*' {
            "This repetition".to_owned()
        } else {
            unknown.name.to_string()
        };
        let advice = "Let it count a part that is never empty, or bound it in the condition.";
        Err((
            unknown.span,
            format!(
                "{name} has no bound that could be found from the length of the word, so \
                 membership could not be decided exactly. {advice}"
            ),
        ))
    }

    pub(super) fn shapes(&self, length: usize) -> Result<Vec<Vec<i64>>, Limit> {
        let mut shapes = Vec::new();
        let mut pending = vec![self.ranges(length as i64)];
        for work in 0.. {
            let Some(mut ranges) = pending.pop() else { break };
            SET_CANDIDATES.check(work)?;
            if !self.may_fit(&ranges, Interval::exactly(length as i64)) {
                continue;
            }
            match (0..ranges.len())
                .max_by_key(|&at| ranges[at].high - ranges[at].low)
                .filter(|&at| ranges[at].value().is_none())
            {
                Some(widest) => {
                    let whole = ranges[widest];
                    let middle = whole.low + (whole.high - whole.low) / 2;
                    ranges[widest] = Interval { low: middle + 1, ..whole };
                    pending.push(ranges.clone());
                    ranges[widest] = Interval { high: middle, ..whole };
                    pending.push(ranges);
                }
                None => {
                    let known = Knowledge { ranges: &ranges, words: &[] };
                    known.length(&self.pattern).and_then(Interval::value).ok_or(SET_NUMBERS)?;
                    shapes.push(ranges.iter().map(|range| range.low).collect());
                }
            }
        }
        Ok(shapes)
    }

    fn blank_words(&self, values: &[i64]) -> Result<Vec<Vec<Option<char>>>, Limit> {
        let blank = |(unknown, &length): (&Unknown, &i64)| match unknown.letters {
            Some(_) => WORD_SYMBOLS.check_wide(length as u64).map(|()| vec![None; length as usize]),
            None => Ok(Vec::new()),
        };
        self.unknowns.iter().zip(values).map(blank).collect()
    }

    pub(super) fn matches(&self, values: &[i64], word: &[char]) -> Result<bool, Limit> {
        let (ranges, mut words, mut letters) =
            (exactly(values), self.blank_words(values)?, word.iter());
        let fits = Knowledge { ranges: &ranges, words: &[] }.walk(
            &self.pattern,
            false,
            &mut |slot| match (slot, letters.next()) {
                (Slot::Letter(own), letter) => letter == Some(&own),
                (Slot::Of(word, at), Some(letter)) => {
                    words[word][at].get_or_insert(*letter) == letter
                        && self.unknowns[word].letters.iter().flatten().any(|own| own == letter)
                }
                (_, None) => false,
            },
        );
        let mut holds = false;
        if fits {
            self.complete(&ranges, words, &mut 0, &mut |_| {
                holds = true;
                false
            })?;
        }
        Ok(holds)
    }

    pub(super) fn fill(
        &self,
        values: &[i64],
        found: &mut BTreeSet<String>,
        work: &mut usize,
    ) -> Result<(), Limit> {
        self.complete(&exactly(values), self.blank_words(values)?, work, &mut |known| {
            found.extend(
                known.spell(&self.pattern).map(|letters| letters.into_iter().flatten().collect()),
            );
            true
        })
    }

    /// Tries all letters at the open positions of `words`, and reports each way that meets the
    /// condition until told to stop.
    fn complete(
        &self,
        ranges: &[Interval],
        words: Vec<Vec<Option<char>>>,
        work: &mut usize,
        report: &mut dyn FnMut(&Knowledge) -> bool,
    ) -> Result<(), Limit> {
        let mut pending = vec![words];
        while let Some(mut words) = pending.pop() {
            *work += 1;
            SET_CANDIDATES.check(*work)?;
            let known = Knowledge { ranges, words: &words };
            let open = words.iter().enumerate().find_map(|(word, letters)| {
                Some((word, letters.iter().position(Option::is_none)?))
            });
            match (known.truth(&self.condition), open) {
                (Some(false), _) => {}
                (Some(true), None) if report(&known) => {}
                (Some(true), None) => break,
                (None, None) => return Err(SET_NUMBERS),
                (_, Some((word, at))) => {
                    pending.extend(self.unknowns[word].letters.iter().flatten().map(|&letter| {
                        words[word][at] = Some(letter);
                        words.clone()
                    }))
                }
            }
        }
        Ok(())
    }

    pub(super) fn instance(&self, values: &[i64], longest: i64) -> Option<String> {
        let known = Knowledge { ranges: &exactly(values), words: &[Vec::new()] };
        known.length(&self.pattern).filter(|length| length.high <= longest)?;
        known.spell(&self.pattern)?.into_iter().collect()
    }

    pub(super) fn letters(&self) -> Vec<char> {
        let mut letters: Vec<char> =
            self.unknowns.iter().filter_map(|unknown| unknown.letters.clone()).flatten().collect();
        let mut pending: Vec<&Term> = self.pattern.iter().collect();
        while let Some(term) = pending.pop() {
            match term {
                Term::Letter(letter) => letters.push(*letter),
                Term::Reversed(inner) | Term::Repeated(inner, _) => pending.extend(inner),
                Term::Word(_) => {}
            }
        }
        letters
    }
}
