//! Text that was copied from a page. Its plain form has lost the scripts that its HTML still has.

use crate::screen::all_within;
use web_sys::{DomParser, Element, SupportedType};

/// Word processors on the web mark scripts by style.
const SCRIPTS: [(&str, char); 2] = [
    ("sub, [style*='vertical-align:sub'], [style*='vertical-align: sub']", '_'),
    ("sup, [style*='vertical-align:super'], [style*='vertical-align: super']", '^'),
];
/// Stands for a line end until the blanks of the markup have been collapsed.
const BREAK: &str = "\u{1}";

/// `a<sup>n</sup>` as `a^{n}`. `None` if it has no script, and the plain text is as good.
pub fn with_scripts(html: &str) -> Option<String> {
    // A parsed document is inert: it runs and loads nothing.
    let body: Element = DomParser::new()
        .ok()?
        .parse_from_string(html, SupportedType::TextHtml)
        .ok()?
        .body()?
        .into();
    let surround = |element: &Element, before: &str, after: &str| {
        let _ = element.before_with_str_1(before).and(element.after_with_str_1(after));
    };
    for hidden in all_within(&body, "style, script") {
        hidden.remove();
    }
    let mut has_scripts = false;
    for (selector, mark) in SCRIPTS {
        for script in all_within(&body, selector) {
            has_scripts = true;
            surround(&script, &format!("{mark}{{"), "}");
        }
    }
    for block in all_within(&body, "p, div, li, tr, br, pre, h1, h2, h3, h4") {
        surround(&block, BREAK, BREAK);
    }
    for cell in all_within(&body, "td, th") {
        surround(&cell, "", "\u{a0}\u{a0}");
    }
    let keeps_line_ends =
        body.query_selector("pre, [style*='white-space: pre']").is_ok_and(|found| found.is_some());
    let text = body
        .text_content()
        .filter(|_| has_scripts)?
        .replace('\n', if keeps_line_ends { BREAK } else { " " });
    let tidied = |line: &str| line.split_ascii_whitespace().collect::<Vec<_>>().join(" ");
    Some(
        text.split(BREAK)
            .map(tidied)
            .filter(|line| !line.is_empty())
            .collect::<Vec<_>>()
            .join("\n"),
    )
}
