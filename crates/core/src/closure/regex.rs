//! The reader of regular expressions, by recursive descent.

use super::positions::{Ends, Positions};
use crate::names::Names;
use crate::notation::{Report, Role, Span, typeset_glyphs};
use crate::pda::Pda;
use std::collections::BTreeSet;

/// A symbol of several letters is recognised up to this length.
const LONGEST_NAME: usize = 60;
/// The ways to write ε or the empty set. The first that fits is taken, so `epsilon` must come
/// before `eps`.
const EMPTY_NAMES: [&str; 6] = ["epsilon", "lambda", "eps", "ε", "λ", "∅"];

#[derive(Debug, thiserror::Error)]
#[error("{mistake}")]
pub(super) struct SyntaxError {
    pub span: Span,
    mistake: Mistake,
}

#[derive(Debug, thiserror::Error)]
enum Mistake {
    #[error("This “)” closes nothing.")]
    NeverOpened,
    #[error("This “(” is never closed.")]
    NeverClosed,
    #[error("Only “*” and “+” can be exponents in a regular expression.")]
    BadExponent,
    #[error("Nothing stands before this sign. For the symbol itself, put “\\” before it.")]
    NothingToRepeat,
    #[error("A symbol should follow “\\”.")]
    NothingToEscape,
}

impl Mistake {
    fn at(self, span: Span) -> SyntaxError {
        SyntaxError { span, mistake: self }
    }
}

/// A finite automaton for the expression. `alphabet` is that of the other operand. Warnings, and
/// each symbol's role for highlighting, go into `report`.
pub(super) fn read_expression(
    text: &str,
    alphabet: &Names,
    report: &mut Report,
) -> Result<Pda, SyntaxError> {
    let glyphs = typeset_glyphs(text, report);
    let mut parser = Parser {
        unread: &glyphs,
        alphabet,
        positions: Positions::new(),
        pluses_pointed_out: BTreeSet::new(),
        report,
    };
    let whole = parser.choice()?;
    if let Some((_, left_over)) = parser.peek() {
        return Err(Mistake::NeverOpened.at(left_over));
    }
    Ok(parser.positions.into_automaton(whole))
}

/// The two things that books mean by `+`.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Plus {
    Union,
    OneOrMore,
}

#[derive(Clone, Copy)]
enum Repetition {
    AnyNumber,
    OneOrMore,
    Optional,
}

struct Parser<'a> {
    /// The characters that are left, each with its place in the text.
    unread: &'a [(char, Span)],
    alphabet: &'a Names,
    positions: Positions,
    /// The meanings of `+` about which there is a warning already.
    pluses_pointed_out: BTreeSet<Plus>,
    report: &'a mut Report,
}

impl Parser<'_> {
    /// Skips blanks, and looks at the next character.
    fn peek(&mut self) -> Option<(char, Span)> {
        let blanks = self.unread.iter().take_while(|(character, _)| character.is_whitespace());
        self.unread = &self.unread[blanks.count()..];
        self.unread.first().copied()
    }

    /// Takes the next character if it is `sign`, and says whether it was.
    fn take(&mut self, sign: char) -> bool {
        let is_next = self.peek().is_some_and(|(next, _)| next == sign);
        if is_next {
            self.unread = &self.unread[1..];
        }
        is_next
    }

    /// Takes `length` characters, at least one, and returns their span.
    fn take_many(&mut self, length: usize) -> Span {
        let (_, first) = self.unread[0];
        let (_, last) = self.unread[length - 1];
        self.unread = &self.unread[length..];
        first.to(last)
    }

    /// Takes the next character if it is a `+` that has the `wanted` meaning, and says whether it
    /// was. In `a+b` it is a union, as an operand follows; in `a+` or `a+|b` it repeats.
    fn take_plus(&mut self, wanted: Plus) -> bool {
        let Some(('+', span)) = self.peek() else { return false };
        let following = self.unread[1..].iter().find(|(character, _)| !character.is_whitespace());
        let has_operand = following.is_some_and(|&(character, _)| !")|*+?∪".contains(character));
        let meaning = if has_operand { Plus::Union } else { Plus::OneOrMore };
        if meaning != wanted {
            return false;
        }
        if self.pluses_pointed_out.insert(meaning) {
            self.point_out_plus(meaning, span);
        }
        self.take('+')
    }

    /// Books differ on `+`, so this warns how it was read, and offers an unambiguous spelling for
    /// each meaning.
    fn point_out_plus(&mut self, meaning: Plus, span: Span) {
        let (reading, unambiguous) = match meaning {
            Plus::Union => ("a union", "|"),
            Plus::OneOrMore => ("“one or more”", "^+"),
        };
        let message = format!(
            "“+” is read as {reading}. Write “|” for a union, “^+” for one or more, and “\\+” for \
             the symbol."
        );
        let doubt = self.report.doubt(span, message);
        doubt.fix("That is right", span, unambiguous);
        doubt.fix("It is the symbol", span, "\\+");
        if meaning == Plus::Union {
            doubt.fix("It means one or more", span, "^+");
        }
    }

    /// Sequences with signs of union between them.
    fn choice(&mut self) -> Result<Ends, SyntaxError> {
        let mut whole = self.sequence()?;
        while self.take('|') || self.take('∪') || self.take_plus(Plus::Union) {
            whole = whole.union(self.sequence()?);
        }
        Ok(whole)
    }

    /// Any number of factors, perhaps with `·` between them.
    fn sequence(&mut self) -> Result<Ends, SyntaxError> {
        let mut whole = Ends::empty_word();
        let mut follows_factor = false;
        while let Some((next, span)) = self.peek() {
            // A `+` that a factor has left behind is a union. A `+` with no factor before it is a
            // mistake, which `atom` reports.
            if "|∪)".contains(next) || (next == '+' && follows_factor) {
                break;
            }
            let factor = self.factor(next, span)?;
            whole = self.positions.concatenation(whole, factor);
            follows_factor = !self.take('·');
        }
        Ok(whole)
    }

    /// An atom, which begins with `next`, and any signs of repetition after it.
    fn factor(&mut self, next: char, span: Span) -> Result<Ends, SyntaxError> {
        let mut factor = self.atom(next, span)?;
        while let Some(repetition) = self.repetition()? {
            factor = match repetition {
                Repetition::AnyNumber => self.positions.one_or_more(factor).optional(),
                Repetition::OneOrMore => self.positions.one_or_more(factor),
                Repetition::Optional => factor.optional(),
            };
        }
        Ok(factor)
    }

    /// Takes a sign of repetition, if one comes next.
    fn repetition(&mut self) -> Result<Option<Repetition>, SyntaxError> {
        if let Some(('^', span)) = self.peek() {
            self.take('^');
            let exponent = self.exponent().ok_or(Mistake::BadExponent.at(span))?;
            Ok(Some(exponent))
        } else if self.take_plus(Plus::OneOrMore) {
            Ok(Some(Repetition::OneOrMore))
        } else if self.take('*') {
            Ok(Some(Repetition::AnyNumber))
        } else if self.take('?') {
            Ok(Some(Repetition::Optional))
        } else {
            Ok(None)
        }
    }

    /// What follows `^`: a `*` or a `+`, perhaps in braces.
    fn exponent(&mut self) -> Option<Repetition> {
        let is_braced = self.take('{');
        let repetition = if self.take('*') {
            Repetition::AnyNumber
        } else if self.take('+') {
            Repetition::OneOrMore
        } else {
            return None;
        };
        if is_braced && !self.take('}') {
            return None;
        }
        Some(repetition)
    }

    /// A symbol, ε, ∅ or a choice in brackets. It begins with `next`, which is not taken yet.
    fn atom(&mut self, next: char, span: Span) -> Result<Ends, SyntaxError> {
        // The longest symbol of several letters that fits comes first, then a name for ε or ∅, and
        // only then a single character.
        let ahead: String =
            self.unread.iter().take(LONGEST_NAME).map(|&(character, _)| character).collect();
        let alphabet = self.alphabet;
        let long_names = alphabet.iter().filter(|name| name.chars().count() > 1);
        let fitting_names = long_names.filter(|name| ahead.starts_with(name));
        if let Some(name) = fitting_names.max_by_key(|name| name.len()) {
            return Ok(self.take_symbol(name.to_owned(), name.chars().count()));
        }
        let is_meant = |name: &&str| ahead.starts_with(name) && !alphabet.contains(name);
        if let Some(name) = EMPTY_NAMES.into_iter().find(is_meant) {
            let span = self.take_many(name.chars().count());
            self.report.role(span, Role::Empty);
            return Ok(if name == "∅" { Ends::empty_set() } else { Ends::empty_word() });
        }
        match next {
            '(' => {
                self.take('(');
                let inner = self.choice()?;
                if self.take(')') { Ok(inner) } else { Err(Mistake::NeverClosed.at(span)) }
            }
            '*' | '+' | '?' | '^' => Err(Mistake::NothingToRepeat.at(span)),
            '\\' => match self.unread.get(1) {
                Some(&(escaped, _)) => Ok(self.take_symbol(escaped.to_string(), 2)),
                None => Err(Mistake::NothingToEscape.at(span)),
            },
            _ => Ok(self.take_symbol(next.to_string(), 1)),
        }
    }

    /// Takes the next `length` characters as this symbol. It warns at the first occurrence of a
    /// symbol that the other operand lacks.
    fn take_symbol(&mut self, symbol: String, length: usize) -> Ends {
        let span = self.take_many(length);
        self.report.role(span, Role::Terminal);
        let is_foreign = !self.alphabet.is_empty() && !self.alphabet.contains(&symbol);
        if is_foreign && !self.positions.has_symbol(&symbol) {
            let message = format!(
                "“{symbol}” is read as a symbol, though the other operand does not have it."
            );
            self.report.doubt(span, message);
        }
        self.positions.symbol(symbol)
    }
}
