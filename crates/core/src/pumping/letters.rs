//! The letters in which a course states the lemma.

use super::{Division, Part};
use crate::text::Text;

/// The names of the word, its five parts and the constant. By default `z = uvwxy` and `n`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Letters {
    word: &'static str,
    parts: [&'static str; 5],
    constant: &'static str,
}

impl Default for Letters {
    fn default() -> Letters {
        Letters::uvwxy("n")
    }
}

impl Letters {
    /// `z = uvwxy`.
    pub fn uvwxy(constant: &'static str) -> Letters {
        Letters { word: "z", parts: ["u", "v", "w", "x", "y"], constant }
    }

    /// `s = uvxyz` as Sipser has it, or with the constant `m`, `w = uvxyz` as Linz has it.
    pub fn uvxyz(constant: &'static str) -> Letters {
        Letters {
            word: if constant == "m" { "w" } else { "s" },
            parts: ["u", "v", "x", "y", "z"],
            constant,
        }
    }

    /// The name of the word.
    pub fn word(self) -> &'static str {
        self.word
    }

    /// The name of the constant.
    pub fn constant(self) -> &'static str {
        self.constant
    }

    /// The name of a part.
    pub fn name(self, part: Part) -> &'static str {
        self.parts[part as usize]
    }

    /// The same, in its colour.
    pub fn show(self, part: Part) -> Text {
        Text::variable(self.name(part)).toned(part.tone())
    }

    /// `uv²wx²y`, for an exponent that is a number or a formula.
    pub fn pumped(self, exponent: impl ToString) -> Text {
        let mut text = Text::default();
        for part in Part::ALL {
            text.push(Text::variable(self.name(part)));
            if part.is_pumped() {
                text.push(Text::exponent(&exponent.to_string()));
            }
        }
        text
    }

    /// As [`Text::fill`]. What stands between two `$` is a formula in the default letters, and is
    /// set in these.
    pub fn fill(self, template: &str, parts: Vec<Text>) -> Text {
        let (mut text, mut parts) = (Text::default(), parts.into_iter());
        for (at, stretch) in template.split('$').enumerate() {
            if at % 2 == 0 {
                text.push(Text::fill(
                    stretch,
                    parts.by_ref().take(stretch.matches("{}").count()).collect(),
                ));
            } else {
                text.push(self.formula(stretch));
            }
        }
        text
    }

    fn formula(self, formula: &str) -> Text {
        let mut text = Text::default();
        for sign in formula.chars().map(String::from) {
            let part = Part::ALL.into_iter().find(|part| part.name() == sign);
            text.push(match (part, &*sign) {
                // Colour on each of several letters would only be noise.
                (Some(part), _) if formula == sign => self.show(part),
                (Some(part), _) => Text::variable(self.name(part)),
                (_, "z") => Text::variable(self.word),
                (_, "n") => Text::variable(self.constant),
                (_, "i" | "L") => Text::variable(&sign),
                _ => Text::math(&sign),
            });
        }
        text
    }
}

/// As [`say!`](crate::say), by [`Letters::fill`].
#[macro_export]
macro_rules! say_in {
    ($letters:expr, $template:expr $(, $part:expr)* $(,)?) => {
        $letters.fill($template, vec![$($crate::text::Text::from($part)),*])
    };
}

/// `uv²wx²y`, for an exponent that is a number or a letter.
pub(super) fn pumped_name(exponent: impl ToString, letters: Letters) -> Text {
    let exponent = exponent.to_string();
    let shown = |part: Part| {
        if part.is_pumped() {
            Text::variable(&format!("{}^{{{exponent}}}", letters.name(part))).toned(part.tone())
        } else {
            letters.show(part)
        }
    };
    Text::join(Part::ALL.map(shown), "")
}

impl Division {
    /// Why the lemma does not allow it for the constant `n`.
    pub fn objection(self, n: usize) -> Option<Text> {
        self.objection_in(n, Letters::default())
    }

    /// The same, in a course's letters.
    pub fn objection_in(self, n: usize, letters: Letters) -> Option<Text> {
        let [v, w, x, y] = self.0;
        if v == w && x == y {
            Some(say_in!(
                letters,
                "$v$ and $x$ are both empty, so pumping would change nothing. At least one must \
                 hold a symbol."
            ))
        } else {
            (y - v > n).then(|| {
                say_in!(
                    letters,
                    "$vwx$ has {} symbols, but it may have at most $n$ = {}.",
                    y - v,
                    n
                )
            })
        }
    }
}
