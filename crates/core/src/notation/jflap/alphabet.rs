//! Cuts the strings of a JFLAP file into symbols, as JFLAP does.

use crate::notation::diagnostic::{Report, cited};
use crate::notation::span::Span;
use crate::notation::spelling::Vocabulary;

/// The symbols that a file declares. Any other character is a symbol by itself.
pub(super) struct Alphabet {
    declared: Vocabulary<()>,
    /// Version 8 takes a blank as the end of a symbol, where earlier ones take it as a symbol.
    blank_is_delimiter: bool,
}

/// A way to cut the beginning of a string. The least is the best: it has the fewest undeclared
/// symbols, and then the fewest symbols.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
struct Cut {
    undeclared_symbols: usize,
    symbols: usize,
    /// Of the last symbol, in bytes.
    last_length: usize,
}

impl Cut {
    fn with_declared(self, length: usize) -> Cut {
        Cut { symbols: self.symbols + 1, last_length: length, ..self }
    }

    fn with_undeclared(self, length: usize) -> Cut {
        Cut { undeclared_symbols: self.undeclared_symbols + 1, ..self.with_declared(length) }
    }
}

impl Alphabet {
    pub fn new(names: &[String]) -> Alphabet {
        let mut declared = Vocabulary::default();
        for name in names {
            declared.insert_exactly(name, ());
        }
        let blank_is_delimiter = !names.is_empty() && !names.iter().any(|name| name.contains(' '));
        Alphabet { declared, blank_is_delimiter }
    }

    pub fn cut<'t>(&self, text: &'t str) -> Vec<&'t str> {
        if self.blank_is_delimiter {
            text.split(' ').flat_map(|part| self.fewest_symbols(part)).collect()
        } else {
            self.fewest_symbols(text)
        }
    }

    /// Cuts the text into as few symbols as it can, declared ones where possible. As in version 8,
    /// `abcd` is a·bcd rather than ab·c·d.
    fn fewest_symbols<'t>(&self, text: &'t str) -> Vec<&'t str> {
        // The best cut of the text up to each byte offset. It is final once the loop gets there, as
        // every symbol leads forwards.
        let mut best: Vec<Option<Cut>> = vec![None; text.len() + 1];
        best[0] = Some(Cut::default());
        for (at, character) in text.char_indices() {
            let Some(before) = best[at] else { continue };
            let mut offer = |cut: Cut| {
                let entry = &mut best[at + cut.last_length];
                if entry.is_none_or(|earlier| cut < earlier) {
                    *entry = Some(cut);
                }
            };
            for length in self.declared.prefixes(&text[at..]) {
                offer(before.with_declared(length));
            }
            offer(before.with_undeclared(character.len_utf8()));
        }
        let mut symbols = Vec::new();
        let mut end = text.len();
        while end > 0
            && let Some(cut) = best[end]
        {
            let start = end - cut.last_length;
            symbols.push(&text[start..end]);
            end = start;
        }
        symbols.reverse();
        symbols
    }
}

/// Doubts each name that is one of the characters in `suspects`. JFLAP takes these for ordinary
/// symbols, though whoever typed them seldom meant that.
pub(super) fn doubt_symbols<'a>(
    names: impl Iterator<Item = &'a str>,
    suspects: &str,
    report: &mut Report,
) {
    let is_suspect = |name: &&str| name.chars().count() == 1 && suspects.contains(name);
    for name in names.filter(is_suspect) {
        let message = match name {
            " " => "A blank is read as a symbol, as JFLAP does.",
            "|" => "“|” is read as a terminal, as JFLAP does, not as a choice.",
            "," => "“,” is read as a symbol, as JFLAP does, not as a choice.",
            _ => &format!(
                "{} is read as a symbol, as JFLAP does. For the empty word, JFLAP wants the field \
                 left empty.",
                cited(name)
            ),
        };
        report.doubt(Span::default(), message);
    }
}
