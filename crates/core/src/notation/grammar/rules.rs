//! Lines become rules, each a head and its alternatives. No line is skipped without a message.

use super::headers::{Section, header, listed_names, obey_tuple, take_title};
use super::line_shapes::{self, is_one_name};
use super::outline::{Outline, RuleText};
use super::punctuation::split_alternatives;
use super::titles::{self, NO_ARROW};
use crate::notation::diagnostic::{Report, Role, Symbols};
use crate::notation::directives::{Directive, Directives};
use crate::notation::equations;
use crate::notation::labels::without_label;
use crate::notation::lex::Lexed;
use crate::notation::span::Span;
use crate::notation::token::{
    Kind, Token, back, begins_with, ends_with, has_arrow, is_directive, span_of, spells, trim,
};
use crate::notation::tuple::{self, GRAMMAR_COMPONENTS};

/// So many lines are searched for the `;` that ends a rule.
const MOST_LINES_OF_RULE: usize = 100;
/// So many tokens before a second arrow are searched for the gap before its head.
const LONGEST_HEAD: usize = 50;

/// Cuts the text into rules and alternatives, and takes in all that it declares. The `given`
/// directives count as if they stood above the text.
pub(super) fn split(mut lexed: Lexed, given: &[Directive], report: &mut Report) -> Outline {
    let tuple_sizes = GRAMMAR_COMPONENTS..=GRAMMAR_COMPONENTS;
    let tuple = tuple::take_out(&mut lexed, tuple_sizes, report).unwrap_or_default();
    let mut lines = std::mem::take(&mut lexed.lines);
    let titled_start = take_title(&mut lines, report);
    let mut uses_colon = false;
    if any_has_arrow(&lines) {
        equations::split_into_lines(&mut lines);
    } else {
        uses_colon = line_shapes::promote_weak_arrow(&mut lines, &mut lexed, report) == ":";
    }
    line_shapes::join_lone_heads(&mut lines);
    if uses_colon && lexed.tool_file.is_none() {
        line_shapes::insert_bars_between_listed_bodies(&mut lines, &mut lexed);
    }

    let has_quoted_words = has_quoted(&lines, &lexed, char::is_alphanumeric);
    let has_quoted_bracket = has_quoted(&lines, &lexed, |c| c == '(');
    let mut outline = Outline {
        directives: initial_directives(&lexed, given, report),
        rules: Vec::new(),
        lists_terminals: false,
        uses_colon,
        has_quoted_words,
        quotes_terminals: has_quoted_words || has_quoted_bracket || lexed.tool_file.is_some(),
        headless_arrow: None,
        lexed,
    };
    read_lines(&lines, &mut outline, report);
    if outline.directives.start.is_none()
        && let Some(start) = titled_start
    {
        outline.directives.start = Some((outline.spell(&start), span_of(&start)));
    }
    obey_tuple(&tuple, &mut outline);
    split_alternatives(&mut outline, report);
    outline
}

fn any_has_arrow(lines: &[Vec<Token>]) -> bool {
    lines.iter().any(|line| has_arrow(line))
}

/// Whether some quotation outside the directives holds a wanted character.
fn has_quoted(lines: &[Vec<Token>], lexed: &Lexed, is_wanted: fn(char) -> bool) -> bool {
    let mut tokens = lines.iter().filter(|line| !is_directive(line)).flatten();
    tokens.any(|token| match token.kind {
        Kind::Quoted(literal) => lexed.literal(literal).contains(is_wanted),
        _ => false,
    })
}

/// What holds before the first line is read.
fn initial_directives(lexed: &Lexed, given: &[Directive], report: &mut Report) -> Directives {
    let mut directives = Directives::default();
    if let Some(file) = &lexed.tool_file {
        directives.terminals = file.token_names.clone();
        directives.symbols = Some(Symbols::Words);
    }
    for directive in given {
        directives.obey(directive, report);
    }
    directives
}

fn read_lines(lines: &[Vec<Token>], outline: &mut Outline, report: &mut Report) {
    let mut splitter =
        Splitter { outline, section: Section::Rules, titles: Vec::new(), in_braces: false, report };
    for (at, line) in lines.iter().enumerate() {
        splitter.read_line(line, &lines[at + 1..]);
    }
    titles::settle(&splitter.titles, splitter.outline, splitter.report);
}

struct Splitter<'a> {
    outline: &'a mut Outline,
    /// What a line without an arrow lists. It is `Rules` unless a header stands alone above.
    section: Section,
    /// Lines without an arrow before the first rule.
    titles: Vec<Vec<Token>>,
    /// Inside `P = { … }`.
    in_braces: bool,
    report: &'a mut Report,
}

impl Splitter<'_> {
    fn read_line(&mut self, line: &[Token], later: &[Vec<Token>]) {
        if is_directive(line) && !self.is_empty_body_of_yacc(line) {
            self.outline.directives.read(line, &self.outline.lexed, self.report);
            return;
        }
        let Some(line) = self.take_header(line) else { return };
        let line = self.take_outer_braces(line, later);
        let Some(first) = line.first() else { return };
        match line.iter().position(Token::is_arrow) {
            Some(arrow) if !first.is_bar() => self.read_rules(line, arrow),
            _ if self.section != Section::Rules => self.declare(line),
            _ => self.read_line_without_head(line, later),
        }
    }

    /// In yacc, `%empty` on a line of its own is a body, and no directive.
    fn is_empty_body_of_yacc(&self, line: &[Token]) -> bool {
        self.outline.lexed.tool_file.is_some()
            && self.outline.spell(line).trim_end_matches([' ', ';']) == "%empty"
    }

    /// Obeys a header at the front of the line. Returns what is left to read, or `None` if the line
    /// was a declaration.
    fn take_header<'t>(&mut self, line: &'t [Token]) -> Option<&'t [Token]> {
        let Some((section, rest)) = header(line, &self.outline.lexed) else { return Some(line) };
        self.report.role(span_of(&line[..line.len() - rest.len()]), Role::Directive);
        self.section = section;
        if section == Section::Rules && begins_with(rest, '{') {
            self.in_braces = true;
            return Some(trim(&rest[1..]));
        }
        if section != Section::Rules && !rest.is_empty() {
            self.declare(rest);
            self.section = Section::Rules;
            return None;
        }
        Some(rest)
    }

    /// The line without the braces that stand around all the rules.
    fn take_outer_braces<'t>(
        &mut self,
        mut line: &'t [Token],
        later: &[Vec<Token>],
    ) -> &'t [Token] {
        let last_line = later.last().map_or(line, Vec::as_slice);
        let may_open =
            !self.in_braces && self.outline.rules.is_empty() && ends_with(last_line, '}');
        if may_open && begins_with(line, '{') && (line.len() == 1 || has_arrow(line)) {
            self.in_braces = true;
            line = trim(&line[1..]);
        }
        if self.in_braces && ends_with(line, '}') && !any_has_arrow(later) {
            self.in_braces = false;
            line = trim(&line[..line.len() - 1]);
        }
        line
    }

    /// Takes in the list of the present section.
    fn declare(&mut self, list: &[Token]) {
        let names = listed_names(list, &self.outline.lexed);
        let span = span_of(list);
        let directives = &mut self.outline.directives;
        self.report.role(span, Role::Directive);
        match (self.section, &names[..]) {
            (Section::Start, [name]) => directives.set_start(name, span, self.report),
            (Section::Start, _) => {
                self.report.error(span, "A grammar has one start variable.");
            }
            (Section::Variables, _) => directives.variables.extend(names),
            _ => {
                directives.terminals.extend(names);
                self.outline.lists_terminals = true;
            }
        }
    }

    /// Reads each rule on a line whose first arrow is at `arrow`.
    fn read_rules(&mut self, mut line: &[Token], mut arrow: usize) {
        self.section = Section::Rules;
        loop {
            let rest = &line[arrow + 1..];
            let next = next_rule(rest);
            let right_side = next.map_or(rest, |next| &rest[..next.start]);
            let rule = RuleText {
                head: without_label(trim(&line[..arrow])).to_vec(),
                arrow: line[arrow].span,
                right_side: right_side.to_vec(),
                is_closed: next.is_some(),
                alternatives: Vec::new(),
            };
            self.add_rule(rule, line[arrow]);
            let Some(next) = next else { return };
            line = &rest[next.start..];
            arrow = next.arrow - next.start;
        }
    }

    /// A rule without a head adds its alternatives to the rule above.
    fn add_rule(&mut self, mut rule: RuleText, arrow: Token) {
        if rule.head.is_empty() && self.outline.rules.is_empty() {
            let message = "This rule has no head. Write a variable before the arrow.";
            self.report.error(arrow.span, message);
            return;
        }
        self.quote_arrows(&mut rule.right_side, arrow);
        match self.outline.rules.last_mut() {
            Some(above) if rule.head.is_empty() => {
                above.right_side.push(Token { kind: Kind::Bar, span: arrow.span });
                above.right_side.extend(rule.right_side);
                self.outline.headless_arrow.get_or_insert(arrow.span);
            }
            _ => self.outline.rules.push(rule),
        }
    }

    /// Makes terminals of the arrows in a right side. One that is written like the rule's arrow is
    /// an error, as a line end was likely lost.
    fn quote_arrows(&mut self, right_side: &mut [Token], rule_arrow: Token) {
        for at in 0..right_side.len() {
            let Kind::Arrow(literal) = right_side[at].kind else { continue };
            right_side[at].kind = Kind::Quoted(literal);
            let written = self.outline.lexed.literal(literal);
            if written != self.outline.spell(&[rule_arrow]) {
                continue;
            }
            let span = right_side[at].span;
            let message = "This rule has a second arrow. Start a new line, or quote the arrow if \
                           it is a terminal.";
            let error = self.report.error(span, message);
            error.fix("It is a terminal", span, &format!("\"{written}\""));
            let before = trim(back(&right_side[..at], LONGEST_HEAD));
            if let Some(gap_before_head) = before.iter().rfind(|token| token.is_space()) {
                error.fix("Start a new line", gap_before_head.span, "\n");
            }
        }
    }

    /// A line that has no arrow, or begins with a bar.
    fn read_line_without_head(&mut self, line: &[Token], later: &[Vec<Token>]) {
        let is_tool_file = self.outline.lexed.tool_file.is_some();
        let Some(above) = self.outline.rules.last_mut() else {
            self.titles.push(line.to_vec());
            return;
        };
        let span = span_of(line);
        if is_tool_file || continues(above, line, later) {
            let repeats_bar = !is_tool_file && line[0].is_bar() && ends_in_written_bar(above);
            // `a |` above `| b` is one bar, written twice for the eye.
            let added = if repeats_bar { &line[1..] } else { line };
            above.right_side.push(Token { kind: Kind::Space, span: Span::at(span.start) });
            above.right_side.extend(added.iter().map(arrow_as_terminal));
            if let Some(arrow) = line.iter().find(|token| token.is_arrow()) {
                let message = "This arrow is read as a terminal. Quote it, or start a new line.";
                self.report.doubt(arrow.span, message);
            }
        } else if is_closing_sentence(&self.outline.spell(line), later) {
            self.report.role(span, Role::Comment);
            self.report.note(span, "This sentence after the rules is skipped.");
        } else {
            let error = self.report.error(span, NO_ARROW);
            error.fix("Add it to the rule above", Span::at(span.start), "| ");
            error.offer_comment();
        }
    }
}

/// Whether `line` belongs to the rule above it.
fn continues(above: &RuleText, line: &[Token], later: &[Vec<Token>]) -> bool {
    let so_far = trim(&above.right_side);
    let awaits_alternative = so_far.last().is_none_or(Token::is_bar);
    if line[0].is_bar() || awaits_alternative || spells(line, ".") {
        return true;
    }
    // A rule that ends in `;` takes all the lines up to it.
    let mut before_next_rule =
        later.iter().take(MOST_LINES_OF_RULE).take_while(|line| !has_arrow(line));
    !ends_with(so_far, ';')
        && (ends_with(line, ';') || before_next_rule.any(|line| ends_with(line, ';')))
}

/// Whether the rule so far ends like `a |`. A bar alone on its line does not count, as it begins a
/// blank alternative. Such a bar is known by the token before it: the space that joined the lines,
/// which has an empty span.
fn ends_in_written_bar(rule: &RuleText) -> bool {
    let [.., before, last] = trim(&rule.right_side) else { return false };
    last.is_bar() && !before.span.range().is_empty()
}

fn arrow_as_terminal(&token: &Token) -> Token {
    match token.kind {
        Kind::Arrow(literal) => Token { kind: Kind::Quoted(literal), ..token },
        _ => token,
    }
}

/// Whether the line is prose after the last rule, like the question of a task. A sentence with
/// “start” in it does not count, as it may name the start variable and must not be skipped.
fn is_closing_sentence(line: &str, later: &[Vec<Token>]) -> bool {
    let is_word = |word: &&str| word.len() > 1 && word.starts_with(char::is_alphabetic);
    let is_sentence = line.split(' ').filter(is_word).count() >= 3 && line.ends_with(['?', '.']);
    is_sentence && !line.to_lowercase().contains("start") && !any_has_arrow(later)
}

/// The places of a further rule on the same line.
#[derive(Clone, Copy)]
struct NextRule {
    /// Just after the mark that ends the rule before it.
    start: usize,
    arrow: usize,
}

/// Finds `; head ->` in what follows an arrow.
fn next_rule(rest: &[Token]) -> Option<NextRule> {
    let mut from = 0;
    loop {
        let arrow = from + rest[from..].iter().position(Token::is_arrow)?;
        if let Some(mark) = last_mark(&rest[from..arrow]) {
            let start = from + mark + 1;
            if is_one_name(without_label(trim(&rest[start..arrow]))) {
                return Some(NextRule { start, arrow });
            }
        }
        from = arrow + 1;
    }
}

/// The place of the last `;`, `,` or `.`. The commas inside a name like `[p,Z,q]` end nothing.
fn last_mark(tokens: &[Token]) -> Option<usize> {
    let mut depth = 0;
    for (at, token) in tokens.iter().enumerate().rev() {
        match token.char() {
            Some(']') => depth += 1,
            Some('[') => depth -= 1,
            Some(';' | ',' | '.') if depth <= 0 => return Some(at),
            _ => {}
        }
    }
    None
}
