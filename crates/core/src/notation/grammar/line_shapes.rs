//! Brings lines into the shape `head → body | body`, where a text has no real arrows or puts its
//! heads on lines of their own.

use super::headers::header;
use crate::notation::diagnostic::Report;
use crate::notation::labels::without_label;
use crate::notation::lex::Lexed;
use crate::notation::span::Span;
use crate::notation::token::{
    Kind, Token, begins_with, has_arrow, has_bar, is_directive, span_of, spells, trim,
};

/// The signs that can serve as an arrow. Of two that are used equally often the later wins, so a
/// sign comes after those that it contains.
const WEAK_ARROWS: [&str; 9] = ["-", ">", "=", ":", "←", "<-", "- >", "::", ":="];

/// Whether these tokens could be a head.
pub(super) fn is_one_name(tokens: &[Token]) -> bool {
    let is_in_name = |token: &Token| !token.is_space() && !token.is_arrow() && !token.is_bar();
    !tokens.is_empty() && tokens.iter().all(is_in_name)
}

/// For a text with no real arrow. Of signs like `:` and `=`, finds the one that most often follows
/// a head, makes an arrow of it in those places, and returns it.
pub(super) fn promote_weak_arrow(
    lines: &mut [Vec<Token>],
    lexed: &mut Lexed,
    report: &mut Report,
) -> &'static str {
    let uses = |sign: &&str| -> usize {
        lines.iter().map(|line| places_after_heads(sign, line, lexed).len()).sum()
    };
    let sign = WEAK_ARROWS.into_iter().max_by_key(uses).unwrap_or(":");
    let length = sign.chars().count();
    let arrow = Kind::Arrow(lexed.add_literal(sign.to_owned()));
    let mut example = None;
    for line in lines {
        // The arrow takes the place of the sign's first character, and spaces that of the others.
        for at in places_after_heads(sign, line, lexed).into_iter().rev() {
            let span = span_of(&line[at..at + length]);
            example.get_or_insert(span);
            line[at] = Token { kind: arrow, span };
            for padding in &mut line[at + 1..at + length] {
                padding.kind = Kind::Space;
            }
        }
    }
    if sign == "-"
        && let Some(span) = example
    {
        report.note(span, "The first “-” of each rule is read as its arrow.");
    }
    sign
}

/// Where `sign` follows a head on this line, whose rules are separated by `;`.
fn places_after_heads(sign: &str, line: &[Token], lexed: &Lexed) -> Vec<usize> {
    if is_directive(line) || is_surely_header(line, lexed) {
        return Vec::new();
    }
    let mut places = Vec::new();
    let mut rule_start = 0;
    for rule in line.split_inclusive(|token| token.is(';')) {
        if let Some(at) = place_after_head(sign, rule) {
            places.push(rule_start + at);
        }
        rule_start += rule.len();
    }
    places
}

/// Whether the line is a header like `Terminals: a b`. `rules: rule ";"` begins like one, but is a
/// rule.
fn is_surely_header(line: &[Token], lexed: &Lexed) -> bool {
    let Some((_, rest)) = header(line, lexed) else { return false };
    !rest.iter().any(|token| token.is(';') || token.is_quoted())
}

/// The place of the first `sign`, if one name stands before it, or nothing.
fn place_after_head(sign: &str, rule: &[Token]) -> Option<usize> {
    let is_sign =
        |tokens: &[Token]| tokens.iter().map(|token| token.char().unwrap_or(' ')).eq(sign.chars());
    let at = rule.windows(sign.chars().count()).position(is_sign)?;
    let head = without_label(trim(&rule[..at]));
    // The head may be on the line above. But a `-` that begins a line is a bullet.
    let follows_head = if head.is_empty() { sign != "-" } else { is_one_name(head) };
    if follows_head { Some(at) } else { None }
}

/// yacc puts a head on a line of its own, above the colon.
pub(super) fn join_lone_heads(lines: &mut Vec<Vec<Token>>) {
    for line in std::mem::take(lines) {
        match lines.last_mut() {
            Some(above) if line[0].is_arrow() && is_one_name(above) && !begins_with(above, ';') => {
                above.extend(line);
            }
            _ => lines.push(line),
        }
    }
}

/// The manuals of C and Java put each head on a line of its own, and each of its bodies on one
/// below, with no bars. This puts the bars in, if the whole text is written so.
pub(super) fn insert_bars_between_listed_bodies(lines: &mut [Vec<Token>], lexed: &mut Lexed) {
    let is_head_line = |line: &[Token]| line.last().is_some_and(Token::is_arrow);
    let is_in_other_style = |line: &Vec<Token>| {
        has_bar(line) || has_arrow(line) && !is_head_line(line) || spells(line, ";")
    };
    if lines.iter().any(is_in_other_style) {
        return;
    }
    // In this style no mark ends a rule, so `;` is a terminal.
    let quoted_semicolon = Kind::Quoted(lexed.add_literal(";".to_owned()));
    let content = lines.iter_mut().filter(|line| !is_directive(line));
    let mut follows_body = false;
    for line in content.skip_while(|line| !is_head_line(line)) {
        for token in line.iter_mut() {
            if token.is(';') {
                token.kind = quoted_semicolon;
            }
        }
        let is_body = !is_head_line(line);
        if is_body && follows_body {
            line.insert(0, Token { kind: Kind::Bar, span: Span::at(line[0].span.start) });
        }
        follows_body = is_body;
    }
}
