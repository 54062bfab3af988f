//! The version of the lesson format, which a file states in its first line.

/// The version that this release reads and writes. A text that states none is of version 1.
pub const VERSION: &str = "1";
/// The line is a comment, so that other Markdown programs do not show it.
const VERSION_MARK: &str = "<!-- CFLab lesson ";

pub fn stated_version(text: &str) -> Option<&str> {
    let first_line = text.trim_start_matches('\u{feff}').trim_start().lines().next()?;
    let after_mark = first_line.strip_prefix(VERSION_MARK)?;
    let version = after_mark.split("-->").next()?;
    Some(version.trim())
}

/// The line that states [`VERSION`].
pub fn version_line() -> String {
    format!("{VERSION_MARK}{VERSION} -->\n")
}
