//! Brings the many ways to word a set into one: no name in front, a bar for “such that”, and signs
//! for “and” and “or”.

use super::tokens::{Token, follows_one_of, is_one_of};
use crate::notation::Report;
use std::ops::Range;

/// If more tokens than this stand before the set, a note says that they are skipped.
const LONGEST_NAME: usize = 10;
/// The most tokens in the label of an exercise, like `(ii)`.
const LONGEST_LABEL: usize = 4;
/// The most tokens in a name like `L_{12}`, before a set that has no braces.
const LONGEST_BARE_NAME: usize = 7;

// Lists of phrases, with commas between them. In a phrase, a space stands where a gap may be.
const SUCH_THAT: &str = "such that,so that,s . t .,where,with,for,mit,wobei,sodass,tel \
                         que,avec,où,tal que,con,com,donde,onde,tale \
                         che,dove,met,waarbij,gdzie,kde,где,де";
const AND: &str = "und,et,y,e,ed,en,och,og,i,oraz,a,és,ja,și,şi,ve,και,и,і,та";
const OR: &str = "oder,ou,o,u,oppure,of,eller,lub,albo,nebo,alebo,vagy,tai,sau,veya,ή,или,або,ili";
const FILLERS: &str = "an,are,all,both";

/// Takes off what surrounds the language: `L =` before it, and `⊆ {a,b}*` or a full stop after it.
/// If the text defines `Σ`, that alphabet is written out wherever `Σ` stands. Returns the tokens that
/// begin with the alphabet of the language, if it is declared in one of these two ways.
pub(super) fn strip_surroundings(
    tokens: &mut Vec<Token>,
    report: &mut Report,
) -> Option<Vec<Token>> {
    let mut alphabet = take_alphabet_definition(tokens);
    if let Some(alphabet) = &alphabet {
        write_out_alphabet(tokens, alphabet);
    }
    // As in `{…} ⊆ {a,b}*`.
    let is_subset_sign = |at| is_one_of(tokens, at, "⊆⊂") && follows_one_of(tokens, at, "}");
    if let Some(sign) = (0..tokens.len()).find(|&at| is_subset_sign(at)) {
        let superset = tokens.split_off(sign + 1);
        tokens.pop();
        alphabet.get_or_insert(superset);
    }
    if follows_one_of(tokens, tokens.len(), ".,;") {
        tokens.pop();
    }
    let name_length = name_before_brace(tokens).or_else(|| bare_name(tokens)).unwrap_or(0);
    if name_length > LONGEST_NAME {
        let span = tokens[0].span.to(tokens[name_length - 1].span);
        report.note(span, "What stands before the set is skipped.");
    }
    tokens.drain(..name_length);
    alphabet
}

/// Removes `Σ = {a,b}`, and returns the set with its braces.
fn take_alphabet_definition(tokens: &mut Vec<Token>) -> Option<Vec<Token>> {
    let is = |at: usize, characters: &str| is_one_of(tokens, at, characters);
    let sigma = (0..tokens.len()).find(|&at| is(at, "Σ") && is(at + 1, "=") && is(at + 2, "{"))?;
    let closing = (sigma..tokens.len()).find(|&at| is(at, "}"))?;
    let alphabet = tokens[sigma + 2..=closing].to_vec();

    let mut first = sigma;
    // If it comes after the language, words like “over” lead up to it, and they go too.
    let is_last = (closing + 1..tokens.len()).all(|at| is(at, "."));
    if is_last && let Some(language_end) = (0..sigma).rfind(|&at| is(at, "}*")) {
        first = language_end + 1;
    }
    let last = if is(closing + 1, ",;.") { closing + 1 } else { closing };
    tokens.drain(first..=last);
    Some(alphabet)
}

/// Replaces each `Σ` by the tokens of the alphabet.
fn write_out_alphabet(tokens: &mut Vec<Token>, alphabet: &[Token]) {
    for token in std::mem::take(tokens) {
        if token.text == "Σ" {
            for part in alphabet {
                tokens.push(Token { text: part.text.clone(), ..token });
            }
        } else {
            tokens.push(token);
        }
    }
}

/// Whether these tokens can be a name: an exponent or a bar shows that the set has begun.
fn can_be_name(tokens: &[Token]) -> bool {
    !(0..tokens.len()).any(|at| is_one_of(tokens, at, "^|"))
}

/// How many tokens of a name or label stand before the set's brace, as in `L = {` or `b) {`.
fn name_before_brace(tokens: &[Token]) -> Option<usize> {
    let opens_set = |at| is_one_of(tokens, at, "{") && !follows_one_of(tokens, at, "^_");
    let brace = (1..tokens.len()).find(|&at| opens_set(at))?;
    let is_label = brace <= LONGEST_LABEL
        && follows_one_of(tokens, brace, ".)")
        && tokens[brace].follows_gap
        && (brace..tokens.len()).any(|at| is_one_of(tokens, at, "|"));
    let is_introduced = follows_one_of(tokens, brace, "=:") || is_label;
    if is_introduced && can_be_name(&tokens[..brace]) { Some(brace) } else { None }
}

/// How many tokens stand before the pattern in `L = a^n b^n`.
fn bare_name(tokens: &[Token]) -> Option<usize> {
    if !is_one_of(tokens, 0, "L") {
        return None;
    }
    let sign = (1..=LONGEST_BARE_NAME).find(|&at| is_one_of(tokens, at, "="))?;
    if can_be_name(&tokens[..sign]) { Some(sign + 1) } else { None }
}

/// The number of tokens, if one of the `phrases` stands at `at` between gaps.
fn phrase_length(tokens: &[Token], at: usize, phrases: &str) -> Option<usize> {
    if !tokens.get(at)?.follows_gap {
        return None;
    }
    phrases.split(',').find_map(|phrase| spelled_length(&tokens[at..], phrase))
}

/// How many of the first tokens spell the phrase, if they do and a gap follows.
fn spelled_length(tokens: &[Token], phrase: &str) -> Option<usize> {
    let mut length = 0;
    for word in phrase.split(' ') {
        let mut rest = word;
        while !rest.is_empty() {
            let token = tokens.get(length)?;
            let is_inside_word = rest != word;
            if is_inside_word && token.follows_gap {
                return None;
            }
            rest = rest.strip_prefix(token.text.as_str())?;
            length += 1;
        }
    }
    if tokens.get(length)?.follows_gap { Some(length) } else { None }
}

/// Puts one token with this text in the place of `length` tokens, or none if the text is empty.
fn replace(tokens: &mut Vec<Token>, at: usize, length: usize, text: &str) {
    let span = tokens[at].span.to(tokens[at + length - 1].span);
    tokens.drain(at..at + length);
    if !text.is_empty() {
        tokens.insert(at, Token { text: text.to_owned(), span, follows_gap: true });
    }
}

/// Whether a relation or a property stands among these tokens.
fn has_claim(tokens: &[Token]) -> bool {
    const PREDICATES: [&str; 12] =
        ["=", "≠", "<", ">", "≤", "≥", "≡", "∈", "prime", "square", "even", "odd"];
    tokens.iter().any(|token| PREDICATES.contains(&token.text.as_str()))
}

/// Puts a bar between pattern and condition, and returns its place. `set` is without its braces.
pub(super) fn mark_condition(set: &mut Vec<Token>) -> Option<usize> {
    let separator = find_separator(set)?;
    let bar = separator.start;
    replace(set, bar, separator.len(), "|");
    if let Some(length) = phrase_length(set, bar + 1, SUCH_THAT) {
        replace(set, bar + 1, length, "");
    }
    replace_connectives(set, bar + 1);
    Some(bar)
}

/// The tokens that stand between pattern and condition. A bar or a colon is the usual way; without
/// one, a weaker sign or a phrase will do if a claim follows.
fn find_separator(set: &[Token]) -> Option<Range<usize>> {
    let outside = places_outside_brackets(set);
    // The bars of `|w|` come in pairs, so an odd count means that one bar is the separator.
    let has_bar = outside.iter().filter(|&&at| is_one_of(set, at, "|")).count() % 2 == 1;
    let has_colon = outside.iter().any(|&at| is_one_of(set, at, ":"));
    for at in outside {
        if is_one_of(set, at, "|:") {
            return Some(at..at + 1);
        }
        if has_bar || has_colon || !has_claim(&set[at..]) {
            continue;
        }
        if is_one_of(set, at, "/;,") {
            return Some(at..at + 1);
        }
        if let Some(length) = phrase_length(set, at, SUCH_THAT) {
            return Some(at..at + length);
        }
    }
    None
}

fn places_outside_brackets(tokens: &[Token]) -> Vec<usize> {
    let mut places = Vec::new();
    let mut depth = 0;
    for (at, token) in tokens.iter().enumerate() {
        depth += token.depth_change();
        if depth == 0 {
            places.push(at);
        }
    }
    places
}

/// From `condition_start` on, turns words like “und” and “ou” into signs, and drops fillers.
fn replace_connectives(set: &mut Vec<Token>, condition_start: usize) {
    let mut claim_start = condition_start;
    let mut at = condition_start;
    while at < set.len() {
        if let Some((length, sign)) = connective_at(set, claim_start, at) {
            let doubles_comma = sign == "," && follows_one_of(set, at, ",");
            // `at` stays, so that whatever stands there after the replacement is looked at next.
            replace(set, at, length, if doubles_comma { "" } else { sign });
            continue;
        }
        if is_one_of(set, at, "∧∨,;") {
            claim_start = at + 1;
        }
        at += 1;
    }
}

/// The number of tokens in the connective at `at`, and its sign, which is empty for a filler. A
/// word of one letter, like the Spanish “y”, counts only between two claims, where no unknown could
/// stand.
fn connective_at(set: &[Token], claim_start: usize, at: usize) -> Option<(usize, &'static str)> {
    for (phrases, sign) in [(AND, "∧"), (OR, "∨"), (SUCH_THAT, ","), (FILLERS, "")] {
        if let Some(length) = phrase_length(set, at, phrases)
            && (length > 1 || is_between_claims(set, claim_start, at))
        {
            return Some((length, sign));
        }
    }
    None
}

/// Whether a claim runs from `claim_start` up to the token at `at`, and another begins after it.
fn is_between_claims(set: &[Token], claim_start: usize, at: usize) -> bool {
    let is_alphanumeric =
        |at: usize| set.get(at).is_some_and(|token| token.text.chars().all(char::is_alphanumeric));
    let claim = &set[claim_start..at];
    // In `uv = v u`, letters stand side by side as parts of a word.
    let compares_words = claim.iter().any(|token| token.text == "=" || token.text == "≠")
        && is_alphanumeric(claim_start)
        && is_alphanumeric(claim_start + 1)
        && !is_one_of(set, claim_start, "0123456789");
    let follows_operand = is_alphanumeric(at - 1) || follows_one_of(set, at, ")|*+}!");
    let precedes_operand = is_alphanumeric(at + 1) || is_one_of(set, at + 1, "(|#¬");
    // In `i is odd`, the letter is the subject.
    let is_subject = set
        .get(at + 1)
        .is_some_and(|next| ["is", "prime", "square", "even", "odd"].contains(&next.text.as_str()));
    has_claim(claim)
        && has_claim(&set[at..])
        && follows_operand
        && precedes_operand
        && !compares_words
        && !is_subject
}
