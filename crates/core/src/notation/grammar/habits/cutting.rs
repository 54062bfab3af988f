//! Habits (ways of writing that a text may follow) by which a body is cut into symbols at other
//! places. Each function proposes its habit if the text shows signs of it.

use super::baseline::Baseline;
use super::habit::{Evidence, Habit};
use crate::grammar::Variable;
use crate::names::NameParts;
use crate::notation::diagnostic::{Symbols, cited};
use crate::notation::directives::Directive;
use crate::notation::grammar::chunks::{Chunk, chunks, is_letter_like};

const LONGEST_COMPOUND_SIGN: usize = 3;
/// Only the first so many variables are tried as a letter and digits.
const MOST_VARIABLES: usize = 100;

/// Signs like `(*` and `<=` are one terminal each, where every other symbol has its gaps too.
pub(super) fn compound_signs(baseline: &Baseline) -> Option<Habit> {
    let chunks = chunks(baseline.outline);
    let mut signs: Vec<&Chunk> = Vec::new();
    for chunk in &chunks {
        let text = &*chunk.text;
        if baseline.grammar.has_name(text) || is_letter_like(text) {
            continue;
        }
        if !may_be_one_sign(text, &chunks) || baseline.outline.directives.settles(text) {
            return None;
        }
        if !signs.iter().any(|earlier| earlier.text == text) {
            signs.push(chunk);
        }
    }
    let first_between_gaps = signs.iter().find(|sign| sign.is_spaced)?;
    let names = || signs.iter().map(|sign| &*sign.text);
    let citations: Vec<String> = names().map(cited).collect();
    let subject = match &citations[..] {
        [only] => only.clone(),
        several => format!("Each of {}", several.join(", ")),
    };
    Some(Habit {
        evidence: Evidence::Strong,
        directive: Directive::new("terminals", names()),
        veto: Directive::new("apart", names()),
        span: first_between_gaps.span,
        subject,
        meaning: "one terminal".to_owned(),
        plain_meaning: "a string of signs",
    })
}

/// Whether a short run of punctuation may be one terminal. `()` is two symbols, and `(*` is one
/// only if the text has `*)` too.
fn may_be_one_sign(text: &str, chunks: &[Chunk]) -> bool {
    let is_sign = |c: char| c.is_ascii_punctuation() && !",;#$'\"".contains(c);
    if text.len() > LONGEST_COMPOUND_SIGN || !text.chars().all(is_sign) {
        return false;
    }
    let brackets = text.matches(['(', ')', '[', ']', '{', '}']).count();
    if brackets == 0 {
        return true;
    }
    let mirror: String = text.chars().rev().map(mirrored).collect();
    brackets < text.len() && mirror != text && chunks.iter().any(|chunk| chunk.text == mirror)
}

fn mirrored(sign: char) -> char {
    match sign {
        '(' => ')',
        ')' => '(',
        '[' => ']',
        ']' => '[',
        '{' => '}',
        '}' => '{',
        _ => sign,
    }
}

/// The `S0` in `0S0` is two symbols, where `S` is a variable and digits are terminals.
pub(super) fn digits_apart(baseline: &Baseline) -> Vec<Habit> {
    if baseline.symbols != Symbols::Letters {
        return Vec::new();
    }
    let variables = baseline.grammar.variables().take(MOST_VARIABLES);
    variables.filter_map(|variable| taking_apart(variable, baseline)).collect()
}

/// The habit by which the name of this variable is, in bodies, a shorter variable and digits.
fn taking_apart(variable: Variable, baseline: &Baseline) -> Option<Habit> {
    let name = baseline.grammar.name(variable);
    let NameParts { base, subscript, .. } = NameParts::of(name);
    let spells_other_symbols = !subscript.is_empty()
        && name == [base, subscript].concat()
        && subscript.chars().all(|digit| is_terminal_digit(digit, baseline))
        && baseline.has_rule_for(base);
    if !spells_other_symbols || baseline.outline.directives.settles(name) {
        return None;
    }
    let first = baseline.bare_occurrences(name).next()?;
    if baseline.bare_occurrences(name).any(|occurrence| occurrence.is_alone) {
        return None;
    }
    // A new start variable like `S0` is added so that it stands in no body.
    let is_new_start = variable == baseline.grammar.start() && baseline.has_terminal(subscript);
    Some(Habit {
        evidence: if is_new_start { Evidence::Strong } else { Evidence::Possible },
        directive: Directive::new("apart", [name]),
        veto: Directive::new("variables", [name]),
        span: first.span,
        subject: format!("In bodies, {}", cited(name)),
        meaning: format!("{base} followed by {subscript}"),
        plain_meaning: "one variable",
    })
}

/// Whoever has one of `0` and `1` as a terminal is taken to have both.
fn is_terminal_digit(digit: char, baseline: &Baseline) -> bool {
    match digit {
        '0' | '1' => baseline.has_terminal("0") || baseline.has_terminal("1"),
        _ => digit.is_ascii_digit() && baseline.has_terminal(&digit.to_string()),
    }
}

/// Symbols are letters after all: read as words, a body like `xA yB` hides its variables.
pub(super) fn letters(baseline: &Baseline) -> Option<Habit> {
    let Baseline { outline, grammar, .. } = baseline;
    let has_guessed_words = baseline.symbols == Symbols::Words
        && outline.directives.symbols.is_none()
        && outline.head_names().all(|head| is_letter_like(&head));
    if !has_guessed_words || !baseline.is_faulty {
        return None;
    }
    let mut bare = baseline.occurrences.iter().filter(|occurrence| occurrence.is_bare);
    let first_word = bare.find(|occurrence| !is_letter_like(grammar.name(occurrence.symbol)))?;
    Some(Habit {
        evidence: Evidence::Possible,
        directive: Directive::new("symbols", ["letters"]),
        veto: Directive::new("symbols", ["words"]),
        span: first_word.span,
        subject: cited(grammar.name(first_word.symbol)),
        meaning: "a string of one-letter symbols".to_owned(),
        plain_meaning: "one symbol",
    })
}
