//! The formal definition, like `G = ({S}, {a, b}, P, S)` with `P = {…}`. It is taken out of the
//! text, and its rules or moves stay.

use super::diagnostic::{Report, Role};
use super::lex::Lexed;
use super::token::{
    Kind, Token, begins_with, count_leading, ends_with, front, has_arrow, has_char, span_of, trim,
};
use std::ops::{Range, RangeInclusive};

/// The number of components of a grammar's tuple.
pub(crate) const GRAMMAR_COMPONENTS: usize = 4;
/// A finite automaton's tuple has five components, and a PDA's up to seven.
pub(crate) const FEWEST_MACHINE_COMPONENTS: usize = 5;
pub(crate) const MOST_MACHINE_COMPONENTS: usize = 7;

/// Only so many opening brackets are tried, as reading on from each may take to the end of the
/// text.
const MOST_TRIED: usize = 6;
/// A longer list in brackets is not followed to its end.
const MOST_COMPONENTS: usize = 8;
const LONGEST_NAME: usize = 24;
/// So many tokens of prose may stand before a tuple, or before a rule beside it.
const LONGEST_PROSE: usize = 200;

/// A component of the tuple, with its definition put in if the text gives one.
#[derive(Clone)]
pub(crate) enum Component {
    Name(Vec<Token>),
    /// What is between the braces.
    Set(Vec<Token>),
    /// The rules or moves.
    Statements,
}

/// Finds a tuple with one of these `sizes`, and takes it and the definitions of its components out
/// of the lines.
pub(crate) fn take_out(
    lexed: &mut Lexed,
    sizes: RangeInclusive<usize>,
    report: &mut Report,
) -> Option<Vec<Component>> {
    let openings = openings(&lexed.lines);
    if openings.is_empty() {
        return None;
    }
    let mut text = JoinedLines::new(lexed);
    let has_arrows = has_arrow(&text.tokens);
    let is_definition = |tuple: &Tuple| {
        let size = tuple.components.len();
        let has_set = has_char(&text.tokens[tuple.whole.clone()], '{');
        // Without a set or an arrow, `E = (a, b, c, d)` is a rule.
        sizes.contains(&size) && (has_set || has_arrows || size > FEWEST_MACHINE_COMPONENTS)
    };
    let mut tuples = openings.into_iter().take(MOST_TRIED).filter_map(|at| text.tuple_at(at));
    let tuple = tuples.find(is_definition)?;

    text.fates[tuple.whole].fill(Fate::Taken);
    text.rules_use_equals = tuple.components.len() == GRAMMAR_COMPONENTS && !has_arrows;
    let mut components = Vec::new();
    for place in tuple.components {
        components.push(text.resolve(place));
    }
    lexed.lines = text.remaining_lines(report);
    Some(components)
}

/// The places in the joined lines at which a tuple could open, at most one for each line.
fn openings(lines: &[Vec<Token>]) -> Vec<usize> {
    let mut openings = Vec::new();
    let mut line_start = 0;
    for line in lines {
        let before_arrow = count_leading(front(line, LONGEST_PROSE), |token| !token.is_arrow());
        if let Some(at) = (0..before_arrow).find(|&at| may_open_tuple(line, at)) {
            openings.push(line_start + at);
        }
        line_start += line.len() + 1;
    }
    openings
}

/// Whether a bracket stands at `at`, either after `=` or before a set.
fn may_open_tuple(line: &[Token], at: usize) -> bool {
    if !line[at].is_one_of("(<{") {
        return false;
    }
    let before = trim(&line[..at]);
    // In `δ(q, a, Z) = (p, Z)` it opens the outcome of a move.
    let is_named = ends_with(before, '=') && !has_char(before, ')');
    let has_set_first = begins_with(trim(&line[at + 1..]), '{');
    has_set_first || is_named && !line[at].is('{')
}

/// Where a tuple stands in the joined lines.
struct Tuple {
    /// With its brackets.
    whole: Range<usize>,
    components: Vec<Range<usize>>,
}

/// Where `name = value` stands in the joined lines.
struct Equation {
    whole: Range<usize>,
    value: Range<usize>,
}

/// What becomes of a token.
#[derive(Clone, Copy, PartialEq)]
enum Fate {
    /// It has nothing to do with the tuple.
    Untouched,
    /// It belongs to the tuple, or to the definition of a component.
    Taken,
    /// It is in a rule or move, and stays though the braces around it are taken.
    Kept,
}

/// All lines in a row, each ended by `\n`, as a definition may run over several.
struct JoinedLines<'a> {
    tokens: Vec<Token>,
    /// One for each token.
    fates: Vec<Fate>,
    /// The rules are written like `S = a`, so only a set after `=` defines a component.
    rules_use_equals: bool,
    lexed: &'a Lexed,
}

fn is_blank(token: &Token) -> bool {
    token.is_space() || token.is('\n')
}

/// By how much the token changes the depth of braces.
fn brace_step(token: &Token) -> i32 {
    match token.char() {
        Some('{') => 1,
        Some('}') => -1,
        _ => 0,
    }
}

impl<'a> JoinedLines<'a> {
    fn new(lexed: &'a Lexed) -> JoinedLines<'a> {
        let mut tokens = Vec::new();
        for line in &lexed.lines {
            tokens.extend(line);
            tokens.push(Token { kind: Kind::Char('\n'), span: line[line.len() - 1].span });
        }
        let fates = vec![Fate::Untouched; tokens.len()];
        JoinedLines { tokens, fates, rules_use_equals: false, lexed }
    }

    /// The first place from `from` on that is not blank.
    fn skip_blanks(&self, from: usize) -> usize {
        let rest = self.tokens.get(from..).unwrap_or_default();
        from + count_leading(rest, is_blank)
    }

    /// The set or name that begins at `start`.
    fn value_at(&self, start: usize) -> Option<Range<usize>> {
        if self.tokens.get(start)?.is('{') { self.set_at(start) } else { self.name_at(start) }
    }

    /// From the `{` at `start` through the brace that closes it.
    fn set_at(&self, start: usize) -> Option<Range<usize>> {
        let mut depth = 0;
        for (at, token) in self.tokens.iter().enumerate().skip(start) {
            depth += brace_step(token);
            if depth == 0 {
                return Some(start..at + 1);
            }
        }
        None
    }

    /// The name that begins at `start`. The braces of a subscript, as in `q_{a,b}`, are part of it
    /// with all that they hold.
    fn name_at(&self, start: usize) -> Option<Range<usize>> {
        let mut depth = 0;
        for (at, token) in self.tokens.iter().enumerate().skip(start) {
            depth += brace_step(token);
            let is_delimiter = match token.kind {
                Kind::Char('}') => depth < 0,
                Kind::Char(c) => c == '\n' || ",;)>=:".contains(c),
                Kind::Quoted(_) | Kind::Angled(_) => false,
                Kind::Space | Kind::Bar | Kind::Operator(_) | Kind::Arrow(_) => true,
            };
            let is_too_long = at - start > LONGEST_NAME;
            if is_delimiter && depth <= 0 || is_too_long {
                return if is_delimiter && start < at { Some(start..at) } else { None };
            }
        }
        None
    }

    /// The tuple whose opening bracket is at `opener`.
    fn tuple_at(&self, opener: usize) -> Option<Tuple> {
        let mut components = Vec::new();
        let mut separator = opener;
        while components.len() < MOST_COMPONENTS {
            let start = self.skip_blanks(separator + 1);
            // Copying may have lost a Greek letter.
            let is_missing = self.tokens.get(start)?.is(',') && !components.is_empty();
            let component = if is_missing { start..start } else { self.value_at(start)? };
            separator = self.skip_blanks(component.end);
            components.push(component);
            match self.tokens.get(separator)?.char()? {
                ')' | '>' | '}' => return Some(Tuple { whole: opener..separator + 1, components }),
                ',' | ';' => {}
                _ => return None,
            }
        }
        None
    }

    /// What the component at `place` stands for. If the text defines it, that definition is taken.
    fn resolve(&mut self, mut place: Range<usize>) -> Component {
        if place.is_empty() {
            return Component::Statements;
        }
        if !self.tokens[place.start].is('{')
            && let Some(equation) = self.definition_of(&self.tokens[place.clone()])
        {
            self.fates[equation.whole].fill(Fate::Taken);
            place = equation.value;
        }
        let value = &self.tokens[place.clone()];
        if matches!(&*self.lexed.spell(value), "∅" | "Ø" | "ø" | "φ" | "ϕ" | "Φ") {
            return Component::Set(Vec::new());
        }
        if !begins_with(value, '{') {
            return Component::Name(without_full_stop(value).to_vec());
        }
        let between_braces = place.start + 1..place.end - 1;
        let members = &self.tokens[between_braces.clone()];
        if holds_statements(members) {
            self.fates[between_braces].fill(Fate::Kept);
            return Component::Statements;
        }
        Component::Set(members.iter().map(line_end_as_space).collect())
    }

    /// The first `name = value` that is neither taken yet nor in the body of a rule.
    fn definition_of(&self, name: &[Token]) -> Option<Equation> {
        let mut is_in_body = false;
        for at in 0..self.tokens.len() - name.len() {
            if self.tokens[at].is_arrow() {
                is_in_body = true;
            } else if self.tokens[at].is('\n') || self.tokens[at].is('}') {
                is_in_body = false;
            }
            if !is_in_body
                && self.fates[at] == Fate::Untouched
                && self.begins_word_with(name, at)
                && let Some(value) = self.value_given_after(at + name.len())
            {
                return Some(Equation { whole: at..value.end, value });
            }
        }
        None
    }

    /// Whether a word begins at `at`, and with this name.
    fn begins_word_with(&self, name: &[Token], at: usize) -> bool {
        let previous = self.tokens[..at].last();
        let begins_word = previous.is_none_or(|token| is_blank(token) || token.is_one_of(",;"));
        let mut pairs = self.tokens[at..].iter().zip(name);
        begins_word && pairs.all(|(found, wanted)| found.kind == wanted.kind)
    }

    /// The value in `= value` or `: {…}`, if that follows the name that ends at `name_end`.
    fn value_given_after(&self, name_end: usize) -> Option<Range<usize>> {
        let sign = self.skip_blanks(name_end);
        let value = self.value_at(self.skip_blanks(sign + 1))?;
        let is_set = self.tokens[value.start].is('{');
        let is_definition = match self.tokens[sign].char() {
            Some('=') => is_set || !self.rules_use_equals,
            Some(':') => is_set,
            _ => false,
        };
        // In `P = S -> a`, the `S` is a head.
        let is_head = self.tokens.get(self.skip_blanks(value.end)).is_some_and(Token::is_arrow);
        if is_definition && !is_head { Some(value) } else { None }
    }

    /// The lines without what was taken. On a line that lost something, words like “where” and
    /// “with” go too. All that goes is marked in the report, for highlighting.
    fn remaining_lines(&self, report: &mut Report) -> Vec<Vec<Token>> {
        let mut lines = Vec::new();
        let mut line_start = 0;
        for line in self.tokens.split(|token| token.is('\n')) {
            let fates = &self.fates[line_start..line_start + line.len()];
            line_start += line.len() + 1;
            let mut at = 0;
            for run in fates.chunk_by(Fate::eq) {
                let fate = run[0];
                let tokens = trim(&line[at..at + run.len()]);
                at += run.len();
                let kept = match fate {
                    Fate::Taken => &[],
                    Fate::Untouched if run.len() < line.len() => statement_in(tokens),
                    Fate::Untouched | Fate::Kept => tokens,
                };
                let dropped = &tokens[..tokens.len() - kept.len()];
                if !dropped.is_empty() {
                    let role = if fate == Fate::Taken { Role::Directive } else { Role::Comment };
                    report.role(span_of(dropped), role);
                }
                if !kept.is_empty() {
                    lines.push(kept.to_vec());
                }
            }
        }
        lines
    }
}

fn without_full_stop(name: &[Token]) -> &[Token] {
    match name {
        [rest @ .., last] if last.is('.') && !rest.is_empty() => rest,
        _ => name,
    }
}

/// Whether the members of a set are rules, or moves like `(q, a, Z, p, Z)`.
fn holds_statements(members: &[Token]) -> bool {
    let opens_move =
        |pair: &[Token]| matches!(pair, [open, state] if open.is('(') && state.is_alphanumeric());
    has_arrow(members) || members.windows(2).any(opens_move)
}

fn line_end_as_space(&token: &Token) -> Token {
    if token.is('\n') { Token { kind: Kind::Space, ..token } } else { token }
}

/// The rule or move in `, where P: S -> a`, or nothing. It begins with the word before its arrow,
/// or before the bracket of `δ(…) =`.
fn statement_in(tokens: &[Token]) -> &[Token] {
    let opens_call = |at: usize| tokens[at].is('(') && has_char(&tokens[at..], '=');
    let mut places = 0..tokens.len().min(LONGEST_PROSE);
    let Some(sign) = places.find(|&at| tokens[at].is_arrow() || opens_call(at)) else {
        return &[];
    };
    let last_of_head = tokens[..sign].iter().rposition(|token| !token.is_space()).unwrap_or(0);
    let ends_prose = |token: &Token| token.is_space() || token.is_one_of(":,;=");
    match tokens[..last_of_head].iter().rposition(ends_prose) {
        Some(last_of_prose) => &tokens[last_of_prose + 1..],
        None => tokens,
    }
}
