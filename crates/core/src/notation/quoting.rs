//! Names in quotes or angle brackets, and the backslash escapes in them.

use super::normalise::{is_combining, plain_spelling};

/// How far a closing quote or bracket is looked for. It keeps a line of unclosed ones linear.
pub(crate) const LONGEST_LITERAL: usize = 2_000;

/// Undoes `\\`, `\"`, `\'`, `\n`, `\t` and `\u{…}`. Any other backslash stands for itself.
pub(crate) fn unescape(mut text: &str) -> String {
    let mut plain = String::new();
    while let Some((before, after)) = text.split_once('\\') {
        let (meant, rest) = leading_escape(after).unwrap_or(('\\', after));
        plain += before;
        plain.push(meant);
        text = rest;
    }
    plain + text
}

/// `text` follows a backslash. Gives the character that the escape stands for, and the rest.
fn leading_escape(text: &str) -> Option<(char, &str)> {
    if let Some(coded) = text.strip_prefix("u{") {
        let (hex, rest) = coded.split_once('}')?;
        let code = u32::from_str_radix(hex, 16).ok()?;
        return Some((char::from_u32(code)?, rest));
    }
    let meant = match text.chars().next()? {
        sign @ ('\\' | '"' | '\'') => sign,
        'n' => '\n',
        't' => '\t',
        _ => return None,
    };
    Some((meant, &text[1..]))
}

/// A name between double quotes, written so that the lexer gives back exactly that name.
pub(crate) fn quote(name: &str) -> String {
    format!("\"{}\"", escape(name, "\""))
}

/// A name between `<` and `>`, written so that the lexer gives back exactly that name.
pub(crate) fn angle(name: &str) -> String {
    // The lexer trims such a name, and takes `< ` and `<=` for comparisons.
    let has_safe_edges = !name.starts_with([' ', '=']) && !name.ends_with(' ');
    let reserved = if has_safe_edges { "<>$" } else { "<>$ =" };
    format!("<{}>", escape(name, reserved))
}

/// Escapes backslashes, the `reserved` characters, and whatever normalising would change.
fn escape(name: &str, reserved: &str) -> String {
    let mut escaped = String::new();
    // The first character is judged as if it followed an ordinary letter.
    let mut previous = 'a';
    for c in name.chars() {
        match c {
            '\\' => escaped += "\\\\",
            '"' if reserved.contains(c) => escaped += "\\\"",
            _ if reserved.contains(c) || !is_stable(previous, c) => {
                escaped += &format!("\\u{{{:x}}}", u32::from(c));
            }
            _ => escaped.push(c),
        }
        previous = c;
    }
    escaped
}

/// Whether `c` comes through normalising as it is, when it follows `previous`.
fn is_stable(previous: char, c: char) -> bool {
    let survives_after =
        |before: char| plain_spelling(&format!("{before}{c}")).chars().eq([before, c]);
    // Whether an accent merges with the letter before it depends on that letter.
    !c.is_control() && survives_after('a') && (!is_combining(c) || survives_after(previous))
}
