//! Tells where a comment begins that runs to the end of its line. That takes care, as some users
//! write `#`, `%`, `/` and `-` as symbols.

use super::normalise::{Glyph, spelled_front, starts_with};
use super::token::{Dialect, Token};

/// So many glyphs, from a `#` on, are searched for prose.
const LONGEST_REMARK: usize = 200;

/// Whether `rest` is a comment, if the tokens `before` stand before it on its line. The `--`
/// of an arrow passes too, so the caller must rule that out.
pub(super) fn is_comment(before: &[Token], rest: &[Glyph], dialect: Dialect) -> bool {
    let mark = rest[0].char;
    if !matches!(mark, '#' | '/' | '%' | '-') {
        return false;
    }
    let Some(last) = before.iter().rfind(|token| !token.is_space()) else {
        return is_comment_line(rest, dialect);
    };
    let gap = before.iter().rev().take_while(|token| token.is_space()).count();
    if mark == '#' && gap > 0 {
        return is_hash_comment(last, gap, rest, dialect);
    }
    starts_with(rest, "//") && (gap > 0 || last.is(';'))
}

/// Whether the line is a comment from its first character on.
fn is_comment_line(line: &[Glyph], dialect: Dialect) -> bool {
    match line[0].char {
        '#' => dialect == Dialect::Grammar || !is_field(next_after_mark(line)),
        // With a letter after it, it is a directive.
        '%' => !line.get(1).is_some_and(|glyph| glyph.char.is_alphabetic()),
        _ => starts_with(line, "--") || starts_with(line, "//"),
    }
}

/// Whether a `#` that follows the token `last`, after `gap` spaces, begins a comment.
fn is_hash_comment(last: &Token, gap: usize, rest: &[Glyph], dialect: Dialect) -> bool {
    let next = next_after_mark(rest);
    let remark = spelled_front(&rest[1..], LONGEST_REMARK - 1);
    match dialect {
        // A `#` is a terminal to many, so prose must follow or a wide gap must set it off.
        Dialect::Grammar => {
            let opens_body = last.is_bar() || last.is_arrow();
            let is_set_off = gap > 1 && !opens_body && next.is_some_and(|c| c != '|');
            is_set_off || is_prose(&remark) && !remark.contains('|')
        }
        Dialect::Pda => {
            if next.is_none() || is_field(next) {
                return false;
            }
            let opens_field = last.is_arrow() || last.is_one_of(",:({=");
            !opens_field || last.is(':') && is_prose(&remark)
        }
    }
}

/// Whether a `#` followed by `next` is a whole field of a move, as in `δ(q, #, Z)`.
fn is_field(next: Option<char>) -> bool {
    matches!(next, Some(',' | ')'))
}

/// The first character after the mark at the front that is not blank.
fn next_after_mark(glyphs: &[Glyph]) -> Option<char> {
    glyphs[1..].iter().map(|glyph| glyph.char).find(|c| !c.is_whitespace())
}

/// Whether the remark has a word of three letters or more, or a power as in `a^n`.
fn is_prose(remark: &str) -> bool {
    let is_word =
        |word: &str| word.chars().count() >= 3 && word.chars().skip(1).all(char::is_lowercase);
    remark.split(|c: char| !c.is_alphabetic()).any(is_word) || remark.contains('^')
}
