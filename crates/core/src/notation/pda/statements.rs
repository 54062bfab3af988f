//! Lines of PDA text become headers and moves, each cut into its fields.

use crate::notation::diagnostic::{Report, Role, cited};
use crate::notation::directives::Directives;
use crate::notation::labels::without_label;
use crate::notation::lex::{Item, Lexed, span_of, trim};
use crate::notation::span::Span;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Key {
    Start,
    Accept,
    Final,
    Stack,
    States,
    Layout,
    /// A list of input or stack symbols.
    Alphabet,
    /// A line that only announces the moves.
    Moves,
}

/// From, read, pop, to, push.
pub(super) type MoveText<'a> = [&'a [Item]; 5];

#[derive(Default)]
pub(super) struct Statements<'a> {
    pub directives: Directives,
    pub headers: Vec<(Span, Key, &'a [Item])>,
    pub moves: Vec<(Span, Vec<MoveText<'a>>)>,
}

pub(super) fn header<'a>(line: &'a [Item], lexed: &Lexed) -> Option<(Key, &'a [Item])> {
    let end = line.iter().take(30).position(|item| item.is(':') || item.is('='))?;
    let key = match &*lexed.spell(&line[..end]).to_lowercase().replace([' ', '-', '_'], "") {
        "start" | "startstate" | "initial" | "initialstate" => Key::Start,
        "accept" | "acceptance" | "acceptby" | "accepts" => Key::Accept,
        "accepting" | "acceptstates" | "acceptingstates" | "acceptstate" | "acceptingstate" => Key::Final,
        "final" | "finalstate" | "finalstates" | "f" => Key::Final,
        "stack" | "initialstack" | "startstack" | "bottom" | "stackbottom" | "initialstacksymbol" => Key::Stack,
        "states" | "q" => Key::States,
        "layout" => Key::Layout,
        "σ" | "γ" | "alphabet" | "inputalphabet" | "stackalphabet" => Key::Alphabet,
        "transitions" | "moves" | "δ" | "delta" => Key::Moves,
        _ => return None,
    };
    Some((key, trim(&line[end + 1..])))
}

/// What follows `δ(`.
pub(super) fn after_delta<'a>(line: &'a [Item], lexed: &Lexed) -> Option<&'a [Item]> {
    let open = line.iter().take(8).position(|item| item.is('('))?;
    let is_equation = line.iter().any(|item| item.is('=') || item.is_arrow() || item.is('∋'));
    (is_equation && ["δ", "Δ", "d", "delta", "∂"].contains(&&*lexed.spell(trim(&line[..open]))))
        .then(|| &line[open + 1..])
}

/// The length of a name like `[p,Z,q]` at the front, which has no blanks. Other brackets are ordinary symbols.
pub(super) fn bracketed_length(chars: impl Iterator<Item = Option<char>>) -> Option<usize> {
    let (mut depth, mut has_comma, mut previous) = (0, false, ' ');
    for (at, c) in chars.take(200).enumerate() {
        let c = c.filter(|&c| (at > 0 || c == '[') && (c != ',' || !"[,".contains(previous)))?;
        depth += i32::from(c == '[') - i32::from(c == ']');
        has_comma |= c == ',';
        if depth == 0 {
            return (has_comma && previous != ',').then_some(at + 1);
        }
        previous = c;
    }
    None
}

/// Splits at the commas.
pub(super) fn fields(items: &[Item]) -> Vec<&[Item]> {
    let mut fields = Vec::new();
    let (mut from, mut at) = (0, 0);
    while at < items.len() {
        if items[at].is(',') {
            fields.push(trim(&items[from..at]));
            from = at + 1;
        }
        at += bracketed_length(items[at..].iter().map(Item::char)).unwrap_or(1);
    }
    fields.push(trim(&items[from..]));
    fields
}

fn inside<'a>(items: &'a [Item], brackets: &str) -> Option<&'a [Item]> {
    match trim(items) {
        [open, inner @ .., close] if [open.char(), close.char()].into_iter().eq(brackets.chars().map(Some)) => {
            Some(trim(inner))
        }
        _ => None,
    }
}

/// The names in `q0 q3`, `q0, q3` or `{q0, q3}`.
pub(super) fn names(items: &[Item]) -> Vec<&[Item]> {
    let listed = fields(inside(items, "{}").unwrap_or(items)).into_iter().flat_map(|field| field.split(Item::is_space));
    listed.filter(|name| !name.is_empty() && !matches!(name, [only] if only.is('∅'))).collect()
}

pub(super) fn split<'a>(lexed: &'a Lexed, report: &mut Report) -> Statements<'a> {
    let mut statements = Statements::default();
    for whole in &lexed.lines {
        let span = span_of(whole);
        let front = Span { end: span.start, ..span };
        // A final mark is punctuation unless it is a whole field.
        let line = match &whole[..] {
            [rest @ .., last]
                if (last.is(';') || last.is('.'))
                    && trim(rest).last().is_some_and(|item| !item.is(',') && !item.is(':')) =>
            {
                trim(rest)
            }
            [rest @ .., close, last] if last.is(',') && (close.is('}') || close.is(')')) => &whole[..=rest.len()],
            _ => &whole[..],
        };
        if line[0].is('%') {
            statements.directives.read(whole, lexed, report);
        } else if let Some((key, value)) =
            header(line, lexed).filter(|(key, value)| *key != Key::Moves || value.is_empty())
        {
            report.role(span_of(&line[..line.len() - value.len()]), Role::Directive);
            statements.headers.push((span, key, value));
        } else {
            let unlabelled = if line[0].char().is_some_and(char::is_alphabetic) { line } else { without_label(line) };
            match moves(unlabelled, lexed) {
                Ok(moves) => statements.moves.push((span, moves)),
                Err(NO_ARROW)
                    if statements.headers.is_empty() && statements.moves.is_empty() && fields(line).len() < 3 =>
                {
                    report.role(span, Role::Comment);
                    let message = format!("{} is no move, and is taken for a title.", cited(&lexed.spell(line)));
                    report.note(span, message).fix("Make it a comment", front, "# ");
                }
                Err(message) => _ = report.error(span, message).fix("Make it a comment", front, "# "),
            }
        }
    }
    statements
}

const NO_ARROW: &str =
    "This line is neither a move like “q0, a, Z -> q1, AZ” nor a header like “start:”, “accept:” or “stack:”.";

fn moves<'a>(line: &'a [Item], lexed: &Lexed) -> Result<Vec<MoveText<'a>>, &'static str> {
    let (condition, outcomes) = if let Some(rest) = after_delta(line, lexed) {
        let is_sign = |at: &usize| {
            (rest[*at].is('=') || rest[*at].is('∋') || rest[*at].is_arrow())
                && trim(&rest[..*at]).last().is_some_and(|item| item.is(')'))
        };
        let sign = (0..rest.len()).find(is_sign).ok_or("Write it like “δ(q0, a, Z) = {(q1, AZ)}”.")?;
        let condition = trim(&rest[..sign]);
        (&condition[..condition.len() - 1], trim(&rest[sign + 1..]))
    } else {
        let arrow = line.iter().position(Item::is_arrow).ok_or(NO_ARROW)?;
        let (left, right) = (trim(&line[..arrow]), trim(&line[arrow + 1..]));
        if let Some(colon) = right.iter().position(|item| item.is(':')).filter(|_| fields(left).len() == 1) {
            let [read, pop, push] = label(&right[colon + 1..])?;
            return Ok(vec![[left, read, pop, trim(&right[..colon]), push]]);
        }
        (inside(left, "()").unwrap_or(left), right)
    };
    let outcome = |outcome: &'a [Item]| match (&fields(condition)[..], &fields(outcome)[..]) {
        (&[from, read, pop], &[to, push]) => Ok([from, read, pop, to, push]),
        (&[from, read], &[to]) => Ok([from, read, &[][..], to, &[][..]]),
        ([_, _, _], _) => Err("After the arrow come two fields: the next state, and what is pushed (ε for nothing)."),
        _ => Err("Before the arrow come three fields: the state, what is read and what is popped (ε for nothing)."),
    };
    pairs(outcomes, fields(condition).len() == 2).into_iter().map(outcome).collect()
}

/// The outcomes in `q, w` or `(q, w)` or `{(q, w), (p, v)}`; for a finite automaton, in `{q, p}`.
fn pairs(items: &[Item], is_finite: bool) -> Vec<&[Item]> {
    let set = inside(items, "{}");
    let items = set.unwrap_or(items);
    if items.is_empty() && set.is_some() || matches!(items, [only] if only.is('∅')) {
        return Vec::new();
    }
    let Some(mut rest) = inside(items, "()") else {
        return if is_finite && set.is_some() { fields(items) } else { vec![items] };
    };
    let mut pairs = Vec::new();
    let between = |rest: &[Item], at: usize| {
        let mut solid = (at..rest.len()).filter(|&later| !rest[later].is_space());
        let [close, comma, open] = [solid.next()?, solid.next()?, solid.next()?];
        (rest[close].is(')') && rest[comma].is(',') && rest[open].is('(')).then_some((close, open))
    };
    while let Some((close, open)) = (0..rest.len()).filter(|&at| rest[at].is(')')).find_map(|at| between(rest, at)) {
        pairs.push(&rest[..close]);
        rest = &rest[open + 1..];
    }
    pairs.push(rest);
    pairs
}

/// Read, pop and push from an arrow's label: `a, Z -> AZ`, `a, Z / AZ` or `a, Z; AZ`; or just `a`.
fn label(items: &[Item]) -> Result<[&[Item]; 3], &'static str> {
    let sign =
        items.iter().position(Item::is_arrow).or_else(|| items.iter().rposition(|item| item.is('/') || item.is(';')));
    let (condition, push) = sign.map_or((items, None), |sign| (&items[..sign], Some(trim(&items[sign + 1..]))));
    match (&fields(condition)[..], push) {
        (&[read, pop], Some(push)) if fields(push).len() == 1 => Ok([read, pop, push]),
        (&[read, pop, push], None) => Ok([read, pop, push]),
        (&[read], None) => Ok([read, &[], &[]]),
        _ => Err(
            "A label has what is read, what is popped and what is pushed, like “a, Z -> AZ”. Write eps for nothing.",
        ),
    }
}
