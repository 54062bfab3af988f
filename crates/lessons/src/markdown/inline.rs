//! Turns the text within a block into HTML. All of the writer's text is escaped, so no tag of
//! theirs can come out.

use super::addresses::{LeadingLink, anchor, is_safe, leading_address, leading_link};
use super::block::Typeset;
use super::doubt::Doubt;
use super::emphasis::{Pieces, Run};
use super::formula::{split_formula, typeset};
use cflab_core::prose::Formula;
use cflab_views::export::xml::escaped;

/// The search for closing marks is quadratic at worst, so a longer paragraph is left as it is.
const LONGEST_MARKED_UP: usize = 10_000;
/// A formula of up to this many characters stays on one line, which even a phone has room for.
const LONGEST_UNBROKEN: usize = 24;
const ENTITIES: [(&str, &str); 4] =
    [("&nbsp;", "\u{a0}"), ("&lt;", "<"), ("&gt;", ">"), ("&amp;", "&")];

/// The HTML for the start of a text, and the text that is still to be read.
struct Span<'t> {
    html: String,
    rest: &'t str,
}

/// The reader of one paragraph, heading, cell or label.
pub struct Inline<'a> {
    /// The line that the reading has reached.
    line: usize,
    doubts: &'a mut Vec<Doubt>,
    /// The label of a link holds no further link.
    is_in_link: bool,
}

impl<'a> Inline<'a> {
    /// A reader for a text that begins on this line.
    pub fn new(line: usize, doubts: &'a mut Vec<Doubt>) -> Inline<'a> {
        Inline { line, doubts, is_in_link: false }
    }

    /// Reads the text from left to right, each time taking a run of emphasis marks, another piece
    /// of markup, or one ordinary character.
    pub fn html(mut self, text: &str) -> String {
        if text.len() > LONGEST_MARKED_UP {
            self.doubt("This paragraph has over 10,000 characters, so it is shown as it is typed.");
            return escaped(text);
        }
        let mut pieces = Pieces::default();
        let mut unread = text;
        while let Some(first) = unread.chars().next() {
            let before = text[..text.len() - unread.len()].chars().next_back();
            let length = if matches!(first, '*' | '_') {
                let rest = unread.trim_start_matches(first);
                let length = unread.len() - rest.len();
                pieces.push_run(&Run { mark: first, length, before, after: rest.chars().next() });
                length
            } else if let Some(span) = self.markup(first, unread, before) {
                pieces.push(span.html);
                unread.len() - span.rest.len()
            } else {
                pieces.push(escaped(&unread[..first.len_utf8()]));
                first.len_utf8()
            };
            self.line += unread[..length].matches('\n').count();
            unread = &unread[length..];
        }
        pieces.into_html()
    }

    /// Typesets a LaTeX formula, and warns the writer of what may come out wrong.
    pub fn formula(&mut self, source: &str) -> Typeset {
        let formula = Formula::read(source);
        if let Some(command) = formula.unknown_commands.first() {
            self.doubt(&format!(
                "The command \\{command} is not known, so it is shown as it is typed."
            ));
        }
        if source.contains("^_") {
            self.doubt("This formula has ^_. A Markdown formatter may have made that of ^*.");
        }
        typeset(&formula)
    }

    /// Notes a warning about the current line, unless it repeats the last one.
    fn doubt(&mut self, message: &str) {
        let doubt = Doubt { line: self.line, message: message.to_owned() };
        if self.doubts.last() != Some(&doubt) {
            self.doubts.push(doubt);
        }
    }

    /// Reads the markup that `text` begins with. `first` is the first character of `text`, and
    /// `before` the one before that. `None` if no markup begins here.
    fn markup<'t>(&mut self, first: char, text: &'t str, before: Option<char>) -> Option<Span<'t>> {
        let begins_word = before.is_none_or(|c| !c.is_alphanumeric());
        match first {
            '$' => self.formula_span(text),
            '\\' => self.formula_span(text).or_else(|| line_break(text)).or_else(|| escape(text)),
            ' ' => line_break(text),
            '&' => entity(text),
            '`' => Some(code(text)),
            '<' => self.angle_brackets(text),
            '!' | '[' if !self.is_in_link => self.link(text),
            // An `http://` or `https://` address without brackets.
            'h' if !self.is_in_link && begins_word => bare_address(text),
            _ => None,
        }
    }

    fn formula_span<'t>(&mut self, text: &'t str) -> Option<Span<'t>> {
        let (source, rest) = split_formula(text)?;
        let formula = self.formula(source).html;
        let class = if text.starts_with("$$") || text.starts_with("\\[") {
            "display"
        } else if plain_text(&formula).chars().count() <= LONGEST_UNBROKEN {
            "unbroken"
        } else {
            "formula"
        };
        Some(Span { html: format!("<span class=\"{class}\">{formula}</span>"), rest })
    }

    /// Reads a comment, or an address in angle brackets. An HTML tag gives `None`, and so is shown
    /// as text.
    fn angle_brackets<'t>(&mut self, text: &'t str) -> Option<Span<'t>> {
        if text.starts_with("<!--") {
            let (_comment, rest) = text.split_once("-->")?;
            return Some(Span { html: String::new(), rest });
        }
        let (inner, rest) = text[1..].split_once('>')?;
        if is_safe(inner) && !inner.contains(char::is_whitespace) && !self.is_in_link {
            return Some(Span { html: anchor(inner, &escaped(inner)), rest });
        }
        // Most opening tags raise no doubt, as `<b>` may be a variable of a grammar.
        let is_surely_tag = inner.starts_with('/')
            || inner.ends_with('/')
            || inner == "br"
            || inner.starts_with("img ");
        if is_surely_tag {
            self.doubt("HTML is shown as text.");
        }
        None
    }

    /// `[label](address)`. An image is only linked to, as a lesson fetches nothing.
    fn link<'t>(&mut self, text: &'t str) -> Option<Span<'t>> {
        let is_image = text.starts_with('!');
        let from_bracket = text.strip_prefix('!').unwrap_or(text);
        let LeadingLink { label, address, rest } = leading_link(from_bracket)?;
        if !is_safe(address) {
            let looks_like_address = address.contains([':', '/']) || address.starts_with("www.");
            if is_image {
                self.doubt("A lesson has no images.");
            } else if looks_like_address {
                self.doubt(
                    "Only an address that begins with https, http, mailto or #/ becomes a link.",
                );
            }
            return None;
        }
        if is_image {
            self.doubt("A lesson fetches nothing, so this image is shown as a link.");
        }
        let label = if label.is_empty() { address } else { label };
        let label_reader = Inline { line: self.line, doubts: self.doubts, is_in_link: true };
        Some(Span { html: anchor(address, &label_reader.html(label)), rest })
    }
}

/// A backslash or two blanks at the end of a line.
fn line_break(text: &str) -> Option<Span<'_>> {
    if !text.starts_with("\\\n") && !text.starts_with("  \n") {
        return None;
    }
    let line_end = text.find('\n')?;
    Some(Span { html: "<br/>".to_owned(), rest: &text[line_end..] })
}

/// A backslash makes the punctuation mark after it ordinary.
fn escape(text: &str) -> Option<Span<'_>> {
    let after_backslash = text.strip_prefix('\\')?;
    let rest = after_backslash.strip_prefix(|c: char| c.is_ascii_punctuation())?;
    Some(Span { html: escaped(&after_backslash[..1]), rest })
}

fn entity(text: &str) -> Option<Span<'_>> {
    for (entity, character) in ENTITIES {
        if let Some(rest) = text.strip_prefix(entity) {
            return Some(Span { html: escaped(character), rest });
        }
    }
    None
}

fn bare_address(text: &str) -> Option<Span<'_>> {
    let address = leading_address(text)?;
    Some(Span { html: anchor(address, &escaped(address)), rest: &text[address.len()..] })
}

/// Code between backticks. Backticks without partners are text.
fn code(text: &str) -> Span<'_> {
    let inner = text.trim_start_matches('`');
    let backticks = &text[..text.len() - inner.len()];
    match inner.split_once(backticks) {
        Some((code, rest)) => Span { html: format!("<code>{}</code>", escaped(code.trim())), rest },
        None => Span { html: backticks.to_owned(), rest: inner },
    }
}

/// The text of HTML that this reader has made. In such HTML, every `<` begins a tag.
pub fn plain_text(html: &str) -> String {
    let mut text = String::new();
    for part in html.split('<') {
        text += part.split_once('>').map_or(part, |(_tag, after_tag)| after_tag);
    }
    // `&amp;` comes last, or `&amp;lt;` would be unescaped twice.
    text.replace("&lt;", "<").replace("&gt;", ">").replace("&quot;", "\"").replace("&amp;", "&")
}
