//! Tells the actions, comments and annotations from the grammar, in a file for a parser generator
//! such as yacc, lark or nearley.

use super::sections::is_name_char;
use crate::notation::normalise::{Glyph, length_of_line, starts_with};

// How many glyphs are searched for the end of each kind of thing.
const LONGEST_INDENT: usize = 200;
const LONGEST_QUOTATION: usize = 500;
const LONGEST_COMMENT: usize = 20_000;
const LONGEST_BLOCK: usize = 200_000;

/// What begins at some place. Each number is a length in glyphs.
pub(super) enum Stretch {
    /// It stays.
    Grammar(usize),
    /// It is skipped without a word: a comment, or lark's mark before a head.
    Remark(usize),
    /// It is skipped, and the user is told so by this name.
    Skipped(usize, &'static str),
    /// A `{` that nothing closes. It stays.
    UnclosedBrace,
}

/// What is known of the whole text.
pub(super) struct Scanner {
    /// It has the declarations of yacc or a relative, so every `{…}` is code.
    pub is_yacc: bool,
    /// It has rules like `sum: a "+" b`, so a `{…}` is code if it looks like it.
    pub is_like_lark: bool,
    pub has_quotes: bool,
}

impl Scanner {
    /// The stretch at the front of `rest`, which follows `before`.
    pub fn stretch(&self, before: &[Glyph], rest: &[Glyph]) -> Stretch {
        self.special_stretch(before, rest).unwrap_or(Stretch::Grammar(1))
    }

    /// The quotation, comment, action or mark at the front. `None` for an ordinary character.
    fn special_stretch(&self, before: &[Glyph], rest: &[Glyph]) -> Option<Stretch> {
        let previous = before.last().map_or('\n', |glyph| glyph.char);
        let name_follows = rest.get(1).is_some_and(|next| is_name_char(next.char));
        match rest[0].char {
            // A prime.
            '\'' if is_name_char(previous) => None,
            '\'' | '"' => quotation_length(rest).map(Stretch::Grammar),
            '/' if self.is_yacc => comment_length(rest).map(Stretch::Remark),
            // A comment of standard EBNF.
            '(' if self.has_quotes
                && starts_with(rest, "(* ")
                && matches!(last_nonblank(before), '\n' | ';') =>
            {
                length_through(rest, "*)").map(Stretch::Remark)
            }
            // An action of nearley.
            '{' if starts_with(rest, "{%") => {
                Some(Stretch::Skipped(length_through(rest, "%}")?, "actions"))
            }
            '{' if self.is_yacc || self.is_like_lark => self.braces(previous, rest),
            '%' if self.is_yacc && starts_with(rest, "%prec ") => {
                Some(Stretch::Skipped(end_of_word_after(rest, "%prec"), "%prec marks"))
            }
            '?' | '!' if self.is_like_lark && name_follows && last_nonblank(before) == '\n' => {
                Some(Stretch::Remark(1))
            }
            '-' if self.is_like_lark && starts_with(rest, "-> ") && previous.is_whitespace() => {
                Some(Stretch::Skipped(end_of_word_after(rest, "->"), "the names of alternatives"))
            }
            _ => None,
        }
    }

    /// What the `{` at the front opens. `None` if it is part of the grammar, as in EBNF.
    fn braces(&self, previous: char, rest: &[Glyph]) -> Option<Stretch> {
        let Some(block) = leading_block(rest) else { return Some(Stretch::UnclosedBrace) };
        if !block.looks_like_code && !self.is_yacc {
            return None;
        }
        let content = if previous == '%' { "declarations" } else { "actions" };
        Some(Stretch::Skipped(block.length, content))
    }
}

/// The last character that is no space or tab. The text counts as following a line end.
fn last_nonblank(glyphs: &[Glyph]) -> char {
    let mut backwards = glyphs.iter().rev().take(LONGEST_INDENT).map(|glyph| glyph.char);
    backwards.find(|&c| c != ' ' && c != '\t').unwrap_or('\n')
}

/// `glyphs` begin with `keyword`. Gives the place after the word that follows it.
fn end_of_word_after(glyphs: &[Glyph], keyword: &str) -> usize {
    let gap = glyphs[keyword.len()..].iter().take_while(|glyph| glyph.char == ' ').count();
    let word_start = keyword.len() + gap;
    let is_in_word = |glyph: &&Glyph| !glyph.char.is_whitespace() && !";|{".contains(glyph.char);
    word_start + glyphs[word_start..].iter().take_while(is_in_word).count()
}

/// Up to the end of the first `closer` after the two characters that open it.
fn length_through(glyphs: &[Glyph], closer: &str) -> Option<usize> {
    let mut places = 2..glyphs.len().min(LONGEST_COMMENT);
    let closer_start = places.find(|&at| starts_with(&glyphs[at..], closer))?;
    Some(closer_start + closer.len())
}

/// The length of the C comment at the front.
fn comment_length(glyphs: &[Glyph]) -> Option<usize> {
    if starts_with(glyphs, "//") {
        Some(length_of_line(glyphs))
    } else if starts_with(glyphs, "/*") {
        length_through(glyphs, "*/")
    } else {
        None
    }
}

/// The length of the quotation at the front, if it is closed on its line.
fn quotation_length(glyphs: &[Glyph]) -> Option<usize> {
    let mark = glyphs[0].char;
    let mut at = 1;
    while at < LONGEST_QUOTATION {
        match glyphs.get(at)?.char {
            '\n' => return None,
            '\\' => at += 2,
            c if c == mark => return Some(at + 1),
            _ => at += 1,
        }
    }
    None
}

/// A `{…}`, with those nested in it.
struct Block {
    length: usize,
    /// It holds a `;` or `$`, which a repetition of EBNF would have in quotes.
    looks_like_code: bool,
}

/// The block that the `{` at the front opens, if it is closed. Braces in quotations and comments do
/// not count.
fn leading_block(glyphs: &[Glyph]) -> Option<Block> {
    let mut depth = 0;
    let mut looks_like_code = false;
    let mut at = 0;
    while at < LONGEST_BLOCK {
        let mut length = 1;
        match glyphs.get(at)?.char {
            '{' => depth += 1,
            '}' if depth == 1 => return Some(Block { length: at + 1, looks_like_code }),
            '}' => depth -= 1,
            ';' | '$' => looks_like_code = true,
            '"' | '\'' => length = quotation_length(&glyphs[at..]).unwrap_or(1),
            '/' => length = comment_length(&glyphs[at..]).unwrap_or(1),
            _ => {}
        }
        at += length;
    }
    None
}
