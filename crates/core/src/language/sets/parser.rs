//! What the parsers of patterns, conditions and numbers share: the tokens and the unknowns.

use super::syntax::{Condition, Refusal, Unknown, UnknownId};
use super::tokens::{Token, Tokens, names_before};
use crate::notation::Report;

pub(super) const NO_ALPHABET: &str = "Write the alphabet out, as in “{a,b}*”, or add “Σ = {a,b}”.";
/// The signs after which a new claim can begin.
const CLAIM_OPENERS: &str = "|:,∧(";

/// Parses one clause, by recursive descent.
pub(super) struct Parser<'a> {
    pub tokens: Tokens,
    pub unknowns: Vec<Unknown>,
    /// All that must hold. Some of it is only implied, such as that `{a,b}+` is not empty.
    pub claims: Vec<Condition>,
    pub report: &'a mut Report,
}

impl<'a> Parser<'a> {
    pub fn new(tokens: Tokens, report: &'a mut Report) -> Parser<'a> {
        Parser { tokens, unknowns: Vec::new(), claims: Vec::new(), report }
    }

    /// Declares the word variables of each `u, v ∈ {a,b}*`. That is a pass of its own, since the
    /// pattern uses them before the condition declares them. An undeclared `w` is a word over the
    /// `alphabet` of the language, or without one over `{a, b}`.
    pub fn declare_words(&mut self, alphabet: Option<&[char]>) -> Result<(), Refusal> {
        let all = self.tokens.all.clone();
        for sign in (1..all.len()).filter(|&at| all[at].text == "∈") {
            self.tokens.at = sign + 1;
            if self.tokens.peek(0) == "Σ" {
                return Err(self.tokens.refusal(NO_ALPHABET));
            }
            // Without letters, it is about a number, as in `n ∈ ℕ`.
            let Some(letters) = self.letter_set() else { continue };
            for name_place in names_before(&all, sign, CLAIM_OPENERS) {
                self.declare_word(&all[name_place], &letters)?;
            }
        }
        if self.word('w').is_none()
            && let Some(token) = all.iter().find(|token| token.text == "w")
        {
            match alphabet {
                Some(letters) if letters.contains(&'w') => {}
                Some(letters) => self.declare_word(token, letters)?,
                None => {
                    self.report.note(
                        token.span,
                        "w is read as any word over {a, b}. Write “w in {0,1}*” for other letters.",
                    );
                    self.declare_word(token, &['a', 'b'])?;
                }
            }
        }
        Ok(())
    }

    fn declare_word(&mut self, token: &Token, letters: &[char]) -> Result<(), Refusal> {
        let is_new_name = |name: char| {
            name.is_alphabetic() && !letters.contains(&name) && self.word(name).is_none()
        };
        let name = token.character();
        if !name.is_some_and(is_new_name) {
            let message = "Before “∈” should stand a new one-letter name for a word.";
            return Err(Refusal::new(token.span, message));
        }
        self.add_unknown(Unknown { name, span: token.span, letters: Some(letters.to_vec()) });
        Ok(())
    }

    pub fn add_unknown(&mut self, unknown: Unknown) -> UnknownId {
        let id = UnknownId(self.unknowns.len());
        self.unknowns.push(unknown);
        id
    }

    /// The word variable with this name.
    pub fn word(&self, name: char) -> Option<UnknownId> {
        let is_wanted = |unknown: &Unknown| unknown.name == Some(name) && unknown.is_word();
        self.unknowns.iter().position(is_wanted).map(UnknownId)
    }

    /// The word variable that the next token names.
    pub fn peek_word(&self) -> Option<UnknownId> {
        self.word(self.tokens.letter(0)?)
    }

    /// `{a,b}`, `(a|b)` or `(a+b)`, as sorted letters. Takes nothing if that is not what comes.
    pub fn letter_set(&mut self) -> Option<Vec<char>> {
        let mut ahead = self.tokens.clone();
        let is_braced = ahead.take("{(")? == '{';
        let separators = if is_braced { "," } else { "|+" };
        let mut letters = Vec::new();
        loop {
            letters.push(ahead.character(0).filter(|&letter| letter != 'ε')?);
            ahead.advance();
            if ahead.take(separators).is_none() {
                break;
            }
        }
        ahead.take(if is_braced { "}" } else { ")" })?;
        // `(a)` is only a letter in brackets.
        if !is_braced && letters.len() == 1 {
            return None;
        }
        self.tokens = ahead;
        letters.sort();
        letters.dedup();
        Some(letters)
    }
}
