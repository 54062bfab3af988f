//! Set notation once it is parsed.

use crate::notation::Span;

/// The place of an unknown in [`Clause::unknowns`].
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct UnknownId(pub usize);

impl UnknownId {
    pub fn index(self) -> usize {
        self.0
    }
}

/// A number, or a word variable. As a number, a word variable is its length.
#[derive(Clone, Debug)]
pub(super) struct Unknown {
    /// `None` for those that the text only implies, like the exponent of `a*` or the word `{a,b}*`.
    pub name: Option<char>,
    pub span: Span,
    /// The letters of a word variable; `None` for a number.
    pub letters: Option<Vec<char>>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Operator {
    Add,
    Subtract,
    Multiply,
    Power,
    Remainder,
}

/// An arithmetic expression.
#[derive(Clone, Debug, PartialEq)]
pub(super) enum Number {
    Constant(i64),
    Unknown(UnknownId),
    /// How often a letter occurs in a word variable.
    Count(char, UnknownId),
    Factorial(Box<Number>),
    Operation(Operator, Box<Number>, Box<Number>),
}

/// A pattern is a sequence of these.
#[derive(Clone, Debug)]
pub(super) enum Term {
    Letter(char),
    Word(UnknownId),
    Reversed(Vec<Term>),
    Repeated(Vec<Term>, Number),
}

/// The way in which a part of a pattern is read.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Direction {
    Forwards,
    Backwards,
}

#[derive(Clone, Debug)]
pub(super) enum Condition {
    AtMost(Number, Number),
    Prime(Number),
    Square(Number),
    SameWord(Vec<Term>, Vec<Term>),
    Not(Box<Condition>),
    All(Vec<Condition>),
    Any(Vec<Condition>),
}

/// One set of a union. In `{ aⁿbⁿ | n ≥ 1 }`, the pattern stands before the bar, and the condition
/// after it.
#[derive(Clone, Debug)]
pub(super) struct Clause {
    pub pattern: Vec<Term>,
    pub condition: Condition,
    pub unknowns: Vec<Unknown>,
}

/// Why a text is not accepted as set notation, and where.
#[derive(Debug, thiserror::Error)]
#[error("{message}")]
pub(super) struct Refusal {
    pub span: Span,
    pub message: String,
}

impl Refusal {
    pub fn new(span: Span, message: impl Into<String>) -> Refusal {
        Refusal { span, message: message.into() }
    }
}

impl Unknown {
    pub fn is_word(&self) -> bool {
        self.letters.is_some()
    }

    /// The letters of a word variable. A number has none.
    pub fn alphabet(&self) -> &[char] {
        self.letters.as_deref().unwrap_or_default()
    }
}

impl Number {
    fn size(&self) -> usize {
        match self {
            Number::Constant(_) | Number::Unknown(_) | Number::Count(..) => 1,
            Number::Factorial(inner) => 1 + inner.size(),
            Number::Operation(_, left, right) => 2 + left.size() + right.size(),
        }
    }

    pub fn of(operator: Operator, left: Number, right: Number) -> Number {
        Number::Operation(operator, Box::new(left), Box::new(right))
    }
}

impl Direction {
    pub fn reversed(self) -> Direction {
        match self {
            Direction::Forwards => Direction::Backwards,
            Direction::Backwards => Direction::Forwards,
        }
    }
}

impl Condition {
    pub fn equal(left: Number, right: Number) -> Condition {
        let at_most = Condition::AtMost(left.clone(), right.clone());
        let at_least = Condition::AtMost(right, left);
        Condition::All(vec![at_most, at_least])
    }

    /// About how many numbers and connectives it has.
    pub fn size(&self) -> usize {
        match self {
            Condition::AtMost(left, right) => left.size() + right.size(),
            Condition::Prime(number) | Condition::Square(number) => 1 + number.size(),
            Condition::SameWord(left, right) => 4 * (left.len() + right.len()),
            Condition::Not(inner) => inner.size(),
            Condition::All(parts) | Condition::Any(parts) => parts.iter().map(Self::size).sum(),
        }
    }

    pub fn negated(self) -> Condition {
        Condition::Not(Box::new(self))
    }

    /// `relation` is one of `≤`, `≥`, `<`, `>`, `=` and `≠`.
    pub fn comparing(left: Number, relation: char, right: Number) -> Condition {
        match relation {
            '≤' => Condition::AtMost(left, right),
            '≥' => Condition::AtMost(right, left),
            '<' => Condition::AtMost(right, left).negated(),
            '>' => Condition::AtMost(left, right).negated(),
            '=' => Condition::equal(left, right),
            _ => Condition::equal(left, right).negated(),
        }
    }
}

impl Clause {
    /// The letters of its word variables and of its pattern. They may repeat.
    pub fn letters(&self) -> Vec<char> {
        let mut letters: Vec<char> =
            self.unknowns.iter().flat_map(Unknown::alphabet).copied().collect();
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
