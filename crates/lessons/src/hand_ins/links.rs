//! Finds the links to lessons in a text that programs have wrapped, quoted or escaped.

use crate::scheme::LESSON;

/// The fragments of the links to lessons in any text, such as a mail or a page of a course site.
/// Each comes once.
pub fn fragments_in(text: &str) -> Vec<String> {
    let mut text = text.replace("\r\n", "\n").replace("&amp;", "&");
    // A saved mail may be quoted-printable.
    let unbroken = text.replace("=\n", "");
    if unbroken.contains("v=3D1") {
        text = unbroken.replace("=3D", "=");
    }
    let mut queries: Vec<String> = text.split("#/lesson?").skip(1).map(unwrapped).collect();
    // A mail filter makes the link a value in a link of its own.
    for rest in text.split("%23%2Flesson%3F").skip(1) {
        let value = rest.split(|c: char| c == '&' || ends_link(c)).next().unwrap_or_default();
        queries.push(value.replace("%3D", "=").replace("%26", "&").replace("%25", "%"));
    }
    let mut fragments: Vec<String> = Vec::new();
    for fragment in queries.iter().map(|query| format!("#/{LESSON}?{query}")) {
        if !fragments.contains(&fragment) {
            fragments.push(fragment);
        }
    }
    fragments
}

fn ends_link(character: char) -> bool {
    character.is_whitespace() || "\"'<>)]},\\".contains(character)
}

/// The query that `text` begins with. One that CFLab wrote ends in its sum, so a line end before
/// that is a mail's.
fn unwrapped(text: &str) -> String {
    let mut query = String::new();
    for line in text.lines().map(|line| line.trim_start_matches(['>', ' ']).trim_end()) {
        let part = line.split(ends_link).next().unwrap_or_default();
        query += part;
        let is_whole = query
            .rsplit_once('=')
            .is_some_and(|(before, sum)| before.ends_with("&sum") && sum.len() >= 4);
        let is_written = query.starts_with("v=") || query == "v" || query.is_empty();
        if is_whole || !is_written || part.is_empty() || part.len() < line.len() {
            break;
        }
    }
    query
}
