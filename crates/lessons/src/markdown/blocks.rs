//! The blocks of a Markdown text. The tests compare this reader with `pulldown-cmark`.

use super::inline::{Doubt, Inline, plain_text};
use super::scene_line::scene_address;
use cflab_core::prose::leading_formula;
use cflab_views::export::xml::escaped;
use serde::{Deserialize, Serialize};

/// Of lists and quotations. What is nested more deeply is a paragraph.
const DEEPEST: usize = 6;
/// About this many characters fill a line of a slide.
const SLIDE_COLUMNS: usize = 72;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Block {
    /// Where it begins, from 1.
    pub line: usize,
    pub content: Content,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Content {
    /// Its level from 1, and its HTML without a tag around it.
    Heading(usize, String),
    /// HTML, and about how many lines of a slide it takes.
    Text(String, usize),
    /// It begins a slide under the same heading.
    Rule,
    /// By its place among the lesson's scenes.
    Scene(usize),
    /// Why something cannot be shown.
    Broken(String),
}

impl Block {
    /// A scene has none.
    pub fn html(&self) -> String {
        match &self.content {
            Content::Heading(level, html) => format!("<h{level}>{html}</h{level}>"),
            Content::Text(html, _) => html.clone(),
            Content::Rule => "<hr/>".to_owned(),
            Content::Scene(_) => String::new(),
            Content::Broken(reason) => format!("<p class=\"broken\">{}</p>", escaped(reason)),
        }
    }
}

/// With its number.
type Line<'a> = (usize, &'a str);

#[derive(Default)]
pub struct Reader<'a> {
    pub doubts: Vec<Doubt>,
    /// The address of each scene.
    pub scenes: Vec<&'a str>,
    depth: usize,
}

/// What a list item begins with.
#[derive(Clone, Copy)]
struct Marker {
    number: Option<u32>,
    sign: char,
    /// Where its text begins.
    indent: usize,
}

impl<'a> Reader<'a> {
    pub fn blocks(&mut self, mut lines: &[Line<'a>]) -> Vec<Block> {
        let mut blocks = Vec::new();
        while let Some(&(line, text)) = lines.first() {
            let skipped = if text.trim().is_empty() { Some(1) } else { comment_lines(lines) };
            let taken = skipped.unwrap_or_else(|| {
                let (content, taken) = self.block(lines);
                blocks.push(Block { line, content });
                taken
            });
            lines = &lines[taken..];
        }
        blocks
    }

    /// The first block, and how many lines it takes.
    fn block(&mut self, lines: &[Line<'a>]) -> (Content, usize) {
        let (number, text) = lines[0];
        let can_nest = self.depth < DEEPEST;
        if let Some((title, taken)) = front_matter(lines) {
            (
                title
                    .map_or(Content::Rule, |title| Content::Heading(1, self.inline(number, title))),
                taken,
            )
        } else if let Some(address) = self.scene(text) {
            self.scenes.push(address);
            (Content::Scene(self.scenes.len() - 1), 1)
        } else if indent(text) >= 4 {
            let code = lines
                .iter()
                .take_while(|(_, own)| self.scene(own).is_none() && is_indented_by(own, 4))
                .count();
            (code_block(lines[..code].iter().map(|(_, own)| unindented(own, 4))), code)
        } else if let Some(fence) = fence(text) {
            let code = lines[1..]
                .iter()
                .take_while(|(_, own)| !own.trim_start().starts_with(fence))
                .count();
            if code + 1 == lines.len() {
                self.doubts
                    .push(Doubt { line: number, message: format!("No {fence} ends this code.") });
            }
            (
                code_block(lines[1..=code].iter().map(|(_, own)| unindented(own, indent(text)))),
                lines.len().min(code + 2),
            )
        } else if let Some((source, taken)) = displayed_formula(lines) {
            let (set, height) = Inline::new(number, &mut self.doubts).formula(&source);
            (Content::Text(format!("<p class=\"display\">{set}</p>"), height + 1), taken)
        } else if let Some((level, heading)) = heading(text) {
            (Content::Heading(level, self.inline(number, heading)), 1)
        } else if is_rule(text) {
            (Content::Rule, 1)
        } else if can_nest && quoted(text).is_some() {
            self.quotation(lines)
        } else if let Some(first) = marker(text).filter(|_| can_nest) {
            self.list(lines, first)
        } else if is_table(lines) {
            self.table(lines)
        } else {
            self.paragraph(lines)
        }
    }

    fn scene(&self, text: &'a str) -> Option<&'a str> {
        scene_address(text).filter(|_| self.depth == 0)
    }

    fn inline(&mut self, line: usize, text: &str) -> String {
        Inline::new(line, &mut self.doubts).html(text)
    }

    /// Whether the first of these lines goes on with a paragraph before it.
    fn continues(&self, lines: &[Line<'a>]) -> bool {
        let text = lines[0].1;
        let begins_list =
            marker(text).is_some_and(|own| own.number.is_none_or(|number| number == 1));
        let begins_other = fence(text).is_some()
            || heading(text).is_some()
            || is_rule(text)
            || quoted(text).is_some();
        let begins_block =
            begins_list || begins_other || is_table(lines) || displayed_formula(lines).is_some();
        !text.trim().is_empty() && self.scene(text).is_none() && !begins_block
    }

    fn paragraph(&mut self, lines: &[Line<'a>]) -> (Content, usize) {
        let underline = |at: usize| underlined_level(lines.get(at)?.1);
        let taken = 1
            + (1..lines.len())
                .take_while(|&at| underline(at).is_none() && self.continues(&lines[at..]))
                .count();
        let mut text = lines[0].1.trim_start().to_owned();
        for pair in lines[..taken].windows(2) {
            // Rules under each other stay so, as joined they would read as another grammar.
            text += if pair.iter().all(|(_, line)| begins_rule(line)) { "  \n" } else { "\n" };
            text += pair[1].1.trim_start();
        }
        let html = self.inline(lines[0].0, text.trim_end());
        if let Some(level) = underline(taken) {
            return (Content::Heading(level, html), taken + 1);
        }
        let height = plain_text(&html).chars().count().div_ceil(SLIDE_COLUMNS)
            + html.matches("<br/>").count();
        (Content::Text(format!("<p>{html}</p>"), height), taken)
    }

    /// The HTML of what is inside a quotation or list item, and its height.
    fn nested(&mut self, lines: &[Line<'a>]) -> (String, usize) {
        self.depth += 1;
        let blocks = self.blocks(lines);
        self.depth -= 1;
        let height =
            |block: &Block| if let Content::Text(_, height) = block.content { height } else { 1 };
        (blocks.iter().map(Block::html).collect(), blocks.iter().map(height).sum())
    }

    fn quotation(&mut self, lines: &[Line<'a>]) -> (Content, usize) {
        let mut inner: Vec<Line> = Vec::new();
        for (at, &(number, text)) in lines.iter().enumerate() {
            let is_lazy = inner.last().is_some_and(|(_, last)| !last.trim().is_empty())
                && self.continues(&lines[at..]);
            match quoted(text) {
                Some(text) => inner.push((number, text)),
                None if is_lazy => inner.push((number, text)),
                None => break,
            }
        }
        let (html, height) = self.nested(&inner);
        (Content::Text(format!("<blockquote>{html}</blockquote>"), height + 1), inner.len())
    }

    fn list(&mut self, lines: &[Line<'a>], first: Marker) -> (Content, usize) {
        let (mut items, mut height, mut taken) = (String::new(), 0, 0);
        let sibling =
            |text: &str| marker(text).filter(|own| own.sign == first.sign && !is_rule(text));
        while let Some(&(number, text)) = lines.get(taken)
            && let Some(own) = sibling(text)
        {
            let mut inner: Vec<Line> = vec![(number, &text[own.indent..])];
            for (at, &(number, text)) in lines.iter().enumerate().skip(taken + 1) {
                let follows_text = !lines[at - 1].1.trim().is_empty();
                if is_indented_by(text, own.indent) && self.scene(text).is_none() {
                    inner.push((number, unindented(text, own.indent)));
                } else if follows_text && marker(text).is_none() && self.continues(&lines[at..]) {
                    inner.push((number, text));
                } else {
                    break;
                }
            }
            let (html, own_height) = self.nested(&inner);
            items += &format!("<li>{html}</li>");
            height += own_height;
            taken += inner.len();
        }
        let html = match first.number {
            None => format!("<ul>{items}</ul>"),
            Some(1) => format!("<ol>{items}</ol>"),
            Some(start) => format!("<ol start=\"{start}\">{items}</ol>"),
        };
        (Content::Text(html, height), taken)
    }

    fn table(&mut self, lines: &[Line<'a>]) -> (Content, usize) {
        let body = lines[2..]
            .iter()
            .take_while(|(_, text)| text.contains('|') && self.scene(text).is_none())
            .count();
        let mut rows = String::new();
        for (at, &(number, text)) in lines[..2 + body].iter().enumerate().filter(|&(at, _)| at != 1)
        {
            let tag = if at == 0 { "th" } else { "td" };
            let set = |cell: &str| format!("<{tag}>{}</{tag}>", self.inline(number, cell.trim()));
            rows += &format!("<tr>{}</tr>", cells(text).into_iter().map(set).collect::<String>());
        }
        (Content::Text(format!("<table>{rows}</table>"), body + 2), 2 + body)
    }
}

/// A tab counts as four blanks.
fn indent(text: &str) -> usize {
    text.chars()
        .map_while(|c| [(' ', 1), ('\t', 4)].into_iter().find(|own| own.0 == c))
        .map(|own| own.1)
        .sum()
}

fn is_indented_by(text: &str, columns: usize) -> bool {
    text.trim().is_empty() || indent(text) >= columns
}

fn unindented(text: &str, columns: usize) -> &str {
    text.strip_prefix('\t')
        .unwrap_or(&text[text.bytes().take(columns).take_while(|&byte| byte == b' ').count()..])
}

fn code_block<'a>(lines: impl Iterator<Item = &'a str>) -> Content {
    let code = lines.collect::<Vec<&str>>().join("\n").replace('\t', "    ");
    Content::Text(
        format!("<pre>{}</pre>", escaped(code.trim_end())),
        code.trim_end().lines().count() + 1,
    )
}

/// The `key: value` lines with which other tools begin a file: the title, and how many lines they
/// take.
fn front_matter<'a>(lines: &[Line<'a>]) -> Option<(Option<&'a str>, usize)> {
    let [(1 | 2, "---"), rest @ ..] = lines else { return None };
    let entries = &rest[..rest.iter().position(|(_, text)| *text == "---")?];
    let is_key = |key: &str| key.chars().all(|c| c.is_alphanumeric() || "-_".contains(c));
    let is_entry = |text: &str| {
        text.split_once(':')
            .is_some_and(|(key, value)| is_key(key) && (value.is_empty() || value.starts_with(' ')))
    };
    // A list or a link between two rules is the lesson's own.
    entries.first().filter(|(_, text)| is_entry(text))?;
    let title = entries
        .iter()
        .find_map(|(_, text)| text.strip_prefix("title:"))
        .map(|own| own.trim().trim_matches('"'));
    entries
        .iter()
        .all(|(_, text)| is_entry(text) || text.starts_with([' ', '-']))
        .then_some((title, entries.len() + 2))
}

/// A name and then an arrow.
fn begins_rule(line: &str) -> bool {
    let after_head = line
        .trim_start()
        .trim_start_matches(|c: char| c.is_alphanumeric() || "$`_'<>{}".contains(c));
    ["->", "→", "::=", "\\to", "\\rightarrow"]
        .iter()
        .any(|arrow| after_head.trim_start().starts_with(arrow))
}

fn comment_lines(lines: &[Line]) -> Option<usize> {
    lines[0].1.trim_start().strip_prefix("<!--")?;
    let last = lines.iter().position(|(_, text)| text.contains("-->"))?;
    lines[last].1.split_once("-->")?.1.trim().is_empty().then_some(last + 1)
}

fn fence(text: &str) -> Option<&'static str> {
    let opens = |fence: &&str| {
        text.trim_start().strip_prefix(fence).is_some_and(|rest| !rest.contains("```"))
    };
    ["```", "~~~"].into_iter().find(opens)
}

/// Its source, and how many lines it takes.
fn displayed_formula(lines: &[Line]) -> Option<(String, usize)> {
    if lines[0].1.trim().starts_with("\\begin{") {
        let mut texts =
            lines.iter().map(|(_, text)| *text).take_while(|text| !text.trim().is_empty());
        let taken = 1 + texts.position(|text| text.contains("\\end{"))?;
        return Some((lines[..taken].iter().flat_map(|(_, text)| [text, " "]).collect(), taken));
    }
    let (open, close) = [("$$", "$$"), ("\\[", "\\]")]
        .into_iter()
        .find(|own| lines[0].1.trim().starts_with(own.0))?;
    let mut source = String::new();
    for (at, (_, text)) in
        lines.iter().enumerate().take_while(|(_, (_, text))| !text.trim().is_empty())
    {
        let text = if at == 0 { &text.trim()[open.len()..] } else { text.trim() };
        match text.split_once(close) {
            Some((last, rest)) => return rest.is_empty().then(|| (source + last, at + 1)),
            None => source.extend([text, " "]),
        }
    }
    None
}

fn heading(text: &str) -> Option<(usize, &str)> {
    let rest = text.trim().trim_start_matches('#');
    let level = text.trim().len() - rest.len();
    let unclosed = rest.trim_end_matches('#');
    let words = if unclosed.ends_with(' ') { unclosed } else { rest };
    ((1..=6).contains(&level) && rest.chars().next().is_none_or(char::is_whitespace))
        .then(|| (level, words.trim()))
}

fn underlined_level(text: &str) -> Option<usize> {
    let is_all = |sign: char| text.trim().len() > 1 && text.trim().chars().all(|own| own == sign);
    [('=', 1), ('-', 2)].into_iter().find(|own| is_all(own.0)).map(|own| own.1)
}

fn is_rule(text: &str) -> bool {
    let is_of = |sign: char| {
        text.matches(sign).count() >= 3 && text.chars().all(|own| own == sign || own == ' ')
    };
    ['-', '*', '_'].into_iter().any(is_of)
}

fn quoted(text: &str) -> Option<&str> {
    Some(unindented(text.trim_start().strip_prefix('>')?, 1))
}

fn marker(text: &str) -> Option<Marker> {
    let start = text.trim_start_matches([' ', '\t']);
    let after_digits = start.trim_start_matches(|c: char| c.is_ascii_digit());
    let digits = &start[..start.len() - after_digits.len()];
    let (number, signs) =
        if digits.is_empty() { (None, "-*+") } else { (Some(digits.parse().ok()?), ".)") };
    let sign = after_digits.chars().next().filter(|&sign| signs.contains(sign))?;
    let rest = after_digits[1..].strip_prefix([' ', '\t'])?;
    Some(Marker { number, sign, indent: text.len() - rest.trim_start_matches(' ').len() })
}

fn is_table(lines: &[Line]) -> bool {
    let [(_, head), (_, rule), ..] = lines else { return false };
    head.contains('|')
        && rule.contains('|')
        && rule.contains('-')
        && rule.chars().all(|c| "|-: ".contains(c))
}

/// A bar in a formula or in code is no border, as grammars are full of them.
fn cells(row: &str) -> Vec<&str> {
    let row = row.trim().strip_prefix('|').unwrap_or(row.trim());
    let (mut cells, mut start, mut at) = (Vec::new(), 0, 0);
    while let Some(first) = row[at..].chars().next() {
        let rest = &row[at + first.len_utf8()..];
        let after = match first {
            '$' => leading_formula(&row[at..]).map(|(_, after)| after),
            '`' => rest.split_once('`').map(|(_, after)| after),
            '\\' => rest.strip_prefix('|'),
            _ => None,
        };
        if first == '|' {
            cells.push(&row[start..at]);
            start = at + 1;
        }
        at = row.len() - after.unwrap_or(rest).len();
    }
    cells.extend(Some(&row[start..]).filter(|last| !last.is_empty()));
    cells
}
