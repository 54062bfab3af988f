//! Turns a text into lines of tokens, with quotes, `<names>`, arrows and comments told apart.

use super::comments::is_comment;
use super::diagnostic::{Report, Role};
use super::latex::typeset;
use super::normalise::{Glyph, normalise, span_of_glyphs, spelled, starts_with};
use super::quoting::{LONGEST_LITERAL, unescape};
use super::span::Span;
use super::token::{Dialect, Kind, LiteralId, Token, trim};
use super::tools::{self, ToolFile};

/// The most dashes or equals signs in the shaft of an arrow like `--->`.
const LONGEST_SHAFT: usize = 8;

/// A text as tokens. A token holds only the number of its literal, which is the text of an arrow, a
/// quotation or a `<name>`.
#[derive(Default)]
pub(crate) struct Lexed {
    /// Trimmed, and none is empty.
    pub lines: Vec<Vec<Token>>,
    literals: Vec<String>,
    /// Comments that follow something on their line, with their marks.
    pub trailing_comments: Vec<(Span, String)>,
    /// What the text declares, if it was written for a parser generator.
    pub tool_file: Option<ToolFile>,
}

impl Lexed {
    pub fn literal(&self, LiteralId(number): LiteralId) -> &str {
        &self.literals[number as usize]
    }

    pub fn add_literal(&mut self, literal: String) -> LiteralId {
        let id = LiteralId(self.literals.len() as u32);
        self.literals.push(literal);
        id
    }

    /// The tokens as text, without their quotes.
    pub fn spell(&self, tokens: &[Token]) -> String {
        let mut text = String::new();
        for token in tokens {
            match token.kind {
                Kind::Char(c) | Kind::Operator(c) => text.push(c),
                Kind::Space => text.push(' '),
                Kind::Bar => text.push('|'),
                Kind::Arrow(id) | Kind::Quoted(id) | Kind::Angled(id) => text += self.literal(id),
            }
        }
        text
    }
}

/// Normalises the text, blanks out what only a parser generator needs, typesets any LaTeX, and cuts
/// the result into tokens.
pub(crate) fn lex(text: &str, dialect: Dialect, report: &mut Report) -> Lexed {
    let is_grammar = dialect == Dialect::Grammar;
    let mut glyphs = normalise(text);
    let tool_file = if is_grammar { tools::strip(&mut glyphs, report) } else { None };
    let glyphs = typeset(glyphs, report);
    let lines: Vec<&[Glyph]> = glyphs.split(|glyph| glyph.char == '\n').collect();
    let mut lexer = Lexer {
        text,
        dialect,
        has_angles: is_grammar && lines.iter().any(|line| names_a_variable_in_angles(line)),
        has_no_primes: is_grammar && quotes_without_primes(&spelled(&glyphs)),
        in_block_comment: false,
        block_can_close: false,
        lexed: Lexed { tool_file, ..Lexed::default() },
        report,
    };
    let last_closing_line = lines.iter().rposition(|line| block_comment_end(line).is_some());
    for (number, line) in lines.iter().enumerate() {
        lexer.block_can_close = last_closing_line.is_some_and(|last| last >= number);
        let tokens = lexer.read_line(line);
        let tokens = trim(&tokens);
        if !tokens.is_empty() {
            lexer.lexed.lines.push(tokens.to_vec());
        }
    }
    lexer.lexed
}

/// Whether the line begins with a `<name>`, perhaps after its number, or declares one.
fn names_a_variable_in_angles(line: &[Glyph]) -> bool {
    let is_numbering = |c: char| c.is_whitespace() || c.is_ascii_digit() || "().".contains(c);
    let line = spelled(line);
    let line = line.trim_start_matches(is_numbering);
    let is_declaration = line.starts_with("%variables") && line.contains('<');
    // Rules may share a line, with semicolons between them.
    let has_later_head = line.split(';').skip(1).any(|rule| {
        let head = rule.trim_start().strip_prefix('<').and_then(|rest| rest.split_once('>'));
        let arrows = ["->", "→", "::="];
        head.is_some_and(|(_, rest)| {
            arrows.iter().any(|arrow| rest.trim_start().starts_with(arrow))
        })
    });
    line.contains('>') && (line.starts_with('<') || is_declaration || has_later_head)
}

/// Whether some `'` stands where only a quotation can open, and no head ends in a prime.
fn quotes_without_primes(text: &str) -> bool {
    let opens_quote = |at: usize| text[..at].ends_with([' ', '\t', '>', '=', '→', '|']);
    let has_quotes = text.match_indices('\'').any(|(at, _)| opens_quote(at));
    has_quotes && !text.split(['\n', ';']).any(has_primed_head)
}

/// Whether the rule begins like `S' ->`.
fn has_primed_head(rule: &str) -> bool {
    let head = rule.split(['-', '→', ':', '=', '⇒']).next().unwrap_or_default().trim();
    head.ends_with('\'') && !head.contains([' ', '|']) && !head.starts_with('\'')
}

/// The length of an arrow like `→`, `-->`, `=>` or `::=` at the front.
fn arrow_length(glyphs: &[Glyph]) -> Option<usize> {
    let first = glyphs.first()?.char;
    let shaft = glyphs.iter().take(LONGEST_SHAFT).take_while(|glyph| glyph.char == first).count();
    let tip = glyphs.get(shaft).map(|glyph| glyph.char);
    match (first, tip) {
        ('→' | '⇒', _) => Some(1),
        ('-', Some('>' | '→')) | ('=', Some('>')) => Some(shaft + 1),
        (':', Some('=')) if shaft == 2 => Some("::=".len()),
        _ => None,
    }
}

/// The place just after the first `*/`.
fn block_comment_end(glyphs: &[Glyph]) -> Option<usize> {
    let closer = glyphs.windows(2).position(|pair| starts_with(pair, "*/"))?;
    Some(closer + "*/".len())
}

/// The place of the `closer` that ends the literal at the front. A closer after a backslash is
/// escaped, and counts only if there is no other, as in `'\'`.
fn find_closer(glyphs: &[Glyph], closer: char) -> Option<usize> {
    let search = |backslash_length: usize| {
        let mut at = 1;
        while at < LONGEST_LITERAL {
            match glyphs.get(at)?.char {
                '\\' => at += backslash_length,
                // Names do not nest.
                '<' if closer == '>' => return None,
                c if c == closer => return Some(at),
                _ => at += 1,
            }
        }
        None
    };
    // A backslash first takes the next character with it, and then stands for itself.
    search(2).or_else(|| search(1))
}

struct Lexer<'a> {
    text: &'a str,
    dialect: Dialect,
    /// Some head is written `<name>`, so `<` and `>` are not terminals.
    has_angles: bool,
    /// The text quotes its terminals and has no primed head, so the `'` in `'a'S'b'` is no prime.
    has_no_primes: bool,
    in_block_comment: bool,
    /// This line or a later one has a `*/`. Without one, `/*` is two terminals.
    block_can_close: bool,
    lexed: Lexed,
    report: &'a mut Report,
}

impl Lexer<'_> {
    fn read_line(&mut self, mut rest: &[Glyph]) -> Vec<Token> {
        let mut tokens: Vec<Token> = Vec::new();
        while let Some(first) = rest.first() {
            let (kind, length) = match self.read_comment(&tokens, rest) {
                Some(length) => {
                    self.report.role(span_of_glyphs(&rest[..length]), Role::Comment);
                    (Kind::Space, length)
                }
                None => self.read_token(tokens.last(), rest),
            };
            let span = span_of_glyphs(&rest[..length]);
            tokens.push(Token { kind, span });
            // A tab is a wide gap.
            if first.char == '\t' {
                tokens.push(Token { kind: Kind::Space, span });
            }
            rest = &rest[length..];
        }
        tokens
    }

    /// The length of the comment at the front of `rest`, as far as it is on this line. It also
    /// notes whether a `/*` stays open, and records a comment that follows other tokens.
    fn read_comment(&mut self, before: &[Token], rest: &[Glyph]) -> Option<usize> {
        let follows_gap = before.last().is_none_or(Token::is_space);
        let opens_block = follows_gap && self.block_can_close && starts_with(rest, "/*");
        if self.in_block_comment || opens_block {
            let end = block_comment_end(rest);
            self.in_block_comment = end.is_none();
            return Some(end.unwrap_or(rest.len()));
        }
        if !is_comment(before, rest, self.dialect) || arrow_length(rest).is_some() {
            return None;
        }
        if !trim(before).is_empty() {
            self.lexed.trailing_comments.push((span_of_glyphs(rest), spelled(rest)));
        }
        Some(rest.len())
    }

    /// The token at the front of `rest`, and the number of its glyphs.
    fn read_token(&mut self, previous: Option<&Token>, rest: &[Glyph]) -> (Kind, usize) {
        if let Some(length) = arrow_length(rest) {
            let arrow = self.lexed.add_literal(spelled(&rest[..length]));
            return (Kind::Arrow(arrow), length);
        }
        let first = rest[0].char;
        let token = match first {
            ' ' | '\t' => Some((Kind::Space, 1)),
            '|' => Some((Kind::Bar, 1)),
            '\'' if !self.is_prime_after(previous) => self.read_quoted(rest),
            '"' => self.read_quoted(rest),
            '<' if self.has_angles => self.read_angled(rest),
            _ => None,
        };
        token.unwrap_or((Kind::Char(first), 1))
    }

    /// Whether a `'` after this token is a prime, and so opens no quotation.
    fn is_prime_after(&self, previous: Option<&Token>) -> bool {
        let name_ends = if self.dialect == Dialect::Pda { "'}#" } else { "'}" };
        let ends_name = |token: &Token| token.is_alphanumeric() || token.is_one_of(name_ends);
        !self.has_no_primes && previous.is_some_and(ends_name)
    }

    /// The quotation at the front and the number of its glyphs, if it is closed.
    fn read_quoted(&mut self, glyphs: &[Glyph]) -> Option<(Kind, usize)> {
        let opener = glyphs[0];
        let end = find_closer(glyphs, opener.char)?;
        // Quoted text is taken as it was typed, not normalised, so that any symbol can be written.
        let between = Span { start: opener.span.end, end: glyphs[end].span.start };
        let name = unescape(self.text.get(between.range())?);
        Some((Kind::Quoted(self.lexed.add_literal(name)), end + 1))
    }

    /// The `<name>` at the front and the number of its glyphs, if it is one.
    fn read_angled(&mut self, glyphs: &[Glyph]) -> Option<(Kind, usize)> {
        let end = find_closer(glyphs, '>')?;
        let inner = spelled(&glyphs[1..end]);
        // `a < b > c` compares, but `⟨ noun ⟩` from a typeset page is a name.
        let is_typed_in_ascii = glyphs[0].span.range().len() == 1;
        let is_comparison = is_typed_in_ascii && inner.starts_with([' ', '=']);
        let name = unescape(inner.trim());
        if is_comparison || name.is_empty() {
            return None;
        }
        Some((Kind::Angled(self.lexed.add_literal(name)), end + 1))
    }
}
