//! The tokens of set notation, and a cursor over them. Letters are tokens one by one, unless they
//! spell a keyword.

use super::syntax::Refusal;
use crate::notation::{Report, Span, formula_glyphs};

/// The parsers recurse, so the text is kept short.
const LONGEST: usize = 400;
/// A larger number is read as this one, so that reading it cannot overflow.
const LARGEST_CONSTANT: i64 = 1 << 40;
const DIGITS: &str = "0123456789";

/// Each spelling, with the tokens that it stands for, separated by spaces. A word that stands for
/// no token, like “perfect” in “a perfect square”, is skipped.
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

impl Token {
    /// Its text, if that is a single character.
    pub fn character(&self) -> Option<char> {
        self.text.parse().ok()
    }

    /// What it adds to the number of open brackets.
    pub fn depth_change(&self) -> i32 {
        match self.text.as_str() {
            "(" | "{" => 1,
            ")" | "}" => -1,
            _ => 0,
        }
    }
}

/// Whether there is a token at `at`, and it is one of these characters.
pub(super) fn is_one_of(tokens: &[Token], at: usize, characters: &str) -> bool {
    tokens.get(at).and_then(Token::character).is_some_and(|found| characters.contains(found))
}

/// Whether there is a token just before `at`, and it is one of these characters.
pub(super) fn follows_one_of(tokens: &[Token], at: usize, characters: &str) -> bool {
    at > 0 && is_one_of(tokens, at - 1, characters)
}

/// The places of the names in `u, v ∈`, from the last to the first. `sign` is the place of the `∈`,
/// and not 0. Each name but the last must stand first of all or follow one of the `openers`. So in
/// `i < n, w ∈`, the `n` is not part of the list.
pub(super) fn names_before(tokens: &[Token], sign: usize, openers: &str) -> Vec<usize> {
    let mut name = sign - 1;
    let mut names = vec![name];
    while name >= 2 && follows_one_of(tokens, name, ",") {
        name -= 2;
        if name > 0 && !follows_one_of(tokens, name, openers) {
            break;
        }
        names.push(name);
    }
    names
}

/// The keyword that begins at `at`, as in [`KEYWORDS`]. One made of letters must be a whole word.
fn keyword_at(characters: &[char], at: usize) -> Option<(&'static str, &'static str)> {
    let is_letter = |at: usize| characters.get(at).is_some_and(char::is_ascii_alphabetic);
    let follows_letter = at > 0 && is_letter(at - 1);
    KEYWORDS.into_iter().find(|(spelling, _)| {
        let length = spelling.chars().count();
        let is_spelled = characters[at..].iter().copied().take(length).eq(spelling.chars());
        let is_inside_word = is_letter(at) && (follows_letter || is_letter(at + length));
        is_spelled && !is_inside_word
    })
}

/// Makes a token of each keyword and each other character, and drops spaces. `spans` holds the
/// place of each character in the text.
fn tokenise(characters: &[char], spans: &[Span]) -> Vec<Token> {
    let mut tokens: Vec<Token> = Vec::new();
    let mut at = 0;
    while let Some(&first) = characters.get(at) {
        let (length, meaning) = match keyword_at(characters, at) {
            Some((spelling, meaning)) => (spelling.chars().count(), meaning.to_owned()),
            None => (1, first.to_string()),
        };
        // The “a” of “n is a prime” is dropped.
        let is_article = meaning == "a" && tokens.last().is_some_and(|last| last.text == "is");
        if !first.is_whitespace() && !meaning.is_empty() && !is_article {
            let span = spans[at].to(spans[at + length - 1]);
            let follows_gap = at > 0 && characters[at - 1].is_whitespace();
            for text in meaning.split(' ') {
                tokens.push(Token { text: text.to_owned(), span, follows_gap });
            }
        }
        at += length;
    }
    tokens
}

/// An ε or € between a name and a set is the ∈ that it looks like.
fn mend_element_signs(tokens: &mut [Token]) {
    for at in 1..tokens.len() {
        let follows_name = tokens[at - 1].text.chars().all(char::is_alphabetic);
        if is_one_of(tokens, at, "ε€") && follows_name && is_one_of(tokens, at + 1, "{ΣNℕ") {
            tokens[at].text = "∈".to_owned();
        }
    }
}

/// A cursor over tokens. To look ahead, a parser goes on with a clone.
#[derive(Clone)]
pub(super) struct Tokens {
    pub all: Vec<Token>,
    /// The place of the next token.
    pub at: usize,
    /// Where an error at the end is reported.
    pub end: Span,
}

impl Tokens {
    pub fn new(text: &str, report: &mut Report) -> Result<Tokens, Refusal> {
        if text.chars().count() > LONGEST {
            let message = format!("Limit reached: set notation can be {LONGEST} characters long.");
            return Err(Refusal::new(Span::default(), message));
        }
        let mut glyphs = formula_glyphs(text, report);
        // What is left of LaTeX's markup means nothing here.
        glyphs.retain(|(character, _)| !['\\', '$'].contains(character));
        let (characters, spans): (Vec<char>, Vec<Span>) = glyphs.into_iter().unzip();
        let mut all = tokenise(&characters, &spans);
        mend_element_signs(&mut all);
        let end = all.last().map_or(Span::default(), |last| last.span);
        Ok(Tokens { all, at: 0, end })
    }

    /// The text of the token this far ahead; empty at the end.
    pub fn peek(&self, ahead: usize) -> &str {
        self.all.get(self.at + ahead).map_or("", |token| &token.text)
    }

    pub fn is_at_end(&self) -> bool {
        self.at >= self.all.len()
    }

    /// Where the next token stands.
    pub fn span(&self) -> Span {
        self.all.get(self.at).map_or(self.end, |token| token.span)
    }

    /// Whether a token comes next, with no gap before it.
    pub fn is_glued(&self) -> bool {
        self.all.get(self.at).is_some_and(|token| !token.follows_gap)
    }

    /// The token this far ahead, if it is a single character.
    pub fn character(&self, ahead: usize) -> Option<char> {
        self.all.get(self.at + ahead)?.character()
    }

    /// The token this far ahead, if it is a letter that could name an unknown.
    pub fn letter(&self, ahead: usize) -> Option<char> {
        self.character(ahead).filter(|&letter| letter.is_alphabetic() && letter != 'ε')
    }

    pub fn advance(&mut self) {
        self.at += 1;
    }

    /// Takes the next token if it is one of these characters.
    pub fn take(&mut self, characters: &str) -> Option<char> {
        let found = self.character(0).filter(|&next| characters.contains(next))?;
        self.advance();
        Some(found)
    }

    /// Takes the next token if it has this text, and says whether it did.
    pub fn skip(&mut self, text: &str) -> bool {
        let is_next = self.peek(0) == text;
        if is_next {
            self.advance();
        }
        is_next
    }

    /// Takes the next token, which must have this text.
    pub fn expect(&mut self, text: &str) -> Result<(), Refusal> {
        if self.skip(text) { Ok(()) } else { Err(self.unexpected(&format!("“{text}”"))) }
    }

    /// No token may be left. `wanted` says what could have come next.
    pub fn expect_end(&self, wanted: &str) -> Result<(), Refusal> {
        if self.is_at_end() { Ok(()) } else { Err(self.unexpected(wanted)) }
    }

    /// Refuses the text at the next token.
    pub fn refusal(&self, message: impl Into<String>) -> Refusal {
        Refusal::new(self.span(), message)
    }

    /// Refuses the next token, and says what was `wanted` instead.
    pub fn unexpected(&self, wanted: &str) -> Refusal {
        // The user may have written a word for these signs, in any of several languages.
        let connective = |word: &str| format!("not what reads as “{word}”");
        let found = match self.peek(0) {
            "" => "but the text ends".to_owned(),
            "∨" => connective("or"),
            "∧" => connective("and"),
            "¬" => connective("not"),
            text => format!("not “{text}”"),
        };
        self.refusal(format!("Here should come {wanted}, {found}."))
    }

    /// Takes digits that follow each other without a gap, and gives their value.
    pub fn digits(&mut self) -> Option<i64> {
        let mut value = self.digit()?;
        while self.is_glued()
            && let Some(digit) = self.digit()
        {
            value = (value * 10 + digit).min(LARGEST_CONSTANT);
        }
        Some(value)
    }

    fn digit(&mut self) -> Option<i64> {
        self.take(DIGITS)?.to_digit(10).map(i64::from)
    }

    /// Cuts the remaining tokens at each separator outside all brackets. A closing bracket counts
    /// as outside the pair that it closes. There is always at least one part.
    pub fn split(&self, is_separator: impl Fn(&[Token], usize) -> bool) -> Vec<Tokens> {
        let empty_part = |end: Span| Tokens { all: Vec::new(), at: 0, end };
        let mut parts = Vec::new();
        let mut part = empty_part(self.span());
        let mut depth = 0;
        for (at, token) in self.all.iter().enumerate().skip(self.at) {
            depth += token.depth_change();
            if depth == 0 && is_separator(&self.all, at) {
                parts.push(part);
                part = empty_part(token.span);
            } else {
                part.end = token.span;
                part.all.push(token.clone());
            }
        }
        parts.push(part);
        parts
    }

    /// As [`Tokens::split`], at the tokens that have this text.
    pub fn split_at(&self, separator: &str) -> Vec<Tokens> {
        self.split(|tokens, at| tokens[at].text == separator)
    }
}
