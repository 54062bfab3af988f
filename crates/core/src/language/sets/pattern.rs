//! Parses unions, sets and their patterns.

use super::syntax::{Clause, Condition, Number, Operator, Refusal, Term, Unknown};
use super::tokens::{Token, Tokens};
use super::{scripts, wording};
use crate::notation::{Report, Role, Span};

const NO_ALPHABET: &str = "Write the alphabet out, as in “{a,b}*”, or add “Σ = {a,b}”.";

pub(super) struct Parser<'a> {
    pub tokens: Tokens,
    pub unknowns: Vec<Unknown>,
    /// What the notation implies without saying it, such as that `{a,b}+` is not empty.
    pub implied: Vec<Condition>,
    pub report: &'a mut Report,
}

pub(super) fn union(mut tokens: Tokens, report: &mut Report) -> Result<Vec<Clause>, Refusal> {
    wording::unwrap(&mut tokens, report);
    if tokens.all.is_empty() {
        return Err((
            Span::default(),
            "There is no language yet. Write one like “a^n b^n c^n”, or a grammar.".to_owned(),
        ));
    }
    let joins_sets = |all: &[Token], at: usize| {
        let is_between_sets = at > 0
            && all[at - 1].text == "}"
            && all.get(at + 1).is_some_and(|next| next.text == "{");
        all[at].text == "∪"
            || all[at].text == "U" && (is_between_sets || all[at].follows_gap)
            || all[at].text == "+" && is_between_sets && all[at].follows_gap
    };
    let is_operation = |all: &[Token], at: usize| {
        at > 0
            && all[at - 1].text == "}"
            && ["-", "∖", "∩"].contains(&&*all[at].text)
            && all.get(at + 1).is_some_and(|next| next.text == "{")
    };
    if let [_, second, ..] = &tokens.split(is_operation)[..] {
        return Err((
            second.span(),
            "Sets can only be united. Say what is left out in the condition, as in “n ≠ 1”."
                .to_owned(),
        ));
    }
    let mut clauses = Vec::new();
    for mut set in tokens.split(joins_sets) {
        let closings = set.split(|all, at| all[at].text == "}");
        if set.peek(0) == "{" && closings.len() == 2 && closings[1].all.is_empty() {
            set.all = set.all[1..set.all.len() - 1].to_vec();
        }
        let bar = wording::mark_condition(&mut set.all).unwrap_or(set.all.len());
        let mut claims = set.all.split_off(bar);
        scripts::restore(&mut set.all, &mut claims, report);
        let head = Tokens { end: claims.first().map_or(set.end, |bar| bar.span), ..set.clone() };
        set.all.append(&mut claims);
        let condition = Tokens { at: (head.all.len() + 1).min(set.all.len()), ..set.clone() };
        let patterns = if head.all.iter().any(|token| token.text == "∈") {
            vec![head]
        } else {
            head.split(|all, at| all[at].text == ",")
        };
        for pattern in patterns {
            clauses.push(clause(&set, pattern, condition.clone(), report)?);
        }
    }
    Ok(clauses)
}

fn clause(
    whole: &Tokens,
    pattern: Tokens,
    condition: Tokens,
    report: &mut Report,
) -> Result<Clause, Refusal> {
    let mut parser =
        Parser { tokens: whole.clone(), unknowns: Vec::new(), implied: Vec::new(), report };
    parser.declare_words()?;
    parser.tokens = pattern;
    if parser.tokens.all.is_empty() {
        return Err(parser.tokens.unexpected("a pattern like “a^n b^n”"));
    }
    let terms = parser.terms()?;
    if parser.tokens.take("∈").is_some() {
        if !matches!(terms[..], [Term::Word(_)]) {
            return Err((
                parser.tokens.span(),
                "Only a single word variable can stand before “∈” here. Say it after the bar."
                    .to_owned(),
            ));
        }
        parser.domain()?;
    }
    parser.finish("a symbol or “|”")?;
    parser.tokens = condition;
    if !parser.tokens.peek(0).is_empty() {
        let condition = parser.condition()?;
        parser.implied.push(condition);
    }
    parser.finish("“and”, “or” or the end")?;
    parser.doubt_letters(&terms);
    Ok(Clause {
        pattern: terms,
        condition: Condition::All(parser.implied),
        unknowns: parser.unknowns,
    })
}

impl Parser<'_> {
    fn finish(&self, wanted: &str) -> Result<(), Refusal> {
        if self.tokens.peek(0).is_empty() { Ok(()) } else { Err(self.tokens.unexpected(wanted)) }
    }

    /// A letter that is a number too, or is reversed, was hardly meant as a letter.
    fn doubt_letters(&mut self, terms: &[Term]) {
        for term in terms {
            let (letter, reason) = match term {
                Term::Letter(letter)
                    if self.unknowns.iter().any(|unknown| unknown.name == *letter) =>
                {
                    (
                        letter,
                        "though it is a number too. An exponent is written with “^”.".to_owned(),
                    )
                }
                Term::Reversed(base) => match &base[..] {
                    [Term::Letter(letter)] => {
                        (letter, format!("not as a word. For that, add “{letter} in {{a,b}}*”."))
                    }
                    _ => continue,
                },
                _ => continue,
            };
            self.report.doubt(Span::default(), format!("“{letter}” is read as a letter, {reason}"));
            return;
        }
    }

    /// Finds each `u, v ∈ {a,b}*` first, since the pattern comes before them. An undeclared `w` is
    /// a word too.
    fn declare_words(&mut self) -> Result<(), Refusal> {
        let all = self.tokens.all.clone();
        for sign in (1..all.len()).filter(|&at| all[at].text == "∈") {
            self.tokens.at = sign + 1;
            if self.tokens.peek(0) == "Σ" {
                return Err((self.tokens.span(), NO_ALPHABET.to_owned()));
            }
            let Some(letters) = self.letter_set() else { continue };
            let is_listed = |&at: &usize| {
                all[at + 1].text == ","
                    && (at == 0 || ["|", ":", ",", "∧", "("].contains(&&*all[at - 1].text))
            };
            let earlier = (0..sign.saturating_sub(2)).rev().step_by(2).take_while(is_listed);
            for token in [sign - 1].into_iter().chain(earlier).map(|at| &all[at]) {
                let name = token.text.parse().ok().filter(|name: &char| {
                    name.is_alphabetic() && !letters.contains(name) && self.word(*name).is_none()
                });
                let name = name.ok_or((
                    token.span,
                    "Before “∈” should stand a new one-letter name for a word.".to_owned(),
                ))?;
                self.unknowns.push(Unknown {
                    name,
                    span: token.span,
                    letters: Some(letters.clone()),
                });
            }
        }
        if let Some(token) =
            all.iter().find(|token| token.text == "w").filter(|_| self.word('w').is_none())
        {
            self.report.note(
                token.span,
                "w is read as any word over {a, b}. Write “w in {0,1}*” for other letters.",
            );
            self.unknowns.push(Unknown {
                name: 'w',
                span: token.span,
                letters: Some(vec!['a', 'b']),
            });
        }
        Ok(())
    }

    pub fn word(&self, name: char) -> Option<usize> {
        self.unknowns.iter().position(|unknown| unknown.name == name && unknown.letters.is_some())
    }

    fn anonymous(&mut self, letters: Option<Vec<char>>) -> usize {
        self.unknowns.push(Unknown { name: '*', span: self.tokens.span(), letters });
        self.unknowns.len() - 1
    }

    /// `{a,b}`, `(a|b)` or `(a+b)`. Takes nothing if that is not what comes.
    pub fn letter_set(&mut self) -> Option<Vec<char>> {
        let mut ahead = self.tokens.clone();
        let (marks, closer) = if ahead.take("{(")? == '{' { (",", "}") } else { ("|+", ")") };
        let mut letters = Vec::new();
        while letters.is_empty() || ahead.take(marks).is_some() {
            letters.push(ahead.peek(0).parse().ok().filter(|&letter| letter != 'ε')?);
            ahead.at += 1;
        }
        ahead.take(closer).filter(|_| closer == "}" || letters.len() > 1)?;
        self.tokens = ahead;
        letters.sort();
        letters.dedup();
        Some(letters)
    }

    /// What follows `∈` for the word variable before it: the letters, and how many of them.
    pub fn domain(&mut self) -> Result<(), Refusal> {
        let before = &self.tokens.all[..self.tokens.at - 1];
        let listed = before.iter().rev().step_by(2).zip(
            [true]
                .into_iter()
                .chain(before.iter().rev().skip(1).step_by(2).map(|token| token.text == ",")),
        );
        let words: Vec<usize> = listed
            .map_while(|(token, is_listed)| {
                self.word(token.text.parse().ok().filter(|_| is_listed)?)
            })
            .collect();
        let letters = self
            .letter_set()
            .ok_or_else(|| self.tokens.unexpected("a set of letters like “{a,b}*”"))?;
        let length = self.repetition()?.unwrap_or(Repetition::Times(Number::Constant(1)));
        for word in words
            .into_iter()
            .filter(|&word| self.unknowns[word].letters.as_ref() == Some(&letters))
            .collect::<Vec<usize>>()
        {
            self.constrain(word, length.clone());
        }
        Ok(())
    }

    fn constrain(&mut self, unknown: usize, repetition: Repetition) {
        match repetition {
            Repetition::Any | Repetition::Reversed => {}
            Repetition::Some => {
                self.implied.push(Condition::AtMost(Number::Constant(1), Number::Unknown(unknown)))
            }
            Repetition::Times(number) => {
                self.implied.push(Condition::equal(Number::Unknown(unknown), number))
            }
        }
    }

    pub fn terms(&mut self) -> Result<Vec<Term>, Refusal> {
        let mut terms = Vec::new();
        loop {
            let (span, known) = (self.tokens.span(), self.unknowns.len());
            if let Some(letters) = self.letter_set() {
                let word = self.anonymous(Some(letters));
                let length = self.repetition()?.unwrap_or(Repetition::Times(Number::Constant(1)));
                self.constrain(word, length);
                terms.push(Term::Word(word));
                continue;
            }
            let Some(mut base) = self.base()? else { return Ok(terms) };
            let has_choice = self.unknowns[known..].iter().any(|unknown| unknown.name == '*');
            match self.repetition()? {
                None => terms.append(&mut base),
                Some(Repetition::Reversed) => terms.push(Term::Reversed(base)),
                Some(_) if has_choice => {
                    return Err((
                        span,
                        "A choice inside a repetition would be made anew each time, which this \
                         notation cannot say. Use a grammar."
                            .to_owned(),
                    ));
                }
                Some(Repetition::Times(number)) => terms.push(Term::Repeated(base, number)),
                Some(open) => {
                    let count = self.anonymous(None);
                    self.constrain(count, open);
                    terms.push(Term::Repeated(base, Number::Unknown(count)));
                }
            }
            if self.tokens.peek(0) == "^" {
                return Err((
                    self.tokens.span(),
                    "Two exponents in a row can be read in two ways. Use brackets, as in \
                     “a^(n^2)” and “a^(2^n)”, or a gap, as in “0^2 1^3”."
                        .to_owned(),
                ));
            }
        }
    }

    fn base(&mut self) -> Result<Option<Vec<Term>>, Refusal> {
        let span = self.tokens.span();
        if self.tokens.take("(").is_some() {
            let inner = self.terms()?;
            return self.tokens.expect(")").map(|_| Some(inner));
        }
        let Some(symbol) = self
            .tokens
            .peek(0)
            .parse::<char>()
            .ok()
            .filter(|&c| c.is_alphanumeric() || "#[]@&".contains(c))
        else {
            return Ok(None);
        };
        if symbol == 'Σ' {
            return Err((span, NO_ALPHABET.to_owned()));
        }
        self.tokens.at += 1;
        let (terms, role) = match self.word(symbol) {
            Some(word) => (vec![Term::Word(word)], Role::Variable),
            None if symbol == 'ε' => (Vec::new(), Role::Empty),
            None => (vec![Term::Letter(symbol)], Role::Terminal),
        };
        self.report.role(span, role);
        Ok(Some(terms))
    }

    fn repetition(&mut self) -> Result<Option<Repetition>, Refusal> {
        let is_raised = self.tokens.take("^").is_some();
        let is_braced = is_raised
            && self.tokens.peek(0) == "{"
            && ["*", "+", "R"].contains(&self.tokens.peek(1))
            && self.tokens.peek(2) == "}";
        self.tokens.at += usize::from(is_braced);
        let sign = if is_raised || self.tokens.is_glued() {
            self.tokens.take(if is_raised { "*+R" } else { "*+" })
        } else {
            None
        };
        self.tokens.at += usize::from(is_braced);
        Ok(match sign {
            Some('*') => Some(Repetition::Any),
            Some('+') => Some(Repetition::Some),
            Some(_) => Some(Repetition::Reversed),
            None if is_raised => Some(Repetition::Times(self.exponent()?)),
            None => None,
        })
    }

    /// Without brackets: a number, a letter, or both as in `b^2n`. In `a^2b` the `b` is a terminal.
    fn exponent(&mut self) -> Result<Number, Refusal> {
        let number = match self.tokens.digits() {
            Some(factor)
                if self.tokens.is_glued()
                    && matches!(self.tokens.letter(0), Some('i'..='t'))
                    && self.tokens.peek(1) != "^" =>
            {
                Number::of(Operator::Multiply, Number::Constant(factor), self.atom()?)
            }
            Some(constant) => Number::Constant(constant),
            None => self.atom()?,
        };
        // In `b^n+1` a constant ends the exponent, as no pattern has a `+` between gaps.
        let mut ahead = self.tokens.clone();
        if let Some(sign) = ahead.is_glued().then(|| ahead.take("+-")).flatten()
            && let Some(constant) = ahead.is_glued().then(|| ahead.digits()).flatten()
            && !ahead.is_glued()
        {
            self.tokens = ahead;
            let operator = if sign == '+' { Operator::Add } else { Operator::Subtract };
            return Ok(Number::of(operator, number, Number::Constant(constant)));
        }
        if self.tokens.is_glued() && ["+", "-", "*"].contains(&self.tokens.peek(0)) {
            return Err((
                self.tokens.span(),
                "Put a longer exponent in brackets, as in “a^(n+1)”.".to_owned(),
            ));
        }
        Ok(number)
    }
}

#[derive(Clone)]
enum Repetition {
    Any,
    Some,
    Reversed,
    Times(Number),
}
