//! Recognises the lines with which each kind of block begins.

use std::ops::RangeInclusive;

const TAB_WIDTH: usize = 4;
const HEADING_LEVELS: RangeInclusive<usize> = 1..=6;
/// Of a horizontal rule, like `---`.
const FEWEST_SIGNS_OF_RULE: usize = 3;

#[derive(Clone, Copy)]
pub struct Line<'a> {
    /// From 1.
    pub number: usize,
    pub text: &'a str,
}

impl<'a> Line<'a> {
    pub fn is_blank(self) -> bool {
        self.text.trim().is_empty()
    }

    /// The width of the blanks and tabs that it begins with.
    pub fn indent(self) -> usize {
        let mut width = 0;
        for character in self.text.chars() {
            match character {
                ' ' => width += 1,
                '\t' => width += TAB_WIDTH,
                _ => break,
            }
        }
        width
    }

    /// A blank line counts as indented, since it does not end an indented block.
    pub fn is_indented_by(self, columns: usize) -> bool {
        self.is_blank() || self.indent() >= columns
    }

    /// The line without one leading tab, or else without up to `columns` leading blanks.
    pub fn unindented(self, columns: usize) -> Line<'a> {
        if let Some(text) = self.text.strip_prefix('\t') {
            return Line { text, ..self };
        }
        let blanks = self.text.bytes().take(columns).take_while(|&byte| byte == b' ').count();
        Line { text: &self.text[blanks..], ..self }
    }

    /// What follows the `>` of a quotation, if the line begins with one.
    pub fn unquoted(self) -> Option<Line<'a>> {
        let text = self.text.trim_start().strip_prefix('>')?;
        Some(Line { text, ..self }.unindented(1))
    }
}

/// The `key: value` lines between two `---`, with which other tools begin a file.
pub struct FrontMatter<'a> {
    pub title: Option<&'a str>,
    pub line_count: usize,
}

/// The front matter that `lines` begin with, if they are at the top of the file.
pub fn front_matter<'a>(lines: &[Line<'a>]) -> Option<FrontMatter<'a>> {
    // It may begin on line 2, as line 1 may be the comment that states the lesson's version.
    let [Line { number: 1 | 2, text: "---" }, rest @ ..] = lines else { return None };
    let end = rest.iter().position(|line| line.text == "---")?;
    let entries = &rest[..end];
    // A list or a link between two rules belongs to the lesson.
    if !is_key_and_value(entries.first()?.text) {
        return None;
    }
    let is_entry = |line: &Line| is_key_and_value(line.text) || line.text.starts_with([' ', '-']);
    if !entries.iter().all(is_entry) {
        return None;
    }
    let title = entries.iter().find_map(|line| line.text.strip_prefix("title:"));
    Some(FrontMatter {
        title: title.map(|title| title.trim().trim_matches('"')),
        line_count: entries.len() + 2,
    })
}

fn is_key_and_value(text: &str) -> bool {
    let Some((key, value)) = text.split_once(':') else { return false };
    let is_key = key.chars().all(|c| c.is_alphanumeric() || "-_".contains(c));
    is_key && (value.is_empty() || value.starts_with(' '))
}

/// How many lines the HTML comment at the start takes. `None` if there is none, or if text follows
/// it on its last line.
pub fn comment_line_count(lines: &[Line]) -> Option<usize> {
    if !lines[0].text.trim_start().starts_with("<!--") {
        return None;
    }
    for (index, line) in lines.iter().enumerate() {
        if let Some((_, after)) = line.text.split_once("-->") {
            return if after.trim().is_empty() { Some(index + 1) } else { None };
        }
    }
    None
}

/// The fence with which this line opens a block of code.
pub fn opening_fence(text: &str) -> Option<&'static str> {
    for fence in ["```", "~~~"] {
        // With more backticks after it, it is code within a line.
        if let Some(rest) = text.trim_start().strip_prefix(fence)
            && !rest.contains("```")
        {
            return Some(fence);
        }
    }
    None
}

/// A line like `## Words`, which may end in `#` signs too.
pub struct Heading<'a> {
    pub level: usize,
    pub words: &'a str,
}

pub fn heading(text: &str) -> Option<Heading<'_>> {
    let text = text.trim();
    let rest = text.trim_start_matches('#');
    let level = text.len() - rest.len();
    let is_set_apart = rest.chars().next().is_none_or(char::is_whitespace);
    if !HEADING_LEVELS.contains(&level) || !is_set_apart {
        return None;
    }
    // Closing signs need a blank before them, so `C#` keeps its sign.
    let unclosed = rest.trim_end_matches('#');
    let words = if unclosed.ends_with(' ') { unclosed } else { rest };
    Some(Heading { level, words: words.trim() })
}

/// The level of the heading that this line of `=` or `-` makes of the paragraph above it.
pub fn underline_level(text: &str) -> Option<usize> {
    let text = text.trim();
    let is_made_of = |sign: char| text.len() > 1 && text.chars().all(|c| c == sign);
    if is_made_of('=') {
        Some(1)
    } else if is_made_of('-') {
        Some(2)
    } else {
        None
    }
}

pub fn is_horizontal_rule(text: &str) -> bool {
    let is_made_of = |sign: char| {
        text.matches(sign).count() >= FEWEST_SIGNS_OF_RULE
            && text.chars().all(|c| c == sign || c == ' ')
    };
    ['-', '*', '_'].into_iter().any(is_made_of)
}

/// Whether the line begins with a name and an arrow.
pub fn is_grammar_rule(text: &str) -> bool {
    let is_in_name = |c: char| c.is_alphanumeric() || "$`_'<>{}".contains(c);
    let after_head = text.trim_start().trim_start_matches(is_in_name).trim_start();
    ["->", "→", "::=", "\\to", "\\rightarrow"].iter().any(|arrow| after_head.starts_with(arrow))
}

/// What a list item begins with, such as `-` or `7)`.
#[derive(Clone, Copy)]
pub struct ListMarker {
    pub number: Option<u32>,
    /// The bullet, or the sign after the number.
    pub sign: char,
    /// The byte at which the item's text begins.
    pub indent: usize,
}

pub fn list_marker(text: &str) -> Option<ListMarker> {
    let unindented = text.trim_start_matches([' ', '\t']);
    let after_digits = unindented.trim_start_matches(|c: char| c.is_ascii_digit());
    let digits = &unindented[..unindented.len() - after_digits.len()];
    let number = if digits.is_empty() { None } else { Some(digits.parse().ok()?) };
    let allowed_signs = if number.is_some() { ".)" } else { "-*+" };
    let sign = after_digits.chars().next()?;
    if !allowed_signs.contains(sign) {
        return None;
    }
    let after_blank = after_digits[1..].strip_prefix([' ', '\t'])?;
    let item_text = after_blank.trim_start_matches(' ');
    Some(ListMarker { number, sign, indent: text.len() - item_text.len() })
}
