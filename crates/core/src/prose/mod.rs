//! Typesets the mathematics in a line that a person wrote, such as the task of an exercise.
//!
//! ```
//! use cflab_core::prose::typeset;
//!
//! assert_eq!(typeset(r"Derive $a^nb^{2n}$ for $n \ge 1$.").to_string(), "Derive a^{n}b^{2n} for n ≥ 1.");
//! assert_eq!(typeset("Take { a^n | n >= 0 }, with $ on the stack.").to_string(), "Take { a^{n} | n ≥ 0 }, with $ on the stack.");
//! ```

mod formula;
mod signs;

pub use formula::{Array, Formula};

use crate::text::Text;
use signs::TYPED;

/// Formulas stand between `$` or `\(` and `\)`. Outside them, set braces and whatever has a script
/// are typeset too.
pub fn typeset(line: &str) -> Text {
    let mut text = Text::default();
    let mut rest = line;
    while let Some((before, formula, after)) = next_formula(rest) {
        text.push(undelimited(before));
        text.push(Formula::read(formula).in_line());
        rest = after;
    }
    text.push(undelimited(rest));
    text
}

/// If `text` begins with a formula: what is between its delimiters, and what follows them.
///
/// A `$` is also a symbol and a currency. So it opens only before, and closes only after, something
/// other than a blank.
pub fn leading_formula(text: &str) -> Option<(&str, &str)> {
    let (open, close) = [("$$", "$$"), ("$", "$"), ("\\(", "\\)")]
        .into_iter()
        .find(|own| text.starts_with(own.0))?;
    let inner = &text[open.len()..];
    let (end, _) = inner.match_indices(close).find(|&(end, _)| !inner[..end].ends_with('\\'))?;
    let (formula, after) = (&inner[..end], &inner[end + close.len()..]);
    let is_tight = !formula.is_empty()
        && formula.trim() == formula
        && !after.starts_with(|c: char| c.is_ascii_digit());
    (open != "$" || is_tight || formula.contains('\\')).then_some((formula, after))
}

/// What is before the first formula, that formula, and what follows it.
fn next_formula(text: &str) -> Option<(&str, &str, &str)> {
    let delimited = |at: usize| {
        let (formula, after) =
            leading_formula(&text[at..]).filter(|_| !text[..at].ends_with('\\'))?;
        Some((&text[..at], formula, after))
    };
    text.match_indices(['$', '\\']).find_map(|(at, _)| delimited(at))
}

fn undelimited(text: &str) -> Text {
    let mut typeset = Text::default();
    let mut open_braces = 0;
    for spaced in text.split_inclusive(' ') {
        let token = spaced.trim_end_matches([' ', '.', ',', ';']);
        let is_in_set = open_braces > 0 || token.contains('{');
        open_braces =
            (open_braces + token.matches('{').count()).saturating_sub(token.matches('}').count());
        let has_subscript =
            token.split_once('_').is_some_and(|(base, _)| base.chars().count() == 1);
        let is_sign = TYPED.iter().any(|(typed, _)| token.contains(typed));
        let has_word =
            token.split(|c: char| !c.is_alphabetic()).any(|word| word.chars().count() > 1);
        if token.contains('^')
            || has_subscript
            || !has_word && (is_sign || is_in_set && token != "a")
        {
            typeset.push(Formula::read(token).in_line());
        } else {
            typeset.push(token.replace("\\$", "$"));
        }
        typeset.push(&spaced[token.len()..]);
    }
    typeset
}
