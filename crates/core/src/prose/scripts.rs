//! Exponents and indices. A script is one piece of text, with no gaps and no scripts of its own.

use crate::text::{Face, Text};

/// The characters that Unicode has in a small form, and those forms in the same order.
const FULL_SIZE: &str = "0123456789+−n";
const RAISED: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻ⁿ";
const LOWERED: &str = "₀₁₂₃₄₅₆₇₈₉₊₋";

/// A typeset formula as the text of one script: in `a^{n^2}`, the exponent becomes `n²`.
pub fn flattened(formula: &Text) -> String {
    let mut script = String::new();
    for piece in formula.pieces() {
        match piece.face {
            Face::Exponent => script += &nested_script(&piece.text, '^', RAISED),
            Face::Index => script += &nested_script(&piece.text, '_', LOWERED),
            _ => script += piece.text.trim(),
        }
    }
    script
}

/// A script within a script: in small forms if each character has one, and otherwise after `mark`.
fn nested_script(script: &str, mark: char, small_forms: &str) -> String {
    let small_form = |character: char| {
        let place = FULL_SIZE.chars().position(|known| known == character)?;
        small_forms.chars().nth(place)
    };
    let small: Option<String> = script.chars().map(small_form).collect();
    match small {
        Some(small) => small,
        None if script.len() == 1 => format!("{mark}{script}"),
        None => format!("{mark}({script})"),
    }
}
