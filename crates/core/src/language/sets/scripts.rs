//! Copying from a page flattens `aⁿbⁿ` to `anbn`. The scripts are raised again where the set shows
//! which they are.

use super::tokens::Token;
use crate::notation::{Report, Span};

/// Once one exponent is known to be flat, these are taken for exponents too.
const USUAL_EXPONENTS: &str = "nmijklpq";

fn character(tokens: &[Token], at: usize) -> char {
    tokens.get(at).and_then(|token| token.text.parse().ok()).unwrap_or(' ')
}

fn insert(tokens: &mut Vec<Token>, at: usize, text: &str) {
    let span = tokens[at.min(tokens.len() - 1)].span;
    tokens.insert(at, Token { text: text.to_owned(), span, follows_gap: false });
}

/// `w`, and the names before `∈ {…}`.
fn word_names(set: &[Token]) -> Vec<char> {
    let mut names = vec!['w'];
    for sign in (1..set.len())
        .filter(|&at| character(set, at) == '∈' && "{(".contains(character(set, at + 1)))
    {
        let is_listed = |&at: &usize| {
            character(set, at + 1) == ',' && (at == 0 || "|,∧(".contains(character(set, at - 1)))
        };
        let earlier = (0..sign.saturating_sub(2)).rev().step_by(2).take_while(is_listed);
        names.extend([sign - 1].into_iter().chain(earlier).map(|at| character(set, at)));
    }
    names
}

/// The letters that the condition uses as numbers.
fn number_names(condition: &[Token], words: &[char]) -> Vec<char> {
    let mut names = Vec::new();
    let mut in_letter_set = false;
    for at in 0..condition.len() {
        let [before, own, after] =
            [at.wrapping_sub(1), at, at + 1].map(|place| character(condition, place));
        in_letter_set =
            in_letter_set && !"})".contains(own) || "{(".contains(own) && "∈_".contains(before);
        if own.is_lowercase()
            && !in_letter_set
            && !words.contains(&own)
            && !"#_".contains(before)
            && after != '_'
        {
            names.push(own);
        }
    }
    names
}

/// How many tokens from `at` on are an exponent like `n`, `2n`, `n+1` or `n2`.
fn exponent_length(pattern: &[Token], at: usize, names: &[char], has_digit_letters: bool) -> usize {
    let own = |place: usize| character(pattern, place);
    let term_end = |from: usize| {
        let first_name = from + usize::from(('2'..='9').contains(&own(from)));
        let end = (first_name..).find(|&place| !names.contains(&own(place))).unwrap_or(first_name);
        let is_power = own(end) == '!' || !has_digit_letters && own(end).is_ascii_digit();
        (end > first_name).then_some(end + usize::from(is_power))
    };
    let Some(mut end) = term_end(at) else { return 0 };
    while "+-".contains(own(end))
        && let Some(next) = term_end(end + 1).or(own(end + 1).is_ascii_digit().then_some(end + 2))
    {
        end = next;
    }
    end - at
}

/// Returns whether there was any.
fn raise_exponents(pattern: &mut Vec<Token>, names: &[char]) -> bool {
    let has_digit_letters = (0..pattern.len()).any(|at| {
        "01".contains(character(pattern, at))
            && !"+-".contains(character(pattern, at.wrapping_sub(1)))
    });
    let (mut at, mut is_raised) = (0, false);
    while at < pattern.len() {
        let base = character(pattern, at);
        at += 1;
        let length = exponent_length(pattern, at, names, has_digit_letters);
        if length == 0 || names.contains(&base) || !base.is_alphanumeric() && !")}#".contains(base)
        {
            continue;
        }
        let mut end = at + length;
        for place in (at + 1..end).rev() {
            pattern[place].follows_gap = false;
            if character(pattern, place).is_ascii_digit()
                && names.contains(&character(pattern, place - 1))
            {
                insert(pattern, place, "^");
                end += 1;
            }
        }
        insert(pattern, end, "}");
        insert(pattern, at, "{");
        insert(pattern, at, "^");
        (at, is_raised) = (end + 3, true);
    }
    is_raised
}

/// `wR` and `(uv)R`.
fn raise_reversals(set: &mut Vec<Token>, words: &[char]) -> bool {
    let is_flat = |&at: &usize| {
        let base = if character(set, at - 1) == ')' { at.saturating_sub(2) } else { at - 1 };
        character(set, at) == 'R'
            && words.contains(&character(set, base))
            && character(set, at + 1) != '^'
            && !words.contains(&'R')
    };
    let places: Vec<usize> = (1..set.len()).filter(is_flat).collect();
    for &at in places.iter().rev() {
        insert(set, at, "^");
    }
    !places.is_empty()
}

/// `na(w)` and `|w|a`.
fn lower_counted_letters(condition: &mut Vec<Token>, words: &[char]) {
    for at in (1..condition.len()).rev() {
        let own = |place: usize| character(condition, place);
        let is_call =
            "nN".contains(own(at - 1)) && own(at + 1) == '(' && words.contains(&own(at + 2));
        let is_length = at >= 3
            && own(at - 1) == '|'
            && words.contains(&own(at - 2))
            && own(at - 3) == '|'
            && !condition[at].follows_gap;
        if own(at).is_alphanumeric() && (is_call || is_length) {
            insert(condition, at, "_");
        }
    }
}

fn spelled(tokens: &[Token]) -> String {
    tokens.iter().map(|token| &*token.text).collect()
}

/// `condition` begins with its bar, or is empty.
pub(super) fn restore(pattern: &mut Vec<Token>, condition: &mut Vec<Token>, report: &mut Report) {
    let Some(span) =
        pattern.first().zip(pattern.last()).map(|(first, last)| Span::to(first.span, last.span))
    else {
        return;
    };
    let words = word_names(&[&pattern[..], condition].concat());
    lower_counted_letters(condition, &words);
    let is_flat = !spelled(pattern).replace("^R", "").replace("^{R}", "").contains('^');
    let mut names = number_names(condition, &words);
    names.retain(|name| pattern.iter().skip(1).any(|token| token.text.parse() == Ok(*name)));
    if !names.is_empty() {
        names.extend(
            USUAL_EXPONENTS
                .chars()
                .filter(|name| !words.contains(name) && *name != character(pattern, 0)),
        );
    }
    let has_exponents = is_flat && raise_exponents(pattern, &names);
    if has_exponents | raise_reversals(pattern, &words) | raise_reversals(condition, &words) {
        report.note(
            span,
            format!("Superscripts seem to be lost, so this is read as “{}”.", spelled(pattern)),
        );
    }
    let mut guess = pattern.clone();
    if is_flat
        && !has_exponents
        && spelled(pattern).matches('n').count() > 1
        && spelled(pattern).ends_with('n')
        && raise_exponents(&mut guess, &['n'])
    {
        report
            .doubt(span, "“n” is read as a letter of the word. An exponent is written with “^”.")
            .fix("It is an exponent", span, &spelled(&guess));
    }
}
