//! Parses arithmetic: sums of products of powers of atoms.

use super::parser::Parser;
use super::syntax::{Number, Operator, Refusal, Unknown, UnknownId};
use crate::notation::Role;

impl Parser<'_> {
    /// One or more, with commas between them.
    pub(super) fn numbers(&mut self) -> Result<Vec<Number>, Refusal> {
        let mut numbers = vec![self.sum()?];
        while self.tokens.skip(",") {
            numbers.push(self.sum()?);
        }
        Ok(numbers)
    }

    pub(super) fn sum(&mut self) -> Result<Number, Refusal> {
        let mut sum = self.product()?;
        while let Some(sign) = self.tokens.take("+-") {
            let operator = if sign == '+' { Operator::Add } else { Operator::Subtract };
            sum = Number::of(operator, sum, self.product()?);
        }
        Ok(sum)
    }

    fn product(&mut self) -> Result<Number, Refusal> {
        let mut product = self.power()?;
        loop {
            let operator = match self.tokens.take("*·×%") {
                Some('%') => Operator::Remainder,
                Some(_) => Operator::Multiply,
                None if self.is_at_factor_without_sign(&product) => Operator::Multiply,
                None => return Ok(product),
            };
            product = Number::of(operator, product, self.power()?);
        }
    }

    /// Whether a factor follows `left` with no sign for the product, as in `2n`, `i(j+1)` and
    /// `2 |w|`. A gap may stand only between a constant and a count or length.
    fn is_at_factor_without_sign(&self, left: &Number) -> bool {
        let tokens = &self.tokens;
        // The token `%` stands for “mod”, and the bracket of `(mod 3)` opens no factor.
        let is_at_opener = ["(", "#"].contains(&tokens.peek(0)) && tokens.peek(1) != "%";
        if tokens.is_glued() && (tokens.letter(0).is_some() || is_at_opener) {
            return true;
        }
        let is_at_length = tokens.peek(0) == "|" && tokens.letter(1).is_some();
        matches!(left, Number::Constant(_)) && (self.is_at_count() || is_at_length)
    }

    fn power(&mut self) -> Result<Number, Refusal> {
        let base = self.atom()?;
        if self.tokens.skip("^") {
            Ok(Number::of(Operator::Power, base, self.power()?))
        } else {
            Ok(base)
        }
    }

    /// A number that needs no brackets, or has them. A `!` may follow.
    pub(super) fn atom(&mut self) -> Result<Number, Refusal> {
        let number = if let Some(constant) = self.tokens.digits() {
            Number::Constant(constant)
        } else if let Some(opener) = self.tokens.take("({") {
            let inner = self.sum()?;
            self.tokens.expect(if opener == '(' { ")" } else { "}" })?;
            inner
        } else if self.tokens.peek(0) == "|" {
            self.word_between_bars()?
        } else if self.is_at_count() {
            self.count()?
        } else {
            Number::Unknown(self.number_name()?)
        };
        if self.tokens.skip("!") { Ok(Number::Factorial(Box::new(number))) } else { Ok(number) }
    }

    /// The length `|w|`, or the count `|w|_a`.
    fn word_between_bars(&mut self) -> Result<Number, Refusal> {
        self.tokens.advance();
        let word = self.word_name()?;
        self.tokens.expect("|")?;
        if self.tokens.peek(0) == "_" {
            Ok(Number::Count(self.counted_letter()?, word))
        } else {
            Ok(Number::Unknown(word))
        }
    }

    /// Whether `#a(w)` or `n_a(w)` begins here: the number of letters `a` in `w`.
    fn is_at_count(&self) -> bool {
        match self.tokens.peek(0) {
            "#" => true,
            "n" | "N" => self.tokens.peek(1) == "_",
            _ => false,
        }
    }

    /// `#a(w)` or `n_a(w)`.
    fn count(&mut self) -> Result<Number, Refusal> {
        self.tokens.advance();
        let letter = self.counted_letter()?;
        self.tokens.expect("(")?;
        let word = self.word_name()?;
        self.tokens.expect(")")?;
        Ok(Number::Count(letter, word))
    }

    /// `a`, `_a` or `_{a}`.
    fn counted_letter(&mut self) -> Result<char, Refusal> {
        self.tokens.skip("_");
        let is_braced = self.tokens.skip("{");
        let Some(letter) = self.tokens.character(0).filter(|letter| letter.is_alphanumeric())
        else {
            return Err(self.tokens.unexpected("the letter to count"));
        };
        self.tokens.advance();
        if is_braced {
            self.tokens.expect("}")?;
        }
        Ok(letter)
    }

    /// The name of a number. Its first use declares it.
    fn number_name(&mut self) -> Result<UnknownId, Refusal> {
        let span = self.tokens.span();
        let Some(name) = self.tokens.letter(0) else {
            return Err(self.tokens.unexpected("a number or an unknown"));
        };
        if self.word(name).is_some() {
            let message = format!("{name} is a word. Its length is written |{name}|.");
            return Err(Refusal::new(span, message));
        }
        self.tokens.advance();
        self.report.role(span, Role::Variable);
        Ok(match self.unknowns.iter().position(|unknown| unknown.name == Some(name)) {
            Some(place) => UnknownId(place),
            None => self.add_unknown(Unknown { name: Some(name), span, letters: None }),
        })
    }

    fn word_name(&mut self) -> Result<UnknownId, Refusal> {
        let Some(word) = self.peek_word() else {
            return Err(self.tokens.unexpected("a word variable, declared like “w in {a,b}*”"));
        };
        self.tokens.advance();
        Ok(word)
    }
}
