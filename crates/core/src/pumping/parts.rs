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
    #[doc(hidden)]
    pub fn tone(self) -> Tone {
        Division::TONES[self as usize]
    }

    /// Whether it is `v` or `x`.
    pub fn is_pumped(self) -> bool {
        matches!(self, Part::V | Part::X)
    }

    /// Its letter, in its colour.
    #[doc(hidden)]
    pub fn show(self) -> Text {
        Text::variable(self.name()).toned(self.tone())
    }
}

/// A longer word is shown with exponents.
const LONGEST_SPELLED_WORD: usize = 24;
/// Even in such a word, a run of up to this many equal symbols is spelled out.
const LONGEST_SPELLED_RUN: usize = 2;

impl Division {
    /// The positions of one part in a word of this length.
    pub fn range(self, part: Part, length: usize) -> Range<usize> {
        self.parts(length)[part as usize].clone()
    }

    /// The length of `uvⁱwxⁱy`, if `uvwxy` has this one.
    pub fn pumped_length(self, length: usize, times: usize) -> usize {
        let vx_length = self.range(Part::V, length).len() + self.range(Part::X, length).len();
        let uwy_length = length - vx_length;
        uwy_length.saturating_add(vx_length.saturating_mul(times))
    }

    /// `uvⁱwxⁱy`, each symbol in the colour of its part.
    #[doc(hidden)]
    pub fn show_pumped(self, word: &Word, times: usize) -> Text {
        let symbols = self.pumped(word.names(), times);
        let is_long_word = symbols.len() > LONGEST_SPELLED_WORD;
        let mut shown = Vec::new();
        for run in symbols.chunk_by(|symbol, next| symbol == next) {
            let (name, part) = &run[0];
            let symbol = Text::terminal(name);
            let tone = Division::TONES[*part];
            // Nobody counts a long run by eye.
            if is_long_word && run.len() > LONGEST_SPELLED_RUN {
                shown.push(symbol.raised(&run.len().to_string()).toned(tone));
            } else {
                shown.extend(std::iter::repeat_n(symbol.toned(tone), run.len()));
            }
        }
        Text::string(shown, word.is_spaced())
    }
}
