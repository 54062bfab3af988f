//! Stage 3, second half: lines become rules, each a head and its alternatives. No line is skipped without a word.

use super::headers::{Section, header, list};
use super::outline::{Outline, RuleText};
use super::punctuation::alternatives;
use crate::notation::diagnostic::{Report, Role, cited};
use crate::notation::directives::Directives;
use crate::notation::labels::without_label;
use crate::notation::lex::{Item, Kind, Lexed, span_of, trim};
use crate::notation::span::Span;

struct Splitter<'a> {
    outline: Outline,
    section: Section,
    /// Lines before the first rule.
    titles: Vec<Vec<Item>>,
    /// Inside `P = { … }`.
    in_braces: bool,
    report: &'a mut Report,
}

pub(super) fn split(mut lexed: Lexed, report: &mut Report) -> Outline {
    let mut lines = std::mem::take(&mut lexed.lines);
    let uses_colon = !lines.iter().flatten().any(Item::is_arrow) && promote_weak_arrow(&mut lines, &mut lexed) == ":";
    join_lone_heads(&mut lines);
    let outline =
        Outline { lexed, directives: Directives::default(), rules: Vec::new(), lists_terminals: false, uses_colon };
    let mut splitter = Splitter { outline, section: Section::Rules, titles: Vec::new(), in_braces: false, report };
    for (at, line) in lines.iter().enumerate() {
        splitter.line(line, &lines[at + 1..]);
    }
    splitter.settle_titles();
    let mut outline = splitter.outline;
    alternatives(&mut outline, report);
    outline
}

fn is_one_name(items: &[Item]) -> bool {
    !items.is_empty() && items.iter().all(|item| !item.is_space() && !item.is_arrow() && item.kind != Kind::Bar)
}

/// In a text with no real arrow, whichever of `:=`, `:`, `=` and `>` most often follows a head serves as one.
fn promote_weak_arrow(lines: &mut [Vec<Item>], lexed: &mut Lexed) -> &'static str {
    let places = |line: &[Item], sign: &str, lexed: &Lexed| -> Vec<usize> {
        let is_rule_head = |rest: &[Item]| rest.iter().any(|item| item.is(';') || matches!(item.kind, Kind::Quoted(_)));
        if line[0].is('%') || header(line, lexed).is_some_and(|(_, rest)| !is_rule_head(rest)) {
            return Vec::new();
        }
        let mut offset = 0;
        let in_statement = |statement: &[Item]| {
            let is_sign = |items: &[Item]| items.iter().map(Item::char).eq(sign.chars().map(Some));
            let at = statement.windows(sign.len()).position(is_sign);
            let head = at.map(|at| without_label(trim(&statement[..at])));
            let place = at.filter(|_| head.is_some_and(|head| head.is_empty() || is_one_name(head)));
            offset += statement.len();
            place.map(|at| offset - statement.len() + at)
        };
        line.split_inclusive(|item| item.is(';')).filter_map(in_statement).collect()
    };
    let uses = |sign: &&str| lines.iter().map(|line| places(line, sign, lexed).len()).sum::<usize>();
    let sign = [">", "=", ":", ":="].into_iter().max_by_key(uses).unwrap_or(":");
    let arrow = Kind::Arrow(lexed.keep(sign.to_owned()));
    for line in lines {
        for at in places(line, sign, lexed).into_iter().rev() {
            let span = span_of(&line[at..at + sign.len()]);
            line[at] = Item { kind: arrow, span };
            line[at + 1..at + sign.len()].iter_mut().for_each(|item| item.kind = Kind::Space);
        }
    }
    sign
}

/// yacc puts a head on a line of its own, above the colon.
fn join_lone_heads(lines: &mut Vec<Vec<Item>>) {
    lines.dedup_by(|line, above| {
        let joins = line[0].is_arrow() && is_one_name(above) && !above[0].is(';');
        if joins {
            above.append(line);
        }
        joins
    });
}

impl Splitter<'_> {
    fn line(&mut self, mut line: &[Item], later: &[Vec<Item>]) {
        let Outline { lexed, directives, .. } = &mut self.outline;
        if line[0].is('%') {
            return directives.read(line, lexed, self.report);
        }
        if let Some((section, rest)) = header(line, lexed) {
            self.report.role(span_of(&line[..line.len() - rest.len()]), Role::Directive);
            (self.section, line) = (section, rest);
            if section == Section::Rules && line.first().is_some_and(|item| item.is('{')) {
                (self.in_braces, line) = (true, trim(&line[1..]));
            }
            if section != Section::Rules && !line.is_empty() {
                self.declare(line);
                self.section = Section::Rules;
                return;
            }
        }
        let closes = self.in_braces && !later.iter().flatten().any(Item::is_arrow);
        if let Some((_, rest)) = line.split_last().filter(|(last, _)| closes && last.is('}')) {
            (self.in_braces, line) = (false, trim(rest));
        }
        let arrow = line.iter().position(Item::is_arrow);
        match arrow {
            _ if line.is_empty() => {}
            Some(arrow) if line[0].kind != Kind::Bar => self.rules_on_line(line, arrow),
            _ if self.section != Section::Rules => self.declare(line),
            _ => self.continuation(line, later),
        }
    }

    fn declare(&mut self, items: &[Item]) {
        let Outline { lexed, directives, lists_terminals, .. } = &mut self.outline;
        let (names, span) = (list(items, lexed), span_of(items));
        self.report.role(span, Role::Directive);
        match (self.section, &names[..]) {
            (Section::Start, [name]) => directives.set_start(name, span, self.report),
            (Section::Start, _) => _ = self.report.error(span, "A grammar has one start variable."),
            (Section::Variables, _) => directives.variables.extend(names),
            _ => {
                *lists_terminals = true;
                directives.terminals.extend(names);
            }
        }
    }

    fn rules_on_line(&mut self, mut line: &[Item], mut arrow: usize) {
        self.section = Section::Rules;
        loop {
            let head = without_label(trim(&line[..arrow])).to_vec();
            let right = &line[arrow + 1..];
            let next = next_rule(right);
            let own = &right[..next.map_or(right.len(), |(mark, _)| mark + 1)];
            if head.is_empty() {
                let message = "This rule has no head. Write a variable before the arrow, or “|” in place of the arrow.";
                self.report.error(line[arrow].span, message).fix("Continue the rule above", line[arrow].span, "|");
            } else {
                let (right, is_closed) = (self.without_arrows(own, line[arrow]), next.is_some());
                let rule = RuleText { head, arrow: line[arrow].span, right, is_closed, alternatives: Vec::new() };
                self.outline.rules.push(rule);
            }
            let Some((mark, next_arrow)) = next else { return };
            (line, arrow) = (&right[mark + 1..], next_arrow - mark - 1);
        }
    }

    /// An arrow of another kind than the rule's own is a terminal; one of the same kind is a lost line end.
    fn without_arrows(&mut self, items: &[Item], own: Item) -> Vec<Item> {
        let lexed = &self.outline.lexed;
        let mut items = items.to_vec();
        for item in &mut items {
            let Kind::Arrow(number) = item.kind else { continue };
            if lexed.literal(number) == lexed.spell(&[own]) {
                let message = "This rule has a second arrow. Start a new line, or quote the arrow if it is a terminal.";
                let quoted = format!("\"{}\"", lexed.literal(number));
                self.report.error(item.span, message).fix("It is a terminal", item.span, &quoted);
            }
            item.kind = Kind::Quoted(number);
        }
        items
    }

    fn continuation(&mut self, line: &[Item], later: &[Vec<Item>]) {
        let span = span_of(line);
        let Some(rule) = self.outline.rules.last_mut() else { return self.titles.push(line.to_vec()) };
        let last = trim(&rule.right).last();
        let is_open = last.is_none_or(|last| last.kind == Kind::Bar);
        let ends_rule = |line: &[Item]| line.last().is_some_and(|item| item.is(';'));
        let mut rest_of_rule = later.iter().take(100).take_while(|line| !line.iter().any(Item::is_arrow));
        let is_ended_later = ends_rule(line) || rest_of_rule.any(|line| ends_rule(line));
        let is_lone_stop = line.len() == 1 && line[0].is('.');
        if line[0].kind == Kind::Bar || is_open || is_lone_stop || is_ended_later && !ends_rule(trim(&rule.right)) {
            // `a |` above `| b` is one bar, written twice for the eye.
            let doubled = usize::from(last.is_some_and(|last| last.kind == Kind::Bar) && line[0].kind == Kind::Bar);
            rule.right.push(Item { kind: Kind::Space, span: Span { end: span.start, ..span } });
            let as_terminal = |&item: &Item| match item.kind {
                Kind::Arrow(number) => Item { kind: Kind::Quoted(number), ..item },
                _ => item,
            };
            rule.right.extend(line[doubled..].iter().map(as_terminal));
            if let Some(arrow) = line.iter().find(|item| item.is_arrow()) {
                self.report.doubt(arrow.span, "This arrow is read as a terminal. Quote it, or start a new line.");
            }
        } else {
            let front = Span { end: span.start, ..span };
            self.report
                .error(span, "This line has no arrow, so it is not a rule. Write it like “S -> aSb”.")
                .fix("Add it to the rule above", front, "| ")
                .fix("Make it a comment", front, "# ");
        }
    }

    /// A line above the rules names the start variable, or is a title, or is a rule that lacks its arrow.
    fn settle_titles(&mut self) {
        let Outline { lexed, directives, rules, .. } = &mut self.outline;
        let heads: rustc_hash::FxHashSet<String> = rules.iter().map(|rule| lexed.spell(&rule.head)).collect();
        for title in &self.titles {
            let (text, span) = (lexed.spell(title), span_of(title));
            let front = Span { end: span.start, ..span };
            let first_word = text.split([' ', '-', '=', ':', '>']).next().unwrap_or_default();
            let is_like_rule = heads.contains(first_word) && !text.contains(char::is_whitespace) || first_word == "S";
            if heads.contains(&text) {
                self.report.role(span, Role::Directive);
                directives.set_start(&text, span, self.report);
            } else if rules.is_empty() || is_like_rule || text.contains('|') && !text.contains('{') {
                let message = "This line has no arrow, so it is not a rule. Write it like “S -> aSb”.";
                self.report.error(span, message).fix("Make it a comment", front, "# ");
            } else {
                self.report.role(span, Role::Comment);
                let message = format!("{} has no arrow, and is taken for a title.", cited(&text));
                self.report.note(span, message).fix("Make it a comment", front, "# ");
            }
        }
    }
}

/// Where `; head ->` follows on the same line: the places of the mark and of the arrow.
fn next_rule(right: &[Item]) -> Option<(usize, usize)> {
    let mut from = 0;
    loop {
        let arrow = from + right[from..].iter().position(Item::is_arrow)?;
        let mut depth = 0;
        // The commas inside a name like [p,Z,q] end nothing.
        let is_mark = |item: &Item| {
            depth += i32::from(item.is(']')) - i32::from(item.is('['));
            depth <= 0 && (item.is(';') || item.is(',') || item.is('.'))
        };
        let mark = right[from..arrow].iter().rposition(is_mark).map(|at| from + at);
        if let Some(mark) = mark.filter(|&mark| is_one_name(without_label(trim(&right[mark + 1..arrow])))) {
            return Some((mark, arrow));
        }
        from = arrow + 1;
    }
}
