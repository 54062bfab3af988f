//! Cuts names and arguments off the front of a formula's source. Each function returns what it has
//! cut off, and the rest.

/// The name of a command, from after its backslash: letters, or else one character.
pub fn command_name(source: &str) -> (&str, &str) {
    let letters = source.bytes().take_while(u8::is_ascii_alphabetic).count();
    if letters > 0 { source.split_at(letters) } else { first_character(source) }
}

/// The argument of a command: a group without its braces, a command or a character.
pub fn argument(source: &str) -> (&str, &str) {
    let source = source.trim_start();
    if source.starts_with('{') {
        enclosed(source, '{', '}')
    } else if let Some(after_backslash) = source.strip_prefix('\\') {
        let (_, rest) = command_name(after_backslash);
        split_before(source, rest)
    } else {
        first_character(source)
    }
}

/// The group with which `source` begins, braces and all. It is empty if there is none.
pub fn group_as_typed(source: &str) -> (&str, &str) {
    if !source.starts_with('{') {
        return ("", source);
    }
    let (_, rest) = argument(source);
    split_before(source, rest)
}

/// What follows `_`. Beside the arguments of LaTeX, people write `a_(n+1)` and `a_12`.
pub fn index_argument(source: &str) -> (&str, &str) {
    let digits = leading_digits(source);
    if digits > 0 {
        return source.split_at(digits);
    }
    if source.starts_with('(') {
        return enclosed(source, '(', ')');
    }
    let (index, rest) = argument(source);
    let is_font_command = index.starts_with("\\math") || index == "\\text";
    if is_font_command {
        // The command's argument belongs to the index, as in `a_\text{max}`.
        let (_, rest) = argument(rest);
        return split_before(source, rest);
    }
    (index, rest)
}

/// What follows `^`. It is like an index, but people also write a product: `b^2n`.
pub fn exponent_argument(source: &str) -> (&str, &str) {
    let digits = leading_digits(source);
    let is_product = digits > 0 && source[digits..].starts_with(['i', 'j', 'k', 'm', 'n']);
    if is_product { source.split_at(digits + 1) } else { index_argument(source) }
}

fn leading_digits(source: &str) -> usize {
    source.bytes().take_while(u8::is_ascii_digit).count()
}

fn first_character(source: &str) -> (&str, &str) {
    source.split_at(source.chars().next().map_or(0, char::len_utf8))
}

/// Cuts `source` where `rest`, with which it ends, begins.
fn split_before<'a>(source: &'a str, rest: &str) -> (&'a str, &'a str) {
    source.split_at(source.len() - rest.len())
}

/// What is between `open`, with which `source` begins, and its partner. Without a partner, it is
/// all that follows `open`.
fn enclosed(source: &str, open: char, close: char) -> (&str, &str) {
    let inner = &source[open.len_utf8()..];
    let mut depth = 1;
    let mut is_escaped = false;
    for (at, character) in inner.char_indices() {
        if is_escaped {
            is_escaped = false;
        } else if character == '\\' {
            is_escaped = true;
        } else if character == open {
            depth += 1;
        } else if character == close {
            depth -= 1;
            if depth == 0 {
                return (&inner[..at], &inner[at + close.len_utf8()..]);
            }
        }
    }
    (inner, "")
}
