//! Finds the links to lessons in a text that programs have wrapped, quoted or escaped.

use crate::scheme::LESSON;

/// The characters of the checksum with which CFLab ends a link.
const SUM_LENGTH: usize = 4;

/// The fragments of the links to lessons in any text, such as a mail or a page of a course site.
/// Each comes once.
pub fn fragments_in(text: &str) -> Vec<String> {
    let text = unescaped(text);
    let plain_queries = text.split("#/lesson?").skip(1).map(leading_query);
    // A mail filter may wrap the link in one of its own, which percent-encodes `#/lesson?`.
    let encoded_queries = text.split("%23%2Flesson%3F").skip(1).map(leading_encoded_query);

    let mut fragments: Vec<String> = Vec::new();
    for query in plain_queries.chain(encoded_queries) {
        let fragment = format!("#/{LESSON}?{query}");
        if !fragments.contains(&fragment) {
            fragments.push(fragment);
        }
    }
    fragments
}

/// Undoes what HTML and the quoted-printable encoding of a saved mail do to a link.
fn unescaped(text: &str) -> String {
    let text = text.replace("\r\n", "\n").replace("&amp;", "&");
    // Quoted-printable ends a broken line with `=`, and writes `=` itself as `=3D`. Links begin
    // with `v=1`, so `v=3D1` tells that the text is in that encoding.
    let unbroken = text.replace("=\n", "");
    if unbroken.contains("v=3D1") { unbroken.replace("=3D", "=") } else { text }
}

/// The query that `text` begins with, joined again if a mail program has wrapped it. A query that
/// CFLab wrote begins with `v=` and ends in a checksum, so until that checksum it goes on in the
/// next line.
fn leading_query(text: &str) -> String {
    let mut query = String::new();
    for line in text.lines() {
        let unquoted = line.trim_start_matches(['>', ' ']).trim_end();
        let part = unquoted.split(ends_link).next().unwrap_or_default();
        query += part;
        let fills_line = !part.is_empty() && part.len() == unquoted.len();
        let goes_on = fills_line && begins_with_version(&query) && !ends_in_sum(&query);
        if !goes_on {
            break;
        }
    }
    query
}

/// CFLab begins a query with `v=`, though a line may end between those two characters.
fn begins_with_version(query: &str) -> bool {
    query.starts_with("v=") || query == "v"
}

fn ends_in_sum(query: &str) -> bool {
    let Some((before, last_value)) = query.rsplit_once('=') else { return false };
    before.ends_with("&sum") && last_value.len() >= SUM_LENGTH
}

/// The percent-encoded query that `text` begins with, decoded.
fn leading_encoded_query(text: &str) -> String {
    let encoded = text.split(|c: char| c == '&' || ends_link(c)).next().unwrap_or_default();
    // `%25` comes last, or the query's own `%3D` would be decoded too.
    encoded.replace("%3D", "=").replace("%26", "&").replace("%25", "%")
}

fn ends_link(character: char) -> bool {
    character.is_whitespace() || "\"'<>)]},\\".contains(character)
}
