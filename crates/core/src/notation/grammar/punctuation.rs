//! Splits the right side of each rule at its bars, and drops what is punctuation: final marks,
//! numbers, probabilities.

use super::outline::{Alternative, Outline, RuleText};
use super::{ebnf, ranges};
use crate::notation::diagnostic::{Report, Role, cited};
use crate::notation::directives::listed;
use crate::notation::lex::{Item, Kind, Lexed, span_of, trim};
use crate::notation::span::Span;

pub(super) fn alternatives(outline: &mut Outline, report: &mut Report) {
    outline.rules.iter_mut().for_each(|rule| rule.right = trim(&rule.right).to_vec());
    drop_rule_numbers(outline, report);
    let is_terminated = drop_final_marks(outline, report) || outline.lexed.tool_file.is_some();
    for at in 0..outline.rules.len() {
        let right = std::mem::take(&mut outline.rules[at].right);
        outline.rules[at].right = with_directed_signs(right, outline);
    }
    let mut probability = None;
    for rule in &mut outline.rules {
        let mut opener = rule.arrow;
        let mut bars = rule.right.iter().filter(outer_bars());
        let mut is_outer_bar = outer_bars();
        for written in rule.right.split(|item| is_outer_bar(&item)) {
            let mut items = trim(written);
            let is_probability =
                |number: &str| number.contains('.') && number.parse::<f64>().is_ok();
            if let Some((rest, _)) =
                final_group(items, "[]", &outline.lexed).filter(|group| is_probability(&group.1))
            {
                let span = span_of(trim(&items[rest.len()..]));
                report.role(span, Role::Comment);
                probability.get_or_insert(span);
                items = rest;
            }
            if items.is_empty() && !is_terminated {
                let after = Span { start: opener.end, ..opener };
                report
                    .doubt(opener, "Nothing follows, so this alternative is read as ε.")
                    .fix("Write ε", after, " ε");
            }
            rule.alternatives.push(Alternative { items: items.to_vec() });
            opener = bars.next().map_or(opener, |bar| bar.span);
        }
    }
    if let Some(span) = probability {
        report.note(span, "The probabilities are dropped: they do not change the language.");
    }
}

/// Tells, when it is shown each item in turn, the bars that are in no group of EBNF.
fn outer_bars() -> impl FnMut(&&Item) -> bool {
    let mut depth = 0;
    move |item| {
        match item.kind {
            Kind::Operator('(' | '[' | '{') => depth += 1,
            Kind::Operator(')' | ']' | '}') => depth -= 1,
            _ => {}
        }
        depth == 0 && item.kind == Kind::Bar
    }
}

/// Makes bars, gaps and operators of the signs that directives name.
fn with_directed_signs(mut items: Vec<Item>, outline: &mut Outline) -> Vec<Item> {
    let directives = &outline.directives;
    let signs = directives.bars.iter().map(|sign| (sign, Kind::Bar));
    for (sign, kind) in signs.chain(directives.separators.iter().map(|sign| (sign, Kind::Space))) {
        let length = sign.chars().count();
        for at in (0..(items.len() + 1).saturating_sub(length)).filter(|_| length > 0) {
            let is_gap = |place: usize| items.get(place).is_none_or(Item::is_space);
            let stands_free = !sign.starts_with(char::is_alphabetic)
                || is_gap(at.wrapping_sub(1)) && is_gap(at + length);
            if stands_free
                && items[at..at + length].iter().map(Item::char).eq(sign.chars().map(Some))
            {
                items[at..at + length].iter_mut().for_each(|item| item.kind = Kind::Space);
                items[at].kind = kind;
            }
        }
    }
    let is_ebnf = directives.is_ebnf == Some(true);
    if is_ebnf || directives.has_ranges {
        items = ranges::spelled_out(&items, outline);
    }
    if is_ebnf {
        ebnf::mark(&mut items, outline);
    }
    items
}

/// If `items` ends in a bracketed group: what is before it, and what is in it.
fn final_group<'a>(
    items: &'a [Item],
    brackets: &str,
    lexed: &Lexed,
) -> Option<(&'a [Item], String)> {
    let (last, inner) = items.split_last()?;
    let open = inner.iter().rposition(|item| item.char() == brackets.chars().next())?;
    (last.char() == brackets.chars().last())
        .then(|| (trim(&inner[..open]), lexed.spell(&inner[open + 1..])))
}

/// `(1)`, `(2)`, … at the right margin count only if they number all of several rules in turn.
fn drop_rule_numbers(outline: &mut Outline, report: &mut Report) {
    let kept = |(at, rule): (usize, &RuleText)| {
        let (rest, number) = final_group(&rule.right, "()", &outline.lexed)?;
        (number == (at + 1).to_string() && !rest.is_empty() && rule.right[rest.len()].is_space())
            .then_some(rest.len())
    };
    let lengths: Option<Vec<usize>> = outline.rules.iter().enumerate().map(kept).collect();
    let Some(lengths) = lengths.filter(|lengths| lengths.len() > 1) else { return };
    let first = span_of(trim(&outline.rules[0].right[lengths[0]..]));
    report
        .note(first, "The numbers at the ends of the lines are read as labels, not as terminals.");
    for (rule, length) in outline.rules.iter_mut().zip(lengths) {
        report.role(span_of(&rule.right.split_off(length)), Role::Comment);
    }
}

/// A final `;`, `.` or `,` is punctuation if every rule has one; the last of several may do
/// without. Returns whether the text is in such a style, in which an empty alternative is the usual
/// way to write ε.
fn drop_final_marks(outline: &mut Outline, report: &mut Report) -> bool {
    let directives = &outline.directives;
    let is_stop = |c: char| directives.stops.contains(&c.to_string());
    let mark = |rule: &RuleText| {
        let is_mark = |c: char| {
            ";.,".contains(c)
                && (rule.is_closed || is_stop(c) || !directives.settles(&c.to_string()))
        };
        rule.right.last().copied().filter(|item| item.char().is_some_and(is_mark))
    };
    let marks: Vec<Option<Item>> = outline.rules.iter().map(mark).collect();
    let before_last = &marks[..marks.len().saturating_sub(1)];
    let is_style = before_last.iter().all(Option::is_some);
    // With only one such mark in sight, it could as well be the last terminal of a statement.
    let is_certain = outline.uses_colon
        || outline.lists_terminals
        || marks.iter().flatten().count() > 1
        || outline.rules.iter().any(|rule| rule.is_closed);
    let mut doubted = false;
    for (rule, mark) in outline.rules.iter_mut().zip(&marks) {
        let Some((item, c)) = mark.and_then(|item| Some((item, item.char()?))) else { continue };
        let is_whole_alternative =
            trim(&rule.right[..rule.right.len() - 1]).last().is_none_or(|i| i.kind == Kind::Bar);
        let is_dropped = rule.is_closed || is_style || is_stop(c);
        if is_dropped {
            rule.right.pop();
        }
        let is_doubtful =
            if is_dropped { !is_certain && !is_stop(c) } else { !is_whole_alternative };
        if is_doubtful && !std::mem::replace(&mut doubted, true) {
            let name = c.to_string();
            let reading = if is_dropped {
                "the end of the rule"
            } else {
                "a terminal, as other rules do not end in it"
            };
            report
                .doubt(item.span, format!("This {} is read as {reading}.", cited(&name)))
                .directive("It only ends the rule", &format!("%stop {}", listed(&name)))
                .directive("It is a terminal", &format!("%terminals {}", listed(&name)));
        }
    }
    is_style && marks.iter().any(Option::is_some)
}
