//! Cuts a body into symbols, and decides which are variables.

use super::chunks::is_letter_like;
use super::outline::Outline;
use crate::notation::diagnostic::{Role, Symbols};
use crate::notation::normalise::is_combining;
use crate::notation::span::Span;
use crate::notation::spelling::{Vocabulary, letter_length, tidy};
use crate::notation::token::{Kind, Token, span_of};

/// A symbol or an ε in a body.
pub(super) struct WrittenSymbol {
    pub name: String,
    /// `Variable`, `Terminal` or `Empty`.
    pub role: Role,
    pub span: Span,
    /// It has no quotes or angle brackets.
    pub is_bare: bool,
}

/// Which kinds of names occur among the bare heads.
#[derive(Default)]
struct HeadStyles {
    /// Like `S1`. Then the `2` of an undefined `S2` belongs to it.
    indexed: bool,
    /// Any that begins with a capital.
    capitalised: bool,
    /// Like `Term`.
    title_case_word: bool,
    /// Like `NP`.
    upper_case_word: bool,
}

impl HeadStyles {
    fn add(&mut self, head: &str) {
        self.indexed |= head.chars().nth(1).is_some_and(|second| second.is_ascii_digit());
        if !head.starts_with(char::is_uppercase) {
            return;
        }
        self.capitalised = true;
        if is_letter_like(head) {
            return;
        }
        if head.contains(char::is_lowercase) {
            self.title_case_word = true;
        } else {
            self.upper_case_word = true;
        }
    }
}

pub(super) struct Cutter<'a> {
    outline: &'a Outline,
    symbols: Symbols,
    /// Heads and declared symbols that can be written without brackets or quotes.
    known: Vocabulary<Role>,
    head_styles: HeadStyles,
}

impl<'a> Cutter<'a> {
    pub fn new(outline: &'a Outline, symbols: Symbols) -> Cutter<'a> {
        let mut known = Vocabulary::default();
        let mut head_styles = HeadStyles::default();
        // A name keeps its first meaning, so a head is a variable whatever is declared.
        for rule in outline.rules.iter().filter(|rule| rule.head[0].is_char()) {
            let head = outline.spell(&rule.head);
            known.insert(&head, Role::Variable);
            head_styles.add(&head);
        }
        for name in &outline.directives.variables {
            known.insert(name, Role::Variable);
        }
        for name in &outline.directives.empty {
            known.insert(name, Role::Empty);
        }
        for name in &outline.directives.terminals {
            known.insert(name, Role::Terminal);
        }
        Cutter { outline, symbols, known, head_styles }
    }

    /// All spellings of a bare head give the same name.
    pub fn head_name(&self, head: &[Token]) -> String {
        let written = self.outline.spell(head);
        match self.known.get(&written) {
            Some((name, _)) if head[0].is_char() => name.to_owned(),
            _ => written,
        }
    }

    /// The name of the known variable that can be spelled so.
    pub fn variable_spelled(&self, written: &str) -> Option<&str> {
        match self.known.get(written) {
            Some((name, Role::Variable)) => Some(name),
            _ => None,
        }
    }

    /// The symbols of a string that has no bars or operators.
    pub fn cut(&self, string: &[Token]) -> Vec<WrittenSymbol> {
        let mut symbols = Vec::new();
        for chunk in string.chunk_by(|left, right| left.is_char() && right.is_char()) {
            let name = self.outline.spell(chunk);
            let role = match chunk[0].kind {
                Kind::Char(_) => {
                    self.cut_bare(&name, chunk, &mut symbols);
                    continue;
                }
                Kind::Quoted(_) if name.is_empty() => Role::Empty,
                Kind::Quoted(_) => Role::Terminal,
                Kind::Angled(_) if self.is_angled_empty(&name) => Role::Empty,
                Kind::Angled(_) => Role::Variable,
                _ => continue,
            };
            symbols.push(WrittenSymbol { name, role, span: span_of(chunk), is_bare: false });
        }
        symbols
    }

    /// BNF writes `<empty>`; it is a variable only if the text says so.
    fn is_angled_empty(&self, name: &str) -> bool {
        let spells_empty = name == "empty" || self.outline.directives.means_empty(name);
        spells_empty && self.known.get(name).is_none() && !self.outline.has_head(name)
    }

    /// Adds the symbols of a run of bare characters. `tokens` has one for each character of `text`.
    fn cut_bare(&self, mut text: &str, mut tokens: &[Token], symbols: &mut Vec<WrittenSymbol>) {
        // A whole `eps` is not three letters.
        if self.known.get(text).is_none() && self.outline.directives.means_empty(text) {
            let name = text.to_owned();
            let span = span_of(tokens);
            symbols.push(WrittenSymbol { name, role: Role::Empty, span, is_bare: true });
            return;
        }
        while !text.is_empty() {
            let length = match self.symbols {
                Symbols::Letters => self.length_as_letter(text),
                Symbols::Words => self.length_as_word(text),
            };
            let (written, later_text) = text.split_at(length);
            let (symbol_tokens, later_tokens) = tokens.split_at(written.chars().count());
            let (name, role) = match self.known.get(written) {
                Some((name, role)) => (name.to_owned(), role),
                None => (tidy(written), self.role_of_unknown(written)),
            };
            symbols.push(WrittenSymbol { name, role, span: span_of(symbol_tokens), is_bare: true });
            text = later_text;
            tokens = later_tokens;
        }
    }

    /// The bytes of the first symbol of `text`: a known name, or else one letter with its scripts.
    fn length_as_letter(&self, text: &str) -> usize {
        let letter = letter_length(text);
        let may_end_before = |rest: &str| !rest.starts_with('\'') && !begins_subscript(rest);
        let takes_digits = self.head_styles.indexed
            && letter == 1
            && text.starts_with(|c: char| c.is_ascii_uppercase());
        let length = match self.known.longest_prefix(text, may_end_before) {
            Some(known) => known,
            None if takes_digits => 1 + text[1..].bytes().take_while(u8::is_ascii_digit).count(),
            None => letter,
        };
        let is_taken_apart =
            self.outline.directives.apart.iter().any(|name| *name == text[..length]);
        if is_taken_apart { letter } else { length }
    }

    /// The bytes of the first symbol of `text`: a known name, or else a word or a run of signs.
    fn length_as_word(&self, text: &str) -> usize {
        if text.starts_with(is_word_char) {
            self.known_word_length(text).unwrap_or_else(|| self.unknown_word_length(text))
        } else {
            self.known.longest_prefix(text, |_| true).unwrap_or_else(|| signs_length(text))
        }
    }

    /// The length of a known name at the front that does not end within a word.
    fn known_word_length(&self, text: &str) -> Option<usize> {
        self.known.longest_prefix(text, |rest| !rest.starts_with(|c| is_word_char(c) || c == '\''))
    }

    fn unknown_word_length(&self, text: &str) -> usize {
        let mut is_in_subscript = false;
        for (at, c) in text.char_indices() {
            let rest = &text[at + c.len_utf8()..];
            if c == '{' && text[..at].ends_with('_') && rest.contains('}') {
                is_in_subscript = true;
            }
            let belongs = match c {
                _ if is_in_subscript => true,
                // `well-known` and `3.14` are one word, but `id-Term` is three symbols.
                '-' | '.' => {
                    rest.starts_with(is_word_char) && self.known_word_length(rest).is_none()
                }
                _ => is_word_char(c) || c == '\'',
            };
            if !belongs {
                return at;
            }
            if c == '}' {
                is_in_subscript = false;
            }
        }
        text.len()
    }

    /// What a name is that has no rule and is not declared. It is a variable if it begins with a
    /// capital and is written the way some head is.
    fn role_of_unknown(&self, name: &str) -> Role {
        if self.outline.directives.means_empty(name) {
            return Role::Empty;
        }
        let is_like_heads = if !name.starts_with(char::is_uppercase) {
            false
        } else if is_letter_like(name) {
            // In a grammar of English, “I” is a word.
            let is_pronoun = name == "I" && self.symbols == Symbols::Words;
            self.head_styles.capitalised && !is_pronoun
        } else if name.contains(char::is_lowercase) {
            self.head_styles.title_case_word
        } else {
            self.head_styles.upper_case_word
        };
        if is_like_heads { Role::Variable } else { Role::Terminal }
    }
}

fn is_word_char(c: char) -> bool {
    c.is_alphanumeric() || c == '_' || is_combining(c)
}

/// The bytes of a run of signs like `<=`. Brackets, commas and semicolons stand alone.
fn signs_length(text: &str) -> usize {
    let stands_alone = |c: char| "()[]{},;".contains(c);
    if text.starts_with(stands_alone) {
        return 1;
    }
    text.find(|c| is_word_char(c) || stands_alone(c)).unwrap_or(text.len())
}

fn begins_subscript(text: &str) -> bool {
    let Some(script) = text.strip_prefix('_') else { return false };
    script.starts_with(|c: char| c.is_alphanumeric() || c == '{')
}
