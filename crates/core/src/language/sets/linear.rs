//! Set notation whose exponents and conditions are linear, in terms that integer arithmetic
//! decides.

use super::syntax::{Clause, Condition, Number, Operator, Term};
use crate::arithmetic::{Constraint, Linear, System};

/// A condition may fall into this many alternatives, and a pattern into this many parts.
const MOST_ALTERNATIVES: usize = 400;
const MOST_PARTS: usize = 200;

/// What puts a set outside linear arithmetic, to follow the words “It has”.
pub(crate) type Nonlinear = &'static str;

#[derive(Clone, Debug, PartialEq)]
pub(super) enum Part {
    /// These letters, so many times.
    Power(Vec<char>, Linear),
    /// The word variable with this number; backwards if the flag is set.
    Word(usize, bool),
}

/// Two patterns that must, or must not, spell the same word.
#[derive(Clone, Debug, PartialEq)]
pub(super) struct WordTest {
    pub sides: [Vec<Part>; 2],
    pub is_same: bool,
}

/// One way to meet a condition.
#[derive(Clone, Debug, Default, PartialEq)]
pub(super) struct Alternative {
    pub constraints: Vec<Constraint>,
    pub tests: Vec<WordTest>,
}

#[derive(Clone, Debug, PartialEq)]
pub(super) struct LinearClause {
    pub parts: Vec<Part>,
    /// What holds in every alternative. Its first unknowns are those of the notation.
    pub system: System,
    pub alternatives: Vec<Alternative>,
    /// For each word variable, its letters and how often each occurs. Empty for a number.
    pub counts: Vec<Vec<(char, Linear)>>,
}

/// A union of sets. Two that are equal as values differ only in the names of their unknowns.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct LinearSets {
    pub(super) clauses: Vec<LinearClause>,
}

impl LinearClause {
    pub fn new(clause: &Clause) -> Result<LinearClause, Nonlinear> {
        let (mut system, lengths) = System::at_least(0, clause.unknowns.len());
        let mut counts = Vec::new();
        for (unknown, length) in clause.unknowns.iter().zip(&lengths) {
            let letters = unknown.letters.as_deref().unwrap_or_default();
            let own: Vec<Linear> = letters.iter().map(|_| system.unknown_from(0)).collect();
            if !own.is_empty() {
                system.require(Constraint::equal(length, &Linear::sum(&own)));
            }
            counts.push(letters.iter().copied().zip(own).collect());
        }
        let mut linear =
            LinearClause { parts: Vec::new(), system, alternatives: Vec::new(), counts };
        linear.parts = linear.pattern(&clause.pattern)?;
        for part in &linear.parts {
            if let Part::Power(_, times) = part {
                linear.system.require(Constraint::NotNegative(times.clone()));
            }
        }
        linear.alternatives = linear.condition(&clause.condition, true)?;
        let is_unused =
            |word: usize| !linear.counts[word].is_empty() && linear.occurrences(word) == 0;
        if (0..lengths.len()).any(is_unused) {
            return Err("a word variable that is not in its pattern");
        }
        Ok(linear)
    }

    pub fn occurrences(&self, word: usize) -> usize {
        self.parts.iter().filter(|part| matches!(part, Part::Word(own, _) if *own == word)).count()
    }

    /// The numbers that meet the condition in each way. The tests on words are left out.
    pub fn systems(&self) -> Vec<System> {
        let system = |alternative: &Alternative| System {
            constraints: [&self.system.constraints[..], &alternative.constraints].concat(),
            unknowns: self.system.unknowns,
        };
        self.alternatives.iter().map(system).collect()
    }

    fn number(&mut self, number: &Number) -> Result<Linear, Nonlinear> {
        let (operator, [left, right]) = match number {
            Number::Constant(value) => return Ok(Linear::of(*value)),
            Number::Unknown(unknown) => return Ok(Linear::unknown(*unknown)),
            Number::Count(letter, word) => {
                let count = self.counts[*word].iter().find(|(own, _)| own == letter);
                return Ok(count.map(|(_, count)| count.clone()).unwrap_or_default());
            }
            Number::Factorial(_) => return Err("a factorial"),
            Number::Operation(operator, sides) => {
                (operator, [self.number(&sides[0])?, self.number(&sides[1])?])
            }
        };
        match (operator, left.value(), right.value()) {
            (Operator::Add, ..) => Ok(left.plus(&right)),
            (Operator::Subtract, ..) => Ok(left.minus(&right)),
            (Operator::Multiply, Some(factor), _) => Ok(right.times(factor)),
            (Operator::Multiply, _, Some(factor)) => Ok(left.times(factor)),
            (Operator::Multiply, ..) => Err("a product of unknowns"),
            (Operator::Power, Some(base), Some(exponent @ 0..60)) => {
                Ok((0..exponent).fold(Linear::of(1), |power, _| power.times(base)))
            }
            (Operator::Power, ..) => Err("a power with an unknown in it"),
            (Operator::Remainder, _, Some(modulus @ 1..)) => {
                let remainder = self.system.unknown_from(0);
                self.system.require(Constraint::below(&remainder, &right));
                self.system.require(Constraint::Multiple(left.minus(&remainder), modulus));
                Ok(remainder)
            }
            (Operator::Remainder, ..) => Err("a remainder that is not by a positive constant"),
        }
    }

    fn pattern(&mut self, terms: &[Term]) -> Result<Vec<Part>, Nonlinear> {
        let mut parts = Vec::new();
        for term in terms {
            match term {
                Term::Letter(letter) => parts.push(Part::Power(vec![*letter], Linear::of(1))),
                Term::Word(word) => parts.push(Part::Word(*word, false)),
                Term::Reversed(inner) => {
                    parts.extend(self.pattern(inner)?.into_iter().rev().map(reversed))
                }
                Term::Repeated(inner, times) => {
                    parts.extend(repeated(self.pattern(inner)?, self.number(times)?)?)
                }
            }
        }
        if parts.len() > MOST_PARTS { Err("a very long pattern") } else { Ok(parts) }
    }

    /// The ways in which the condition has this truth value.
    fn condition(
        &mut self,
        condition: &Condition,
        truth: bool,
    ) -> Result<Vec<Alternative>, Nonlinear> {
        let (claims, must_all_hold) = match condition {
            Condition::AtMost(left, right) => {
                let (left, right) = (self.number(left)?, self.number(right)?);
                let bound = if truth {
                    Constraint::at_most(&left, &right)
                } else {
                    Constraint::below(&right, &left)
                };
                return Ok(vec![Alternative { constraints: vec![bound], tests: Vec::new() }]);
            }
            Condition::SameWord(left, right) => {
                let sides = [self.pattern(left)?, self.pattern(right)?];
                if sides
                    .iter()
                    .flatten()
                    .any(|part| matches!(part, Part::Power(..)) && spelled(part).is_none())
                {
                    return Err("an exponent in an equation between words");
                }
                return Ok(vec![Alternative {
                    constraints: Vec::new(),
                    tests: vec![WordTest { sides, is_same: truth }],
                }]);
            }
            Condition::Prime(_) => return Err("a condition on primes"),
            Condition::Square(_) => return Err("a condition on squares"),
            Condition::Not(inner) => return self.condition(inner, !truth),
            Condition::All(claims) => (claims, truth),
            Condition::Any(claims) => (claims, !truth),
        };
        let mut ways = Vec::from_iter(must_all_hold.then(Alternative::default));
        for claim in claims {
            let own = self.condition(claim, truth)?;
            if must_all_hold {
                ways = ways
                    .iter()
                    .flat_map(|earlier| own.iter().map(|way| earlier.and(way)))
                    .collect();
            } else {
                ways.extend(own);
            }
            if ways.len() > MOST_ALTERNATIVES {
                return Err("a condition with very many alternatives");
            }
        }
        Ok(ways)
    }
}

impl Alternative {
    fn and(&self, other: &Alternative) -> Alternative {
        let constraints = [&self.constraints[..], &other.constraints].concat();
        Alternative { constraints, tests: [&self.tests[..], &other.tests].concat() }
    }
}

fn reversed(part: Part) -> Part {
    match part {
        Part::Power(letters, times) => Part::Power(letters.into_iter().rev().collect(), times),
        Part::Word(word, is_reversed) => Part::Word(word, !is_reversed),
    }
}

/// The letters of a part that is one short word.
pub(super) fn spelled(part: &Part) -> Option<Vec<char>> {
    let Part::Power(letters, times) = part else { return None };
    let times = usize::try_from(times.value()?).ok()?;
    (times.saturating_mul(letters.len()) <= MOST_PARTS).then(|| letters.repeat(times))
}

fn repeated(base: Vec<Part>, times: Linear) -> Result<Vec<Part>, Nonlinear> {
    if let Some(letters) = base.iter().map(spelled).collect::<Option<Vec<Vec<char>>>>() {
        let letters = letters.concat();
        return Ok(vec![match letters[..] {
            [first, ..] if letters.iter().all(|&letter| letter == first) => {
                Part::Power(vec![first], times.times(letters.len() as i64))
            }
            _ => Part::Power(letters, times),
        }]);
    }
    match (&base[..], times.value()) {
        ([Part::Power(letters, inner)], Some(outer @ 1..)) => {
            Ok(vec![Part::Power(letters.clone(), inner.times(outer))])
        }
        (_, Some(count @ 1..=16)) => Ok((0..count).flat_map(|_| base.clone()).collect()),
        _ => Err("a repetition of a part whose length varies"),
    }
}
