//! Copying from a page flattens `aⁿbⁿ` to `anbn`. Such lost superscripts and subscripts are put
//! back where the rest of the set shows which they are. Throughout, `words` holds the names of the
//! word variables.

use super::tokens::{Token, follows_one_of, is_one_of, names_before};
use crate::notation::{Report, Span};

/// Once one exponent is known to be flat, these are taken for exponents too.
const USUAL_EXPONENTS: &str = "nmijklpq";

/// Puts back the `^` and `_` that seem to be lost. `condition` begins with its bar, or is empty.
pub(super) fn restore(pattern: &mut Vec<Token>, condition: &mut Vec<Token>, report: &mut Report) {
    let Some(first) = pattern.first() else { return };
    let span = first.span.to(pattern[pattern.len() - 1].span);
    let words = word_names(&[&pattern[..], condition].concat());
    lower_counted_letters(condition, &words);

    // A pattern that still has a `^`, other than that of a reversal, has lost no exponent.
    let is_flat = !spelled(pattern).replace("^R", "").replace("^{R}", "").contains('^');
    let names = exponent_names(pattern, condition, &words);
    let raised_exponents = is_flat && raise_exponents(pattern, &names);
    let raised_in_pattern = raise_reversals(pattern, &words);
    let raised_in_condition = raise_reversals(condition, &words);
    if raised_exponents || raised_in_pattern || raised_in_condition {
        let message =
            format!("Superscripts seem to be lost, so this is read as “{}”.", spelled(pattern));
        report.note(span, message);
    }
    if is_flat && !raised_exponents {
        doubt_flat_n(pattern, span, report);
    }
}

/// Without a condition on `n`, `anbn` could be four letters. It is read so, with a warning that
/// offers `a^{n}b^{n}` instead.
fn doubt_flat_n(pattern: &[Token], span: Span, report: &mut Report) {
    let text = spelled(pattern);
    if text.matches('n').count() < 2 || !text.ends_with('n') {
        return;
    }
    let mut guess = pattern.to_vec();
    if raise_exponents(&mut guess, &['n']) {
        report
            .doubt(span, "“n” is read as a letter of the word. An exponent is written with “^”.")
            .fix("It is an exponent", span, &spelled(&guess));
    }
}

/// The character at `at`. A space stands for a keyword, and for a place past the end.
fn character(tokens: &[Token], at: usize) -> char {
    tokens.get(at).and_then(Token::character).unwrap_or(' ')
}

/// Inserts a token that is not in the text. It borrows the span of its neighbour.
fn insert(tokens: &mut Vec<Token>, at: usize, text: &str) {
    let span = tokens[at.min(tokens.len() - 1)].span;
    tokens.insert(at, Token { text: text.to_owned(), span, follows_gap: false });
}

fn spelled(tokens: &[Token]) -> String {
    tokens.iter().map(|token| token.text.as_str()).collect()
}

/// `w`, and the names before `∈ {…}`.
fn word_names(set: &[Token]) -> Vec<char> {
    let mut names = vec!['w'];
    for sign in 1..set.len() {
        if is_one_of(set, sign, "∈") && is_one_of(set, sign + 1, "{(") {
            // A list of names begins after a bar, a comma, an “and” or a bracket.
            let places = names_before(set, sign, "|,∧(");
            names.extend(places.into_iter().map(|at| character(set, at)));
        }
    }
    names
}

/// The letters that the condition uses as numbers.
fn number_names(condition: &[Token], words: &[char]) -> Vec<char> {
    let mut names = Vec::new();
    let mut is_in_letter_set = false;
    for at in 0..condition.len() {
        if is_one_of(condition, at, "{(") && follows_one_of(condition, at, "∈_") {
            is_in_letter_set = true;
        } else if is_one_of(condition, at, "})") {
            is_in_letter_set = false;
        }
        // Neither letter of `n_a(w)` is a number.
        let is_in_count = follows_one_of(condition, at, "#_") || is_one_of(condition, at + 1, "_");
        let name = character(condition, at);
        if name.is_lowercase() && !is_in_letter_set && !is_in_count && !words.contains(&name) {
            names.push(name);
        }
    }
    names
}

/// The letters to take for exponents. There are none unless a number of the condition stands in the
/// pattern. The pattern's first token has no base before it, so it is no exponent.
fn exponent_names(pattern: &[Token], condition: &[Token], words: &[char]) -> Vec<char> {
    let mut names = number_names(condition, words);
    names.retain(|&name| pattern.iter().skip(1).any(|token| token.character() == Some(name)));
    if !names.is_empty() {
        let first = character(pattern, 0);
        names
            .extend(USUAL_EXPONENTS.chars().filter(|name| !words.contains(name) && *name != first));
    }
    names
}

/// Tells the flat exponents of one pattern from its letters.
struct ExponentFinder<'a> {
    /// The letters that are numbers.
    names: &'a [char],
    /// If 0 or 1 is a letter of the words, then a digit after a name is a letter too, and no power.
    has_digit_letters: bool,
}

impl ExponentFinder<'_> {
    /// A 0 or 1 is taken for a letter of the words unless it follows a sign, as in `n+1`.
    fn new<'a>(pattern: &[Token], names: &'a [char]) -> ExponentFinder<'a> {
        let is_digit_letter =
            |at| is_one_of(pattern, at, "01") && !follows_one_of(pattern, at, "+-");
        ExponentFinder { names, has_digit_letters: (0..pattern.len()).any(is_digit_letter) }
    }

    fn is_name(&self, pattern: &[Token], at: usize) -> bool {
        self.names.contains(&character(pattern, at))
    }

    /// Whether the token at `at` can have an exponent.
    fn is_base(&self, pattern: &[Token], at: usize) -> bool {
        let is_symbol = character(pattern, at).is_alphanumeric() || is_one_of(pattern, at, ")}#");
        is_symbol && !self.is_name(pattern, at)
    }

    /// The end of an exponent like `n`, `n+1` or `2n-m`, if one begins at `start`.
    fn exponent_end(&self, pattern: &[Token], start: usize) -> Option<usize> {
        let mut end = self.product_end(pattern, start)?;
        while is_one_of(pattern, end, "+-") {
            let operand = end + 1;
            if let Some(product_end) = self.product_end(pattern, operand) {
                end = product_end;
            } else if character(pattern, operand).is_ascii_digit() {
                end = operand + 1;
            } else {
                break;
            }
        }
        Some(end)
    }

    /// The end of a product like `n`, `2nm`, `n!` or `n2`, if one begins at `start`.
    fn product_end(&self, pattern: &[Token], start: usize) -> Option<usize> {
        // A leading 0 or 1 would be a pointless factor, so it is none.
        let has_factor = ('2'..='9').contains(&character(pattern, start));
        let mut end = if has_factor { start + 1 } else { start };
        if !self.is_name(pattern, end) {
            return None;
        }
        while self.is_name(pattern, end) {
            end += 1;
        }
        let next = character(pattern, end);
        // `n2` stands for `n²`.
        let is_power = next.is_ascii_digit() && !self.has_digit_letters;
        if is_power || next == '!' { Some(end + 1) } else { Some(end) }
    }

    /// Turns the tokens from `start` to `end` into `^{…}`, and returns the place after that. A
    /// digit after a name is raised once more: `n2` becomes `^{n^2}`.
    fn raise(&self, pattern: &mut Vec<Token>, start: usize, mut end: usize) -> usize {
        // From right to left, so that an insertion moves no token that is still to be looked at.
        for at in (start + 1..end).rev() {
            pattern[at].follows_gap = false;
            if character(pattern, at).is_ascii_digit() && self.is_name(pattern, at - 1) {
                insert(pattern, at, "^");
                end += 1;
            }
        }
        insert(pattern, end, "}");
        insert(pattern, start, "{");
        insert(pattern, start, "^");
        end + "^{}".len()
    }
}

/// Turns `anbn` into `a^{n}b^{n}`, and says whether there was any exponent.
fn raise_exponents(pattern: &mut Vec<Token>, names: &[char]) -> bool {
    let finder = ExponentFinder::new(pattern, names);
    let mut has_raised = false;
    let mut at = 0;
    while at < pattern.len() {
        if finder.is_base(pattern, at)
            && let Some(end) = finder.exponent_end(pattern, at + 1)
        {
            at = finder.raise(pattern, at + 1, end);
            has_raised = true;
        } else {
            at += 1;
        }
    }
    has_raised
}

/// Turns `wR` and `(uv)R` into `w^R` and `(uv)^R`, and says whether there was any.
fn raise_reversals(tokens: &mut Vec<Token>, words: &[char]) -> bool {
    if words.contains(&'R') {
        return false;
    }
    let is_flat_reversal = |&at: &usize| {
        // The word variable stands just before the `R`, or before the closing bracket there.
        let base = if follows_one_of(tokens, at, ")") { at.saturating_sub(2) } else { at - 1 };
        is_one_of(tokens, at, "R")
            && words.contains(&character(tokens, base))
            && !is_one_of(tokens, at + 1, "^")
    };
    let places: Vec<usize> = (1..tokens.len()).filter(is_flat_reversal).collect();
    for &at in places.iter().rev() {
        insert(tokens, at, "^");
    }
    !places.is_empty()
}

/// Turns `na(w)` and `|w|a` into `n_a(w)` and `|w|_a`.
fn lower_counted_letters(condition: &mut Vec<Token>, words: &[char]) {
    for at in (1..condition.len()).rev() {
        let is_word = |at: usize| words.contains(&character(condition, at));
        let is_in_call = follows_one_of(condition, at, "nN")
            && is_one_of(condition, at + 1, "(")
            && is_word(at + 2);
        let follows_length = at >= 3
            && is_one_of(condition, at - 3, "|")
            && is_word(at - 2)
            && is_one_of(condition, at - 1, "|")
            && !condition[at].follows_gap;
        if character(condition, at).is_alphanumeric() && (is_in_call || follows_length) {
            insert(condition, at, "_");
        }
    }
}
