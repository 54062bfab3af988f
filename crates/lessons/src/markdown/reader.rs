//! Divides a Markdown text into blocks. The tests compare this reader with `pulldown-cmark`.
//!
//! A scene is a link to a view that is alone on its line. Each block of text gets a height, which
//! estimates how many lines of a slide it fills.

use super::block::{Block, Content, Typeset};
use super::doubt::Doubt;
use super::formula::{DisplayedFormula, displayed_formula};
use super::inline::{Inline, plain_text};
use super::lines::{
    FrontMatter, Heading, Line, ListMarker, comment_line_count, front_matter, heading,
    is_grammar_rule, is_horizontal_rule, list_marker, opening_fence, underline_level,
};
use super::scene_line::scene_address;
use super::table::{cells, is_table};
use cflab_views::export::xml::escaped;

/// Lists and quotations nest this deeply, which bounds the recursion. Deeper ones are paragraphs.
const DEEPEST_NESTING: usize = 6;
/// About this many characters fill a line of a slide.
const SLIDE_COLUMNS: usize = 72;
/// Lines that are indented this far are code.
const CODE_INDENT: usize = 4;

pub struct Document<'a> {
    pub blocks: Vec<Block>,
    /// A [`Content::Scene`] among the blocks is an index into these.
    pub scene_addresses: Vec<&'a str>,
    pub doubts: Vec<Doubt>,
}

pub fn read(text: &str) -> Document<'_> {
    let numbered = (1..).zip(text.lines());
    let lines: Vec<Line> = numbered.map(|(number, text)| Line { number, text }).collect();
    let mut reader = Reader::default();
    let blocks = reader.blocks(&lines);
    Document { blocks, scene_addresses: reader.scene_addresses, doubts: reader.doubts }
}

/// The block that some lines begin with, and how many of them it takes.
struct Parsed {
    content: Content,
    line_count: usize,
}

#[derive(Default)]
struct Reader<'a> {
    doubts: Vec<Doubt>,
    scene_addresses: Vec<&'a str>,
    /// How many lists and quotations are around the lines that are being read.
    depth: usize,
}

impl<'a> Reader<'a> {
    fn blocks(&mut self, mut lines: &[Line<'a>]) -> Vec<Block> {
        let mut blocks = Vec::new();
        while let Some(first) = lines.first() {
            if first.is_blank() {
                lines = &lines[1..];
            } else if let Some(line_count) = comment_line_count(lines) {
                lines = &lines[line_count..];
            } else {
                let Parsed { content, line_count } = self.first_block(lines);
                blocks.push(Block { line: first.number, content });
                lines = &lines[line_count..];
            }
        }
        blocks
    }

    /// Reads the block that `lines` begin with. Some lines fit several kinds of block, so the order
    /// of the tests matters: `* * *` is a horizontal rule and no list.
    fn first_block(&mut self, lines: &[Line<'a>]) -> Parsed {
        let first = lines[0];
        let can_nest = self.depth < DEEPEST_NESTING;
        if let Some(front_matter) = front_matter(lines) {
            self.title(first.number, front_matter)
        } else if let Some(address) = self.scene_address(first) {
            self.scene(address)
        } else if first.indent() >= CODE_INDENT {
            self.indented_code(lines)
        } else if let Some(fence) = opening_fence(first.text) {
            self.fenced_code(lines, fence)
        } else if let Some(formula) = displayed_formula(lines) {
            self.formula(first.number, formula)
        } else if let Some(Heading { level, words }) = heading(first.text) {
            let html = self.inline_html(first.number, words);
            Parsed { content: Content::Heading { level, html }, line_count: 1 }
        } else if is_horizontal_rule(first.text) {
            Parsed { content: Content::Rule, line_count: 1 }
        } else if can_nest && first.unquoted().is_some() {
            self.quotation(lines)
        } else if can_nest && let Some(marker) = list_marker(first.text) {
            self.list(lines, marker)
        } else if is_table(lines) {
            self.table(lines)
        } else {
            self.paragraph(lines)
        }
    }

    /// Within a list or quotation, no line is a scene.
    fn scene_address(&self, line: Line<'a>) -> Option<&'a str> {
        if self.depth == 0 { scene_address(line.text) } else { None }
    }

    fn is_scene(&self, line: Line<'a>) -> bool {
        self.scene_address(line).is_some()
    }

    fn inline_html(&mut self, line_number: usize, text: &str) -> String {
        Inline::new(line_number, &mut self.doubts).html(text)
    }

    /// Of front matter only the title is shown. Without one, a rule stands in its place.
    fn title(&mut self, line_number: usize, front_matter: FrontMatter) -> Parsed {
        let content = match front_matter.title {
            Some(title) => {
                Content::Heading { level: 1, html: self.inline_html(line_number, title) }
            }
            None => Content::Rule,
        };
        Parsed { content, line_count: front_matter.line_count }
    }

    fn scene(&mut self, address: &'a str) -> Parsed {
        let index = self.scene_addresses.len();
        self.scene_addresses.push(address);
        Parsed { content: Content::Scene(index), line_count: 1 }
    }

    fn indented_code(&self, lines: &[Line<'a>]) -> Parsed {
        let is_code = |line: Line<'a>| !self.is_scene(line) && line.is_indented_by(CODE_INDENT);
        let line_count = lines.iter().take_while(|&&line| is_code(line)).count();
        Parsed { content: code_block(&lines[..line_count], CODE_INDENT), line_count }
    }

    fn fenced_code(&mut self, lines: &[Line<'a>], fence: &str) -> Parsed {
        let opening = lines[0];
        let rest = &lines[1..];
        match rest.iter().position(|line| line.text.trim_start().starts_with(fence)) {
            Some(closing) => {
                let code = &rest[..closing];
                // The two fences count too.
                let line_count = code.len() + 2;
                Parsed { content: code_block(code, opening.indent()), line_count }
            }
            None => {
                let message = format!("No {fence} ends this code.");
                self.doubts.push(Doubt { line: opening.number, message });
                Parsed { content: code_block(rest, opening.indent()), line_count: lines.len() }
            }
        }
    }

    fn formula(&mut self, line_number: usize, formula: DisplayedFormula) -> Parsed {
        let typeset = Inline::new(line_number, &mut self.doubts).formula(&formula.source);
        let html = format!("<p class=\"display\">{}</p>", typeset.html);
        let content = Content::Text { html, height: typeset.height + 1 };
        Parsed { content, line_count: formula.line_count }
    }

    /// Whether the first of these lines goes on with a paragraph before it.
    fn continues_paragraph(&self, lines: &[Line<'a>]) -> bool {
        let line = lines[0];
        // A line that begins with `7.` more likely ends a sentence than begins a list, so only a
        // bullet or the number 1 counts.
        let begins_list =
            list_marker(line.text).is_some_and(|marker| matches!(marker.number, None | Some(1)));
        let begins_block = begins_list
            || opening_fence(line.text).is_some()
            || heading(line.text).is_some()
            || is_horizontal_rule(line.text)
            || line.unquoted().is_some()
            || is_table(lines)
            || displayed_formula(lines).is_some();
        !line.is_blank() && !self.is_scene(line) && !begins_block
    }

    /// A paragraph, or a heading if it is underlined.
    fn paragraph(&mut self, lines: &[Line<'a>]) -> Parsed {
        let mut line_count = 1;
        while let Some(next) = lines.get(line_count)
            && underline_level(next.text).is_none()
            && self.continues_paragraph(&lines[line_count..])
        {
            line_count += 1;
        }
        let text = paragraph_text(&lines[..line_count]);
        let html = self.inline_html(lines[0].number, text.trim_end());
        if let Some(next) = lines.get(line_count)
            && let Some(level) = underline_level(next.text)
        {
            let content = Content::Heading { level, html };
            return Parsed { content, line_count: line_count + 1 };
        }
        let filled_lines = plain_text(&html).chars().count().div_ceil(SLIDE_COLUMNS);
        let height = filled_lines + html.matches("<br/>").count();
        Parsed { content: Content::Text { html: format!("<p>{html}</p>"), height }, line_count }
    }

    /// Reads what is inside a quotation or list item.
    fn nested(&mut self, lines: &[Line<'a>]) -> Typeset {
        self.depth += 1;
        let blocks = self.blocks(lines);
        self.depth -= 1;
        let mut whole = Typeset::default();
        for block in blocks {
            whole.html += &block.html();
            whole.height += match block.content {
                Content::Text { height, .. } => height,
                _ => 1,
            };
        }
        whole
    }

    fn quotation(&mut self, lines: &[Line<'a>]) -> Parsed {
        let mut quoted: Vec<Line> = Vec::new();
        for (index, &line) in lines.iter().enumerate() {
            let follows_text = quoted.last().is_some_and(|previous| !previous.is_blank());
            if let Some(unquoted) = line.unquoted() {
                quoted.push(unquoted);
            } else if follows_text && self.continues_paragraph(&lines[index..]) {
                // The later lines of a paragraph may go without `>`.
                quoted.push(line);
            } else {
                break;
            }
        }
        let inner = self.nested(&quoted);
        let html = format!("<blockquote>{}</blockquote>", inner.html);
        let content = Content::Text { html, height: inner.height + 1 };
        Parsed { content, line_count: quoted.len() }
    }

    /// The list goes on as long as its items have the sign of the first.
    fn list(&mut self, lines: &[Line<'a>], first_marker: ListMarker) -> Parsed {
        let mut items = String::new();
        let mut height = 0;
        let mut line_count = 0;
        while let Some(line) = lines.get(line_count)
            && let Some(marker) = list_marker(line.text)
            && marker.sign == first_marker.sign
            && !is_horizontal_rule(line.text)
        {
            let item_lines = self.item_lines(&lines[line_count..], marker);
            let item = self.nested(&item_lines);
            items += &format!("<li>{}</li>", item.html);
            height += item.height;
            line_count += item_lines.len();
        }
        let html = match first_marker.number {
            None => format!("<ul>{items}</ul>"),
            Some(1) => format!("<ol>{items}</ol>"),
            Some(start) => format!("<ol start=\"{start}\">{items}</ol>"),
        };
        Parsed { content: Content::Text { html, height }, line_count }
    }

    /// The lines of the list item that `lines` begin with, without its marker and indent.
    fn item_lines(&self, lines: &[Line<'a>], marker: ListMarker) -> Vec<Line<'a>> {
        let first = lines[0];
        let mut item = vec![Line { text: &first.text[marker.indent..], ..first }];
        for (index, &line) in lines.iter().enumerate().skip(1) {
            let follows_text = !lines[index - 1].is_blank();
            if line.is_indented_by(marker.indent) && !self.is_scene(line) {
                item.push(line.unindented(marker.indent));
            } else if follows_text
                && list_marker(line.text).is_none()
                && self.continues_paragraph(&lines[index..])
            {
                // The later lines of a paragraph may go without an indent.
                item.push(line);
            } else {
                break;
            }
        }
        item
    }

    fn table(&mut self, lines: &[Line<'a>]) -> Parsed {
        let mut rows = self.table_row(lines[0], "th");
        // The head and its underline.
        let mut line_count = 2;
        while let Some(&line) = lines.get(line_count)
            && line.text.contains('|')
            && !self.is_scene(line)
        {
            rows += &self.table_row(line, "td");
            line_count += 1;
        }
        let html = format!("<table>{rows}</table>");
        Parsed { content: Content::Text { html, height: line_count }, line_count }
    }

    fn table_row(&mut self, line: Line, tag: &str) -> String {
        let mut row = String::new();
        for cell in cells(line.text) {
            let html = self.inline_html(line.number, cell.trim());
            row += &format!("<{tag}>{html}</{tag}>");
        }
        format!("<tr>{row}</tr>")
    }
}

/// Joins the lines of a paragraph. Rules of a grammar get a line break between them, as on one line
/// they would read as another grammar.
fn paragraph_text(lines: &[Line]) -> String {
    let mut text = lines[0].text.trim_start().to_owned();
    for (previous, line) in lines.iter().zip(&lines[1..]) {
        let are_rules = is_grammar_rule(previous.text) && is_grammar_rule(line.text);
        text += if are_rules { "  \n" } else { "\n" };
        text += line.text.trim_start();
    }
    text
}

fn code_block(lines: &[Line], indent: usize) -> Content {
    let texts: Vec<&str> = lines.iter().map(|line| line.unindented(indent).text).collect();
    let code = texts.join("\n").replace('\t', "    ");
    let code = code.trim_end();
    let html = format!("<pre>{}</pre>", escaped(code));
    Content::Text { html, height: code.lines().count() + 1 }
}
