//! Lines of items, with quotes, `<names>`, arrows and comments told apart.

use super::diagnostic::{Report, Role};
use super::latex::typeset;
use super::normalise::{Glyph, is_combining, normalise, spelled, starts_with};
use super::span::Span;
use super::tools::{self, ToolFile};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Kind {
    Char(char),
    Space,
    Bar,
    /// A bracket or suffix of EBNF. Only a later stage makes these.
    Operator(char),
    /// These three hold a number in [`Lexed::literals`].
    Arrow(u32),
    Quoted(u32),
    Angled(u32),
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Item {
    pub kind: Kind,
    pub span: Span,
}

impl Item {
    pub fn is(&self, c: char) -> bool {
        self.kind == Kind::Char(c)
    }

    pub fn char(&self) -> Option<char> {
        if let Kind::Char(c) = self.kind { Some(c) } else { None }
    }

    pub fn is_space(&self) -> bool {
        self.kind == Kind::Space
    }

    pub fn is_arrow(&self) -> bool {
        matches!(self.kind, Kind::Arrow(_))
    }
}

pub(crate) fn trim(items: &[Item]) -> &[Item] {
    let first = items.iter().take_while(|item| item.is_space()).count();
    let last = items.iter().rposition(|item| !item.is_space()).map_or(first, |last| last + 1);
    &items[first..last]
}

pub(crate) fn span_of(items: &[Item]) -> Span {
    items
        .first()
        .zip(items.last())
        .map_or(Span::default(), |(first, last)| first.span.to(last.span))
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Dialect {
    Grammar,
    Pda,
}

#[derive(Default)]
pub(crate) struct Lexed {
    /// Trimmed, and none is empty.
    pub lines: Vec<Vec<Item>>,
    pub literals: Vec<String>,
    /// Comments that follow something on their line, with their marks.
    pub trailing_comments: Vec<(Span, String)>,
    pub tool_file: Option<ToolFile>,
}

impl Lexed {
    pub fn literal(&self, number: u32) -> &str {
        &self.literals[number as usize]
    }

    pub fn keep(&mut self, literal: String) -> u32 {
        self.literals.push(literal);
        self.literals.len() as u32 - 1
    }

    /// The items as text, without their quotes.
    pub fn spell(&self, items: &[Item]) -> String {
        let mut text = String::new();
        for item in items {
            match item.kind {
                Kind::Char(c) | Kind::Operator(c) => text.push(c),
                Kind::Space => text.push(' '),
                Kind::Bar => text.push('|'),
                Kind::Arrow(number) | Kind::Quoted(number) | Kind::Angled(number) => {
                    text += self.literal(number)
                }
            }
        }
        text
    }
}

/// How far a closing quote or bracket is looked for. It keeps a line of unclosed ones linear.
const LONGEST_LITERAL: usize = 2_000;

struct Lexer<'a> {
    text: &'a str,
    dialect: Dialect,
    /// Some head is written `<name>`, so `<` and `>` are not terminals.
    has_angles: bool,
    /// The text quotes its terminals and has no primed head, so the `'` in `'a'S'b'` is no prime.
    has_no_primes: bool,
    in_block_comment: bool,
    lexed: Lexed,
    report: &'a mut Report,
}

pub(crate) fn lex(text: &str, dialect: Dialect, report: &mut Report) -> Lexed {
    let mut glyphs = normalise(text);
    let tool_file =
        if dialect == Dialect::Grammar { tools::strip(&mut glyphs, report) } else { None };
    let glyphs = typeset(glyphs, report);
    let lines: Vec<&[Glyph]> = glyphs.split(|glyph| glyph.char == '\n').collect();
    let has_angles =
        dialect == Dialect::Grammar && lines.iter().any(|line| names_a_variable_in_angles(line));
    let has_no_primes = dialect == Dialect::Grammar && quotes_without_primes(&spelled(&glyphs));
    let lexed = Lexed { tool_file, ..Lexed::default() };
    let mut lexer =
        Lexer { text, dialect, has_angles, has_no_primes, in_block_comment: false, lexed, report };
    let last_closer =
        lines.iter().rposition(|line| line.windows(2).any(|pair| starts_with(pair, "*/")));
    for (number, line) in lines.iter().enumerate() {
        let items = lexer.line(line, last_closer.is_some_and(|last| last >= number));
        if !trim(&items).is_empty() {
            lexer.lexed.lines.push(trim(&items).to_vec());
        }
    }
    lexer.lexed
}

fn names_a_variable_in_angles(line: &[Glyph]) -> bool {
    let line = spelled(line);
    let line = line
        .trim_start_matches(|c: char| c.is_whitespace() || c.is_ascii_digit() || "().".contains(c));
    line.contains('>')
        && (line.starts_with('<') || line.contains('<') && line.starts_with("%variables"))
}

fn quotes_without_primes(text: &str) -> bool {
    let opens_quote =
        |(at, _): (usize, &str)| text[..at].ends_with([' ', '\t', '>', '=', '→', '|']);
    let has_primed_head = |line: &str| {
        let head = line.split(['-', '→', ':', '=', '⇒']).next().unwrap_or_default().trim();
        head.ends_with('\'') && !head.contains([' ', '|']) && !head.starts_with('\'')
    };
    text.match_indices('\'').any(opens_quote) && !text.split(['\n', ';']).any(has_primed_head)
}

fn arrow_length(glyphs: &[Glyph]) -> Option<usize> {
    let first = glyphs.first()?.char;
    let shaft = glyphs.iter().take(8).take_while(|glyph| glyph.char == first).count();
    match (first, glyphs.get(shaft).map(|glyph| glyph.char)) {
        ('→' | '⇒', _) => Some(1),
        ('-', Some('>' | '→')) | ('=', Some('>')) => Some(shaft + 1),
        (':', Some('=')) if shaft == 2 => Some(3),
        _ => None,
    }
}

impl Lexer<'_> {
    fn line(&mut self, mut rest: &[Glyph], block_can_close: bool) -> Vec<Item> {
        let mut items: Vec<Item> = Vec::new();
        while let Some(first) = rest.first() {
            let after_gap = items.last().is_none_or(Item::is_space);
            let (kind, used) = if self.in_block_comment
                || after_gap && block_can_close && starts_with(rest, "/*")
            {
                let end = rest.windows(2).position(|pair| starts_with(pair, "*/"));
                self.in_block_comment = end.is_none();
                (None, end.map_or(rest.len(), |end| end + 2))
            } else if self.starts_comment(&items, rest) {
                if !trim(&items).is_empty() {
                    self.lexed
                        .trailing_comments
                        .push((first.span.to(rest[rest.len() - 1].span), spelled(rest)));
                }
                (None, rest.len())
            } else {
                let (kind, used) = self.item(items.last(), rest);
                (Some(kind), used)
            };
            let span = first.span.to(rest[used - 1].span);
            if kind.is_none() {
                self.report.role(span, Role::Comment);
            }
            items.push(Item { kind: kind.unwrap_or(Kind::Space), span });
            // A tab is a wide gap.
            items.extend((first.char == '\t').then_some(Item { kind: Kind::Space, span }));
            rest = &rest[used..];
        }
        items
    }

    fn item(&mut self, previous: Option<&Item>, rest: &[Glyph]) -> (Kind, usize) {
        if let Some(length) = arrow_length(rest) {
            return (Kind::Arrow(self.lexed.keep(spelled(&rest[..length]))), length);
        }
        let ends_name = |c: char| {
            c.is_alphanumeric() || "'}".contains(c) || self.dialect == Dialect::Pda && c == '#'
        };
        let is_prime = previous.and_then(Item::char).is_some_and(ends_name);
        let c = rest[0].char;
        let literal = match c {
            '\'' if !is_prime || self.has_no_primes => self.literal(rest, '\''),
            '"' => self.literal(rest, '"'),
            '<' if self.has_angles => self.literal(rest, '>').filter(|(name, _)| !name.is_empty()),
            _ => None,
        };
        match (literal, c) {
            (Some((name, used)), '<') => (Kind::Angled(self.lexed.keep(name)), used),
            (Some((name, used)), _) => (Kind::Quoted(self.lexed.keep(name)), used),
            (None, ' ' | '\t') => (Kind::Space, 1),
            (None, '|') => (Kind::Bar, 1),
            (None, _) => (Kind::Char(c), 1),
        }
    }

    /// What stands between the delimiter at the front and `closer`, and the length of it all.
    fn literal(&self, glyphs: &[Glyph], closer: char) -> Option<(String, usize)> {
        let find_end = |escapes: bool| {
            let mut at = 1;
            while at < LONGEST_LITERAL {
                match glyphs.get(at)?.char {
                    '\\' if escapes => at += 2,
                    '<' if closer == '>' => return None,
                    c if c == closer => return Some(at),
                    _ => at += 1,
                }
            }
            None
        };
        let end = find_end(true).or_else(|| find_end(false))?;
        let is_ascii = |glyph: &Glyph| glyph.span.end - glyph.span.start == 1;
        if closer == '>' {
            let inner = spelled(&glyphs[1..end]);
            // `a < b > c` compares, but `⟨ noun ⟩` from a typeset page is a name.
            return (!is_ascii(&glyphs[0]) || !inner.starts_with([' ', '=']))
                .then(|| (unescape(inner.trim()), end + 1));
        }
        // Quoted text is taken letter for letter, so that any symbol can be written.
        let inner = self.text.get(glyphs[0].span.end as usize..glyphs[end].span.start as usize)?;
        Some((unescape(inner), end + 1))
    }

    fn starts_comment(&self, before: &[Item], rest: &[Glyph]) -> bool {
        if !matches!(rest[0].char, '#' | '/' | '%' | '-') {
            return false;
        }
        let is_hash = rest[0].char == '#';
        let next = rest[1..].iter().map(|glyph| glyph.char).find(|c| !c.is_whitespace());
        let is_pda_field = self.dialect == Dialect::Pda && matches!(next, Some(',' | ')'));
        let Some(last) = before.iter().rfind(|item| !item.is_space()) else {
            let is_percent =
                rest[0].char == '%' && !rest.get(1).is_some_and(|glyph| glyph.char.is_alphabetic());
            let is_dashes = starts_with(rest, "--") && arrow_length(rest).is_none();
            return is_hash && !is_pda_field || is_percent || is_dashes || starts_with(rest, "//");
        };
        let gap = before.iter().rev().take_while(|item| item.is_space()).count();
        if gap == 0 || !is_hash {
            return starts_with(rest, "//") && (gap > 0 || last.is(';'));
        }
        // A `#` is a symbol to many, so it starts a comment only if prose follows or a wide gap
        // sets it off.
        let remark = spelled(&rest[1..rest.len().min(200)]);
        let is_word =
            |word: &str| word.chars().count() >= 3 && word.chars().skip(1).all(char::is_lowercase);
        let is_prose =
            remark.split(|c: char| !c.is_alphabetic()).any(is_word) || remark.contains('^');
        let is_set_off = gap > 1;
        match self.dialect {
            Dialect::Grammar => {
                let opens_body = last.kind == Kind::Bar || last.is_arrow();
                is_prose && !remark.contains('|')
                    || is_set_off && !opens_body && next.is_some_and(|c| c != '|')
            }
            Dialect::Pda => {
                let opens_field = last.is_arrow() || ",:({=".chars().any(|c| last.is(c));
                !is_pda_field && next.is_some() && (!opens_field || is_prose && last.is(':'))
            }
        }
    }
}

/// Undoes `\\`, `\"`, `\'`, `\n`, `\t` and `\u{…}`. Any other backslash stands for itself.
pub(crate) fn unescape(mut text: &str) -> String {
    let mut plain = String::new();
    while let Some((before, after)) = text.split_once('\\') {
        let coded = after.strip_prefix("u{").and_then(|hex| hex.split_once('}'));
        let coded = coded.and_then(|(hex, rest)| {
            Some((char::from_u32(u32::from_str_radix(hex, 16).ok()?)?, rest))
        });
        let (c, rest) = coded.unwrap_or_else(|| match after.chars().next() {
            Some(c @ ('\\' | '"' | '\'')) => (c, &after[1..]),
            Some('n') => ('\n', &after[1..]),
            Some('t') => ('\t', &after[1..]),
            _ => ('\\', after),
        });
        plain += before;
        plain.push(c);
        text = rest;
    }
    plain + text
}

/// A name between double quotes, written so that the lexer gives back exactly that name.
pub(crate) fn quote(name: &str) -> String {
    format!("\"{}\"", escape(name, "\""))
}

/// The same between `<` and `>`.
pub(crate) fn angle(name: &str) -> String {
    let is_edge_safe = !name.starts_with([' ', '=']) && !name.ends_with(' ');
    format!("<{}>", escape(name, if is_edge_safe { "<>$" } else { "<>$ =" }))
}

fn escape(name: &str, delimiters: &str) -> String {
    let survives_after = |before: char, c: char| {
        spelled(&normalise(&format!("{before}{c}"))).chars().eq([before, c])
    };
    // Whether an accent merges with the letter before it depends on that letter.
    let is_stable = |before: char, c: char| {
        !c.is_control() && survives_after('a', c) && (!is_combining(c) || survives_after(before, c))
    };
    let escaped = |(before, c): (char, char)| match c {
        '\\' => "\\\\".to_owned(),
        '"' if delimiters.contains(c) => "\\\"".to_owned(),
        _ if delimiters.contains(c) || !is_stable(before, c) => {
            format!("\\u{{{:x}}}", u32::from(c))
        }
        _ => c.to_string(),
    };
    std::iter::once('a').chain(name.chars()).zip(name.chars()).map(escaped).collect()
}
