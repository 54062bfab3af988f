//! Brings the many ways to word a set into one: no name in front, a bar for “such that”, and signs
//! for “and” and “or”.

use super::tokens::{Token, Tokens};
use crate::notation::Report;

/// In tokens. What is longer is not dropped without a word.
const LONGEST_NAME: usize = 10;
const SUCH_THAT: &str = "such that,so that,s . t .,where,with,for,mit,wobei,sodass,tel \
                         que,avec,où,tal que,con,com,donde,onde,tale \
                         che,dove,met,waarbij,gdzie,kde,где,де";
const AND: &str = "und,et,y,e,ed,en,och,og,i,oraz,a,és,ja,și,şi,ve,και,и,і,та";
const OR: &str = "oder,ou,o,u,oppure,of,eller,lub,albo,nebo,alebo,vagy,tai,sau,veya,ή,или,або,ili";
const FILLERS: &str = "an,are,all,both";

fn is(tokens: &[Token], at: usize, any: &str) -> bool {
    tokens.get(at).is_some_and(|token| token.text.chars().count() == 1 && any.contains(&token.text))
}

/// A brace that opens a set, and not a script.
fn opens_set(tokens: &[Token], at: usize) -> bool {
    is(tokens, at, "{") && !is(tokens, at.wrapping_sub(1), "^_")
}

/// Takes off what surrounds the language, and writes out the alphabet wherever `Σ` stands for it.
pub(super) fn unwrap(tokens: &mut Tokens, report: &mut Report) {
    let all = &mut tokens.all;
    let definition =
        (0..all.len()).find(|&at| is(all, at, "Σ") && is(all, at + 1, "=") && is(all, at + 2, "{"));
    if let Some((from, to)) =
        definition.and_then(|from| Some((from, (from..all.len()).find(|&at| is(all, at, "}"))?)))
    {
        let letters = all[from + 2..=to].to_vec();
        // After the set, words like “over” lead up to it.
        let is_last = (to + 1..all.len()).all(|at| is(all, at, "."));
        let set_end = (0..from).rfind(|&at| is(all, at, "}*")).filter(|_| is_last);
        all.drain(set_end.map_or(from, |end| end + 1)..=to + usize::from(is(all, to + 1, ",;.")));
        let written_out = |token: Token| match &*token.text {
            "Σ" => letters
                .iter()
                .map(|letter| Token { text: letter.text.clone(), ..token.clone() })
                .collect(),
            _ => vec![token],
        };
        *all = std::mem::take(all).into_iter().flat_map(written_out).collect();
    }
    if let Some(subset) = (1..all.len()).find(|&at| is(all, at, "⊆⊂") && is(all, at - 1, "}")) {
        all.truncate(subset);
    }
    all.truncate(all.len() - usize::from(is(all, all.len().wrapping_sub(1), ".,;")));
    let named = (1..all.len()).find(|&at| opens_set(all, at)).filter(|&brace| {
        let is_label = brace <= 4
            && is(all, brace - 1, ".)")
            && all[brace].follows_gap
            && (brace..all.len()).any(|at| is(all, at, "|"));
        (is(all, brace - 1, "=:") || is_label) && !(0..brace).any(|at| is(all, at, "^|"))
    });
    let without_braces = || {
        (1..8)
            .find(|&at| is(all, 0, "L") && is(all, at, "=") && !(0..at).any(|at| is(all, at, "^|")))
            .map(|sign| sign + 1)
    };
    let name = named.or_else(without_braces).unwrap_or(0);
    if name > LONGEST_NAME {
        report.note(all[0].span.to(all[name - 1].span), "What stands before the set is skipped.");
    }
    all.drain(..name);
}

/// The number of tokens, if one of the `phrases` stands at `at` between gaps.
fn phrase_length(tokens: &[Token], at: usize, phrases: &str) -> Option<usize> {
    let length = |phrase: &str| {
        let mut end = at;
        for word in phrase.split(' ') {
            let mut rest = word;
            while !rest.is_empty() {
                let token = tokens.get(end).filter(|token| rest == word || !token.follows_gap)?;
                rest = rest.strip_prefix(&*token.text)?;
                end += 1;
            }
        }
        tokens.get(end)?.follows_gap.then_some(end - at)
    };
    phrases.split(',').filter(|_| tokens[at].follows_gap).find_map(length)
}

fn replace(tokens: &mut Vec<Token>, at: usize, length: usize, text: &str) {
    let span = tokens[at].span.to(tokens[at + length - 1].span);
    tokens.splice(
        at..at + length,
        (!text.is_empty()).then(|| Token { text: text.to_owned(), span, follows_gap: true }),
    );
}

fn is_claim(token: &Token) -> bool {
    ["=", "≠", "<", ">", "≤", "≥", "≡", "∈", "prime", "square", "even", "odd"]
        .contains(&&*token.text)
}

/// Puts a bar between pattern and condition, and returns its place. `set` is without its braces.
pub(super) fn mark_condition(set: &mut Vec<Token>) -> Option<usize> {
    let mut depth = 0;
    let is_outside = |&at: &usize| {
        depth += i32::from(is(set, at, "({")) - i32::from(is(set, at, ")}"));
        depth == 0
    };
    let outside: Vec<usize> = (0..set.len()).filter(is_outside).collect();
    // The bars of `|w|` come in pairs, so an odd one is the mark.
    let has_bar = outside.iter().filter(|&&at| is(set, at, "|")).count() % 2 == 1;
    let has_colon = outside.iter().any(|&at| is(set, at, ":"));
    let mark = |&at: &usize| {
        let has_claim_after = set[at..].iter().any(is_claim);
        if is(set, at, "|:") {
            Some((at, 1))
        } else if has_bar || has_colon || !has_claim_after {
            None
        } else if is(set, at, "/;") || is(set, at, ",") {
            Some((at, 1))
        } else {
            phrase_length(set, at, SUCH_THAT).map(|length| (at, length))
        }
    };
    let (bar, length) = outside.iter().find_map(mark)?;
    replace(set, bar, length, "|");
    if let Some(length) =
        (bar + 1 < set.len()).then(|| phrase_length(set, bar + 1, SUCH_THAT)).flatten()
    {
        replace(set, bar + 1, length, "");
    }
    connectives(set, bar + 1);
    Some(bar)
}

/// A word of one letter counts only between two claims, where no unknown could stand.
fn connectives(set: &mut Vec<Token>, condition: usize) {
    let (mut at, mut claim) = (condition, condition);
    while at < set.len() {
        let is_operand = |at: usize, signs: &str| {
            set.get(at).is_some_and(|token| {
                token.text.chars().all(char::is_alphanumeric) || signs.contains(&token.text)
            })
        };
        let compares_words =
            set[claim..at].iter().any(|token| token.text == "=" || token.text == "≠")
                && is_operand(claim + 1, "")
                && is_operand(claim, "")
                && !is(set, claim, "0123456789");
        let is_between_claims = set[claim..at].iter().any(is_claim)
            && set[at..].iter().any(is_claim)
            && is_operand(at - 1, ")|*+}!")
            && is_operand(at + 1, "(|#¬")
            && !compares_words
            && !["is", "prime", "square", "even", "odd"]
                .contains(&set.get(at + 1).map_or("", |next| &next.text));
        let word = |(phrases, sign): (&str, &'static str)| {
            Some((
                phrase_length(set, at, phrases)
                    .filter(|&length| length > 1 || is_between_claims)?,
                sign,
            ))
        };
        if let Some((length, sign)) =
            [(AND, "∧"), (OR, "∨"), (SUCH_THAT, ","), (FILLERS, "")].into_iter().find_map(word)
        {
            replace(set, at, length, if sign == "," && is(set, at - 1, ",") { "" } else { sign });
            continue;
        }
        claim = if is(set, at, "∧∨,;") { at + 1 } else { claim };
        at += 1;
    }
}
