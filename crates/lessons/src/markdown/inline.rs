//! The marks within a line of Markdown, as HTML. Only the tags that are written here can come out.

use cflab_core::prose::{Array, Formula, leading_formula};
use cflab_core::text::Text;
use cflab_views::export::html::Html;
use cflab_views::export::xml::escaped;
use serde::{Deserialize, Serialize};

/// The search for closing marks is quadratic at worst, so a longer paragraph is left as it is.
const LONGEST_MARKED_UP: usize = 10_000;
/// A formula of up to this many characters stays on one line, which even a phone has room for.
const LONGEST_UNBROKEN: usize = 24;
const SCHEMES: [&str; 4] = ["https://", "http://", "mailto:", "#/"];
const ENTITIES: [(&str, &str); 4] =
    [("&nbsp;", "\u{a0}"), ("&lt;", "<"), ("&gt;", ">"), ("&amp;", "&")];
const TYPESETTER: Html = Html { writes_lambda: false };

/// Something in a lesson that is not shown as its writer may expect.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Doubt {
    /// From 1.
    pub line: usize,
    pub message: String,
}

impl std::fmt::Display for Doubt {
    fn fmt(&self, out: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(out, "Line {}: {}", self.line, self.message)
    }
}

/// A run of `*` or `_` that waits for its partner.
struct Opener {
    mark: char,
    count: usize,
    piece: usize,
}

pub struct Inline<'a> {
    line: usize,
    doubts: &'a mut Vec<Doubt>,
    pieces: Vec<String>,
    openers: Vec<Opener>,
    is_in_link: bool,
}

impl<'a> Inline<'a> {
    /// For a text that begins on this line.
    pub fn new(line: usize, doubts: &'a mut Vec<Doubt>) -> Inline<'a> {
        Inline { line, doubts, pieces: Vec::new(), openers: Vec::new(), is_in_link: false }
    }

    pub fn html(mut self, text: &str) -> String {
        if text.len() > LONGEST_MARKED_UP {
            self.doubt(
                "This paragraph has over 10,000 characters, so it is shown as it is typed."
                    .to_owned(),
            );
            return escaped(text);
        }
        let mut rest = text;
        while let Some(first) = rest.chars().next() {
            let before = text[..text.len() - rest.len()].chars().next_back();
            let after = self.marked(first, rest, before).unwrap_or_else(|| {
                let plain = first.len_utf8();
                self.pieces.push(escaped(&rest[..plain]));
                &rest[plain..]
            });
            self.line += rest[..rest.len() - after.len()].matches('\n').count();
            rest = after;
        }
        self.pieces.concat()
    }

    /// Its HTML, and how many lines it takes.
    pub fn formula(&mut self, source: &str) -> (String, usize) {
        let formula = Formula::read(source);
        if let Some(command) = formula.unknown_commands.first() {
            self.doubt(format!(
                "The command \\{command} is not known, so it is shown as it is typed."
            ));
        }
        if source.contains("^_") {
            self.doubt(
                "This formula has ^_. A Markdown formatter may have made that of ^*.".to_owned(),
            );
        }
        let height = formula.arrays.iter().map(|array| array.rows.len()).max().unwrap_or(1);
        (formula.arrays.iter().map(array).collect(), height)
    }

    fn doubt(&mut self, message: String) {
        let doubt = Doubt { line: self.line, message };
        if self.doubts.last() != Some(&doubt) {
            self.doubts.push(doubt);
        }
    }

    /// Sets what `text` begins with, and returns the rest. `None` if `first` is an ordinary
    /// character.
    fn marked<'t>(&mut self, first: char, text: &'t str, before: Option<char>) -> Option<&'t str> {
        let (html, rest) = match first {
            '$' | '\\' if formula_at(text).is_some() => {
                let (source, rest) = formula_at(text)?;
                let (set, _) = self.formula(source);
                let class = match plain_text(&set).chars().count() {
                    _ if text.starts_with("$$") || text.starts_with("\\[") => "display",
                    ..=LONGEST_UNBROKEN => "unbroken",
                    _ => "formula",
                };
                (format!("<span class=\"{class}\">{set}</span>"), rest)
            }
            '\\' | ' ' if text.starts_with("\\\n") || text.starts_with("  \n") => {
                ("<br/>".to_owned(), &text[text.find('\n')?..])
            }
            '\\' if text[1..].starts_with(|c: char| c.is_ascii_punctuation()) => {
                (escaped(&text[1..2]), &text[2..])
            }
            '&' => ENTITIES
                .iter()
                .find_map(|(entity, sign)| Some((escaped(sign), text.strip_prefix(entity)?)))?,
            '`' => code(text),
            '*' | '_' => return Some(self.emphasis(first, text, before)),
            '<' => self.angled(text)?,
            '!' | '[' if !self.is_in_link => self.link(text)?,
            'h' if !self.is_in_link && before.is_none_or(|before| !before.is_alphanumeric()) => {
                bare_address(text)?
            }
            _ => return None,
        };
        self.pieces.push(html);
        Some(rest)
    }

    /// Unlike in CommonMark, a star after a letter or bracket opens nothing: in `a*b*c*` it is
    /// Kleene's.
    fn emphasis<'t>(&mut self, mark: char, text: &'t str, before: Option<char>) -> &'t str {
        let rest = text.trim_start_matches(mark);
        let mut count = text.len() - rest.len();
        let after = rest.chars().next();
        let is_text = |neighbour: Option<char>| neighbour.is_some_and(|own| !own.is_whitespace());
        let can_open = is_text(after)
            && before.is_none_or(|own| !own.is_alphanumeric() && !")]}|+^".contains(own));
        let can_close = is_text(before)
            && (mark == '*' && !can_open || after.is_none_or(|own| !own.is_alphanumeric()));
        while can_close && count > 0 {
            let Some(at) = self.openers.iter().rposition(|opener| opener.mark == mark) else {
                break;
            };
            self.openers.truncate(at + 1);
            let opener = &mut self.openers[at];
            let used = count.min(opener.count).min(2);
            let tag = if used == 2 { "strong" } else { "em" };
            self.pieces[opener.piece]
                .replace_range(opener.count - used..opener.count, &format!("<{tag}>"));
            self.pieces.push(format!("</{tag}>"));
            count -= used;
            opener.count -= used;
            if opener.count == 0 {
                self.openers.pop();
            }
        }
        if can_open && count > 0 {
            self.openers.push(Opener { mark, count, piece: self.pieces.len() });
        }
        self.pieces.push(mark.to_string().repeat(count));
        rest
    }

    /// A comment, or an address in angle brackets. Any tag is text.
    fn angled<'t>(&mut self, text: &'t str) -> Option<(String, &'t str)> {
        if text.starts_with("<!--") {
            return Some((String::new(), text.split_once("-->")?.1));
        }
        let (inner, rest) = text[1..].split_once('>')?;
        if is_safe(inner) && !inner.contains(char::is_whitespace) && !self.is_in_link {
            return Some((anchor(inner, &escaped(inner)), rest));
        }
        let is_tag = inner.starts_with('/')
            || inner.ends_with('/')
            || inner == "br"
            || inner.starts_with("img ");
        if is_tag {
            self.doubt("HTML is shown as text.".to_owned());
        }
        None
    }

    /// `[label](address)`. An image is only linked to, as a lesson fetches nothing.
    fn link<'t>(&mut self, text: &'t str) -> Option<(String, &'t str)> {
        let (label, address, rest) = split_link(text.strip_prefix('!').unwrap_or(text))?;
        if !is_safe(address) {
            if text.starts_with('!') {
                self.doubt("A lesson has no images.".to_owned());
            } else if address.contains([':', '/']) || address.starts_with("www.") {
                self.doubt(
                    "Only an address that begins with https, http, mailto or #/ becomes a link."
                        .to_owned(),
                );
            }
            return None;
        }
        if text.starts_with('!') {
            self.doubt("A lesson fetches nothing, so this image is shown as a link.".to_owned());
        }
        let label = if label.is_empty() { address } else { label };
        let label = Inline { is_in_link: true, ..Inline::new(self.line, self.doubts) }.html(label);
        Some((anchor(address, &label), rest))
    }
}

/// Escaped brackets around plain words are only brackets.
fn formula_at(text: &str) -> Option<(&str, &str)> {
    let displayed = || {
        text.strip_prefix("\\[")?
            .split_once("\\]")
            .filter(|(source, _)| source.contains(['\\', '^', '_', '=']))
    };
    leading_formula(text).or_else(displayed)
}

/// Of spans, as a table may not stand in a paragraph.
fn array(array: &Array) -> String {
    let cell = |text: &Text| format!("<span>{}</span>", TYPESETTER.text(text));
    let row =
        |cells: &Vec<Text>| format!("<span>{}</span>", cells.iter().map(cell).collect::<String>());
    let class = match (&*array.environment, &array.rows[..]) {
        ("cases", _) => "cases",
        (_, [only]) if only.len() == 1 => return TYPESETTER.text(&only[0]),
        ("" | "aligned" | "align" | "split", rows) if rows.iter().any(|cells| cells.len() > 1) => {
            "aligned"
        }
        _ => "centred",
    };
    format!(
        "<span class=\"array {class}\">{}</span>",
        array.rows.iter().map(row).collect::<String>()
    )
}

/// The label, the address and what follows them, if `text` begins with a link.
pub fn split_link(text: &str) -> Option<(&str, &str, &str)> {
    let (label, rest) = bracketed(text, '[', ']')?;
    let (target, rest) = bracketed(rest, '(', ')')?;
    let address = target.split_once(" \"").map_or(target, |(address, _title)| address);
    Some((label, address.trim().trim_start_matches('<').trim_end_matches('>'), rest))
}

fn bracketed(text: &str, open: char, close: char) -> Option<(&str, &str)> {
    let inner = text.strip_prefix(open)?;
    let mut depth = 1;
    let (end, _) = inner.match_indices([open, close]).find(|(_, bracket)| {
        depth += if bracket.starts_with(open) { 1 } else { -1 };
        depth == 0
    })?;
    Some((&inner[..end], &inner[end + 1..]))
}

fn is_safe(address: &str) -> bool {
    SCHEMES.iter().any(|scheme| {
        address.get(..scheme.len()).is_some_and(|start| start.eq_ignore_ascii_case(scheme))
    })
}

fn anchor(address: &str, label: &str) -> String {
    let elsewhere = if address.starts_with('#') {
        ""
    } else {
        " target=\"_blank\" rel=\"noopener noreferrer\""
    };
    format!("<a href=\"{}\"{elsewhere}>{label}</a>", escaped(address))
}

fn bare_address(text: &str) -> Option<(String, &str)> {
    if !is_safe(text) {
        return None;
    }
    let address = text.split(|c: char| c.is_whitespace() || "<>\"".contains(c)).next()?;
    let address = address.trim_end_matches(['.', ',', ';', ':', '!', '?', ')', '*']);
    Some((anchor(address, &escaped(address)), &text[address.len()..]))
}

/// Backticks without partners are text.
fn code(text: &str) -> (String, &str) {
    let inner = text.trim_start_matches('`');
    let fence = &text[..text.len() - inner.len()];
    match inner.split_once(fence) {
        Some((code, rest)) => (format!("<code>{}</code>", escaped(code.trim())), rest),
        None => (fence.to_owned(), inner),
    }
}

/// What `html` reads as, where it came from here.
pub fn plain_text(html: &str) -> String {
    let words: String =
        html.split('<').map(|part| part.split_once('>').map_or(part, |(_, text)| text)).collect();
    words.replace("&lt;", "<").replace("&gt;", ">").replace("&quot;", "\"").replace("&amp;", "&")
}
