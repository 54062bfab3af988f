//! The tokens that the lexer makes of a line, and small questions about strings of them.

use super::span::Span;

/// What a text is lexed as. The two differ in where `#`, `'` and `<` are symbols.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Dialect {
    Grammar,
    Pda,
}

/// The number under which the lexer keeps the text of an arrow, a quotation or a `<name>`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct LiteralId(pub u32);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Kind {
    /// A bare character. The lexer does not join these into names, as it cannot know yet whether
    /// `ab` is one symbol or two.
    Char(char),
    /// A blank or a comment.
    Space,
    Bar,
    /// A bracket or suffix of EBNF. Only a later stage makes these.
    Operator(char),
    Arrow(LiteralId),
    /// `"text"` or `'text'`.
    Quoted(LiteralId),
    /// `<name>`.
    Angled(LiteralId),
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Token {
    pub kind: Kind,
    pub span: Span,
}

impl Token {
    /// The character, if this is a bare one.
    pub fn char(&self) -> Option<char> {
        if let Kind::Char(c) = self.kind { Some(c) } else { None }
    }

    pub fn is(&self, c: char) -> bool {
        self.kind == Kind::Char(c)
    }

    pub fn is_char(&self) -> bool {
        matches!(self.kind, Kind::Char(_))
    }

    pub fn is_one_of(&self, chars: &str) -> bool {
        self.char().is_some_and(|c| chars.contains(c))
    }

    pub fn is_alphabetic(&self) -> bool {
        self.char().is_some_and(char::is_alphabetic)
    }

    pub fn is_alphanumeric(&self) -> bool {
        self.char().is_some_and(char::is_alphanumeric)
    }

    pub fn is_digit(&self) -> bool {
        self.char().is_some_and(|c| c.is_ascii_digit())
    }

    pub fn is_space(&self) -> bool {
        self.kind == Kind::Space
    }

    pub fn is_bar(&self) -> bool {
        self.kind == Kind::Bar
    }

    pub fn is_arrow(&self) -> bool {
        matches!(self.kind, Kind::Arrow(_))
    }

    pub fn is_quoted(&self) -> bool {
        matches!(self.kind, Kind::Quoted(_))
    }

    pub fn is_angled(&self) -> bool {
        matches!(self.kind, Kind::Angled(_))
    }
}

/// Without the spaces at both ends.
pub(crate) fn trim(tokens: &[Token]) -> &[Token] {
    let start = count_leading(tokens, Token::is_space);
    let end = tokens.iter().rposition(|token| !token.is_space()).map_or(start, |last| last + 1);
    &tokens[start..end]
}

/// From the first token to the last, or the default span if there is none.
pub(crate) fn span_of(tokens: &[Token]) -> Span {
    match (tokens.first(), tokens.last()) {
        (Some(first), Some(last)) => first.span.to(last.span),
        _ => Span::default(),
    }
}

/// The first `most` tokens, or all if there are fewer. The readers look ahead only so far, which
/// keeps them fast on a very long line.
pub(crate) fn front(tokens: &[Token], most: usize) -> &[Token] {
    &tokens[..tokens.len().min(most)]
}

/// The last `most` tokens, or all if there are fewer.
pub(crate) fn back(tokens: &[Token], most: usize) -> &[Token] {
    &tokens[tokens.len().saturating_sub(most)..]
}

/// How many tokens in a row pass the test, from the first on.
pub(crate) fn count_leading(tokens: &[Token], test: impl Fn(&Token) -> bool) -> usize {
    tokens.iter().take_while(|token| test(token)).count()
}

pub(crate) fn begins_with(tokens: &[Token], c: char) -> bool {
    tokens.first().is_some_and(|first| first.is(c))
}

pub(crate) fn ends_with(tokens: &[Token], c: char) -> bool {
    tokens.last().is_some_and(|last| last.is(c))
}

pub(crate) fn has_char(tokens: &[Token], c: char) -> bool {
    tokens.iter().any(|token| token.is(c))
}

pub(crate) fn has_arrow(tokens: &[Token]) -> bool {
    tokens.iter().any(Token::is_arrow)
}

pub(crate) fn has_bar(tokens: &[Token]) -> bool {
    tokens.iter().any(Token::is_bar)
}

pub(crate) fn has_space(tokens: &[Token]) -> bool {
    tokens.iter().any(Token::is_space)
}

/// Whether all are bare characters: no gaps, quotes, bars or arrows.
pub(crate) fn is_bare(tokens: &[Token]) -> bool {
    tokens.iter().all(Token::is_char)
}

/// Whether these are just the bare characters of `text`.
pub(crate) fn spells(tokens: &[Token], text: &str) -> bool {
    tokens.iter().map(Token::char).eq(text.chars().map(Some))
}

/// The stretches between gaps. None is empty.
pub(crate) fn words(tokens: &[Token]) -> impl Iterator<Item = &[Token]> {
    tokens.split(Token::is_space).filter(|word| !word.is_empty())
}

/// Whether it is a `%` line. The lexer makes no empty lines.
pub(crate) fn is_directive(line: &[Token]) -> bool {
    begins_with(line, '%')
}
