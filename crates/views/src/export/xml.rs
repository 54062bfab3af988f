//! The user's text inside SVG and HTML.

/// Escapes `&`, `<`, `>` and `"`. Characters that XML does not allow become blanks.
pub fn escaped(text: &str) -> String {
    let allowed = text.replace(is_forbidden, " ");
    allowed.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;").replace('"', "&quot;")
}

fn is_forbidden(character: char) -> bool {
    (character.is_control() && character != '\n') || matches!(character, '\u{fffe}' | '\u{ffff}')
}
