//! Reads a word by cutting a string into the symbols of an alphabet, and prints it.

use super::directives::spells_empty;
use super::normalise::plain_spelling;
use super::quoting::{LONGEST_LITERAL, quote, unescape};
use super::spelling::{Vocabulary, letter_length};
use crate::limit::{INPUT_BYTES, Limit, WORD_SYMBOLS};
use crate::names::Names;
use crate::word::Word;

impl Word {
    /// Cuts `text` into symbols of the alphabet, the longest first where there is a choice.
    pub fn read(text: &str, alphabet: &Names) -> Result<Word, Limit> {
        INPUT_BYTES.check(text.len())?;
        let names = symbol_names(text, alphabet);
        WORD_SYMBOLS.check(names.len())?;
        Ok(Word::from_names(names, alphabet))
    }

    /// The plainest text that [`Word::read`] takes for this word.
    pub fn print(&self, alphabet: &Names) -> String {
        let reads_back =
            |text: &str| Word::read(text, alphabet).is_ok_and(|word| word.names() == self.names());
        if self.is_empty() {
            // The alphabet may have ε as a symbol.
            return if reads_back("ε") { "ε".to_owned() } else { String::new() };
        }
        let gaps: &[&str] = if self.is_spaced() { &[" "] } else { &["", " "] };
        for gap in gaps {
            let text = self.names().join(gap);
            if !text.contains(char::is_control) && reads_back(&text) {
                return text;
            }
        }
        let quoted: Vec<String> = self.names().iter().map(|name| quote(name)).collect();
        quoted.join(" ")
    }
}

/// The names of the symbols in `text`. It is first taken as it was typed, since the alphabet may
/// hold the very characters that normalising changes, or a spelling of ε.
fn symbol_names(text: &str, alphabet: &Names) -> Vec<String> {
    let vocabulary = vocabulary_of(alphabet);
    let as_typed = Cutter::new(text, &vocabulary, alphabet);
    if as_typed.has_only_known_symbols() {
        return as_typed.names();
    }
    let normalised = plain_spelling(text);
    // `\varepsilon` and `\epsilon` become `epsilon`.
    let without_latex = normalised.trim().trim_start_matches("\\var").trim_start_matches('\\');
    if spells_empty(without_latex) {
        return Vec::new();
    }
    Cutter::new(&normalised, &vocabulary, alphabet).names()
}

/// Each spelling of a symbol, with the alphabet's name for it.
fn vocabulary_of(alphabet: &Names) -> Vocabulary<&str> {
    let mut vocabulary = Vocabulary::default();
    // The exact names first, so that no other spelling of one name takes the place of another name.
    for name in alphabet.iter() {
        vocabulary.insert_exactly(name, name);
    }
    for name in alphabet.iter() {
        vocabulary.insert(name, name);
    }
    vocabulary
}

/// One way to read the front of a text.
struct Step<'a> {
    /// In bytes.
    length: usize,
    /// None for a gap, and perhaps several for a quotation.
    symbols: Vec<&'a str>,
}

/// Cuts one text into symbols, avoiding a cut after which the rest could not be read.
struct Cutter<'a> {
    text: &'a str,
    vocabulary: &'a Vocabulary<&'a str>,
    /// Some symbol of the alphabet is longer than a letter.
    has_words: bool,
    /// The text has gaps between words, so an unknown word is not spelled out of shorter symbols.
    keeps_words: bool,
    /// For each byte offset, whether all the text from there on can be cut into known symbols.
    can_finish: Vec<bool>,
}

impl<'a> Cutter<'a> {
    fn new(text: &'a str, vocabulary: &'a Vocabulary<&'a str>, alphabet: &Names) -> Cutter<'a> {
        let has_words = alphabet.has_words();
        let keeps_words = has_words && text.trim().contains(char::is_whitespace);
        let can_finish = vec![false; text.len() + 1];
        let mut cutter = Cutter { text, vocabulary, has_words, keeps_words, can_finish };
        cutter.can_finish[text.len()] = true;
        // From the end, so that all that a step leads to is known already.
        for (at, _) in text.char_indices().rev() {
            let steps = cutter.steps(&text[at..]);
            cutter.can_finish[at] = steps.iter().any(|step| cutter.can_finish[at + step.length]);
        }
        cutter
    }

    fn has_only_known_symbols(&self) -> bool {
        self.can_finish[0]
    }

    /// The names of the symbols, including foreign ones, which the alphabet does not have.
    fn names(&self) -> Vec<String> {
        let mut names = Vec::new();
        let mut at = 0;
        while at < self.text.len() {
            let rest = &self.text[at..];
            let steps = self.steps(rest);
            let finishing = steps.iter().find(|step| self.can_finish[at + step.length]);
            if let Some(step) = finishing.or(steps.first()) {
                names.extend(step.symbols.iter().map(|&name| name.to_owned()));
                at += step.length;
            } else {
                let foreign = &rest[..self.foreign_length(rest)];
                names.push(foreign.to_owned());
                at += foreign.len();
            }
        }
        names
    }

    /// A foreign symbol is a whole word if the alphabet has words, and else a letter.
    fn foreign_length(&self, text: &str) -> usize {
        let letter = letter_length(text);
        if !self.has_words {
            return letter;
        }
        let word = text.len() - text.trim_start_matches(char::is_alphanumeric).len();
        letter.max(word)
    }

    fn symbol(&self, spelling: &str) -> Option<&'a str> {
        self.vocabulary.get(spelling).map(|(_, name)| name)
    }

    /// The ways to read the front of `text`, best first.
    fn steps(&self, text: &str) -> Vec<Step<'a>> {
        let mut steps = Vec::new();
        steps.extend(self.quoted_step(text));
        for length in self.vocabulary.prefixes(text) {
            let (spelling, rest) = text.split_at(length);
            let splits_word = self.keeps_words
                && spelling.ends_with(char::is_alphanumeric)
                && rest.starts_with(char::is_alphanumeric);
            if !splits_word && let Some(symbol) = self.symbol(spelling) {
                steps.push(Step { length, symbols: vec![symbol] });
            }
        }
        if let Some(first) = text.chars().next()
            && first.is_whitespace()
        {
            steps.push(Step { length: first.len_utf8(), symbols: Vec::new() });
        }
        steps
    }

    /// Reads a quotation at the front: as one symbol if the alphabet has it, and else letter by
    /// letter. It is not read by letters if the quotation mark is itself a symbol.
    fn quoted_step(&self, text: &str) -> Option<Step<'a>> {
        let (inner, mut length) = leading_quotation(text)?;
        let quote_mark = &text[..1];
        let symbols = match self.symbol(&inner) {
            Some(symbol) => vec![symbol],
            None if self.symbol(quote_mark).is_some() => return None,
            None => inner.chars().map(|c| self.symbol(&c.to_string())).collect::<Option<_>>()?,
        };
        // Between quoted symbols a blank is a gap, even where a blank is a terminal too.
        if text[length..].starts_with(" \"") {
            length += 1;
        }
        Some(Step { length, symbols })
    }
}

/// What is between the quotes at the front of `text`, and the length with the quotes.
fn leading_quotation(text: &str) -> Option<(String, usize)> {
    let mark = text.chars().next().filter(|c| matches!(c, '"' | '\''))?;
    let mut is_escaped = false;
    for (at, c) in text.char_indices().skip(1).take(LONGEST_LITERAL) {
        if c == mark && !is_escaped {
            return Some((unescape(&text[1..at]), at + 1));
        }
        is_escaped = c == '\\' && !is_escaped;
    }
    None
}
