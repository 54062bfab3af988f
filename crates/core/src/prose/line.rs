//! Finds the formulas in a line of prose.

use super::Formula;
use super::signs::TYPED;
use crate::text::Text;

/// Each way to open a formula, with the way to close it. `$$` must be tried before `$`.
const DELIMITERS: [(&str, &str); 3] = [("$$", "$$"), ("$", "$"), ("\\(", "\\)")];

/// Formulas stand between `$` or `\(` and `\)`. Outside them, set braces and whatever has a script
/// are typeset too.
pub fn typeset(line: &str) -> Text {
    let mut text = Text::default();
    let mut rest = line;
    while let Some(Found { before, formula, after }) = first_formula(rest) {
        text.push(typeset_undelimited(before));
        text.push(Formula::read(formula).in_line());
        rest = after;
    }
    text.push(typeset_undelimited(rest));
    text
}

/// If `text` begins with a formula: what is between its delimiters, and what follows them.
///
/// A single `$` is also a symbol and a currency. So between two of them a formula must either hold
/// a backslash, or have no blank at its ends and no digit after it.
pub fn leading_formula(text: &str) -> Option<(&str, &str)> {
    let (open, close) = DELIMITERS.into_iter().find(|(open, _)| text.starts_with(open))?;
    let inner = &text[open.len()..];
    let (end, _) = inner.match_indices(close).find(|&(end, _)| !is_escaped(inner, end))?;
    let formula = &inner[..end];
    let after = &inner[end + close.len()..];

    let is_tight = !formula.is_empty() && formula.trim() == formula;
    let closes_at_price = after.starts_with(|c: char| c.is_ascii_digit());
    let has_command = formula.contains('\\');
    let is_formula = open != "$" || (is_tight && !closes_at_price) || has_command;
    if is_formula { Some((formula, after)) } else { None }
}

/// Whether a backslash stands before the position `at`.
fn is_escaped(text: &str, at: usize) -> bool {
    text[..at].ends_with('\\')
}

/// A text, cut at the delimiters of a formula.
struct Found<'a> {
    before: &'a str,
    formula: &'a str,
    after: &'a str,
}

fn first_formula(text: &str) -> Option<Found<'_>> {
    for (at, _) in text.match_indices(['$', '\\']) {
        if !is_escaped(text, at)
            && let Some((formula, after)) = leading_formula(&text[at..])
        {
            return Some(Found { before: &text[..at], formula, after });
        }
    }
    None
}

/// Without delimiters, each token between blanks is taken for prose or mathematics by its look.
fn typeset_undelimited(text: &str) -> Text {
    let mut typeset = Text::default();
    let mut open_braces = 0;
    for chunk in text.split_inclusive(' ') {
        let token = chunk.trim_end_matches([' ', '.', ',', ';']);
        let punctuation = &chunk[token.len()..];

        open_braces += token.matches('{').count();
        let is_in_set = open_braces > 0;
        open_braces = open_braces.saturating_sub(token.matches('}').count());

        let has_sign = TYPED.iter().any(|(typed, _)| token.contains(typed));
        // A lone `a` may be the article, as in `{w | w is a palindrome}`.
        let may_be_math = has_sign || (is_in_set && token != "a");
        if has_script(token) || (may_be_math && !has_word(token)) {
            typeset.push(Formula::read(token).in_line());
        } else {
            typeset.push(token.replace("\\$", "$"));
        }
        typeset.push(punctuation);
    }
    typeset
}

/// Whether the token has an exponent or an index. `a^n` and `w_1` do, but `noun_phrase` does not.
fn has_script(token: &str) -> bool {
    let has_subscript = token.split_once('_').is_some_and(|(base, _)| base.chars().count() == 1);
    token.contains('^') || has_subscript
}

/// Whether two letters stand side by side.
fn has_word(token: &str) -> bool {
    token.split(|c: char| !c.is_alphabetic()).any(|letters| letters.chars().count() > 1)
}
