//! The ways in which books write a move.

use super::fields::{MoveText, fields, inside};
use crate::notation::labels::without_label;
use crate::notation::lex::{Item, Kind, Lexed, trim};

pub(super) const NO_MOVE: &str = "This line is neither a move like “q0, a, Z -> q1, AZ” nor a \
                                  header like “start:”, “accept:” or “stack:”.";

/// The length of a function's name with its bracket, as in `δ(` or `delta_1 (`. The name may be
/// missing.
fn call_length(line: &[Item]) -> Option<usize> {
    let is_in_name =
        |item: &&Item| item.char().is_some_and(|c| c.is_alphanumeric() || "_{}'∂".contains(c));
    let name = line.iter().take(12).take_while(is_in_name).count();
    let open = name + line[name..].iter().take_while(|item| item.is_space()).count();
    (line.get(open)?.is('(') && !line[0].char().is_some_and(|c| c.is_ascii_digit() || c == '{'))
        .then_some(open + 1)
}

/// The length of a sign for “leads to” at the front.
fn sign_length(items: &[Item]) -> Option<usize> {
    match (items.first()?.kind, items.get(1).and_then(Item::char)) {
        (Kind::Bar, Some('-')) | (Kind::Char(':'), Some('=')) => Some(2),
        (Kind::Arrow(_) | Kind::Char('=' | '∋' | '⊢' | '├' | '⊦' | ':'), _) => Some(1),
        _ => None,
    }
}

/// What stands before `)` and a sign, and what after them.
fn around_sign(items: &[Item]) -> Option<(&[Item], &[Item])> {
    (0..items.len()).filter(|&at| items[at].is(')')).find_map(|close| {
        let rest = trim(&items[close + 1..]);
        Some((&items[..close], trim(&rest[sign_length(rest)?..])))
    })
}

/// The two sides of `δ(…) = …`, `(…) ⊢ …`, `((…), (…))` or `(…) ∈ δ(…)`.
fn bracketed_sides(line: &[Item]) -> Option<(&[Item], &[Item])> {
    let rest = &line[call_length(line)?..];
    if let Some(sign) = line
        .iter()
        .position(|item| item.is('∈'))
        .filter(|&sign| trim(&line[..sign]).last().is_some_and(|item| item.is(')')))
    {
        let call = trim(&line[sign + 1..]);
        return Some((inside(&call[call_length(call)? - 1..], "()")?, trim(&line[..sign])));
    }
    let nested = || {
        let pair = inside(without_remark(line), "()")
            .filter(|pair| pair.first().is_some_and(|item| item.is('(')))?;
        let (close, open) = (0..pair.len())
            .filter_map(|at| between_pairs(pair, at))
            .find(|&(close, _)| fields(&pair[1..close]).len() == 3)?;
        Some((&pair[1..close], &pair[open..]))
    };
    around_sign(rest).or_else(nested)
}

/// Whether it begins like a move, even one with errors.
pub(super) fn is_like_move(line: &[Item]) -> bool {
    let line = without_number(line);
    match bracketed_sides(line) {
        Some((condition, _)) => fields(condition).len() > 1 || line[0].is('δ'),
        None => line
            .iter()
            .position(Item::is_arrow)
            .is_some_and(|arrow| fields(&line[..arrow]).len() > 1),
    }
}

/// Without the number, bullet or name in front. `q1:` could be a state, so only a bracketed move
/// may have a name.
pub(super) fn without_number(line: &[Item]) -> &[Item] {
    let after_name =
        line.iter().take(16).position(|item| item.is(':')).map(|colon| trim(&line[colon + 1..]));
    let after_count = trim(
        &line[line
            .iter()
            .take_while(|item| item.char().is_some_and(|c| c.is_ascii_digit()))
            .count()..],
    );
    let is_bracketed = |rest: &&[Item]| rest.len() < line.len() && bracketed_sides(rest).is_some();
    let is_full = |rest: &&[Item]| {
        rest.iter().position(Item::is_arrow).is_some_and(|arrow| fields(&rest[..arrow]).len() == 3)
    };
    let unlabelled = without_label(line);
    if !line[0].char().is_some_and(char::is_alphabetic) && unlabelled.len() < line.len()
        || is_full(&unlabelled)
    {
        return unlabelled;
    }
    [unlabelled, after_count].into_iter().chain(after_name).find(is_bracketed).unwrap_or(line)
}

/// Without the `(1)` or the words that follow a move.
pub(super) fn without_remark(items: &[Item]) -> &[Item] {
    let is_number = |remark: &[Item]| {
        let is_digit = |item: &Item| item.char().is_some_and(|c| c.is_ascii_digit());
        let number =
            trim(&remark[remark.iter().take_while(|item| item.is('-') || item.is('.')).count()..]);
        inside(number, "()")
            .or(inside(number, "[]"))
            .is_some_and(|digits| !digits.is_empty() && digits.iter().all(is_digit))
    };
    // It has no bracket that the move could own, and no further pair.
    let is_prose = |remark: &[Item]| {
        let mut depth = 0;
        remark.iter().all(|item| {
            depth +=
                i32::from(item.is('(') || item.is('{')) - i32::from(item.is(')') || item.is('}'));
            depth == 0 || depth > 0 && !item.is(',')
        })
    };
    let is_bracketed = items.first().is_some_and(|first| first.is('(') || first.is('{'));
    let ends_move = |&end: &usize| {
        let (last, remark) = (items[end - 1], trim(&items[end..]));
        if is_bracketed {
            (last.is(')') || last.is('}'))
                && (is_number(remark) || items[end].is_space() && is_prose(remark))
        } else {
            !last.is(',') && !last.is_space() && items[end].is_space() && is_number(remark)
        }
    };
    &items[..(items.len().saturating_sub(200).max(1)..items.len())
        .find(ends_move)
        .unwrap_or(items.len())]
}

/// The moves of a line that has several, each with the mark after it.
pub(super) fn clauses<'a>(line: &'a [Item], lexed: &Lexed) -> Vec<&'a [Item]> {
    let name = call_length(line).map(|length| lexed.spell(&line[..length]));
    let is_listed = name.as_deref() == Some("(") && around_sign(line).is_none();
    let is_whole =
        |own: &[Item]| bracketed_sides(own).is_some() || is_listed && fields(own).len() == 5;
    let (mut clauses, mut from) = (Vec::new(), 0);
    for at in 1..line.len() {
        let is_mark = line[at].is(',') || line[at].is(';');
        if !is_mark && !line[at].is_space() || at - from > 2_000 {
            continue;
        }
        let (own, next) = (trim(&line[from..at]), trim(&line[at + 1..line.len().min(at + 200)]));
        let is_closed = own.last().is_some_and(|last| last.is(')') || last.is('}') || last.is('∅'));
        let begins_alike = || {
            name.is_some() && call_length(next).map(|length| lexed.spell(&next[..length])) == name
        };
        let is_next_whole = || {
            is_listed
                || name.as_deref() != Some("(")
                || around_sign(next).is_some_and(|(condition, _)| fields(condition).len() == 3)
        };
        let parts_arrows = line[at].is(';')
            && [own, next].iter().all(|side| {
                side.iter()
                    .position(Item::is_arrow)
                    .is_some_and(|arrow| fields(&side[..arrow]).len() > 1)
            });
        if is_closed && begins_alike() && is_whole(own) && is_next_whole() || parts_arrows {
            clauses.push(own);
            from = at + 1;
        }
    }
    clauses.push(trim(&line[from..]));
    clauses
}

pub(super) fn read(line: &[Item]) -> Result<Vec<MoveText<'_>>, &'static str> {
    if let Some((condition, outcomes)) = bracketed_sides(line) {
        return with_outcomes(&fields(condition), without_remark(outcomes));
    }
    let Some(arrow) = line.iter().position(Item::is_arrow) else {
        let is_call = call_length(line).is_some_and(|length| length > 1)
            && line.iter().any(|item| item.is('='));
        return Err(if is_call {
            "Write it like “δ(q0, a, Z) = {(q1, AZ)}”."
        } else {
            NO_MOVE
        });
    };
    let (left, right) = (trim(&line[..arrow]), without_remark(trim(&line[arrow + 1..])));
    if let Some(colon) =
        right.iter().position(|item| item.is(':')).filter(|_| fields(left).len() == 1)
    {
        let [read, pop, push] = label(&right[colon + 1..])?;
        return Ok(vec![[left, read, pop, trim(&right[..colon]), push]]);
    }
    // `p --a, Z/AZ--> q`.
    if let Some(dashes) = left
        .windows(2)
        .position(|pair| pair.iter().all(|item| item.is('-')))
        .filter(|_| fields(right).len() == 1)
    {
        let [read, pop, push] = label(trim(&left[dashes + 2..]))?;
        return Ok(vec![[trim(&left[..dashes]), read, pop, right, push]]);
    }
    without_commas(left, right)
        .map_or_else(|| with_outcomes(&fields(left), right), |own| Ok(vec![own]))
}

/// `q0 a Z -> q1 AZ`. So that it is no rule with a long head, its two states must look alike.
fn without_commas<'a>(left: &'a [Item], right: &'a [Item]) -> Option<MoveText<'a>> {
    let words = |side: &'a [Item]| {
        side.split(Item::is_space).filter(|word| !word.is_empty()).take(4).collect::<Vec<_>>()
    };
    let (&[from, read, pop], &[to, push]) = (&words(left)[..], &words(right)[..]) else {
        return None;
    };
    let is_state = |name: &[Item]| {
        name[0].char().is_some_and(|first| "pqrsf".contains(first)) && name.len() <= 5
    };
    let has_comma = left.iter().chain(right).any(|item| item.is(','));
    (is_state(from) && is_state(to) && !has_comma).then_some([from, read, pop, to, push])
}

/// A set of outcomes may go on in the next line.
pub(super) fn join_broken_sets(lines: &mut Vec<Vec<Item>>) {
    lines.dedup_by(|line, above| {
        let is_open = || {
            above.iter().rfind(|item| item.is('{') || item.is('}')).is_some_and(|last| last.is('{'))
        };
        let is_outcome = line[0].is('(') && fields(line).len() <= 4 && around_sign(line).is_none();
        let joins = is_outcome && above.len() < 2_000 && is_open() && around_sign(above).is_some();
        if joins {
            above.append(line);
        }
        joins
    });
}

/// `condition` is a state, what is read and, but for a finite automaton, what is popped.
pub(super) fn with_outcomes<'a>(
    condition: &[&'a [Item]],
    outcomes: &'a [Item],
) -> Result<Vec<MoveText<'a>>, &'static str> {
    let outcome = |outcome: &'a [Item]| match (condition, &fields(outcome)[..]) {
        (&[from, read, pop], &[to, push]) => Ok([from, read, pop, to, push]),
        (&[from, read], &[to]) => Ok([from, read, &[][..], to, &[][..]]),
        ([_, _, _], _) => Err("After the arrow come two fields: the next state, and what is \
                                   pushed (ε for nothing)."),
        _ => Err("Before the arrow come three fields: the state, what is read and what is \
                      popped (ε for nothing)."),
    };
    pairs(outcomes, condition.len() == 2).into_iter().map(outcome).collect()
}

/// If `), (` or `) or (` begins at `close`, the places of its brackets.
fn between_pairs(items: &[Item], close: usize) -> Option<(usize, usize)> {
    let length = items[close + 1..]
        .iter()
        .take(if items[close].is(')') { 12 } else { 0 })
        .position(|item| item.is('('))?;
    let is_mark = match trim(&items[close + 1..close + 1 + length]) {
        [only] => only.is(',') || only.is(';') || only.kind == Kind::Bar,
        [first, second] => first.is('o') && second.is('r'),
        _ => false,
    };
    is_mark.then_some((close, close + 1 + length))
}

/// The outcomes in `q, w` or `(q, w)` or `{(q, w), (p, v)}`; for a finite automaton, in `{q, p}`.
fn pairs(items: &[Item], is_finite: bool) -> Vec<&[Item]> {
    let set = inside(items, "{}");
    let items = set.unwrap_or(items);
    if items.is_empty() && set.is_some() || matches!(items, [only] if only.is('∅') || only.is('Ø'))
    {
        return Vec::new();
    }
    let Some(mut rest) = inside(items, "()") else {
        return if is_finite && set.is_some() { fields(items) } else { vec![items] };
    };
    let mut pairs = Vec::new();
    while let Some((close, open)) = (0..rest.len()).find_map(|at| between_pairs(rest, at)) {
        pairs.push(&rest[..close]);
        rest = &rest[open + 1..];
    }
    pairs.push(rest);
    pairs
}

/// Read, pop and push from an arrow's label: `a, Z -> AZ`, `a, Z / AZ` or `a, Z; AZ`; or just `a`.
fn label(items: &[Item]) -> Result<[&[Item]; 3], &'static str> {
    let sign = items
        .iter()
        .position(Item::is_arrow)
        .or_else(|| items.iter().rposition(|item| item.is('/') || item.is(';')));
    let (condition, push) =
        sign.map_or((items, None), |sign| (&items[..sign], Some(trim(&items[sign + 1..]))));
    match (&fields(condition)[..], push) {
        (&[read, pop], Some(push)) if fields(push).len() == 1 => Ok([read, pop, push]),
        (&[read, pop, push], None) => Ok([read, pop, push]),
        (&[read], None) => Ok([read, &[], &[]]),
        _ => Err("A label has what is read, what is popped and what is pushed, like “a, Z -> \
                  AZ”. Write eps for nothing."),
    }
}
