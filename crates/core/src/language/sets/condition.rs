//! Parses conditions. A condition is a list of disjunctions of conjunctions of claims.

use super::parser::Parser;
use super::syntax::{Condition, Number, Operator, Refusal};
use super::tokens::Token;
use crate::notation::Span;

const RELATIONS: &str = "=≠<>≤≥";

/// What a keyword like “prime” says of a number.
#[derive(Clone, Copy)]
enum Property {
    Prime,
    Square,
    Even,
    Odd,
}

impl Property {
    fn claim_about(self, number: Number) -> Condition {
        let parity = |number: Number| Number::of(Operator::Remainder, number, Number::Constant(2));
        match self {
            Property::Prime => Condition::Prime(number),
            Property::Square => Condition::Square(number),
            Property::Even => Condition::equal(parity(number), Number::Constant(0)),
            Property::Odd => Condition::equal(parity(number), Number::Constant(1)),
        }
    }
}

/// The values that a list allows a number.
enum ListedValues {
    OneOf(Vec<i64>),
    /// This one, and all that are larger.
    From(i64),
}

impl ListedValues {
    fn claim_about(&self, number: Number) -> Condition {
        match self {
            ListedValues::OneOf(values) => {
                let equals = |&value| Condition::equal(number.clone(), Number::Constant(value));
                Condition::Any(values.iter().map(equals).collect())
            }
            ListedValues::From(least) => Condition::AtMost(Number::Constant(*least), number),
        }
    }
}

/// Claims that are joined by “and”.
struct Conjunction {
    claims: Vec<Condition>,
    /// Where each “and” stands.
    signs: Vec<Span>,
}

/// Makes the same claim about each of the subjects, as in `i, j ≥ 1`.
fn about_each(subjects: Vec<Number>, claim: impl Fn(Number) -> Condition) -> Condition {
    Condition::All(subjects.into_iter().map(claim).collect())
}

impl Parser<'_> {
    /// A comma binds more loosely than “or”, and “and” more tightly: `i, j ≥ 1, i = j or j = k`.
    pub(super) fn condition(&mut self) -> Result<Condition, Refusal> {
        let mut parts = Vec::new();
        loop {
            // As in `i > 0, j > 0, and k > 0`.
            self.tokens.skip("∧");
            parts.push(self.disjunction()?);
            if self.tokens.take(",;").is_none() {
                return Ok(Condition::All(parts));
            }
        }
    }

    fn disjunction(&mut self) -> Result<Condition, Refusal> {
        let mut options = vec![self.conjunction()?];
        while self.tokens.skip("∨") {
            options.push(self.conjunction()?);
        }
        self.doubt_precedence(&options);
        let options = options.into_iter().map(|option| Condition::All(option.claims));
        Ok(Condition::Any(options.collect()))
    }

    /// Warns if “and” may have been meant to bind more loosely than “or”. In
    /// `i, j ≥ 1 and i = j or j = k`, the bounds are likely meant for both options. That is
    /// suspected if the first or last option has an “and”, while some other option has none.
    fn doubt_precedence(&mut self, options: &[Conjunction]) {
        if let [first, .., last] = options
            && options.iter().any(|option| option.signs.is_empty())
            && let Some(&sign) = first.signs.last().or(last.signs.first())
        {
            let message = "This “and” is read as binding more tightly than “or”. If that is \
                           meant, add brackets.";
            self.report.doubt(sign, message).fix("It holds for every option", sign, ",");
        }
    }

    fn conjunction(&mut self) -> Result<Conjunction, Refusal> {
        let mut claims = vec![self.claim()?];
        let mut signs = Vec::new();
        loop {
            let span = self.tokens.span();
            if self.tokens.take("∧&").is_none() {
                return Ok(Conjunction { claims, signs });
            }
            signs.push(span);
            claims.push(self.claim()?);
        }
    }

    /// One claim about numbers or words, a negated claim, or a condition in brackets.
    fn claim(&mut self) -> Result<Condition, Refusal> {
        if self.tokens.take("¬!").is_some() {
            return Ok(self.claim()?.negated());
        }
        // As in `prime(n)`.
        if let Some(property) = self.property() {
            return Ok(property.claim_about(self.atom()?));
        }
        if self.peek_word().is_some() {
            return self.word_claim();
        }
        if self.is_at_bracketed_condition() {
            self.tokens.advance();
            let inner = self.condition()?;
            self.tokens.expect(")")?;
            return Ok(inner);
        }
        self.number_claim()
    }

    /// Whether a `(` comes that opens a condition, like `(i < j)`, and not a number, like
    /// `(i + j)`. It does if a relation or a keyword stands inside.
    fn is_at_bracketed_condition(&self) -> bool {
        if self.tokens.peek(0) != "(" {
            return false;
        }
        // Only keywords like `prime` are tokens of several characters.
        let is_keyword = |token: &Token| token.text.is_ascii() && token.text.len() > 1;
        let bracket = &self.tokens.split_at(")")[0];
        bracket.all.iter().any(|token| RELATIONS.contains(&token.text) || is_keyword(token))
    }

    /// One or more numbers, and what is said of them.
    fn number_claim(&mut self) -> Result<Condition, Refusal> {
        let subjects = self.numbers()?;
        if self.tokens.skip("∈") {
            return self.in_naturals(subjects);
        }
        if self.tokens.skip("≡") {
            return self.congruence(subjects);
        }
        // As in `n is not a prime`.
        self.tokens.skip("is");
        let is_negated = self.tokens.skip("¬");
        self.tokens.skip("a");
        let negate_if_asked = |claim: Condition| if is_negated { claim.negated() } else { claim };
        if let Some(property) = self.property() {
            return Ok(about_each(subjects, |subject| {
                negate_if_asked(property.claim_about(subject))
            }));
        }
        if let Some(values) = self.listed_values() {
            return Ok(about_each(subjects, |subject| {
                negate_if_asked(values.claim_about(subject))
            }));
        }
        if is_negated {
            // `n not < 3` is not allowed. The relation is skipped, so the error points at what
            // follows it.
            self.tokens.take(RELATIONS);
            return Err(self.no_comparison());
        }
        self.comparisons(subjects)
    }

    /// A chain like `i < j ≤ k`, whose first numbers have been read.
    fn comparisons(&mut self, mut lefts: Vec<Number>) -> Result<Condition, Refusal> {
        let mut comparisons = Vec::new();
        while let Some(relation) = self.tokens.take(RELATIONS) {
            // In `1 ≤ i, j ≤ n` the list goes on; in `i < j, k > 0` a new claim begins.
            let is_lower_bound = comparisons.is_empty()
                && matches!(lefts[..], [Number::Constant(_)])
                && "<≤".contains(relation);
            let rights = if is_lower_bound && self.is_at_list_of_names() {
                self.numbers()?
            } else {
                vec![self.sum()?]
            };
            for left in &lefts {
                for right in &rights {
                    comparisons.push(Condition::comparing(left.clone(), relation, right.clone()));
                }
            }
            lefts = rights;
        }
        if comparisons.is_empty() {
            return Err(self.no_comparison());
        }
        Ok(Condition::All(comparisons))
    }

    fn no_comparison(&self) -> Refusal {
        self.tokens.unexpected("a comparison like “≥ 1”, or “prime”, “square”, “even” or “odd”")
    }

    /// Whether two or more names come, and then an upper bound or the end of the claim.
    fn is_at_list_of_names(&self) -> bool {
        let mut last = 0;
        while self.tokens.letter(last).is_some() && self.tokens.peek(last + 1) == "," {
            last += 2;
        }
        last > 0
            && self.tokens.letter(last).is_some()
            && ["", "≤", "<", "∧", ")"].contains(&self.tokens.peek(last + 1))
    }

    /// `n = 1, 2, 3`, or with dots at the end, `n = 1, 2, …`. Takes nothing if that is not what
    /// comes.
    fn listed_values(&mut self) -> Option<ListedValues> {
        let mut ahead = self.tokens.clone();
        let mut values = Vec::new();
        let mut separator = "=";
        while ahead.skip(separator) && ahead.peek(0) != "." {
            values.push(ahead.digits()?);
            separator = ",";
        }
        let has_dots = ahead.peek(0) == ".";
        while ahead.skip(".") {}

        let ends_claim = ["", "∧", ";"].contains(&ahead.peek(0));
        let counts_up = values.is_sorted_by(|&value, &next| next == value + 1);
        if values.len() < 2 || !ends_claim || (has_dots && !counts_up) {
            return None;
        }
        self.tokens = ahead;
        Some(if has_dots { ListedValues::From(values[0]) } else { ListedValues::OneOf(values) })
    }

    /// What follows the sign in `n ∈ ℕ`.
    fn in_naturals(&mut self, mut subjects: Vec<Number>) -> Result<Condition, Refusal> {
        let least = self.least_natural()?;
        if least == 0 {
            // No unknown is negative anyway, but a difference like `i - j` may be.
            subjects.retain(|subject| !matches!(subject, Number::Unknown(_)));
        }
        Ok(about_each(subjects, |subject| Condition::AtMost(Number::Constant(least), subject)))
    }

    /// Reads `ℕ`, `N0`, `ℕ⁺`, `ℤ≥0` or the like, and gives its least member. Plain ℕ begins at 0.
    fn least_natural(&mut self) -> Result<i64, Refusal> {
        let unknown_set = self.tokens.unexpected("ℕ, which includes 0, or ℕ⁺");
        let Some(name) = self.tokens.take("NℕZℤ") else { return Err(unknown_set) };
        let is_naturals = "Nℕ".contains(name);
        // The signs after the name, without `_`, `^` and braces: `ℕ_{>0}` leaves `>0`.
        let mut marks = String::new();
        while let Some(mark) = self.tokens.take("_^{}01+*>≥∪-∖") {
            if !"_^{}".contains(mark) {
                marks.push(mark);
            }
        }
        match marks.as_str() {
            "" | "0" | "∪0" if is_naturals => Ok(0),
            "≥0" => Ok(0),
            "+" | ">0" | "≥1" => Ok(1),
            "*" | "1" | "-0" | "∖0" if is_naturals => Ok(1),
            _ => Err(unknown_set),
        }
    }

    /// What follows the sign in `i ≡ j (mod 3)`.
    fn congruence(&mut self, subjects: Vec<Number>) -> Result<Condition, Refusal> {
        let (right, modulus) = match self.sum()? {
            // Without brackets, `mod` has been read as an operator of the right side.
            Number::Operation(Operator::Remainder, right, modulus) => (*right, *modulus),
            right => (right, self.bracketed_modulus()?),
        };
        let remainder = |number: Number| Number::of(Operator::Remainder, number, modulus.clone());
        let is_congruent = |left| Condition::equal(remainder(left), remainder(right.clone()));
        Ok(about_each(subjects, is_congruent))
    }

    /// `(mod 3)`.
    fn bracketed_modulus(&mut self) -> Result<Number, Refusal> {
        self.tokens.expect("(")?;
        if !self.tokens.skip("%") {
            return Err(self.tokens.unexpected("“mod”"));
        }
        let modulus = self.sum()?;
        self.tokens.expect(")")?;
        Ok(modulus)
    }

    /// Takes the next token if it names a property.
    fn property(&mut self) -> Option<Property> {
        let property = match self.tokens.peek(0) {
            "prime" => Property::Prime,
            "square" => Property::Square,
            "even" => Property::Even,
            "odd" => Property::Odd,
            _ => return None,
        };
        self.tokens.advance();
        Some(property)
    }

    /// `u, v ∈ {a,b}*`, `w = w^R` or `u ≠ v`.
    fn word_claim(&mut self) -> Result<Condition, Refusal> {
        let mut lefts = vec![self.terms()?];
        while self.tokens.skip(",") {
            lefts.push(self.terms()?);
        }
        let Some(relation) = self.tokens.take("∈=≠") else {
            return Err(self.tokens.unexpected("“in”, “=” or “≠”"));
        };
        if relation == '∈' {
            // `domain` finds the names before the `∈` itself, and records what follows for their
            // lengths. So nothing is left to claim here.
            self.domain()?;
            return Ok(Condition::All(Vec::new()));
        }
        let right = self.terms()?;
        let claim_about = |left| {
            let is_same = Condition::SameWord(left, right.clone());
            if relation == '=' { is_same } else { is_same.negated() }
        };
        Ok(Condition::All(lefts.into_iter().map(claim_about).collect()))
    }
}
