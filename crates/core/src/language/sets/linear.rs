//! Set notation whose exponents and conditions are linear, in terms that integer arithmetic
//! decides.
//!
//! A *clause* is one set of a union, like `{ aⁿw | n < |w| }`. Its *pattern* stands before the bar,
//! and its unknowns are numbers like `n` and *word variables* like `w`.

use super::interval::HUGE_EXPONENT;
use super::syntax::{Clause, Condition, Direction, Number, Operator, Term, UnknownId};
use crate::arithmetic::{Constraint, Linear, System};

/// A condition may fall into this many alternatives.
const MOST_ALTERNATIVES: usize = 400;
/// A pattern may have this many parts, and a part that is spelled out this many letters.
const MOST_PARTS: usize = 200;
/// A base whose length varies is written out up to this many times.
const MOST_COPIES: i64 = 16;

/// What puts a set outside linear arithmetic.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Nonlinear {
    UnusedWord,
    Factorial,
    Product,
    Power,
    Remainder,
    LongPattern,
    ExponentInEquation,
    Prime,
    Square,
    ManyAlternatives,
    VaryingBase,
}

impl Nonlinear {
    /// Its description, to follow the words “It has”.
    pub fn phrase(self) -> &'static str {
        match self {
            Nonlinear::UnusedWord => "a word variable that is not in its pattern",
            Nonlinear::Factorial => "a factorial",
            Nonlinear::Product => "a product of unknowns",
            Nonlinear::Power => "a power with an unknown in it",
            Nonlinear::Remainder => "a remainder that is not by a positive constant",
            Nonlinear::LongPattern => "a very long pattern",
            Nonlinear::ExponentInEquation => "an exponent in an equation between words",
            Nonlinear::Prime => "a condition on primes",
            Nonlinear::Square => "a condition on squares",
            Nonlinear::ManyAlternatives => "a condition with very many alternatives",
            Nonlinear::VaryingBase => "a repetition of a part whose length varies",
        }
    }
}

/// A piece of a pattern in which nothing is nested.
#[derive(Clone, Debug, PartialEq)]
pub(super) enum Part {
    /// These letters, so many times.
    Power { letters: Vec<char>, times: Linear },
    /// A word variable.
    Word { word: UnknownId, direction: Direction },
}

/// Two patterns that must, or must not, spell the same word.
#[derive(Clone, Debug, PartialEq)]
pub(super) struct WordTest {
    pub left: Vec<Part>,
    pub right: Vec<Part>,
    pub must_be_same: bool,
}

/// One way to meet a condition.
#[derive(Clone, Debug, Default, PartialEq)]
pub(super) struct Alternative {
    pub constraints: Vec<Constraint>,
    pub tests: Vec<WordTest>,
}

/// How often a letter occurs in a word variable.
#[derive(Clone, Debug, PartialEq)]
pub(super) struct LetterCount {
    pub letter: char,
    pub count: Linear,
}

/// A clause as a flat pattern, and a condition in disjunctive normal form.
#[derive(Clone, Debug, PartialEq)]
pub(super) struct LinearClause {
    pub parts: Vec<Part>,
    /// What holds in every alternative. Its first unknowns are those of the notation; letter counts
    /// and remainders follow.
    pub system: System,
    pub alternatives: Vec<Alternative>,
    /// For each unknown of the notation, the counts of its letters. A number has none.
    pub counts: Vec<Vec<LetterCount>>,
}

/// A union of sets. Two that are equal as values differ only in the names of their unknowns.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct LinearSets {
    pub(super) clauses: Vec<LinearClause>,
}

impl LinearClause {
    pub fn new(clause: &Clause) -> Result<LinearClause, Nonlinear> {
        let mut linear = LinearClause::with_unknowns_of(clause);
        linear.parts = linear.translate_pattern(&clause.pattern)?;
        for part in &linear.parts {
            if let Part::Power { times, .. } = part {
                linear.system.require(Constraint::NotNegative(times.clone()));
            }
        }
        let wanted_truth = true;
        linear.alternatives = linear.translate_condition(&clause.condition, wanted_truth)?;
        for (place, unknown) in clause.unknowns.iter().enumerate() {
            if unknown.is_word() && linear.occurrences(UnknownId(place)) == 0 {
                return Err(Nonlinear::UnusedWord);
            }
        }
        Ok(linear)
    }

    /// Only the unknowns, with the fact that a word's length is the sum of its letter counts.
    fn with_unknowns_of(clause: &Clause) -> LinearClause {
        let (mut system, lengths) = System::at_least(0, clause.unknowns.len());
        let mut counts = Vec::new();
        for (unknown, length) in clause.unknowns.iter().zip(&lengths) {
            let mut letter_counts = Vec::new();
            let mut total = Linear::default();
            for &letter in unknown.alphabet() {
                let count = system.unknown_from(0);
                total = total.plus(&count);
                letter_counts.push(LetterCount { letter, count });
            }
            if unknown.is_word() {
                system.require(Constraint::equal(length, &total));
            }
            counts.push(letter_counts);
        }
        LinearClause { parts: Vec::new(), system, alternatives: Vec::new(), counts }
    }

    /// How often the word variable stands in the pattern.
    pub fn occurrences(&self, wanted: UnknownId) -> usize {
        let is_wanted = |part: &&Part| matches!(part, Part::Word { word, .. } if *word == wanted);
        self.parts.iter().filter(is_wanted).count()
    }

    /// How often the letter occurs in the word variable.
    pub fn count_in_word(&self, letter: char, word: UnknownId) -> Linear {
        match self.counts[word.index()].iter().find(|counted| counted.letter == letter) {
            Some(counted) => counted.count.clone(),
            None => Linear::of(0),
        }
    }

    /// A system for each alternative of the condition. The tests on words are left out.
    pub fn systems(&self) -> Vec<System> {
        let system = |alternative: &Alternative| self.system.and_all(&alternative.constraints);
        self.alternatives.iter().map(system).collect()
    }

    fn translate_number(&mut self, number: &Number) -> Result<Linear, Nonlinear> {
        match number {
            Number::Constant(value) => Ok(Linear::of(*value)),
            Number::Unknown(unknown) => Ok(Linear::unknown(unknown.index())),
            Number::Count(letter, word) => Ok(self.count_in_word(*letter, *word)),
            Number::Factorial(_) => Err(Nonlinear::Factorial),
            Number::Operation(operator, left, right) => {
                let left = self.translate_number(left)?;
                let right = self.translate_number(right)?;
                self.apply(*operator, &left, &right)
            }
        }
    }

    /// `left operator right`, if that is linear. A remainder becomes a new unknown of the system.
    fn apply(
        &mut self,
        operator: Operator,
        left: &Linear,
        right: &Linear,
    ) -> Result<Linear, Nonlinear> {
        match (operator, left.value(), right.value()) {
            (Operator::Add, ..) => Ok(left.plus(right)),
            (Operator::Subtract, ..) => Ok(left.minus(right)),
            (Operator::Multiply, Some(factor), _) => Ok(right.times(factor)),
            (Operator::Multiply, _, Some(factor)) => Ok(left.times(factor)),
            (Operator::Multiply, ..) => Err(Nonlinear::Product),
            (Operator::Power, Some(base), Some(exponent @ 0..HUGE_EXPONENT)) => {
                Ok((0..exponent).fold(Linear::of(1), |power, _| power.times(base)))
            }
            (Operator::Power, ..) => Err(Nonlinear::Power),
            (Operator::Remainder, _, Some(modulus @ 1..)) => {
                // Just one value meets these constraints, so they rule nothing out, and can hold in
                // every alternative.
                let remainder = self.system.unknown_from(0);
                self.system.require(Constraint::below(&remainder, right));
                self.system.require(Constraint::Multiple(left.minus(&remainder), modulus));
                Ok(remainder)
            }
            (Operator::Remainder, ..) => Err(Nonlinear::Remainder),
        }
    }

    fn translate_pattern(&mut self, terms: &[Term]) -> Result<Vec<Part>, Nonlinear> {
        let mut parts = Vec::new();
        for term in terms {
            match term {
                Term::Letter(letter) => parts.push(Part::letter(*letter)),
                Term::Word(word) => {
                    parts.push(Part::Word { word: *word, direction: Direction::Forwards });
                }
                Term::Reversed(inner) => {
                    let inner = self.translate_pattern(inner)?;
                    parts.extend(inner.into_iter().rev().map(Part::reversed));
                }
                Term::Repeated(base, exponent) => {
                    let base = self.translate_pattern(base)?;
                    let times = self.translate_number(exponent)?;
                    parts.extend(repeated(base, times)?);
                }
            }
        }
        if parts.len() > MOST_PARTS { Err(Nonlinear::LongPattern) } else { Ok(parts) }
    }

    /// The ways in which the condition has this truth value. Negations move inwards, by De Morgan's
    /// laws.
    fn translate_condition(
        &mut self,
        condition: &Condition,
        truth: bool,
    ) -> Result<Vec<Alternative>, Nonlinear> {
        match condition {
            Condition::AtMost(left, right) => {
                let left = self.translate_number(left)?;
                let right = self.translate_number(right)?;
                let bound = if truth {
                    Constraint::at_most(&left, &right)
                } else {
                    Constraint::below(&right, &left)
                };
                Ok(vec![Alternative { constraints: vec![bound], tests: Vec::new() }])
            }
            Condition::SameWord(left, right) => {
                let left = self.translate_pattern(left)?;
                let right = self.translate_pattern(right)?;
                if left.iter().chain(&right).any(Part::needs_exponent) {
                    return Err(Nonlinear::ExponentInEquation);
                }
                let test = WordTest { left, right, must_be_same: truth };
                Ok(vec![Alternative { constraints: Vec::new(), tests: vec![test] }])
            }
            Condition::Prime(_) => Err(Nonlinear::Prime),
            Condition::Square(_) => Err(Nonlinear::Square),
            Condition::Not(inner) => self.translate_condition(inner, !truth),
            Condition::All(claims) if truth => self.ways_for_all(claims, truth),
            Condition::All(claims) => self.ways_for_any(claims, truth),
            Condition::Any(claims) if truth => self.ways_for_any(claims, truth),
            Condition::Any(claims) => self.ways_for_all(claims, truth),
        }
    }

    /// The ways in which all the claims have this truth value.
    fn ways_for_all(
        &mut self,
        claims: &[Condition],
        truth: bool,
    ) -> Result<Vec<Alternative>, Nonlinear> {
        let mut ways = vec![Alternative::default()];
        for claim in claims {
            let ways_of_claim = self.translate_condition(claim, truth)?;
            for earlier in std::mem::take(&mut ways) {
                ways.extend(ways_of_claim.iter().map(|way| earlier.and(way)));
            }
            check_count(&ways)?;
        }
        Ok(ways)
    }

    /// The ways in which one of the claims has this truth value.
    fn ways_for_any(
        &mut self,
        claims: &[Condition],
        truth: bool,
    ) -> Result<Vec<Alternative>, Nonlinear> {
        let mut ways = Vec::new();
        for claim in claims {
            ways.extend(self.translate_condition(claim, truth)?);
            check_count(&ways)?;
        }
        Ok(ways)
    }
}

fn check_count(alternatives: &[Alternative]) -> Result<(), Nonlinear> {
    if alternatives.len() > MOST_ALTERNATIVES {
        return Err(Nonlinear::ManyAlternatives);
    }
    Ok(())
}

impl Alternative {
    fn and(&self, added: &Alternative) -> Alternative {
        let constraints = [&self.constraints[..], &added.constraints].concat();
        let tests = [&self.tests[..], &added.tests].concat();
        Alternative { constraints, tests }
    }
}

impl Part {
    pub fn letter(letter: char) -> Part {
        Part::Power { letters: vec![letter], times: Linear::of(1) }
    }

    fn reversed(self) -> Part {
        match self {
            Part::Power { mut letters, times } => {
                letters.reverse();
                Part::Power { letters, times }
            }
            Part::Word { word, direction } => Part::Word { word, direction: direction.reversed() },
        }
    }

    /// Its letters, if it is a fixed short word: `(ab)²` gives `abab`, and `aⁿ` gives `None`.
    pub fn spelled(&self) -> Option<Vec<char>> {
        let Part::Power { letters, times } = self else { return None };
        let times = usize::try_from(times.value()?).ok()?;
        let is_short = times.saturating_mul(letters.len()) <= MOST_PARTS;
        if is_short { Some(letters.repeat(times)) } else { None }
    }

    /// Whether it is a power that cannot be spelled out.
    fn needs_exponent(&self) -> bool {
        matches!(self, Part::Power { .. }) && self.spelled().is_none()
    }
}

/// `base` to the power `times`, without nesting. That works for a fixed word, as in `(ab)ⁿ`, or for
/// a constant exponent, as in `(aⁿ)²` and `(aⁿb)²`.
fn repeated(base: Vec<Part>, times: Linear) -> Result<Vec<Part>, Nonlinear> {
    let spelled_base: Option<Vec<Vec<char>>> = base.iter().map(Part::spelled).collect();
    if let Some(pieces) = spelled_base {
        return Ok(vec![power_of_word(pieces.concat(), times)]);
    }
    match (&base[..], times.value()) {
        ([Part::Power { letters, times: inner }], Some(outer @ 1..)) => {
            Ok(vec![Part::Power { letters: letters.clone(), times: inner.times(outer) }])
        }
        (_, Some(count @ 1..=MOST_COPIES)) => Ok((0..count).flat_map(|_| base.clone()).collect()),
        _ => Err(Nonlinear::VaryingBase),
    }
}

/// `(aa)^n` becomes `a^2n`. So the letters of a power are never all alike, unless there is just
/// one; matching a power against blocks relies on that.
fn power_of_word(letters: Vec<char>, times: Linear) -> Part {
    match letters[..] {
        [first, ..] if letters.iter().all(|&letter| letter == first) => {
            Part::Power { letters: vec![first], times: times.times(letters.len() as i64) }
        }
        _ => Part::Power { letters, times },
    }
}
