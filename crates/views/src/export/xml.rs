//! The user's text inside SVG and HTML.

/// Characters that XML does not allow become blanks.
pub fn escaped(text: &str) -> String {
    let allowed = text
        .replace(|c: char| c.is_control() && c != '\n' || c == '\u{fffe}' || c == '\u{ffff}', " ");
    allowed.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;").replace('"', "&quot;")
}
