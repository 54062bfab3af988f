//! The clipboard. The plain form of text that was copied from a page has lost the subscripts and
//! superscripts that its HTML still has.

use crate::screen::all_within;
use wasm_bindgen_futures::JsFuture;
use web_sys::{DomParser, Element, SupportedType};

/// What finds each kind of script, and the sign that it is typed with. Word processors on the web
/// mark scripts by style.
const SCRIPTS: [(&str, char); 2] = [
    ("sub, [style*='vertical-align:sub'], [style*='vertical-align: sub']", '_'),
    ("sup, [style*='vertical-align:super'], [style*='vertical-align: super']", '^'),
];
/// Stands for a line end until the blanks of the markup have been collapsed.
const BREAK: &str = "\u{1}";

/// The text of pasted HTML with its subscripts and superscripts typed out: `a<sup>n</sup>` →
/// `a^{n}`. `None` if it has none, and the plain text is as good.
pub fn with_scripts(html: &str) -> Option<String> {
    // A parsed document is inert: it runs and loads nothing.
    let document = DomParser::new().ok()?.parse_from_string(html, SupportedType::TextHtml).ok()?;
    let body = document.body()?;
    for hidden in all_within(&body, "style, script") {
        hidden.remove();
    }
    let mut has_scripts = false;
    for (selector, sign) in SCRIPTS {
        for script in all_within(&body, selector) {
            has_scripts = true;
            surround(&script, &format!("{sign}{{"), "}");
        }
    }
    if has_scripts { plain_text(&body) } else { None }
}

/// The text with a line for each block, and a gap after each cell of a table.
fn plain_text(body: &Element) -> Option<String> {
    for block in all_within(body, "p, div, li, tr, br, pre, h1, h2, h3, h4") {
        surround(&block, BREAK, BREAK);
    }
    for cell in all_within(body, "td, th") {
        surround(&cell, "", "\u{a0}\u{a0}");
    }
    let is_preformatted =
        matches!(body.query_selector("pre, [style*='white-space: pre']"), Ok(Some(_)));
    let line_end = if is_preformatted { BREAK } else { " " };
    let text = body.text_content()?.replace('\n', line_end);
    let lines: Vec<String> =
        text.split(BREAK).map(collapse_blanks).filter(|line| !line.is_empty()).collect();
    Some(lines.join("\n"))
}

fn surround(element: &Element, before: &str, after: &str) {
    let _ = element.before_with_str_1(before);
    let _ = element.after_with_str_1(after);
}

fn collapse_blanks(line: &str) -> String {
    let words: Vec<&str> = line.split_ascii_whitespace().collect();
    words.join(" ")
}

/// Returns false where there is no clipboard, as on a page served without HTTPS.
pub async fn copy(text: &str) -> bool {
    let clipboard = gloo::utils::window().navigator().clipboard();
    !clipboard.is_undefined() && JsFuture::from(clipboard.write_text(text)).await.is_ok()
}
