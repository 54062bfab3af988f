//! Lengths and exponents that are linear in `n`, and how they are written.

use crate::arithmetic::Linear;
use crate::say;
use crate::text::Text;

/// The number of the unknown `n`.
pub(super) const N: usize = 0;

/// `2n+1`, with `name` for the unknown [`N`].
pub(super) fn in_terms_of(name: &str, value: &Linear) -> String {
    let growing = match value.factor(N) {
        0 => return value.constant.to_string(),
        1 => name.to_owned(),
        factor => format!("{factor}{name}"),
    };
    match value.constant {
        0 => growing,
        constant if constant > 0 => format!("{growing}+{constant}"),
        constant => format!("{growing}−{}", -constant),
    }
}

/// Typesets a formula like `2n+1` for running text: with italic letters, and gaps around `+` and
/// `−`.
pub(super) fn typeset(formula: &str) -> Text {
    let mut text = Text::default();
    for sign in formula.chars() {
        text.push(match sign {
            '+' | '−' => Text::math(&format!(" {sign} ")),
            _ if sign.is_alphabetic() => Text::variable(&sign.to_string()),
            _ => Text::math(&sign.to_string()),
        });
    }
    text
}

/// One letter of a word.
pub(super) fn show_letter(letter: char) -> Text {
    Text::terminal(&letter.to_string())
}

/// `a’s`.
pub(super) fn plural(letter: char) -> Text {
    say!("{}’s", show_letter(letter))
}

/// `aⁿ`. An exponent of 1 is left out.
pub(super) fn power(letter: char, exponent: &str) -> Text {
    let exponent = if exponent == "1" { "" } else { exponent };
    say!("{}{}", show_letter(letter), Text::exponent(exponent))
}

/// A number up to nine as a word, since `2 0’s` would be hard to read. Others stay in digits.
pub(super) fn in_words(number: i64) -> String {
    let words = ["no", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine"];
    match usize::try_from(number).ok().and_then(|index| words.get(index)) {
        Some(&word) => word.to_owned(),
        None => number.to_string(),
    }
}
