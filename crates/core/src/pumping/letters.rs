//! The letters in which a course states the lemma.

use super::Part;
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
        let word = if constant == "m" { "w" } else { "s" };
        Letters { word, parts: ["u", "v", "x", "y", "z"], constant }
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

    /// The name of a part, in its colour.
    #[doc(hidden)]
    pub fn show(self, part: Part) -> Text {
        Text::variable(self.name(part)).toned(part.tone())
    }

    /// `uv²wx²y`, for an exponent that is a number or a formula.
    #[doc(hidden)]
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

    /// As [`Letters::pumped`], with each part in its colour.
    pub(super) fn pumped_in_colour(self, exponent: impl ToString) -> Text {
        let exponent = exponent.to_string();
        let mut text = Text::default();
        for part in Part::ALL {
            if part.is_pumped() {
                let power = format!("{}^{{{exponent}}}", self.name(part));
                text.push(Text::variable(&power).toned(part.tone()));
            } else {
                text.push(self.show(part));
            }
        }
        text
    }

    /// Fills each `{}` of the template with the next of the `parts`. What stands between two `$` is
    /// a formula in the default letters, and is translated into these: `$vwx$` becomes `vxy` for
    /// Sipser.
    #[doc(hidden)]
    pub fn fill(self, template: &str, parts: Vec<Text>) -> Text {
        let mut text = Text::default();
        let mut parts = parts.into_iter();
        for (dollars_before, stretch) in template.split('$').enumerate() {
            let is_formula = dollars_before % 2 == 1;
            if is_formula {
                text.push(self.formula(stretch));
            } else {
                let gaps = stretch.matches("{}").count();
                let fillings = parts.by_ref().take(gaps).collect();
                text.push(Text::fill(stretch, fillings));
            }
        }
        text
    }

    /// Translates a formula from the default letters into these.
    fn formula(self, formula: &str) -> Text {
        // Only a part that stands alone gets its colour. On several letters it would be noise.
        if let Some(part) = part_named(formula) {
            return self.show(part);
        }
        let mut text = Text::default();
        for sign in formula.chars() {
            text.push(self.sign(&sign.to_string()));
        }
        text
    }

    /// Translates one character of a formula.
    fn sign(self, sign: &str) -> Text {
        if let Some(part) = part_named(sign) {
            return Text::variable(self.name(part));
        }
        match sign {
            "z" => Text::variable(self.word),
            "n" => Text::variable(self.constant),
            "i" | "L" => Text::variable(sign),
            _ => Text::math(sign),
        }
    }
}

/// The part that has this name in the default letters.
fn part_named(name: &str) -> Option<Part> {
    Part::ALL.into_iter().find(|part| part.name() == name)
}

/// As [`say!`](crate::say), but formulas between `$` are set in the given letters. See
/// [`Letters::fill`].
#[doc(hidden)]
#[macro_export]
macro_rules! say_in {
    ($letters:expr, $template:expr $(, $part:expr)* $(,)?) => {
        $letters.fill($template, vec![$($crate::text::Text::from($part)),*])
    };
}
