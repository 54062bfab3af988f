//! Which signs of a rule are operators, if the text is read as EBNF.
//!
//! Where terminals are quoted, every bare sign that can be an operator is one. Elsewhere `( E )`
//! and `E + T` stay as they are.

use super::outline::Outline;
use crate::notation::token::{Kind, Token, count_leading, has_char, is_bare};

/// Brackets with so many tokens between them, or more, are no name like `[p,Z,q]`.
const TOO_LONG_FOR_TRIPLE: usize = 200;
/// The same for a probability like `[0.5]`.
const TOO_LONG_FOR_PROBABILITY: usize = 30;

/// Two brackets, by their places.
#[derive(Clone, Copy)]
pub(super) struct Group {
    pub open: usize,
    pub close: usize,
    /// A bar stands between them, and not in inner brackets.
    pub has_bar: bool,
}

/// The operators of one rule's right side.
pub(super) struct Operators {
    /// In the order in which they close.
    pub groups: Vec<Group>,
    /// The places of `?`, `*` and `+`.
    pub suffixes: Vec<usize>,
}

impl Operators {
    pub fn of(tokens: &[Token], outline: &Outline) -> Operators {
        let mut groups = Vec::new();
        // Where a name ends in a bracket, as `A_{12}` and `[p,Z,q]` do.
        let mut name_ends = Vec::new();
        for brackets in matching_brackets(tokens) {
            if is_part_of_name(brackets, tokens) {
                name_ends.push(brackets.close);
            } else if is_group(brackets, tokens, outline) {
                groups.push(brackets);
            }
        }
        let mut suffixes = Vec::new();
        for (at, token) in tokens.iter().enumerate() {
            // Both lists are sorted, as brackets are found in the order in which they close.
            let ends_operand = is_in_name(token)
                || token.kind == Kind::Operator(')')
                || name_ends.binary_search(&at).is_ok()
                || groups.binary_search_by_key(&at, |group| group.close).is_ok();
            if ends_operand {
                suffixes.extend(suffix_of_operand(at, tokens, outline));
            }
        }
        Operators { groups, suffixes }
    }

    /// The places of all brackets and suffixes.
    pub fn places(&self) -> impl Iterator<Item = usize> {
        let brackets = self.groups.iter().flat_map(|group| [group.open, group.close]);
        brackets.chain(self.suffixes.iter().copied())
    }
}

/// Turns the operators among `tokens` from characters into what they are.
pub(super) fn mark(tokens: &mut [Token], outline: &Outline) {
    let operators = Operators::of(tokens, outline);
    // The parser generator Nearley writes `item:*`, where the colon means nothing.
    for &suffix in &operators.suffixes {
        if tokens[suffix - 1].is(':') {
            tokens[suffix - 1].kind = Kind::Space;
        }
    }
    for at in operators.places() {
        if let Kind::Char(sign) = tokens[at].kind {
            tokens[at].kind = Kind::Operator(sign);
        }
    }
    // The standard's EBNF has commas between its symbols.
    if outline.quotes_terminals && !outline.directives.declares_terminal(",") {
        for comma in tokens.iter_mut().filter(|token| token.is(',')) {
            comma.kind = Kind::Space;
        }
    }
}

pub(super) fn is_in_name(token: &Token) -> bool {
    token.is_quoted() || token.is_angled() || token.is_alphanumeric() || token.is_one_of("_'")
}

/// Whether it is a bare sign that is not declared as a terminal.
fn may_be_operator(token: &Token, outline: &Outline) -> bool {
    token.char().is_some_and(|sign| !outline.directives.declares_terminal(&sign.to_string()))
}

/// All pairs, in the order in which they close. A bracket that does not fit the innermost open one
/// closes nothing.
fn matching_brackets(tokens: &[Token]) -> Vec<Group> {
    let mut pairs = Vec::new();
    let mut unclosed: Vec<Group> = Vec::new();
    for (at, token) in tokens.iter().enumerate() {
        if token.is_one_of("([{") {
            unclosed.push(Group { open: at, close: at, has_bar: false });
        } else if let Some(innermost) = unclosed.last_mut() {
            innermost.has_bar |= token.is_bar();
            if closes(token, &tokens[innermost.open]) {
                pairs.push(Group { close: at, ..*innermost });
                unclosed.pop();
            }
        }
    }
    pairs
}

fn closes(closer: &Token, opener: &Token) -> bool {
    match opener.char() {
        Some('(') => closer.is(')'),
        Some('[') => closer.is(']'),
        _ => closer.is('}'),
    }
}

/// Whether the brackets hold a script, or are those of a name like `[p,Z,q]`.
fn is_part_of_name(brackets: Group, tokens: &[Token]) -> bool {
    let inner = &tokens[brackets.open + 1..brackets.close];
    let is_script = tokens[..brackets.open].last().is_some_and(|before| before.is_one_of("_^"));
    let is_triple = tokens[brackets.open].is('[')
        && inner.len() < TOO_LONG_FOR_TRIPLE
        && has_char(inner, ',')
        && inner.first().is_some_and(is_in_name)
        && is_bare(inner);
    is_script || is_triple
}

/// Whether the brackets are operators of EBNF, and not terminals or a probability like `[0.5]`.
fn is_group(brackets: Group, tokens: &[Token], outline: &Outline) -> bool {
    let Group { open, close, has_bar } = brackets;
    let inner = &tokens[open + 1..close];
    let is_probability = inner.len() < TOO_LONG_FOR_PROBABILITY
        && has_char(inner, '.')
        && outline.spell(inner).trim().parse::<f64>().is_ok();
    let is_filled = inner.iter().any(|token| !token.is_space() && !token.is_bar());
    // Round brackets are common terminals, so they group only where that has an effect.
    let has_effect = !tokens[open].is('(') || has_bar || suffix_at(tokens, close + 1).is_some();
    may_be_operator(&tokens[open], outline)
        && may_be_operator(&tokens[close], outline)
        && is_filled
        && !is_probability
        && (outline.quotes_terminals || has_effect)
}

/// The place of the suffix of the operand whose last token is at `last`.
fn suffix_of_operand(last: usize, tokens: &[Token], outline: &Outline) -> Option<usize> {
    let mut next = last + 1;
    if outline.quotes_terminals {
        next += count_leading(&tokens[next..], Token::is_space);
    }
    let suffix = suffix_at(tokens, next)?;
    let is_addition = !outline.quotes_terminals
        && tokens[suffix].is('+')
        && tokens.get(suffix + 1).is_some_and(is_in_name);
    if may_be_operator(&tokens[suffix], outline) && !is_addition { Some(suffix) } else { None }
}

/// The place of a suffix that is written at `at`. Nearley puts a colon before it.
fn suffix_at(tokens: &[Token], at: usize) -> Option<usize> {
    let sign = if tokens.get(at)?.is(':') { at + 1 } else { at };
    if tokens.get(sign)?.is_one_of("?*+") { Some(sign) } else { None }
}
