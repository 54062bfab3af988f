//! Links in Markdown, and the addresses that they may lead to.

use cflab_views::export::xml::escaped;

const SAFE_SCHEMES: [&str; 4] = ["https://", "http://", "mailto:", "#/"];

/// A `[label](address)` at the start of a text.
pub struct LeadingLink<'a> {
    pub label: &'a str,
    pub address: &'a str,
    /// What follows the link.
    pub rest: &'a str,
}

pub fn leading_link(text: &str) -> Option<LeadingLink<'_>> {
    let (label, after_label) = split_bracketed(text, '[', ']')?;
    let (target, rest) = split_bracketed(after_label, '(', ')')?;
    let without_title = target.split_once(" \"").map_or(target, |(address, _title)| address);
    let address = without_title.trim().trim_start_matches('<').trim_end_matches('>');
    Some(LeadingLink { label, address, rest })
}

/// If `text` begins with `open`: what stands before the matching `close`, and what follows that.
fn split_bracketed(text: &str, open: char, close: char) -> Option<(&str, &str)> {
    let inner = text.strip_prefix(open)?;
    let mut depth = 1;
    for (position, bracket) in inner.match_indices([open, close]) {
        if bracket.starts_with(open) {
            depth += 1;
        } else {
            depth -= 1;
        }
        if depth == 0 {
            return Some((&inner[..position], &inner[position + 1..]));
        }
    }
    None
}

/// The safe address that `text` begins with, without the punctuation of the sentence around it.
pub fn leading_address(text: &str) -> Option<&str> {
    if !is_safe(text) {
        return None;
    }
    let word = text.split(|c: char| c.is_whitespace() || "<>\"".contains(c)).next()?;
    Some(word.trim_end_matches(['.', ',', ';', ':', '!', '?', ')', '*']))
}

/// Whether the address may become a link. Other schemes, such as `javascript:`, could run code.
pub fn is_safe(address: &str) -> bool {
    SAFE_SCHEMES.iter().any(|scheme| {
        address.get(..scheme.len()).is_some_and(|start| start.eq_ignore_ascii_case(scheme))
    })
}

/// The HTML of a link. One that leaves the page opens in a new tab.
pub fn anchor(address: &str, label_html: &str) -> String {
    let stays_in_page = address.starts_with('#');
    let target = if stays_in_page { "" } else { " target=\"_blank\" rel=\"noopener noreferrer\"" };
    format!("<a href=\"{}\"{target}>{label_html}</a>", escaped(address))
}
