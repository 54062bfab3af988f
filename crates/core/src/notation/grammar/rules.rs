//! Lines become rules, each a head and its alternatives. No line is skipped without a word.

use super::headers::{Section, header, list, obey_tuple, take_title};
use super::outline::{Outline, RuleText};
use super::punctuation::alternatives;
use crate::notation::diagnostic::{Report, Role, Symbols, cited};
use crate::notation::directives::{Directive, Directives};
use crate::notation::labels::without_label;
use crate::notation::lex::{Item, Kind, Lexed, span_of, trim};
use crate::notation::span::Span;
use crate::notation::tuple;

struct Splitter<'a> {
    outline: Outline,
    section: Section,
    /// Lines before the first rule.
    titles: Vec<Vec<Item>>,
    /// Inside `P = { … }`.
    in_braces: bool,
    report: &'a mut Report,
}

/// `given` count as if they stood above the text.
pub(super) fn split(mut lexed: Lexed, given: &[Directive], report: &mut Report) -> Outline {
    let tuple = tuple::take(&mut lexed, 4..=4, report).unwrap_or_default();
    let mut lines = std::mem::take(&mut lexed.lines);
    let titled_start = take_title(&mut lines, report);
    if lines.iter().flatten().any(Item::is_arrow) {
        tuple::part_definitions(&mut lines);
    }
    let uses_colon = !lines.iter().flatten().any(Item::is_arrow)
        && promote_weak_arrow(&mut lines, &mut lexed, report) == ":";
    join_lone_heads(&mut lines);
    if uses_colon && lexed.tool_file.is_none() {
        bar_listed_bodies(&mut lines, &mut lexed);
    }
    let mut directives = Directives::default();
    if let Some(file) = &lexed.tool_file {
        (directives.terminals, directives.symbols) = (file.tokens.clone(), Some(Symbols::Words));
    }
    for directive in given {
        directives.obey(directive, report);
    }
    let has_quoted = |is_wanted: fn(char) -> bool| {
        let mut items = lines.iter().filter(|line| !line[0].is('%')).flatten();
        items.any(|item| matches!(item.kind, Kind::Quoted(number) if lexed.literal(number).contains(is_wanted)))
    };
    let has_quoted_words = has_quoted(char::is_alphanumeric);
    let quotes_terminals =
        has_quoted_words || has_quoted(|c| c == '(') || lexed.tool_file.is_some();
    let outline = Outline {
        lexed,
        directives,
        rules: Vec::new(),
        lists_terminals: false,
        uses_colon,
        has_quoted_words,
        quotes_terminals,
        headless_arrow: None,
    };
    let mut splitter =
        Splitter { outline, section: Section::Rules, titles: Vec::new(), in_braces: false, report };
    for (at, line) in lines.iter().enumerate() {
        splitter.line(line, &lines[at + 1..]);
    }
    splitter.settle_titles();
    let mut outline = splitter.outline;
    if let Some(start) = titled_start.filter(|_| outline.directives.start.is_none()) {
        outline.directives.start = Some((outline.lexed.spell(&start), span_of(&start)));
    }
    obey_tuple(&tuple, &mut outline);
    alternatives(&mut outline, report);
    outline
}

fn is_one_name(items: &[Item]) -> bool {
    !items.is_empty()
        && items.iter().all(|item| !item.is_space() && !item.is_arrow() && item.kind != Kind::Bar)
}

/// In a text with no real arrow, the sign that most often follows a head serves as one. Of equals,
/// the later here.
fn promote_weak_arrow(
    lines: &mut [Vec<Item>],
    lexed: &mut Lexed,
    report: &mut Report,
) -> &'static str {
    const SIGNS: [&str; 9] = ["-", ">", "=", ":", "←", "<-", "- >", "::", ":="];
    let places = |line: &[Item], sign: &str, lexed: &Lexed| -> Vec<usize> {
        let is_rule_head = |rest: &[Item]| {
            rest.iter().any(|item| item.is(';') || matches!(item.kind, Kind::Quoted(_)))
        };
        if line[0].is('%') || header(line, lexed).is_some_and(|(_, rest)| !is_rule_head(rest)) {
            return Vec::new();
        }
        let mut offset = 0;
        let in_statement = |statement: &[Item]| {
            let is_sign = |items: &[Item]| {
                items.iter().map(|item| item.char().unwrap_or(' ')).eq(sign.chars())
            };
            let at = statement.windows(sign.chars().count()).position(is_sign);
            let head = at.map(|at| without_label(trim(&statement[..at])));
            let place = at.filter(|_| {
                head.is_some_and(|head| head.is_empty() && sign != "-" || is_one_name(head))
            });
            offset += statement.len();
            place.map(|at| offset - statement.len() + at)
        };
        line.split_inclusive(|item| item.is(';')).filter_map(in_statement).collect()
    };
    let uses =
        |sign: &&str| lines.iter().map(|line| places(line, sign, lexed).len()).sum::<usize>();
    let sign = SIGNS.into_iter().max_by_key(uses).unwrap_or(":");
    let length = sign.chars().count();
    let mut first = None;
    let arrow = Kind::Arrow(lexed.keep(sign.to_owned()));
    for line in lines {
        for at in places(line, sign, lexed).into_iter().rev() {
            let span = span_of(&line[at..at + length]);
            first.get_or_insert(span);
            line[at] = Item { kind: arrow, span };
            line[at + 1..at + length].iter_mut().for_each(|item| item.kind = Kind::Space);
        }
    }
    if let Some(span) = first.filter(|_| sign == "-") {
        report.note(span, "The first “-” of each rule is read as its arrow.");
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

/// The manuals of C and Java put each head on a line of its own, and each of its bodies on one
/// below, with no bars.
fn bar_listed_bodies(lines: &mut [Vec<Item>], lexed: &mut Lexed) {
    let is_head = |line: &[Item]| line.last().is_some_and(Item::is_arrow);
    let has_rule_or_bar = |line: &Vec<Item>| {
        line.iter().any(|item| item.kind == Kind::Bar || item.is_arrow() && !is_head(line))
            || matches!(line[..], [only] if only.is(';'))
    };
    if lines.iter().any(has_rule_or_bar) {
        return;
    }
    let semicolon = Kind::Quoted(lexed.keep(";".to_owned()));
    let mut is_in_list = false;
    for line in lines.iter_mut().filter(|line| !line[0].is('%')).skip_while(|line| !is_head(line)) {
        for item in line.iter_mut().filter(|item| item.is(';')) {
            item.kind = semicolon;
        }
        if is_in_list && !is_head(line) {
            line.insert(
                0,
                Item { kind: Kind::Bar, span: Span { end: line[0].span.start, ..line[0].span } },
            );
        }
        is_in_list = !is_head(line);
    }
}

impl Splitter<'_> {
    fn line(&mut self, mut line: &[Item], later: &[Vec<Item>]) {
        let Outline { lexed, directives, .. } = &mut self.outline;
        if line[0].is('%')
            && !(lexed.tool_file.is_some()
                && lexed.spell(line).trim_end_matches([' ', ';']) == "%empty")
        {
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
        // Braces around all the rules.
        let last_line = later.last().map_or(line, |last| last);
        if self.outline.rules.is_empty()
            && line.first().is_some_and(|item| item.is('{'))
            && last_line.last().is_some_and(|item| item.is('}'))
            && !self.in_braces
            && (line.len() == 1 || line.iter().any(Item::is_arrow))
        {
            (self.in_braces, line) = (true, trim(&line[1..]));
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
            if head.is_empty() && !self.outline.rules.is_empty() {
                let right = self.without_arrows(own, line[arrow]);
                self.outline.headless_arrow.get_or_insert(line[arrow].span);
                let above = self.outline.rules.last_mut().into_iter();
                above.for_each(|above| {
                    above
                        .right
                        .extend([Item { kind: Kind::Bar, ..line[arrow] }].iter().chain(&right))
                });
            } else if head.is_empty() {
                let message = "This rule has no head. Write a variable before the arrow.";
                self.report.error(line[arrow].span, message);
            } else {
                let (right, is_closed) = (self.without_arrows(own, line[arrow]), next.is_some());
                let rule = RuleText {
                    head,
                    arrow: line[arrow].span,
                    right,
                    is_closed,
                    alternatives: Vec::new(),
                };
                self.outline.rules.push(rule);
            }
            let Some((mark, next_arrow)) = next else { return };
            (line, arrow) = (&right[mark + 1..], next_arrow - mark - 1);
        }
    }

    /// An arrow of another kind than the rule's own is a terminal; one of the same kind is a lost
    /// line end.
    fn without_arrows(&mut self, items: &[Item], own: Item) -> Vec<Item> {
        let lexed = &self.outline.lexed;
        let mut items = items.to_vec();
        for at in 0..items.len() {
            let Kind::Arrow(number) = items[at].kind else { continue };
            let before = trim(&items[at.saturating_sub(50)..at]);
            let head = before.iter().rposition(Item::is_space).map(|gap| before[gap].span);
            let item = &mut items[at];
            if lexed.literal(number) == lexed.spell(&[own]) {
                let message = "This rule has a second arrow. Start a new line, or quote the arrow \
                               if it is a terminal.";
                let quoted = format!("\"{}\"", lexed.literal(number));
                let error = self.report.error(item.span, message).fix(
                    "It is a terminal",
                    item.span,
                    &quoted,
                );
                if let Some(gap) = head {
                    error.fix("Start a new line", gap, "\n");
                }
            }
            item.kind = Kind::Quoted(number);
        }
        items
    }

    fn continuation(&mut self, line: &[Item], later: &[Vec<Item>]) {
        let span = span_of(line);
        let Some(rule) = self.outline.rules.last_mut() else {
            return self.titles.push(line.to_vec());
        };
        let last = trim(&rule.right).last();
        let is_open = last.is_none_or(|last| last.kind == Kind::Bar)
            || self.outline.lexed.tool_file.is_some();
        let ends_rule = |line: &[Item]| line.last().is_some_and(|item| item.is(';'));
        let mut rest_of_rule =
            later.iter().take(100).take_while(|line| !line.iter().any(Item::is_arrow));
        let is_ended_later = ends_rule(line) || rest_of_rule.any(|line| ends_rule(line));
        let is_lone_stop = line.len() == 1 && line[0].is('.');
        if line[0].kind == Kind::Bar
            || is_open
            || is_lone_stop
            || is_ended_later && !ends_rule(trim(&rule.right))
        {
            // `a |` above `| b` is one bar, written twice for the eye. A bar alone on its line
            // begins a blank alternative.
            let ends_in_bar = matches!(trim(&rule.right), [.., before, last] if last.kind == Kind::Bar && !before.span.range().is_empty());
            let doubled = usize::from(
                ends_in_bar && line[0].kind == Kind::Bar && self.outline.lexed.tool_file.is_none(),
            );
            rule.right.push(Item { kind: Kind::Space, span: Span { end: span.start, ..span } });
            let as_terminal = |&item: &Item| match item.kind {
                Kind::Arrow(number) => Item { kind: Kind::Quoted(number), ..item },
                _ => item,
            };
            rule.right.extend(line[doubled..].iter().map(as_terminal));
            if let Some(arrow) = line.iter().find(|item| item.is_arrow()) {
                self.report.doubt(
                    arrow.span,
                    "This arrow is read as a terminal. Quote it, or start a new line.",
                );
            }
        } else if is_closing_sentence(&self.outline.lexed.spell(line), later) {
            self.report.role(span, Role::Comment);
            self.report.note(span, "This sentence after the rules is skipped.");
        } else {
            let front = Span { end: span.start, ..span };
            self.report
                .error(
                    span,
                    "This line has no arrow, so it is not a rule. Write it like “S -> aSb”.",
                )
                .fix("Add it to the rule above", front, "| ")
                .fix("Make it a comment", front, "# ");
        }
    }

    /// A line above the rules names the start variable, or is a title, or is a rule that lacks its
    /// arrow.
    fn settle_titles(&mut self) {
        let Outline { lexed, directives, rules, .. } = &mut self.outline;
        let heads: rustc_hash::FxHashSet<String> =
            rules.iter().map(|rule| lexed.spell(&rule.head)).collect();
        for title in &self.titles {
            let (text, span) = (lexed.spell(title), span_of(title));
            let front = Span { end: span.start, ..span };
            let first_word = text.split([' ', '-', '=', ':', '>']).next().unwrap_or_default();
            let is_like_rule = heads.contains(first_word) && !text.contains(char::is_whitespace)
                || first_word == "S";
            let named: Vec<&str> =
                text.split([' ', ',', '.', ':']).filter(|word| heads.contains(*word)).collect();
            if let ([start], true) =
                (&named[..], text.to_lowercase().contains("start") && directives.start.is_none())
            {
                self.report.role(span, Role::Directive);
                self.report.note(
                    span,
                    format!("This line is read as making {} the start variable.", cited(start)),
                );
                directives.set_start(start, span, self.report);
            } else if heads.contains(&text) {
                self.report.role(span, Role::Directive);
                directives.set_start(&text, span, self.report);
            } else if rules.is_empty() || is_like_rule || text.contains('|') && !text.contains('{')
            {
                let message =
                    "This line has no arrow, so it is not a rule. Write it like “S -> aSb”.";
                self.report.error(span, message).fix("Make it a comment", front, "# ");
            } else {
                self.report.role(span, Role::Comment);
                let message = format!("{} has no arrow, and is taken for a title.", cited(&text));
                self.report.note(span, message).fix("Make it a comment", front, "# ");
            }
        }
    }
}

/// The question of a task, which cannot be about the start variable.
fn is_closing_sentence(line: &str, later: &[Vec<Item>]) -> bool {
    let words = line
        .split(' ')
        .filter(|word| word.len() > 1 && word.starts_with(char::is_alphabetic))
        .count();
    let is_last = !later.iter().flatten().any(Item::is_arrow);
    is_last && words >= 3 && line.ends_with(['?', '.']) && !line.to_lowercase().contains("start")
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
        if let Some(mark) =
            mark.filter(|&mark| is_one_name(without_label(trim(&right[mark + 1..arrow]))))
        {
            return Some((mark, arrow));
        }
        from = arrow + 1;
    }
}
