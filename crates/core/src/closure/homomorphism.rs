//! A homomorphism, written `a=01, b=`.

use crate::names::Names;
use crate::notation::{Reading, Report, Span};
use crate::text::Text;
use crate::word::Word;

/// The image of each of some symbols, as written.
#[derive(Clone, Debug)]
pub struct Homomorphism(Vec<(String, String)>);

impl Homomorphism {
    /// Entries are separated by commas, semicolons or line ends. `h(a) = 01` and `a -> 01` are read
    /// too.
    pub fn read(text: &str) -> Reading<Homomorphism> {
        let mut report = Report::default();
        let mut images: Vec<(String, String)> = Vec::new();
        let mut is_quoted = false;
        let mut at = 0;
        for entry in text.split(|c: char| {
            is_quoted ^= c == '"';
            !is_quoted && ",;\n".contains(c)
        }) {
            let span = Span::new(at, at + entry.len());
            at += entry.len() + 1;
            let entry = entry.trim();
            // The first character is the symbol's, so that `=` can be mapped too.
            let Some(first) = entry.chars().next().map(char::len_utf8) else { continue };
            let sign = ["->", "→", "↦", "="]
                .into_iter()
                .filter_map(|sign| Some((first + entry[first..].find(sign)?, sign.len())))
                .min();
            let Some((symbol, image)) =
                sign.map(|(sign, length)| (entry[..sign].trim(), entry[sign + length..].trim()))
            else {
                report.error(
                    span,
                    "Write a symbol, “=” and its image, as in “a=01”. An empty image is ε.",
                );
                continue;
            };
            let inside = |text: &'static str, close: char| {
                symbol.strip_prefix(text)?.strip_suffix(close).filter(|inner| !inner.is_empty())
            };
            let symbol = inside("h(", ')').or(inside("\"", '"')).unwrap_or(symbol);
            if images.iter().any(|(known, _)| known == symbol) {
                report.error(span, format!("“{symbol}” has two images."));
            } else if symbol.len() > 1 && symbol.contains(char::is_whitespace)
                || image.contains('=') && !image.contains('"') && image.len() > 1
            {
                report.error(span, "Put a comma between the entries, as in “a=01, b=1”.");
            }
            images.push((symbol.to_owned(), image.to_owned()));
        }
        if images.is_empty() && !report.has_errors() {
            report
                .error(Span::default(), "There is no homomorphism yet. Write one like “a=01, b=”.");
        }
        report.finish(text, Some(Homomorphism(images)))
    }

    /// The symbols that have an image, in the order in which they were written.
    pub fn symbols(&self) -> impl Iterator<Item = &str> {
        self.0.iter().map(|(symbol, _)| &**symbol)
    }

    /// The image of a symbol, cut into symbols of `alphabet` where they fit; `None` if it has none.
    pub(super) fn image(
        &self,
        symbol: &str,
        alphabet: &Names,
    ) -> Result<Option<Word>, crate::Limit> {
        self.0
            .iter()
            .find(|(own, _)| own == symbol)
            .map(|(_, image)| Word::read(image, alphabet))
            .transpose()
    }

    /// The image of each symbol of a word, cut into symbols of `alphabet` where they fit. One
    /// without stays as it is.
    pub fn images(&self, word: &Word, alphabet: &Names) -> Result<Vec<Word>, crate::Limit> {
        let image = |name: &String| {
            Ok(self.image(name, alphabet)?.unwrap_or_else(|| Word::from_names([name], alphabet)))
        };
        word.names().iter().map(image).collect()
    }

    pub(super) fn show(symbol: &str, image: &Word) -> Text {
        Text::formula(
            "{}({}) = {}",
            vec![Text::variable("h"), Text::terminal(symbol), image.show()],
        )
    }
}
