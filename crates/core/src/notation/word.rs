//! Reads a word by cutting a string into the symbols of an alphabet, and prints it.

use super::directives::spells_empty;
use super::lex::{quote, unescape};
use super::normalise::{normalise, spelled};
use super::spelling::{Vocabulary, letter_length};
use crate::limit::{INPUT_BYTES, Limit, WORD_SYMBOLS};
use crate::names::Names;
use crate::word::Word;

impl Word {
    /// Cuts `text` into symbols of the alphabet, the longest first where there is a choice.
    pub fn read(text: &str, alphabet: &Names) -> Result<Word, Limit> {
        INPUT_BYTES.check(text.len())?;
        let mut vocabulary = Vocabulary::default();
        alphabet
            .iter()
            .enumerate()
            .for_each(|(index, name)| vocabulary.insert_exactly(name, index));
        alphabet.iter().enumerate().for_each(|(index, name)| vocabulary.insert(name, index));
        let cutter = Cutter { vocabulary, alphabet };
        let plain = spelled(&normalise(text));
        let plain = plain.trim().trim_start_matches("\\var").trim_start_matches('\\');
        let names = cutter
            .cut(text)
            .or_else(|_| if spells_empty(plain) { Ok(Vec::new()) } else { Err(()) });
        let names = names
            .or_else(|()| cutter.cut(&spelled(&normalise(text))))
            .unwrap_or_else(|names| names);
        WORD_SYMBOLS.check(names.len())?;
        Ok(Word::from_names(names, alphabet))
    }

    /// The plainest text that [`Word::read`] takes for this word.
    pub fn print(&self, alphabet: &Names) -> String {
        let reads_back = |text: &String| {
            Word::read(text, alphabet).is_ok_and(|read| read.names() == self.names())
        };
        if self.is_empty() {
            return Some("ε".to_owned()).filter(reads_back).unwrap_or_default();
        }
        let plain = ["", " "]
            .into_iter()
            .skip(usize::from(self.is_spaced()))
            .map(|gap| self.names().join(gap));
        let quoted = || self.names().iter().map(|name| quote(name)).collect::<Vec<_>>().join(" ");
        plain
            .filter(|text| !text.contains(char::is_control))
            .find(reads_back)
            .unwrap_or_else(quoted)
    }
}

struct Cutter<'a> {
    vocabulary: Vocabulary<usize>,
    alphabet: &'a Names,
}

/// What a stretch of the text stands for.
#[derive(Clone)]
enum Cut {
    Nothing,
    Symbols(Vec<usize>),
}

impl Cutter<'_> {
    /// The names of the symbols; as an error if some of them are foreign.
    fn cut(&self, text: &str) -> Result<Vec<String>, Vec<String>> {
        // With gaps between words, an unknown word is not spelled out of shorter terminals.
        let keeps_words = self.alphabet.has_words() && text.trim().contains(char::is_whitespace);
        let mut completes = vec![false; text.len() + 1];
        completes[text.len()] = true;
        for (at, _) in text.char_indices().rev() {
            completes[at] = self
                .options(&text[at..], keeps_words)
                .iter()
                .any(|(length, _)| completes[at + length]);
        }
        let mut names = Vec::new();
        let mut at = 0;
        while at < text.len() {
            let options = self.options(&text[at..], keeps_words);
            let chosen =
                options.iter().find(|(length, _)| completes[at + length]).or(options.first());
            at += match chosen {
                Some((length, Cut::Symbols(symbols))) => {
                    names.extend(
                        symbols.iter().map(|&symbol| self.alphabet.name(symbol).to_owned()),
                    );
                    *length
                }
                Some((length, Cut::Nothing)) => *length,
                None => {
                    let word = text[at..].len()
                        - text[at..].trim_start_matches(char::is_alphanumeric).len();
                    let length = letter_length(&text[at..]).max(if self.alphabet.has_words() {
                        word
                    } else {
                        0
                    });
                    names.push(text[at..at + length].to_owned());
                    length
                }
            };
        }
        if completes[0] { Ok(names) } else { Err(names) }
    }

    /// The ways to read the front of `text`, best first, each with the bytes it takes.
    fn options(&self, text: &str, keeps_words: bool) -> Vec<(usize, Cut)> {
        let symbol = |name: &str| self.vocabulary.get(name).map(|(_, index)| index);
        let splits_word = |length: usize| {
            keeps_words
                && text[..length].ends_with(char::is_alphanumeric)
                && text[length..].starts_with(char::is_alphanumeric)
        };
        let mut options: Vec<(usize, Cut)> = Vec::new();
        if let Some((inner, length)) = quoted(text) {
            let letters =
                || inner.chars().map(|c| symbol(&c.to_string())).collect::<Option<Vec<usize>>>();
            let symbols = symbol(&inner)
                .map(|index| vec![index])
                .or_else(|| letters().filter(|_| symbol(&text[..1]).is_none()));
            options.extend(symbols.map(|symbols| (length, Cut::Symbols(symbols))));
            // Between quoted symbols a blank is a gap, even where a blank is a terminal too.
            if let Some(first) = options.first_mut().filter(|_| text[length..].starts_with(" \"")) {
                first.0 += 1;
            }
        }
        let lengths = self.vocabulary.prefixes(text).filter(|&length| !splits_word(length));
        options.extend(
            lengths
                .filter_map(|length| Some((length, Cut::Symbols(vec![symbol(&text[..length])?])))),
        );
        let blank = text.chars().next().filter(|c| c.is_whitespace());
        options.extend(blank.map(|blank| (blank.len_utf8(), Cut::Nothing)));
        options
    }
}

/// What is between the quotes at the front of `text`, and the length with the quotes.
fn quoted(text: &str) -> Option<(String, usize)> {
    let mark = text.chars().next().filter(|c| ['"', '\''].contains(c))?;
    let mut escaped = false;
    let closes = |&(_, c): &(usize, char)| {
        let closes = c == mark && !escaped;
        escaped = c == '\\' && !escaped;
        closes
    };
    let (end, _) = text.char_indices().skip(1).take(2_000).find(closes)?;
    Some((unescape(&text[1..end]), end + 1))
}
