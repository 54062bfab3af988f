//! The five parts of a division by name, and as sentences show them.

use super::Division;
use crate::text::{Text, Tone};
use crate::word::Word;
use std::ops::Range;

/// One of the parts of `z = uvwxy`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Part {
    /// What comes before the pumped parts.
    U,
    /// The first pumped part.
    V,
    /// What stands between the two.
    W,
    /// The second pumped part.
    X,
    /// What comes after them.
    Y,
}

impl Part {
    /// From left to right.
    pub const ALL: [Part; 5] = [Part::U, Part::V, Part::W, Part::X, Part::Y];

    /// Its letter.
    pub fn name(self) -> &'static str {
        Division::NAMES[self as usize]
    }

    /// Its colour, the same in every picture and sentence.
    pub fn tone(self) -> Tone {
        Division::TONES[self as usize]
    }

    /// Whether it is `v` or `x`.
    pub fn is_pumped(self) -> bool {
        matches!(self, Part::V | Part::X)
    }

    /// Its letter, in its colour.
    pub fn show(self) -> Text {
        Text::variable(self.name()).toned(self.tone())
    }
}

/// A longer word is shown with exponents.
const SPELLED_OUT: usize = 24;

impl Division {
    /// The positions of one part in a word of this length.
    pub fn range(self, part: Part, length: usize) -> Range<usize> {
        self.parts(length)[part as usize].clone()
    }

    /// The length of `uvⁱwxⁱy`, if `uvwxy` has this one.
    pub fn pumped_length(self, length: usize, times: usize) -> usize {
        let pumped = self.range(Part::V, length).len() + self.range(Part::X, length).len();
        (length - pumped).saturating_add(pumped.saturating_mul(times))
    }

    /// `uvⁱwxⁱy`, each symbol in the colour of its part.
    pub fn show_pumped(self, word: &Word, times: usize) -> Text {
        let symbols = self.pumped(word.names(), times).into_iter();
        let symbols: Vec<(String, usize)> =
            symbols.map(|(name, part)| (name.to_string(), part)).collect();
        let mut shown = Vec::new();
        for run in symbols.chunk_by(|own, next| own == next) {
            let symbol = Text::terminal(&run[0].0);
            // Nobody counts a long run by eye.
            let is_counted = symbols.len() > SPELLED_OUT && run.len() > 2;
            let own = if is_counted {
                vec![symbol.raised(&run.len().to_string())]
            } else {
                vec![symbol; run.len()]
            };
            shown.extend(own.into_iter().map(|text| text.toned(Division::TONES[run[0].1])));
        }
        Text::string(shown, word.is_spaced())
    }
}
