//! Parses patterns, like `a^n w w^R`, and the sets that word variables are taken from.

use super::parser::{NO_ALPHABET, Parser};
use super::syntax::{Condition, Number, Operator, Refusal, Term, Unknown, UnknownId};
use super::tokens::Tokens;
use crate::notation::Role;

/// What can be raised after a part of a pattern.
#[derive(Clone)]
enum Superscript {
    Star,
    Plus,
    Reversal,
    Exponent(Number),
}

impl Parser<'_> {
    /// All the tokens, as a pattern. It may be a declaration, like `w ∈ {a,b}*`.
    pub(super) fn pattern(&mut self) -> Result<Vec<Term>, Refusal> {
        if self.tokens.is_at_end() {
            return Err(self.tokens.unexpected("a pattern like “a^n b^n”"));
        }
        let terms = self.terms()?;
        if self.tokens.skip("∈") {
            if !matches!(terms[..], [Term::Word(_)]) {
                return Err(self.tokens.refusal(
                    "Only a single word variable can stand before “∈” here. Say it after the bar.",
                ));
            }
            self.domain()?;
        }
        self.tokens.expect_end("a symbol or “|”")?;
        Ok(terms)
    }

    /// Reads what follows the `∈` that was just taken, like `{a,b}+` or `{a,b}^n`. The word
    /// variables before the `∈` are declared already, so this only adds the claim on their length.
    pub(super) fn domain(&mut self) -> Result<(), Refusal> {
        let words = self.words_listed_before(self.tokens.at - 1);
        let Some(letters) = self.letter_set() else {
            return Err(self.tokens.unexpected("a set of letters like “{a,b}*”"));
        };
        let length = self.word_length()?;
        for word in words {
            if self.unknowns[word.index()].alphabet() == letters {
                self.constrain(word, length.clone());
            }
        }
        Ok(())
    }

    /// The word variables in the list that ends before the token at `end`, the last one first.
    fn words_listed_before(&self, end: usize) -> Vec<UnknownId> {
        let mut words = Vec::new();
        let mut list = &self.tokens.all[..end];
        while let [before @ .., last] = list
            && let Some(word) = last.character().and_then(|name| self.word(name))
        {
            words.push(word);
            match before {
                [earlier @ .., separator] if separator.text == "," => list = earlier,
                _ => break,
            }
        }
        words
    }

    /// What follows a set of letters. Without a superscript, the set stands for one letter.
    fn word_length(&mut self) -> Result<Superscript, Refusal> {
        Ok(self.superscript()?.unwrap_or(Superscript::Exponent(Number::Constant(1))))
    }

    /// Records what the superscript says of `unknown`, which is a length or a number of
    /// repetitions: at least 1 for `+`, and equal to `n` for `^n`.
    fn constrain(&mut self, unknown: UnknownId, superscript: Superscript) {
        let count = Number::Unknown(unknown);
        match superscript {
            Superscript::Star | Superscript::Reversal => {}
            Superscript::Plus => self.claims.push(Condition::AtMost(Number::Constant(1), count)),
            Superscript::Exponent(exponent) => self.claims.push(Condition::equal(count, exponent)),
        }
    }

    /// Adds an unknown that the text only implies: a word over `letters`, as for `{a,b}*`, or
    /// without letters a number, as for `a*`.
    fn add_unnamed(&mut self, letters: Option<Vec<char>>) -> UnknownId {
        self.add_unknown(Unknown { name: None, span: self.tokens.span(), letters })
    }

    /// As many terms as follow.
    pub(super) fn terms(&mut self) -> Result<Vec<Term>, Refusal> {
        let mut terms = Vec::new();
        loop {
            if let Some(letters) = self.letter_set() {
                let word = self.add_unnamed(Some(letters));
                let length = self.word_length()?;
                self.constrain(word, length);
                terms.push(Term::Word(word));
            } else if let Some(factor) = self.base_with_superscript()? {
                terms.extend(factor);
                if self.tokens.peek(0) == "^" {
                    return Err(self.tokens.refusal(
                        "Two exponents in a row can be read in two ways. Use brackets, as in \
                         “a^(n^2)” and “a^(2^n)”, or a gap, as in “0^2 1^3”.",
                    ));
                }
            } else {
                return Ok(terms);
            }
        }
    }

    /// A base, with its superscript if it has one. `None` if no base comes.
    fn base_with_superscript(&mut self) -> Result<Option<Vec<Term>>, Refusal> {
        let span = self.tokens.span();
        let unknowns_before = self.unknowns.len();
        let Some(base) = self.base()? else { return Ok(None) };
        // An unknown has one value for the whole word, but `(a*b)*` needs one for each round.
        let has_choice =
            self.unknowns[unknowns_before..].iter().any(|unknown| unknown.name.is_none());
        let term = match self.superscript()? {
            None => return Ok(Some(base)),
            Some(Superscript::Reversal) => Term::Reversed(base),
            Some(_) if has_choice => {
                return Err(Refusal::new(
                    span,
                    "A choice inside a repetition would be made anew each time, which this \
                     notation cannot say. Use a grammar.",
                ));
            }
            Some(Superscript::Exponent(exponent)) => Term::Repeated(base, exponent),
            Some(star_or_plus) => {
                let count = self.add_unnamed(None);
                self.constrain(count, star_or_plus);
                Term::Repeated(base, Number::Unknown(count))
            }
        };
        Ok(Some(vec![term]))
    }

    /// A letter, a word variable, ε, or terms in brackets. `None` if none of these comes.
    fn base(&mut self) -> Result<Option<Vec<Term>>, Refusal> {
        if self.tokens.skip("(") {
            let inner = self.terms()?;
            self.tokens.expect(")")?;
            return Ok(Some(inner));
        }
        let is_symbol = |&symbol: &char| symbol.is_alphanumeric() || "#[]@&".contains(symbol);
        let Some(symbol) = self.tokens.character(0).filter(is_symbol) else { return Ok(None) };
        if symbol == 'Σ' {
            return Err(self.tokens.refusal(NO_ALPHABET));
        }
        let (terms, role) = match self.word(symbol) {
            Some(word) => (vec![Term::Word(word)], Role::Variable),
            None if symbol == 'ε' => (Vec::new(), Role::Empty),
            None => (vec![Term::Letter(symbol)], Role::Terminal),
        };
        self.report.role(self.tokens.span(), role);
        self.tokens.advance();
        Ok(Some(terms))
    }

    /// `^` and what it raises, or a `*` or `+` with no gap before it.
    fn superscript(&mut self) -> Result<Option<Superscript>, Refusal> {
        let is_raised = self.tokens.skip("^");
        let sign = if is_raised {
            take_raised_sign(&mut self.tokens)
        } else if self.tokens.is_glued() {
            self.tokens.take("*+")
        } else {
            None
        };
        Ok(match sign {
            Some('*') => Some(Superscript::Star),
            Some('+') => Some(Superscript::Plus),
            // The only other sign is `R`.
            Some(_) => Some(Superscript::Reversal),
            None if is_raised => Some(Superscript::Exponent(self.exponent()?)),
            None => None,
        })
    }

    /// An exponent, which may end in a constant even without brackets, as in `b^n+1`.
    fn exponent(&mut self) -> Result<Number, Refusal> {
        let number = self.short_exponent()?;
        if let Some((operator, constant)) = take_glued_constant(&mut self.tokens) {
            return Ok(Number::of(operator, number, Number::Constant(constant)));
        }
        if self.tokens.is_glued() && ["+", "-", "*"].contains(&self.tokens.peek(0)) {
            return Err(self.tokens.refusal("Put a longer exponent in brackets, as in “a^(n+1)”."));
        }
        Ok(number)
    }

    /// An atom, or a constant times an unknown as in `b^2n`. Only `i` to `t` are taken for such
    /// unknowns, and only without an exponent of their own: in `a^2b` and `a^2n^3` the letter is a
    /// terminal.
    fn short_exponent(&mut self) -> Result<Number, Refusal> {
        let Some(constant) = self.tokens.digits() else { return self.atom() };
        let is_factor = self.tokens.is_glued()
            && matches!(self.tokens.letter(0), Some('i'..='t'))
            && self.tokens.peek(1) != "^";
        if is_factor {
            Ok(Number::of(Operator::Multiply, Number::Constant(constant), self.atom()?))
        } else {
            Ok(Number::Constant(constant))
        }
    }
}

/// `*`, `+` or `R`, with or without braces around it.
fn take_raised_sign(tokens: &mut Tokens) -> Option<char> {
    let is_braced =
        tokens.peek(0) == "{" && ["*", "+", "R"].contains(&tokens.peek(1)) && tokens.peek(2) == "}";
    if !is_braced {
        return tokens.take("*+R");
    }
    tokens.skip("{");
    let sign = tokens.take("*+R");
    tokens.skip("}");
    sign
}

/// The `+1` of `b^n+1`: no gap stands before or inside it, and a gap or the end follows. Takes
/// nothing if that is not what comes.
fn take_glued_constant(tokens: &mut Tokens) -> Option<(Operator, i64)> {
    if !tokens.is_glued() {
        return None;
    }
    let mut ahead = tokens.clone();
    let operator = if ahead.take("+-")? == '+' { Operator::Add } else { Operator::Subtract };
    if !ahead.is_glued() {
        return None;
    }
    let constant = ahead.digits()?;
    if ahead.is_glued() {
        return None;
    }
    *tokens = ahead;
    Some((operator, constant))
}
