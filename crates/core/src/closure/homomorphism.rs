//! A homomorphism, written `a=01, b=`.

use crate::limit::Limit;
use crate::names::Names;
use crate::notation::{Reading, Report, Span};
use crate::text::Text;
use crate::word::Word;
use std::ops::Range;

/// What may stand between a symbol and its image.
const SIGNS: [&str; 4] = ["->", "→", "↦", "="];

/// A map from symbols to words: the image of each of some symbols, as written.
#[derive(Clone, Debug)]
pub struct Homomorphism {
    mappings: Vec<Mapping>,
}

#[derive(Clone, Debug)]
struct Mapping {
    symbol: String,
    /// The image as text. It is cut into symbols only once the alphabet is known.
    image: String,
}

impl Homomorphism {
    /// Entries are separated by commas, semicolons or line ends. `h(a) = 01` and `a -> 01` are read
    /// too.
    pub fn read(text: &str) -> Reading<Homomorphism> {
        let mut report = Report::default();
        let mut mappings: Vec<Mapping> = Vec::new();
        for range in entry_ranges(text) {
            let span = Span::new(range.start, range.end);
            let entry = text[range].trim();
            if entry.is_empty() {
                continue;
            }
            let Some(mapping) = Mapping::read(entry) else {
                report.error(
                    span,
                    "Write a symbol, “=” and its image, as in “a=01”. An empty image is ε.",
                );
                continue;
            };
            let symbol = &mapping.symbol;
            if mappings.iter().any(|known| known.symbol == *symbol) {
                report.error(span, format!("“{symbol}” has two images."));
            } else if mapping.looks_like_several() {
                report.error(span, "Put a comma between the entries, as in “a=01, b=1”.");
            }
            mappings.push(mapping);
        }
        if mappings.is_empty() && !report.has_errors() {
            let message = "There is no homomorphism yet. Write one like “a=01, b=”.";
            report.error(Span::default(), message);
        }
        report.finish(text, Some(Homomorphism { mappings }))
    }

    /// The symbols that have an image, in the order in which they were written.
    pub fn symbols(&self) -> impl Iterator<Item = &str> {
        self.mappings.iter().map(|mapping| mapping.symbol.as_str())
    }

    /// The image of a symbol, cut into symbols of `alphabet` where they fit; `None` if it has none.
    pub(super) fn image(&self, symbol: &str, alphabet: &Names) -> Result<Option<Word>, Limit> {
        match self.mappings.iter().find(|mapping| mapping.symbol == symbol) {
            Some(mapping) => Word::read(&mapping.image, alphabet).map(Some),
            None => Ok(None),
        }
    }

    /// Each of its [symbols](Homomorphism::symbols) with its image.
    pub(super) fn all_images(&self, alphabet: &Names) -> Result<Vec<(&str, Word)>, Limit> {
        let mut images = Vec::new();
        for symbol in self.symbols() {
            if let Some(image) = self.image(symbol, alphabet)? {
                images.push((symbol, image));
            }
        }
        Ok(images)
    }

    /// The image of each symbol of a word, cut into symbols of `alphabet` where they fit. A symbol
    /// for which no image is given maps to itself.
    pub fn images(&self, word: &Word, alphabet: &Names) -> Result<Vec<Word>, Limit> {
        let mut images = Vec::new();
        for name in word.names() {
            let image = self.image(name, alphabet)?;
            images.push(image.unwrap_or_else(|| Word::from_names([name], alphabet)));
        }
        Ok(images)
    }

    /// `h(a) = 01`.
    pub(super) fn show(symbol: &str, image: &Word) -> Text {
        show_equation(Text::terminal(symbol), image.show())
    }
}

/// `h(argument) = image`.
pub(super) fn show_equation(argument: Text, image: Text) -> Text {
    Text::formula("{}({}) = {}", vec![Text::variable("h"), argument, image])
}

/// The byte ranges of the entries. A comma, semicolon or line end in quotes separates nothing.
fn entry_ranges(text: &str) -> Vec<Range<usize>> {
    let mut ranges = Vec::new();
    let mut start = 0;
    let mut is_quoted = false;
    for (offset, character) in text.char_indices() {
        match character {
            '"' => is_quoted = !is_quoted,
            ',' | ';' | '\n' if !is_quoted => {
                ranges.push(start..offset);
                start = offset + character.len_utf8();
            }
            _ => {}
        }
    }
    ranges.push(start..text.len());
    ranges
}

impl Mapping {
    /// Cuts an entry like `a=01` at the first of the [`SIGNS`] in it; `None` if it has none.
    fn read(entry: &str) -> Option<Mapping> {
        // The first character is the symbol's, so that `=` can be mapped too.
        let skipped = entry.chars().next()?.len_utf8();
        let place_of = |sign: &str| {
            let start = skipped + entry[skipped..].find(sign)?;
            Some(start..start + sign.len())
        };
        let sign = SIGNS.into_iter().filter_map(place_of).min_by_key(|sign| sign.start)?;
        let symbol = unwrapped(entry[..sign.start].trim());
        let image = entry[sign.end..].trim();
        Some(Mapping { symbol: symbol.to_owned(), image: image.to_owned() })
    }

    /// Whether a comma seems to be missing, as in `a=0 b=1`.
    fn looks_like_several(&self) -> bool {
        let Mapping { symbol, image } = self;
        let symbol_has_gap = symbol.len() > 1 && symbol.contains(char::is_whitespace);
        let image_has_sign = image.len() > 1 && image.contains('=') && !image.contains('"');
        symbol_has_gap || image_has_sign
    }
}

/// `a` from `h(a)` or `"a"`, and anything else as it is.
fn unwrapped(symbol: &str) -> &str {
    for (opening, closing) in [("h(", ')'), ("\"", '"')] {
        if let Some(rest) = symbol.strip_prefix(opening)
            && let Some(inner) = rest.strip_suffix(closing)
            && !inner.is_empty()
        {
            return inner;
        }
    }
    symbol
}
