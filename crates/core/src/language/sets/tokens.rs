//! The tokens of set notation, and a cursor over them. Letters are tokens one by one, unless they
//! spell a keyword.

use super::syntax::Refusal;
use crate::notation::{Report, Span, formula_glyphs};

/// The parsers recurse, so the text is kept short.
const LONGEST: usize = 400;

const KEYWORDS: [(&str, &str); 34] = [
    ("in", "∈"),
    ("and", "∧"),
    ("or", "∨"),
    ("not", "¬"),
    ("mod", "%"),
    ("union", "∪"),
    ("eps", "ε"),
    ("epsilon", "ε"),
    ("lambda", "ε"),
    ("prime", "prime"),
    ("even", "even"),
    ("odd", "odd"),
    ("square", "square"),
    ("is", "is"),
    ("number", ""),
    ("perfect", ""),
    ("<sup>", "^ {"),
    ("<sub>", "_ {"),
    ("</sup>", "}"),
    ("</sub>", "}"),
    ("≧", "≥"),
    ("≦", "≤"),
    ("<=", "≤"),
    (">=", "≥"),
    ("!=", "≠"),
    ("=/=", "≠"),
    ("/=", "≠"),
    ("==", "="),
    ("<>", "≠"),
    ("&&", "∧"),
    ("||", "∨"),
    ("λ", "ε"),
    ("⩾", "≥"),
    ("⩽", "≤"),
];

#[derive(Clone, Debug)]
pub(super) struct Token {
    pub text: String,
    pub span: Span,
    pub follows_gap: bool,
}

#[derive(Clone)]
pub(super) struct Tokens {
    pub all: Vec<Token>,
    pub at: usize,
    /// Where an error at the end is reported.
    pub end: Span,
}

impl Tokens {
    pub fn new(text: &str, report: &mut Report) -> Result<Tokens, Refusal> {
        if text.chars().count() > LONGEST {
            return Err((
                Span::default(),
                format!("Limit reached: set notation can be {LONGEST} characters long."),
            ));
        }
        let mut glyphs = formula_glyphs(text, report);
        glyphs.retain(|glyph| !['\\', '$'].contains(&glyph.0));
        let mut all: Vec<Token> = Vec::new();
        let mut at = 0;
        while let Some(&(first, span)) = glyphs.get(at) {
            let is_letter =
                |at: usize| glyphs.get(at).is_some_and(|glyph| glyph.0.is_ascii_alphabetic());
            let spells = |word: &str| {
                glyphs[at..].iter().map(|glyph| glyph.0).take(word.chars().count()).eq(word.chars())
            };
            let stands_alone = |word: &str| {
                !is_letter(at) || !is_letter(at.wrapping_sub(1)) && !is_letter(at + word.len())
            };
            let keyword = KEYWORDS.iter().find(|(word, _)| spells(word) && stands_alone(word));
            let (length, text) = keyword.map_or((1, first.to_string()), |(word, token)| {
                (word.chars().count(), (*token).to_owned())
            });
            let follows_gap = at > 0 && glyphs[at - 1].0.is_whitespace();
            let is_article = text == "a" && all.last().is_some_and(|last| last.text == "is");
            if !first.is_whitespace() && !text.is_empty() && !is_article {
                let span = span.to(glyphs[at + length - 1].1);
                all.extend(text.split(' ').map(|text| Token {
                    text: text.to_owned(),
                    span,
                    follows_gap,
                }));
            }
            at += length;
        }
        // An ε between a name and a set of letters is the ∈ that it looks like.
        for at in 1..all.len().saturating_sub(1) {
            if ["ε", "€"].contains(&&*all[at].text)
                && all[at - 1].text.chars().all(char::is_alphabetic)
                && ["{", "Σ", "N", "ℕ"].contains(&&*all[at + 1].text)
            {
                all[at].text = "∈".to_owned();
            }
        }
        let end = all.last().map_or(Span::default(), |last| last.span);
        Ok(Tokens { all, at: 0, end })
    }

    /// The text of the token this far ahead; empty at the end.
    pub fn peek(&self, ahead: usize) -> &str {
        self.all.get(self.at + ahead).map_or("", |token| &token.text)
    }

    pub fn span(&self) -> Span {
        self.all.get(self.at).map_or(self.end, |token| token.span)
    }

    pub fn is_glued(&self) -> bool {
        self.all.get(self.at).is_some_and(|token| !token.follows_gap)
    }

    pub fn letter(&self, ahead: usize) -> Option<char> {
        self.peek(ahead).parse().ok().filter(|c: &char| c.is_alphabetic() && *c != 'ε')
    }

    /// Takes the next token if it is one of the characters of `any`.
    pub fn take(&mut self, any: &str) -> Option<char> {
        let found = self.peek(0).parse().ok().filter(|c| any.contains(*c));
        self.at += usize::from(found.is_some());
        found
    }

    pub fn take_word(&mut self, word: &str) -> bool {
        let is_there = self.peek(0) == word;
        self.at += usize::from(is_there);
        is_there
    }

    pub fn expect(&mut self, any: &str) -> Result<char, Refusal> {
        self.take(any)
            .ok_or_else(|| self.unexpected(&format!("“{}”", any.chars().next().unwrap_or(' '))))
    }

    pub fn unexpected(&self, wanted: &str) -> Refusal {
        let found = if self.peek(0).is_empty() {
            "but the text ends".to_owned()
        } else {
            let in_words = [("∨", "or"), ("∧", "and"), ("¬", "not")]
                .into_iter()
                .find(|(sign, _)| *sign == self.peek(0));
            in_words.map_or(format!("not “{}”", self.peek(0)), |(_, word)| {
                format!("not what reads as “{word}”")
            })
        };
        (self.span(), format!("Here should come {wanted}, {found}."))
    }

    /// Digits that follow each other without a gap.
    pub fn digits(&mut self) -> Option<i64> {
        let mut value = i64::from(self.take("0123456789")?.to_digit(10)?);
        while self.is_glued()
            && let Some(digit) = self.take("0123456789")
        {
            value = (value * 10 + i64::from(digit.to_digit(10)?)).min(1 << 40);
        }
        Some(value)
    }

    /// The stretches between the `marks` that are outside all brackets.
    pub fn split(&self, is_mark: impl Fn(&[Token], usize) -> bool) -> Vec<Tokens> {
        let mut depth = 0;
        let mut parts = vec![Tokens { all: Vec::new(), at: 0, end: self.span() }];
        for (at, token) in self.all.iter().enumerate().skip(self.at) {
            depth += i32::from(["(", "{"].contains(&&*token.text))
                - i32::from([")", "}"].contains(&&*token.text));
            if depth == 0 && is_mark(&self.all, at) {
                parts.push(Tokens { all: Vec::new(), at: 0, end: token.span });
            } else if let Some(part) = parts.last_mut() {
                part.end = token.span;
                part.all.push(token.clone());
            }
        }
        parts
    }
}
